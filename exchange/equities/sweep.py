"""What an incoming order would do to the book, worked out before anything changes.

Fill-or-kill, minimum quantities and thresholds all need the whole answer first.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import TYPE_CHECKING

from exchange.allocation import Tier
from exchange.ladder import Level
from exchange.orders import Order, least_aggressive
from exchange.refusal import Reason
from exchange.terms import SelfTradeAction
from exchange.units import format_price

if TYPE_CHECKING:
    from exchange.equities.book import EquityBook


@dataclass(slots=True)
class Match:
    resting: Order | None  # None is the market maker's guarantee
    price: int
    quantity: int
    tier: Tier | None = None
    self_trade: SelfTradeAction | None = None


class Sweep:
    """`limit` of None is a market order. In the extended session every fill is at `limit`."""

    def __init__(self, book: EquityBook, order: Order, limit: int | None, quantity: int) -> None:
        self.book, self.order, self.limit = book, order, limit
        self.left = quantity
        self.matches: list[Match] = []
        self.taken: dict[Order, int] = {}
        self.stopped: Reason | None = None  # why the rest must be cancelled
        self.band = book.national.thresholds.band(book.market.now)
        for price, lit, dark, next_lit in self._levels():
            if not self.left or self.stopped or not self._within_limit(price):
                break
            dark_price = None if dark is None else self._dark_price(price, next_lit, lit is not None)
            for tier, queue in book.allocation.queues(order, lit, None if dark_price is None else dark):
                at = dark_price if tier.part == "hidden" else price if book.trading else limit
                if at is not None and (tier.part == "shown" or not order.terms.bypass):
                    for resting in book.in_turn(self, tier, queue):
                        self._meet(resting, tier, at)
                        if not self.left or self.stopped:
                            break
                if not self.left or self.stopped:
                    break

    @property
    def filled(self) -> int:
        return sum(match.quantity for match in self.matches if match.self_trade in (None, "no_print"))

    def _within_limit(self, price: int) -> bool:
        return self.limit is None or self.order.side * price <= self.order.side * self.limit

    def _levels(self) -> Iterator[tuple[int, Level | None, Level | None, Level | None]]:
        """Each price, its displayed and dark levels, and the best displayed level not yet passed."""
        side = self.order.side
        lits, darks = iter(self.book.lit[-side]), iter(self.book.dark[-side] if self.book.trading else ())
        lit, dark = next(lits, None), next(darks, None)
        while (price := least_aggressive(side, lit.price if lit else None, dark.price if dark else None)) is not None:
            here_lit = lit if lit is not None and lit.price == price else None
            here_dark = dark if dark is not None and dark.price == price else None
            yield price, here_lit, here_dark, lit
            lit = next(lits, None) if here_lit else lit
            dark = next(darks, None) if here_dark else dark

    def _dark_price(self, price: int, next_lit: Level | None, behind_displayed: bool) -> int | None:
        """The price at which dark orders here can trade: inside the NBBO as it will be by then."""
        book, order, side = self.book, self.order, self.order.side
        near = book.national.quote(side)
        own = next_lit.price if next_lit and book.protected else None
        far = least_aggressive(side, book.national.best(-side, without=book), own)
        if near is None or far is None or side * near >= side * far or book.national.midpoint is None:
            return None
        price = side * max(side * price, side * near)
        if side * price > side * far or not self._within_limit(price):
            return None
        # A small order trades dark only with price improvement, or behind displayed orders (UMIR 6.6).
        return None if price == far and not behind_displayed and book.is_small(order, price) else price

    def available(self, resting: Order, tier: Tier) -> int:
        return (resting.shown if tier.part == "shown" else resting.lots) - self.taken.get(resting, 0)

    def may_meet(self, resting: Order, tier: Tier) -> bool:
        order, quantity = self.order, min(self.left, self.available(resting, tier))
        if quantity <= 0:
            return False
        if tier.part == "hidden":
            if order.home is not None and resting.priority > order.priority:
                return False  # of two resting dark orders, the later one takes
            if quantity < min(resting.terms.min_quantity or 0, resting.lots):
                return False
            # Only a dark order can be passed over for its size; a displayed one would be traded through.
            if any(one.quantity < (other.terms.min_interaction or 0) for one, other in permutations((order, resting))):
                return False
        return self.book.may_meet(order, resting, quantity)

    def _meet(self, resting: Order, tier: Tier, price: int) -> None:
        if not self.may_meet(resting, tier):
            return
        order, action = self.order, None
        key = order.terms.self_trade_key
        if key and key == resting.terms.self_trade_key and order.party.member is resting.party.member:
            action = order.terms.self_trade_action if self.book.trading else None
        if action == "cancel_newest":
            self.stopped = Reason("SELF_TRADE", f"it would trade with the member's own order {resting.client_id}")
            return
        if action in (None, "no_print") and not self.allows(price):
            return
        rest = resting.lots - self.taken.get(resting, 0)
        size = self.available(resting, tier) if action in (None, "no_print") else rest
        quantity = rest if action == "cancel_oldest" else min(self.left, size)
        self.taken[resting] = self.taken.get(resting, 0) + quantity
        self.left -= 0 if action == "cancel_oldest" else quantity
        self.matches.append(Match(resting, price, quantity, tier, action))

    def allows(self, price: int) -> bool:
        """Stops the sweep at a price beyond the thresholds."""
        if self.band is not None and not self.band[0] <= price <= self.band[1]:
            low, high = map(format_price, self.book.on_ticks(self.band))
            self.stopped = Reason("PRICE_THRESHOLD", f"a fill at {format_price(price)} is outside {low} to {high}")
        return self.stopped is None
