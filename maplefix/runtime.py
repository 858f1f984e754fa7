"""Runs the simulation against the clock, the FIX engine and the control API, one turn at a time."""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import structlog

from exchange.refusal import Reason, Refused
from exchange.units import DAY, to_datetime
from gateway.engines import Engine
from gateway.engines.builtin import BuiltinEngine
from gateway.fix.codec import find
from gateway.fix.message import Message
from gateway.fix.traffic import Channel, Traffic
from maplefix import views
from maplefix.clock import YEARS, Clock, parse_start
from maplefix.commands import Command
from maplefix.errors import UserError
from maplefix.options import Options
from maplefix.settings import Settings
from maplefix.simulation import Simulation

log = structlog.get_logger()
MAX_ADVANCE_DAYS = 366
SLICE_SECONDS = 0.05  # of timers, before the sockets get a turn


class Runtime:
    """Every change happens between `begin` and `commit`. Nothing is written to a socket before `commit`."""

    def __init__(self, settings: Settings, options: Options) -> None:
        self.settings = settings
        self.options = options
        self.traffic = Traffic()
        self.engine = self._make_engine()
        self.wake: asyncio.TimerHandle | None = None
        self.wake_at: int | None = None
        self.advancing = asyncio.Lock()
        self.start = parse_start(options.start)
        self.clock = Clock(options.clock == "manual", options.speed, self.start)
        self._use(Simulation(settings, self.start, options.seed))

    def _make_engine(self) -> Engine:
        if self.options.engine == "builtin":
            return BuiltinEngine(self.settings.sessions, self, self.traffic)
        try:
            from gateway.engines.quickfix import QuickFixEngine
        except ImportError:
            raise UserError('--engine quickfix needs the extra: pip install ".[quickfix]"') from None
        return QuickFixEngine(self.settings.sessions, self, self.traffic)

    def _use(self, simulation: Simulation) -> None:
        self.simulation = simulation
        self.market, self.gateway = simulation.market, simulation.gateway
        simulation.connect(self.engine.sessions)
        self.clock.set(self.market.now)

    # Turns

    def begin(self) -> None:
        self.engine.refresh_clock()
        if self.clock.running:
            self._run_timers(self.clock.now())

    def on_message(self, session: str, message: Message) -> None:
        self.gateway.on_message(session, message)

    def on_logout(self, session: str) -> None:
        log.info("logged out", session=session)
        self.gateway.on_logout(session)

    def commit(self) -> None:
        batch = self.traffic.take()
        self.engine.flush()
        if batch:
            self._log(batch)
        if self.clock.running and self.market.timers and self.market.timers[0][0] != self.wake_at:
            self._set_alarm()

    @contextmanager
    def turn(self) -> Iterator[None]:
        self.begin()
        try:
            yield
        finally:
            self.commit()

    def _log(self, batch: list[tuple[Channel, str]]) -> None:
        for channel, raw in batch:
            if channel.direction == "note":
                log.warning("session problem", session=channel.session, problem=raw)
            elif channel.direction == "out" and find(raw, 35) == "A":
                log.info("logged on", session=channel.session)

    # Time

    def _run_timers(self, to: int) -> bool:
        """Returns False if it stopped early to let other work run."""
        deadline = time.monotonic() + SLICE_SECONDS
        try:
            for events in self.market.advance(to):
                self.gateway.publish(events)
                if time.monotonic() > deadline:
                    return False
        except Exception:
            log.exception("timer failed")
            self.market.repair(None, Reason("INTERNAL_ERROR", "the venue failed; see its log"))
            self.gateway.publish(self.market.collect())
            return False
        return True

    def _set_alarm(self) -> None:
        if self.wake is not None:
            self.wake.cancel()
        self.wake_at = self.market.timers[0][0]
        self.wake = asyncio.get_running_loop().call_later(self.clock.seconds_until(self.wake_at), self._on_alarm)

    def _on_alarm(self) -> None:
        self.wake_at = None
        self.begin()
        self.commit()

    async def advance(self, by: int | None, to: int | None) -> None:
        async with self.advancing:
            with self.turn():
                now, simulation = self.market.now, self.simulation
                target = now + (by or 0) if to is None else to
                if target < now:
                    raise Refused("BAD_TIME", f"the clock cannot go back from {views.moment(now)}")
                if target - now > MAX_ADVANCE_DAYS * DAY or to_datetime(target).year not in YEARS:
                    raise Refused("BAD_TIME", f"one call advances the clock by {MAX_ADVANCE_DAYS} days at most")
            done = False
            while not done and simulation is self.simulation:
                with self.turn():
                    done = self._run_timers(target)
                    self.clock.set(self.market.now)
                    self.wake_at = None
                await asyncio.sleep(0)

    # Control

    def execute(self, command: Command, *target: str) -> Any:
        with self.turn():
            try:
                return command.run(self.simulation, *target)
            finally:
                self.gateway.publish(self.market.collect())

    def reset(self) -> None:
        with self.turn():
            self.engine.reset()
            self.traffic.take()
            start = parse_start("now") if self.options.start == "now" else self.start
            self.clock.paused, self.wake_at = False, None
            self._use(Simulation(self.settings, start, self.options.seed))
