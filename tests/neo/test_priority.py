"""Who trades first on NEO-L, NEO-N and NEO-D."""

import pytest

from tests.neo.words import ANONYMOUS, FAST, HIDDEN, IOC, JITNEY, MAKER, SECOND, THIRD, fill_order, takes
from tests.support.feed import Feed
from tests.support.floor import filled, rejected

displayed_books = pytest.mark.parametrize("mic", ["NEOE", "NEON"])
size_time_books = pytest.mark.parametrize("mic", ["NEON", "NEOD"])


def queue(book, quantity, price, tags=""):
    """The resting orders that BROKER1's buy fills, in order."""
    reports = book.buy("taker", quantity, at=price, tags=f"{IOC}|{tags}")
    return [(each.order, each.details[0]) for each in fill_order(reports, "taker")]


def quoted(floor, mic):
    floor.away("NNN", "19.90", "20.10")
    return floor.book(mic, "NNN")


@pytest.mark.parametrize(
    ("mic", "last"), [("NEOE", ["maker", "fast"]), ("NEON", ["maker", "fast"]), ("NEOD", ["fast", "maker"])]
)
def test_price_then_own_member_then_neo_traders_then_the_maker(floor, mic, last):
    """NEO 6.07(1), (2)(a); 7.04(3), (4); 8.04(2), (3)(a). NEO-D has no maker's allocation."""
    book = quoted(floor, mic)
    book.sell("fast", 100, at="20.01", **FAST)
    book.sell("maker", 100, at="20.01", **MAKER)
    book.sell("neo trader", 100, at="20.01", **THIRD)
    book.sell("own fast", 100, at="20.01", trader="T1L")
    book.sell("own", 100, at="20.01")
    book.sell("best", 100, at="20.00", **FAST)

    assert queue(book, 600, "20.01") == [(name, 100) for name in ("best", "own", "own fast", "neo trader", *last)]


@pytest.mark.parametrize("mic", ["NEOE", "NEON", "NEOD"])
@pytest.mark.parametrize("mark", [ANONYMOUS, JITNEY])
@pytest.mark.parametrize("on_resting", [True, False])
def test_anonymous_and_jitney_orders_lose_the_members_preference(floor, mic, mark, on_resting):
    """NEO 6.07(2)(a)(i), 8.04(3)(a)(i). On NEO-D only a jitney order does: 7.04(4)(a)."""
    book = quoted(floor, mic)
    book.sell("other", 100, at="20.00", **SECOND)
    book.sell("own", 100, at="20.00", tags=mark if on_resting else "")

    first = "own" if (mic, mark) == ("NEOD", ANONYMOUS) else "other"
    assert queue(book, 100, "20.00", "" if on_resting else mark) == [(first, 100)]


def test_displayed_goes_before_reserve_and_hidden(floor):
    """NEO 6.07(2)(b)."""
    book = quoted(floor, "NEOE")
    book.sell("hidden", 100, at="20.00", tags=HIDDEN)
    book.sell("iceberg", 300, at="20.00", tags="111=100")
    book.sell("shown", 100, at="20.00", **FAST)

    assert queue(book, 500, "20.00") == [("iceberg", 100), ("shown", 100), ("iceberg", 200), ("hidden", 100)]


@displayed_books
def test_a_refill_goes_to_the_back(floor, mic):
    """NEO 6.02(2), 8.02."""
    book = quoted(floor, mic)
    book.sell("iceberg", 300, at="20.00", tags="111=100", **SECOND)
    book.sell("later", 100, at="20.00", **SECOND)

    assert book.buy("a", 100, at="20.00", tags=IOC) == takes("a", "20.00", ("iceberg", 100))
    assert book.depth() == ([], [("20.00", 200)])
    assert book.buy("b", 100, at="20.00", tags=IOC) == takes("b", "20.00", ("later", 100))


@displayed_books
def test_an_iceberg_may_refill_by_a_random_size(open_floor, mic):
    """NEO 6.02(2), 8.02: board lots within the range, and the same ones for the same seed."""
    runs = []
    for _ in range(2):
        book, sizes = open_floor().book(mic, "ABC"), []
        book.sell("iceberg", 50_000, at="10.00", tags="111=300|20005=100", **SECOND)
        for number in range(20):
            sizes.append(book.depth()[1][0][1])
            book.buy(f"buy{number}", sizes[-1], at="10.00", tags=IOC)
        runs.append(sizes)

    assert runs[0] == runs[1] and runs[0][0] == 300 and set(runs[0]) == {200, 300, 400}
    assert book.sell("wide", 900, at="10.00", tags="111=300|20005=300") == [rejected("wide", "BAD_QUANTITY")]


@displayed_books
@pytest.mark.parametrize(
    ("change", "first"),
    [({"quantity": 400}, "iceberg"), ({"quantity": 900}, "iceberg"), ({"tags": "111=200"}, "later")],
)
def test_priority_is_lost_only_by_showing_more(floor, mic, change, first):
    """NEO 6.07(2)(c), 8.04(3)(c)."""
    book = quoted(floor, mic)
    book.sell("iceberg", 500, at="20.00", tags="111=100", **SECOND)
    book.sell("later", 100, at="20.00", **SECOND)
    book.replace("iceberg", **change)

    assert queue(book, 100, "20.00") == [(first, 100)]


