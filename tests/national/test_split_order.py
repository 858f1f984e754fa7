from tests.neo.words import IOC, MIDPOINT, PROTECT, SECOND
from tests.support.feed import Feed
from tests.support.floor import accepted, cancelled, filled


def test_a_client_splits_an_order_across_four_books_while_the_nbbo_moves(each_engine):
    """NEO 5.07(3), 7.04(2), 8.04, 11.01. A latency-sensitive trader buys 1,400 ABC, never through a better price."""
    floor = each_engine
    books = tsx, lit, neon, dark = [floor.book(mic, "ABC") for mic in ("XTSE", "NEOE", "NEON", "NEOD")]
    feeds = [Feed(floor, book.mic, "ABC") for book in books[:2]]
    floor.away("ABC", "10.00", "10.10")
    tsx.sell("tsx", 300, at="10.04", **SECOND)
    lit.sell("lit", 400, at="10.06", **SECOND)
    neon.sell("neon", 200, tags=MIDPOINT, **SECOND)
    dark.sell("dark", 500, tags=MIDPOINT, **SECOND)

    def buy(book, name, quantity):
        return book.buy(name, quantity, at="10.06", trader="T1L", tags=f"{IOC}|{PROTECT}")

    def bought(book, name, quantity, resting, price):
        reports = buy(book, name, quantity)
        assert reports == [accepted(name), filled(name, quantity, at=price), filled(resting, quantity, at=price)]
        assert reports[1].message.get(30) == book.mic

    # 10.00 to 10.04, on TSX: NEO-L's offer is behind it, and the NEO-N child waits in the speed bump.
    bought(dark, "first dark", 200, "dark", "10.02")
    assert buy(lit, "too soon", 400) == [accepted("too soon"), cancelled("too soon", "ORDER_PROTECTION")]
    assert buy(neon, "delayed", 200) == [accepted("delayed")]
    assert neon.depth() == ([], [("10.04", 200)])

    # Taking TSX's offer makes it 10.00 to 10.06, so the delayed child pays the new midpoint.
    bought(tsx, "on tsx", 300, "tsx", "10.04")
    assert floor.advance(0.009) == [filled("delayed", 200, at="10.03"), filled("neon", 200, at="10.03")]

    # Taking NEO-L's makes it 10.00 to 10.10, and then another market bids 10.01.
    bought(lit, "on lit", 400, "lit", "10.06")
    floor.away("ABC", "10.01", "10.10")
    bought(dark, "second dark", 300, "dark", "10.055")

    assert [feed.trades() for feed in feeds] == [[("10.04", 300)], [("10.06", 400)]]
    assert [book.depth() for book in books] == [([], [])] * 4
    assert floor.api("GET", "nbbo/ABC")["last_sale"] == "10.055"
