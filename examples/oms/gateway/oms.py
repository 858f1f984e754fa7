"""Orders and positions, kept from execution reports."""

from collections import Counter
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import count

from gateway.session import Fields, Session

STATUSES = {"0": "open", "1": "partly filled", "2": "filled", "4": "cancelled", "8": "rejected", "C": "expired"}


@dataclass
class Order:
    id: str
    symbol: str
    quantity: int
    status: str = "sent"
    filled: int = 0
    reason: str = ""


class Oms:
    def __init__(self, session: Session, trader: str) -> None:
        self.session, self.trader = session, trader
        self.orders: dict[str, Order] = {}
        self.positions: Counter[str] = Counter()
        self.numbers = count(1)

    def buy(self, symbol: str, quantity: int, price: str) -> Order:
        order = Order(f"order{next(self.numbers)}", symbol, quantity)
        self.orders[order.id] = order
        self._request("D", order, {11: order.id, 40: 2, 44: price, 528: "A", 6751: self.trader})
        return order

    def cancel(self, order: Order) -> None:
        self._request("F", order, {11: f"cancel{next(self.numbers)}", 41: order.id})

    def _request(self, msg_type: str, order: Order, fields: dict[int, object]) -> None:
        now = f"{datetime.now(UTC):%Y%m%d-%H:%M:%S}"
        self.session.send(msg_type, fields | {55: order.symbol, 54: 1, 38: order.quantity, 60: now})
        self.sync()

    def sync(self) -> None:
        for message in self.session.catch_up():
            if message[35] in ("8", "9"):
                self._on_report(message)

    def _on_report(self, report: Fields) -> None:
        order = self.orders[report.get(41, report[11])]
        order.status, order.reason = STATUSES[report[39]], report.get(58, "")
        if report[35] == "8":
            self.positions[order.symbol] += int(report[14]) - order.filled  # a bust lowers CumQty
            order.filled = int(report[14])
