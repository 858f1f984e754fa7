"""Send a venue a great many orders, and check that its resident memory levels off."""

import argparse
import asyncio
import subprocess
import tempfile
import time
from pathlib import Path

from load_client import BOOKS, START, Trader, audit, require, run

from maplefix.client import launch

READINGS = 20
FULL_AFTER = 900_000  # orders; before this, the venue's bounded tables are still filling in the middle of the run
MOST_GROWTH = 0.10


def resident_mb(pid):
    status = Path(f"/proc/{pid}/status")
    if status.exists():
        return int(status.read_text().partition("VmRSS:")[2].split()[0]) / 1024
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


async def main(orders, seed, state):
    traders = [Trader(f"BROKER{number}", mic, seed, remember=False) for number, mic in zip("232", BOOKS, strict=True)]

    def sent():
        return sum(each.orders for each in traders)

    with (
        tempfile.TemporaryDirectory(prefix="maplefix") as folder,
        launch(START, f"--seed={seed}", *[f"--state={folder}"] * state) as venue,
    ):
        await asyncio.gather(*(each.connect(venue.fix_port) for each in traders))
        started, readings = time.monotonic(), []
        print(f"{'orders':>9} {'seconds':>8} {'resident MB':>12} {'disk MB':>8}")
        for step in range(READINGS + 1):
            target = orders * step // READINGS
            await asyncio.gather(*(each.trade(lambda to=target: sent() >= to, 100) for each in traders))
            readings.append(resident_mb(venue.process.pid))
            disk = sum(path.stat().st_size for path in Path(folder).iterdir()) / 2**20
            print(f"{sent():9} {time.monotonic() - started:8.0f} {readings[-1]:12.0f} {disk:8.0f}", flush=True)
        venue.call("POST", "clock", {"paused": True})
        await audit(venue, traders)
    refused = sum(each.counts["8"] for each in traders)
    print(f"{sum(each.counts.total() for each in traders)} reports, {sum(each.counts['F'] for each in traders)} fills")
    require(refused <= sent() // 100, f"{refused} orders were refused, so the books were not exercised")
    quarter = READINGS // 4
    growth = max(readings[-quarter:]) / max(readings[:-quarter]) - 1
    print(f"The peak of the last quarter is {growth:+.1%} on the peak before it")
    if orders >= FULL_AFTER:
        require(growth <= MOST_GROWTH, "memory has not levelled off")
    else:
        print(f"That is judged only on a run of {FULL_AFTER} orders or more")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--orders", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--state", action="store_true", help="run the venue with --state")
    run(main(**vars(parser.parse_args())))
