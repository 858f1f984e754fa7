"""JSON over HTTP, to one venue."""

import json
import time
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from http.client import HTTPConnection, HTTPResponse, HTTPSConnection
from ssl import SSLContext
from typing import Any
from urllib.parse import quote, urlencode, urlsplit


class VenueError(Exception):
    """The venue refused a call, or did not start."""

    def __init__(self, detail: str, code: str = "", status: int = 0) -> None:
        super().__init__(detail)
        self.code, self.status = code, status


def as_text(value: Any) -> str:
    if isinstance(value, Decimal):
        return format(value, "f")  # str() may use an exponent
    return value.isoformat() if isinstance(value, date) else str(value)


def route(*parts: object, **query: Any) -> str:
    """A path with each part escaped, and a query without the values that are None."""
    given = {name: value for name, value in query.items() if value is not None}
    path = "/".join(quote(str(part), safe="") for part in parts)
    return f"{path}?{urlencode(given, doseq=True)}" if given else path


class Transport:
    """Each call has its own connection, so threads can share a client. Proxies and redirects are never followed."""

    def __init__(
        self, url: str = "http://127.0.0.1:8080", token: str | None = None, ssl_context: SSLContext | None = None
    ) -> None:
        self.url = url.rstrip("/")
        self._address = urlsplit(self.url)
        if self._address.scheme not in ("http", "https") or not self._address.hostname:
            raise ValueError(f"{url!r} is not a URL like http://127.0.0.1:8080")
        if ssl_context is not None and self._address.scheme != "https":
            raise ValueError("an SSL context needs an https:// URL")
        self._ssl_context = ssl_context
        self._headers = {"Content-Type": b"application/json", "Connection": b"close"}
        if token:
            self._headers["Authorization"] = f"Bearer {token}".encode()

    def _open(self, method: str, path: str, body: Any = None, timeout: float = 300) -> HTTPResponse:
        address = self._address
        connection = (
            HTTPSConnection(address.netloc, timeout=timeout, context=self._ssl_context)
            if address.scheme == "https"
            else HTTPConnection(address.netloc, timeout=timeout)
        )
        data = None if body is None else json.dumps(body, default=as_text).encode()
        try:
            connection.request(method, f"{address.path}/api/{path}", data, self._headers)
            reply = connection.getresponse()
        except BaseException:
            connection.close()
            raise
        if connection.sock is not None:
            connection.sock.close()  # the reply keeps it open until that is closed too
        if reply.status >= 300:
            with reply:
                raise _refusal(reply.status, reply.read().decode(errors="replace"))
        return reply

    def call(self, method: str, path: str, body: Any = None, timeout: float = 300) -> Any:
        """Any call of the control API, as plain JSON. `path` is what follows /api/."""
        with self._open(method, path, body, timeout) as reply:
            return json.load(reply)


def _refusal(status: int, text: str) -> VenueError:
    try:
        problem = json.loads(text)
        return VenueError(problem["detail"], problem.get("code", ""), status)
    except (ValueError, KeyError, TypeError):
        return VenueError(text or f"HTTP status {status}", "", status)


def server_sent(lines: Iterable[bytes], timeout: float) -> Iterator[tuple[str, Any]]:
    """The stream's keep-alive comments satisfy the socket's own timeout, so the quiet is timed here too."""
    kind, deadline = "", time.monotonic() + timeout
    for line in lines:
        name, _, value = line.decode().partition(": ")
        if name == "event":
            kind = value.strip()
        elif name == "data":
            yield kind, json.loads(value)
            deadline = time.monotonic() + timeout
        elif value.startswith("still") and time.monotonic() > deadline:
            raise TimeoutError(f"no event within {timeout:g} s")
