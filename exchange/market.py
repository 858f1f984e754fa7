"""All venues on one clock and one sequence of events."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from heapq import heapify, heappop, heappush
from typing import Any, ClassVar, TypeVarTuple

from exchange.book import Book
from exchange.events import Event, Listed
from exchange.orders import Order
from exchange.participants import Participants
from exchange.refusal import Reason, Refused
from exchange.trades import Tape
from exchange.underlying import Underlying

Arguments = TypeVarTuple("Arguments")
LEAST_PRUNED = 1000


def citations(codes_by_rule: dict[str, str]) -> dict[str, str]:
    return {code: rule for rule, codes in codes_by_rule.items() for code in codes.split()}


class Venue:
    """One marketplace: its books, and the rule it cites for each kind of refusal."""

    MIC: ClassVar[str]
    NAME: ClassVar[str]
    CITATIONS: ClassVar[dict[str, str]]
    CROSS_MIC: ClassVar[str | None] = None  # where crosses go, if not to the main book

    def __init__(self, market: Market) -> None:
        self.market = market
        self.books: dict[str, dict[str, Book]] = {self.MIC: {}}  # by the book's own MIC, then by symbol
        market.venues[self.MIC] = self

    def cite(self, reason: Reason) -> Reason:
        return reason if reason.rule else replace(reason, rule=self.CITATIONS.get(reason.code, ""))

    def add(self, book: Book) -> None:
        """Causes Listed."""
        self.books.setdefault(book.mic, {})[book.symbol] = book
        self.market.books[book.mic, book.symbol] = book
        self.market.events.append(Listed(book))
        book.schedule.start()

    def check_unlisted(self, symbol: str) -> None:
        if symbol in self.books[self.MIC]:
            raise Refused("DUPLICATE_SYMBOL", f"{symbol} is already listed on {self.MIC}")

    def book(self, symbol: str, mic: str | None = None) -> Book:
        books = self.books.get(mic or self.MIC)
        if books is None:
            raise Refused("UNSUPPORTED", f"{self.MIC} has no book {mic}; it has {', '.join(self.books)}")
        if symbol not in books:
            raise Refused("UNKNOWN_SYMBOL", f"{symbol} is not listed on {mic or self.MIC}")
        return books[symbol]


class Market:
    """A command is a call on a book, a venue or the market. `collect` then finishes it and returns its events."""

    def __init__(self, now: int, seed: int) -> None:
        self.now = now
        self.seed = seed
        self.participants = Participants()
        self.venues: dict[str, Venue] = {}
        self.books: dict[tuple[str, str], Book] = {}
        self.underlyings: dict[str, Underlying] = {}
        self.tape = Tape()
        self.events: list[Event] = []
        self.unsettled: dict[Book, None] = {}
        self.timers: list[tuple[int, int, Callable[..., None], tuple[Any, ...]]] = []
        self.last_timer = 0
        self.prune_timers_at = LEAST_PRUNED
        self.last_priority = 0  # an order's first priority number is also its ID

    def book(self, mic: str, symbol: str) -> Book:
        if (mic, symbol) not in self.books:
            raise Refused("UNKNOWN_SYMBOL", f"{symbol} is not listed on {mic}")
        return self.books[mic, symbol]

    def settle(self) -> None:
        unsettled = self.unsettled
        while unsettled:
            book = next(iter(unsettled))
            del unsettled[book]
            book.settle()

    def collect(self) -> list[Event]:
        unsettled = self.unsettled
        if len(unsettled) == 1:  # nearly always, and quicker than looking for the first
            unsettled.popitem()[0].settle()
        if unsettled:
            self.settle()
        events, self.events = self.events, []
        return events

    def at(self, when: int, action: Callable[[*Arguments], None], *arguments: *Arguments) -> None:
        """Set a timer. `action` must be a bound method, so that the timer can be stored."""
        self.last_timer += 1
        heappush(self.timers, (when, self.last_timer, action, arguments))

    def while_live(self, when: int, action: Callable[[Order], None], order: Order) -> None:
        """A timer that lapses with its order. Lapsed ones are cleared out, or a far date would keep them all."""
        self.at(when, self._if_live, action, order)
        if len(self.timers) > self.prune_timers_at:
            self.timers[:] = [each for each in self.timers if each[2] != self._if_live or each[3][1].state == "live"]
            heapify(self.timers)
            self.prune_timers_at = 2 * len(self.timers) + LEAST_PRUNED

    def _if_live(self, action: Callable[[Order], None], order: Order) -> None:
        if order.state == "live":
            action(order)

    def advance(self, to: int) -> Iterator[list[Event]]:
        """Fire every timer up to `to`, in order, yielding each one's events while `now` is its time."""
        timers = self.timers
        while timers and timers[0][0] <= to:
            when, _, action, arguments = heappop(timers)
            self.now = max(self.now, when)
            action(*arguments)
            yield self.collect()
        self.now = max(self.now, to)

    def repair(self, order: Order | None, reason: Reason) -> None:
        """After a command has failed half way: rebuild the books it touched, and cancel the order in hand."""
        for book in dict.fromkeys([*self.unsettled, *([order.book] if order else [])]):
            book.rebuild(order, reason)

    def suspend(self, name: str, cancel_orders: bool) -> None:
        """A member's suspension covers its traders and clients."""
        who = self.participants.find(name)
        who.suspended = True
        if cancel_orders:
            for book in self.books.values():
                for order in list(book.orders.values()):
                    if who in (order.party.member, order.party.trader, order.party.client):
                        book.kill(order, Reason("SUSPENDED", f"{name} is suspended"))

    def reinstate(self, name: str) -> None:
        self.participants.find(name).suspended = False
        for book in self.books.values():
            book.on_reinstated()
