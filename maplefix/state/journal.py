"""Writes each batch before its bytes go out, and brings the simulation back after a restart."""

import json
import zlib
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import structlog

from exchange.events import TradeAmended, Traded
from exchange.refusal import Refused
from exchange.rules import Rules
from exchange.units import SECOND
from gateway import passwords
from gateway.fix.codec import find
from gateway.fix.message import Message
from gateway.fix.session import Session
from gateway.fix.shapes import Reader
from gateway.fix.traffic import Channel
from gateway.gateway import READING, TRADING
from maplefix import __version__, views
from maplefix.commands import Command
from maplefix.errors import UserError
from maplefix.fingerprint import by_name, fingerprints
from maplefix.settings import Settings
from maplefix.simulation import Simulation
from maplefix.state import snapshot
from maplefix.state.store import Archive, Batch, Item, Numbers, Store

log = structlog.get_logger()
TIME, TRADE = ("", "time"), ("", "trade")
REPORT_TYPES = frozenset({"8", "9", "r", "b", "AR"})  # market data depends on subscriptions, which are not stored
HANDLED_TYPES = frozenset(TRADING | READING)  # any other is refused unread, and may hold a password
SUBSTANCE_TAGS = (11, 14, 17, 19, 31, 32, 37, 38, 39, 41, 44, 54, 55, 150, 151, 297, 531, 533, 939)
# A snapshot is taken after this many inputs and timers, and no fewer than this many for each record in the last.
SNAPSHOT_AFTER = 200_000
INPUTS_PER_RECORD = 5


class _Witness:
    """Stands in for a FIX session during replay."""

    def __init__(self, session: str, reports: list[tuple[str, str, str]]) -> None:
        self.session, self.reports = session, reports

    def send(self, msg_type: str, body: str) -> None:
        if msg_type in REPORT_TYPES:
            self.reports.append((self.session, msg_type, body))


def _recorded_reports(batch: Batch) -> Iterator[tuple[str, str, str]]:
    for (session, kind), raw in batch.items:
        if kind == "out":
            _, _, msg_type, _, _, _, _, body = raw[:-7].split("\x01", 7)
            if msg_type[3:] in REPORT_TYPES and not body.startswith("97=Y"):  # a certification's repeated fill
                yield session, msg_type[3:], body


def _substance(report: tuple[str, str, str]) -> list[str | None]:
    """What a later version must repeat. It may reword a report, reorder its fields or add some."""
    session, msg_type, body = report
    return [session, msg_type, *(find(f"\x01{body}", tag) for tag in SUBSTANCE_TAGS)]


def _again(action: Callable[..., object], *arguments: object) -> None:
    """The venue outlived a failure the first time, and the reports show whether it went the same way."""
    try:
        action(*arguments)
    except Refused:
        pass
    except Exception:
        log.exception("a stored input failed")


def _command_types(base: type[Command] = Command) -> dict[str, type[Command]]:
    return {
        name: kind
        for each in base.__subclasses__()
        for name, kind in ({each.__name__: each} | _command_types(each)).items()
    }


