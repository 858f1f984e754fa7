"""NEO-D: nothing is displayed, and trades are at or inside the NBBO (NEO 7.02 to 7.07)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.equities.national import National
from exchange.equities.sweep import Sweep
from exchange.orders import Order
from exchange.refusal import Reason, Refused
from exchange.venues.neo.book import NEO_FEATURES, SideBook

if TYPE_CHECKING:
    from exchange.venues.neo.venue import Neo


class DarkBook(SideBook):
    displays = False
    FEATURES = NEO_FEATURES | {"hidden", "minimum_improvement", "min_quantity", "contra"}

    def __init__(self, venue: Neo, national: National) -> None:
        super().__init__(venue, "NEOD", national, venue.dark_allocation)
        self.dealer = self.party_of(national.stock.neo_odd_lot_dealer or national.stock.neo_maker)

    def check_odd_lot(self, order: Order) -> None:
        super().check_odd_lot(order)
        self.check_trading("an odd lot")
        if self.before_hours:
            raise Refused("WRONG_PHASE", "odd lots trade only in regular hours", "NEO 7.07")

    def keeps_priority(self, order: Order, wanted: Order) -> bool:
        """An odd part cannot rest here, so a replace that adds one is entered afresh."""
        return not wanted.odd and super().keeps_priority(order, wanted)

    def enter(self, order: Order) -> None:
        if self.trading:
            self.national.refresh()
            self.take(order)
        else:
            self.rest(order)

    def may_meet(self, incoming: Order, resting: Order, quantity: int) -> bool:
        """NEO 7.02: contra elections, and the incoming order's minimum acceptable quantity for each fill."""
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
            self.drop_odd_part(order, reason)
        super().book_rest(order, tick_limit, last_price)
