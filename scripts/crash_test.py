"""Kill a venue again and again while clients trade on it, and check that nothing they saw is lost or changed."""

import argparse
import asyncio
import subprocess
import sys
import tempfile
import time
from random import Random

from load_client import BOOKS, START, Client, Trader, audit, require, require_clean_log, run

from maplefix.client import launch


async def kill_under_load(venue, traders, clients, random):
    await asyncio.gather(*(each.connect(venue.fix_port) for each in clients))
    target = sum(each.requests for each in traders) + random.randint(150, 400)

    def is_done():
        return sum(each.requests for each in traders) >= target

    trading = [asyncio.create_task(each.trade(is_done, random.choice((2, 10, 40)))) for each in traders]
    done, _ = await asyncio.wait(trading, return_when=asyncio.FIRST_COMPLETED)
    for each in traders:
        each.write(b"".join(each.request() for _ in range(5)))
    time.sleep(random.uniform(0, 0.004))
    venue.process.kill()
    for task in trading:
        task.cancel()
    for task in done:
        task.result()
    await asyncio.gather(*(each.until_lost() for each in clients))  # what reached the socket counts as seen
    require_clean_log(venue)
    return any(each.unanswered for each in traders)


def kill_while_starting(options, seconds):
    command = [sys.executable, "-m", "maplefix", "serve", "--fix-port=0", "--http-port=0", *options]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        time.sleep(seconds)
        stopped = process.poll() is not None
        process.kill()
        require(not stopped, f"the venue did not start: {process.stderr.read().decode()}")


async def main(kills, seed):
    random, started = Random(seed), time.monotonic()
    traders = [Trader(sender, mic, seed) for sender in ("BROKER1", "BROKER2") for mic in BOOKS]
    copies = [Client("DROP1", mic) for mic in BOOKS]
    clients, in_flight, in_recovery = [*traders, *copies], 0, 0
    with tempfile.TemporaryDirectory(prefix="maplefix") as folder:
        options = f"--state={folder}", START, f"--seed={seed}", "--speed=10"
        for number in range(1, kills + 1):
            launched = time.monotonic()
            with launch(*options) as venue:
                start_up = time.monotonic() - launched
                in_flight += await kill_under_load(venue, traders, clients, random)
            if number % 10 == 2:
                kill_while_starting(options, start_up * random.uniform(0.6, 1))
                in_recovery += 1
            if number % 20 == 0:
                print(f"{number} kills; the last start took {start_up:.1f} s", flush=True)
        with launch(*options) as venue:
            venue.call("POST", "clock", {"paused": True})
            await asyncio.gather(*(each.connect(venue.fix_port) for each in clients))
            await audit(venue, traders)
            for copy, trader in zip(copies, traders, strict=False):
                await copy.catch_up()
                ids = [[fields["17"] for fields in each.reports()] for each in (copy, trader)]
                require(ids[0] == ids[1], f"{copy.name} does not match {trader.name}")
            recovered = sum(each.resent for each in clients)
            await asyncio.gather(*(each.check_history() for each in clients))
    print(f"{kills} kills under load ({in_flight} with requests in flight), and {in_recovery} more during a restart")
    print(f"{sum(each.requests for each in traders)} requests, {sum(each.counts['F'] for each in traders)} fills")
    print(f"{sum(each.resent for each in clients)} reports, all resent unchanged; {recovered} had to be recovered")
    print(f"{time.monotonic() - started:.0f} s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    run(main(**vars(parser.parse_args())))
