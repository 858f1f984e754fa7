import pytest

from tests.mx.messages import PRE_OPEN, trade
from tests.support.floor import accepted, cancelled, change_refused, filled, rejected, replaced, restated


def test_market_order_takes_only_the_best_price(each_engine):
    """MX 6369(2)(a)."""
    sxf = each_engine.book("XMOD", "SXF1")
    sxf.sell("near", 5, at="1500.00", by="BROKER2")
    sxf.sell("far", 5, at="1500.10", by="BROKER2")

    reports = sxf.buy("taker", 8)

    assert reports == [
        accepted("taker"),
        filled("taker", 5, at="1500.00"),
        restated("taker", "REPRICED", at="1500.00"),
        filled("near", 5, at="1500.00"),
    ]
    assert sxf.depth() == ([("1500.00", 3)], [("1500.10", 5)])


def test_price_then_time_with_no_preference(sxf):
    """MX 6374, 6375 b): neither the member's own order nor a client's jumps the queue."""
    sxf.sell("firm", 1, at="1500.10", by="BROKER2", capacity="P")
    sxf.sell("client", 1, at="1500.10", by="BROKER2")
    sxf.sell("own", 1, at="1500.10")
    sxf.sell("best", 1, at="1500.00", by="BROKER2")

    assert sxf.buy("taker", 3, at="1500.10") == [
        accepted("taker"),
        filled("taker", 1, at="1500.00"),
        filled("taker", 1, at="1500.10"),
        filled("taker", 1, at="1500.10"),
        filled("best", 1, at="1500.00"),
        filled("firm", 1, at="1500.10"),
        filled("client", 1, at="1500.10"),
    ]


def test_market_order_needs_an_opposite_order_and_continuous_trading(floor, sxf):
    """MX 6369(2)(a)(ii), (iii)."""
    assert sxf.buy("alone", 1) == [rejected("alone", "NO_OPPOSITE_SIDE")]
    floor.go_to(PRE_OPEN)
    sxf.sell("offer", 1, at="1500.00")
    assert sxf.buy("early", 1) == [rejected("early", "WRONG_PHASE")]


def test_immediate_or_cancel_is_taken_and_fill_or_kill_is_not(sxf):
    """MX 6369(3)."""
    sxf.sell("offer", 2, at="1500.00", by="BROKER2")

    assert sxf.buy("fok", 2, at="1500.00", tags="59=4") == [rejected("fok", "UNSUPPORTED")]
    assert sxf.buy("ioc", 3, at="1500.00", tags="59=3") == [
        accepted("ioc"),
        filled("ioc", 2, at="1500.00"),
        cancelled("ioc", "NOT_FILLED"),
        filled("offer", 2, at="1500.00"),
    ]


def test_stops_trigger_at_or_through_their_price_in_entry_order(sxf):
    """MX 6369(2)(c): equal stops go first in, first out, behind the orders already at their limit."""
    sxf.buy("first", 1, at="1499.00", tags="40=4|99=1501.00")
    sxf.buy("second", 1, at="1499.00", tags="40=4|99=1501.00")
    sxf.buy("through", 1, at="1499.00", tags="40=4|99=1500.50")
    sxf.buy("unreached", 1, at="1499.00", tags="40=4|99=1501.10")
    sxf.buy("plain", 1, at="1499.00")
    trade(sxf, 1, at="1500.40")
    assert sxf.depth() == ([("1499.00", 1)], [])

    trade(sxf, 1, at="1501.00")

    assert sxf.sell("taker", 5, at="1499.00", by="BROKER2") == [
        *(filled(name, 1, at="1499.00") for name in ("plain", "through", "first", "second")),
        accepted("taker"),
        *[filled("taker", 1, at="1499.00")] * 4,
    ]


