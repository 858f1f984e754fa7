"""What NEO's books have in common: their tiers, the market maker's allocation, and size-time priority."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

from exchange.allocation import Allocation, Part, Tier, Trait
from exchange.equities.book import COMMON, EquityBook
from exchange.equities.sweep import Match, Sweep
from exchange.orders import Order
from exchange.refusal import Refused
from exchange.units import percent_of, to_datetime
from exchange.venues.neo.rules import NeoRules, SizeTime

NEO_FEATURES = COMMON | {"till_close"}
MAKER_TIER = Tier("shown", ("maker",))


def _tiers(part: Part, own: Trait) -> tuple[Tier, ...]:
    """Own member's NEO Traders, own member, other NEO Traders, the market maker if displayed, then the rest."""
    maker = (MAKER_TIER,) if part == "shown" else ()
    return Tier(part, ("natural",), own), Tier(part, own=own), Tier(part, ("natural",)), *maker, Tier(part)


def lit_allocation() -> Allocation:
    """NEO 6.07, 8.04."""
    return Allocation(
        (*_tiers("shown", "attributed"), *_tiers("reserve", "attributed"), *_tiers("hidden", "attributed"))
    )


def dark_allocation() -> Allocation:
    """NEO 7.04: an anonymous order keeps its member's preference."""
    return Allocation(_tiers("hidden", "not_jitney"))


def by_size_time(sweep: Sweep, tier: Tier, queue: Iterable[Order], weights: SizeTime) -> Iterator[Order]:
    """NEO 1.01. The queue is ranked afresh for what is left after each fill. Equal values share a rank."""
    orders = list(queue)
    while sizes := {order: sweep.available(order, tier) for order in orders if sweep.may_meet(order, tier)}:
        candidates = [order for order, size in sizes.items() if size >= sweep.left] or list(sizes)
        scores = dict.fromkeys(candidates, 0)
        for weight, values in (
            (weights.size, [-sizes[order] for order in candidates]),
            (weights.entry, [order.priority for order in candidates]),
            (weights.last_fill, [max(order.last_fill, order.priority) for order in candidates]),
        ):
            ranked = sorted(values)
            for order, value in zip(candidates, values, strict=True):
                scores[order] += weight * bisect_left(ranked, value)
        first = min(candidates, key=lambda order: (scores[order], order.priority))
        orders.remove(first)
        yield first


class NeoBook(EquityBook):
    rules: NeoRules
    size_time = False
    maker_volume = 0  # today's, traded through the maker's priority
    continuous_volume = 0

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        super().check_instructions(order, replaced)
        terms = order.terms
        if terms.duration == "till_close" and (self.regular_hours_over or not self.trading):
            raise Refused(
                "WRONG_PHASE", "a good-till-close order is taken in continuous trading, before the close", "NEO 5.07"
            )
        last_day = terms.expire_date or (to_datetime(terms.expire_time).date() if terms.expire_time else self.date)
        if not self.is_listing and (terms.duration == "gtc" or last_day != self.date):
            raise Refused("UNSUPPORTED", f"orders in {self.symbol} on {self.mic} end with the day", "NEO 5.07, 6.02")

    regular_hours_over = False

    def on_regular_close(self) -> None:
        self.regular_hours_over = True
        for order in [order for order in self.orders.values() if order.terms.duration == "till_close"]:
            self.expire(order, "the order was good till the close")

    def begin_day(self) -> None:
        self.maker_volume = self.continuous_volume = 0
        self.regular_hours_over = False
        super().begin_day()

    def in_turn(self, sweep: Sweep, tier: Tier, queue: Iterable[Order]) -> Iterable[Order]:
        if tier == MAKER_TIER:
            traded = self.continuous_volume + sweep.filled
            given = self.maker_volume + sum(match.quantity for match in sweep.matches if match.tier == MAKER_TIER)
            if given > percent_of(traded, self.rules.maker_share_percent):
                return ()
        return by_size_time(sweep, tier, queue, self.rules.size_time) if self.size_time else queue

    def execute_match(self, order: Order, match: Match) -> None:
        if self.trading and match.self_trade is None:
            self.continuous_volume += match.quantity
            self.maker_volume += match.quantity if match.tier == MAKER_TIER else 0
        super().execute_match(order, match)
