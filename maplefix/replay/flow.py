"""What each recorded event does to a book, and the orders that a replay has left there."""

from dataclasses import dataclass
from typing import Literal, Self

from pydantic import model_validator

from exchange.book import Book
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Refused
from exchange.rules import Name, Price, Quantity, Rules, Seconds
from exchange.terms import DAY_LIMIT, Terms

Action = Literal["add", "reduce", "delete", "execute", "halt", "quote_only", "resume"]
Key = tuple[str, str, str | None]
NEEDS: dict[str, tuple[str, ...]] = {
    "add": ("id", "side", "quantity", "price"),
    "reduce": ("id", "quantity"),
    "delete": ("id",),
    "execute": ("id", "quantity"),
}
MAX_ORDERS = 200_000
SENDER = "replay"
TAKE = Terms(duration="ioc")
# A jitney order gets no broker preference, so a taker does not pass over clients for member 999's own orders.
TAKE_STOCK = Terms(duration="ioc", jitney="SIM")


class FlowEvent(Rules):
    """`after` is the seconds since the event before. `side` is the resting order's."""

    action: Action
    after: Seconds = 0
    id: Name | None = None
    side: Literal["buy", "sell"] | None = None
    quantity: Quantity | None = None
    price: Price | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if missing := [name for name in NEEDS.get(self.action, ()) if getattr(self, name) is None]:
            raise ValueError(f"{self.action} needs: {', '.join(missing)}")
        return self


@dataclass(slots=True)
class Recorded:
    order: Order
    open: int  # in the recording, where no client traded with it


class Flow:
    """The recorded orders of every book, by MIC, symbol and the recording's own ID."""

    def __init__(self) -> None:
        self.orders: dict[Key, Recorded] = {}
        self.sweep_in = 0  # adds until a full table is next searched for orders that have left their books

    def clear(self, book: Book) -> None:
        """Cancel what earlier replays left in `book`, or raise Refused."""
        mine = {key: each.order for key, each in self.orders.items() if each.order.book is book}
        for order in mine.values():
            if order.leaves:
                book.check_change(order, None)
        for key, order in mine.items():
            _shrink(order, 0)
            del self.orders[key]

    def play(self, book: Book, event: FlowEvent) -> str | None:
        """Returns the code of the reason why there was nothing to do, if so, or raises Refused."""
        key, quantity = (book.mic, book.symbol, event.id), event.quantity or 0
        if event.action not in NEEDS:
            return _change_phase(book, event.action)
        if event.action == "add":
            self._add(key, book, BUY if event.side == "buy" else SELL, quantity, event.price)
            return None
        if (recorded := self.orders.get(key)) is None:
            return "UNKNOWN_ORDER"
        order, was_live = recorded.order, recorded.order.leaves > 0
        left = 0 if event.action == "delete" else max(0, recorded.open - quantity)
        if event.action == "execute":
            try:
                _take(order, quantity, order.limit if event.price is None else event.price)
            finally:
                # If the taker met a client first, the recording will never cancel what it left of this order.
                self._leave(key, left, left)
            return None
        self._leave(key, left, min(left, order.leaves - quantity))
        return None if was_live else "TOO_LATE"

    def _add(self, key: Key, book: Book, side: int, quantity: int, price: int | None) -> None:
        if key in self.orders and self.orders[key].order.leaves:
            raise Refused("DUPLICATE_ID", f"order {key[2]} is already in the book")
        if len(self.orders) >= MAX_ORDERS and self.sweep_in <= 0:
            self.orders = {name: each for name, each in self.orders.items() if each.order.leaves}
            self.sweep_in = MAX_ORDERS // 100
        self.sweep_in -= 1
        if len(self.orders) >= MAX_ORDERS:
            raise Refused("LIMIT_ORDERS", f"replays already have {MAX_ORDERS} orders in the books")
        order = Order(book, book.market.participants.house, DAY_LIMIT, SENDER, side, quantity, price)
        book.submit(order)
        self.orders[key] = Recorded(order, quantity)

    def _leave(self, key: Key, in_recording: int, in_book: int) -> None:
        recorded = self.orders[key]
        recorded.open = in_recording
        _shrink(recorded.order, in_book)
        if not in_recording:
            del self.orders[key]


def _take(resting: Order, quantity: int, price: int | None) -> None:
    book = resting.book
    terms = TAKE_STOCK if "jitney" in book.FEATURES else TAKE
    book.submit(Order(book, resting.party, terms, SENDER, -resting.side, quantity, price))
    book.market.settle()


def _shrink(order: Order, leaves: int) -> None:
    book = order.book
    if order.leaves and leaves <= 0:
        book.cancel(order, SENDER)
    elif order.leaves > leaves > 0:
        book.replace(
            order, Order(book, order.party, order.terms, SENDER, order.side, order.filled + leaves, order.limit)
        )


def _change_phase(book: Book, action: Action) -> str | None:
    if action != "resume":
        book.halt("full" if action == "halt" else "no_match")
    elif book.schedule.halt_kind is None:
        return "NOT_HALTED"
    else:
        book.resume()
    return None
