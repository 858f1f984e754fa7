"""NEO-N: only immediate orders take liquidity, and a latency-sensitive trader's are delayed (NEO 8.02 to 8.06)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.equities.national import National
from exchange.orders import Order, Pen
from exchange.refusal import Reason, Refused
from exchange.terms import Remedy
from exchange.venues.neo.book import NEO_FEATURES, SideBook

if TYPE_CHECKING:
    from exchange.venues.neo.venue import Neo


class SpeedBumpBook(SideBook):
    FEATURES = NEO_FEATURES | {"display", "display_range", "bypass"}
    would_take = Reason("PASSIVE_ONLY", "a resting order never takes liquidity here", "NEO 8.03")

    def __init__(self, venue: Neo, national: National) -> None:
        super().__init__(venue, "NEON", national, venue.lit_allocation)
        self.protected = venue.rules.speed_bump_book_protected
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

    def enter(self, order: Order) -> None:
        """A replace comes this way too, so a resting order cannot dodge the delay by becoming immediate."""
        if order.party.trader.latency_sensitive and order.terms.immediate:
            self.place(order, self.delayed)
            self.market.at(self.market.now + self.random.randint(*self.rules.speed_bump), self._release, order)
        else:
            super().enter(order)

    def _release(self, order: Order) -> None:
        if order.home is self.delayed:
            self.renew(order)
            if self.trading:
                super().enter(order)
            else:
                self.cancel_rest(order)

    def passive_remedy(self, order: Order) -> Remedy:
        """NEO 8.03: either kind of reprice saves a resting order that would trade."""
        return order.terms.passive_only or order.terms.protection or "cancel"

    def obstacle(self, order: Order, price: int) -> tuple[str, int, Reason] | None:
        found = super().obstacle(order, price)
        return ("cancel", found[1], self.would_take) if found and found[2].code == "WOULD_TRADE" else found

    def follows_quote(self) -> bool:
        return bool(self.pegs)

    def derived_depth(self, side: int) -> tuple[int, int] | None:
        """NEO 8.06: midpoint volume is shown at the NBBO, unless that would lock or cross this book's display."""
        level, quote, opposite = self.dark[side].best, self.national.quote(side), self.best(-side)
        if level is None or quote is None or not self.trading:
            return None
        return None if opposite is not None and side * quote >= side * opposite else (quote, level.total)
