"""Write the stored state that every later version must open. Run it once for each format version.

The archive holds two state folders: `traded`, with a snapshot and a journal after it, and `liquid`, with simulated
liquidity. tests/state/test_format.py works out what it expects from CHECKED and TAIL.
"""

import argparse
import sqlite3
import tarfile
import tempfile
from contextlib import closing
from pathlib import Path

from load_client import START, Client, require, require_clean_log, run

from maplefix.client import launch
from maplefix.state.store import FILE_NAME, FORMAT_VERSION

SAMPLE = Path(__file__).parents[1] / "tests" / "state" / f"format-{FORMAT_VERSION}.tar.xz"
NOW = "60=20260310-14:00:00"
TRADERS = {"BROKER1": "T1", "BROKER2": "T2", "BROKER3": "T3L", "MAKER": "TM", "DEA1": "D1"}


def order(session, name, side, quantity, symbol, price, more=""):
    who = f"6751={TRADERS[session.partition('/')[0]]}|528=A"
    kind = "" if "40=" in more else "40=2|"
    return session, "D", f"11={name}|54={side}|38={quantity}|55={symbol}|{NOW}|{who}|{kind}44={price}|{more}"


# A step is a FIX session, a MsgType and its fields, or a method, a path and its body. Venue time starts at 10:00.
CHECKED = [
    order("BROKER3/XMOD", "first", 1, 3, "CGB1", "120.00"),
    order("BROKER3/XMOD", "second", 1, 2, "CGB1", "120.00", "59=1"),
    order("BROKER3/XMOD", "timed", 1, 7, "CGB1", "119.90", "59=6|126=20260310-14:00:30"),
    ("POST", "orders", {"mic": "XMOD", "symbol": "CGB1", "side": "sell", "quantity": 1, "price": "120.00"}),
    order("BROKER3/XTSE", "long", 1, 100, "ABC", "9.50", "7735=Y"),
    ("BROKER3/XTSE", "F", f"11=withdrawn|41=long|54=1|55=ABC|{NOW}"),
    ("POST", "orders", {"mic": "NEON", "symbol": "XYZ", "side": "sell", "quantity": 100, "price": "55.00"}),
    order("BROKER3/NEOE", "bumped", 1, 100, "XYZ", "55.00", "100=NEON|59=3"),
]
TAIL = [
    order("BROKER3/XMOD", "third", 1, 4, "CGB1", "120.00"),
    ("POST", "orders", {"mic": "XMOD", "symbol": "CGB1", "side": "sell", "quantity": 1, "price": "120.00"}),
    ("POST", "clock", {"advance": "0.001"}),
]
# These put a record of as many kinds as possible in the snapshot.
QUOTE = "296=1|302=1|304=1|295=1|299=e|55=XYZ-C55|132=2.25|133=2.35|134=10|135=10"
VARIED = [
    ("PUT", "away/ABC", {"bid": "9.98", "ask": "10.02"}),
    order("DEA1/XTSE", "dea", 1, 300, "ABC", "10.00", "111=100"),
    order("BROKER2/XTSE", "hit", 2, 150, "ABC", "10.00", "7714=k|7713=NM"),
    order("BROKER2/XTSE", "hit", 2, 150, "ABC", "10.00"),
    order("BROKER1/XTSE", "dark", 2, 500, "ABC", "10.40", "7726=Y|110=200"),
    order("BROKER1/XTSE", "peg", 1, 100, "ABC", "9.70", "40=P|18=M"),
    order("BROKER1/XTSE", "stop", 1, 100, "ABC", "10.50", "40=4|99=10.45"),
    order("BROKER1/XTSE", "discretion", 1, 100, "ABC", "9.60", "389=0.02"),
    order("BROKER1/XTSE", "closing", 2, 100, "ABC", "10.10", "59=7"),
    order("BROKER1/XTSE", "invited", 1, 6000, "ABC", "10.02", "7739=00"),
    order("BROKER2/XTSE", "inviting", 2, 6000, "ABC", "9.98", "7739=00"),
    order("BROKER1/NEOE", "listed", 1, 250, "NNN", "19.99"),
    order("BROKER2/NEOE", "taker", 2, 100, "NNN", "19.99"),
    order("BROKER1/NEOE", "midpoint", 1, 100, "ABC", "9.70", "100=NEOD|40=P|18=M"),
    ("MAKER/XMOD", "i", f"117=q|6751=TM|20011=600|20012=3|{QUOTE}"),
    order("BROKER1/XMOD", "option", 1, 2, "XYZ-C55", "2.35", "1=account"),
    order("BROKER1/XMOD", "committed", 1, 250, "XYZ-C55", "2.30", "20001=102"),
    order("BROKER1/XMOD", "near", 2, 5, "CRA1", "97.500"),
    order("BROKER1/XMOD", "far", 1, 5, "CRA2", "97.400"),
    order("BROKER2/XMOD", "spread", 1, 2, "CRA1-CRA2", "0.100"),
    ("POST", "trades/1/adjust", {"price": "10.01"}),
    ("POST", "books/XMOD/SXF2/halt", {}),
    ("POST", "books/XMOD/SXF2/resume", {}),
    order("BROKER1/XMOD", "bid", 1, 5, "SXF2", "1502.00"),
    order("BROKER2/XMOD", "offer", 2, 3, "SXF2", "1502.00"),
    ("POST", "books/XTSE/PNY/halt", {}),
    ("POST", "books/XTSE/PNY/resume", {}),
    (
        "POST",
        "books/XMOD/BIG1/replay",
        {"events": [{"action": "add", "id": "1", "side": "buy", "quantity": 1, "price": "584"}]},
    ),
    ("PUT", "closing-only", {"participant": "102", "symbol": "BIG1"}),
    ("POST", "sessions/BROKER2/XMOD/faults", {"kind": "reject"}),
]


async def play(folder, clients, steps, stop, *options):
    """Each Logon and each request is followed by one TestRequest."""
    with launch(START, "--clock=manual", f"--state={folder}", *options) as venue:
        for who, what, body in steps:
            if "/" not in who:
                venue.call(who, what, body)
                continue
            client = clients.setdefault(who, Client(*who.split("/")))
            if client.transport is None:
                await client.connect(venue.fix_port)
            client.send(what, body.rstrip("|") + "|")
            await client.catch_up()
        for client in clients.values():
            await client.hang_up()
        getattr(venue.process, stop)()
        venue.process.wait()
        require_clean_log(venue)


async def main(path):
    with tempfile.TemporaryDirectory(prefix="maplefix") as temporary, tarfile.open(path, "w:xz") as archive:
        traded, liquid, clients = Path(temporary, "traded"), Path(temporary, "liquid"), {}
        await play(traded, clients, VARIED + CHECKED, "terminate", "--no-liquidity")
        await play(traded, clients, TAIL, "kill", "--no-liquidity")
        await play(liquid, {}, [], "terminate")
        refused = [each["58"] for client in clients.values() for each in client.reports() if each["150"] == "8"]
        require(len(refused) == 1, f"only the repeated ClOrdID should be refused: {refused}")
        for folder in (traded, liquid):
            with closing(sqlite3.connect(folder / FILE_NAME)) as db:
                db.execute("VACUUM")
            archive.add(folder, folder.name)
    print(f"Wrote {path}: {path.stat().st_size // 1000} KB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", nargs="?", type=Path, default=SAMPLE)
    run(main(**vars(parser.parse_args())))
