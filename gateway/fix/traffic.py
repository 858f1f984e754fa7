"""What the FIX sessions of one venue process share: the wall clock, and the record of each batch."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from gateway.fix.codec import format_time


class Channel(NamedTuple):
    session: str
    direction: Literal["in", "out", "again", "note"]  # `again` is a resend; a note is the venue's own remark


class Traffic:
    def __init__(self) -> None:
        self.wall = 0
        self.stamp = ""
        self.batch: list[tuple[Channel, str]] = []
        # Messages that leave a session's memory go to `put_away` with their first MsgSeqNum, and `archive` reads
        # them back from one MsgSeqNum to another.
        self.put_away: Callable[[str, int, list[str]], None] = lambda *_: None
        self.archive: Callable[[str, int, int], Iterator[tuple[int, str]]] = lambda *_: iter(())

    def set_wall(self, micros: int) -> None:
        if micros // 1000 != self.wall // 1000:
            self.stamp = format_time(micros)
        self.wall = micros

    def note(self, session: str, code: str, detail: str) -> None:
        self.batch.append((Channel(session, "note"), f"{code}: {detail}"))

    def take(self) -> list[tuple[Channel, str]]:
        batch, self.batch = self.batch, []
        return batch
