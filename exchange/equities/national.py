"""One stock across every book and the other markets: its best bid and offer, last sale, close and halts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.equities.rules import EquityRules, Stock
from exchange.equities.volatility import CircuitBreaker, Thresholds
from exchange.orders import BUY, SELL
from exchange.refusal import Refused
from exchange.schedule import HaltKind
from exchange.ticks import TickTable
from exchange.underlying import Underlying

if TYPE_CHECKING:
    from exchange.equities.book import EquityBook
    from exchange.market import Market


class National:
    def __init__(self, market: Market, stock: Stock, rules: EquityRules) -> None:
        if stock.symbol in market.underlyings:
            raise Refused("DUPLICATE_SYMBOL", f"{stock.symbol} is already listed")
        self.market = market
        self.stock = stock
        self.rules = rules
        self.ticks = TickTable.from_rows(rules.ticks)
        self.books: list[EquityBook] = []
        self.protected: list[EquityBook] = []  # those whose displayed orders count in the NBBO
        self.away: dict[int, tuple[int, int] | None] = {BUY: None, SELL: None}
        self.away_prices: dict[int, int | None] = {BUY: None, SELL: None}
        self.bid: int | None = None
        self.ask: int | None = None
        self.previous_close = stock.reference
        self.close: int | None = None
        self.thresholds = Thresholds(stock, rules.thresholds)
        self.breaker = CircuitBreaker(rules.circuit_breaker, self.ticks) if stock.circuit_breaker else None
        self.tripped = False
        self.halts = 0
        self.underlying = Underlying(stock.reference)

    @property
    def last_sale(self) -> int:
        return self.thresholds.last_sale

    def quote(self, side: int) -> int | None:
        return self.bid if side == BUY else self.ask

    @property
    def midpoint(self) -> int | None:
        """None while the market is locked, crossed or one-sided."""
        if self.bid is None or self.ask is None or self.bid >= self.ask:
            return None
        return (self.bid + self.ask) // 2

    def best(self, side: int, without: EquityBook | None = None) -> int | None:
        price = self.away_prices[side]
        for book in self.protected:
            level = book.lit[side].best
            if level is not None and book.trading and book is not without:  # noqa: SIM102
                if price is None or side * level.price > side * price:
                    price = level.price
        return price

    def refresh(self) -> None:
        bid, ask = self.best(BUY), self.best(SELL)
        if bid != self.bid or ask != self.ask:
            self.bid, self.ask = bid, ask
            for book in self.books:
                book.on_quote()

    def set_away(self, quotes: dict[int, tuple[int, int] | None]) -> None:
        """The best protected quote on other markets. Less than a board lot is not protected."""
        book = self.books[0]
        for quote in filter(None, quotes.values()):
            book.check_price(quote[0])
        self.away = quotes
        self.away_prices = {
            side: quote[0] if quote and quote[1] >= book.lot else None for side, quote in quotes.items()
        }
        self.refresh()

    def sold(self, price: int, continuous: bool) -> None:
        if continuous:
            self.thresholds.sold(self.market.now, price)
        else:  # an auction may rightly jump further than the thresholds, and trading must go on from there
            self.thresholds.amend(price)
        self.underlying.move(price)
        if self.breaker is not None and self.breaker.sold(self.market.now, price, continuous):
            self.tripped = True

    def set_reference(self, price: int) -> None:
        self.previous_close = price
        self.thresholds.restart(price)
        self.underlying.move(price)
        for book in self.books:
            book.on_reference()

    def set_close(self, price: int) -> None:
        self.close = price
        self.underlying.set_close(price)

    def begin_day(self) -> None:
        if self.close is not None:
            close, self.close = self.close, None
            self.set_reference(close)

    def halt(self, kind: HaltKind, mic: str) -> None:
        """A halt on the listing market reaches every other, and the stock's derivatives (MX 6636.1)."""
        for book in self._reached_from(mic):
            book.schedule.halt(kind)
        if mic == self.stock.listing:
            self.halts += 1
            self.underlying.set_halt(kind)

    def resume(self, mic: str) -> None:
        if mic != self.stock.listing and self.underlying.halt_kind is not None:
            raise Refused("HALTED", f"{self.stock.symbol} is halted on its listing market, {self.stock.listing}")
        books = self._reached_from(mic)
        if any(book.schedule.halt_kind is None for book in books):
            raise Refused("WRONG_PHASE", f"{self.stock.symbol} is not halted on {mic}")
        for book in books:
            book.schedule.resume()
        if mic == self.stock.listing:
            self.halts += 1
            self.underlying.set_halt(None)

    def _reached_from(self, mic: str) -> list[EquityBook]:
        return [book for book in self.books if mic in (self.stock.listing, book.venue.MIC)]

    def break_circuit(self) -> None:
        """Called once the order that tripped the breaker has finished."""
        self.tripped = False
        self.halt("no_match", self.stock.listing)
        self.market.at(self.market.now + self.rules.circuit_breaker.halt, self._end_break, self.halts)

    def _end_break(self, halts: int) -> None:
        if halts == self.halts:  # no supervisor has stepped in since
            self.resume(self.stock.listing)
