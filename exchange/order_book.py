"""The state of one book, and the few operations that change it. What they mean is decided in `Book`."""

from __future__ import annotations

from collections import deque
from datetime import date
from functools import cached_property
from itertools import islice
from random import Random
from typing import TYPE_CHECKING, cast

from exchange.allocation import Allocation
from exchange.auction import CallDepth
from exchange.events import Accepted, Cancelled, Expired, Filled, Restated, Traded
from exchange.ladder import Ladder
from exchange.orders import BUY, SELL, Home, Order, Pen, by_priority
from exchange.participants import Member
from exchange.refusal import Reason, Refused
from exchange.ticks import TickTable
from exchange.trades import Statistics, Trade
from exchange.triggers import Stops
from exchange.units import divide

if TYPE_CHECKING:
    from exchange.book import Book
    from exchange.market import Market, Venue

MAX_QUANTITY = 999_999_999


def check_quantity(order: Order) -> None:
    if not 0 < order.quantity <= MAX_QUANTITY:
        raise Refused("BAD_QUANTITY", f"quantity {order.quantity} is not between 1 and {MAX_QUANTITY}")


class OrderBook:
    maker: Member | None = None  # the designated market maker
    lot = 1

    def __init__(self, venue: Venue, mic: str, symbol: str, ticks: TickTable, allocation: Allocation) -> None:
        self.market: Market = venue.market
        self.venue = venue
        self.mic = mic
        self.symbol = symbol
        self.ticks = ticks
        self.allocation = allocation
        self.orders: dict[int, Order] = {}
        self.lit = {BUY: Ladder(BUY), SELL: Ladder(SELL)}
        self.stops = Stops()
        self.triggered: deque[Order] = deque()
        self.on_call = Pen()  # orders that wait for an auction outside the ladders
        self.call: CallDepth | None = None
        self.date = self.statistics_date = date.min
        self.statistics = Statistics()
        self.forgotten = Statistics()  # of today's trades that the tape no longer holds
        self.watched = False

    @cached_property
    def random(self) -> Random:
        """One stream for each book, so that trading in one never changes another's draws."""
        return Random(f"{self.market.seed}/{self.mic}/{self.symbol}")

    # Display

    def best(self, side: int) -> int | None:
        level = self.lit[side].best
        return None if level is None else level.price

    def derived_depth(self, side: int) -> tuple[int, int] | None:
        """A price and quantity that are displayed although no order stands there."""
        return None

    def depth(self, side: int, limit: int | None = None) -> list[tuple[int, int]]:
        """Displayed prices and quantities, best first."""
        levels = {level.price: level.shown for level in islice(self.lit[side], limit)}
        if derived := self.derived_depth(side):
            levels[derived[0]] = levels.get(derived[0], 0) + derived[1]
        return sorted(levels.items(), reverse=side == BUY)[:limit]

    def watch(self, watched: bool) -> None:
        """While watched, the ladders note their changes and each command ends with BookChanged."""
        self.watched = watched
        for ladder in self.lit.values():
            ladder.changes = [] if watched else None

    def call_interest(self, order: Order) -> tuple[int | None, int]:
        """The limit and quantity that an order brings to the coming auction."""
        counts = order.home is self.lit[order.side] or order.home is self.on_call
        return order.limit, order.lots if counts else 0

    # Orders

    def touch(self, order: Order) -> None:
        """Called after every change to an order."""
        self.market.unsettled[order.book] = None
        if self.call is not None:
            self.call.count(order, *self.call_interest(order))
        for meter in order.meters:
            meter.update(order)

    def register(self, order: Order) -> None:
        market = self.market
        order.id = order.priority = market.last_priority = market.last_priority + 1
        order.entered = market.now
        self.orders[order.id] = order

    def accept(self, order: Order) -> None:
        """Causes Accepted."""
        self.register(order)
        self.market.events.append(Accepted(order))

    def place(self, order: Order, home: Home) -> None:
        order.home = home
        home.add(order)
        self.touch(order)

    def show(self, order: Order) -> None:
        """Put the order at the back of its price in the displayed book."""
        lots = order.leaves - order.odd
        order.shown = lots if order.terms.display is None else min(lots, self.next_display(order))
        order.lanes = self.allocation.lanes(order, False)
        self.place(order, self.lit[order.side])

    def next_display(self, order: Order) -> int:
        return order.terms.display or order.leaves

    def lift(self, order: Order) -> None:
        """Take the order out of wherever it waits. It stays live."""
        if order.home is not None:
            order.home.remove(order)
            order.home = None
            order.shown = 0

    def renew(self, order: Order) -> None:
        """Lift the order and give it a new time priority."""
        self.lift(order)
        order.priority = self.market.last_priority = self.market.last_priority + 1

    def shrink(self, order: Order, lots: int, shown: int) -> None:
        """Take `lots` off the open quantity, `shown` of them displayed, without moving the order."""
        if order.home is not None:
            if lots == order.leaves - order.odd:
                self.lift(order)
            else:
                order.home.resize(order, -shown, -lots)
                order.shown -= shown
        order.leaves -= lots
        if not order.leaves:
            order.state = "filled"
            del self.orders[order.id]
        self.touch(order)

    def refill(self, order: Order) -> None:
        """Show an iceberg's next slice, behind the orders already at its price."""
        if not order.shown and order.home is self.lit[order.side]:
            self.renew(order)
            self.show(order)

    def close_out(self, order: Order) -> None:
        self.lift(order)
        order.leaves = order.odd = 0
        del self.orders[order.id]
        self.touch(order)

    def kill(self, order: Order, reason: Reason | None, previous_id: str | None = None) -> None:
        """Causes Cancelled. No rule holds this back."""
        order.state = "cancelled"
        self.close_out(order)
        self.market.events.append(Cancelled(order, previous_id, reason and self.venue.cite(reason)))

    def expire(self, order: Order, detail: str) -> None:
        """Causes Expired."""
        order.state = "expired"
        self.close_out(order)
        self.market.events.append(Expired(order, None, self.venue.cite(Reason("EXPIRED", detail))))

    def restate(self, order: Order, price: int, reason: Reason) -> None:
        """Give an order that is out of the ladders a new limit. Causes Restated."""
        order.limit = order.price = price
        order.terms = order.terms.as_limit()
        self.market.events.append(Restated(order, None, self.venue.cite(reason)))

    def ladders(self) -> list[Ladder]:
        return list(self.lit.values())

    def rebuild(self, culprit: Order | None, reason: Reason) -> None:
        """Make the ladders agree with the live orders again. `culprit`, and any order left adrift, is cancelled."""
        for ladder in self.ladders():
            ladder.clear()
        for order in sorted(self.orders.values(), key=by_priority):
            if isinstance(order.home, Ladder):
                order.home.add(order)
        for order in list(self.orders.values()):
            if order is culprit or order.home is None:
                self.kill(order, reason)
            else:
                self.refill(order)

    # Trades

    def average_price(self, window: int) -> int | None:
        """Of the trades in the last `window` that set the last price, weighted by volume."""
        quantity = notional = 0
        for trade in reversed(self.market.tape.trades.values()) if self.statistics.priced_volume else ():
            if trade.time < self.market.now - window:
                break
            if trade.book is self and trade.sets_last and not trade.cancelled:
                quantity += trade.quantity
                notional += trade.quantity * trade.price
        return divide(notional, quantity) if quantity else None

    def record(
        self,
        buy: Order | None,
        sell: Order | None,
        price: int,
        quantity: int,
        aggressor: int,
        kind: str = "regular",
        *,
        sets_last: bool = True,
        printed: bool = True,
    ) -> Trade:
        """Put a trade on the tape, without touching its orders. Causes Traded."""
        market, book = self.market, cast("Book", self)
        number = market.tape.last_id = market.tape.last_id + 1
        sets_last = sets_last and printed
        trade = Trade(
            number, book, market.now, self.date, price, quantity, buy, sell, aggressor, kind, sets_last, printed
        )
        market.tape.add(trade)
        market.events.append(Traded(trade))
        market.unsettled[book] = None
        self.statistics.add(trade)
        if sets_last:
            if self.stops.waiting:
                for order in self.stops.reached_by(price):
                    self.lift(order)
                    self.triggered.append(order)
            book.on_last_sale(trade)
        return trade

    def fill(self, order: Order, trade: Trade) -> None:
        """Causes Filled. The displayed part goes first; the caller refills an iceberg."""
        quantity, notional = trade.quantity, trade.quantity * trade.price
        order.filled += quantity
        order.notional += notional
        order.last_fill = self.market.last_priority
        odd = order.odd if trade.kind == "odd_lot" else 0
        order.leaves -= odd
        order.odd -= odd
        self.shrink(order, quantity - odd, min(quantity - odd, order.shown))
        for meter in order.meters:
            meter.traded(order, quantity, notional)
        self.market.events.append(Filled(order, trade, order.side))

    def fill_legs(self, trade: Trade) -> None:
        """Causes Filled for each order of another book for which `trade` is a leg."""
        for side, order in trade.sides():
            if order.book is not self:
                order.add_to_leg(trade.book, trade.quantity, trade.quantity * trade.price)
                self.market.events.append(Filled(order, trade, side))

    def trade(
        self,
        first: Order,
        second: Order,
        price: int,
        quantity: int,
        kind: str = "regular",
        *,
        incoming: bool = True,
        sets_last: bool = True,
        printed: bool = True,
    ) -> Trade:
        """Causes Traded, then Filled for each order. With `incoming`, `first` is the aggressor."""
        buy, sell = (first, second) if first.side == BUY else (second, first)
        aggressor = first.side if incoming else 0
        trade = self.record(buy, sell, price, quantity, aggressor, kind, sets_last=sets_last, printed=printed)
        self.fill(first, trade)
        self.fill(second, trade)
        return trade
