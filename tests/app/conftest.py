import json
import os
import subprocess
import sys
from contextlib import ExitStack

import pytest

from maplefix.client import VenueProcess

MAPLEFIX = (sys.executable, "-m", "maplefix")


def environment(**variables):
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("MAPLEFIX_", "PYTHONPATH"))}
    return kept | {"MAPLEFIX_FIX_PORT": "0", "MAPLEFIX_HTTP_PORT": "0"} | variables


@pytest.fixture
def maplefix(tmp_path):
    """`maplefix("check", folder)`: run a command to its end, outside the checkout."""

    def run(*arguments, **variables):
        command, env = [*MAPLEFIX, *map(str, arguments)], environment(**variables)
        return subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True, timeout=60)

    return run


@pytest.fixture
def serve(tmp_path):
    """`serve(*options)`: a venue started as a user starts it. `banner` is what it printed on opening."""
    with ExitStack() as stack:

        def start(*options, program=MAPLEFIX, liquidity=False, **variables):
            ready = tmp_path / "ready.json"
            process = subprocess.Popen(
                [*program, "serve", *([] if liquidity else ["--no-liquidity"]), *options],
                cwd=tmp_path,
                env=environment(MAPLEFIX_READY_FILE=str(ready), **variables),
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            banner = ""
            while "Ctrl-C" not in banner and '"serving"' not in banner:
                line = process.stdout.readline()
                assert line, f"the venue did not start: {banner}"
                banner += line
            announced = json.loads(ready.read_text())
            assert announced["pid"] == process.pid
            venue = VenueProcess(process, announced, None)
            venue.banner = banner
            return venue

        yield start
