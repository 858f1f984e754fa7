"""Implied orders (MX 6369(2)(g)): the best orders in all but one of a spread's books make a price in the last."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from exchange.allocation import first_in_time
from exchange.ladder import Level
from exchange.orders import BUY, Order

if TYPE_CHECKING:
    from exchange.venues.mx.book import MxBook
    from exchange.venues.mx.strategy import StrategyBook


@dataclass(slots=True)
class Implied:
    strategy: StrategyBook
    book: MxBook
    price: int
    quantity: int
    sources: dict[MxBook, Level]

    def execute(self, incoming: Order) -> None:
        """Trade `incoming` with the first order of each source. Every leg trades, or none has."""
        strategy = self.strategy
        resting = {book: first_in_time(level) for book, level in self.sources.items()}
        quantity = min(incoming.shown or incoming.leaves, *(order.shown for order in resting.values()))
        orders = resting | {self.book: incoming}
        prices = {book: level.price for book, level in self.sources.items()} | {self.book: self.price}

        spread = orders[strategy]
        buy, sell = (spread, None) if spread.side == BUY else (None, spread)
        aggressor = spread.side if spread is incoming else -spread.side
        package = [strategy.record(buy, sell, prices[strategy], quantity, aggressor, "implied")]
        strategy.fill(spread, package[0])
        for leg in strategy.ratios:
            outright = orders[leg]
            buy, sell = (outright, spread) if outright.side == BUY else (spread, outright)
            aggressor = outright.side if outright is incoming else -outright.side if spread is incoming else 0
            trade = leg.record(buy, sell, prices[leg], quantity, aggressor, "implied")
            leg.fill(outright, trade)
            leg.fill_legs(trade)
            package.append(trade)
        for trade in package:
            trade.package = tuple(package)
        for book, order in resting.items():
            book.refill(order)


def imply(strategy: StrategyBook, book: MxBook, side: int) -> Implied | None:
    """The order on `side` of `book` that the other books of `strategy` imply. Ratios are all +1 or -1."""
    signs: dict[MxBook, int] = {strategy: -1, **dict(strategy.legs())}  # signed prices add up to zero
    sources, total = {}, 0
    for other, sign in signs.items():
        if not other.trading:
            return None
        if other is not book:
            level = other.lit[-side * sign * signs[book]].best
            if level is None or not other.in_y(level.price):
                return None
            sources[other] = level
            total += sign * level.price
    price = -total * signs[book]
    if not book.ticks.allows(price) or not book.in_y(price):
        return None
    return Implied(strategy, book, price, min(level.shown for level in sources.values()), sources)