@displayed_books
def test_the_maker_goes_ahead_until_it_exceeds_its_share(floor, mic):
    """NEO 1.01, volume allocation: 100 is above 15% of 600, and below 15% of 700."""
    book = quoted(floor, mic)
    book.sell("fast", 5000, at="20.00", **FAST)
    book.sell("maker", 1000, at="20.00", **MAKER)

    assert book.buy("a", 100, at="20.00", tags=IOC) == takes("a", "20.00", ("maker", 100))
    assert book.buy("b", 500, at="20.00", tags=IOC) == takes("b", "20.00", ("fast", 500))
    assert book.buy("c", 100, at="20.00", tags=IOC) == takes("c", "20.00", ("fast", 100))
    assert book.buy("d", 100, at="20.00", tags=IOC) == takes("d", "20.00", ("maker", 100))


@displayed_books
def test_the_makers_share_is_checked_for_each_order_and_starts_again_each_day(floor, mic):
    """NEO 1.01, volume allocation."""
    book = quoted(floor, mic)
    for day in ("10", "11"):
        floor.go_to(f"2026-03-{day}T10:01")
        book.sell(f"fast{day}", 100, at="20.00", **FAST)
        book.sell(f"first{day}", 100, at="20.00", **MAKER)
        book.sell(f"second{day}", 100, at="20.00", **MAKER)

        reports = book.buy(f"buy{day}", 200, at="20.00", tags=IOC)
        assert fill_order(reports, f"buy{day}") == [
            filled(f"{name}{day}", 100, at="20.00") for name in ("first", "fast")
        ]


@displayed_books
def test_a_fill_in_the_makers_own_turn_does_not_use_its_share(floor, mic):
    """NEO 1.01, commentary on the allocation percentage."""
    book = quoted(floor, mic)
    book.sell("in turn", 100, at="20.00", **MAKER)
    book.sell("fast", 100, at="20.00", **FAST)
    book.sell("ahead", 100, at="20.00", **MAKER)

    assert book.buy("a", 100, at="20.00", tags=IOC) == takes("a", "20.00", ("in turn", 100))
    assert book.buy("b", 100, at="20.00", tags=IOC) == takes("b", "20.00", ("ahead", 100))


def test_the_makers_reserve_gets_no_allocation(nnn):
    """NEO 1.01, commentary on the allocation percentage."""
    nnn.sell("fast", 2000, at="20.00", tags="111=1000", **FAST)
    nnn.sell("maker", 500, at="20.00", tags="111=100", **MAKER)

    assert queue(nnn, 1200, "20.00") == [("maker", 100), ("fast", 1000), ("fast", 100)]


def offer(book, **sizes):
    for name, size in sizes.items():
        book.sell(name, size, at="20.00", **SECOND)


@size_time_books
def test_an_order_that_can_fill_the_whole_goes_first(floor, mic):
    """NEO 1.01, size-time (1), (2): between the two that can, ranks add up to 2+1+1 and 1+2+2."""
    book = quoted(floor, mic)
    offer(book, small=200, enough=300, large=900)

    assert queue(book, 300, "20.00") == [("enough", 300)]


@size_time_books
def test_otherwise_orders_trade_from_the_lowest_rank_to_the_highest(floor, mic):
    """NEO 1.01, size-time (3).

        size  entry  last fill  sum
    a    4      1       1        6
    b    3      2       2        7
    c    2      3       3        8    although d could fill the 400 left after a and b
    d    1      4       4        9
    """
    book = quoted(floor, mic)
    offer(book, a=100, b=200, c=300, d=400)

    assert queue(book, 700, "20.00") == [("a", 100), ("b", 200), ("c", 300), ("d", 100)]


@size_time_books
def test_a_fill_sends_an_order_down_the_ranking(floor, mic):
    """NEO 1.01, size-time rank (c): after its fill, a's ranks are 2+1+2 and b's 1+2+1."""
    book = quoted(floor, mic)
    offer(book, a=500, b=500)

    assert book.buy("first", 100, at="20.00", tags=IOC) == takes("first", "20.00", ("a", 100))
    assert book.buy("second", 100, at="20.00", tags=IOC) == takes("second", "20.00", ("b", 100))


@size_time_books
def test_equal_ranks_go_by_entry(floor, mic):
    """NEO 1.01, size-time: a has 3+1+1, b 1+2+2 and c 2+3+3."""
    book = quoted(floor, mic)
    offer(book, a=100, b=300, c=200)

    assert queue(book, 600, "20.00") == [("a", 100), ("b", 300), ("c", 200)]


def test_the_weights_are_a_setting_and_the_lit_book_ignores_them(other_settings):
    """NEO 1.01, size-time rank; 6.07(2)(a)."""
    for mic, first in (("NEOE", "small"), ("NEON", "large")):
        book = other_settings.book(mic, "NNN")
        book.sell(f"small {mic}", 100, at="20.00", **SECOND)
        book.sell(f"large {mic}", 200, at="20.00", **SECOND)

        assert book.buy(mic, 100, at="20.00", tags=IOC) == takes(mic, "20.00", (f"{first} {mic}", 100))


def test_the_lit_feed_shows_displayed_orders_and_attributed_members(floor):
    """NEO 5.07(3), 6.08."""
    book = quoted(floor, "NEOE")
    feed = Feed(floor, "NEOE", "NNN", by_order=True)
    book.sell("iceberg", 500, at="20.00", tags="111=200", **SECOND)
    book.sell("nameless", 100, at="20.01", tags=ANONYMOUS, **SECOND)
    book.sell("hidden", 100, at="20.01", tags=HIDDEN, **SECOND)
    book.sell("odd", 50, at="20.01", **SECOND)
    book.buy("buy", 100, at="20.00")

    assert feed.orders() == ([], [("20.00", 100, "102"), ("20.01", 100, None)])
    assert feed.trades() == [("20.00", 100)]
    feed.check()
