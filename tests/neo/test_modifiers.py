"""Order types and modifiers that all of NEO's books share."""

import pytest

from tests.neo.words import (
    ANONYMOUS,
    FOK,
    GTC,
    HIDDEN,
    IOC,
    MIDPOINT,
    PASSIVE,
    PASSIVE_REPRICE,
    PROTECT,
    PROTECT_REPRICE,
    SECOND,
    THIRD,
    TILL_CLOSE,
    takes,
)  # fmt: skip
from tests.support.feed import Feed
from tests.support.floor import accepted, cancelled, expired, filled, rejected, replaced, restated

each_book = pytest.mark.parametrize("mic", ["NEOE", "NEON", "NEOD"])


@each_book
def test_fill_or_kill_and_immediate_or_cancel(floor, mic):
    """NEO 5.07(2)."""
    floor.away("ABC", "10.00", "10.04")
    book = floor.book(mic, "ABC")
    book.sell("offer", 200, at="10.02", **SECOND)

    assert book.buy("fok", 300, at="10.02", tags=FOK) == [accepted("fok"), cancelled("fok", "NOT_FILLED")]
    reports = book.buy("ioc", 300, at="10.02", tags=IOC)
    assert reports == [
        accepted("ioc"),
        filled("ioc", 200, at="10.02"),
        cancelled("ioc", "NOT_FILLED"),
        filled("offer", 200, at="10.02"),
    ]
    assert [reports[index].message.pick(30, 851, 64) for index in (1, 3)] == [
        (mic, "2", "20260311"),
        (mic, "1", "20260311"),
    ]


def test_market_order_rests_at_its_last_fill_or_the_last_sale(lit):
    """NEO 5.07(1)."""
    lit.sell("offer", 100, at="10.03", **SECOND)

    assert lit.buy("first", 200) == [
        accepted("first"),
        filled("first", 100, at="10.03"),
        restated("first", "REPRICED", at="10.03"),
        filled("offer", 100, at="10.03"),
    ]
    assert lit.buy("second", 100) == [accepted("second"), restated("second", "REPRICED", at="10.03")]


@each_book
def test_good_till_time_till_close_and_day(floor, mic):
    """NEO 5.07(2), 7.05, 8.05. An expiry time after the session does not outlast it."""
    book = floor.book(mic, "ABC")
    book.buy("time", 100, at="9.90", tags="59=6|126=20260310-15:00:00")
    book.buy("close", 100, at="9.90", tags=TILL_CLOSE)
    book.buy("day", 100, at="9.90")
    book.buy("evening", 100, at="9.90", tags="59=6|126=20260310-23:00:00")

    assert floor.go_to("10:59:59") == []
    assert floor.go_to("11:00") == [expired("time")]
    assert floor.go_to("16:00") == [expired("close")]
    assert book.buy("late", 100, at="9.90", tags=TILL_CLOSE) == [rejected("late", "WRONG_PHASE")]
    assert floor.go_to("17:00") == [expired("day"), expired("evening")]


@pytest.mark.parametrize(("mic", "symbol"), [("NEOE", "ABC"), ("NEON", "NNN"), ("NEOD", "NNN")])
@pytest.mark.parametrize("tags", [GTC, "59=6|432=20260311", "59=6|126=20260311-15:00:00"])
def test_only_listed_stocks_on_the_lit_book_stay_overnight(floor, mic, symbol, tags):
    """NEO 5.07(2), 6.02(1)."""
    assert floor.book(mic, symbol).buy("long", 100, at="9.90", tags=tags) == [rejected("long", "UNSUPPORTED")]


def test_long_orders_last_ninety_days_at_most(floor, nnn):
    """NEO 6.02(1). 8 June is the ninetieth day."""
    nnn.buy("gtc", 100, at="19.00", tags=GTC)
    nnn.buy("gtd", 100, at="19.00", tags="59=6|432=20260311")

    assert nnn.buy("far", 100, at="19.00", tags="59=6|432=20260609") == [rejected("far", "BAD_EXPIRY")]
    assert floor.go_to("2026-03-11T16:59") == []
    assert floor.go_to("17:00") == [expired("gtd")]
    assert floor.go_to("2026-06-08T16:59") == []
    assert floor.go_to("17:00") == [expired("gtc")]


