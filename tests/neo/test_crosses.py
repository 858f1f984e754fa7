"""The crossing book."""

import pytest

from tests.neo.words import ANONYMOUS, PRE_OPEN
from tests.support.feed import Feed
from tests.support.floor import accepted, filled, rejected


def printed(name, price):
    buy, sell = f"{name}-buy", f"{name}-sell"
    return [accepted(buy), accepted(sell), filled(buy, 500, at=price), filled(sell, 500, at=price)]


def refused(name, code):
    return [rejected(f"{name}-buy", code), rejected(f"{name}-sell", code)]


def test_a_national_cross_prints_at_or_inside_the_nbbo_and_meets_no_order(floor, lit):
    """NEO 9.02, 9.04(2)."""
    lit.buy("own bid", 100, at="10.00")
    floor.away("ABC", "9.90", "10.01")
    feed = Feed(floor, "NEOC", "ABC")

    for price in ("9.99", "10.02"):
        assert lit.cross(price, 500, price) == refused(price, "CROSS_PRICE")
    for price in ("10.00", "10.005", "10.01"):
        reports = lit.cross(price, 500, price)
        assert (reports, reports[-1].message.get(30)) == (printed(price, price), "NEOC")
    assert feed.trades() == [("10.00", 500), ("10.005", 500), ("10.01", 500)]
    assert floor.api("GET", "nbbo/ABC")["last_sale"] == "10.01"


@pytest.mark.parametrize(
    ("bid", "ask", "price"), [(None, None, "10.50"), ("10.00", None, "10.50"), (None, "10.00", "9.50")]
)
def test_a_missing_side_sets_no_limit(floor, lit, bid, ask, price):
    """NEO 9.04, commentary."""
    floor.away("ABC", bid, ask)
    assert lit.cross("x", 500, price) == printed("x", price)


@pytest.mark.parametrize("tags", ["6791=Y", "6773=B", "6773=V", "63=1"])
def test_bypass_basis_vwap_and_special_terms_crosses_set_no_last_price(floor, lit, tags):
    """NEO 9.02, 9.04(3). They may print outside the NBBO."""
    floor.away("ABC", "10.00", "10.04")

    assert lit.cross("x", 500, "10.20", tags=tags) == printed("x", "10.20")
    assert floor.book("NEOC", "ABC").view()["last_price"] is None
    assert floor.api("GET", "nbbo/ABC")["last_sale"] == "10.00"


@pytest.mark.parametrize("tags", ["", "6791=Y"])
def test_the_thresholds_apply(lit, tags):
    """NEO 5.04(2)."""
    assert lit.cross("x", 500, "11.51", tags=tags) == refused("x", "PRICE_THRESHOLD")


@pytest.mark.parametrize("tags", ["100=NEOE", "100=NEON", "100=NEOD", "6773=S", f"63=1|{ANONYMOUS}"])
def test_crosses_that_neo_does_not_take(lit, tags):
    """NEO 5.07(3), 6.07(2)(d), 9.02."""
    assert lit.cross("x", 500, "10.00", tags=tags) == refused("x", "UNSUPPORTED")


def test_a_cross_needs_continuous_trading(floor, lit):
    """NEO 9.01, 9.02."""
    floor.go_to(PRE_OPEN)
    assert lit.cross("early", 500, "10.00") == refused("early", "WRONG_PHASE")
    lit.halt("no_match")
    assert lit.cross("halted", 500, "10.00") == refused("halted", "HALTED")
