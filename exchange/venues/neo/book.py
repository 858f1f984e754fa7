"""What NEO's books have in common: modifiers, the market maker's allocation and the odd-lot session."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import takewhile
from typing import TYPE_CHECKING

from exchange.allocation import Allocation, Tier, has
from exchange.book import CrossKind
from exchange.equities.book import COMMON, EquityBook
from exchange.equities.national import National
from exchange.equities.sweep import Match, Sweep
from exchange.events import Restated
from exchange.orders import Order
from exchange.refusal import Reason, Refused
from exchange.rules import Step
from exchange.terms import Remedy
from exchange.units import percent_of, to_datetime
from exchange.venues.neo.priority import ALL_SHOWN, MAKER_TIER, by_size_time

if TYPE_CHECKING:
    from exchange.venues.neo.venue import Neo

NEO_FEATURES = COMMON | {"till_close"}


def check_attributed(order: Order) -> None:
    if order.terms.anonymous and order.terms.settlement is not None:
        raise Refused("UNSUPPORTED", "a special-terms order must be attributed", "NEO 5.07")


class NeoBook(EquityBook):
    size_time = False
    would_take = Reason("PASSIVE_ONLY", "it would trade with an undisplayed order")

    def __init__(self, venue: Neo, mic: str, national: National, allocation: Allocation, day: tuple[Step, ...]) -> None:
        super().__init__(venue, mic, national, allocation, day)
        self.rules = venue.rules
        maker = self.party_of(national.stock.neo_maker)
        self.maker = None if maker is None else maker.member
        self.maker_volume = 0  # today's, traded ahead of its turn
        self.continuous_volume = 0
        self.out_of_turn: dict[Order, None] = {}  # the maker's orders that the latest sweep moved up
        self.before_hours = self.after_hours = False  # the regular hours, which are also the odd-lot session

    # Checks

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        super().check_instructions(order, replaced)
        terms = order.terms
        check_attributed(order)
        if terms.protection == "reprice" and terms.immediate:
            raise Refused("UNSUPPORTED", "protect and reprice does not go with IOC or FOK", "NEO 11.01")
        if terms.display_range and terms.display_range >= (terms.display or 0):
            raise Refused("BAD_QUANTITY", "a random refill's range must be less than the displayed size", "NEO 6.02")
        newly = replaced is None or replaced.terms.duration != terms.duration
        if terms.duration == "till_close" and newly and (self.after_hours or not self.trading):
            raise Refused(
                "WRONG_PHASE", "a good-till-close order is taken in continuous trading, before the close", "NEO 5.07"
            )
        last_day = terms.expire_date or (to_datetime(terms.expire_time).date() if terms.expire_time else self.date)
        if not self.is_listing and (terms.duration == "gtc" or last_day > self.date):
            raise Refused("UNSUPPORTED", f"orders in {self.symbol} on {self.mic} end with the day", "NEO 5.07, 6.02")

    def cross(self, buy: Order, sell: Order, kind: CrossKind) -> None:
        raise Refused("UNSUPPORTED", f"{self.mic} takes no crosses; they go to NEOC", "NEO 6.07, 9.04")

    # Priority

    def in_turn(self, sweep: Sweep, tier: Tier, queue: Iterable[Order]) -> Iterable[Order]:
        return self._maker_turn(sweep, queue) if tier.needs == MAKER_TIER.needs else self._line(sweep, tier, queue)

    def _line(self, sweep: Sweep, tier: Tier, queue: Iterable[Order]) -> Iterable[Order]:
        return by_size_time(sweep, tier, queue, self.rules.size_time) if self.size_time else queue

    def _maker_turn(self, sweep: Sweep, queue: Iterable[Order]) -> Iterator[Order]:
        """NEO 1.01: the maker goes ahead until that volume exceeds its share. A fill in its own turn is not counted."""
        if not any(match.tier == MAKER_TIER for match in sweep.matches):
            self.out_of_turn = {}
        first = next(iter(queue))
        everyone = self.lit[first.side].levels[first.price].lanes[self.allocation.tiers.index(ALL_SHOWN)]
        line = (order for order in self._line(sweep, ALL_SHOWN, everyone) if sweep.may_meet(order, ALL_SHOWN))
        yield from takewhile(lambda order: has(order, "maker"), line)
        for order in self._line(sweep, MAKER_TIER, queue):
            given = self.maker_volume + sum(match.quantity for match in sweep.matches if self._is_given(match))
            if given > percent_of(self.continuous_volume + sweep.filled, self.rules.maker_share_percent):
                return
            if sweep.may_meet(order, MAKER_TIER):
                self.out_of_turn[order] = None
                yield order

    def _is_given(self, match: Match) -> bool:
        return match.resting in self.out_of_turn and match.tier == MAKER_TIER and match.self_trade is None

    def execute_match(self, order: Order, match: Match) -> None:
        if self.trading and match.self_trade is None:
            self.continuous_volume += match.quantity
            self.maker_volume += match.quantity if self._is_given(match) else 0
        super().execute_match(order, match)

    def next_display(self, order: Order) -> int:
        """NEO 6.02(2), 8.02: after its first slice, an iceberg shows a random number of board lots within its range."""
        lots = (order.terms.display_range or 0) // self.lot if order.filled else 0
        return super().next_display(order) + (self.lot * self.random.randint(-lots, lots) if lots else 0)

    # Passive orders. One that would trade with an undisplayed order is tradeable too (NEO 5.07(3)).

    def passive_remedy(self, order: Order) -> Remedy | None:
        return order.terms.passive_only

    def _meets_undisplayed(self, order: Order) -> bool:
        return self.dark[-order.side].best is not None and bool(self.plan(order, self.trading_limit(order)).matches)

    def obstacle(self, order: Order, price: int) -> tuple[str, int, Reason] | None:
        found, remedy = super().obstacle(order, price), self.passive_remedy(order)
        if remedy == "cancel" and (found is None or found[0] == "reprice") and self._meets_undisplayed(order):
            return remedy, price, self.would_take
        if remedy == "reprice" and found is None and self._meets_undisplayed(order):
            quote = self.national.quote(-order.side)
            if quote is not None and order.accepts(quote):
                return remedy, quote, self.would_take
        return found

    def book_rest(self, order: Order, tick_limit: int | None, last_price: int | None) -> None:
        if order.terms.peg and self.passive_remedy(order) == "cancel" and self._meets_undisplayed(order):
            self.kill(order, self.would_take)
        else:
            super().book_rest(order, tick_limit, last_price)

    # The odd-lot session (NEO 1.01, 6.14, 7.07)

    def check_odd_lot(self, order: Order) -> None:
        super().check_odd_lot(order)
        if not self.dealer_present:
            raise Refused("ODD_LOT", f"the odd-lot dealer in {self.symbol} is suspended")
        if self.after_hours or (self.before_hours and order.terms.immediate):
            raise Refused("WRONG_PHASE", "odd lots trade only in regular hours", "NEO 6.14")

    def odd_lot_price(self, order: Order) -> int | None:
        return None if self.before_hours else super().odd_lot_price(order)

    def drop_odd_part(self, order: Order, reason: Reason) -> None:
        """Causes Restated."""
        order.quantity, order.leaves, order.odd = order.quantity - order.odd, order.lots, 0
        self.touch(order)
        self.market.events.append(Restated(order, None, reason))

    # The day

    def begin_day(self) -> None:
        self.maker_volume = self.continuous_volume = 0
        self.before_hours = any(step.do == "regular_open" for step in self.schedule.steps)
        self.after_hours = False
        super().begin_day()

    def on_regular_open(self) -> None:
        self.before_hours, self.quote_moved = False, True
        self.market.unsettled[self] = None

    def on_regular_close(self) -> None:
        self.after_hours = True
        for order in list(self.orders.values()):
            if order.terms.duration == "till_close":
                self.expire(order, "the order was good till the close")
            elif not order.lots:
                self.expire(order, "the odd-lot session is over")
            elif order.odd:
                self.drop_odd_part(order, Reason("ODD_LOT", "the odd part ends with the odd-lot session", "NEO 6.14"))

    def last_day(self, order: Order) -> date:
        """NEO 6.02(1), 7.05, 8.05: only NEO-L keeps orders overnight, and only in NEO's own listings."""
        return super().last_day(order) if self.is_listing else self.date


class SideBook(NeoBook):
    """A book without calls."""

    size_time = True
    protected = False
    by_order_feed = False

    def __init__(self, venue: Neo, mic: str, national: National, allocation: Allocation) -> None:
        days = venue.rules.schedules
        day = days.listed_other if national.stock.listing == venue.MIC else days.unlisted
        super().__init__(venue, mic, national, allocation, day)

    def check_phase(self, order: Order) -> None:
        super().check_phase(order)
        if order.terms.kind == "market":
            code = "HALTED" if self.phase == "halted" else "WRONG_PHASE"
            raise Refused(code, f"{self.mic} takes only resting orders until it trades", "NEO 5.03")

    def trades_amended(self) -> None:
        """The closing price may have come from a trade in this book."""
        super().trades_amended()
        if self.national.stock.listing == self.venue.MIC:
            self.venue.book(self.symbol).trades_amended()