@each_book
def test_midpoint_peg_follows_the_nbbo_and_waits_while_there_is_no_midpoint(floor, mic):
    """NEO 5.07(3)."""
    floor.away("ABC", "10.00", "10.04")
    book = floor.book(mic, "ABC")
    book.sell("peg", 300, at="10.01", tags=MIDPOINT, **SECOND)

    assert book.buy("a", 100, at="10.04", tags=IOC) == takes("a", "10.02", ("peg", 100))
    floor.away("ABC", "10.02", "10.03")
    assert book.buy("b", 100, at="10.04", tags=IOC) == takes("b", "10.025", ("peg", 100))
    for name, bid, ask in (("limit", "9.98", "10.02"), ("locked", "10.02", "10.02"), ("one-sided", "10.02", None)):
        floor.away("ABC", bid, ask)
        assert book.buy(name, 100, at="10.04", tags=IOC) == [accepted(name), cancelled(name, "NOT_FILLED")]


def test_passive_only_is_cancelled_or_repriced_inside_the_nbbo(floor, lit):
    """NEO 5.07(3), on entry and on a change of price."""
    lit.sell("offer", 100, at="10.05", **SECOND)
    floor.away("ABC", "9.90", "10.04")

    assert lit.buy("a", 100, at="10.05", tags="18=6") == [accepted("a"), cancelled("a", "PASSIVE_ONLY")]
    assert lit.buy("b", 100, at="10.05", tags=PASSIVE_REPRICE) == [
        accepted("b"),
        restated("b", "PASSIVE_ONLY", at="10.03"),
    ]
    assert lit.buy("c", 100, at="10.00", tags=PASSIVE) == [accepted("c")]
    assert lit.replace("c", at="10.05") == [replaced("c"), cancelled("c", "PASSIVE_ONLY")]


@each_book
def test_passive_only_counts_undisplayed_orders(floor, mic):
    """NEO 5.07(3): "if any part is immediately tradeable"."""
    floor.away("ABC", "10.00", "10.04")
    book = floor.book(mic, "ABC")
    book.sell("peg", 100, tags=MIDPOINT, **SECOND)

    assert book.buy("a", 100, at="10.03", tags=PASSIVE) == [accepted("a"), cancelled("a", "PASSIVE_ONLY")]
    assert book.buy("b", 100, tags=f"{MIDPOINT}|{PASSIVE}") == [accepted("b"), cancelled("b", "PASSIVE_ONLY")]
    assert book.buy("c", 100, at="10.09", tags=PASSIVE_REPRICE) == [
        accepted("c"),
        restated("c", "PASSIVE_ONLY", at="10.03"),
    ]


@pytest.mark.parametrize("better", ["away", "XTSE"])
@pytest.mark.parametrize(
    ("tags", "ending"),
    [
        (PROTECT, cancelled("buy", "ORDER_PROTECTION")),
        (PROTECT_REPRICE, restated("buy", "ORDER_PROTECTION", at="10.01")),
    ],
)
def test_protected_order_stops_at_another_markets_price(floor, lit, better, tags, ending):
    """NEO 5.07(3), 11.01."""
    if better == "away":
        floor.away("ABC", "9.90", "10.02")
    else:
        floor.book("XTSE", "ABC").sell("tsx", 100, at="10.02", **THIRD)
    lit.sell("at", 100, at="10.02", **SECOND)
    lit.sell("through", 100, at="10.03", **SECOND)

    assert lit.buy("buy", 300, at="10.03", tags=tags) == [
        accepted("buy"),
        filled("buy", 100, at="10.02"),
        ending,
        filled("at", 100, at="10.02"),
    ]


@pytest.mark.parametrize("mic", ["NEOE", "NEON"])
def test_directed_action_ignores_other_markets(floor, mic):
    """NEO 11.01(1)."""
    floor.away("ABC", "9.90", "10.02")
    book = floor.book(mic, "ABC")
    book.sell("through", 100, at="10.03", **SECOND)

    assert book.buy("protected", 100, at="10.03", tags=f"{IOC}|{PROTECT}") == [
        accepted("protected"),
        cancelled("protected", "ORDER_PROTECTION"),
    ]
    assert book.buy("directed", 100, at="10.03", tags=IOC) == takes("directed", "10.03", ("through", 100))


