import os
import re
import subprocess
import sys

from tests.support.wire import ROOT


def run_example(venue, folder):
    variables = os.environ | {"MAPLEFIX_HOST": "127.0.0.1", "MAPLEFIX_FIX_PORT": str(venue.fix_port)}
    command = [sys.executable, ROOT / "examples" / "quickfix_client.py"]
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=60)


def test_example_trades_on_empty_books(floor, tmp_path):
    result = run_example(floor.venue, tmp_path)

    assert (result.returncode, result.stderr) == (0, "")
    assert sorted(line for line in result.stdout.splitlines() if "SXF1" in line) == [
        "BROKER1 bought 1 SXF1 at 1500.00",
        "BROKER2 sold 1 SXF1 at 1500.00",
    ]


def test_example_trades_with_simulated_liquidity_and_leaves_no_order_behind(serve, tmp_path):
    venue = serve("--clock=manual", liquidity=True)
    venue.call("POST", "clock", {"advance": 10})

    result = run_example(venue, tmp_path)

    assert (result.returncode, result.stderr) == (0, "")
    assert re.search(r"^BROKER1 bought 1 SXF1 at [0-9.]+$", result.stdout, re.MULTILINE)
    assert {each["member"] for each in venue.call("GET", "orders?symbol=SXF1")} == {"999"}


def test_example_says_why_it_was_refused(floor, tmp_path):
    floor.book("XMOD", "SXF1").halt()

    result = run_example(floor.venue, tmp_path)

    assert (result.returncode, result.stderr) == (1, "BROKER2 was refused: HALTED: SXF1 is halted (MX 6007)\n")
