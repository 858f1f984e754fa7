"""Names for the tags and report sequences that NEO's tests repeat."""

from tests.support.floor import accepted, filled

IOC, FOK, GTC, ON_OPEN, ON_CLOSE = "59=3", "59=4", "59=1", "59=2", "59=7"
MIDPOINT, IMPROVEMENT = "40=P|18=M", "40=P|20007=Y"
PASSIVE, PASSIVE_REPRICE = "9303=P", "9303=p"
PROTECT, PROTECT_REPRICE = "21=5", "21=6"
ANONYMOUS, JITNEY, HIDDEN, TILL_CLOSE, IMBALANCE_ONLY = "6761=Y", "6757=103", "7726=Y", "20008=Y", "20004=Y"
PRE_OPEN = "2026-03-11T07:00"
MAKER = {"by": "MAKER", "capacity": "P"}
SECOND, THIRD = {"by": "BROKER2"}, {"by": "BROKER3"}
FAST = {"by": "BROKER2", "trader": "T2L"}  # latency-sensitive


def takes(taker, price, *fills):
    """The reports when BROKER1's `taker` fills other members' orders, given as (name, quantity) in order."""
    return [
        accepted(taker),
        *(filled(taker, quantity, at=price) for _, quantity in fills),
        *(filled(name, quantity, at=price) for name, quantity in fills),
    ]


def fill_order(reports, *ignored):
    """The fills in the order of their trades, whichever member they went to."""
    fills = [each for each in reports if each.what == "filled" and each.order not in ignored]
    return sorted(fills, key=lambda each: int(each.message.get(527)))


def watch_status(floor, symbol, mic="NEOE"):
    """Subscribes to SecurityStatus. The result returns what has come since, as (phase, status, price, buys, sells)."""
    client = floor.client("FEED1", "NEOE")
    client.ask("e", f"324=status|55={symbol}|207={mic}|263=1")
    return lambda: [each.pick(625, 326, 31, 330, 331) for each in client.drain() if each.get(35) == "f"]
