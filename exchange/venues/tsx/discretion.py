"""Discretionary and inside-spread orders (TSX 1-101), which trade only with each other inside the NBBO."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.orders import Order, Pen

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
        """Trade at the inside-spread order's price: the best first, against discretionary orders by time."""
        book, national = self.book, self.book.national
        for inside in sorted(self.inside, key=lambda order: -order.side * order.price):
            for other in list(self.discretionary):
                national.refresh()
                band = national.thresholds.band(book.market.now) or (0, inside.price)
                if not (national.bid and national.ask and national.bid < inside.price < national.ask):
                    break
                if not inside.lots or not band[0] <= inside.price <= band[1]:
                    break
                active = other is incoming or other.home is book.lit[other.side]
                if (
                    active
                    and other.lots
                    and other.side != inside.side
                    and other.side * (_reach(other) - inside.price) >= 0
                ):
                    first, second = (inside, other) if inside.priority > other.priority else (other, inside)
                    book.trade(first, second, inside.price, min(inside.lots, other.lots), "dark")
                    book.refill(other)
