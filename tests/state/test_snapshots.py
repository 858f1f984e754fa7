"""A run that is swapped for its own snapshot, again and again, sends exactly what it would have sent."""

from collections import deque
from itertools import count

import pytest

from maplefix.state import snapshot
from tests.mx.random_run import RandomRun
from tests.support.random_day import Link, RandomDay

DAYS = 1.2
SWAP_EVERY = 90
RUNS = {
    "tsx": lambda: RandomDay(1, [("XTSE", "ABC")]),
    "national": lambda: RandomDay(2, [(mic, "ABC") for mic in ("XTSE", "NEOE", "NEON", "NEOD")]),
    "neo": lambda: RandomDay(3, [("NEOE", "NNN"), ("NEOD", "NNN")]),
    **{f"mx{seed}": lambda seed=seed: RandomRun(seed) for seed in range(4)},
}


def swap(run):
    run.simulation = snapshot.load(snapshot.dump(run.simulation)[0])
    run.market, run.gateway = run.simulation.market, run.simulation.gateway
    run.simulation.connect({name: Link(name, run.output) for name in run.gateway.desks})
    run.books = [run.market.book(book.mic, book.symbol) for book in run.books]


@pytest.mark.parametrize("name", RUNS)
def test_a_snapshot_continues_to_the_same_output(name):
    unbroken, swapped = RUNS[name](), RUNS[name]()
    deque(unbroken.steps(DAYS), 0)
    pick, requests = swapped.random.choices, count(1)

    def swap_before_request(*arguments):
        """Each step starts by choosing its action, when the driver holds nothing of the old simulation."""
        if next(requests) % SWAP_EVERY == 0:
            swap(swapped)
        return pick(*arguments)

    swapped.random.choices = swap_before_request
    deque(swapped.steps(DAYS), 0)

    assert next(requests) > 3 * SWAP_EVERY
    assert swapped.output == unbroken.output
