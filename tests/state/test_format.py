"""Format version 1 stays readable. The expected values follow from the inputs in scripts/make_state_sample.py."""

import subprocess
import sys
import tarfile
from contextlib import closing
from functools import cached_property
from pathlib import Path
from pydoc import locate

from maplefix.state import snapshot
from maplefix.state.store import FORMAT_VERSION, Archive
from tests.state.stored import Keeper
from tests.support.floor import cancelled, expired, filled
from tests.support.wire import ROOT

HERE = Path(__file__).parent


def unpack(sample, folder):
    with tarfile.open(sample) as archive:
        archive.extractall(folder, filter="data")
    return folder


def test_the_sample_opens_with_its_orders_priority_timers_and_messages(stored, tmp_path):
    (unpack(HERE / "format-1.tar.xz", tmp_path) / "traded").rename(stored.folder)
    with closing(Archive(stored.folder)) as archive:
        assert list(archive.batches(after=archive.snapshot()[0])), "the sample has no journal to replay"
    stored.start()

    assert stored.api("GET", "clock")["now"] == "2026-03-10T10:00:00.001000-04:00"
    orders = [(each["client_order_id"], each["leaves"]) for each in stored.api("GET", "orders?symbol=CGB1")]
    assert orders == [("first", 1), ("second", 2), ("timed", 7), ("third", 4)]

    # Each session had sent its Logons and requests, and a TestRequest after each.
    for mic, sent in (("XMOD", 2 * (2 + 4)), ("XTSE", 2 * (1 + 2)), ("NEOE", 2 * (1 + 1))):
        stored.clients["BROKER3", mic] = Keeper(stored.venue.fix_port, "BROKER3", mic, sent + 1).logon("108=300")
    assert [each.pick(11, 150, 14, 43) for each in stored.client("BROKER3", "XMOD").resend()] == [
        ("first", "0", "0", "Y"),
        ("second", "0", "0", "Y"),
        ("timed", "0", "0", "Y"),
        ("first", "F", "1", "Y"),
        ("third", "0", "0", "Y"),
        ("first", "F", "2", "Y"),
    ]
    sale = {"mic": "XMOD", "symbol": "CGB1", "side": "sell", "quantity": 4, "price": "120.00"}
    queue = [("first", 1), ("second", 2), ("third", 1)]
    assert stored.do("POST", "orders", sale) == [filled(*each, at="120.00") for each in queue]
    assert stored.go_to("10:00:00.009") == [filled("bumped", 100, at="55.00")]
    assert stored.go_to("10:00:01") == [cancelled("withdrawn")]
    assert stored.go_to("10:00:29") == []
    assert stored.go_to("10:00:30") == [expired("timed")]
    assert stored.go_to("17:30") == [expired("third")]
    stored.stop("terminate")


def test_the_sample_with_liquidity_goes_on_trading(stored, tmp_path):
    (unpack(HERE / "format-1.tar.xz", tmp_path) / "liquid").rename(stored.folder)
    stored.start()
    stored.advance(300)

    assert stored.api("GET", "trades")
    stored.stop("terminate")


def fields_by_class(folder):
    """A cached property is stored only once it has been used, so it does not count."""
    found = {}
    for state in folder.iterdir():
        with closing(Archive(state)) as archive:
            for name, fields in snapshot.layouts(archive.snapshot()[2]):
                kept = {each for each in fields if not isinstance(getattr(locate(name), each, None), cached_property)}
                found.setdefault(name, set()).update(kept)
    return found


def test_no_stored_class_has_changed_since_the_sample(tmp_path):
    script = [sys.executable, ROOT / "scripts" / "make_state_sample.py", tmp_path / "now.tar.xz"]
    subprocess.run(script, check=True)
    then = fields_by_class(unpack(HERE / f"format-{FORMAT_VERSION}.tar.xz", tmp_path / "then"))
    now = fields_by_class(unpack(tmp_path / "now.tar.xz", tmp_path / "now"))

    changes = [f"{name} is no longer stored" for name in then.keys() - now.keys()]
    for name in then.keys() & now.keys():
        changes += [f"{name} has gained {field}" for field in now[name] - then[name]]
        changes += [f"{name} has lost {field}" for field in then[name] - now[name]]
    assert not changes, (
        f"{'; '.join(sorted(changes))}. Users' state folders hold the old fields, so this needs a migration, "
        "a new FORMAT_VERSION and a new sample: see Upgrades in docs/operations.md."
    )
