"""Marketplace thresholds, the circuit breaker and halts."""

import pytest

from tests.support.floor import accepted, cancelled, filled, rejected
from tests.support.stocks import B2, B3, IOC, OPEN, PRE_OPEN, print_at


@pytest.mark.parametrize(
    ("symbol", "close", "edge", "beyond"),
    [
        ("ABC", "0.40", "1.60", "1.61"),
        ("ABC", "0.50", "0.75", "0.76"),
        ("ABC", "1.00", "1.30", "1.31"),
        ("ABC", "5.00", "6.00", "6.01"),
        ("ABC", "10.00", "11.50", "11.51"),
        ("ABC", "30.00", "33.00", "33.01"),
        ("IDX", "5.00", "5.50", "5.51"),
    ],
)
def test_thresholds_by_price(floor, symbol, close, edge, beyond):
    """IIROC notice 15-0186: refused if the first fill would breach; otherwise the rest is cancelled."""
    book = floor.book("XTSE", symbol)
    book.set_reference(close)
    book.sell("beyond", 500, at=beyond, by=B2)
    assert book.buy("first", 500, at=beyond) == [rejected("first", "PRICE_THRESHOLD")]
    book.sell("edge", 500, at=edge, by=B2)
    assert book.buy("second", 1000, at=beyond) == [
        accepted("second"),
        filled("second", 500, at=edge),
        cancelled("second", "PRICE_THRESHOLD"),
        filled("edge", 500, at=edge),
    ]


def test_thresholds_also_follow_the_last_sale_of_the_whole_minute(floor, abc):
    """IIROC notice 15-0186. The last sale is national."""
    floor.advance(30)
    print_at(floor.book("NEOE", "ABC"), "9.00")
    abc.buy("bid", 100, at="8.40", by=B2)
    assert abc.sell("soon", 100, at="8.40") == [rejected("soon", "PRICE_THRESHOLD")]
    floor.advance(30)
    assert abc.sell("later", 100, at="8.40") == [
        accepted("later"),
        filled("later", 100, at="8.40"),
        filled("bid", 100, at="8.40"),
    ]


def test_auctions_are_exempt_and_trading_goes_on_from_their_price(floor, abc):
    """IIROC notice 15-0186."""
    floor.go_to(PRE_OPEN)
    abc.buy("bid", 100, at="13.00")
    abc.sell("offer", 200, at="13.00", by=B2)
    floor.go_to(OPEN)
    assert floor.do("POST", f"{abc.path}/open") == [filled("bid", 100, at="13.00"), filled("offer", 100, at="13.00")]
    assert abc.buy("next", 100, at="13.00") == [
        accepted("next"),
        filled("next", 100, at="13.00"),
        filled("offer", 100, at="13.00"),
    ]


@pytest.mark.parametrize(
    ("start", "wait", "price", "phase"),
    [
        ("10:00", 300, "33.00", "halted"),
        ("10:00", 300, "27.00", "halted"),
        ("10:00", 300, "32.99", "continuous"),
        ("10:00", 301, "33.00", "continuous"),
        ("2026-03-11T09:40:00", 60, "33.00", "continuous"),
        ("15:29", 60, "33.00", "continuous"),
    ],
)
def test_circuit_breaker_needs_ten_percent_within_five_minutes(floor, start, wait, price, phase):
    """IIROC's single-stock circuit breaker: 20% before 09:50, and never from 15:30."""
    idx = floor.book("XTSE", "IDX")
    floor.go_to(start)
    print_at(idx, "30.00")
    floor.advance(wait)
    print_at(idx, price)
    assert (idx.phase, floor.book("NEOE", "IDX").phase) == (phase, phase)


def test_circuit_breaker_needs_twenty_ticks_and_a_flagged_stock(floor, abc):
    """IIROC's single-stock circuit breaker."""
    idx = floor.book("XTSE", "IDX")
    idx.set_reference("1.00")
    for book, prices in ((idx, ("1.00", "1.10")), (abc, ("10.00", "11.00"))):
        for price in prices:
            print_at(book, price)
        assert book.phase == "continuous"


def test_circuit_breaker_halts_for_five_minutes_and_holds_the_next_stop(floor):
    """IIROC's single-stock circuit breaker."""
    idx = floor.book("XTSE", "IDX")
    print_at(idx, "30.00")
    for name in ("first", "second"):
        idx.buy(name, 100, at="33.00", tags="40=4|99=32.90")
    idx.sell("near", 100, at="32.90", by=B2)
    idx.sell("far", 200, at="33.00", by=B2)

    assert idx.buy("taker", 100, at="32.90", by=B3) == [
        filled("first", 100, at="33.00"),
        filled("near", 100, at="32.90"),
        filled("far", 100, at="33.00"),
        accepted("taker"),
        filled("taker", 100, at="32.90"),
    ]
    assert (floor.advance(299), idx.phase) == ([], "halted")
    assert (floor.advance(1), idx.phase) == ([], "pre_open")
    assert floor.advance(60) == [filled("second", 100, at="33.00"), filled("far", 100, at="33.00")]


def test_a_full_halt_takes_only_cancels(abc):
    """TSX 3-103."""
    abc.buy("bid", 100, at="10.00")
    abc.halt("full")
    assert abc.buy("new", 100, at="10.00") == [rejected("new", "HALTED")]
    assert abc.cancel("bid") == [cancelled("bid")]


def test_a_no_match_halt_takes_orders_and_ends_in_an_auction(floor, abc):
    """TSX 3-103; NEO 5.03."""
    abc.halt("no_match")
    abc.buy("bid", 100, at="10.05")
    assert abc.sell("offer", 100, at="10.02", by=B2) == [accepted("offer")]
    assert abc.sell("now", 100, at="10.02", tags=IOC) == [rejected("now", "HALTED")]
    assert (abc.resume(), floor.advance(59), abc.phase) == ([], [], "pre_open")
    assert floor.advance(1) == [filled("bid", 100, at="10.02"), filled("offer", 100, at="10.02")]


def test_a_halt_on_the_listing_market_reaches_neo_and_the_derivatives(floor):
    """MX 6636.1; NEO 5.03. A halt elsewhere stays there."""
    tsx, neo = floor.book("XTSE", "XYZ"), floor.book("NEOE", "XYZ")
    books = tsx, neo, floor.book("XMOD", "XYZ-C55"), floor.book("XMOD", "XYZ1"), floor.book("XMOD", "ABC-C10")
    neo.halt()
    assert [book.phase for book in books] == ["continuous", "halted", "continuous", "continuous", "continuous"]
    tsx.halt()
    assert [book.phase for book in books] == ["halted"] * 4 + ["continuous"]
    tsx.resume()
    floor.advance(60)
    assert [book.phase for book in books] == ["continuous"] * 5
