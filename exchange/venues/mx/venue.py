"""The Bourse as a whole: listing, user-defined strategies and trade review."""

from collections.abc import Mapping
from itertools import count
from math import gcd

from exchange import calendar
from exchange.allocation import time_priority
from exchange.market import Market, Venue, citations
from exchange.refusal import Refused
from exchange.trades import Trade
from exchange.units import MINUTE, to_datetime
from exchange.venues.mx.basis import BasisBook
from exchange.venues.mx.book import MxBook
from exchange.venues.mx.conduct import ClientPriority
from exchange.venues.mx.outright import OutrightBook
from exchange.venues.mx.positions import Positions
from exchange.venues.mx.quotes import Quoting
from exchange.venues.mx.rules import Contract, MxRules
from exchange.venues.mx.strategy import StrategyBook


class Montreal(Venue):
    MIC = "XMOD"
    NAME = "Bourse de Montréal"
    CITATIONS = citations({
        "MX 6.205": "CROSS_SIZE CROSS_PRICE",
        "MX 6.308": "BAD_TICK BAD_PRICE",
        "MX 6007": "HALTED",
        "MX 6024": "SUSPENDED",
        "MX 6366": "NOT_PERMITTED TRADER_MISSING TRADER_UNKNOWN THROTTLED LIMIT_QUANTITY LIMIT_VALUE LIMIT_CREDIT",
        "MX 6368": "WRONG_PHASE NO_CANCEL_PERIOD",
        "MX 6369": "UNSUPPORTED BAD_QUANTITY BAD_EXPIRY EXPIRED NOT_FILLED NO_OPPOSITE_SIDE DISCONNECTED",
        "MX 6376": "DESIGNATION_MISSING DESIGNATION_CONFLICT",
        "MX 6376A": "CLOSING_ONLY",
        "MX 6380d": "BLOCK_SIZE",
        "MX 6651": "LIMIT_POSITION",
    })  # fmt: skip

    def __init__(self, market: Market, rules: MxRules) -> None:
        super().__init__(market)
        self.rules = rules
        self.allocation = time_priority()  # MX 6374
        self.positions = Positions(market)
        self.quoting = Quoting(rules.quote_limits)
        self.client_priority = ClientPriority()
        self.by_legs: dict[frozenset[tuple[str, int]], StrategyBook] = {}
        self.user_strategies = 0

    def mx_book(self, symbol: str) -> MxBook:
        book = self.book(symbol)
        assert isinstance(book, MxBook)
        return book

    def outright(self, symbol: str) -> OutrightBook:
        book = self.book(symbol)
        if not isinstance(book, OutrightBook):
            raise Refused("UNSUPPORTED", f"{symbol} is not a single future or option")
        return book

    def list_contract(self, contract: Contract) -> MxBook:
        self.check_unlisted(contract.symbol)
        if contract.legs is not None:
            return self._list_strategy(contract.symbol, contract.legs, contract.implied, contract.tick, contract.name)
        if contract.basis_for is not None:
            return self._open(BasisBook(self, contract.symbol, contract.name, self.outright(contract.basis_for)))
        product = self.rules.products.get(contract.product or "")
        if product is None:
            raise Refused(
                "UNSUPPORTED", f"unknown product {contract.product!r}; choose from {', '.join(self.rules.products)}"
            )
        if (product.kind == "option") != (contract.right is not None):
            raise Refused("UNSUPPORTED", "right and strike go with an option product, and with no other")
        if contract.schedule is not None and contract.schedule not in self.rules.schedules:
            raise Refused("UNSUPPORTED", f"there is no schedule {contract.schedule!r}")
        if contract.underlying is not None and contract.underlying not in self.market.underlyings:
            raise Refused("UNKNOWN_SYMBOL", f"the underlying {contract.underlying} is not a stock or an earlier future")
        expiry = contract.expiry
        if contract.expires_in_months:
            expiry = calendar.third_friday(to_datetime(self.market.now).date(), contract.expires_in_months)
        return self._open(OutrightBook(self, contract, product, expiry))

    def _open(self, book: MxBook) -> MxBook:
        self.add(book)
        book.update_bands()
        return book

    def _list_strategy(
        self, symbol: str, legs: Mapping[str, int], implied: bool, tick: int | None = None, name: str = ""
    ) -> StrategyBook:
        ratios = {self.outright(leg): ratio for leg, ratio in legs.items()}
        sizes, rules = [abs(ratio) for ratio in legs.values()], self.rules
        if not 2 <= len(legs) <= rules.max_legs:
            raise Refused("UNSUPPORTED", f"a strategy has 2 to {rules.max_legs} different legs")
        if min(sizes) != 1 or max(sizes) > rules.max_ratio:
            hint = "; divide them by their common factor" if gcd(*sizes) > 1 else ""
            raise Refused("UNSUPPORTED", f"leg ratios run from 1 to {rules.max_ratio}, and one must be 1{hint}")
        if implied and sizes != [1, 1]:
            raise Refused("UNSUPPORTED", "only a strategy of two legs, one for one, has implied orders")
        book = StrategyBook(self, symbol, ratios, implied, tick, name)
        self._open(book)
        book.on_leg_halted()
        self.by_legs.setdefault(frozenset(legs.items()), book)
        return book

    def define_strategy(self, legs: Mapping[str, int], symbol: str | None = None) -> StrategyBook:
        """The strategy with these legs, listed now if it is new."""
        if existing := self.by_legs.get(frozenset(legs.items())):
            return existing
        if self.user_strategies >= self.rules.max_user_strategies:
            raise Refused("LIMIT_STRATEGIES", f"{self.user_strategies} strategies are already defined")
        for leg in map(self.outright, legs):
            if leg.expiry is not None and leg.date > leg.expiry:
                raise Refused("WRONG_PHASE", f"{leg.symbol} expired on {leg.expiry}")
        names = (f"UDS{number}" for number in count(self.user_strategies + 1))
        symbol = symbol or next(name for name in names if name not in self.books[self.MIC])
        self.check_unlisted(symbol)
        book = self._list_strategy(symbol, legs, implied=len(legs) == 2 and set(legs.values()) <= {1, -1})
        self.user_strategies += 1
        return book

    def review(self, trade: Trade, reference: int) -> tuple[int, int]:
        """MX 6381: a trade outside the no-review range is moved to its edge. Returns the range."""
        book = trade.book
        assert isinstance(book, MxBook)
        book.check_sign(reference, "reference price")
        if self.market.now - trade.time > self.rules.review_window:
            minutes = self.rules.review_window // MINUTE
            raise Refused("TOO_LATE", f"a review must be asked for within {minutes} minutes", "MX 6381")
        increment = book.no_review_increment(reference, trade)
        low, high = book.ticks.ceiling(reference - increment), book.ticks.floor(reference + increment)
        if not low <= trade.price <= high:
            self.market.tape.correct(trade, min(max(trade.price, low), high))
        return low, high