class Journal:
    def __init__(self, folder: Path, settings: Settings, is_sample: bool, sessions: Mapping[str, Session]) -> None:
        self.store = Store(folder)
        self.settings = settings
        self.fingerprints = fingerprints(settings)
        self.is_sample = is_sample
        self.sessions = sessions
        self.labels = {name: (name, "message") for name in sessions}
        self.items: list[Item] = []
        self.urgent = False  # the items hold more than the passing of time
        self.written_at = 0
        self.inputs = self.snapshot_at = 0

    # Starting

    def open(self, fresh: Simulation) -> Simulation:
        """The stored simulation, or `fresh` if the folder is new. Nothing is written until all has been checked."""
        if not self.store.path.exists():
            self.store.create(self._about(fresh), snapshot.dump(fresh)[0])
        self.archive = Archive(self.store.folder)
        self.archive.verify()
        last_batch, about, state = self.archive.snapshot()
        added = self._added_settings(about)
        try:
            simulation = snapshot.load(state)
        except (ValueError, TypeError, LookupError, AttributeError, zlib.error) as error:
            raise UserError(
                f"{self.store.path}: its snapshot, from Maplefix {about['version']}, cannot be loaded: {error}"
            ) from None
        self._replay(simulation, last_batch, about["version"])
        for entry in added:
            simulation.add_from_file("a new setting does not fit the stored state", entry)
        simulation.market.collect()
        for name, session in self.sessions.items():
            simulation.gateway.desks[name].spec = session.spec
            if numbers := self.archive.numbers(name):
                _, session.resets, session.next_out, session.next_in = numbers
        if (simulation.market.seed, simulation.liquidity is None) != (fresh.market.seed, fresh.liquidity is None):
            log.warning("the stored state keeps its own seed and liquidity", seed=simulation.market.seed)
        self.store.open()
        if self.store.last_batch > last_batch or added or about["version"] != __version__:
            self.save_snapshot(simulation, needed=bool(added))
        else:
            self.snapshot_at = simulation.market.last_timer + SNAPSHOT_AFTER
        return simulation

    def _about(self, simulation: Simulation) -> dict[str, Any]:
        sessions = simulation.trading_sessions()
        return {"version": __version__, "sample": self.is_sample, "settings": self.fingerprints, "sessions": sessions}

    def _added_settings(self, about: dict[str, Any]) -> list[Rules]:
        """Settings may be added. The snapshot holds its own rules, so the built-in sample may also change."""
        stored, current = about["settings"], self.fingerprints
        lenient = about["sample"] and self.is_sample
        for name, digest in stored.items():
            if current.get(name) != digest and not (lenient and (name in current or not name.startswith("session "))):
                what = "has changed" if name in current else "has been removed"
                raise UserError(
                    f"{self.store.path}: the settings no longer fit this state: {name} {what}. "
                    "Put it back, or use a new --state folder"
                )
        return [
            entry for name, entry in by_name(self.settings).items() if name not in stored and isinstance(entry, Rules)
        ]

    def _replay(self, simulation: Simulation, after: int, version: str) -> None:
        reports: list[tuple[str, str, str]] = []
        simulation.connect({name: _Witness(name, reports) for name in simulation.gateway.desks})
        reader, commands = Reader(allow_unknown_tags=True), _command_types()
        for batch in self.archive.batches(after):
            for (name, kind), text in batch.items:
                if kind == "message":
                    _again(simulation.gateway.on_message, name, reader.read(text))
                elif kind == "time":
                    _again(simulation.advance, int(text))
                elif kind == "logout":
                    _again(simulation.gateway.on_logout, name)
                elif kind == "note":
                    simulation.monitor.on_note(name, text)
                elif kind == "command":
                    target, body = json.loads(text)
                    try:
                        command = commands[name].model_validate(body)
                    except (KeyError, ValueError):
                        raise self._differs(batch, f"meets a {name} command that is not understood", version) from None
                    _again(simulation.execute, command, *target)
            recorded = list(_recorded_reports(batch))
            if reports != recorded and list(map(_substance, reports)) != list(map(_substance, recorded)):
                raise self._differs(batch, "does not give the reports that were sent", version)
            reports.clear()
        for book in simulation.market.books.values():
            book.watch(False)

    def _differs(self, batch: Batch, how: str, version: str) -> UserError:
        return UserError(
            f"{self.store.path}: replaying batch {batch.id} {how}. "
            f"Start and stop Maplefix {version}, which wrote it, so that it leaves a snapshot"
        )

    def sent(self, session: str, begin: int, end: int) -> Iterator[tuple[int, str]]:
        return self.archive.sent(session, self.sessions[session].resets, begin, end)

    # Recording

    def message(self, session: str, message: Message) -> None:
        raw = message.raw if message[35] in HANDLED_TYPES else passwords.mask(message.raw)
        self.items.append((self.labels[session], raw))

    def time(self, now: int, urgent: bool) -> None:
        if self.items and self.items[-1][0] is TIME:
            self.items.pop()
        self.items.append((TIME, str(now)))
        self.urgent |= urgent

    def logout(self, session: str) -> None:
        self.items.append(((session, "logout"), ""))
        self.urgent = True

    def command(self, command: Command, target: tuple[str, ...]) -> None:
        body = command.model_dump(mode="json", exclude_unset=True)
        self.items.append(((type(command).__name__, "command"), json.dumps([target, body])))
        self.urgent = True

    def trade(self, event: Traded | TradeAmended) -> None:
        self.items.append((TRADE, json.dumps(views.trade(event.trade))))
        self.urgent = True  # the API shows its ID even if no FIX session does

    def commit(self, simulation: Simulation, wall: int, traffic: list[tuple[Channel, str]]) -> None:
        """When only time has passed, one write a second is enough: no client has seen anything."""
        if not (traffic or self.urgent or (self.items and wall - self.written_at >= SECOND)):
            return
        names = {channel.session for channel in {channel for channel, _ in traffic}} & self.sessions.keys()
        numbers = [
            Numbers(name, each.resets, each.next_out, each.next_in) for name in names if (each := self.sessions[name])
        ]
        items, self.items, self.urgent, self.written_at = self.items, [], False, wall
        self.store.append(wall, simulation.market.now, [*items, *traffic], numbers)
        self.inputs += len(items)

    def is_snapshot_due(self, simulation: Simulation) -> bool:
        return not self.items and self.inputs + simulation.market.last_timer >= self.snapshot_at

    def save_snapshot(self, simulation: Simulation, start_again: bool = False, needed: bool = False) -> None:
        try:
            state, records = snapshot.dump(simulation)
        except Exception as error:
            log.exception("snapshot failed")
            if needed or start_again:
                raise UserError(f"{self.store.path}: no snapshot could be made: {error}") from None
            self.snapshot_at += SNAPSHOT_AFTER  # the journal still holds everything
            return
        self.store.save_snapshot(self._about(simulation), state, start_again)
        self.items, self.urgent = [], False
        self.snapshot_at = self.inputs + simulation.market.last_timer + max(SNAPSHOT_AFTER, INPUTS_PER_RECORD * records)

    def close(self) -> None:
        self.archive.close()
        self.store.close()
