"""The `venue` fixture comes with Maplefix. Each test gets empty books and a clock that stands at 10:00."""

import pytest
from gateway.oms import Oms
from gateway.session import Session

SESSION = "BROKER1/XTSE"


@pytest.fixture
def oms(venue):
    session = Session(venue.host, venue.fix_port, "BROKER1", "XTSE")
    session.connect()
    yield Oms(session, trader="T1")
    session.close()


def test_a_partial_fill_moves_the_position(venue, oms):
    venue.sell("XTSE", "ABC", 200, "10.00")

    order = oms.buy("ABC", 500, "10.00")

    assert (order.status, oms.positions["ABC"]) == ("partly filled", 200)


def test_orders_name_their_trader(venue, oms):
    order = oms.buy("ABC", 100, "10.00")

    assert venue.wait_for("D", {11: order.id}, session=SESSION)[6751] == "T1"


def test_a_halt_is_shown_as_the_reason(venue, oms):
    venue.halt("XTSE", "ABC")

    order = oms.buy("ABC", 100, "10.00")

    assert (order.status, order.reason.partition(":")[0]) == ("rejected", "HALTED")


def test_a_day_order_expires(venue, oms):
    order = oms.buy("ABC", 100, "9.90")

    venue.advance_to("17:00")
    oms.sync()

    assert order.status == "expired"


def test_a_bust_takes_the_position_back(venue, oms):
    venue.sell("XTSE", "ABC", 100, "10.00")
    oms.buy("ABC", 100, "10.00")

    venue.bust(venue.trades()[0].id)
    oms.sync()

    assert oms.positions["ABC"] == 0


@pytest.mark.parametrize("kind", ["drop", "duplicate", "slice"])
def test_a_fill_counts_once_whatever_the_wire_does(venue, oms, kind):
    oms.buy("ABC", 300, "10.00")

    with venue.fault(SESSION, kind):
        venue.sell("XTSE", "ABC", 100, "10.00")
    oms.sync()

    assert oms.positions["ABC"] == 100


def test_a_fill_during_an_outage_is_recovered(venue, oms):
    order = oms.buy("ABC", 100, "10.00")
    venue.inject(SESSION, "disconnect")
    venue.sell("XTSE", "ABC", 100, "10.00")

    oms.session.close()
    oms.session.connect()
    oms.sync()

    assert order.status == "filled"


def test_a_cancel_that_loses_the_race(venue, oms):
    order = oms.buy("ABC", 100, "10.00")

    with venue.fault(SESSION, "fill_before_cancel"):
        oms.cancel(order)

    assert (order.status, oms.positions["ABC"]) == ("filled", 100)


@pytest.mark.maplefix(liquidity=True)
def test_a_living_market_trades_with_the_order(venue, oms):
    book = venue.book("XTSE", "ABC")
    order = oms.buy("ABC", 1000, str(book.bid + book.tick))

    venue.advance(600)
    oms.sync()

    traded = sum(trade.quantity for trade in venue.trades() if trade.buyer == "101")
    assert oms.positions["ABC"] == order.filled == traded > 0
