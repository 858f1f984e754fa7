"""The venue as a process: options, start-up, logs and shutdown."""

import json
import signal
import socket
from datetime import UTC, datetime

import pytest

from tests.support.wire import Client, order, timestamp


def test_start_up_says_where_to_connect_and_finds_the_market_open(serve):
    venue = serve()

    for words in (f"127.0.0.1:{venue.fix_port}", f"http://127.0.0.1:{venue.http_port}", "BROKER1", "XMOD"):
        assert words in venue.banner
    assert venue.call("GET", "clock")["now"][11:13] == "10"
    assert venue.call("GET", "books/XMOD/SXF1")["phase"] == "continuous"


def test_variables_set_options_and_flags_win(serve):
    venue = serve("--speed=3", MAPLEFIX_SPEED="2", MAPLEFIX_CLOCK="manual", MAPLEFIX_START="2026-03-10T14:00:00Z")

    clock = venue.call("GET", "clock")

    assert (clock["now"], clock["mode"], clock["speed"]) == ("2026-03-10T10:00:00-04:00", "manual", 3)


@pytest.mark.parametrize(
    "option",
    ["--speed=0", "--speed=nan", "--start=noon", "--start=1900-01-01", "--engine=other", "--fix-port=70000",
     "--ready-file=none/ready.json"],
)  # fmt: skip
def test_wrong_option_is_named_and_exits_2(maplefix, option):
    result = maplefix("serve", option)

    assert result.returncode == 2
    assert option.partition("=")[0] in result.stderr and "Traceback" not in result.stderr


@pytest.mark.parametrize(
    ("option", "engine"), [("--fix-port", "builtin"), ("--http-port", "builtin"), ("--fix-port", "quickfix")]
)
def test_port_in_use_is_one_line(maplefix, option, engine):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = maplefix("serve", f"{option}={port}", f"--engine={engine}")

    (line,) = result.stderr.splitlines()
    assert result.returncode == 2
    assert all(words in line for words in (f"127.0.0.1:{port}", "in use", option))


@pytest.mark.parametrize(
    ("engine", "stop"), [("builtin", signal.SIGINT), ("builtin", signal.SIGTERM), ("quickfix", signal.SIGINT)]
)
def test_ctrl_c_logs_clients_out_and_exits_0(serve, engine, stop):
    venue = serve(f"--engine={engine}")
    polite, silent = (Client(venue.fix_port, sender, "XMOD").logon() for sender in ("BROKER1", "BROKER2"))

    venue.process.send_signal(stop)

    assert polite.read().pick(35, 58) == ("5", "the venue is shutting down")
    polite.send("5")
    assert (polite.rest(), [each.get(35) for each in silent.rest()]) == ([], ["5"])
    assert "Traceback" not in venue.process.communicate(timeout=30)[0]
    assert venue.process.returncode == 0
    polite.close()
    silent.close()


def test_json_logs_are_one_object_a_line(serve):
    venue = serve("--log-format=json")
    Client(venue.fix_port, "BROKER1", "XMOD").logon().hang_up()
    stranger = Client(venue.fix_port, "NOBODY", "XMOD")
    stranger.send("A", "98=0|108=30")
    stranger.hang_up()
    venue.process.send_signal(signal.SIGINT)

    lines = [json.loads(line) for line in (venue.banner + venue.process.stdout.read()).splitlines()]

    assert [(line["level"], line["event"], line.get("session")) for line in lines] == [
        ("info", "serving", None),
        ("info", "logged on", "BROKER1/XMOD"),
        ("info", "logged out", "BROKER1/XMOD"),
        ("warning", "session note", "NOBODY/XMOD"),
    ]
    assert lines[0]["fix_port"] == venue.fix_port and all("timestamp" in line for line in lines)


def test_real_clock_fires_timers_unasked(serve):
    venue = serve("--start=2026-03-10T10:00:00", "--speed=100")
    client = Client(venue.fix_port, "BROKER1", "XMOD").logon()
    now = datetime.fromisoformat(venue.call("POST", "clock", {"paused": True})["now"]).timestamp()
    expiry = f"{datetime.fromtimestamp(now + 10, UTC):%Y%m%d-%H:%M:%S}"
    assert [each.get(150) for each in client.ask("D", order("a", f"59=6|126={expiry}"))] == ["0"]

    venue.call("POST", "clock", {"paused": False})

    assert client.read().pick(150, 60) == ("C", f"{expiry}.000")
    client.close()


def test_start_now_follows_the_wall_clock(serve):
    before = timestamp()
    now = datetime.fromisoformat(serve("--start=now").call("GET", "clock")["now"]).astimezone(UTC)

    assert before <= f"{now:%Y%m%d-%H:%M:%S.%f}"[:-3] <= timestamp()
