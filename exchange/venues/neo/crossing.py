"""The crossing book: it prints intentional crosses and holds no orders (NEO 9.02 to 9.04)."""

from exchange.book import CrossKind
from exchange.equities import crosses
from exchange.orders import Order
from exchange.refusal import Refused
from exchange.venues.neo.book import SideBook, check_attributed


class CrossingBook(SideBook):
    FEATURES = crosses.FEATURES

    def check(self, order: Order, replaced: Order | None) -> None:
        raise Refused("UNSUPPORTED", "the crossing book takes only crosses", "NEO 9.02")

    def cross(self, buy: Order, sell: Order, kind: CrossKind) -> None:
        self.check_trading("a cross")
        if kind == "special_session":
            raise Refused("UNSUPPORTED", "NEO has no special-session cross", "NEO 9.02")
        check_attributed(buy)
        check_attributed(sell)
        off_market = kind in crosses.SPECIALTY_PRICE or buy.terms.bypass or self.special_settlement(buy) is not None
        crosses.check(self, buy, sell, kind, unprotected=off_market)
        self.accept(buy)
        self.accept(sell)
        crosses.print_cross(self, buy, sell, kind, sets_last=not off_market)
