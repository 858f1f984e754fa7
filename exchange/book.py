"""What every book does with a command. A venue's book adds its checks and its matching."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, ClassVar, Literal

from exchange import calendar
from exchange.allocation import Allocation
from exchange.auction import CallDepth, Indication, Pairing, TieBreak, least_imbalance, most_volume
from exchange.events import BandsChanged, BookChanged, Indicated, Replaced
from exchange.order_book import MAX_QUANTITY, OrderBook, check_quantity
from exchange.orders import Order
from exchange.refusal import Reason, Refused
from exchange.rules import Step
from exchange.schedule import CALL_PHASES, HaltKind, Phase, Schedule
from exchange.terms import Terms
from exchange.ticks import TickTable
from exchange.trades import Trade
from exchange.units import SCALE, format_price, to_datetime

if TYPE_CHECKING:
    from exchange.market import Venue

MAX_PRICE = 10_000_000 * SCALE
CrossKind = Literal["regular", "basis", "contingent", "internal", "vwap", "special_session", "guarantee"]


@dataclass(frozen=True, slots=True)
class Description:
    """What a security list says about an instrument."""

    kind: Literal["stock", "future", "option", "strategy"]
    name: str = ""
    right: Literal["call", "put"] | None = None
    strike: int | None = None
    underlying: str | None = None
    legs: tuple[tuple[str, int], ...] = ()


class Book(OrderBook, ABC):
    FEATURES: ClassVar[frozenset[str]]
    TIE_BREAKS: ClassVar[Sequence[TieBreak]] = (most_volume, least_imbalance)
    by_order_feed = True
    shows_members = False
    signed_prices = False  # spreads and bases may be zero or negative
    multiplier = 1
    expiry: date | None = None
    description: Description

    def __init__(
        self,
        venue: Venue,
        mic: str,
        symbol: str,
        ticks: TickTable,
        allocation: Allocation,
        reference: int,
        steps: tuple[Step, ...],
        reopening: int,
    ) -> None:
        super().__init__(venue, mic, symbol, ticks, allocation)
        self.reference = reference
        self.schedule = Schedule(self, steps, reopening)
        self.phase: Phase = "closed"
        self.trading = False
        self.due_open = False  # the schedule says trading, whatever holds it up
        self.indication: Indication | None = None

    # Commands

    def submit(self, order: Order) -> None:
        """Causes Accepted and whatever the order then does, or raises Refused."""
        self.check(order, None)
        self.accept(order)
        if order.terms.expire_time is not None:
            self._watch_expiry(order)
        self.route(order)

    def cancel(self, order: Order, request_id: str) -> None:
        """Causes Cancelled, or raises Refused."""
        self.check_change(order, None)
        previous_id, order.client_id = order.client_id, request_id
        self.kill(order, None, previous_id)

    def withdraw(self, order: Order, reason: Reason) -> None:
        """Cancel an order for its sender, as part of a request that has passed `check_change`."""
        self.kill(order, reason)

    def pending_request(self, order: Order) -> Literal["cancel", "replace"] | None:
        """The request on this order that a rule is holding back."""
        return None

    def fill_outright(self, order: Order, taker: Order) -> None:
        """Trade all of `order` with a registered counterparty order, ahead of any queue."""
        self.lift(order)
        order.odd = 0
        self.trade(taker, order, order.price, order.leaves)

    def replace(self, order: Order, wanted: Order) -> None:
        """Give `order` the figures of `wanted`. Causes Replaced and whatever follows, or raises Refused."""
        self.check_replace(order, wanted)
        in_place = wanted.leaves > wanted.odd and order.home is not None and self.keeps_priority(order, wanted)
        previous_id, still_waiting = order.client_id, order.home is self.stops
        same_stop = order.terms.stop_price == wanted.terms.stop_price
        if in_place:
            assert order.home is not None
            shown = min(order.shown, wanted.lots, wanted.terms.display or wanted.lots)
            order.home.resize(order, shown - order.shown, wanted.lots - order.lots)
            order.shown = shown
        else:
            self.renew(order)
            order.price, order.entered = wanted.price, self.market.now
        self.adopt(order, wanted)
        if not order.leaves:
            order.state = "filled"
            self.close_out(order)
        self.touch(order)
        self.market.events.append(Replaced(order, previous_id))
        if order.leaves and not in_place:
            self.lift(order)  # `touch` may have found it a home
            if same_stop and not still_waiting:
                self.enter(order)
            else:
                self.route(order)

    def adopt(self, order: Order, wanted: Order) -> None:
        if order.meters != wanted.meters:
            order.leaves = 0
            for meter in order.meters:
                meter.update(order)
        new_expiry = wanted.terms.expire_time not in (None, order.terms.expire_time)
        order.client_id, order.origin, order.sent = wanted.client_id, wanted.origin, wanted.sent
        order.party, order.terms, order.meters = wanted.party, wanted.terms, wanted.meters
        order.quantity, order.leaves, order.odd, order.limit = wanted.quantity, wanted.leaves, wanted.odd, wanted.limit
        if new_expiry:
            self._watch_expiry(order)

    def cross(self, buy: Order, sell: Order, kind: CrossKind) -> None:
        """Trade two orders of one member with each other, or raise Refused."""
        raise Refused("UNSUPPORTED", f"{self.mic} takes no crosses")

    def halt(self, kind: HaltKind) -> None:
        self.schedule.halt(kind)

    def resume(self) -> None:
        self.schedule.resume()

    def set_reference(self, price: int) -> None:
        """Causes BandsChanged."""
        self.check_sign(price)
        self.reference = price
        self.market.events.append(BandsChanged(self))
        self.market.unsettled[self] = None

    def force_open(self) -> None:
        if self.phase not in ("delayed_open", "reserved"):
            raise Refused("WRONG_PHASE", f"{self.symbol} is {self.phase}, not waiting to open")
        self.try_open(forced=True)

    # Checks

    def check(self, order: Order, replaced: Order | None) -> None:
        """Everything a new order or a replacement must pass. Changes nothing but `order`."""
        party, terms, limit = order.party, order.terms, order.limit
        client = party.client
        if party.member.suspended or party.trader.suspended or client is not None:
            party.check_active()
            if client is not None:
                client.check_product(self.symbol)
        if not terms.features <= self.FEATURES:
            unknown = ", ".join(sorted(terms.features - self.FEATURES)).replace("_", " ")
            raise Refused("UNSUPPORTED", f"{self.mic} does not offer: {unknown}")
        if not self.trading:
            self.check_phase(order)
        if not 0 < order.quantity <= MAX_QUANTITY:
            check_quantity(order)
        if limit is not None and not (0 < limit <= MAX_PRICE and self.ticks.allows(limit)):
            self.check_price(limit)
        if terms.stop_price is not None:
            self.check_price(terms.stop_price, "stop price")
        if terms.duration == "gtd":
            self.check_expiry(order)
        if client is not None:
            client.check_limits(order, replaced)
            order.meters = (client,)

    def check_sign(self, price: int, name: str = "price") -> None:
        if abs(price) > MAX_PRICE:
            raise Refused("BAD_PRICE", f"{name} {format_price(price)} is beyond {format_price(MAX_PRICE)}")
        if price <= 0 and not self.signed_prices:
            raise Refused("BAD_PRICE", f"{name} {format_price(price)} is not above zero")

    def check_price(self, price: int, name: str = "price") -> None:
        self.check_sign(price, name)
        if not self.ticks.allows(price):
            tick = format_price(self.ticks.size_at(price))
            raise Refused("BAD_TICK", f"{name} {format_price(price)} is not a multiple of {tick}")

    def check_phase(self, order: Order) -> None:
        """Called outside continuous trading."""
        if self.phase == "halted" and (self.schedule.halt_kind == "full" or order.terms.immediate):
            raise Refused("HALTED", f"{self.symbol} is halted")
        if self.expiry is not None and self.date > self.expiry:
            raise Refused("WRONG_PHASE", f"{self.symbol} expired on {self.expiry}")
        if self.schedule.phase in ("closed", "post_close"):
            raise Refused("WRONG_PHASE", f"{self.symbol} takes no orders while {self.schedule.phase}")
        if order.terms.immediate and self.phase != "extended":
            raise Refused("WRONG_PHASE", f"an immediate order cannot trade while {self.symbol} is {self.phase}")

    def check_trading(self, what: str) -> None:
        if not self.trading:
            code = "HALTED" if self.phase == "halted" else "WRONG_PHASE"
            raise Refused(code, f"{what} needs continuous trading, and {self.symbol} is {self.phase}")

    def check_expiry(self, order: Order) -> None:
        day, moment = order.terms.expire_date, order.terms.expire_time
        if day is not None and day < self.date:
            raise Refused("BAD_EXPIRY", f"the expiry date {day} is before the trading day {self.date}")
        if moment is not None and moment <= self.market.now:
            raise Refused("BAD_EXPIRY", f"the expiry time is not after {to_datetime(self.market.now).isoformat()}")

    def check_change(self, order: Order, wanted: Order | None) -> None:
        """May the order be cancelled, or replaced by `wanted`, just now?"""
        if order.state != "live":
            raise Refused("TOO_LATE", f"the order is already {order.state}")
        if self.phase == "no_cancel":
            raise Refused("NO_CANCEL_PERIOD", "orders cannot be cancelled or changed just before the auction")

    def check_replace(self, order: Order, wanted: Order) -> None:
        self.check_change(order, wanted)
        if 0 < wanted.quantity < order.filled:
            raise Refused("BAD_QUANTITY", f"quantity {wanted.quantity} is below the {order.filled} already filled")
        wanted.leaves = wanted.quantity - order.filled
        self.check(wanted, order)

    def keeps_priority(self, order: Order, wanted: Order) -> bool:
        """Only a smaller quantity does, unless the rulebook says more."""
        return wanted.leaves <= order.leaves and self.same_instructions(order, wanted, wanted.terms)

    def same_instructions(self, order: Order, wanted: Order, terms: Terms) -> bool:
        return (
            wanted.limit == order.limit
            and (terms is order.terms or terms == order.terms)
            and (wanted.party is order.party or wanted.party == order.party)
        )

    # Matching

    def route(self, order: Order) -> None:
        if order.terms.stop_price is None:
            self.enter(order)
        else:
            self.place(order, self.stops)

    @abstractmethod
    def enter(self, order: Order) -> None:
        """Match an accepted order, and put what is left where it belongs."""

    def settle(self) -> None:
        """Finish a command: run the stops it triggered and publish what it changed."""
        while self.triggered:
            order = self.triggered.popleft()
            if order.state == "live":
                self.renew(order)
                self.enter(order)
        if self.call is not None:
            self.on_call_changed()
        if self.watched:
            self.market.events.append(BookChanged(self))

    def on_last_sale(self, trade: Trade) -> None:
        """Called for each trade that sets the last price."""

    def on_reinstated(self) -> None:
        """Called when a participant may trade again."""

    def trades_amended(self) -> None:
        self.market.unsettled[self] = None

    def corrections(self, trade: Trade, price: int) -> dict[Trade, int]:
        """The new price of `trade`, and of any trade that must move with it."""
        self.check_sign(price)
        return {trade: price}

    # Auctions

    def gather_call(self) -> CallDepth:
        call = CallDepth()
        for order in self.orders.values():
            call.count(order, *self.call_interest(order))
        return call

    def auction_price(self) -> Indication | None:
        return (self.call or self.gather_call()).indication(self.ticks, self.TIE_BREAKS, self.reference)

    def on_call_changed(self) -> None:
        self.indicate(self.auction_price())

    def indicate(self, indication: Indication | None) -> None:
        if indication != self.indication:
            self.indication = indication
            self.market.events.append(Indicated(self, indication))

    def uncross(self, pairing: Pairing, price: int) -> None:
        for buy, sell, quantity in pairing.pairs:
            self.trade(buy, sell, price, quantity, "auction", incoming=False)
        for order in pairing.taken:
            self.refill(order)

    @abstractmethod
    def try_open(self, forced: bool = False) -> None:
        """Run the opening auction and start trading, or wait if a rule says so."""

    # The day

    def on_phase(self) -> None:
        if self.phase not in CALL_PHASES:
            self.call = self.indication = None
        elif self.call is None:
            self.call = self.gather_call()

    def begin_day(self) -> None:
        self.market.events.append(BandsChanged(self))

    def on_pre_open(self) -> None:
        self.due_open = False
        self.schedule.enter("pre_open")

    def on_no_cancel(self) -> None:
        self.schedule.enter("no_cancel")

    def on_open(self) -> None:
        self.due_open = True
        if self.schedule.halt_kind is None:
            self.try_open()
        else:
            self.schedule.enter("pre_open")

    def end_day(self) -> None:
        """Day orders expire, longer ones keep their place, and the close becomes the reference."""
        self.due_open = False
        following = calendar.add_trading_days(self.date, 1)
        for order in list(self.orders.values()):
            if self.last_day(order) < following:
                self.expire(order, f"the order's last trading day, {self.date}, is over")
        if self.statistics.close is not None:
            self.reference = self.statistics.close

    def last_day(self, order: Order) -> date:
        terms = order.terms
        if terms.duration not in ("gtc", "gtd"):
            return self.date
        return min(terms.expire_date or date.max, self.expiry or date.max)

    def _watch_expiry(self, order: Order) -> None:
        assert order.terms.expire_time is not None
        self.market.while_live(order.terms.expire_time, self._expire_on_time, order)

    def _expire_on_time(self, order: Order) -> None:
        if order.terms.expire_time is not None and order.terms.expire_time <= self.market.now:
            self.expire(order, "the order's expiry time has come")

    def cancel_rest(self, order: Order) -> None:
        kind = "fill-or-kill" if order.terms.duration == "fok" else "immediate-or-cancel"
        self.kill(order, Reason("NOT_FILLED", f"{order.leaves} of the {kind} order could not trade at once"))

    # Values

    def mark(self) -> int:
        """The last price, else the reference."""
        last = self.statistics.last
        return self.reference if last is None else last

    def bands(self) -> dict[str, tuple[int, int]]:
        """The price ranges in force, by name, widest first."""
        return {}

    def unit_value(self, order: Order) -> int:
        """What one unit of the order is worth, for a client's limits."""
        price = order.limit if order.limit is not None else self.best(-order.side) or self.mark()
        return price * self.multiplier

    def traded_value(self, quantity: int, notional: int) -> int:
        return notional * self.multiplier

    def settlement_date(self, trade: Trade) -> date | None:
        return None
