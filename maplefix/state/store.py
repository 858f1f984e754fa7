"""The SQLite file. Nothing here knows what the stored inputs mean."""

import fcntl
import json
import os
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from maplefix.errors import UserError

FORMAT_VERSION = 1
APPLICATION_ID = 0x4D504C58  # "MPLX"
FILE_NAME = "maplefix.sqlite"
# SQLite takes a damaged or missing write-ahead log for a shorter one, so the last batch's number is also kept outside.
MARK_NAME = "last-batch"
SCHEMA = f"""
PRAGMA page_size = 8192;
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE batches (
    id INTEGER PRIMARY KEY,
    wall_time INTEGER NOT NULL,   -- microseconds since the epoch
    venue_time INTEGER NOT NULL,
    contents TEXT NOT NULL,       -- JSON: [the labels used, each item's label, each item's length in characters]
    items BLOB NOT NULL,          -- their texts end to end, in UTF-8
    checksum INTEGER NOT NULL     -- CRC-32 of the other columns, as in each table
);
CREATE TABLE sequences (          -- a FIX session's numbers after each batch that changed them
    session TEXT NOT NULL,
    resets INTEGER NOT NULL,
    next_out INTEGER NOT NULL,
    batch INTEGER NOT NULL,
    next_in INTEGER NOT NULL,
    checksum INTEGER NOT NULL,
    PRIMARY KEY (session, resets, next_out, batch)
) WITHOUT ROWID;
CREATE TABLE snapshot (           -- one row
    batch INTEGER NOT NULL,       -- the last batch that it includes
    about TEXT NOT NULL,          -- JSON: the settings that it was made under
    state BLOB NOT NULL,
    checksum INTEGER NOT NULL
);
"""

Label = tuple[str, str]  # a FIX session or a command, and what kind of item this is
Item = tuple[Label, str]


class Numbers(NamedTuple):
    session: str
    resets: int
    next_out: int
    next_in: int


class Batch(NamedTuple):
    id: int
    wall: int
    time: int
    items: list[Item]


def _checksum(columns: Sequence[Any]) -> int:
    *texts, last = columns
    start = zlib.crc32(" ".join(map(str, texts)).encode())
    return zlib.crc32(last if isinstance(last, bytes) else f" {last}".encode(), start)


def _sealed(*columns: Any) -> tuple[Any, ...]:
    return *columns, _checksum(columns)


class Archive:
    """The file, for reading. It may be in use by a running venue."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        if not self.path.is_file():
            raise UserError(f"{folder}: holds no stored state")
        with self.reading():
            self.db = sqlite3.connect(f"{self.path.resolve().as_uri()}?mode=ro", uri=True, check_same_thread=False)
            (application,), (version,) = (
                self.db.execute(f"PRAGMA {name}").fetchone() for name in ("application_id", "user_version")
            )
        if application != APPLICATION_ID or version < 1:
            raise self.corrupt("it is not a Maplefix state file")
        if version > FORMAT_VERSION:
            raise UserError(
                f"{self.path}: is from a newer Maplefix: its format version is {version}, not {FORMAT_VERSION}"
            )

    def corrupt(self, why: object) -> UserError:
        return UserError(f"{self.path}: is corrupt and was left as it is: {why}")

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            name = getattr(error, "sqlite_errorname", "")
            if name.startswith(
                ("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_CANTOPEN", "SQLITE_IOERR", "SQLITE_FULL", "SQLITE_READONLY")
            ):
                raise UserError(f"{self.path}: cannot be read: {error}") from None
            raise self.corrupt(error) from None

    def verify(self) -> None:
        with self.reading():
            (verdict,) = self.db.execute("PRAGMA quick_check(1)").fetchone()
            if verdict != "ok":
                raise self.corrupt(" ".join(verdict.split()))
            expected = 1
            for number, *row in self.db.execute("SELECT * FROM batches ORDER BY id"):
                if number != expected:
                    raise self.corrupt(f"batch {expected} is missing")
                self._check(f"batch {number}", (number, *row))
                expected += 1
            named = self.snapshot()[0]
            for row in self.db.execute("SELECT * FROM sequences"):
                self._check("a row of sequence numbers", row)
                named = max(named, row[3])
        if named >= expected:
            raise self.corrupt(f"batch {expected} is missing")
        mark = self.path.with_name(MARK_NAME)
        with suppress(OSError, ValueError):
            if (written := int(mark.read_text())) >= expected:
                raise self.corrupt(
                    f"batches {expected} to {written} are missing: {FILE_NAME}-wal is lost or damaged. "
                    f"To go on without them, although clients may have seen them, delete {mark}"
                )

    def _check(self, what: str, row: Sequence[Any]) -> None:
        if _checksum(row[:-1]) != row[-1]:
            raise self.corrupt(f"{what} fails its checksum")

    def snapshot(self) -> tuple[int, dict[str, Any], bytes]:
        with self.reading():
            row = self.db.execute("SELECT batch, about, state, checksum FROM snapshot").fetchone()
        if row is None:
            raise self.corrupt("it has no snapshot")
        self._check("the snapshot", row)
        return row[0], json.loads(row[1]), row[2]

    def batch(self, number: int) -> Batch:
        with self.reading():
            row = self.db.execute("SELECT * FROM batches WHERE id = ?", (number,)).fetchone()
        if row is None:
            raise self.corrupt(f"batch {number} is missing")
        self._check(f"batch {number}", row)
        (labels, indexes, lengths), text = json.loads(row[3]), row[4].decode(errors="surrogatepass")
        labels = [tuple(label) for label in labels]
        spans = pairwise(accumulate(lengths, initial=0))
        items = [(labels[index], text[start:end]) for index, (start, end) in zip(indexes, spans, strict=True)]
        return Batch(number, row[1], row[2], items)

    def batches(self, after: int = 0) -> Iterator[Batch]:
        """Read one at a time, so that a slow reader holds no transaction open."""
        with self.reading():
            (last,) = self.db.execute("SELECT coalesce(max(id), 0) FROM batches").fetchone()
        return map(self.batch, range(after + 1, last + 1))

    def numbers(self, session: str) -> Numbers | None:
        query = "SELECT session, resets, next_out, next_in FROM sequences WHERE session = ?"
        with self.reading():
            row = self.db.execute(
                f"{query} ORDER BY resets DESC, next_out DESC, batch DESC LIMIT 1", (session,)
            ).fetchone()
        return Numbers(*row) if row else None

    def sent(self, session: str, resets: int, begin: int, end: int) -> Iterator[tuple[int, str]]:
        """A session's outbound messages from MsgSeqNum `begin` to `end`."""
        query = "SELECT batch, next_out FROM sequences WHERE session = ? AND resets = ? AND next_out > ?"
        while begin <= end:
            row = self.db.execute(f"{query} ORDER BY next_out, batch LIMIT 1", (session, resets, begin)).fetchone()
            if row is None:
                return
            frames: dict[int, str] = {}
            for raw in (text for label, text in self.batch(row[0]).items if label == (session, "out")):
                number = int(raw.split("\x01", 4)[3][3:])
                frames = {} if number == 1 else frames  # the sequence was reset within this batch
                frames[number] = raw
            yield from ((number, raw) for number, raw in frames.items() if begin <= number <= end)
            begin = row[1]

    def close(self) -> None:
        self.db.close()


