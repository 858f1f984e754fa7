"""NEO-N."""

import pytest

from tests.neo.words import (
    FOK,
    IOC,
    MIDPOINT,
    PASSIVE_REPRICE,
    PROTECT,
    PROTECT_REPRICE,
    SECOND,
    THIRD,
    takes,
)  # fmt: skip
from tests.support.feed import Feed, market_data_request
from tests.support.floor import accepted, cancelled, change_refused, filled, rejected, replaced, restated


def test_a_resting_order_that_would_trade_is_cancelled(floor, neon):
    """NEO 8.03, against a limit order or a midpoint peg."""
    neon.sell("offer", 100, at="10.03", **SECOND)
    assert neon.buy("a", 100, at="10.03") == [accepted("a"), cancelled("a", "PASSIVE_ONLY")]

    floor.away("ABC", "10.00", "10.04")
    neon.sell("peg", 100, tags=MIDPOINT, **SECOND)
    assert neon.buy("b", 100, at="10.02") == [accepted("b"), cancelled("b", "PASSIVE_ONLY")]
    assert neon.buy("c", 100, tags=MIDPOINT) == [accepted("c"), cancelled("c", "PASSIVE_ONLY")]
    assert neon.buy("d", 100, tags=f"{MIDPOINT}|{PASSIVE_REPRICE}") == [accepted("d")]


@pytest.mark.parametrize(("tags", "code"), [(PASSIVE_REPRICE, "PASSIVE_ONLY"), (PROTECT_REPRICE, "ORDER_PROTECTION")])
def test_or_repriced_if_so_marked(neon, tags, code):
    """NEO 8.03."""
    neon.sell("offer", 100, at="10.03", **SECOND)

    assert neon.buy("bid", 100, at="10.05", tags=tags) == [accepted("bid"), restated("bid", code, at="10.02")]


def test_resting_orders_do_not_trade_when_the_midpoint_moves_to_them(floor, neon):
    """NEO 8.03."""
    floor.away("ABC", "10.00", "10.08")
    neon.sell("peg", 100, tags=MIDPOINT, **SECOND)
    neon.buy("bid", 100, at="10.02")

    assert floor.away("ABC", "10.00", "10.04") == []


def test_a_market_order_must_be_immediate(neon):
    """NEO 8.04(1)."""
    neon.sell("offer", 100, at="10.03", **SECOND)

    assert neon.buy("day", 100) == [rejected("day", "UNSUPPORTED")]
    assert neon.buy("ioc", 100, tags=IOC) == takes("ioc", "10.03", ("offer", 100))


@pytest.mark.parametrize("duration", [IOC, FOK])
def test_a_latency_sensitive_taker_waits_three_to_nine_milliseconds(floor, neon, duration):
    """NEO 8.04(1). Its resting orders do not wait."""
    neon.sell("offer", 100, at="10.00", by="BROKER2", trader="T2L")
    assert neon.depth() == ([], [("10.00", 100)])

    assert neon.buy("fast", 100, at="10.00", trader="T1L", tags=duration) == [accepted("fast")]
    assert floor.advance(0.002999) == []
    assert floor.advance(0.006001) == [filled("fast", 100, at="10.00"), filled("offer", 100, at="10.00")]


def test_the_delay_varies_and_repeats_with_the_seed(open_floor):
    """NEO 8.04(1)."""
    runs = []
    for _ in range(2):
        floor = open_floor()
        for number in range(8):
            floor.book("NEON", "ABC").buy(f"fast{number}", 100, at="10.00", trader="T1L", tags=IOC)
        runs.append([(each.order, each.message.get(60)) for each in floor.advance(0.009)])

    assert runs[0] == runs[1] and len(runs[0]) == 8 and len({time for _, time in runs[0]}) > 1


def test_cancels_and_neo_traders_overtake_a_delayed_order(floor, neon):
    """NEO 8.04(1)."""
    neon.sell("pulled", 100, at="10.00", by="BROKER2", trader="T2L")
    neon.sell("taken", 100, at="10.01", **SECOND)
    neon.buy("fast", 100, at="10.01", by="BROKER3", trader="T3L", tags=IOC)

    assert neon.cancel("pulled") == [cancelled("pulled")]
    assert neon.buy("slow", 100, at="10.01", tags=IOC) == takes("slow", "10.01", ("taken", 100))
    assert floor.advance(0.009) == [cancelled("fast", "NOT_FILLED")]


