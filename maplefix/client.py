"""A typed client for a venue process. It uses only the standard library and talks to the venue over HTTP."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener


class VenueError(Exception):
    """The venue refused a call, or did not start."""

    def __init__(self, detail: str, code: str = "", status: int = 0) -> None:
        super().__init__(detail)
        self.code, self.status = code, status


class Venue:
    def __init__(self, url: str = "http://127.0.0.1:8080", token: str | None = None) -> None:
        self.url = url.rstrip("/")
        self._headers = {"Content-Type": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})
        self._opener = build_opener(ProxyHandler({}))

    def call(self, method: str, path: str, body: Any = None, timeout: float = 300) -> Any:
        """Any call of the control API. `path` is what follows /api/."""
        data = None if body is None else json.dumps(body, default=str).encode()
        request = Request(f"{self.url}/api/{path}", data, self._headers, method=method)
        try:
            with self._opener.open(request, timeout=timeout) as reply:
                return json.load(reply)
        except HTTPError as error:
            text = error.read().decode(errors="replace")
            problem = json.loads(text) if text.startswith("{") else {}
            raise VenueError(problem.get("detail", text), problem.get("code", ""), error.code) from None


class VenueProcess(Venue):
    def __init__(self, process: "subprocess.Popen[bytes]", ports: dict[str, int], log: Path) -> None:
        super().__init__(f"http://127.0.0.1:{ports['http_port']}")
        self.process, self.log = process, log
        self.host, self.fix_port, self.http_port = "127.0.0.1", ports["fix_port"], ports["http_port"]


@contextmanager
def launch(*options: str, timeout: float = 60) -> Iterator[VenueProcess]:
    """Run `maplefix serve` on free loopback ports for the length of a `with` block."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAPLEFIX_")}
    with tempfile.TemporaryDirectory(prefix="maplefix") as folder:
        ready, log = Path(folder, "ready.json"), Path(folder, "venue.log")
        command = [sys.executable, "-P", "-m", "maplefix", "serve", "--fix-port=0", "--http-port=0"]
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, f"--ready-file={ready}", *options], stdout=output, stderr=output, env=environment
            )
        try:
            deadline = time.monotonic() + timeout
            while not ready.exists():
                if process.poll() is not None or time.monotonic() > deadline:
                    raise VenueError(f"the venue did not start: {log.read_text(errors='replace')[-2000:]}")
                time.sleep(0.005)
            yield VenueProcess(process, json.loads(ready.read_text()), log)
        finally:
            process.kill()
            process.wait()
