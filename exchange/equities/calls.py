"""A stock's book with opening and closing calls and an extended session. Each rulebook says who trades first."""

from __future__ import annotations

from abc import abstractmethod
from typing import TYPE_CHECKING

from exchange.allocation import Allocation
from exchange.auction import CallDepth, Indication, Pairing
from exchange.book import Book
from exchange.equities.book import MARKERS, EquityBook
from exchange.equities.national import National
from exchange.orders import BUY, Order, Pen
from exchange.refusal import Reason, Refused
from exchange.rules import Step
from exchange.units import format_price, percent_of

if TYPE_CHECKING:
    from exchange.market import Venue

EXTENDED = MARKERS | {"limit", "day", "ioc", "fok", "display"}


class CallBook(EquityBook):
    extended_rule = opening_rest_rule = ""

    def __init__(
        self, venue: Venue, mic: str, national: National, allocation: Allocation, day: tuple[Step, ...]
    ) -> None:
        super().__init__(venue, mic, national, allocation, day)
        self.has_opening = self.is_listing and national.stock.opening_call
        self.has_closing = self.is_listing and national.stock.closing_call
        self.on_close_orders = Pen()
        self.closing = False  # the call being gathered is the closing one
        self.opened = self.closed = False  # today

    @abstractmethod
    def pair_opening(self, call: CallDepth, price: int) -> Pairing: ...

    @abstractmethod
    def pair_closing(self, call: CallDepth, price: int) -> Pairing: ...

    @abstractmethod
    def must_delay_opening(self, call: CallDepth, price: int | None) -> bool: ...

    @abstractmethod
    def end_call_order(self, order: Order, detail: str) -> None:
        """What becomes of an on-open or on-close order's rest."""

    # Entry

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        duration = order.terms.duration
        if duration == "at_open" or order.terms.must_be_filled:
            if not self.calls_to_open:
                raise Refused("UNSUPPORTED", f"{self.symbol} has no opening call on {self.mic}")
            if self.schedule.phase not in ("pre_open", "delayed_open"):
                raise Refused("WRONG_PHASE", "an order for the opening is taken only before it")
        elif duration == "at_close":
            if not self.has_closing:
                raise Refused("UNSUPPORTED", f"{self.symbol} has no closing call on {self.mic}")
            if self.closed:
                raise Refused("WRONG_PHASE", "today's closing call is over")

    def check_phase(self, order: Order) -> None:
        super().check_phase(order)
        if self.schedule.phase == "extended":
            if self.phase == "halted":  # no auction follows, so orders taken now would never meet
                raise Refused("HALTED", f"{self.symbol} is halted")
            close = self.extended_price()
            if not order.terms.features <= EXTENDED or order.leaves % self.lot:
                raise Refused("WRONG_PHASE", "the extended session takes only limit orders in board lots")
            if order.limit != close:
                raise Refused(
                    "BAD_PRICE", f"the extended session trades only at {format_price(close)}", self.extended_rule
                )

    def extended_price(self) -> int:
        return self.ticks.ceiling(self.statistics.close or self.mark())

    def enter(self, order: Order) -> None:
        duration = order.terms.duration
        if duration == "at_close":
            self.place(order, self.on_close_orders)
        elif duration == "at_open":
            self.place(order, self.on_call)
        elif order.terms.stop_price is not None and self.closed:
            self.place(order, self.stops)  # the closing call's trades start no continuous trading
        else:
            super().enter(order)

    def call_interest(self, order: Order) -> tuple[int | None, int]:
        if order.terms.imbalance_only:
            return None, 0
        if order.home is self.on_close_orders:
            return order.limit, order.lots if self.closing else 0
        return super().call_interest(order)

    def auction_price(self) -> Indication | None:
        return (self.call or self.gather_call()).indication(self.ticks, self.TIE_BREAKS, self.mark())

    def strays(self, price: int, reference: int, percent: int, least: int = 0) -> bool:
        return abs(price - reference) > max(percent_of(reference, percent), least)

    # The opening

    @property
    def calls_to_open(self) -> bool:
        """After a halt there is always an auction."""
        return self.has_opening or self.opened

    def on_phase(self) -> None:
        Book.on_phase(self)
        if not self.calls_to_open:
            self.call = None

    def on_call_changed(self) -> None:
        super().on_call_changed()
        if self.phase == "delayed_open":
            self.try_open()

    def try_open(self, forced: bool = False) -> None:
        price, waiting = None, list(self.on_call)
        if self.calls_to_open:
            indication, call = self.auction_price(), self.call or self.gather_call()
            price = None if indication is None else indication.price
            if not forced and self.must_delay_opening(call, price):
                if self.phase != "delayed_open":
                    self.schedule.enter("delayed_open")
                return
            if price is not None:
                self.uncross(self.pair_opening(call, price), price)
        for order in waiting:
            if price is not None and order.accepts(price):
                self.fill_odd_part(order, price, rested=True)
            if order.state == "live" and order.terms.duration == "at_open":
                self.end_call_order(order, "the opening call is over")
            elif order.state == "live" and price is not None:
                self.renew(order)
                reason = Reason("REPRICED", "the rest is booked at the opening price", self.opening_rest_rule)
                self.restate(order, price, reason)
                self.rest(order)
        if price is not None:
            self.fill_waiting_odd_lots(price)
        self.opened = True
        self.start_trading()

    # The close

    def begin_day(self) -> None:
        self.opened = self.closed = self.closing = False
        super().begin_day()

    def best_within(self, percent: int) -> int | None:
        """The price that the call would have if none further than `percent` from the last sale were allowed."""
        last, call = self.mark(), CallDepth()
        low, high = self.on_ticks((last - percent_of(last, percent), last + percent_of(last, percent)))
        for order, (limit, quantity) in self.gather_call().counted.items():
            side, edge = order.side, high if order.side == BUY else low
            call.count(order, edge if limit is None or side * limit > side * edge else limit, quantity)
        indication = call.indication(self.ticks, self.TIE_BREAKS, last)
        return None if indication is None else indication.price

    def closing_price(self) -> int | None:
        """The closing call's price, or None if it has none or is not held."""
        self.closing, self.due_open, self.call = True, False, None
        if not self.has_closing or self.schedule.halt_kind is not None:
            return None
        indication = self.auction_price()
        return None if indication is None else indication.price

    def close_at(self, price: int | None) -> None:
        traded = False
        if price is not None:
            pairing = self.pair_closing(self.gather_call(), price)
            self.uncross(pairing, price)
            traded = bool(pairing.pairs)
        for order in [*self.on_close_orders, *self.on_call]:
            self.end_call_order(order, "the closing call is over")
        self.closed, self.closing, self.call = True, False, None
        self.publish_close(self.mark() if traded else self.close_without_call())

    def close_without_call(self) -> int:
        return self.mark()

    def publish_close(self, price: int) -> None:
        self.statistics.close = price
        if self.is_listing:
            self.national.set_close(price)

    def trades_amended(self) -> None:
        super().trades_amended()
        if self.closed and self.is_listing and self.statistics.close != self.close_after_amendment():
            self.publish_close(self.close_after_amendment())

    def close_after_amendment(self) -> int:
        return self.mark()

    def on_end(self) -> None:
        if not self.closed:
            self.close_at(None)