def test_a_replace_does_not_dodge_the_delay(floor, neon):
    """NEO 8.04(1)."""
    neon.sell("offer", 100, at="10.01", **SECOND)
    neon.buy("fast", 100, at="10.00", trader="T1L")

    assert neon.replace("fast", at="10.01", tags=IOC) == [replaced("fast")]
    assert neon.replace("fast", quantity=200) == [change_refused("fast", "PENDING")]
    assert floor.advance(0.009) == [filled("fast", 100, at="10.01"), filled("offer", 100, at="10.01")]


def test_a_delayed_order_does_not_trade_after_a_cancel_or_a_halt(floor, neon):
    """NEO 5.03(2), 8.04(1)."""
    neon.sell("offer", 200, at="10.00", **SECOND)
    neon.buy("pulled", 100, at="10.00", trader="T1L", tags=IOC)
    neon.buy("caught", 100, at="10.00", trader="T1L", tags=IOC)

    assert neon.cancel("pulled") == [cancelled("pulled")]
    neon.halt()
    assert floor.advance(0.009) == [cancelled("caught", "NOT_FILLED")]


def test_the_other_books_have_no_delay(lit, dark):
    """NEO 6.07, 7.04."""
    for book in (dark, lit):
        book.sell(f"offer {book.mic}", 100, at="10.02", **SECOND)
        reports = book.buy(book.mic, 100, at="10.02", trader="T1L", tags=IOC)
        assert reports == takes(book.mic, "10.02", (f"offer {book.mic}", 100))


def test_the_feed_is_by_price_with_midpoint_volume_at_the_nbbo(floor, neon):
    """NEO 8.06."""
    floor.away("ABC", "10.00", "10.04")
    feed = Feed(floor, "NEON", "ABC")
    neon.sell("limit", 100, at="10.04", **SECOND)
    neon.sell("iceberg", 900, at="10.04", tags="111=200", **THIRD)
    neon.sell("peg", 400, tags=MIDPOINT, **SECOND)
    assert feed.check() == ([], [("10.04", 700)])

    floor.away("ABC", "9.99", "10.05")
    assert feed.check() == ([], [("10.04", 300), ("10.05", 400)])
    neon.buy("buy", 100, at="10.02", tags=IOC)
    assert feed.check() == ([], [("10.04", 300), ("10.05", 300)])
    assert [(each[270], each[288], each[289]) for each in feed.prints] == [("10.02", "101", "102")]
    floor.away("ABC", None, "10.05")
    assert feed.check() == ([], [("10.04", 300)])

    by_order = market_data_request("orders", ["ABC|207=NEON"], tags="266=N")
    assert [(each.get(35), each.code) for each in feed.client.ask("V", by_order)] == [("Y", "BY_PRICE_ONLY")]


def test_midpoint_volume_never_crosses_the_display(floor, neon):
    """NEO 8.06. NEO-N is not in the NBBO, so its own bid may stand above the national offer."""
    floor.away("ABC", "10.00", "10.10")
    neon.sell("peg", 100, tags=MIDPOINT, **SECOND)
    neon.buy("bid", 100, at="10.04")
    floor.away("ABC", "10.00", "10.03")

    assert neon.depth() == ([("10.04", 100)], [])


def test_neo_n_is_not_protected(floor, neon, lit):
    """NEO 1.01, NBBO."""
    neon.sell("better", 100, at="10.01", **THIRD)
    lit.sell("offer", 100, at="10.02", **SECOND)

    assert lit.buy("buy", 100, at="10.02", tags=PROTECT) == takes("buy", "10.02", ("offer", 100))


def test_protection_and_the_delay_are_settings(other_settings):
    """NEO 1.01, NBBO; 8.04(1)."""
    floor = other_settings
    neon = floor.book("NEON", "ABC")
    neon.sell("offer", 100, at="10.01", **SECOND)

    reports = floor.book("NEOE", "ABC").buy("buy", 100, at="10.01", tags=PROTECT)
    assert reports == [accepted("buy"), cancelled("buy", "ORDER_PROTECTION")]
    neon.buy("fast", 100, at="10.01", trader="T1L", tags=IOC)
    assert floor.advance(0.019999) == []
    assert floor.advance(0.000001) == [filled("fast", 100, at="10.01"), filled("offer", 100, at="10.01")]
