"""Runs the simulation against the clock, the FIX engine and the control API, one turn at a time."""

import asyncio
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import structlog

from exchange.events import PhaseChanged, TradeAmended, Traded
from exchange.refusal import Reason, Refused
from exchange.units import DAY, to_datetime
from gateway.engines import Engine
from gateway.engines.builtin import BuiltinEngine
from gateway.faults import ORDER_FAULTS, Fault, FaultKind
from gateway.fix.message import Message
from gateway.fix.traffic import Channel, Traffic
from maplefix import views
from maplefix.clock import YEARS, Clock, parse_start
from maplefix.commands import ClearFaults, Command, InjectFault
from maplefix.errors import UserError
from maplefix.message_log import MessageLog
from maplefix.options import Options
from maplefix.settings import Settings
from maplefix.simulation import Simulation

log = structlog.get_logger()
MAX_ADVANCE_DAYS = 366
MAX_ADVANCE_DAYS_WITH_LIQUIDITY = 7
KEPT_NEWS = 1000
SLICE_SECONDS = 0.05  # of timers, before the sockets get a turn


class Runtime:
    """Every change happens between `begin` and `commit`. Nothing is written to a socket before `commit`."""

    def __init__(self, settings: Settings, options: Options) -> None:
        self.settings = settings
        self.options = options
        self.seed = options.seed
        self.traffic = Traffic()
        self.messages = MessageLog()
        self.news: deque[Traded | TradeAmended | PhaseChanged] = deque(maxlen=KEPT_NEWS)  # for the event stream
        self.news_count = self.streams = 0
        self.certification: Callable[[], dict[str, Any]] | None = None  # the progress of one that is running
        self.stopping = asyncio.Event()
        self.engine = self._make_engine()
        self.wake: asyncio.TimerHandle | None = None
        self.wake_at: int | None = None
        self.advancing = asyncio.Lock()
        self.start = parse_start(options.start)
        self.clock = Clock(options.clock == "manual", options.speed, self.start)
        self._use(self._new_simulation(self.start))

    def _make_engine(self) -> Engine:
        if self.options.engine == "builtin":
            return BuiltinEngine(self.settings.sessions, self, self.traffic)
        try:
            from gateway.engines.quickfix import QuickFixEngine
        except ImportError:
            raise UserError('--engine quickfix needs the extra: pip install ".[quickfix]"') from None
        return QuickFixEngine(self.settings.sessions, self, self.traffic)

    def _new_simulation(self, start: int) -> Simulation:
        return Simulation(self.settings, start, self.seed, liquidity=not self.options.no_liquidity)

    def _use(self, simulation: Simulation) -> None:
        self.simulation = simulation
        self.market, self.gateway = simulation.market, simulation.gateway
        simulation.connect(self.engine.sessions)
        self.gateway.listen(Traded, self._on_news)
        self.gateway.listen(TradeAmended, self._on_news)
        self.gateway.listen(PhaseChanged, self._on_news)
        self.clock.set(self.market.now)

    def _on_news(self, event: Traded | TradeAmended | PhaseChanged) -> None:
        self.news.append(event)
        self.news_count += 1

    def venue_time(self) -> int:
        return self.market.now

    # Turns

    def begin(self) -> None:
        self.engine.refresh_clock()
        if self.clock.running:
            self._run_timers(self.clock.now())

    def on_logon(self, session: str) -> None:
        log.info("logged on", session=session)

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
        size = 0
        for channel, raw in batch:
            size += len(raw)
            if channel.direction == "note":
                log.warning("session note", session=channel.session, note=raw)
                self.simulation.monitor.on_note(channel.session, raw)
        self.messages.add(self.traffic.wall, self.market.now, batch, size)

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
                days = MAX_ADVANCE_DAYS if simulation.liquidity is None else MAX_ADVANCE_DAYS_WITH_LIQUIDITY
                if target - now > days * DAY or to_datetime(target).year not in YEARS:
                    raise Refused(
                        "BAD_TIME", f"one call advances the clock by {days} days at most, and not past {YEARS[-1]}"
                    )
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

    def inject(self, session: str, request: InjectFault) -> None:
        """A fault on orders is part of the simulation. One on the wire belongs to the engine."""
        self.simulation.desk(session)
        if request.kind in ORDER_FAULTS:
            self.execute(request, session)
        else:
            with self.turn():
                self.engine.inject(session, request.fault(self.market.now))

    def clear_faults(self, session: str, kind: FaultKind | None) -> None:
        self.execute(ClearFaults(kind=kind), session)
        self.engine.faults(session).drop_kind(kind)

    def faults(self, session: str) -> list[Fault]:
        both = [*self.engine.faults(session), *self.simulation.desk(session).faults]
        return [fault for fault in both if not fault.spent(self.market.now)]

    def reset(self) -> None:
        with self.turn():
            self.engine.reset()
            self.traffic.take()
            start = parse_start("now") if self.options.start == "now" else self.start
            self.clock.paused, self.wake_at = False, None
            self.messages.clear()
            self.news.clear()
            self._use(self._new_simulation(start))
