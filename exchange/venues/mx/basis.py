"""Basis trades on close (MX 6379): traded as a basis, priced once the underlying has closed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from exchange.book import Description
from exchange.orders import Order
from exchange.refusal import Refused
from exchange.schedule import HaltKind
from exchange.trades import Trade
from exchange.venues.mx.book import Band, MxBook
from exchange.venues.mx.outright import OutrightBook

if TYPE_CHECKING:
    from exchange.venues.mx.venue import Montreal


class BasisBook(MxBook):
    signed_prices = True

    def __init__(self, venue: Montreal, symbol: str, name: str, future: OutrightBook) -> None:
        if future.underlying is None or future.product.kind != "future":
            raise Refused("UNSUPPORTED", f"{future.symbol} is not a future with a listed underlying")
        super().__init__(venue, symbol, future.product, future.ticks, 0, venue.rules.basis_schedule)
        self.future = future
        self.underlying = future.underlying
        self.underlying.derivatives.append(self)
        self.inherited_halt = self.schedule.halt_kind = self.underlying.halt_kind
        self.description = Description("future", name, underlying=future.group, legs=((future.symbol, 1),))
        self.group, self.limited = future.group, future.limited
        self.multiplier, self.expiry = future.multiplier, future.expiry
        self.today: list[Trade] = []

    def legs(self) -> Iterator[tuple[MxBook, int]]:
        yield self.future, 1

    def compute_bands(self) -> tuple[Band, Band]:
        """As wide as the future's, around the reference basis."""
        x_low, x_high, y_low, y_high = (
            price - self.future.reference + self.reference for band in self.future.compute_bands() for price in band
        )
        ticks = self.ticks
        return (ticks.ceiling(x_low), ticks.floor(x_high)), (ticks.ceiling(y_low), ticks.floor(y_high))

    def match(
        self, first: Order, second: Order, price: int, quantity: int, kind: str = "regular", incoming: bool = True
    ) -> Trade:
        trade = super().match(first, second, price, quantity, kind, incoming)
        self.today.append(trade)
        return trade

    def corrections(self, trade: Trade, price: int) -> dict[Trade, int]:
        prices = super().corrections(trade, price)
        return prices | {final: final.price + price - trade.price for final in trade.package[1:]}

    def no_review_increment(self, reference: int, trade: Trade) -> int:
        product = self.product
        increment = product.no_review if product.no_review.table else product.strategy_no_review
        return (increment or product.no_review).at(self.future.mark())

    def unit_value(self, order: Order) -> int:
        return self.traded_value(1, 0)

    def traded_value(self, quantity: int, notional: int) -> int:
        return quantity * self.future.reference * self.multiplier

    def begin_day(self) -> None:
        if any(not trade.package for trade in self.today):  # no close came after them, so the last one stands
            self.on_underlying_close()
        self.today = []
        super().begin_day()

    def end_day(self) -> None:
        super().end_day()
        self.update_bands()

    def on_underlying_price(self) -> None:
        """Only the close matters here."""

    def on_underlying_close(self) -> None:
        """Book each trade in the future at the close plus its basis, or correct it if the close has changed."""
        for trade in self.today:
            if trade.cancelled:
                continue
            price = self.underlying.close + trade.price
            if not trade.package:
                kind, quantity = "basis_on_close", trade.quantity
                final = self.future.record(
                    trade.buy, trade.sell, price, quantity, trade.aggressor, kind, sets_last=False
                )
                final.date = trade.date  # the future may have closed already
                trade.package = final.package = (trade, final)
                self.future.fill_legs(final)
            elif trade.package[1].price != price:
                self.market.tape.reprice({trade.package[1]: price})

    def on_underlying_halt(self, kind: HaltKind | None) -> None:
        self.inherit_halt(kind)
