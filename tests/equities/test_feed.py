"""What market data shows of a stock, and what it never does."""

from tests.support.feed import Feed
from tests.support.floor import accepted
from tests.support.stocks import ANONYMOUS, B2, B3, DARK, MIDPOINT, ON_CLOSE


def test_member_numbers_show_on_attributed_orders_and_their_trades(floor, abc):
    """TSX 1-101, attributed order; 4-401(1)."""
    feed = Feed(floor, "XTSE", "ABC", by_order=True)
    abc.buy("anonymous", 100, at="10.00", tags=ANONYMOUS)
    abc.buy("named", 200, at="10.00", by=B2)
    assert feed.orders() == ([("10.00", 100, None), ("10.00", 200, "102")], [])

    abc.sell("taker", 200, at="10.00", by=B3)

    assert feed.check() == ([("10.00", 100)], [])
    assert [(entry.get(288), entry.get(289)) for entry in feed.prints] == [(None, "103"), ("102", "103")]
    assert not [entry for entry in feed.updates() if "101" in (entry.get(288), entry.get(289))]


def test_undisplayed_orders_cause_no_market_data(floor, quoted):
    """TSX 1-101, undisclosed order; 4-902; 4-1101; 4-1301."""
    feeds = [Feed(floor, "XTSE", "ABC", by_order=each, kinds="012AB") for each in (False, True)]
    kinds = [DARK, MIDPOINT, "40=P|18=R", "20003=Y", "40=4|99=10.10", ON_CLOSE, "63=1", "7739=00"]
    for name, kind in zip("abcdefgh", kinds, strict=True):
        assert quoted.buy(name, 20_000, at="10.00", tags=kind) == [accepted(name)]
    quoted.buy("odd", 99, at="10.00")
    floor.away("ABC", "9.97", "10.03")

    assert [(feed.updates(), feed.check()) for feed in feeds] == [([], ([], []))] * 2


def test_only_the_displayed_part_of_an_order_shows(floor, abc):
    """TSX 4-801(2). An iceberg's next slice is a new entry."""
    feed = Feed(floor, "XTSE", "ABC", by_order=True)
    abc.buy("iceberg", 1000, at="10.00", tags="111=200")
    abc.buy("mixed", 350, at="10.00", by=B2)
    abc.buy("discretion", 100, at="9.99", tags="389=0.05")
    assert feed.orders()[0] == [("10.00", 200, "101"), ("10.00", 300, "102"), ("9.99", 100, "101")]

    abc.sell("taker", 200, at="10.00", by=B3)

    assert feed.orders()[0] == [("10.00", 300, "102"), ("10.00", 200, "101"), ("9.99", 100, "101")]
    assert feed.check() == abc.depth() == ([("10.00", 500), ("9.99", 100)], [])
