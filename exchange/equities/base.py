"""What a stock's book holds besides its displayed orders, and how it follows the national market."""

from __future__ import annotations

from datetime import date, timedelta
from typing import TYPE_CHECKING

from exchange import calendar
from exchange.allocation import Allocation
from exchange.book import Book, Description
from exchange.equities.national import National
from exchange.equities.pegs import peg_price
from exchange.events import BandsChanged
from exchange.ladder import Ladder
from exchange.orders import BUY, SELL, Order, Pen, by_priority
from exchange.participants import Party
from exchange.refusal import Refused
from exchange.rules import Step, look_up
from exchange.schedule import HaltKind
from exchange.terms import DAY_LIMIT
from exchange.trades import Trade
from exchange.triggers import OddLots
from exchange.units import SCALE, to_datetime

if TYPE_CHECKING:
    from exchange.market import Venue


class StockBook(Book):
    shows_members = True
    protected = True  # its displayed orders count in the NBBO
    displays = True
    dealer: Party | None = None  # fills odd lots

    def __init__(
        self, venue: Venue, mic: str, national: National, allocation: Allocation, day: tuple[Step, ...]
    ) -> None:
        stock, rules = national.stock, national.rules
        super().__init__(venue, mic, stock.symbol, national.ticks, allocation, stock.reference, day, rules.reopening)
        self.national = national
        self.description = Description("stock", stock.name)
        self.is_listing = mic == stock.listing
        self.lot = look_up(rules.board_lots, stock.reference) // SCALE
        self.dark = {BUY: Ladder(BUY), SELL: Ladder(SELL)}
        self.pegs = Pen()  # every live peg, wherever it waits
        self.parked = Pen()  # pegs without a price, and orders with only an odd lot left
        self.special_terms = Pen()
        self.odd_lots = OddLots()
        self.quote_moved = False

    def party_of(self, trader_id: str | None) -> Party | None:
        """A market maker or dealer, trading for its own account."""
        if trader_id is None:
            return None
        trader = self.market.participants.traders.get(trader_id)
        if trader is None:
            raise Refused("UNKNOWN_PARTICIPANT", f"there is no trader {trader_id}")
        return Party(trader.member, trader, "firm")

    @property
    def dealer_present(self) -> bool:
        """Nothing is traded in a suspended dealer's name."""
        return self.dealer is not None and not (self.dealer.member.suspended or self.dealer.trader.suspended)

    def ladders(self) -> list[Ladder]:
        return [*self.lit.values(), *self.dark.values()]

    def is_dark(self, order: Order) -> bool:
        terms = order.terms
        return not self.displays or terms.hidden or terms.peg is not None or terms.inside_spread

    def is_resting(self, order: Order) -> bool:
        return order.home is self.parked or isinstance(order.home, Ladder)

    def is_small(self, order: Order, price: int) -> bool:
        rules = self.national.rules
        return order.quantity <= rules.small_order_lots * self.lot and order.quantity * price <= rules.small_order_value

    def touch(self, order: Order) -> None:
        super().touch(order)
        if order.odd or self.odd_lots.waiting:
            if order.leaves and order.home is None and not order.lots:
                order.home = self.parked
                self.parked.add(order)
            self.odd_lots.update(order, order.odd > 0 and self.odd_part_waits(order))
        if self.pegs and not order.leaves:
            self.pegs.pop(order, None)

    def next_display(self, order: Order) -> int:
        """Whole board lots, even if the lot has grown since the order was entered."""
        size = super().next_display(order)
        return size + -size % self.lot

    def hide(self, order: Order) -> None:
        """Put the order at the back of its price among the dark orders."""
        price = order.limit
        if order.terms.peg is not None:
            self.pegs.add(order)
            price = peg_price(order, self.national)
        if price is None:
            self.place(order, self.parked)
        else:
            order.price = price
            order.lanes = self.allocation.lanes(order, True)
            self.place(order, self.dark[order.side])

    def rest(self, order: Order) -> None:
        if not order.lots:
            self.touch(order)
        elif self.is_dark(order):
            self.hide(order)
        else:
            self.show(order)

    def on_quote(self) -> None:
        """The NBBO has changed. Pegs move now, in their old order; any trading waits for `settle`."""
        for order in sorted(self.pegs, key=by_priority):
            if order.terms.peg is None or not order.lots or not self.is_resting(order):
                del self.pegs[order]
            elif peg_price(order, self.national) != (None if order.home is self.parked else order.price):
                self.lift(order)
                self.hide(order)
        self._look_again()

    def on_reinstated(self) -> None:
        """Odd lots may have waited for a suspended dealer."""
        self._look_again()

    def _look_again(self) -> None:
        if self.follows_quote():
            self.quote_moved = True
            self.market.unsettled[self] = None

    def follows_quote(self) -> bool:
        return bool(self.dark[BUY].best or self.dark[SELL].best or self.odd_lots.waiting)

    # Odd lots

    def odd_part_waits(self, order: Order) -> bool:
        """Whether the order's odd part is waiting for the NBBO to reach it."""
        return self.is_resting(order)

    def dealer_order(self, party: Party, side: int, quantity: int, price: int, name: str) -> Order:
        """An order that the venue enters for a market maker, to be filled at once."""
        order = Order(self, party, DAY_LIMIT, "", side, quantity, price)
        self.register(order)
        order.client_id = f"{name}-{order.id}"
        return order

    def odd_lot_price(self, order: Order) -> int | None:
        national = self.national
        crossed = national.bid is not None and national.ask is not None and national.bid > national.ask
        price = national.quote(-order.side)
        return price if price is not None and self.dealer_present and not crossed and order.accepts(price) else None

    def fill_odd_part(self, order: Order, price: int, rested: bool = False) -> None:
        """If the order `rested`, the dealer is the taker."""
        if order.odd and self.dealer is not None and self.dealer_present:
            dealer = self.dealer_order(self.dealer, -order.side, order.odd, price, "ODD")
            first, second = (dealer, order) if rested else (order, dealer)
            self.trade(first, second, price, order.odd, "odd_lot", sets_last=False)

    def fill_waiting_odd_lots(self, price: int | None = None) -> None:
        """At the NBBO, or at an auction's `price`."""
        for side in (BUY, SELL):
            if (quote := price or self.national.quote(-side)) is not None:
                for order in self.odd_lots.accepting(side, quote):
                    if price or self.odd_lot_price(order):
                        self.fill_odd_part(order, quote, rested=True)

    # The national market

    def halt(self, kind: HaltKind) -> None:
        self.national.halt(kind, self.venue.MIC)

    def resume(self) -> None:
        self.national.resume(self.venue.MIC)

    def set_reference(self, price: int) -> None:
        self.check_sign(price)
        self.national.set_reference(price)

    def on_reference(self) -> None:
        """The board lot follows the previous close. Orders keep their priority if it changes."""
        self.reference = self.national.previous_close
        lot = look_up(self.national.rules.board_lots, self.reference) // SCALE
        if lot != self.lot:
            self.lot = lot
            for order in sorted(self.orders.values(), key=by_priority):
                rests = self.is_resting(order)
                if rests:
                    self.lift(order)
                order.odd = order.leaves % lot
                (self.rest if rests else self.touch)(order)
        self.market.events.append(BandsChanged(self))
        self.market.unsettled[self] = None

    def on_last_sale(self, trade: Trade) -> None:
        self.national.sold(trade.price, trade.kind != "auction")

    def trades_amended(self) -> None:
        super().trades_amended()
        trades = (trade for book in self.national.books for trade in self.market.tape.of(book) if trade.sets_last)
        latest = max(trades, key=lambda trade: trade.id, default=None)
        self.national.thresholds.amend(self.national.previous_close if latest is None else latest.price)
        self.national.underlying.move(self.national.last_sale)

    def on_ticks(self, band: tuple[int, int]) -> tuple[int, int]:
        return self.ticks.ceiling(band[0]), self.ticks.floor(band[1])

    def bands(self) -> dict[str, tuple[int, int]]:
        band = self.national.thresholds.band(self.market.now)
        return {} if band is None else {"thresholds": self.on_ticks(band)}

    def begin_day(self) -> None:
        self.national.begin_day()
        super().begin_day()

    def end_day(self) -> None:
        if not self.is_listing:
            self.statistics.close = self.national.close
        super().end_day()

    def last_day(self, order: Order) -> date:
        longest = to_datetime(order.entered).date() + timedelta(self.national.rules.longest_order_days)
        return min(super().last_day(order), longest)

    # Settlement

    def special_settlement(self, order: Order, traded: date | None = None) -> date | None:
        """The order's own settlement date, unless that is the regular one."""
        asked = order.terms.settlement
        if asked is None:
            return None
        traded = traded or self.date
        day = calendar.add_trading_days(traded, int(asked)) if asked.isdigit() else date.fromisoformat(asked)
        return None if day == calendar.add_trading_days(traded, self.national.rules.settlement_days) else day

    def settlement_date(self, trade: Trade) -> date | None:
        special = self.special_settlement(trade.buy, trade.date) if trade.buy else None
        return special or calendar.add_trading_days(trade.date, self.national.rules.settlement_days)
