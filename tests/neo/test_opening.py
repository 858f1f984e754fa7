"""The hours, and NEO-L's opening call."""

import pytest

from tests.neo.words import (
    ANONYMOUS,
    FAST,
    IMBALANCE_ONLY,
    IOC,
    ON_CLOSE,
    ON_OPEN,
    PRE_OPEN,
    SECOND,
    THIRD,
    TILL_CLOSE,
    fill_order,
    watch_status,
)  # fmt: skip
from tests.support.floor import accepted, cancelled, filled, rejected, replaced, restated


@pytest.fixture
def call(floor, nnn):
    """NNN in pre-open."""
    floor.go_to(PRE_OPEN)
    return nnn


def test_hours(floor):
    """NEO 5.02, 6.01, 7.01, 8.01, 9.01."""
    day = {
        #         other listings, NEO-L, NEO's other books
        "06:59": ("closed", "closed", "closed"),
        "07:00": ("pre_open", "pre_open", "pre_open"),
        "08:00": ("continuous", "pre_open", "pre_open"),
        "09:30": ("continuous", "continuous", "continuous"),
        "16:00": ("continuous", "extended", "closed"),
        "17:00": ("closed", "closed", "closed"),
    }
    for moment, (unlisted, listed, side) in day.items():
        floor.go_to(f"2026-03-11T{moment}")
        for mic in ("NEOE", "NEON", "NEOD", "NEOC"):
            phases = floor.book(mic, "ABC").phase, floor.book(mic, "NNN").phase
            assert phases == (unlisted, listed if mic == "NEOE" else side), (moment, mic)


def test_other_markets_listings_have_no_calls(floor, lit):
    """NEO 6.03, 6.09: crossed orders meet at 08:00 as if they had just come."""
    floor.go_to(PRE_OPEN)
    lit.sell("offer", 100, at="9.98", **SECOND)
    lit.buy("bid", 100, at="10.02")

    assert lit.buy("open", 100, tags=ON_OPEN) == [rejected("open", "UNSUPPORTED")]
    assert lit.buy("close", 100, tags=ON_CLOSE) == [rejected("close", "UNSUPPORTED")]
    assert floor.go_to("08:00") == [filled("bid", 100, at="9.98"), filled("offer", 100, at="9.98")]


def test_pre_open_takes_orders_changes_and_cancels(floor, call):
    """NEO 5.07(2), 6.03(1)."""
    call.sell("offer", 100, at="20.00", **SECOND)

    assert call.buy("bid", 100, at="20.00") == [accepted("bid")]
    assert call.replace("bid", at="20.05") == [replaced("bid")]
    assert call.depth() == ([("20.05", 100)], [("20.00", 100)])
    assert call.cancel("bid") == [cancelled("bid")]
    for tags in (IOC, TILL_CLOSE):
        assert call.buy(tags, 100, at="20.00", tags=tags) == [rejected(tags, "WRONG_PHASE")]
    floor.go_to("09:30")
    assert call.buy("late", 100, tags=ON_OPEN) == [rejected("late", "WRONG_PHASE")]


@pytest.mark.parametrize(
    ("bids", "offers", "price"),
    [
        pytest.param({"20.30": 300}, {"20.10": 100, "20.30": 200}, "20.30", id="most volume"),
        pytest.param({"20.30": 100, "20.20": 100}, {"20.10": 100}, "20.21", id="least imbalance"),
        pytest.param({"20.30": 100}, {"20.10": 100}, "20.10", id="nearest the close, above"),
        pytest.param({"20.30": 100}, {"19.90": 100}, "20.00", id="nearest the close, between"),
    ],
)
def test_opening_price(floor, call, bids, offers, price):
    """NEO 6.04(1) to (3)."""
    for enter, orders in ((call.buy, bids), (call.sell, offers)):
        for limit, quantity in orders.items():
            enter(f"{enter.__name__} {limit}", quantity, at=limit)

    assert {each.details[1] for each in floor.go_to("09:30")} == {price}


def test_each_change_of_price_or_imbalance_is_published(floor, call):
    """NEO 6.02(2), 6.03(2), 6.04(4): market orders alone set no price, and imbalance-only orders never do."""
    status = watch_status(floor, "NNN")
    call.buy("buy", 300)
    call.sell("sell", 100, **SECOND)
    assert status() == []

    call.sell("limit", 100, at="20.10", **SECOND)
    call.sell("offset", 100, at="19.00", tags=f"{ON_OPEN}|{IMBALANCE_ONLY}", **SECOND)
    call.replace("limit", at="20.20")
    call.replace("buy", quantity=400)
    assert status() == [
        ("pre_open", "5", "20.10", "300", "200"),
        ("pre_open", "5", "20.20", "300", "200"),
        ("pre_open", "5", "20.20", "400", "200"),
    ]


