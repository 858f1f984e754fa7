"""Bulk quotes (MX 6400) and market-maker protection (MX 6401)."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from exchange.events import Event
from exchange.orders import BUY, SELL, Order
from exchange.participants import Member
from exchange.refusal import Reason, Refused
from exchange.venues.mx.book import MxBook
from exchange.venues.mx.positions import bullish
from exchange.venues.mx.rules import QuoteLimits


@dataclass(slots=True)
class QuotesPulled(Event):
    orders: tuple[Order, ...]
    reason: Reason


class Protection:
    """One maker's quotes on one underlying, and the meter of their recent fills."""

    def __init__(self, quoting: Quoting, group: str) -> None:
        self.quoting = quoting
        self.group = group
        self.limits = dict(quoting.limits)
        self.quotes: dict[tuple[MxBook, int], Order] = {}
        self.pulls = 0
        self.fills: deque[tuple[int, int, int]] = deque()  # time, signed volume, signed value

    def update(self, order: Order) -> None:
        assert isinstance(order.book, MxBook)
        if order.leaves:
            self.quotes[order.book, order.side] = order
        else:
            self.quotes.pop((order.book, order.side), None)

    def traded(self, order: Order, quantity: int, notional: int) -> None:
        assert isinstance(order.book, MxBook)
        if quantity <= 0:  # a supervisor's correction
            return
        now, limits, direction = order.book.market.now, self.limits, bullish(order.book, order.side)
        self.fills.append((now, direction * quantity, direction * abs(notional) * order.book.multiplier))
        while self.fills[0][0] <= now - limits["interval"]:
            self.fills.popleft()
        volumes, values = [fill[1] for fill in self.fills], [fill[2] for fill in self.fills]
        totals = {
            "trades": sum(abs(volume) >= limits["least_volume"] for volume in volumes),
            "volume": sum(map(abs, volumes)),
            "net_volume": abs(sum(volumes)),
            "value": sum(map(abs, values)),
            "net_value": abs(sum(values)),
        }
        for name, total in totals.items():
            if total >= limits[name]:
                detail = f"the {name.replace('_', ' ')} limit on {self.group} was reached"
                self.quoting.tripped.setdefault(self, Reason("QUOTE_PROTECTION", detail, "MX 6401"))


def _check_first_fill(book: MxBook, order: Order, leaving: Order | None) -> None:
    """As for any order, except that the maker's own quote on the other side may be about to go."""
    if book.trading:
        side = order.side
        others = (
            level for level in book.lit[-side] if not (leaving and (level.price, level.count) == (leaving.price, 1))
        )
        prices = [level.price for level in islice(others, 1)] + [each.price for each in book.implied_orders(-side)]
        if reached := [side * price for price in prices if order.accepts(price)]:
            book.check_first_fill(order, side * min(reached))


class Quoting:
    def __init__(self, limits: QuoteLimits) -> None:
        self.limits: dict[str, int] = dict(limits)
        self.protections: dict[tuple[str, str], Protection] = {}
        self.tripped: dict[Protection, Reason] = {}

    def protection(self, member: Member, group: str) -> Protection:
        if not member.market_maker:
            raise Refused("NOT_PERMITTED", f"member {member.id} is not a market maker", "MX 6400")
        if (member.id, group) not in self.protections:
            self.protections[member.id, group] = Protection(self, group)
        return self.protections[member.id, group]

    def tighten(self, member: Member, group: str, wanted: Mapping[str, int]) -> None:
        """A longer interval counts more fills, so it is the one limit that may only rise."""
        protection = self.protection(member, group)
        for name, value in wanted.items():
            looser = value < self.limits[name] if name == "interval" else value > self.limits[name]
            if looser or value <= 0:
                raise Refused("NOT_PERMITTED", f"the {name.replace('_', ' ')} limit may only be tightened", "MX 6401")
        protection.limits |= wanted

    def quote(self, book: MxBook, member: Member, sides: Sequence[Order]) -> None:
        """Replace the maker's quote on each given side; a quantity of zero withdraws it.

        A side whose price stays and whose size does not grow keeps its priority.
        """
        protection = self.protection(member, book.group)
        standing = {side: protection.quotes.get((book, side)) for side in (BUY, SELL)}
        after = standing | {order.side: order if order.quantity else None for order in sides}
        bid, ask = after[BUY], after[SELL]
        if bid and ask and bid.price >= ask.price:
            raise Refused("BAD_PRICE", "the quote's bid is not below its offer", "MX 6400")
        for order in sides:
            if old := standing[order.side]:
                book.check_change(old, order)
            if order.quantity:
                book.check(order, old)
                other = standing[-order.side]
                _check_first_fill(book, order, None if after[-order.side] is other else other)
        for order in sides:
            old = standing[order.side]
            if old and order.quantity and book.keeps_priority(old, order):
                book.shrink(old, old.leaves - order.quantity, old.leaves - order.quantity)
                old.client_id, old.quantity = order.client_id, old.filled + old.leaves
            elif old:
                book.kill(old, None)
        pulls = protection.pulls
        for order in sides:
            if order.quantity and (book, order.side) not in protection.quotes and protection.pulls == pulls:
                order.meters += (protection,)
                book.accept(order)
                protection.update(order)
                book.enter(order)

    def withdraw(self, member: Member, symbols: set[str] | None, groups: set[str] | None) -> None:
        """Cancel a maker's quotes: all, or those in the given symbols or on the given underlyings."""
        self.protection(member, "")
        chosen = [
            order
            for (owner, group), protection in self.protections.items()
            if owner == member.id and (groups is None or group in groups)
            for order in protection.quotes.values()
            if symbols is None or order.book.symbol in symbols
        ]
        for order in chosen:
            order.book.check_change(order, None)
        for order in chosen:
            order.book.kill(order, None)

    def enforce(self) -> None:
        """Pull every quote whose limit has been reached. Causes Cancelled for each, then QuotesPulled."""
        while self.tripped:
            protection, reason = self.tripped.popitem()
            protection.fills.clear()
            protection.pulls += 1
            orders = tuple(protection.quotes.values())
            for order in orders:
                order.book.kill(order, reason)
            if orders:
                orders[0].book.market.events.append(QuotesPulled(orders, reason))
