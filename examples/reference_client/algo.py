"""A small algo: it works a parent order at its limit, one slice at a time."""

import time
from dataclasses import dataclass

from .link import Fields
from .market import Market
from .orders import Order, OrderManager

SLICES = 5
FIRST_PAUSE, LONGEST_PAUSE = 0.25, 4.0  # seconds


@dataclass(frozen=True)
class Parent:
    side: str
    quantity: int
    limit: str
    lot: int


class Algo:
    def __init__(self, orders: OrderManager, market: Market, parent: Parent) -> None:
        self.orders = orders
        self.market = market
        self.parent = parent
        self.children: list[Order] = []
        self.stopped = False
        self.pause = FIRST_PAUSE
        self.not_before = 0.0

    def act(self) -> None:
        """Called on every turn of the client's loop. It has at most one request in flight."""
        if time.monotonic() < self.not_before or any(child.pending for child in self.children):
            return
        working = [child for child in self.children if child.state == "live"]
        if self.stopped:
            for child in working:
                self.orders.cancel(child)
        elif not working and self.market.takes_orders and (quantity := self.next_quantity()):
            fields: Fields = {55: self.market.symbol, 54: self.parent.side, 38: quantity, 40: "2", 44: self.price()}
            self.children.append(self.orders.submit(fields))

    def next_quantity(self) -> int:
        parent = self.parent
        left = parent.quantity - sum(child.filled for child in self.children)
        return min(left, max(1, parent.quantity // parent.lot // SLICES) * parent.lot)

    def price(self) -> str:
        return self.parent.limit

    def on_setback(self) -> None:
        """A reject or a cancel by the venue. To try again at once would only bring another."""
        self.not_before = time.monotonic() + self.pause
        self.pause = min(2 * self.pause, LONGEST_PAUSE)

    def stop(self) -> None:
        self.stopped, self.not_before = True, 0