def test_a_halted_market_is_not_protected(floor, lit):
    """NEO 11.01, commentary."""
    lit.sell("neo", 100, at="10.01", **THIRD)
    tsx = floor.book("XTSE", "ABC")
    tsx.sell("tsx", 100, at="10.03", **SECOND)
    lit.halt()

    assert tsx.buy("buy", 100, at="10.03", tags=PROTECT) == takes("buy", "10.03", ("tsx", 100))


@each_book
@pytest.mark.parametrize("duration", [IOC, FOK])
def test_protect_and_reprice_is_not_for_immediate_orders(floor, mic, duration):
    """NEO 11.01, commentary."""
    reports = floor.book(mic, "ABC").buy("buy", 100, at="10.00", tags=f"{duration}|{PROTECT_REPRICE}")
    assert reports == [rejected("buy", "UNSUPPORTED")]


@each_book
def test_self_trade_without_a_print(floor, mic):
    """NEO 5.07(3): both sides fill, and the feed and statistics show nothing."""
    floor.away("ABC", "10.00", "10.04")
    book, feed = floor.book(mic, "ABC"), Feed(floor, mic, "ABC", kinds="2B")
    book.sell("own", 100, at="10.02", tags="7714=K|7713=EM")

    assert book.buy("buy", 100, at="10.02", tags=f"{IOC}|7714=K|7713=EM") == takes("buy", "10.02", ("own", 100))
    assert (feed.trades(), feed.statistics(), book.view()["last_price"]) == ([], {}, None)


@each_book
def test_self_trade_prevention_cancels_the_newest_or_the_oldest(floor, mic):
    """NEO 5.07(3), with the actions that TSX has."""
    floor.away("ABC", "10.00", "10.04")
    book = floor.book(mic, "ABC")
    book.sell("own", 100, at="10.02", tags="7714=K|7713=NM")
    book.sell("other", 100, at="10.02", **SECOND)

    assert book.buy("new", 100, at="10.02", tags=f"{IOC}|7714=K|7713=NM") == [
        accepted("new"),
        cancelled("new", "SELF_TRADE"),
    ]
    assert book.buy("buy", 100, at="10.02", tags=f"{IOC}|7714=K|7713=OM") == [
        accepted("buy"),
        cancelled("own", "SELF_TRADE"),
        filled("buy", 100, at="10.02"),
        filled("other", 100, at="10.02"),
    ]


@each_book
def test_no_trade_beyond_the_thresholds(floor, mic):
    """NEO 5.04(2): 15% from a last sale of 10.00 is 11.50."""
    floor.away("ABC", "11.40", "11.60")
    book = floor.book(mic, "ABC")
    book.sell("beyond", 100, at="11.51", **SECOND)

    assert book.buy("first", 100, at="11.51", tags=IOC) == [rejected("first", "PRICE_THRESHOLD")]
    book.sell("edge", 100, at="11.50", **SECOND)
    assert book.buy("second", 200, at="11.51", tags=IOC) == [
        accepted("second"),
        filled("second", 100, at="11.50"),
        cancelled("second", "PRICE_THRESHOLD"),
        filled("edge", 100, at="11.50"),
    ]


def test_special_terms_orders_are_attributed_and_trade_apart(lit):
    """NEO 5.07(3), 6.07(1)."""
    assert lit.sell("nameless", 100, at="10.00", tags=f"63=1|{ANONYMOUS}") == [rejected("nameless", "UNSUPPORTED")]
    lit.sell("cash", 100, at="10.00", tags="63=1", **SECOND)

    assert lit.buy("regular", 100, at="10.00") == [accepted("regular")]
    assert lit.buy("buy", 100, at="10.00", tags="63=1") == takes("buy", "10.00", ("cash", 100))


@pytest.mark.parametrize(
    ("mic", "tags"),
    [
        ("NEOE", "7735=Y"), ("NEOE", "40=4|99=10.00"), ("NEOE", "20006=T"), ("NEOE", "40=P|20007=Y"),
        ("NEON", HIDDEN), ("NEON", "110=100|59=3"), ("NEOD", "111=100"), ("NEOD", "59=7"), ("NEOC", ""),
    ],
)  # fmt: skip
def test_a_book_refuses_modifiers_that_are_not_its_own(floor, mic, tags):
    """NEO 6.02, 7.02, 8.02, 9.02."""
    assert floor.book(mic, "ABC").buy("buy", 200, at="10.00", tags=tags) == [rejected("buy", "UNSUPPORTED")]
