"""What a supervisor or a test can do to the market. Each is plain data, so that it can be journalled."""

from abc import abstractmethod
from typing import Annotated, Any, Literal

from pydantic import Field

from exchange.book import Book
from exchange.equities.rules import Stock
from exchange.orders import BUY, SELL, Order
from exchange.participants import Client
from exchange.refusal import Reason, Refused
from exchange.rules import Amount, Interval, Name, Price, Quantity, Rules, Seconds
from exchange.schedule import HaltKind
from exchange.terms import Terms
from exchange.trades import Trade
from exchange.units import SECOND
from exchange.venues.mx.book import MxBook
from exchange.venues.mx.rules import Contract
from gateway.faults import Fault, FaultKind
from maplefix import views
from maplefix.simulation import Simulation

MAX_BOOKS = 200_000


class Command(Rules):
    """The fields are the body of the API call. `target` holds the names in its path."""

    @abstractmethod
    def run(self, simulation: Simulation, *target: str) -> Any:
        """Returns the reply, or raises Refused having changed nothing."""


class CounterpartyOrder(Command):
    mic: Name
    symbol: Name
    side: Literal["buy", "sell"]
    quantity: Quantity
    price: Price | None = None
    duration: Literal["day", "gtc", "ioc", "fok", "at_open", "at_close"] = "day"

    def run(self, simulation: Simulation, *target: str) -> Any:
        market = simulation.market
        terms = Terms(kind="market" if self.price is None else "limit", duration=self.duration)
        side = BUY if self.side == "buy" else SELL
        order = Order(
            market.book(self.mic, self.symbol), market.participants.house, terms, "api", side, self.quantity, self.price
        )
        try:
            order.book.submit(order)
        except Refused as refused:
            reason = order.book.venue.cite(refused.reason)
            raise Refused(reason.code, reason.detail, reason.rule) from None
        market.settle()
        return views.order(order)


def _settled(book: Book) -> views.Json:
    book.market.settle()
    return views.book(book)


class Halt(Command):
    kind: HaltKind = "full"

    def run(self, simulation: Simulation, *target: str) -> Any:
        book = simulation.market.book(*target)
        book.halt(self.kind)
        simulation.gateway.announce(f"{book.symbol} is halted", book.venue.MIC)
        return _settled(book)


class Resume(Command):
    kind: HaltKind | None = None  # taken, so that one body serves both calls

    def run(self, simulation: Simulation, *target: str) -> Any:
        book = simulation.market.book(*target)
        book.resume()
        simulation.gateway.announce(f"The halt in {book.symbol} is lifted", book.venue.MIC)
        return _settled(book)


class ForceOpen(Command):
    def run(self, simulation: Simulation, *target: str) -> Any:
        book = simulation.market.book(*target)
        book.force_open()
        return _settled(book)


class SetReference(Command):
    price: Price

    def run(self, simulation: Simulation, *target: str) -> Any:
        book = simulation.market.book(*target)
        book.set_reference(self.price)
        return _settled(book)


class LiftY(Command):
    lifted: bool = True

    def run(self, simulation: Simulation, *target: str) -> Any:
        book = simulation.market.book(*target)
        if not isinstance(book, MxBook):
            raise Refused("UNSUPPORTED", f"{book.mic} has no Y band")
        book.lift_y(self.lifted)
        return _settled(book)


def _trade(simulation: Simulation, name: str) -> Trade:
    if not (name.isascii() and name.isdigit() and len(name) < 19):
        raise Refused("UNKNOWN_TRADE", f"there is no trade {name}")
    return simulation.market.tape.find(int(name))


class BustTrade(Command):
    def run(self, simulation: Simulation, *target: str) -> Any:
        trade = _trade(simulation, *target)
        simulation.market.tape.cancel(trade)
        return views.trade(trade)


class AdjustTrade(Command):
    price: Price

    def run(self, simulation: Simulation, *target: str) -> Any:
        trade = _trade(simulation, *target)
        simulation.market.tape.correct(trade, self.price)
        return views.trade(trade)


class ReviewTrade(Command):
    reference_price: Price

    def run(self, simulation: Simulation, *target: str) -> Any:
        trade = _trade(simulation, *target)
        if trade.book.venue is not simulation.montreal:
            raise Refused("UNSUPPORTED", f"{trade.book.mic} has no no-review range; bust or adjust the trade")
        before = trade.price
        low, high = simulation.montreal.review(trade, self.reference_price)
        outcome = "stands" if trade.price == before else "adjusted"
        return views.trade(trade) | {"outcome": outcome, "low": views.price(low), "high": views.price(high)}


