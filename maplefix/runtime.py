"""Runs the simulation against the clock, the FIX engine and the control API, one turn at a time."""

import asyncio
import gc
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVarTuple

import structlog

from exchange.events import PhaseChanged, TradeAmended, Traded
from exchange.refusal import Refused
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
from maplefix.spool import Spool
from maplefix.state.journal import Journal
from maplefix.tls import server_context

log = structlog.get_logger()
Arguments = TypeVarTuple("Arguments")
MAX_ADVANCE_DAYS = 366
MAX_ADVANCE_DAYS_WITH_LIQUIDITY = 7
LARGE_MARKET = 20_000  # orders and books, from which a reset collects the old market at once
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
        self.tls = server_context(options)
        self.engine = self._make_engine()
        self.wake: asyncio.TimerHandle | None = None
        self.wake_at: int | None = None
        self.advancing = asyncio.Lock()
        self.messages_at_reset = 0
        self.fix_port = options.fix_port  # until the server has bound it
        self.failure: UserError | None = None  # the store could not be written
        self.journal: Journal | None = None
        start = parse_start(options.start)
        self.clock = Clock(options.clock == "manual", options.speed, start)
        simulation = self._new_simulation(start)
        self.spool = Spool()
        if options.state is None:
            self.traffic.put_away, self.traffic.archive = self.spool.add, self.spool.sent
            self._use(simulation)
        else:
            self._restore(options.state, simulation)

    def _restore(self, folder: Path, fresh: Simulation) -> None:
        assert isinstance(self.engine, BuiltinEngine)
        self.journal = Journal(folder, self.settings, self.options.config is None, self.engine.sessions)
        self.traffic.archive = self.journal.sent
        self._use(self.journal.open(fresh))
        with self.turn():  # every client has been disconnected
            for name, desk in self.gateway.desks.items():
                if any(order.terms.while_connected for order in desk.live):
                    self.on_logout(name)

    def _make_engine(self) -> Engine:
        if self.options.engine == "builtin":
            return BuiltinEngine(self.settings.sessions, self, self.traffic, self.tls)
        for option, value in (("--state", self.options.state), ("--tls-cert", self.tls)):
            if value is not None:
                raise UserError(f"{option} is not available with --engine quickfix; use the built-in engine")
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
        if self.journal is not None:
            self.gateway.listen(Traded, self.journal.trade)
            self.gateway.listen(TradeAmended, self.journal.trade)
        self.seed = self.market.seed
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
        if self.journal is not None:
            self.journal.message(session, message)
        self.gateway.on_message(session, message)

    def on_logout(self, session: str) -> None:
        log.info("logged out", session=session)
        if self.journal is not None:
            self.journal.logout(session)
        self.gateway.on_logout(session)

    def commit(self) -> None:
        batch = self.traffic.take()
        if self.journal is not None and not self._store(self.journal.commit, self.simulation, self.traffic.wall, batch):
            return
        self.engine.flush()
        if batch:
            self._log(batch)
        if self.journal is not None and self.journal.is_snapshot_due(self.simulation):
            self._store(self.journal.save_snapshot, self.simulation)
        if self.clock.running and self.market.timers and self.market.timers[0][0] != self.wake_at:
            self._set_alarm()

    def _store(self, write: Callable[[*Arguments], None], *arguments: *Arguments) -> bool:
        """Once a write has failed the venue stops, and sends nothing more: no client may see what is not stored."""
        if self.failure is None:
            try:
                write(*arguments)
            except UserError as error:
                self.failure = error
                self.stopping.set()
        return self.failure is None

    def close(self) -> None:
        """A last snapshot means that the next start, perhaps of a later version, has nothing to replay."""
        if self.wake is not None:
            self.wake.cancel()
        if self.journal is not None:
            self.journal.urgent = bool(self.journal.items)
            self._store(self.journal.commit, self.simulation, self.traffic.wall, [])
            self._store(self.journal.save_snapshot, self.simulation)
            self.journal.close()
            self.journal = None
        if self.failure is not None:
            raise self.failure

    @contextmanager
    def turn(self) -> Iterator[None]:
        self.begin()
        try:
            yield
        finally:
            self.commit()
        if self.failure is not None:
            raise Refused("STORE_FAILED", str(self.failure))

    def _log(self, batch: list[tuple[Channel, str]]) -> None:
        size = 0
        for channel, raw in batch:
            size += len(raw)
            if channel.direction == "note":
                log.warning("session note", session=channel.session, note=raw)
                self.simulation.monitor.on_note(channel.session, raw)
        self.messages.add(self.traffic.wall, self.market.now, batch, size)

    # Time

    def _run_timers(self, to: int, asked: bool = False) -> bool:
        """Returns False if it stopped early to let other work run."""
        market, done = self.market, True
        if market.timers and market.timers[0][0] <= to:
            deadline = time.monotonic() + SLICE_SECONDS
            done = self.simulation.advance(to, lambda: time.monotonic() > deadline)
        elif to > market.now:
            market.now = to
        if self.journal is not None:
            self.journal.time(market.now, asked)
        return done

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
                    done = self._run_timers(target, asked=True)
                    self.clock.set(self.market.now)
                    self.wake_at = None
                await asyncio.sleep(0)

    # Control

    def execute(self, command: Command, *target: str) -> Any:
        with self.turn():
            if self.journal is not None:
                self.journal.command(command, target)
            return self.simulation.execute(command, *target)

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
            start = parse_start("now") if self.options.start == "now" else self.simulation.start
            self.clock.paused, self.wake_at = False, None
            self.messages.clear()
            self.spool.clear()
            self.news.clear()
            self.messages_at_reset = self.messages.last_id
            was_large = self.market.last_priority + len(self.market.books) > LARGE_MARKET
            self._use(self._new_simulation(start))
            if was_large:
                asyncio.get_running_loop().call_soon(gc.collect)
            if self.journal is not None:
                self._store(self.journal.save_snapshot, self.simulation, True)
