"""NEO-L: the lit book, with calls for NEO's own listings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.allocation import has
from exchange.auction import CallDepth, Indication, Pairing
from exchange.equities.calls import CallBook
from exchange.equities.national import National
from exchange.equities.sweep import Match
from exchange.orders import BUY, SELL, Order, by_priority
from exchange.refusal import Reason
from exchange.units import divide
from exchange.venues.neo.book import NEO_FEATURES, NeoBook
from exchange.venues.neo.midpoints import Midpoints

if TYPE_CHECKING:
    from exchange.venues.neo.venue import Neo


class LitBook(NeoBook, CallBook):
    FEATURES = NEO_FEATURES | {
        "gtc", "at_open", "at_close", "display", "display_range", "hidden", "imbalance_only", "bypass", "settlement",
    }  # fmt: skip
    extended_rule, opening_rest_rule = "NEO 6.13", "NEO 6.05"

    def __init__(self, venue: Neo, national: National) -> None:
        days, stock = venue.rules.schedules, national.stock
        day = days.listed_lit if stock.listing == venue.MIC else days.unlisted
        super().__init__(venue, venue.MIC, national, venue.lit_allocation, day)
        self.dealer = self.party_of(stock.neo_odd_lot_dealer or stock.neo_maker)
        self.publishes_close = False  # the closing call's price and imbalance are due
        self.retries = 0
        self.midpoints = Midpoints(venue.rules.weighted_close_window)
        self.closing_midpoint: int | None = None
        self.trades_before_close = 0  # the tape's last ID when continuous trading ended

    # A mixed lot's odd part fills with its last board lot, at that price (NEO 6.15(4), 6.16(4)).

    def fill_odd_part(self, order: Order, price: int, rested: bool = False) -> None:
        if not order.lots and not self.before_hours:
            super().fill_odd_part(order, price, rested)

    def odd_part_fills_alone(self, order: Order) -> bool:
        return not order.lots

    def odd_part_waits(self, order: Order) -> bool:
        return not order.lots and super().odd_part_waits(order)

    def execute_match(self, order: Order, match: Match) -> None:
        super().execute_match(order, match)
        for each in (order, match.resting):
            if each is not None and each.odd:
                self.fill_odd_part(each, match.price, rested=each is not order)

    def uncross(self, pairing: Pairing, price: int) -> None:
        super().uncross(pairing, price)
        for buy, sell, _ in pairing.pairs:
            self.fill_odd_part(buy, price, rested=True)
            self.fill_odd_part(sell, price, rested=True)

    # Calls

    def end_call_order(self, order: Order, detail: str) -> None:
        self.kill(order, Reason("NOT_FILLED", detail, "NEO 6.02"))

    def auction_price(self) -> Indication | None:
        """NEO 6.04(4): market orders alone set no price."""
        return super().auction_price() if (self.call or self.gather_call()).prices else None

    def must_delay_opening(self, call: CallDepth, price: int | None) -> bool:
        """NEO 6.06(1); after a halt, 5.04(6)."""
        reference = self.national.last_sale if self.opened else self.reference
        return price is not None and self.strays(price, reference, self.rules.opening_percent)

    def on_open(self) -> None:
        self.opened |= not self.has_opening and self.schedule.halt_kind is not None  # a halt ends in a call (5.03(3))
        super().on_open()

    def start_trading(self) -> None:
        """NEO 6.03(4), 6.15(3): if the call had no trade, market orders are booked at the previous close."""
        for order in self.on_call if self.has_opening else ():
            if order.limit is None:
                reason = Reason(
                    "REPRICED", "the call had no trade, so the order is booked at the last price", "NEO 6.03"
                )
                self.restate(order, self.ticks.passive(self.mark(), order.side), reason)
        super().start_trading()

    def pair_opening(self, call: CallDepth, price: int) -> Pairing:
        """NEO 6.05(2), 6.11(2): market, better-priced, at-price, imbalance-only; in each, member, NEO Trader, time."""
        waiting = self.on_close_orders if self.closing else self.on_call
        classes: dict[int, list[list[Order]]] = {}
        for side in (BUY, SELL):
            willing = sorted(call.willing(side, price), key=by_priority)
            classes[side] = [
                [order for order in willing if order.limit is None],
                [order for order in willing if order.limit not in (None, price)],
                [order for order in willing if order.limit == price],
            ]
        sizes = {side: sum(order.lots for group in groups for order in group) for side, groups in classes.items()}
        light = BUY if sizes[BUY] <= sizes[SELL] else SELL
        offsetting = [
            each for each in waiting if each.terms.imbalance_only and each.side == light and each.accepts(price)
        ]
        pairing = Pairing()
        for ours in (*classes[light], offsetting):
            for theirs in classes[-light]:
                naturals = [order for order in theirs if has(order, "natural")]
                if self.closing:  # only 6.11(2) puts the member's own NEO Traders first
                    pairing.within_members(ours, naturals)
                pairing.within_members(ours, theirs)
                pairing.in_turn(ours, naturals)
                pairing.in_turn(ours, theirs)
        return pairing

    pair_closing = pair_opening

    def on_imbalance(self) -> None:
        """NEO 6.09: from now, each change in the closing price or imbalance is published."""
        self.publishes_close = self.has_closing
        self.on_phase()
        self.market.unsettled[self] = None

    def on_phase(self) -> None:
        self.closing = self.publishes_close and self.phase in ("continuous", "delayed_close")
        self.call = None  # the opening and closing calls count different orders
        super().on_phase()
        if self.closing:
            self.call = self.gather_call()

    def on_close(self) -> None:
        self.retries, self.publishes_close = 0, self.has_closing
        self.closing_midpoint = self.midpoints.average(self.market.now)
        self.trades_before_close = self.market.tape.last_id
        self._try_close()

    def _try_close(self) -> None:
        if self.closed:
            return
        price, rules = self.closing_price(), self.rules
        if price is not None and self.strays(price, self.mark(), rules.closing_percent):
            if self.retries < rules.closing_retries:  # NEO 6.12
                self.retries += 1
                self.schedule.enter("delayed_close")
                self.call = self.gather_call()
                self.market.at(self.market.now + rules.closing_retry, self._try_close)
                return
            price = self.best_within(rules.closing_limit_percent)
        self.close_at(price)
        self.publishes_close = False
        self.on_regular_close()
        self.schedule.enter("extended")

    def begin_day(self) -> None:
        self.publishes_close, self.closing_midpoint = False, None
        super().begin_day()

    # The closing price, when the call has no trade (NEO 1.01)

    def on_quote(self) -> None:
        super().on_quote()
        if self.national.stock.weighted_close:
            self.midpoints.note(self.market.now, self.national.midpoint)

    def close_without_call(self) -> int:
        sold = any(book.statistics.last is not None for book in self.national.books)
        return self._weighted(self.national.last_sale if sold else None)

    def close_after_amendment(self) -> int:
        sales = [trade for book in self.national.books for trade in self.market.tape.of(book) if trade.sets_last]
        in_call = [trade for trade in sales if trade.book is self and trade.id > self.trades_before_close]
        if in_call:
            return in_call[-1].price
        before = [trade for trade in sales if trade.id <= self.trades_before_close]
        return self._weighted(max(before, key=lambda trade: trade.id).price if before else None)

    def _weighted(self, last_sale: int | None) -> int:
        midpoint = self.closing_midpoint
        if midpoint is None:
            return last_sale or self.national.previous_close
        weight = self.rules.midpoint_weight_percent
        return self.ticks.nearest(divide(weight * midpoint + (100 - weight) * (last_sale or midpoint), 100))