class Suspend(Command):
    cancel_orders: bool = False

    def run(self, simulation: Simulation, *target: str) -> Any:
        simulation.market.suspend(target[0], self.cancel_orders)
        return views.participant(simulation.market.participants.find(*target))


class Reinstate(Command):
    cancel_orders: bool = False  # taken, so that one body serves both calls

    def run(self, simulation: Simulation, *target: str) -> Any:
        simulation.market.reinstate(*target)
        return views.participant(simulation.market.participants.find(*target))


class SetLimits(Command):
    """Only the limits that are named change. Null removes one."""

    max_quantity: Quantity | None = None
    max_value: Amount | None = None
    credit: Amount | None = None
    products: tuple[Name, ...] | None = None

    def run(self, simulation: Simulation, *target: str) -> Any:
        client = simulation.market.participants.find(*target)
        if not isinstance(client, Client):
            raise Refused("UNSUPPORTED", f"{client.id} is not a DEA client")
        for name in self.model_fields_set:
            setattr(client, name, getattr(self, name))
        return views.participant(client)


class ClosingOnly(Command):
    """Without a participant it applies to all, and without a symbol to the whole market."""

    participant: Name | None = None
    symbol: Name | None = None
    restricted: bool = True

    def run(self, simulation: Simulation, *target: str) -> Any:
        if self.symbol is not None:
            simulation.montreal.book(self.symbol)
        simulation.montreal.positions.restrict(self.participant, self.symbol, self.restricted)
        return self.model_dump()


class SetAwayQuote(Command):
    """The best protected quote on other markets. A side without a price has none."""

    bid: Amount | None = None
    ask: Amount | None = None
    bid_quantity: Annotated[int, Field(ge=0, le=10**12)] = 1000
    ask_quantity: Annotated[int, Field(ge=0, le=10**12)] = 1000

    def run(self, simulation: Simulation, *target: str) -> Any:
        national = simulation.stock(*target)
        sides = {BUY: (self.bid, self.bid_quantity), SELL: (self.ask, self.ask_quantity)}
        national.set_away({side: (price, size) if price and size else None for side, (price, size) in sides.items()})
        simulation.market.settle()
        return views.national(national)


class InjectFault(Command):
    kind: FaultKind
    count: Annotated[int, Field(ge=1, le=10**9)] | None = 1
    duration: Interval | None = None
    delay: (
        Annotated[Seconds, Field(le=60 * SECOND, description="For delay and latency: seconds of wall time")] | None
    ) = None
    jitter: Annotated[Seconds, Field(le=60 * SECOND)] = 0

    def fault(self, now: int) -> Fault:
        """A duration or a latency has no count unless one is given."""
        endless = (self.duration is not None or self.kind == "latency") and "count" not in self.model_fields_set
        until = None if self.duration is None else now + self.duration
        delay = self.delay if self.delay is not None else SECOND // 2 if self.kind == "delay" else SECOND // 20
        return Fault(self.kind, None if endless else self.count, until, delay, self.jitter)

    def run(self, simulation: Simulation, *target: str) -> Any:
        simulation.desk(*target).faults.append(self.fault(simulation.market.now))


class ClearFaults(Command):
    kind: FaultKind | None = None

    def run(self, simulation: Simulation, *target: str) -> Any:
        simulation.desk(*target).faults.drop_kind(self.kind)


class ListInstrument(Command):
    """One `stock` or one `contract`, with the keys that config/instruments.toml takes."""

    stock: Stock | None = None
    contract: Contract | None = None

    def run(self, simulation: Simulation, *target: str) -> Any:
        entry = self.stock or self.contract
        if entry is None or (self.stock and self.contract):
            raise Refused("BAD_REQUEST", "give either a stock or a contract")
        if len(simulation.market.books) >= MAX_BOOKS:
            raise Refused("LIMIT_BOOKS", f"the venue already has {MAX_BOOKS} books")
        return [views.summary(book) for book in simulation.list_instrument(entry)]


class CancelOrders(Command):
    """Every live order that meets all the conditions given."""

    session: str | None = None
    symbol: Name | None = None

    def run(self, simulation: Simulation, *target: str) -> Any:
        if self.session is None:
            books = [book for book in simulation.market.books.values() if self.symbol in (None, book.symbol)]
            orders = [order for book in books for order in book.orders.values()]
        else:
            orders = [order for order in simulation.desk(self.session).live if self.symbol in (None, order.book.symbol)]
        for order in orders:
            order.book.kill(order, Reason("SUPERVISOR", "cancelled by a market supervisor"))
        return {"cancelled": len(orders)}
