"""Discretionary and inside-spread orders (TSX 1-101), which trade only with each other inside the NBBO."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.equities.sweep import Sweep
from exchange.orders import Order, Pen, by_priority, least_aggressive

if TYPE_CHECKING:
    from exchange.venues.tsx.book import TsxBook


def _reach(order: Order) -> int:
    """The discretionary order's hidden price."""
    return order.price + order.side * abs(order.terms.discretion or 0)


class Discretion:
    def __init__(self, book: TsxBook) -> None:
        self.book = book
        self.inside = Pen()
        self.discretionary = Pen()  # these stand in the displayed book too

    def match(self, incoming: Order | None = None) -> None:
        """The best inside-spread orders first, against discretionary orders by time."""
        book = self.book
        for inside in sorted(self.inside, key=lambda order: -order.side * order.price):
            for other in sorted(self.discretionary, key=by_priority):
                price = self._price(inside)
                if price is None or not inside.lots:
                    break
                active = other is incoming or other.home is book.lit[other.side]
                if active and other.lots and other.side != inside.side and other.side * (_reach(other) - price) >= 0:
                    first, second = (inside, other) if inside.priority > other.priority else (other, inside)
                    book.trade(first, second, price, min(inside.lots, other.lots), "dark")
                    book.refill(other)

    def take_better_dark_orders(self, incoming: Order) -> None:
        """Price comes first, so an incoming discretionary order meets these before any inside-spread order."""
        book, side = self.book, incoming.side
        prices = [price for inside in self.inside if inside.side != side and (price := self._price(inside))]
        if prices:
            limit = least_aggressive(side, side * min(side * price for price in prices) - side, incoming.limit)
            book.execute(incoming, Sweep(book, incoming, limit, incoming.lots))

    def _price(self, inside: Order) -> int | None:
        """The inside-spread order's limit, held one tick inside the NBBO."""
        book, side, national = self.book, inside.side, self.book.national
        national.refresh()
        near, far = national.quote(side), national.quote(-side)
        if near is None or far is None:
            return None
        price = side * min(side * inside.price, side * book.ticks.step(far, -side))
        low, high = national.thresholds.band(book.market.now) or (price, price)
        return price if side * price > side * near and low <= price <= high else None
