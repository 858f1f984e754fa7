"""An order, from entry to its end."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Literal, Protocol

if TYPE_CHECKING:
    from exchange.book import Book
    from exchange.participants import Party
    from exchange.terms import Terms

# A side is a sign: `side * a > side * b` reads "a is more aggressive than b".
BUY, SELL = 1, -1
SIDE_NAMES = {BUY: "buy", SELL: "sell"}

State = Literal["live", "filled", "cancelled", "expired"]


class Home(Protocol):
    """Where a live order waits: a ladder, the stops or a pen."""

    def add(self, order: Order) -> None: ...
    def remove(self, order: Order) -> None: ...
    def resize(self, order: Order, shown: int, total: int) -> None: ...


class Meter(Protocol):
    """A limit that follows an order's open quantity and its fills."""

    def update(self, order: Order) -> None: ...
    def traded(self, order: Order, quantity: int, notional: int) -> None: ...


class Order:
    __slots__ = (
        "book", "client_id", "entered", "filled", "home", "id", "lanes", "last_fill", "leaves", "legs", "limit",
        "meters", "notional", "odd", "origin", "party", "price", "priority", "quantity", "sent", "shown", "side",
        "state", "terms",
    )  # fmt: skip

    def __init__(
        self,
        book: Book,
        party: Party,
        terms: Terms,
        client_id: str,
        side: int,
        quantity: int,
        limit: int | None,
        origin: Any = None,
        sent: str = "",
    ) -> None:
        self.id = 0
        self.book = book
        self.party = party
        self.terms = terms
        self.client_id = client_id
        self.side = side
        self.quantity = quantity
        self.limit = limit
        self.origin = origin  # the sender's own record; the exchange never looks inside
        self.sent = sent  # the sender's own time stamp
        self.state: State = "live"
        self.leaves = quantity
        self.filled = 0
        self.notional = 0
        self.legs: dict[Book, tuple[int, int]] | None = None  # a strategy order's quantity and notional in each
        self.price = limit or 0  # where it stands in a ladder; a peg's differs from its limit
        self.shown = 0
        self.odd = 0  # the part of `leaves` that is less than a board lot
        self.priority = 0
        self.entered = 0
        self.last_fill = 0  # as a priority number, so that it compares with entries
        self.home: Home | None = None
        self.lanes: tuple[Hashable, ...] = ()
        self.meters: tuple[Meter, ...] = ()

    @property
    def lots(self) -> int:
        """The open quantity that can trade in the book."""
        return self.leaves - self.odd

    def add_to_leg(self, leg: Book, quantity: int, notional: int) -> None:
        self.legs = self.legs or {}
        filled, total = self.legs.get(leg, (0, 0))
        self.legs[leg] = filled + quantity, total + notional

    def accepts(self, price: int) -> bool:
        return self.limit is None or self.side * self.limit >= self.side * price

    def __repr__(self) -> str:
        return f"<Order {self.client_id} {SIDE_NAMES[self.side]} {self.leaves}/{self.quantity} at {self.limit}>"


class Pen(dict[Order, None]):
    """Orders that wait outside the ladders, oldest first."""

    __slots__ = ()

    def add(self, order: Order) -> None:
        self[order] = None

    def remove(self, order: Order) -> None:
        del self[order]

    def resize(self, order: Order, shown: int, total: int) -> None:
        """A pen keeps no totals."""


def by_priority(order: Order) -> int:
    return order.priority


def least_aggressive(side: int, first: int | None, second: int | None) -> int | None:
    """The lower price for a buyer and the higher for a seller. None is no limit."""
    return first if second is None or (first is not None and side * first <= side * second) else second
