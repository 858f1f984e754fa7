"""The hours, and the opening call."""

import pytest

from tests.support.feed import Feed
from tests.support.floor import accepted, cancelled, expired, filled, rejected, replaced, restated
from tests.support.stocks import B2, B3, DARK, IOC, ON_OPEN, OPEN, PRE_OPEN, fills, watch_status


@pytest.fixture
def early(floor, abc):
    """ABC in its pre-open. It closed at 10.00."""
    floor.go_to(PRE_OPEN)
    return abc


def test_hours(floor, abc):
    """TSX 3-101, 4-901."""
    hours = {
        "06:59:59": "closed", "07:00": "pre_open", "09:29:59": "pre_open", "09:30": "continuous",
        "15:59:59": "continuous", "16:00": "post_close", "16:15": "extended", "17:00": "closed",
    }  # fmt: skip
    for time, phase in hours.items():
        floor.go_to(f"2026-03-11T{time}")
        assert abc.phase == phase, time
    assert abc.buy("late", 100, at="10.00") == [rejected("late", "WRONG_PHASE")]


def test_nothing_trades_before_the_open_and_the_price_is_published(early):
    """TSX 3-102."""
    status = watch_status(early)
    early.buy("bid", 300, at="10.02")
    assert early.sell("offer", 100, at="10.02", by=B2) == [accepted("offer")]
    assert early.sell("now", 100, at="10.02", tags=IOC) == [rejected("now", "WRONG_PHASE")]
    assert status(326, 31, 330, 331) == [("5", "10.02", "300", "100")]


@pytest.mark.parametrize(
    ("bids", "offers", "price"),
    [
        ({"10.05": 300}, {"10.01": 100, "10.04": 200}, "10.04"),  # most volume
        ({"10.05": 100, "10.02": 100}, {"10.01": 100}, "10.03"),  # least imbalance
        ({"10.05": 100}, {"9.95": 100}, "10.00"),  # nearest the close
        ({"9.97": 100}, {"9.95": 100}, "9.97"),
    ],
)
def test_opening_price(floor, early, bids, offers, price):
    """TSX 4-701(1)."""
    for send, orders in ((early.buy, bids), (early.sell, offers)):
        for at, quantity in orders.items():
            send(at, quantity, at=at)
    assert {report.details[1] for report in floor.go_to(OPEN)} == {price}


def test_guaranteed_orders_then_own_member_then_time(floor, early):
    """TSX 4-701(4)."""
    early.buy("first", 500, at="10.00")
    early.buy("second", 500, at="10.00")
    early.buy("own", 300, at="10.00", by=B2)
    early.buy("better", 200, at="10.01", by=B3)
    early.buy("must", 100, by=B3, capacity="P", tags="20002=Y")
    early.sell("offer", 1000, at="10.00", by=B2)

    assert floor.go_to(OPEN) == [
        filled("first", 400, at="10.00"),
        *fills("offer", 100, 200, at="10.00"),
        filled("own", 300, at="10.00"),
        *fills("offer", 300, 400, at="10.00"),
        filled("must", 100, at="10.00"),
        filled("better", 200, at="10.00"),
    ]
    assert early.depth() == ([("10.00", 600)], [])


def test_reserves_count_in_the_opening_and_dark_orders_do_not(floor, early):
    """TSX 4-701(3)."""
    early.buy("dark", 500, at="10.00", tags=DARK)
    early.buy("iceberg", 500, at="10.00", tags="111=100")
    early.sell("offer", 300, at="10.00", by=B2)
    assert floor.go_to(OPEN) == [filled("iceberg", 300, at="10.00"), filled("offer", 300, at="10.00")]
    assert early.depth() == ([("10.00", 100)], [])


def test_what_is_left_stays_at_the_opening_price_unless_it_was_only_for_the_opening(floor, early):
    """TSX 4-701(7). A firm's market order is not guaranteed."""
    feed = Feed(floor, "XTSE", "ABC", by_order=True)
    early.buy("market", 300, capacity="P")
    early.buy("on open", 100, at="9.98", tags=ON_OPEN)
    assert early.replace("on open", at="9.99") == [replaced("on open")]
    early.sell("offer", 100, at="10.00", by=B2)
    assert floor.go_to(OPEN) == [
        filled("market", 100, at="10.00"),
        restated("market", "REPRICED", at="10.00"),
        expired("on open"),
        filled("offer", 100, at="10.00"),
    ]
    assert feed.check() == ([("10.00", 200)], [])
    for tags in (ON_OPEN, "20002=Y"):
        assert early.buy(tags, 100, tags=tags) == [rejected(tags, "WRONG_PHASE")]


@pytest.mark.parametrize("more", [{}, {"capacity": "P", "tags": "20002=Y"}])
def test_the_open_waits_until_guaranteed_orders_can_fill(floor, early, more):
    """TSX 4-702(1)(a)."""
    early.buy("market", 300, **more)
    early.sell("some", 100, at="10.00", by=B2)
    assert (floor.go_to(OPEN), early.phase) == ([], "delayed_open")
    assert early.sell("rest", 200, at="10.01", by=B2) == [
        *fills("market", 100, 200, at="10.01"),
        accepted("rest"),
        filled("some", 100, at="10.01"),
        filled("rest", 200, at="10.01"),
    ]


def test_a_cancel_can_end_the_delay(floor, early):
    """TSX 4-702(1)(a)."""
    early.buy("market", 100)
    assert (floor.go_to(OPEN), early.phase) == ([], "delayed_open")
    assert (early.cancel("market"), early.phase) == ([cancelled("market")], "continuous")


@pytest.mark.parametrize(
    ("symbol", "price", "delayed"),
    [("ABC", "10.50", False), ("ABC", "10.51", True), ("ABC", "9.49", True), ("PNY", "0.45", False),
     ("PNY", "0.455", True)],
)  # fmt: skip
def test_a_price_far_from_the_close_waits_for_a_supervisor(floor, symbol, price, delayed):
    """TSX 4-702(2)(a), (4): the greater of 5% and five cents."""
    book = floor.book("XTSE", symbol)
    floor.go_to(PRE_OPEN)
    book.buy("bid", 500, at=price)
    book.sell("offer", 500, at=price, by=B2)
    reports = floor.go_to(OPEN)
    if delayed:
        assert (reports, book.phase) == ([], "delayed_open")
        reports = floor.do("POST", f"{book.path}/open")
    assert (reports, book.phase) == ([filled("bid", 500, at=price), filled("offer", 500, at=price)], "continuous")


def test_a_stock_without_an_opening_call_starts_by_the_usual_rules(wide_floor):
    """TSX 4-703."""
    noc = wide_floor.book("XTSE", "NOC")
    wide_floor.go_to(PRE_OPEN)
    assert noc.buy("on open", 100, tags=ON_OPEN) == [rejected("on open", "UNSUPPORTED")]
    assert noc.buy("odd", 10, at="10.00") == [rejected("odd", "ODD_LOT")]
    noc.buy("bid", 100, at="10.05")
    noc.sell("offer", 100, at="9.95", by=B2)
    assert wide_floor.go_to(OPEN) == [filled("bid", 100, at="10.05"), filled("offer", 100, at="10.05")]
