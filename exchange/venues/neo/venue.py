"""NEO as a whole."""

from exchange.equities.national import National
from exchange.market import Market, Venue, citations
from exchange.venues.neo.book import NeoBook
from exchange.venues.neo.crossing import CrossingBook
from exchange.venues.neo.dark import DarkBook
from exchange.venues.neo.lit import LitBook
from exchange.venues.neo.priority import dark_allocation, lit_allocation
from exchange.venues.neo.rules import NeoRules
from exchange.venues.neo.speed_bump import SpeedBumpBook


class Neo(Venue):
    MIC = "NEOE"
    NAME = "NEO"
    CROSS_MIC = "NEOC"
    CITATIONS = citations({
        "NEO 4.01": "TRADER_MISSING TRADER_UNKNOWN DESIGNATION_MISSING DESIGNATION_CONFLICT",
        "NEO 4.02": "SUSPENDED",
        "NEO 4.03": "NOT_PERMITTED LIMIT_QUANTITY LIMIT_VALUE LIMIT_CREDIT",
        "NEO 5.02": "WRONG_PHASE",
        "NEO 5.03": "HALTED",
        "NEO 5.04": "PRICE_THRESHOLD",
        "NEO 5.05": "THROTTLED",
        "NEO 5.07": "UNSUPPORTED BAD_QUANTITY BAD_EXPIRY EXPIRED NOT_FILLED REPRICED PASSIVE_ONLY WOULD_TRADE "
        "SELF_TRADE DISCONNECTED",
        "NEO 6.14": "ODD_LOT",
        "NEO 9.04": "CROSS_PRICE",
        "NEO 11.01": "ORDER_PROTECTION",
        "UMIR 6.1": "BAD_TICK BAD_PRICE",
    })  # fmt: skip

    def __init__(self, market: Market, rules: NeoRules) -> None:
        super().__init__(market)
        self.rules = rules
        self.lit_allocation, self.dark_allocation = lit_allocation(), dark_allocation()
        self.books |= {"NEON": {}, "NEOD": {}, "NEOC": {}}

    def books_for(self, national: National) -> list[NeoBook]:
        crossing = CrossingBook(self, "NEOC", national, self.dark_allocation)
        return [LitBook(self, national), SpeedBumpBook(self, national), DarkBook(self, national), crossing]
