"""One TCP connection of the built-in engine: frames in, and a queue of frames out."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING, cast

from exchange.units import SECOND
from gateway.engines.sabotage import NotBefore, Saboteur
from gateway.fix.codec import Framer, Garbled, Oversized
from gateway.fix.session import Session

if TYPE_CHECKING:
    from gateway.engines.builtin import BuiltinEngine

LOGON_WAIT = 10 * SECOND
RESEND_SLICE = 500  # messages written before other connections get a turn
MAX_RESENDS = 100
# A client is cut off when this many bytes wait for it and it has read nothing for this long.
BACKLOG_LIMITS = ((1, 30 * SECOND), (4 << 20, 2 * SECOND), (512 << 20, 0))


class Connection(asyncio.BufferedProtocol):
    def __init__(self, engine: BuiltinEngine) -> None:
        self.engine = engine
        self.framer = Framer()
        self.session: Session | None = None
        self.saboteur: Saboteur | None = None  # set while the session has faults
        self.peer = ""
        self.opened = self.last_drained = engine.traffic.wall
        self.frames: list[str] = []  # of the batch in progress
        self.queue: deque[str | NotBefore | Iterator[str]] = deque()  # ahead of `frames`
        self.queued_bytes = self.written = self.drained = self.resends = 0
        self.closing = self.congested = self.waiting = False

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self.peer = "{}:{}".format(*transport.get_extra_info("peername") or ("?", 0))
        self.engine.on_connect(self)

    def connection_lost(self, exc: Exception | None) -> None:
        self.closing = True
        self.queue.clear()
        self.engine.on_lost(self)

    def get_buffer(self, sizehint: int) -> memoryview:
        return self.engine.buffer

    def buffer_updated(self, nbytes: int) -> None:
        engine = self.engine
        found = self.framer.feed(engine.buffer[:nbytes])
        engine.application.begin()
        for item in found:
            session = self.session
            if self.closing:
                break
            if session is None:
                engine.on_first_frame(self, item)
            elif isinstance(item, str):
                if self.saboteur is None or not self.saboteur.loses(item):
                    session.receive(item)
            elif isinstance(item, Garbled):
                engine.traffic.note(session.name, "GARBLED", str(item))
            elif isinstance(item, Oversized):
                session.drop(str(item))
        engine.application.commit()

    # Writing. Nothing reaches the socket until the engine flushes.

    def put(self, raw: str) -> None:
        if self.saboteur is not None:
            self.saboteur.put(self, raw)
            return
        if not self.frames:
            self.engine.unflushed[self] = None
        self.frames.append(raw)

    def put_item(self, item: str | NotBefore | Iterator[str]) -> None:
        self._queue_frames()
        self.queue.append(item)
        self.queued_bytes += len(item) if isinstance(item, str) else 0
        self.engine.unflushed[self] = None

    def put_slowly(self, frames: Iterator[str]) -> None:
        if self.saboteur is not None and self.saboteur.silent:
            return
        self.resends += 1
        if self.resends > MAX_RESENDS:
            self.cut(f"more than {MAX_RESENDS} resends are waiting")
        else:
            self.put_item(frames)

    def _queue_frames(self) -> None:
        if self.frames:
            self.queue.append(text := "".join(self.frames))
            self.queued_bytes += len(text)
            self.frames = []

    def close(self) -> None:
        self.closing = True
        self.engine.unflushed[self] = None

    def flush(self) -> None:
        self._queue_frames()
        queue = self.queue
        while queue and not self.waiting and not self.transport.is_closing():
            item = queue[0]
            if isinstance(item, str):
                self.queued_bytes -= len(item)
                self._write(item)
                queue.popleft()
            elif isinstance(item, NotBefore):
                queue.popleft()
                if (seconds := item - asyncio.get_running_loop().time()) > 0:
                    self._wait(seconds)
            elif self.congested:
                break
            elif text := "".join(islice(item, RESEND_SLICE)):
                self._write(text)
                self._wait(0)
            else:
                self.resends -= 1
                queue.popleft()
        if self.closing and not queue:
            self.transport.close()

    def _write(self, text: str) -> None:
        self.written += len(text)
        self.transport.write(text.encode("latin-1"))

    def _wait(self, seconds: float) -> None:
        self.waiting = True
        asyncio.get_running_loop().call_later(seconds, self._write_on)

    def _write_on(self) -> None:
        self.waiting = False
        self.engine.application.begin()
        self.engine.unflushed[self] = None
        self.engine.application.commit()

    def pause_writing(self) -> None:
        self.congested = True

    def resume_writing(self) -> None:
        self.congested = False
        if self.queue and not self.waiting:
            self._wait(0)

    def cut(self, why: str) -> None:
        """Drop the connection and what waits for it. The client recovers by resend."""
        self.engine.traffic.note(self.session.name if self.session else self.peer, "CUT_OFF", why)
        self.queue.clear()
        self.frames, self.closing = [], True
        self.transport.abort()

    def tick(self, now: int) -> None:
        unsent = self.transport.get_write_buffer_size()
        if not unsent or self.written - unsent > self.drained:
            self.drained, self.last_drained = self.written - unsent, now
        backlog = unsent + self.queued_bytes
        if any(backlog >= size and now - self.last_drained >= time for size, time in BACKLOG_LIMITS):
            self.cut(f"the client stopped reading, with {backlog} bytes waiting")
        elif self.session is None and now - self.opened >= LOGON_WAIT:
            self.cut(f"no Logon within {LOGON_WAIT // SECOND} s")
