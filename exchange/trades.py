"""Trades, a book's statistics for the day, and a supervisor's corrections."""

from __future__ import annotations

from collections import OrderedDict
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING

from exchange.events import FillCancelled, FillCorrected, TradeAmended
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Refused
from exchange.units import divide, format_price

if TYPE_CHECKING:
    from exchange.book import Book

KEPT_TRADES = 50_000


@dataclass(slots=True, eq=False)
class Trade:
    id: int
    book: Book
    time: int
    date: date
    price: int
    quantity: int
    buy: Order | None  # a strategy's implied trade has an order on one side only
    sell: Order | None
    aggressor: int  # the incoming side, or 0
    kind: str = "regular"
    sets_last: bool = True
    printed: bool = True
    cancelled: bool = False
    revision: int = 0
    package: tuple[Trade, ...] = ()  # a strategy trade and then its legs, which stand or fall together

    def sides(self) -> list[tuple[int, Order]]:
        return [(side, order) for side, order in ((BUY, self.buy), (SELL, self.sell)) if order is not None]


@dataclass(slots=True)
class Statistics:
    open: int | None = None
    high: int | None = None
    low: int | None = None
    last: int | None = None
    close: int | None = None
    volume: int = 0
    last_quantity: int = 0
    priced_volume: int = 0  # of the trades that set the last price
    notional: int = 0

    @property
    def average(self) -> int | None:
        return divide(self.notional, self.priced_volume) if self.priced_volume else None

    def add(self, trade: Trade) -> None:
        if trade.cancelled or not trade.printed:
            return
        self.volume += trade.quantity
        if trade.sets_last:
            price = self.last = trade.price
            self.last_quantity = trade.quantity
            self.priced_volume += trade.quantity
            self.notional += trade.quantity * price
            if self.high is None or self.low is None:
                self.open = self.high = self.low = price
            elif price > self.high:
                self.high = price
            elif price < self.low:
                self.low = price


class Tape:
    """The latest trades of every book."""

    def __init__(self) -> None:
        self.trades: OrderedDict[int, Trade] = OrderedDict()
        self.last_id = 0

    def add(self, trade: Trade) -> None:
        self.trades[trade.id] = trade
        if len(self.trades) > KEPT_TRADES:
            _, old = self.trades.popitem(last=False)
            if old.date == old.book.statistics_date:
                old.book.forgotten.add(old)

    def find(self, trade_id: int) -> Trade:
        trade = self.trades.get(trade_id)
        if trade is None:
            raise Refused("UNKNOWN_TRADE", f"there is no trade {trade_id}")
        if trade.cancelled:
            raise Refused("TOO_LATE", f"trade {trade_id} is already cancelled")
        return trade

    def of(self, book: Book) -> list[Trade]:
        """The book's standing trades of its current day."""
        day = book.statistics_date
        return [t for t in self.trades.values() if t.book is book and t.date == day and not t.cancelled]

    def cancel(self, trade: Trade) -> None:
        """The quantity does not go back in the book, so a live order's total shrinks with its fills."""
        for part in trade.package or (trade,):
            part.cancelled = True
            for _, order in part.sides():
                if order.book is part.book:
                    order.filled -= part.quantity
                    if order.state == "live":
                        order.quantity -= part.quantity
                    elif order.state == "filled":
                        order.state = "cancelled"
                self._revalue(order, part, -part.quantity, -part.quantity * part.price)
        self._announce(trade.package or (trade,), FillCancelled)

    def correct(self, trade: Trade, price: int) -> None:
        if price == trade.price:
            raise Refused("BAD_PRICE", f"trade {trade.id} is already at {format_price(price)}")
        self.reprice(trade.book.corrections(trade, price))

    def reprice(self, prices: dict[Trade, int]) -> None:
        for trade, price in prices.items():
            for _, order in trade.sides():
                self._revalue(order, trade, 0, trade.quantity * (price - trade.price))
            trade.price = price
        self._announce(tuple(prices), FillCorrected)

    @staticmethod
    def _revalue(order: Order, trade: Trade, quantity: int, notional: int) -> None:
        if order.book is not trade.book:
            order.add_to_leg(trade.book, quantity, notional)
            return
        order.notional += notional
        for meter in order.meters:
            meter.traded(order, quantity, notional)

    def _announce(self, trades: tuple[Trade, ...], event: type[FillCancelled | FillCorrected]) -> None:
        for trade in trades:
            trade.revision += 1
            events = trade.book.market.events
            events.append(TradeAmended(trade))
            events.extend(event(order, trade, side) for side, order in trade.sides())
        for book in dict.fromkeys(trade.book for trade in trades):
            statistics = replace(book.forgotten, close=book.statistics.close)
            for standing in self.of(book):
                statistics.add(standing)
            book.statistics = statistics
            book.trades_amended()
