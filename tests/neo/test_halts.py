"""Halts, across all the books of a symbol."""

import pytest

from tests.neo.words import IOC, ON_CLOSE, PRE_OPEN, SECOND, watch_status
from tests.support.floor import accepted, cancelled, change_refused, filled, rejected, replaced

MICS = ("NEOE", "NEON", "NEOD")


@pytest.mark.parametrize("mic", MICS)
def test_a_full_halt_takes_only_cancels(floor, nnn, mic):
    """NEO 5.03(2)(a)."""
    book, status = floor.book(mic, "NNN"), watch_status(floor, "NNN", mic)
    book.buy("bid", 100, at="20.00")
    nnn.halt("full")

    assert book.buy("new", 100, at="20.00") == [rejected("new", "HALTED")]
    assert book.replace("bid", at="20.01") == [change_refused("bid", "HALTED")]
    assert book.cancel("bid") == [cancelled("bid")]
    assert status() == [("halted", "2", None, None, None)]


@pytest.mark.parametrize("mic", MICS)
def test_a_no_match_halt_takes_orders_without_trading(floor, nnn, mic):
    """NEO 5.03(2)(b)."""
    floor.away("NNN", "19.90", "20.10")
    book = floor.book(mic, "NNN")
    book.sell("offer", 100, at="20.00", **SECOND)
    nnn.halt("no_match")

    assert book.buy("bid", 100, at="20.00") == [accepted("bid")]
    assert book.replace("bid", at="20.01") == [replaced("bid")]
    assert book.buy("ioc", 100, at="20.00", tags=IOC) == [rejected("ioc", "HALTED")]
    assert floor.away("NNN", "19.95", "20.05") == []


def test_resuming_goes_through_pre_open_and_on_the_lit_book_a_call(floor, lit, neon, dark):
    """NEO 5.03(3), even for another market's listing. NEO-N's later order would take, so it is cancelled."""
    lit.halt()
    lit.resume()
    assert {book.phase for book in (lit, neon, dark)} == {"pre_open"}
    for book in (lit, neon, dark):
        book.sell(f"offer {book.mic}", 100, at="9.98" if book is lit else "10.02", **SECOND)
        assert book.buy(f"bid {book.mic}", 100, at="10.03") == [accepted(f"bid {book.mic}")]
    for book in (neon, dark):
        assert book.buy(book.mic, 100) == [rejected(book.mic, "WRONG_PHASE")]

    assert floor.advance(59) == []
    assert floor.advance(1) == [
        filled("bid NEOE", 100, at="10.00"),
        cancelled("bid NEON", "PASSIVE_ONLY"),
        filled("bid NEOD", 100, at="10.02"),
        filled("offer NEOE", 100, at="10.00"),
        filled("offer NEOD", 100, at="10.02"),
    ]


def test_a_halt_over_the_start_of_trading_also_ends_in_a_call(floor, lit):
    """NEO 5.03(3)."""
    floor.go_to(PRE_OPEN)
    lit.sell("offer", 100, at="9.98", **SECOND)
    lit.buy("bid", 100, at="10.02")
    lit.halt()
    assert floor.go_to("08:30") == []
    lit.resume()

    assert floor.advance(60) == [filled("bid", 100, at="10.00"), filled("offer", 100, at="10.00")]


@pytest.mark.parametrize(("price", "phase"), [("12.00", "continuous"), ("9.00", "delayed_open")])
def test_the_reopening_band_is_around_the_national_last_sale(floor, lit, price, phase):
    """NEO 5.04(6)."""
    floor.book("XTSE", "ABC").cross("move", 100, "11.40")
    lit.halt("no_match")
    lit.sell("offer", 100, at=price, **SECOND)
    lit.buy("bid", 100, at=price)
    lit.resume()
    floor.advance(60)

    assert lit.phase == phase


def test_only_the_listing_markets_halt_reaches_the_other(floor, neon):
    """NEO 5.03(1)."""
    tsx = floor.book("XTSE", "ABC")
    books = [floor.book(mic, "ABC") for mic in (*MICS, "NEOC")]
    neon.halt()
    assert ({book.phase for book in books}, tsx.phase) == ({"halted"}, "continuous")

    neon.resume()
    tsx.halt()
    floor.advance(60)
    assert {book.phase for book in books} == {"halted"}
    tsx.resume()
    floor.advance(60)
    assert {book.phase for book in books} == {"continuous"}


def test_a_stock_halted_at_the_close_has_no_closing_call(floor, nnn):
    """NEO 5.03(2), 6.11(4)."""
    nnn.buy("buy", 100, at="20.00", tags=ON_CLOSE)
    nnn.sell("sell", 100, at="20.00", tags=ON_CLOSE)
    nnn.halt("no_match")

    assert floor.go_to("16:00") == [cancelled("buy", "NOT_FILLED"), cancelled("sell", "NOT_FILLED")]
