"""Who trades first at a price on NEO: the tiers, and size-time within a tier."""

from bisect import bisect_left
from collections.abc import Iterable

from exchange.allocation import Allocation, Part, Tier, Trait
from exchange.equities.sweep import Sweep
from exchange.orders import Order
from exchange.venues.neo.rules import SizeTime

MAKER_TIER = Tier("shown", ("maker",))
ALL_SHOWN = Tier("shown")


def _tiers(part: Part, own: Trait) -> tuple[Tier, ...]:
    """Own member's NEO Traders, own member, other NEO Traders, the market maker if displayed, then the rest."""
    maker = (MAKER_TIER,) if part == "shown" else ()
    return Tier(part, ("natural",), own), Tier(part, own=own), Tier(part, ("natural",)), *maker, Tier(part)


def lit_allocation() -> Allocation:
    """NEO 6.07(2), 8.04(3)."""
    return Allocation(
        (*_tiers("shown", "attributed"), *_tiers("reserve", "attributed"), *_tiers("hidden", "attributed"))
    )


def dark_allocation() -> Allocation:
    """NEO 7.04(4): an anonymous order keeps its member's preference."""
    return Allocation(_tiers("hidden", "not_jitney"))


def by_size_time(sweep: Sweep, tier: Tier, queue: Iterable[Order], weights: SizeTime) -> list[Order]:
    """NEO 1.01. Orders that can fill all that is left go first; the others matter only if those cannot trade."""
    sizes = {order: sweep.available(order, tier) for order in queue if sweep.may_meet(order, tier)}
    large = {order: size for order, size in sizes.items() if size >= sweep.left}
    small = {order: size for order, size in sizes.items() if size < sweep.left}
    return _ranked(large, weights) + _ranked(small, weights)


def _ranked(sizes: dict[Order, int], weights: SizeTime) -> list[Order]:
    """By the weighted sum of three ranks, then by time. Equal values share a rank."""
    if len(sizes) < 2:
        return list(sizes)
    scores = dict.fromkeys(sizes, 0)
    for weight, values in (
        (weights.size, [-size for size in sizes.values()]),
        (weights.entry, [order.priority for order in sizes]),
        (weights.last_fill, [max(order.last_fill, order.priority) for order in sizes]),
    ):
        ranked = sorted(values)
        for order, value in zip(sizes, values, strict=True):
            scores[order] += weight * bisect_left(ranked, value)
    return sorted(sizes, key=lambda order: (scores[order], order.priority))