def test_one_stop_triggers_the_next(sxf):
    """MX 6369(2)(c)(i), 6375 b)."""
    for name, price in (("b1", "1499.00"), ("b2", "1498.00"), ("b3", "1497.00")):
        sxf.buy(name, 1, at=price, by="BROKER2")
    sxf.sell("low", 1, at="1490.00", tags="40=4|99=1498.00")
    sxf.sell("high", 1, at="1490.00", tags="40=4|99=1499.00")

    assert sxf.sell("push", 1, at="1499.00") == [
        accepted("push"),
        filled("push", 1, at="1499.00"),
        filled("high", 1, at="1498.00"),
        filled("low", 1, at="1497.00"),
        filled("b1", 1, at="1499.00"),
        filled("b2", 1, at="1498.00"),
        filled("b3", 1, at="1497.00"),
    ]


def test_stop_is_for_the_day_only(sxf):
    """MX 6369(2)(c)(iii)."""
    assert sxf.buy("stop", 1, at="1501.00", tags="40=4|99=1501.00|59=1") == [rejected("stop", "UNSUPPORTED")]


def test_hidden_quantity_refills_at_the_back(sxf):
    """MX 6369(2)(e)."""
    sxf.sell("iceberg", 12, at="1500.00", by="BROKER2", tags="111=5")
    sxf.sell("plain", 3, at="1500.00", by="BROKER2")
    assert sxf.depth() == ([], [("1500.00", 8)])

    assert sxf.buy("taker", 10, at="1500.00") == [
        accepted("taker"),
        *(filled("taker", quantity, at="1500.00") for quantity in (5, 3, 2)),
        filled("iceberg", 5, at="1500.00"),
        filled("plain", 3, at="1500.00"),
        filled("iceberg", 2, at="1500.00"),
    ]
    assert sxf.depth() == ([], [("1500.00", 3)])


@pytest.mark.parametrize(
    ("changes", "first"),
    [
        ([{"quantity": 4}], "changed"),
        ([{"quantity": 6}], "other"),
        ([{"at": "1499.90"}, {"at": "1500.00"}], "other"),
        ([{"tags": "59=1"}], "other"),
        ([{"quantity": 4, "tags": "1=ANOTHER"}], "other"),
    ],
)
def test_only_a_smaller_quantity_keeps_priority(sxf, changes, first):
    """MX 6372."""
    sxf.buy("changed", 5, at="1500.00")
    sxf.buy("other", 5, at="1500.00")
    for change in changes:
        assert sxf.replace("changed", **change) == [replaced("changed")]

    assert sxf.sell("taker", 1, at="1500.00", by="BROKER2") == [
        filled(first, 1, at="1500.00"),
        accepted("taker"),
        filled("taker", 1, at="1500.00"),
    ]


def test_filled_order_cannot_be_cancelled_or_changed(sxf):
    """MX 6371, 6372."""
    sxf.buy("bid", 1, at="1500.00")
    sxf.sell("taker", 1, at="1500.00", by="BROKER2")

    assert sxf.cancel("bid") == sxf.replace("bid", 2) == [change_refused("bid", "TOO_LATE")]


@pytest.mark.parametrize(
    ("symbol", "good", "bad"),
    [
        ("ABC-C10", ["0.49", "0.50", "0.55"], ["0.495", "0.51"]),
        ("XYZ-C55", ["2.99", "3.00", "3.05"], ["2.995", "3.01"]),
        ("ETF-C", ["2.99", "3.01"], ["3.005"]),
        ("SXO-C1500", ["60.01"], ["60.005"]),
        ("OBX-C", ["0.201"], ["0.2005"]),
        ("OGB-C", ["1.001"], ["1.0005"]),
        ("USX-C", ["3.01"], ["3.005"]),
        ("SXF1", ["1500.10"], ["1500.05"]),
        ("CRA1", ["97.505"], ["97.501"]),
    ],
)
def test_ticks(wide_floor, symbol, good, bad):
    """MX 6.308 for options, and the contract's terms for futures."""
    book = wide_floor.book("XMOD", symbol)

    assert [book.buy(price, 1, at=price) for price in good] == [[accepted(price)] for price in good]
    assert [book.buy(price, 1, at=price) for price in bad] == [[rejected(price, "BAD_TICK")] for price in bad]