class Store:
    """The file, for writing. One venue at a time holds its folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.path = folder / FILE_NAME
        self.last_batch = 0
        self.mark: int | None = None
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            self.lock = os.open(folder, os.O_RDONLY)
            fcntl.flock(self.lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UserError(f"{folder}: is locked: another Maplefix is using this state") from None
        except OSError as error:
            raise UserError(f"--state: cannot use {folder} as a folder: {error.strerror}") from None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            hint = "; is the disk full?" if "I/O" in str(error) else "."
            raise UserError(
                f"{self.path}: cannot be written: {error}{hint} All that clients have seen is stored."
            ) from None

    def create(self, about: dict[str, Any], state: bytes) -> None:
        """The file gets its name only once it is whole."""
        draft = self.path.with_suffix(".new")
        with self._writing():
            for stale in (draft, f"{draft}-journal", f"{self.path}-wal", f"{self.path}-shm", self.folder / MARK_NAME):
                Path(stale).unlink(missing_ok=True)
            with closing(sqlite3.connect(draft)) as self.db:
                self.db.executescript(SCHEMA)
                self.save_snapshot(about, state)
                self.db.execute("PRAGMA journal_mode = WAL")
            draft.replace(self.path)

    def open(self) -> None:
        with self._writing():
            self.db = sqlite3.connect(self.path, timeout=1)
            # A commit reaches the operating system at once, so it survives kill -9. A power cut may lose the latest.
            self.db.executescript("PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 4000")
            self.db.execute(f"PRAGMA journal_size_limit = {64 << 20}")  # or one large snapshot's log stays for good
            (self.last_batch,) = self.db.execute("SELECT coalesce(max(id), 0) FROM batches").fetchone()
            self.mark = os.open(self.folder / MARK_NAME, os.O_WRONLY | os.O_CREAT, 0o666)
            self._set_mark(self.last_batch)

    def _set_mark(self, batch: int) -> None:
        if self.mark is not None:
            os.pwrite(self.mark, b"%019d\n" % batch, 0)

    def append(self, wall: int, time: int, items: Sequence[Item], numbers: Iterable[Numbers]) -> None:
        labels, texts = zip(*items, strict=True)
        index = {label: number for number, label in enumerate(dict.fromkeys(labels))}
        contents = json.dumps(
            [list(index), list(map(index.__getitem__, labels)), list(map(len, texts))], separators=(",", ":")
        )
        data, number = "".join(texts).encode(errors="surrogatepass"), self.last_batch + 1
        row = _sealed(number, wall, time, contents, data)
        rows = [_sealed(session, resets, next_out, number, next_in) for session, resets, next_out, next_in in numbers]
        with self._writing():
            with self.db:
                self.db.execute("INSERT INTO batches VALUES (?, ?, ?, ?, ?, ?)", row)
                self.db.executemany("INSERT INTO sequences VALUES (?, ?, ?, ?, ?, ?)", rows)
            self.last_batch = number
            self._set_mark(number)

    def save_snapshot(self, about: dict[str, Any], state: bytes, start_again: bool = False) -> None:
        text, batch = json.dumps(about), 0 if start_again else self.last_batch
        with self._writing(), self.db:
            self._set_mark(batch)  # first, so that it is never ahead of the file
            for table in ("snapshot", "batches", "sequences") if start_again else ("snapshot",):
                self.db.execute(f"DELETE FROM {table}")
            self.db.execute("INSERT INTO snapshot VALUES (?, ?, ?, ?)", _sealed(batch, text, state))
        self.last_batch = batch

    def close(self) -> None:
        self.db.close()
        if self.mark is not None:
            os.close(self.mark)
        os.close(self.lock)
