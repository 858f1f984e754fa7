"""NEO-L: the lit book, with calls for NEO's own listings."""

from __future__ import annotations

from collections import deque
from typing import TYPE_CHECKING

from exchange.allocation import has
from exchange.auction import CallDepth, Indication, Pairing
from exchange.equities.calls import CallBook
from exchange.equities.national import National
from exchange.equities.sweep import Match
from exchange.orders import BUY, SELL, Order, by_priority
from exchange.refusal import Reason, Refused
from exchange.units import divide
from exchange.venues.neo.book import NEO_FEATURES, NeoBook

if TYPE_CHECKING:
    from exchange.venues.neo.venue import Neo


class LitBook(NeoBook, CallBook):
    FEATURES = NEO_FEATURES | {
        "gtc", "at_open", "at_close", "display", "display_range", "hidden", "imbalance_only", "bypass", "settlement",
    }  # fmt: skip
    extended_rule = "NEO 6.13"

    def __init__(self, venue: Neo, national: National) -> None:
        days, stock = venue.rules.schedules, national.stock
        day = days.listed_lit if stock.listing == venue.MIC else days.unlisted
        super().__init__(venue, venue.MIC, national, venue.lit_allocation, day)
        self.rules = venue.rules
        self.dealer = self.party_of(stock.neo_odd_lot_dealer)
        maker = self.party_of(stock.neo_maker)
        self.maker = None if maker is None else maker.member
        self.midpoints: deque[tuple[int, int | None]] = deque()  # when each took effect
        self.retries = 0
        self.weighted_close: int | None = None

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        super().check_instructions(order, replaced)
        terms = order.terms
        if terms.settlement is not None and terms.anonymous:
            raise Refused("UNSUPPORTED", "a special-terms order must be attributed", "NEO 5.07")
        if terms.display_range and terms.display_range >= (terms.display or 0):
            raise Refused(
                "BAD_QUANTITY", "the range of a random refill must be less than the displayed size", "NEO 6.02"
            )

    def next_display(self, order: Order) -> int:
        """NEO 6.02: after its first slice, an iceberg shows a random number of board lots within its range."""
        lots = (order.terms.display_range or 0) // self.lot if order.filled else 0
        return super().next_display(order) + (self.lot * self.random.randint(-lots, lots) if lots else 0)

    # A mixed lot's odd part fills with its last board lot, at that price (NEO 6.17).

    def odd_part_fills_alone(self, order: Order) -> bool:
        return not order.lots

    def odd_part_waits(self, order: Order) -> bool:
        return not order.lots and super().odd_part_waits(order)

    def execute_match(self, order: Order, match: Match) -> None:
        super().execute_match(order, match)
        for each in (order, match.resting):
            if each is not None and not each.lots:
                self.fill_odd_part(each, match.price)

    def uncross(self, pairing: Pairing, price: int) -> None:
        super().uncross(pairing, price)
        for order in pairing.taken:
            if not order.lots:
                self.fill_odd_part(order, price)

    # Calls

    def end_call_order(self, order: Order, detail: str) -> None:
        self.kill(order, Reason("NOT_FILLED", detail, "NEO 6.02"))

    def auction_price(self) -> Indication | None:
        """NEO 6.04(4): market orders alone set no price."""
        return super().auction_price() if (self.call or self.gather_call()).prices else None

    def must_delay_opening(self, call: CallDepth, price: int | None) -> bool:
        return price is not None and self.strays(price, self.mark(), self.rules.opening_percent)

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
                pairing.within_members(ours, naturals)
                pairing.within_members(ours, theirs)
                pairing.in_turn(ours, naturals)
                pairing.in_turn(ours, theirs)
        return pairing

    pair_closing = pair_opening

    def on_imbalance(self) -> None:
        """NEO 6.09: from now, each change in the closing price or imbalance is published."""
        if self.has_closing:
            self.closing = self.trading
            self.on_phase()
            self.market.unsettled[self] = None

    def on_phase(self) -> None:
        self.closing &= self.phase in ("continuous", "delayed_close")
        super().on_phase()
        if self.closing:
            self.call = self.gather_call()

    def on_close(self) -> None:
        self.retries = 0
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
            price = self.held_within(price, rules.closing_limit_percent)
        self.close_at(price)
        self.on_regular_close()
        self.schedule.enter("extended")

    # The weighted closing price (NEO 1.01)

    def on_quote(self) -> None:
        super().on_quote()
        if self.national.stock.weighted_close:
            now, midpoints = self.market.now, self.midpoints
            if midpoints and midpoints[-1][0] == now:
                midpoints.pop()
            midpoints.append((now, self.national.midpoint))
            while len(midpoints) > 1 and midpoints[1][0] <= now - self.rules.weighted_close_window:
                midpoints.popleft()

    def begin_day(self) -> None:
        self.weighted_close = None
        super().begin_day()

    def close_without_call(self) -> int:
        end = self.market.now
        start, total, span = end - self.rules.weighted_close_window, 0, 0
        for since, midpoint in reversed(self.midpoints):
            lasted, end = max(0, end - max(since, start)), since
            if midpoint is not None:
                total, span = total + midpoint * lasted, span + lasted
        if not span:
            return self.mark()
        weight = self.rules.midpoint_weight_percent if self.statistics.last is not None else 100
        self.weighted_close = self.ticks.nearest(
            divide(weight * total + (100 - weight) * self.mark() * span, 100 * span)
        )
        return self.weighted_close

    def close_after_amendment(self) -> int:
        return self.weighted_close or self.mark()
