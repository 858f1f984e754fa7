"""A single future or option, and the control price behind its bands."""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING

from exchange.book import Description
from exchange.schedule import HaltKind
from exchange.ticks import TickTable
from exchange.trades import Trade
from exchange.underlying import Underlying
from exchange.units import SCALE, percent_of
from exchange.venues.mx.book import Band, MxBook
from exchange.venues.mx.models import Option, option_value
from exchange.venues.mx.rules import Contract, Product

if TYPE_CHECKING:
    from exchange.venues.mx.venue import Montreal


class OutrightBook(MxBook):
    def __init__(self, venue: Montreal, contract: Contract, product: Product, expiry: date | None) -> None:
        ticks = TickTable((), (contract.tick,)) if contract.tick else TickTable.from_rows(product.ticks)
        schedule = contract.schedule or product.schedule
        super().__init__(venue, contract.symbol, product, ticks, contract.reference or 0, schedule)
        self.contract = contract
        self.expiry = expiry
        self.multiplier = contract.multiplier or product.multiplier
        self.description = Description(
            product.kind, contract.name, contract.right, contract.strike, contract.underlying
        )
        self.group = contract.underlying or contract.symbol
        self.position_limit = contract.position_limit or (product.position_limit if contract.underlying else None)
        self.limited = self.position_limit is not None
        self.modelled = contract.reference is None
        self.settled: int | None = None  # an option's last settlement, which is not its control price
        self.underlying = venue.market.underlyings.get(contract.underlying or "")
        if self.underlying is not None:
            self.underlying.derivatives.append(self)
            self.inherited_halt = self.schedule.halt_kind = self.underlying.halt_kind
        self.as_underlying = Underlying(self.reference)
        if product.kind == "future":
            venue.market.underlyings.setdefault(self.symbol, self.as_underlying)

    def model_price(self) -> int:
        """Barone-Adesi-Whaley for an American option, Black-Scholes for a European one (MX 6636.2)."""
        contract, percent = self.contract, 100 * SCALE
        assert self.underlying and self.expiry and contract.strike and contract.volatility_percent
        option = Option(
            1 if contract.right == "call" else -1,
            contract.strike / SCALE,
            (self.expiry - self.date).days / 365,
            self.venue.rules.interest_percent / percent,
            contract.dividend_percent / percent,
            contract.volatility_percent / percent,
        )
        value = option_value(option, contract.style == "american", self.underlying.price / SCALE)
        return max(self.ticks.nearest(round(value * SCALE)), self.ticks.sizes[0])

    def update_bands(self, announce: bool = False) -> None:
        if self.modelled:
            self.reference = self.model_price()
        super().update_bands(announce)

    def compute_bands(self) -> tuple[Band, Band]:
        contract, product = self.contract, self.product
        return self._band(contract.x_percent or product.x_percent), self._band(contract.y_percent or product.y_percent)

    def _band(self, percent: int) -> Band:
        """Rounded inward to a valid tick."""
        width = max(percent_of(self.reference, percent), self.product.least_band)
        return self.ticks.ceiling(max(1, self.reference - width)), self.ticks.floor(self.reference + width)

    def set_reference(self, price: int) -> None:
        """On a modelled option, the supervisor's price holds for the rest of the day."""
        self.check_sign(price)
        self.modelled = False
        super().set_reference(price)
        if self.statistics.last is None:
            self.as_underlying.move(price)

    def previous_settlement(self) -> int:
        return self.settled or self.reference

    def end_day(self) -> None:
        control = self.reference
        super().end_day()
        if self.product.kind == "option":
            self.settled, self.reference = self.reference, control
            self.modelled = self.contract.reference is None
        else:
            self.as_underlying.set_close(self.reference)
            self.as_underlying.move(self.reference)
        self.update_bands()

    def no_review_increment(self, reference: int, trade: Trade) -> int:
        return self.product.no_review.at(reference)

    def on_last_sale(self, trade: Trade) -> None:
        self.as_underlying.move(trade.price)

    def trades_amended(self) -> None:
        super().trades_amended()
        self.as_underlying.move(self.mark())

    def corrections(self, trade: Trade, price: int) -> dict[Trade, int]:
        """A strategy's price moves with its leg's."""
        prices = super().corrections(trade, price)
        if trade.package:
            whole = trade.package[0]
            ratio = next(ratio for leg, ratio in whole.book.description.legs if leg == self.symbol)
            prices = {whole: whole.price + ratio * (price - trade.price)} | prices
        return prices

    def on_phase(self) -> None:
        super().on_phase()
        for strategy in self.strategies:
            strategy.on_leg_phase(self.phase)

    def apply_halt(self, kind: HaltKind | None) -> None:
        super().apply_halt(kind)
        self.as_underlying.set_halt(kind)
        for strategy in self.strategies:
            strategy.on_leg_halted()

    def on_underlying_price(self) -> None:
        """The bands move once the command is over, never between the fills of one order."""
        if self.modelled:
            self.bands_stale = True
            self.market.unsettled[self] = None

    def on_underlying_close(self) -> None:
        """Only a basis-on-close book needs it."""

    def on_underlying_halt(self, kind: HaltKind | None) -> None:
        self.inherit_halt(kind)
