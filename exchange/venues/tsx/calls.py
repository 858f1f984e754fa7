"""TSX's opening (4-701, 4-702) and closing call (4-902)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from exchange.auction import CallDepth, Indication, Pairing
from exchange.equities.calls import CallBook
from exchange.equities.national import National
from exchange.events import Indicated
from exchange.orders import BUY, SELL, Order, by_priority
from exchange.refusal import Refused

if TYPE_CHECKING:
    from exchange.venues.tsx.venue import Toronto

RULE = "TSX 4-902(2)"


class TsxCalls(CallBook):
    extended_rule = "TSX 4-901(2)"
    opening_rest_rule = "TSX 4-701(7)"

    def __init__(self, venue: Toronto, national: National) -> None:
        super().__init__(venue, venue.MIC, national, venue.allocation, venue.rules.schedule)
        self.rules = venue.rules
        self.period: Literal["free", "imbalance", "freeze", "delayed"] = "free"
        self.cancels_open = False
        self.pegged_back: dict[Order, None] = {}  # limit-on-close orders entered in the freeze
        self.closing_midpoint = 0
        self.heavier_side = 0

    def end_call_order(self, order: Order, detail: str) -> None:
        self.expire(order, detail)

    # The opening

    def _is_guaranteed(self, order: Order, price: int | None) -> bool:
        better_priced = order.limit is None or (price is not None and order.side * (order.limit - price) > 0)
        return better_priced and (order.terms.must_be_filled or order.party.designation == "client")

    def pair_opening(self, call: CallDepth, price: int) -> Pairing:
        """Guaranteed orders, then a member's own orders with each other, then time (4-701(4))."""
        buys, sells = call.willing(BUY, price), call.willing(SELL, price)
        sure_buys, sure_sells = ([each for each in side if self._is_guaranteed(each, price)] for side in (buys, sells))
        pairing = Pairing()
        for ours, theirs in ((sure_buys, sure_sells), (sure_buys, sells), (sure_sells, buys), (buys, sells)):
            pairing.within_members(ours, theirs)
            pairing.in_turn(ours, theirs)
        return pairing

    def must_delay_opening(self, call: CallDepth, price: int | None) -> bool:
        if price is None:
            return any(limit is None and self._is_guaranteed(order, None) for order, (limit, _) in call.counted.items())
        if self.strays(price, self.mark(), self.rules.opening_percent, self.rules.opening_least):
            return True
        pairing = self.pair_opening(call, price)
        return any(pairing.left(order) and self._is_guaranteed(order, price) for order in call.counted)

    # Entry for the close

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        super().check_instructions(order, replaced)
        if order.terms.duration == "at_close" and order.limit is None and self.period in ("freeze", "delayed"):
            raise Refused("WRONG_PHASE", "from the freeze, only limit-on-close orders are taken", RULE)

    def check_phase(self, order: Order) -> None:
        super().check_phase(order)
        offsets = order.terms.duration == "at_close" and order.limit is not None and order.side != self.heavier_side
        if self.schedule.phase == "delayed_close" and not offsets:
            raise Refused("WRONG_PHASE", "a delayed close takes only limit-on-close orders against the imbalance", RULE)

    def check_change(self, order: Order, wanted: Order | None) -> None:
        super().check_change(order, wanted)
        if self.schedule.phase in ("delayed_close", "post_close") and not self.cancels_open:
            raise Refused("WRONG_PHASE", "orders cannot be changed between the close and the cancel period")
        on_close = order.home is self.on_close_orders or (wanted is not None and wanted.terms.duration == "at_close")
        if not on_close or self.period == "free":
            return
        if not (
            self.period == "imbalance"
            and wanted is not None
            and (wanted.quantity, wanted.terms) == (order.quantity, order.terms)
            and wanted.limit is not None
            and order.limit is not None
            and order.side * (wanted.limit - order.limit) > 0
        ):
            allowed = "only to a more aggressive limit" if self.period == "imbalance" else "no longer"
            raise Refused(
                "NO_CANCEL_PERIOD", f"an on-close order cannot be cancelled now, and may change {allowed}", RULE
            )

    def enter(self, order: Order) -> None:
        if self.period == "freeze" and order.terms.duration == "at_close":
            self.pegged_back[order] = None
        super().enter(order)

    def _midpoint(self) -> int:
        bid, ask = self.best(BUY), self.best(SELL)
        return self.mark() if bid is None or ask is None else (bid + ask) // 2

    def _is_pegged_back(self, order: Order) -> bool:
        return order in self.pegged_back and order.side * (order.price - self.closing_midpoint) > 0

    def _pegged_price(self, order: Order) -> int:
        return self.ticks.passive(self.closing_midpoint, -order.side)  # a half tick rounds in its favour

    def call_interest(self, order: Order) -> tuple[int | None, int]:
        limit, quantity = super().call_interest(order)
        if not self.closing:
            return limit, quantity
        if order.home is self.on_close_orders and self._is_pegged_back(order):
            return self._pegged_price(order), quantity
        if order.home is self.dark[order.side] and order.terms.features.isdisjoint(_NOT_IN_THE_CLOSE):
            return limit, order.lots
        return limit, quantity

    # The close

    def begin_day(self) -> None:
        self.period, self.cancels_open, self.pegged_back = "free", False, {}
        super().begin_day()

    def on_imbalance(self) -> None:
        self.period = "imbalance"
        if self.has_closing:
            self._publish_imbalance()

    def _publish_imbalance(self) -> None:
        if self.period not in ("imbalance", "freeze") or self.closed:
            return
        self._announce(self._imbalance(self._midpoint()))
        self.market.at(self.market.now + self.rules.imbalance_interval, self._publish_imbalance)

    def _imbalance(self, midpoint: int) -> Indication:
        """1-101: of the on-close orders alone, so that no dark order or reserve shows in it."""
        sizes = {BUY: 0, SELL: 0}
        for order in self.on_close_orders:
            sizes[order.side] += order.lots if order.accepts(midpoint) else 0
        return Indication(midpoint, min(sizes.values()), sizes[BUY] - sizes[SELL])

    def _announce(self, indication: Indication) -> None:
        self.indication = indication
        self.market.events.append(Indicated(self, indication))
        self.market.unsettled[self] = None

    def on_freeze(self) -> None:
        self.period = "freeze"

    def on_close(self) -> None:
        self.closing_midpoint = self._midpoint()
        price, rules, last = self.closing_price(), self.rules, self.mark()
        average = self.average_price(rules.closing_average_window) or last
        least = rules.closing_ticks * self.ticks.size_at(last)
        if price is None or not any(self.strays(price, each, rules.closing_percent, least) for each in (last, average)):
            self._finish(price)
            return
        self.period = "delayed"
        self.schedule.enter("delayed_close")
        found = self._imbalance(self.closing_midpoint)
        self.heavier_side = BUY if (found.imbalance or price - last or price - average) > 0 else SELL
        self._announce(Indication(price, found.volume, found.imbalance))
        self.market.at(self.market.now + rules.closing_delay, self._end_delay)

    def _end_delay(self) -> None:
        if self.period == "delayed" and not self.closed:
            self._finish(self.closing_price() and self.best_within(self.rules.closing_acceptance_percent))

    def _finish(self, price: int | None) -> None:
        self.close_at(price)
        self.indication = None
        self.schedule.enter("post_close")

    def pair_closing(self, call: CallDepth, price: int) -> Pairing:
        """4-902(3)(c). Within each step, limit orders go by price, then category, then time."""
        markets: dict[int, list[Order]] = {}
        limits: dict[int, list[Order]] = {}
        for side in (BUY, SELL):
            willing = call.willing(side, price)
            markets[side] = [order for order in willing if order.limit is None]
            limits[side] = sorted((each for each in willing if each.limit is not None), key=by_priority)
            limits[side].sort(key=lambda order: (call.counted[order][0] == price, self.is_dark(order)))
            # A pegged order that did not count at this price may still take what is left, up to its own limit.
            limits[side] += [
                order
                for order in self.on_close_orders
                if order.side == side
                and self._is_pegged_back(order)
                and order.accepts(price)
                and side * self._pegged_price(order) < side * price
            ]
        pairing = Pairing()
        passes = (markets[BUY], markets[SELL]), (markets[BUY], limits[SELL]), (markets[SELL], limits[BUY])
        for ours, theirs in (*passes, (limits[BUY], limits[SELL])):
            pairing.within_members(ours, theirs)
            pairing.in_turn(ours, theirs)
        return pairing

    def on_cancels(self) -> None:
        self.cancels_open = True

    def on_extended(self) -> None:
        self._end_delay()
        self.schedule.enter("extended")


_NOT_IN_THE_CLOSE = frozenset({"pegged", "min_quantity", "min_interaction"})
