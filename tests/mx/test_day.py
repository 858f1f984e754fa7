import pytest

from tests.mx.messages import (
    OPEN,
    PRE_OPEN,
    define,
    trade,
    watch_status,
)
from tests.support.floor import (
    accepted,
    cancelled,
    change_refused,
    expired,
    filled,
    rejected,
)


def phases(floor, book, *moments):
    found = []
    for moment in moments:
        floor.go_to(moment)
        found.append(book.phase)
    return found


def test_phases_of_the_day(floor, sxf, call):
    """MX 6368. Options close half an hour before futures."""
    assert phases(floor, call, "15:59:59", "16:00") == ["continuous", "closed"]
    assert phases(floor, sxf, "16:29:59", "16:30") == ["continuous", "closed"]
    assert sxf.buy("late", 1, at="1500.00") == [rejected("late", "WRONG_PHASE")]
    status = watch_status(sxf)

    assert phases(floor, sxf, "2026-03-11T08:59:59", "09:00", "09:27:59", "09:28", "09:29:59", "09:30") == [
        "closed", "pre_open", "pre_open", "no_cancel", "no_cancel", "continuous",
    ]  # fmt: skip
    assert [each.pick(326, 60) for each in status()] == [
        ("6", "20260311-13:00:00.000"),  # the day's bands
        ("21", "20260311-13:00:00.000"),
        ("21", "20260311-13:28:00.000"),
        ("17", "20260311-13:30:00.000"),
    ]


def test_no_cancel_stage_takes_only_new_orders(floor, sxf):
    """MX 6368, 6371, 6372."""
    floor.go_to("2026-03-11T09:28:00")

    assert sxf.buy("bid", 2, at="1500.00") == [accepted("bid")]
    assert sxf.cancel("bid") == sxf.replace("bid", 1) == [change_refused("bid", "NO_CANCEL_PERIOD")]
    floor.go_to(OPEN)
    assert sxf.cancel("bid") == [cancelled("bid")]


def test_weekends_and_holidays_are_closed(floor, sxf):
    """MX 6367. 3 April 2026 is Good Friday."""
    days = [f"2026-04-0{day}T10:00:00" for day in range(2, 7)]

    assert phases(floor, sxf, *days) == ["continuous", "closed", "closed", "closed", "continuous"]


def test_overnight_trading_belongs_to_the_next_day(floor):
    """MX 6367, 6369(3)(a)."""
    cgb = floor.book("XMOD", "CGB1")
    assert phases(floor, cgb, "19:29:59", "19:30", "19:58", "20:00") == [
        "closed",
        "pre_open",
        "no_cancel",
        "continuous",
    ]
    cgb.buy("bid", 2, at="120.00")

    fill = cgb.sell("taker", 1, at="120.00", by="BROKER2")[0]

    assert fill.message.pick(75, 60) == ("20260311", "20260311-00:00:00.000")
    assert floor.go_to("2026-03-11T16:29:59") == []
    assert floor.go_to("16:30") == [expired("bid")]
    assert phases(floor, cgb, "2026-03-13T20:00:00", "2026-03-15T20:00:00") == ["closed", "continuous"]


def test_hours_follow_toronto_through_daylight_saving(open_floor):
    """MX 6367. The clocks go forward on Sunday 8 March 2026, so 09:30 moves from 14:30 to 13:30 UTC."""
    floor = open_floor("--start=2026-03-06T09:00:00")
    sxf, cgb = floor.book("XMOD", "SXF1"), floor.book("XMOD", "CGB1")

    assert phases(floor, sxf, "2026-03-06T14:29:59Z", "2026-03-06T14:30:00Z") == ["no_cancel", "continuous"]
    assert phases(floor, cgb, "2026-03-08T23:59:59Z", "2026-03-09T00:00:00Z") == ["no_cancel", "continuous"]
    assert phases(floor, sxf, "2026-03-09T13:29:59Z", "2026-03-09T13:30:00Z") == ["no_cancel", "continuous"]


def test_each_duration_ends_when_it_should(wide_floor):
    """MX 6369(3). The contract expires on 11 March."""
    floor, book = wide_floor, wide_floor.book("XMOD", "SOON")
    book.buy("day", 1, at="1499.00")
    book.buy("timed", 1, at="1499.00", tags="59=6|126=20260310-15:00:00")
    book.buy("today", 1, at="1499.00", tags="59=6|432=20260310")
    book.buy("dated", 1, at="1499.00", tags="59=6|432=20260311")
    book.buy("gtc", 1, at="1499.00", tags="59=1")

    assert book.buy("past", 1, at="1499.00", tags="59=6|432=20260309") == [rejected("past", "BAD_EXPIRY")]
    assert floor.go_to("10:59:59") == []
    assert floor.go_to("11:00") == [expired("timed")]
    assert floor.go_to("16:30") == [expired("day"), expired("today")]
    assert floor.go_to("2026-03-11T16:30:00") == [expired("dated"), expired("gtc")]
    floor.go_to("2026-03-12T10:00:00")
    assert book.buy("late", 1, at="1499.00") == [rejected("late", "WRONG_PHASE")]
    assert define(floor, {"SOON": 1, "SXF1": -1}).code == "WRONG_PHASE"


def test_while_connected_order_ends_with_its_session(floor, sxf):
    """MX 6369(3)(d)."""
    sxf.buy("connected", 1, at="1499.00", tags="18=Q")
    sxf.buy("day", 2, at="1498.00")
    client = floor.clients.pop(("BROKER1", "XMOD"))

    client.send("5")
    while client.read() is not None:
        pass
    client.close()

    assert sxf.depth() == ([("1498.00", 2)], [])


def test_longer_orders_keep_their_priority_overnight(floor, sxf):
    """MX 6369(3)(c), 6374."""
    sxf.buy("old", 1, at="1500.00", tags="59=1")
    floor.go_to(PRE_OPEN)
    sxf.buy("new", 1, at="1500.00")
    sxf.sell("offer", 1, at="1500.00", by="BROKER2")

    assert floor.go_to(OPEN) == [filled("old", 1, at="1500.00"), filled("offer", 1, at="1500.00")]


@pytest.mark.parametrize(
    ("trades", "settlement"),
    [
        ([("16:28:59", 9, "1490.00"), ("16:29:10", 1, "1504.00"), ("16:29:50", 3, "1508.00")], "1507.00"),
        ([("15:00", 9, "1490.00"), ("16:00", 1, "1504.00")], "1504.00"),
        ([], "1500.00"),
    ],
)
def test_settlement_becomes_the_control_price(floor, sxf, trades, settlement):
    """MX 6390, 6820.1 a): the last minute's average, else the last trade, else the previous settlement."""
    for moment, quantity, price in trades:
        floor.go_to(moment)
        trade(sxf, quantity, at=price)

    floor.go_to("16:30")
    assert sxf.view()["close"] == settlement
    floor.go_to(PRE_OPEN)
    view = sxf.view()
    assert (view["reference_price"], view["last_price"], view["volume"]) == (settlement, None, 0)
    assert float(view["bands"]["X"]["high"]) == pytest.approx(1.1 * float(settlement))
