"""Conditional orders."""

import pytest

from tests.support.floor import (
    accepted,
    cancelled,
    change_refused,
    expired,
    filled,
    rejected,
    replaced,
    restated,
)  # fmt: skip
from tests.support.stocks import ANONYMOUS, B2, B3, DARK, MIDPOINT, ON_CLOSE, OPEN, PRE_OPEN, fills

CONDITIONAL, FIRM, FIRM_AND_SWEEP, OPEN_TO = "7739=00", "7739=01", "7739=02", "7739=03"


def invited(name, at):
    return restated(name, "INVITATION", at=at)


@pytest.fixture
def pair(quoted):
    """A buyer of 10,000 and a seller of 6,000, both just invited. The midpoint is 10.00."""
    quoted.buy("bid", 10_000, at="10.02", tags=CONDITIONAL)
    reports = quoted.sell("offer", 6000, at="9.98", by=B2, tags=CONDITIONAL)
    assert reports == [invited("bid", "10.02"), accepted("offer"), invited("offer", "9.98")]
    assert reports[0].message.pick(38, 151, 31, 32) == ("10000", "10000", None, None)
    return quoted


@pytest.mark.parametrize(
    ("quantity", "price", "large"),
    [(5100, "6.00", True), (5000, "20.00", False), (6000, "5.00", False), (2000, "50.01", True)],
)
def test_least_size(abc, quantity, price, large):
    """TSX 1-101: more than 50 board lots and $30,000, or more than $100,000."""
    outcome = accepted("order") if large else rejected("order", "BAD_QUANTITY")
    assert abc.buy("order", quantity, at=price, tags=CONDITIONAL) == [outcome]


def test_orders_that_firm_up_trade_at_the_midpoint(pair):
    """TSX 4-1301(1)(d), (e), (g)."""
    assert pair.replace("bid", tags=FIRM) == [replaced("bid")]
    assert pair.replace("offer", tags=FIRM) == [
        filled("bid", 6000, at="10.00"),
        cancelled("bid", "NOT_FILLED"),
        replaced("offer"),
        filled("offer", 6000, at="10.00"),
    ]


def test_nothing_trades_without_a_firm_up_in_time(floor, pair):
    """TSX 4-1301(1)(d)."""
    pair.replace("bid", tags=FIRM)
    assert floor.advance(0.499) == []
    assert floor.advance(0.001) == [cancelled("bid", "NOT_FILLED"), cancelled("offer", "NOT_FILLED")]
    assert pair.replace("offer", tags=FIRM) == [change_refused("offer", "TOO_LATE")]


def test_a_firm_up_needs_an_invitation_and_a_firm_order_stays_firm(quoted):
    """TSX 4-1301(1)(d)."""
    assert quoted.buy("new", 6000, at="10.00", tags=FIRM) == [rejected("new", "UNSUPPORTED")]
    quoted.buy("alone", 6000, at="10.00", tags=CONDITIONAL)
    assert quoted.replace("alone", tags=FIRM) == [change_refused("alone", "TOO_LATE")]
    assert quoted.replace("alone", tags="7739=") == [change_refused("alone", "UNSUPPORTED")]
    assert quoted.replace("alone", 7000) == [replaced("alone")]
    assert quoted.sell("plain", 7000, at="10.00", by=B2, tags=DARK) == [accepted("plain")]
    assert quoted.replace("plain", tags=CONDITIONAL) == [change_refused("plain", "UNSUPPORTED")]


def test_no_invitation_until_limits_and_minimums_are_met(floor, quoted):
    """TSX 4-1301(1)(b), (d)."""
    quoted.buy("bid", 10_000, at="10.00", tags=f"{CONDITIONAL}|110=7000")
    assert quoted.sell("offer", 6000, at="10.00", by=B2, tags=CONDITIONAL) == [accepted("offer")]
    floor.away("ABC", "9.97", "10.04")
    assert quoted.replace("offer", 7000) == [replaced("offer")]
    assert floor.away("ABC", "9.97", "10.03") == [invited("bid", "10.00"), invited("offer", "10.00")]


