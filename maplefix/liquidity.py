"""Simulated makers and takers. They run on the venue's timers and the seed, so a run repeats."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from math import sqrt
from random import Random
from typing import Annotated, Any

from pydantic import Field, model_validator

from exchange.book import MAX_PRICE, Book
from exchange.equities.national import National
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Refused
from exchange.rules import Name, Percent, Rules
from exchange.schedule import CALL_PHASES
from exchange.terms import DAY_LIMIT, Terms
from exchange.units import SECOND, percent_of

LEAST_RATE = 1e-6  # a slower one would overflow the pause
NAP = 30 * SECOND  # between looks at a closed market
PULL_PER_MINUTE = 0.02  # of the distance back to the reference
PEG = Terms(kind="pegged", peg="midpoint")
TAKE = Terms(duration="ioc")
# A jitney order gets no broker preference, so a taker does not pass over clients for its own member's makers.
TAKE_STOCK = Terms(duration="ioc", jitney="SIM")
ON_CLOSE = Terms(kind="market", duration="at_close")


Prices = dict[int, list[int]]


class Behaviour(Rules):
    spread: Annotated[int, Field(ge=1, le=1000)]
    depth: Annotated[int, Field(ge=1, le=100)]
    size: Annotated[int, Field(ge=1, le=100_000)]
    volatility: Annotated[float, Field(ge=0, le=10_000)]
    rate: Annotated[float, Field(ge=0, le=1000)]
    take_percent: Annotated[float, Field(ge=0, le=100)]
    range_percent: Percent


class LiquidityRules(Rules):
    default: Behaviour
    symbols: dict[Name, Behaviour] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _inherit(cls, values: Any) -> Any:
        with suppress(TypeError, KeyError, AttributeError):  # a wrong shape is reported by the field checks
            return values | {"symbols": {name: values["default"] | own for name, own in values["symbols"].items()}}
        return values


class Crowd:
    """The makers and takers of one symbol, in all of its books."""

    def __init__(
        self, books: Sequence[Book], national: National | None, behaviour: Behaviour, peers: dict[str, "Crowd"]
    ) -> None:
        self.book = books[0]
        self.market = self.book.market
        self.books = [book for book in books if book.mic != book.venue.CROSS_MIC]
        self.national = national
        self.behaviour = behaviour
        self.peers = peers
        self.random = Random(f"{self.market.seed}/liquidity/{self.book.symbol}")
        self.drift = 0.0  # in ticks
        self.anchor = self.book.reference  # what the drift counts from
        self.wanted: Prices = {BUY: [], SELL: []}  # the makers' prices, best first
        self.made_for: tuple[int, ...] = ()  # the fair price and band behind `wanted`
        self.quoted: dict[Book, Prices] = {}  # the prices that a book last had in full
        self.quotes: dict[Book, list[Order]] = {book: [] for book in self.books}
        self.calls: dict[Book, list[Order]] = {}  # what has been sent for the coming auction
        self.closes: dict[Book, date] = {}

    def fair_price(self) -> int:
        """A derivative follows its underlying, and a strategy its legs."""
        book, about = self.book, self.book.description
        if about.kind == "strategy":
            return sum(ratio * self.peers[leg].fair_price() for leg, ratio in about.legs)
        centre, underlying = book.reference, self.market.underlyings.get(about.underlying or "")
        if underlying is not None and not about.legs:
            if about.kind == "future":
                centre = underlying.price
            elif not getattr(book, "modelled", False):  # a pinned option moves half as far as its underlying
                centre += (underlying.price - underlying.close) // (2 if about.right == "call" else -2)
        return centre + round(self.drift * book.ticks.size_at(book.reference))

    def _wander(self, minutes: float) -> None:
        book, behaviour = self.book, self.behaviour
        reach = max(3, percent_of(book.reference, behaviour.range_percent) / book.ticks.size_at(book.reference))
        shock = self.random.uniform(-1, 1) * behaviour.volatility * sqrt(3 * minutes)
        drift = self.drift * max(0.0, 1 - PULL_PER_MINUTE * minutes) + shock
        reach = 3 if book.description.underlying else reach
        self.drift = min(max(drift, -reach), reach)

    def step(self) -> None:
        rate, random = max(self.behaviour.rate, LEAST_RATE), self.random
        active = [book for book in self.books if book.trading or book.phase in CALL_PHASES]
        trading = [book for book in active if book.trading]
        if self.anchor != self.book.reference and not self.book.description.underlying:
            self.anchor, self.drift = self.book.reference, 0.0  # yesterday's close already holds yesterday's drift
        if trading:
            self._wander(1 / rate / 60)
        before = self.wanted
        wanted = self.wanted = self._ladder() if active else {BUY: [], SELL: []}
        for book in active:
            if self.quoted.get(book) is not wanted:
                self._withdraw(book, wanted)
        if self.national is not None and (active or before[BUY]):
            size = self.behaviour.size * self.book.lot
            away = {side: (prices[:2][-1], size) if prices else None for side, prices in wanted.items()}
            if away != self.national.away:
                self.national.set_away(away)
        for book in active:
            self._quote(book, wanted)
            self._join_calls(book, wanted)
        if trading and random.random() * 100 < self.behaviour.take_percent:
            self._take(trading, wanted)
        pause = random.uniform(0.5, 1.5) * SECOND / rate
        self.market.at(self.market.now + (round(pause) if active else NAP), self.step)

    def _ladder(self) -> Prices:
        """The makers' prices on each side, inside the bands. It is the same object for as long as they stay."""
        book, spread, fair = self.book, self.behaviour.spread, self.fair_price()
        ticks, tick = book.ticks, book.ticks.size_at(fair)
        lowest, highest = -MAX_PRICE if book.signed_prices else ticks.sizes[0], MAX_PRICE
        if self.national is None and (bands := list(book.bands().values())):
            (lowest, highest), (low, high) = bands[0], bands[-1]
            fair = min(max(fair, low + spread * tick), high - spread * tick)
        bid = max(ticks.nearest(fair - spread * tick // 2), lowest)
        if self.made_for == (bid, lowest, highest) and self.wanted[BUY]:
            return self.wanted
        self.made_for = bid, lowest, highest
        wanted = {BUY: [bid], SELL: [min(ticks.ceiling(bid + spread * ticks.size_at(bid)), highest)]}
        for side, prices in wanted.items():
            while len(prices) < self.behaviour.depth and lowest <= (price := ticks.step(prices[-1], -side)) <= highest:
                prices.append(price)
        return wanted

    def _send(self, book: Book, terms: Terms, side: int, lots: int, price: int | None) -> Order:
        order = Order(book, self.market.participants.house, terms, "sim", side, lots * book.lot, price)
        with suppress(Refused):
            book.submit(order)
            self.market.settle()
        return order

    def _withdraw(self, book: Book, wanted: Prices) -> None:
        for order in self.quotes[book]:
            if order.leaves and order.limit is not None and order.limit not in wanted[order.side]:
                with suppress(Refused):
                    book.cancel(order, "sim")

    def _quote(self, book: Book, wanted: Prices) -> None:
        """Makers never take, so a client's order near the market is left to the takers, who fill it in parts."""
        quotes, size = [order for order in self.quotes[book] if order.leaves], self.behaviour.size
        if self.quoted.get(book) is wanted and len(quotes) == len(self.quotes[book]):
            return
        self.quotes[book] = quotes
        standing = {(order.side, order.limit) for order in quotes}
        for side, prices in wanted.items():
            if "contra" in book.FEATURES:  # a dark book: two midpoint pegs would trade, so it holds one
                missing: list[int | None] = [] if standing or self.random.random() < 0.5 else [None]
            else:
                missing = [price for price in prices if (side, price) not in standing]
            opposite = book.depth(-side, 1) if missing else []
            for price in missing:
                if price is not None and opposite and side * price >= side * opposite[0][0]:
                    price = book.ticks.step(opposite[0][0], -side)
                    if book.best(side) is not None:
                        continue
                order = self._send(book, PEG if price is None else DAY_LIMIT, side, self.random.randint(1, size), price)
                if order.id and order.leaves:
                    quotes.append(order)
                    standing.add((side, price))
        if standing == {(side, price) for side, prices in wanted.items() for price in prices}:
            self.quoted[book] = wanted
        else:
            self.quoted.pop(book, None)

    def _join_calls(self, book: Book, wanted: Prices) -> None:
        """Once for each auction, send a buy and a sell that will trade in it."""
        size, random = self.behaviour.size, self.random
        if book.call is not None and not book.trading and book.indication is None and book not in self.calls:
            price, lots = book.ticks.step(wanted[BUY][0], 1), random.randint(1, size)
            self.calls[book] = [self._send(book, DAY_LIMIT, side, lots, price) for side in (BUY, SELL)]
        elif book.trading and book in self.calls:
            self.quotes[book] += [order for order in self.calls.pop(book) if order.id]
            self.quoted.pop(book, None)
        if self.national is not None and book.trading and self.closes.get(book) != book.date:
            self.closes[book] = book.date
            lots = random.randint(1, size)
            for side in (BUY, SELL):
                self._send(book, ON_CLOSE, side, lots + random.randint(0, 1), None)

    def _take(self, books: list[Book], wanted: Prices) -> None:
        """A taker goes first to an order that betters the makers' price, in whichever book it stands."""
        random = self.random
        generous = [
            (book, -side)
            for book in books
            for side in (BUY, SELL)
            if (best := book.best(side)) is not None and side * best > side * wanted[side][0]
        ]
        book, side = random.choice(generous) if generous else (random.choice(books), random.choice((BUY, SELL)))
        price, shown = (book.depth(-side, 1) or [(wanted[-side][0], 2 * book.lot)])[0]
        lots = random.randint(1, max(1, min(self.behaviour.size, shown // book.lot // 2)))
        self._send(book, TAKE if self.national is None else TAKE_STOCK, side, lots, price)
        if book.trading:
            self._quote(book, wanted)  # or a thin book would be one-sided until the next step


class Liquidity:
    def __init__(self, rules: LiquidityRules) -> None:
        self.rules = rules
        self.crowds: dict[str, Crowd] = {}

    def add(self, books: Sequence[Book], national: National | None) -> None:
        symbol = books[0].symbol
        crowd = self.crowds[symbol] = Crowd(
            books, national, self.rules.symbols.get(symbol, self.rules.default), self.crowds
        )
        if crowd.behaviour.rate:
            crowd.step()
