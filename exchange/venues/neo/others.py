"""NEO's books without calls: NEO-N, NEO-D and the crossing book."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.allocation import Allocation
from exchange.book import CrossKind
from exchange.equities import crosses
from exchange.equities.national import National
from exchange.equities.sweep import Sweep
from exchange.events import Restated
from exchange.orders import Order, Pen
from exchange.refusal import Reason, Refused
from exchange.venues.neo.book import NEO_FEATURES, NeoBook

if TYPE_CHECKING:
    from exchange.venues.neo.venue import Neo


class SideBook(NeoBook):
    size_time = True
    protected = False
    by_order_feed = False

    def __init__(self, venue: Neo, mic: str, national: National, allocation: Allocation) -> None:
        days = venue.rules.schedules
        super().__init__(
            venue,
            mic,
            national,
            allocation,
            days.listed_other if national.stock.listing == venue.MIC else days.unlisted,
        )
        self.rules = venue.rules

    def check_phase(self, order: Order) -> None:
        super().check_phase(order)
        if order.terms.kind == "market":
            raise Refused("WRONG_PHASE", f"{self.mic} takes only resting orders before it opens", "NEO 5.03")


class SpeedBumpBook(SideBook):
    """NEO-N (8.03 to 8.06)."""

    FEATURES = NEO_FEATURES | {"display", "bypass"}

    def __init__(self, venue: Neo, national: National) -> None:
        super().__init__(venue, "NEON", national, venue.lit_allocation)
        self.protected = venue.rules.speed_bump_book_protected
        maker = self.party_of(national.stock.neo_maker)
        self.maker = None if maker is None else maker.member
        self.delayed = Pen()

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        super().check_instructions(order, replaced)
        if order.terms.kind == "market" and not order.terms.immediate:
            raise Refused(
                "UNSUPPORTED", "only IOC and FOK orders take liquidity, so a market order must be one", "NEO 8.04"
            )

    def check_change(self, order: Order, wanted: Order | None) -> None:
        super().check_change(order, wanted)
        if wanted is not None and order.home is self.delayed:
            raise Refused("PENDING", "the order is in the speed bump", "NEO 8.04")

    def takes_on_entry(self, order: Order) -> bool:
        return order.terms.immediate

    def route(self, order: Order) -> None:
        if order.terms.immediate and order.party.trader.latency_sensitive:
            self.place(order, self.delayed)
            self.market.at(self.market.now + self.random.randint(*self.rules.speed_bump), self._release, order)
        else:
            self.enter(order)

    def _release(self, order: Order) -> None:
        if order.home is self.delayed:
            self.renew(order)
            if self.trading:
                self.enter(order)
            else:
                self.cancel_rest(order)

    def obstacle(self, order: Order, price: int) -> tuple[str, int, Reason] | None:
        """NEO 8.03: either kind of reprice saves a resting order that would trade."""
        found = super().obstacle(order, price)
        if found and found[2].code == "WOULD_TRADE":
            return "cancel", found[1], Reason("PASSIVE_ONLY", "a resting order never takes liquidity here", "NEO 8.03")
        return found

    def follows_quote(self) -> bool:
        return bool(self.pegs)

    def derived_depth(self, side: int) -> tuple[int, int] | None:
        """NEO 8.06: midpoint volume is shown at the NBBO."""
        level, quote = self.dark[side].best, self.national.quote(side)
        return None if level is None or quote is None or not self.trading else (quote, level.total)


class DarkBook(SideBook):
    """NEO-D (7.02 to 7.07)."""

    FEATURES = NEO_FEATURES | {"hidden", "minimum_improvement", "min_quantity", "contra"}

    def __init__(self, venue: Neo, national: National) -> None:
        super().__init__(venue, "NEOD", national, venue.dark_allocation)
        self.dealer = self.party_of(national.stock.neo_odd_lot_dealer)

    def is_dark(self, order: Order) -> bool:
        return True

    def check_odd_lot(self, order: Order) -> None:
        if self.dealer is None or order.terms.peg is not None:
            super().check_odd_lot(order)
        self.check_trading("an odd lot")

    def enter(self, order: Order) -> None:
        if self.trading:
            self.national.refresh()
            self.take(order)
        else:
            self.rest(order)

    def may_meet(self, incoming: Order, resting: Order, quantity: int) -> bool:
        """Contra elections, and the incoming order's minimum acceptable quantity for each fill."""
        role = "takers" if incoming.terms.immediate else "providers"
        elected = resting.terms.contra in (None, role) and incoming.terms.contra != "takers"
        return elected and quantity >= min(incoming.terms.min_quantity or 0, incoming.lots)

    def is_enough(self, order: Order, sweep: Sweep, odd_price: int | None) -> bool:
        return order.terms.duration != "fok" or super().is_enough(order, sweep, odd_price)

    def book_rest(self, order: Order, tick_limit: int | None, last_price: int | None) -> None:
        if order.odd:
            reason = Reason("ODD_LOT", "an odd lot that cannot fill at once is cancelled", "NEO 7.07")
            if not order.lots:
                self.kill(order, reason)
                return
            order.quantity, order.leaves, order.odd = order.quantity - order.odd, order.lots, 0
            self.market.events.append(Restated(order, None, reason))
        super().book_rest(order, tick_limit, last_price)


class CrossingBook(SideBook):
    """NEO 9.02 to 9.04."""

    FEATURES = crosses.FEATURES

    def check(self, order: Order, replaced: Order | None) -> None:
        raise Refused("UNSUPPORTED", "the crossing book takes only crosses", "NEO 9.02")

    def cross(self, buy: Order, sell: Order, kind: CrossKind) -> None:
        self.check_trading("a cross")
        if kind == "special_session":
            raise Refused("UNSUPPORTED", "NEO has no special-session cross", "NEO 9.02")
        off_market = kind in crosses.SPECIALTY_PRICE or buy.terms.bypass or self.special_settlement(buy) is not None
        crosses.check(self, buy, sell, kind, unprotected=off_market)
        self.accept(buy)
        self.accept(sell)
        crosses.print_cross(self, buy, sell, kind, sets_last=not off_market)