def test_market_then_better_priced_then_at_price(floor, call):
    """NEO 6.05(2)(a) to (c), (4). The member's own order does not jump a class, and an iceberg counts in full."""
    call.sell("at price", 200, at="20.00")
    call.sell("better", 300, at="19.90", tags="111=100", **SECOND)
    call.sell("market", 100, **FAST)
    call.buy("buy", 500, at="20.00")

    assert fill_order(floor.go_to("09:30"), "buy") == [
        filled("market", 100, at="20.00"),
        filled("better", 300, at="20.00"),
        filled("at price", 100, at="20.00"),
    ]
    assert call.depth() == ([], [("20.00", 100)])


def test_within_a_class_own_member_then_neo_traders_then_time(floor, call):
    """NEO 6.05(2)(c): at the opening, the member's own orders go by time alone."""
    call.sell("fast", 100, at="20.00", **FAST)
    call.sell("nameless", 100, at="20.00", trader="T1L", tags=ANONYMOUS)
    call.sell("neo trader", 100, at="20.00", **THIRD)
    call.sell("own fast", 100, at="20.00", trader="T1L")
    call.sell("own", 100, at="20.00")
    call.buy("buy", 400, at="20.00")

    names = ("own fast", "own", "neo trader", "fast")
    assert fill_order(floor.go_to("09:30"), "buy") == [filled(name, 100, at="20.00") for name in names]


def test_imbalance_only_orders_go_last_and_only_offset(floor, call):
    """NEO 6.02(2), 6.05(2)(d), (5)."""
    tags = f"{ON_OPEN}|{IMBALANCE_ONLY}"
    call.sell("too high", 100, at="20.01", tags=tags, **SECOND)
    call.sell("offset", 500, at="19.50", tags=tags, **SECOND)
    call.buy("same side", 100, tags=tags, **THIRD)
    call.sell("sell", 100, at="20.00", **SECOND)
    call.buy("buy", 300, at="20.00")
    assert call.depth() == ([("20.00", 300)], [("20.00", 100)])

    assert floor.go_to("09:30") == [
        filled("buy", 100, at="20.00"),
        filled("buy", 200, at="20.00"),
        filled("sell", 100, at="20.00"),
        filled("offset", 200, at="20.00"),
        cancelled("too high", "NOT_FILLED"),
        cancelled("offset", "NOT_FILLED"),
        cancelled("same side", "NOT_FILLED"),
    ]


def test_what_is_left_after_the_call(floor, call):
    """NEO 6.05(3) to (5)."""
    call.buy("market", 200)
    call.buy("on open", 100, tags=ON_OPEN)
    call.buy("limit on open", 100, at="19.00", tags=ON_OPEN)
    call.buy("limit", 100, at="19.50")
    call.sell("sell", 100, at="20.10", **SECOND)

    assert floor.go_to("09:30") == [
        filled("market", 100, at="20.10"),
        restated("market", "REPRICED", at="20.10"),
        cancelled("on open", "NOT_FILLED"),
        cancelled("limit on open", "NOT_FILLED"),
        filled("sell", 100, at="20.10"),
    ]
    assert call.depth() == ([("20.10", 100), ("19.50", 100)], [])


@pytest.mark.parametrize("ending", ["order", "supervisor"])
def test_a_price_outside_the_band_delays_the_opening(floor, call, ending):
    """NEO 6.06: the band is 10% around the previous close, so 22.00 is inside."""
    call.buy("buy", 100, at="22.01")
    call.sell("sell", 100, at="22.01", **SECOND)
    assert (floor.go_to("09:31"), call.phase) == ([], "delayed_open")

    if ending == "order":
        reports = call.replace("sell", at="22.00")
        assert reports == [filled("buy", 100, at="22.00"), replaced("sell"), filled("sell", 100, at="22.00")]
    else:
        reports = floor.do("POST", f"{call.path}/open")
        assert reports == [filled("buy", 100, at="22.01"), filled("sell", 100, at="22.01")]
    assert call.phase == "continuous"
