from contextlib import ExitStack

import pytest
from hypothesis import settings

from maplefix.client import launch
from maplefix.settings import write_sample
from tests.support.floor import Floor

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

QUIET = ("--clock=manual", "--start=2026-03-10T10:00:00", "--no-liquidity")


@pytest.fixture(scope="session")
def shared_venue():
    """One process for each set of options, kept for the whole run."""
    running = {}
    with ExitStack() as stack:

        def get(*options):
            if options not in running:
                running[options] = stack.enter_context(launch(*QUIET, *options))
            return running[options]

        yield get


@pytest.fixture
def open_floor(shared_venue):
    """`open_floor(*options)`: a freshly reset venue, at 10:00 on Tuesday 10 March 2026 unless `--start` is given."""
    with ExitStack() as stack:

        def get(*options):
            venue = shared_venue(*options)
            venue.call("POST", "reset")
            logged = venue.log.stat().st_size
            floor = Floor(venue)
            stack.callback(_assert_no_traceback, venue.log, logged)
            stack.callback(floor.close)
            return floor

        yield get


def _assert_no_traceback(log, start):
    text = log.read_bytes()[start:].decode(errors="replace")
    assert "Traceback" not in text, text


@pytest.fixture
def floor(open_floor):
    return open_floor()


@pytest.fixture(params=["builtin", "quickfix"])
def each_engine(request, open_floor):
    """A floor on each FIX engine in turn."""
    return open_floor() if request.param == "builtin" else open_floor("--engine=quickfix")


@pytest.fixture(scope="session")
def edited_sample(tmp_path_factory):
    """`edited_sample((file, old, new), ...)`: a `--config` option for the sample with edits. An `old` of "" appends."""
    folders = {}

    def get(*edits):
        if edits not in folders:
            folder = folders[edits] = tmp_path_factory.mktemp("settings")
            write_sample(folder)
            for name, old, new in edits:
                text = (folder / name).read_text()
                assert old in text, f"{old!r} is not in {name}"
                (folder / name).write_text(text.replace(old, new, 1) if old else f"{text}\n{new}\n")
        return f"--config={folders[edits]}"

    return get
