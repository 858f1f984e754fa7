"""A venue in a process of its own."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from ssl import SSLContext

from maplefix.client.http import VenueError
from maplefix.client.venue import Venue


class VenueProcess(Venue):
    """`log` is the file that holds what the process prints."""

    def __init__(
        self,
        process: "subprocess.Popen[bytes]",
        ports: dict[str, int],
        log: Path,
        token: str | None = None,
        ssl_context: SSLContext | None = None,
    ) -> None:
        self.process, self.log = process, log
        self.host, self.fix_port, self.http_port = "127.0.0.1", ports["fix_port"], ports["http_port"]
        super().__init__(f"{'https' if ssl_context else 'http'}://{self.host}:{self.http_port}", token, ssl_context)


def _token(options: Sequence[str]) -> str | None:
    words = [word for each in options for word in (each.split("=", 1) if each.startswith("--") else [each])]
    return dict(pairwise(words)).get("--token")


@contextmanager
def launch(*options: str, timeout: float = 60, ssl_context: SSLContext | None = None) -> Iterator[VenueProcess]:
    """Run `maplefix serve` on free loopback ports for the length of a `with` block.

    MAPLEFIX_* variables are ignored, so that a run does not depend on the shell. With `--tls-cert`, give `ssl_context`.
    """
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAPLEFIX_")}
    with tempfile.TemporaryDirectory(prefix="maplefix") as folder:
        ready, log = Path(folder, "ready.json"), Path(folder, "venue.log")
        command = [sys.executable, "-P", "-m", "maplefix", "serve", "--fix-port=0", "--http-port=0"]
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, *options, f"--ready-file={ready}"],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                env=environment | {"TMPDIR": folder},  # a killed process cannot clear up after itself
            )
        try:
            deadline = time.monotonic() + timeout
            while not ready.exists():
                if process.poll() is not None or time.monotonic() > deadline:
                    raise VenueError(f"the venue did not start: {log.read_text(errors='replace')[-2000:]}")
                time.sleep(0.005)
            yield VenueProcess(process, json.loads(ready.read_text()), log, _token(options), ssl_context)
        finally:
            process.kill()
            process.wait()
