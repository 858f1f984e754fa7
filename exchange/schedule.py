"""A book's trading day: phases, halts and the roll to the next day."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from typing import TYPE_CHECKING, Literal

from exchange import calendar
from exchange.events import PhaseChanged
from exchange.refusal import Refused
from exchange.rules import Step
from exchange.trades import Statistics
from exchange.units import to_datetime, toronto_time

if TYPE_CHECKING:
    from exchange.book import Book

Phase = Literal[
    "closed", "pre_open", "no_cancel", "delayed_open", "continuous", "reserved", "halted", "closing_call",
    "delayed_close", "post_close", "extended",
]  # fmt: skip
HaltKind = Literal["full", "no_match"]
CALL_PHASES: frozenset[Phase] = frozenset({"pre_open", "no_cancel", "delayed_open", "reserved", "closing_call"})


class Schedule:
    """Runs each step as the book's method `on_<step>`, and keeps a halt on top of the scheduled phase."""

    def __init__(self, book: Book, steps: tuple[Step, ...], reopening: int) -> None:
        self.book = book
        self.steps = steps
        self.reopening = reopening
        self.phase: Phase = "closed"  # what the book's phase is when it is not halted
        self.halt_kind: HaltKind | None = None
        self.turn = 0  # counts phase changes, so that a retry from an earlier phase does nothing

    def moment(self, day: date, step: Step) -> int:
        return toronto_time(day - calendar.ONE_DAY if step.eve else day, step.at)

    def start(self) -> None:
        """Join the day in progress."""
        now = self.book.market.now
        day = calendar.trading_day_from(to_datetime(now).date())
        while self.moment(day, self.steps[-1]) <= now:
            day = calendar.add_trading_days(day, 1)
        self.book.date = self.book.statistics_date = day
        self._plan(0)

    def _plan(self, index: int) -> None:
        book, step = self.book, self.steps[index]
        if book.expiry is not None and book.date > book.expiry:
            return
        when = self.moment(book.date, step)
        if step.random_seconds:
            when += book.random.randint(0, step.random_seconds)
        if when <= book.market.now:
            self._run(index)
        else:
            book.market.at(when, self._run, index)

    def _run(self, index: int) -> None:
        book = self.book
        if index == 0:
            book.statistics_date = book.date
            book.statistics, book.forgotten = Statistics(), Statistics()
            book.begin_day()
        getattr(book, f"on_{self.steps[index].do}")()
        if index + 1 == len(self.steps):
            self.enter("closed")
            book.end_day()
            book.date = calendar.add_trading_days(book.date, 1)
        self._plan((index + 1) % len(self.steps))

    def enter(self, phase: Phase) -> None:
        """Causes PhaseChanged, unless a halt hides the change."""
        book = self.book
        self.turn += 1
        self.phase = phase
        shown = "halted" if self.halt_kind and phase != "closed" else phase
        if shown != book.phase:
            previous, book.phase = book.phase, shown
            book.trading = shown == "continuous"
            book.market.events.append(PhaseChanged(book, shown, previous))
            book.market.unsettled[book] = None
            book.on_phase()

    def later(self, delay: int, action: Callable[[], None]) -> None:
        """Run `action` after `delay`, unless the phase changes first."""
        self.book.market.at(self.book.market.now + delay, self._if_current, self.turn, action)

    def _if_current(self, turn: int, action: Callable[[], None]) -> None:
        if turn == self.turn:
            action()

    def halt(self, kind: HaltKind) -> None:
        self.halt_kind = kind
        self.enter(self.phase)

    def resume(self) -> None:
        """Trading restarts through a pre-open and an auction."""
        if self.halt_kind is None:
            raise Refused("WRONG_PHASE", f"{self.book.symbol} is not halted")
        self.halt_kind = None
        if self.book.due_open:
            self.enter("pre_open")
            self.later(self.reopening, self.book.try_open)
        else:
            self.enter(self.phase)
