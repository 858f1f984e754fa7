"""A strategy: its own book, whose bands, hours and fills follow from its legs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from exchange.allocation import first_in_time
from exchange.book import Description
from exchange.events import BookChanged
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Refused
from exchange.schedule import HaltKind, Phase
from exchange.ticks import TickTable
from exchange.trades import Trade
from exchange.venues.mx.book import Band, MxBook
from exchange.venues.mx.implied import Implied, imply
from exchange.venues.mx.outright import OutrightBook

if TYPE_CHECKING:
    from exchange.venues.mx.venue import Montreal


class StrategyBook(MxBook):
    signed_prices = True

    def __init__(
        self, venue: Montreal, symbol: str, ratios: dict[OutrightBook, int], implied: bool, tick: int | None, name: str
    ) -> None:
        first = next(iter(ratios))
        ticks = TickTable((), (tick or min(leg.ticks.sizes[0] for leg in ratios),))
        schedules = [leg.contract.schedule or leg.product.schedule for leg in ratios]
        shortest = min(schedules, key=lambda schedule: venue.rules.schedules[schedule][-1].at)
        super().__init__(venue, symbol, first.product, ticks, 0, shortest)
        self.ratios = ratios
        self.group = first.group
        self.multiplier = first.multiplier
        self.expiry = min((leg.expiry for leg in ratios if leg.expiry), default=None)
        self.description = Description("strategy", name, legs=tuple((leg.symbol, n) for leg, n in ratios.items()))
        self.limited = any(leg.limited for leg in ratios)
        products = [leg.product for leg in ratios]
        self.one_family = all(each.same_family(first.product) for each in products)
        if self.one_family:  # MX 6.205
            self.cross_delay = max(each.strategy_cross_delay or each.cross_delay for each in products)
            self.cross_size = first.product.strategy_cross_size
        else:
            self.cross_delay, self.cross_size = venue.rules.inter_group_cross_delay, None
        self.waits_for_legs = False
        for leg in ratios:
            leg.strategies.append(self)
        if implied:
            for book in (self, *ratios):
                book.implied_by.append(self)

    def legs(self) -> Iterator[tuple[MxBook, int]]:
        return iter(self.ratios.items())

    def compute_bands(self) -> tuple[Band, Band]:
        self.reference = sum(ratio * leg.reference for leg, ratio in self.ratios.items())
        return self._span([leg.x_band for leg in self.ratios]), self._span([leg.y_band for leg in self.ratios])

    def _span(self, bands: list[Band]) -> Band:
        ends = [
            sorted(ratio * price for price in band) for band, ratio in zip(bands, self.ratios.values(), strict=True)
        ]
        return self.ticks.ceiling(sum(low for low, _ in ends)), self.ticks.floor(sum(high for _, high in ends))

    def set_reference(self, price: int) -> None:
        raise Refused("UNSUPPORTED", f"{self.symbol} takes its reference from its legs; move theirs")

    def lift_y(self, lifted: bool) -> None:
        raise Refused("UNSUPPORTED", f"{self.symbol} takes its bands from its legs; lift theirs")

    def end_day(self) -> None:
        self.waits_for_legs = False
        super().end_day()
        self.update_bands()

    # Fills

    def leg_prices(self, price: int) -> dict[OutrightBook, int]:
        """Start each leg at its last price, and move legs within their Y bands until they add up to `price`."""
        prices = {leg: min(max(leg.mark(), leg.y_band[0]), leg.y_band[1]) for leg in self.ratios}
        units = [leg for leg, ratio in self.ratios.items() if abs(ratio) == 1]
        gap = 0
        for leg in (*units, *(leg for leg in self.ratios if leg not in units), *units):
            gap = price - sum(ratio * prices[each] for each, ratio in self.ratios.items())
            ratio = self.ratios[leg]
            wanted = prices[leg] + gap // ratio
            if leg not in units:  # overshoot to a tick; a unit leg takes up the difference
                wanted = leg.ticks.ceiling(wanted) if gap * ratio > 0 else leg.ticks.floor(wanted)
            moved = min(max(wanted, leg.y_band[0]), leg.y_band[1]) if gap else prices[leg]
            gap -= ratio * (moved - prices[leg])
            prices[leg] = moved
        prices[units[0]] += gap * self.ratios[units[0]]
        return prices

    def match(
        self, first: Order, second: Order, price: int, quantity: int, kind: str = "regular", incoming: bool = True
    ) -> Trade:
        """Causes the strategy's trade and fills, then each leg's. Legs count in volume and set no last price."""
        prices = self.leg_prices(price)
        trade = super().match(first, second, price, quantity, kind, incoming)
        package = [trade]
        for leg, ratio in self.ratios.items():
            buy, sell = (trade.buy, trade.sell) if ratio > 0 else (trade.sell, trade.buy)
            aggressor = trade.aggressor if ratio > 0 else -trade.aggressor
            part = leg.record(buy, sell, prices[leg], quantity * abs(ratio), aggressor, "leg", sets_last=False)
            leg.fill_legs(part)
            package.append(part)
        for part in package:
            part.package = tuple(package)
        return trade

    def corrections(self, trade: Trade, price: int) -> dict[Trade, int]:
        if trade.kind == "implied":
            raise Refused("UNSUPPORTED", f"trade {trade.id} is implied; adjust one of its legs, or cancel it")
        prices = super().corrections(trade, price)
        # The first leg that can take the whole difference moves, and the others keep their prices.
        for part, ratio in zip(trade.package[1:], self.ratios.values(), strict=True):
            moved = part.price + ratio * (price - trade.price)
            if abs(ratio) == 1 and moved > 0:
                return prices | {part: moved}
        raise Refused("BAD_PRICE", "that price would leave a leg at or below zero")

    def no_review_increment(self, reference: int, trade: Trade) -> int:
        own = self.product.strategy_no_review
        if own is not None and self.one_family and trade.kind != "implied":
            return own.at(next(iter(self.ratios)).mark())
        return sum(abs(ratio) * leg.product.no_review.at(leg.mark()) for leg, ratio in self.ratios.items())

    def unit_value(self, order: Order) -> int:
        return self.traded_value(1, 0)

    def traded_value(self, quantity: int, notional: int) -> int:
        """A spread's own price says nothing of its size, so it is valued at its largest leg."""
        return quantity * max(abs(ratio) * leg.reference * leg.multiplier for leg, ratio in self.ratios.items())

    # Implied orders

    def imply(self, book: MxBook, side: int) -> Implied | None:
        return imply(self, book, side)

    def on_member_changed(self) -> None:
        """Trade what an opening or a band change has left crossed, and show the new implied prices."""
        for side in (BUY, SELL):
            while (level := self.lit[side].best) and (implied := self.imply(self, -side)):
                order = first_in_time(level)
                if side * level.price < side * implied.price or self.stranded(order):
                    break
                implied.execute(order)
                self.refill(order)
                self.venue.quoting.enforce()
        self.market.events.extend(BookChanged(book) for book in (self, *self.ratios) if book.watched)

    # Hours (MX 6392)

    def try_open(self, forced: bool = False) -> None:
        self.waits_for_legs = not all(leg.trading for leg in self.ratios)
        if not self.waits_for_legs:
            super().try_open()
        elif self.phase != "pre_open":
            self.schedule.enter("pre_open")

    def run_closing_auction(self) -> None:
        if all(leg.trading or (leg.call_kind == "closing" and leg.phase != "halted") for leg in self.ratios):
            super().run_closing_auction()

    def resume(self) -> None:
        if self.inherited_halt is not None and not self.own_halt:
            raise Refused("HALTED", f"{self.symbol} resumes with its legs", "MX 6392")
        super().resume()

    def apply_halt(self, kind: HaltKind | None) -> None:
        self.waits_for_legs = False  # its own pre-open comes first
        super().apply_halt(kind)

    def on_leg_opened(self) -> None:
        if self.waits_for_legs and self.due_open and self.schedule.halt_kind is None:
            self.try_open()

    def on_leg_phase(self, phase: Phase) -> None:
        """A strategy cannot trade while a leg does not."""
        if self.trading and phase not in ("continuous", "halted", "closed"):
            self.waits_for_legs = True
            self.schedule.enter("pre_open")

    def on_leg_halted(self) -> None:
        kinds = [leg.schedule.halt_kind for leg in self.ratios]
        self.inherit_halt("full" if "full" in kinds else "no_match" if "no_match" in kinds else None)
