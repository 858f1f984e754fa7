"""Long-life orders earn their priority by staying: a change that comes too soon is held back."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from exchange.book import Book
from exchange.events import Held, HeldRefused
from exchange.orders import Order
from exchange.refusal import Reason, Refused

if TYPE_CHECKING:
    from exchange.venues.tsx.book import TsxBook

Request = Literal["cancel", "replace"]
_WHY = Reason("LONG_LIFE", "the change waits for the order's minimum resting time", "TSX 1-101")


class LongLife:
    def __init__(self, book: TsxBook) -> None:
        self.book = book
        self.pending: dict[Order, Request] = {}

    def free_at(self, order: Order) -> int:
        return order.entered + self.book.rules.long_life_rest

    def hold(self, order: Order, request_id: str, wanted: Order | None) -> None:
        """Causes Held, and later the change or HeldRefused. A replace always waits a further random delay."""
        book = self.book
        when = max(self.free_at(order), book.market.now)
        if wanted is not None:
            when += book.random.randint(*book.rules.long_life_delay)
        self.pending[order] = "cancel" if wanted is None else "replace"
        book.market.events.append(Held(order, self.pending[order], request_id, _WHY))
        book.market.at(when, self._release, order, request_id, wanted)

    def _release(self, order: Order, request_id: str, wanted: Order | None) -> None:
        request = self.pending.pop(order)
        try:
            if wanted is None:
                Book.cancel(self.book, order, request_id)
            else:
                Book.replace(self.book, order, wanted)
        except Refused as refused:
            self.book.market.events.append(
                HeldRefused(order, request, request_id, self.book.venue.cite(refused.reason))
            )

    def withdraw_when_free(self, order: Order, reason: Reason) -> None:
        self.pending[order] = "cancel"
        self.book.market.at(self.free_at(order), self._withdraw, order, reason)

    def _withdraw(self, order: Order, reason: Reason) -> None:
        del self.pending[order]
        if order.state == "live":
            self.book.kill(order, reason)