def test_own_member_first_then_pro_rata(floor, abc):
    """TSX 4-1301(1)(f). 9,100 is left for 12,000 and 6,000: 6,067 and 3,033, to the nearest board lot."""
    abc.sell("big", 12_000, at="10.00", by=B2, tags=CONDITIONAL)
    abc.sell("small", 6000, at="10.00", by=B3, tags=CONDITIONAL)
    abc.sell("silent", 6000, at="10.00", by=B3, tags=CONDITIONAL)
    abc.sell("own", 6000, at="10.00", tags=f"{CONDITIONAL}|{ANONYMOUS}")
    abc.buy("bid", 15_100, at="10.00", tags=CONDITIONAL)
    floor.away("ABC", "9.96", "10.04")
    for name in ("big", "small", "own", "bid"):
        assert abc.replace(name, tags=FIRM) == [replaced(name)]

    assert floor.advance(0.5) == [
        filled("bid", 6000, at="10.00"),
        filled("own", 6000, at="10.00"),
        *fills("bid", 6100, 3000, at="10.00"),
        filled("big", 6100, at="10.00"),
        cancelled("big", "NOT_FILLED"),
        filled("small", 3000, at="10.00"),
        cancelled("small", "NOT_FILLED"),
        cancelled("silent", "NOT_FILLED"),
    ]


def test_the_rest_may_sweep_dark_orders_that_improve_on_the_nbbo(pair):
    """TSX 4-1301(1)(e), (g)."""
    pair.sell("better", 1000, at="10.03", by=B3, tags=DARK)
    pair.sell("at the offer", 1000, at="10.04", by=B3, tags=DARK)
    pair.replace("offer", tags=FIRM)
    assert pair.replace("bid", at="10.04", tags=FIRM_AND_SWEEP) == [
        replaced("bid"),
        filled("bid", 6000, at="10.00"),
        filled("bid", 1000, at="10.03"),
        cancelled("bid", "NOT_FILLED"),
        filled("offer", 6000, at="10.00"),
        filled("better", 1000, at="10.03"),
    ]


def test_a_sweep_keeps_within_a_pegs_limit(floor, pair):
    """TSX 4-1301(1)(e)."""
    pair.sell("dark", 1000, by=B3, tags=MIDPOINT)
    pair.replace("bid", at="10.00", tags=f"{FIRM_AND_SWEEP}|{MIDPOINT}")
    floor.away("ABC", "9.98", "10.04")
    assert pair.cancel("offer") == [cancelled("bid", "NOT_FILLED"), cancelled("offer")]


def test_a_dark_order_that_opts_in_trades_without_an_invitation(quoted):
    """TSX 4-1301(1)(c), (h)."""
    assert quoted.sell("small", 5000, at="9.99", tags=f"{DARK}|{OPEN_TO}") == [rejected("small", "BAD_QUANTITY")]
    quoted.sell("dark", 8000, at="9.99", by=B2, tags=f"{DARK}|{OPEN_TO}")
    assert quoted.buy("bid", 6000, at="10.00", tags=CONDITIONAL) == [accepted("bid"), invited("bid", "10.00")]
    assert quoted.replace("bid", tags=FIRM) == [
        replaced("bid"),
        filled("bid", 6000, at="10.00"),
        filled("dark", 6000, at="10.00"),
    ]


def test_conditional_orders_end_at_four_even_if_the_close_is_delayed(floor, abc):
    """TSX 4-1301(1)(a)."""
    abc.buy("order", 6000, at="10.00", tags=CONDITIONAL)
    abc.buy("moc", 100, tags=ON_CLOSE)
    abc.sell("offer", 100, at="10.50", by=B2)
    assert (floor.go_to("16:00"), abc.phase) == ([expired("order")], "delayed_close")
    floor.go_to("16:15")
    assert abc.buy("late", 6000, at="10.50", tags=CONDITIONAL) == [rejected("late", "WRONG_PHASE")]


def test_conditional_orders_enter_from_seven_and_are_invited_from_the_open(floor, quoted):
    """TSX 4-1301(1)(a), 3-102."""
    floor.go_to(PRE_OPEN)
    quoted.buy("bid", 6000, at="10.00", tags=CONDITIONAL)
    assert quoted.sell("offer", 6000, at="10.00", by=B2, tags=CONDITIONAL) == [accepted("offer")]
    assert floor.go_to(OPEN) == [invited("bid", "10.00"), invited("offer", "10.00")]
