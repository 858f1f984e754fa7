"""A book on the Bourse: price bands, price-time matching and the auctions."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, get_args

from exchange.allocation import first_in_time
from exchange.auction import Indication, Pairing, least_imbalance, market_pressure, most_volume
from exchange.book import Book, CrossKind
from exchange.events import BandsChanged
from exchange.orders import BUY, SELL, Order, Pen
from exchange.refusal import Reason, Refused
from exchange.schedule import HaltKind
from exchange.ticks import TickTable
from exchange.trades import Trade
from exchange.units import format_price
from exchange.venues.mx import conduct, crosses
from exchange.venues.mx.rules import Product

if TYPE_CHECKING:
    from exchange.venues.mx.implied import Implied
    from exchange.venues.mx.strategy import StrategyBook
    from exchange.venues.mx.venue import Montreal

Band = tuple[int, int]
OffBookKind = Literal["block", "exchange_for_physical", "exchange_for_risk", "riskless_basis"]
OFF_BOOK = frozenset(get_args(OffBookKind))


class MxBook(Book):
    FEATURES = frozenset({
        "market", "limit", "stop_limit", "stop_price", "day", "gtc", "gtd", "ioc", "at_open", "at_close",
        "expire_date", "expire_time", "while_connected", "display", "position_effect", "committed_to", "quote",
        "anonymous",
    })  # fmt: skip
    TIE_BREAKS = (most_volume, least_imbalance, market_pressure)  # MX 6375
    venue: Montreal

    def __init__(
        self, venue: Montreal, symbol: str, product: Product, ticks: TickTable, reference: int, schedule: str
    ) -> None:
        steps = venue.rules.schedules[schedule]
        super().__init__(venue, venue.MIC, symbol, ticks, venue.allocation, reference, steps, venue.rules.reopening)
        self.product = product
        self.group = symbol  # what quote protection and position limits add up over
        self.cross_delay = product.cross_delay
        self.cross_size = product.cross_size
        self.committed = Pen()
        self.strategies: list[StrategyBook] = []  # that have this book as a leg
        self.implied_by: list[StrategyBook] = []  # that imply orders here
        self.limited = False  # some position limit applies
        self.call_kind: Literal["opening", "intraday", "closing"] = "opening"
        self.x_band: Band = (0, 0)
        self.y_band: Band = (0, 0)
        self.y_lifted = False
        self.bands_stale = False
        self.own_halt = False
        self.inherited_halt: HaltKind | None = None  # of the underlying, or of a leg

    # Bands

    @abstractmethod
    def compute_bands(self) -> tuple[Band, Band]:
        """X and Y, limits included."""

    def update_bands(self, announce: bool = False) -> None:
        """Causes BandsChanged if they moved, or if told to. With Y lifted, trades still stay inside X."""
        x_band, y_band = self.compute_bands()
        y_band = x_band if self.y_lifted else (max(x_band[0], y_band[0]), min(x_band[1], y_band[1]))
        if announce or (x_band, y_band) != (self.x_band, self.y_band):
            self.x_band, self.y_band = x_band, y_band
            self.market.events.append(BandsChanged(self))
            self.market.unsettled[self] = None
            for strategy in self.strategies:
                strategy.update_bands()

    def bands(self) -> dict[str, Band]:
        return {"X": self.x_band} if self.y_lifted else {"X": self.x_band, "Y": self.y_band}

    def lift_y(self, lifted: bool) -> None:
        self.y_lifted = lifted
        self.update_bands(announce=True)

    def set_reference(self, price: int) -> None:
        self.check_sign(price)
        self.reference = price
        self.update_bands(announce=True)

    def stranded(self, order: Order) -> bool:
        """An order that a new control price has left outside X stays, and cannot trade (circular 134-17)."""
        return order.limit is not None and not self.x_band[0] <= order.limit <= self.x_band[1] and not order.terms.quote

    def in_y(self, price: int) -> bool:
        return self.y_band[0] <= price <= self.y_band[1]

    def outside(self, name: str, what: str, price: int) -> Refused:
        low, high = map(format_price, self.x_band if name == "X" else self.y_band)
        rule = "MX 6636.2" if self.product.kind == "option" else "MX 6820.1" if name == "Y" else "MX 6393"
        return Refused(f"PRICE_BAND_{name}", f"{what} {format_price(price)} is outside {low} to {high}", rule)

    def check_x(self, price: int) -> None:
        if not self.x_band[0] <= price <= self.x_band[1]:
            raise self.outside("X", "price", price)

    # Checks

    def check(self, order: Order, replaced: Order | None) -> None:
        super().check(order, replaced)
        terms, limit = order.terms, order.limit
        if len(terms.features) > 2 or terms.kind != "limit" or terms.duration != "day":
            self._check_terms(order)
        if replaced is not None and replaced.terms.committed_to != terms.committed_to:
            raise Refused("UNSUPPORTED", "a replace cannot change whom an order is committed to", "MX 6.205")
        if limit is not None and not self.x_band[0] <= limit <= self.x_band[1] and not terms.quote:
            raise self.outside("X", "price", limit)
        if self.limited or self.venue.positions.closing_only:
            self.venue.positions.check(self, order, replaced)
        if terms.committed_to is not None:
            crosses.check_committed(self, order)
        elif self.trading and not terms.quote and (terms.stop_price is None or self._triggered(order, replaced)):
            price = self.opposite(order.side)[0]
            if price is None:
                if limit is None:
                    raise Refused("NO_OPPOSITE_SIDE", "a market order needs an order on the other side")
            elif limit is None or order.side * limit >= order.side * price:
                self.check_first_fill(order, price)

    def _triggered(self, order: Order, replaced: Order | None) -> bool:
        """A stop that has been triggered stays a limit order through a replace that keeps its stop price."""
        if replaced is None or replaced.home is self.stops:
            return False
        return replaced.terms.stop_price == order.terms.stop_price

    def check_first_fill(self, order: Order, price: int) -> None:
        if not self.in_y(price):
            raise self.outside("Y", "a fill at", price)
        if self.venue.rules.reject_cross_exposure:
            conduct.check_exposure(self, order, price if order.limit is None else order.limit)

    def _check_terms(self, order: Order) -> None:
        terms = order.terms
        on_call = terms.duration in ("at_open", "at_close")
        if on_call and terms.kind != "market":
            raise Refused("UNSUPPORTED", "only market orders may be at the open or at the close", "MX 6369(2)(d)")
        if terms.kind == "stop_limit" and terms.duration != "day":
            raise Refused("UNSUPPORTED", "a stop limit order is valid for the day only", "MX 6369(2)(c)")
        if terms.display is not None and (terms.kind != "limit" or terms.immediate or terms.committed_to):
            raise Refused("UNSUPPORTED", "only a resting limit order may hide quantity", "MX 6369(2)(e), 6380b")
        if on_call:
            kind, stage = ("opening", "pre-open") if terms.duration == "at_open" else ("closing", "pre-close")
            if self.schedule.phase == "continuous" or self.call_kind != kind:
                raise Refused("WRONG_PHASE", f"this market order is taken only in {stage}", "MX 6369(2)(d)")
        elif terms.kind == "market":
            self.check_trading("a market order")

    def keeps_priority(self, order: Order, wanted: Order) -> bool:
        """A committed order is entered again, since it may now mirror one that is waiting."""
        return order.terms.committed_to is None and super().keeps_priority(order, wanted)

    # Matching

    def submit(self, order: Order) -> None:
        super().submit(order)
        if order.sent:
            self.venue.client_priority.note(self, order)

    def opposite(self, side: int) -> tuple[int | None, Implied | None]:
        """The best price against `side`, and the implied order there if no regular one goes first (MX 6369(2)(g))."""
        level = self.lit[-side].best
        price = None if level is None else level.price
        if self.implied_by:
            implied = self.implied_orders(-side)
            if implied and (price is None or side * implied[0].price < side * price):
                return implied[0].price, implied[0]
        return price, None

    def implied_orders(self, side: int) -> list[Implied]:
        """Best first."""
        found = (strategy.imply(self, side) for strategy in self.implied_by)
        return sorted(filter(None, found), key=lambda implied: -side * implied.price)

    def derived_depth(self, side: int) -> tuple[int, int] | None:
        implied = self.implied_orders(side)
        return (implied[0].price, implied[0].quantity) if implied else None

    def enter(self, order: Order) -> None:
        terms = order.terms
        if terms.committed_to is not None:
            crosses.commit(self, order)
        elif not self.trading:
            if order.limit is None:
                self.place(order, self.on_call)
            else:
                self.show(order)
        else:
            price = self.opposite(order.side)[0]
            if price is not None and (order.limit is None or order.side * order.limit >= order.side * price):
                self._take(order, price)
            elif terms.duration == "ioc":
                self.cancel_rest(order)
            else:
                self.show(order)

    def _take(self, order: Order, best: int) -> None:
        if not self.in_y(best):  # only a triggered stop gets this far
            self.kill(order, self.outside("Y", "a fill at", best).reason)
            return
        if order.terms.stop_price is not None and self.stranded(order):
            self.kill(order, self.outside("X", "price", order.price).reason)
            return
        side, edge = order.side, self.y_band[order.side > 0]
        limit = best if order.limit is None else side * min(side * order.limit, side * edge)
        while order.leaves:
            price, implied = self.opposite(side)
            if price is None or side * price > side * limit:
                break
            if implied is None:
                resting = first_in_time(self.lit[-side].levels[price])
                conduct.note_exposure(self, order, resting)
                self.match(order, resting, price, min(order.leaves, resting.shown))
                self.refill(resting)
            else:
                implied.execute(order)
            self.venue.quoting.enforce()
        if not order.leaves:
            return
        if order.terms.duration == "ioc":
            self.cancel_rest(order)
            return
        if order.limit is None:
            self.restate(order, limit, Reason("REPRICED", "the rest is a limit at the fill price", "MX 6369(2)(a)"))
        elif limit != order.limit:
            rule = self.outside("Y", "price", order.limit).reason.rule
            self.restate(order, limit, Reason("PRICE_BAND_Y", "the rest is moved to the Y limit", rule))
        self.show(order)

    def match(
        self, first: Order, second: Order, price: int, quantity: int, kind: str = "regular", incoming: bool = True
    ) -> Trade:
        """Every trade between two orders of this book goes through here."""
        return self.trade(first, second, price, quantity, kind, incoming=incoming, sets_last=kind not in OFF_BOOK)

    def fill_outright(self, order: Order, taker: Order) -> None:
        self.match(taker, order, order.price, order.leaves)

    def cross(self, buy: Order, sell: Order, kind: CrossKind) -> None:
        crosses.cross(self, buy, sell, kind)

    def settle(self) -> None:
        if self.bands_stale:
            self.bands_stale = False
            self.update_bands()
        if self.venue.quoting.tripped:
            self.venue.quoting.enforce()
        for strategy in self.implied_by:
            strategy.on_member_changed()
        super().settle()

    def legs(self) -> Iterator[tuple[MxBook, int]]:
        """The contracts that buying one unit buys, with their ratios."""
        yield self, 1

    @abstractmethod
    def no_review_increment(self, reference: int, trade: Trade) -> int:
        """MX 6381 g)."""

    def corrections(self, trade: Trade, price: int) -> dict[Trade, int]:
        self.check_price(price)
        return {trade: price}

    # Halts

    def halt(self, kind: HaltKind) -> None:
        self.own_halt = True
        self.apply_halt(kind)

    def resume(self) -> None:
        """Lifting a book's own halt leaves an inherited one in force. A second call lifts that too."""
        own, self.own_halt = self.own_halt, False
        self.apply_halt(self.inherited_halt if own else None)

    def inherit_halt(self, kind: HaltKind | None) -> None:
        """MX 6636.1(a), 6392. The book's own halt outlasts it."""
        if kind != self.inherited_halt:
            self.inherited_halt = kind
            if not self.own_halt and kind != self.schedule.halt_kind:
                self.apply_halt(kind)

    def apply_halt(self, kind: HaltKind | None) -> None:
        if kind is None:
            self.schedule.resume()
        else:
            self.schedule.halt(kind)

    # Auctions and the day

    def try_open(self, forced: bool = False) -> None:
        indication = self.auction_price()
        if not self._may_uncross(indication):
            self.schedule.enter("reserved")
            self.schedule.later(self.venue.rules.reserved_retry, self.try_open)
            return
        self._run_auction(indication)
        self.call_kind = "opening"
        self.schedule.enter("continuous")
        for strategy in self.strategies:
            strategy.on_leg_opened()

    def _may_uncross(self, indication: Indication | None) -> bool:
        if indication is None or (price := indication.price) is None:
            return True
        willing = (order for side in (BUY, SELL) for order in self.lit[side].orders_to(price))
        return self.in_y(price) and not any(map(self.stranded, willing))

    def _run_auction(self, indication: Indication | None) -> None:
        price = None if indication is None else indication.price
        if price is not None:
            call, pairing = self.call or self.gather_call(), Pairing()
            pairing.in_turn(call.willing(BUY, price), call.willing(SELL, price))
            for buy, sell, quantity in pairing.pairs:
                self.match(buy, sell, price, quantity, "auction", incoming=False)
            for order in pairing.taken:
                self.refill(order)
        for order in list(self.on_call):
            if price is None:
                self.kill(order, Reason("NO_OPPOSITE_SIDE", "the auction found no price", "MX 6369(2)(d)"))
            else:
                self.renew(order)
                self.restate(
                    order, price, Reason("REPRICED", "the rest is a limit at the auction price", "MX 6369(2)(d)")
                )
                self.show(order)

    def on_pre_open(self) -> None:
        self.call_kind = "opening"
        super().on_pre_open()

    def on_intraday_call(self) -> None:
        self.on_pre_open()
        self.call_kind = "intraday"

    def on_pre_close(self) -> None:
        self.due_open = False
        self.call_kind = "closing"
        self.schedule.enter("closing_call")

    def run_closing_auction(self) -> None:
        """Strategies go first, while their legs are still on today's date and bands."""
        for strategy in self.strategies:
            strategy.run_closing_auction()
        if self.call_kind == "closing" and self.schedule.halt_kind is None:
            self.call_kind = "opening"
            indication = self.auction_price()
            if indication and self._may_uncross(indication):
                self._run_auction(indication)

    def on_close(self) -> None:
        self.run_closing_auction()
        self.statistics.close = self.settlement_price()

    def previous_settlement(self) -> int:
        return self.reference

    def auction_price(self) -> Indication | None:
        return (self.call or self.gather_call()).indication(self.ticks, self.TIE_BREAKS, self.previous_settlement())

    def settlement_price(self) -> int:
        """MX 6390: the last minute's average price, else the last trade, else the previous settlement."""
        if self.statistics.last is None:
            return self.previous_settlement()
        average = self.average_price(self.venue.rules.settlement_window)
        return self.statistics.last if average is None else self.ticks.nearest(average)

    def begin_day(self) -> None:
        self.y_lifted = False
        self.update_bands(announce=True)
