"""The NBBO, order protection, passive-only orders and self-trade prevention."""

import pytest

from tests.support.feed import Feed
from tests.support.floor import accepted, cancelled, filled, replaced, restated
from tests.support.stocks import B2, IOC, MIDPOINT, print_at

CANCEL, REPRICE = "21=5", "21=6"


def midpoint(book):
    """Where two midpoint pegs trade, or None."""
    name = f"probe{len(book.floor.orders)}"
    book.buy(f"{name}b", 100, tags=MIDPOINT)
    reports = book.sell(f"{name}s", 100, tags=f"{MIDPOINT}|{IOC}")
    book.cancel(f"{name}b")
    return reports[-1].message.get(31)


def test_nbbo_is_the_best_displayed_board_lot_on_any_protected_book(floor, quoted):
    """TSX 1-101, CBBO. NEO-N is not protected."""
    assert midpoint(quoted) == "10.00"
    quoted.buy("tsx", 100, at="9.98", by=B2)
    assert midpoint(quoted) == "10.01"
    floor.book("NEOE", "ABC").sell("neo-l", 100, at="10.03", by=B2)
    assert midpoint(quoted) == "10.005"
    floor.book("NEON", "ABC").sell("neo-n", 100, at="10.02", by=B2)
    quoted.buy("odd", 99, at="9.99", by=B2)
    floor.away("ABC", "10.00", "10.02", quantity=99)
    assert midpoint(quoted) == "10.005"
    floor.book("NEOE", "ABC").halt()
    assert midpoint(quoted) is None


@pytest.fixture
def offered(quoted):
    """TSX offers at 10.03 and 10.05, around the away offer at 10.04."""
    quoted.sell("inside", 100, at="10.03", by=B2)
    quoted.sell("outside", 100, at="10.05", by=B2)
    return quoted


def test_directed_action_ignores_other_markets(offered):
    """NEO 5.07, 11.01."""
    assert offered.buy("taker", 300, at="10.06") == [
        accepted("taker"),
        filled("taker", 100, at="10.03"),
        filled("taker", 100, at="10.05"),
        filled("inside", 100, at="10.03"),
        filled("outside", 100, at="10.05"),
    ]
    assert offered.depth() == ([("10.06", 100)], [])


@pytest.mark.parametrize("price", ["10.04", "10.06", None])
@pytest.mark.parametrize(
    ("tags", "outcome"),
    [(CANCEL, cancelled("taker", "ORDER_PROTECTION")), (REPRICE, restated("taker", "ORDER_PROTECTION", at="10.03"))],
)
def test_a_protected_order_neither_trades_through_nor_locks(offered, tags, outcome, price):
    """NI 23-101 6.1; NEO 5.07."""
    assert offered.buy("taker", 300, at=price, tags=tags) == [
        accepted("taker"),
        filled("taker", 100, at="10.03"),
        outcome,
        filled("inside", 100, at="10.03"),
    ]


def test_protection_covers_neo_and_applies_to_replaces(floor, abc):
    """NI 23-101 6.1."""
    floor.book("NEOE", "ABC").buy("neo", 100, at="10.00", by=B2)
    abc.buy("worse", 100, at="9.99", by=B2)
    assert abc.sell("now", 100, at="9.99", tags=f"{REPRICE}|{IOC}") == [
        accepted("now"),
        cancelled("now", "ORDER_PROTECTION"),
    ]
    assert abc.sell("offer", 100, at="10.05", tags=REPRICE) == [accepted("offer")]
    assert abc.replace("offer", at="9.99") == [replaced("offer"), restated("offer", "ORDER_PROTECTION", at="10.01")]


def test_a_market_order_rests_at_its_last_fill_or_the_last_sale(abc):
    """TSX 1-101, market order."""
    print_at(abc, "10.02")
    assert abc.sell("alone", 100, by=B2) == [accepted("alone"), restated("alone", "REPRICED", at="10.02")]
    abc.sell("far", 100, at="10.10", by=B2)
    assert abc.buy("taker", 300) == [
        accepted("taker"),
        filled("taker", 100, at="10.02"),
        filled("taker", 100, at="10.10"),
        restated("taker", "REPRICED", at="10.10"),
        filled("alone", 100, at="10.02"),
        filled("far", 100, at="10.10"),
    ]


def test_passive_only_is_cancelled_or_repriced(abc):
    """NEO 5.07; TSX 3-205."""
    abc.sell("offer", 100, at="10.00", by=B2)
    assert abc.buy("rests", 100, at="9.98", tags="18=6") == [accepted("rests")]
    assert abc.replace("rests", at="10.00") == [replaced("rests"), cancelled("rests", "PASSIVE_ONLY")]
    assert abc.buy("moves", 100, at="10.05", tags="9303=p") == [
        accepted("moves"),
        restated("moves", "PASSIVE_ONLY", at="9.99"),
    ]


@pytest.mark.parametrize(
    ("action", "outcome"),
    [
        ("NM", [cancelled("new", "SELF_TRADE")]),
        ("OM", [cancelled("old", "SELF_TRADE"), filled("new", 300, at="10.00"), filled("other", 300, at="10.00")]),
        (
            "DM",
            [
                cancelled("old", "SELF_TRADE"),
                restated("new", "SELF_TRADE", at="10.00"),
                filled("new", 100, at="10.00"),
                filled("other", 100, at="10.00"),
            ],
        ),
    ],
)
def test_self_trade_prevention(abc, action, outcome):
    """NEO 5.07; TSX 3-205. The incoming order's action decides, and another member's key is no match."""
    abc.sell("old", 200, at="10.00", tags="7714=k|7713=NM")
    abc.sell("other", 500, at="10.00", by=B2, tags="7714=k|7713=NM")
    assert abc.buy("new", 300, at="10.00", tags=f"7714=k|7713={action}") == [accepted("new"), *outcome]


def test_decrement_shrinks_the_larger_order(abc):
    """NEO 5.07; TSX 3-205."""
    abc.sell("old", 500, at="10.00", tags="7714=k|7713=DM")
    reports = abc.buy("new", 200, at="10.00", tags="7714=k|7713=DM")
    assert reports == [accepted("new"), restated("old", "SELF_TRADE", at="10.00"), cancelled("new", "SELF_TRADE")]
    assert (reports[1].message.pick(38, 151), abc.depth()) == (("300", "300"), ([], [("10.00", 300)]))


def test_a_self_trade_may_be_kept_off_the_tape(floor, abc):
    """NEO 5.07; TSX 3-205. Orders with different keys trade as usual."""
    feed = Feed(floor, "XTSE", "ABC")
    abc.sell("old", 300, at="10.00", tags="7714=k|7713=EM")
    assert abc.buy("same", 100, at="10.00", tags="7714=k|7713=EM") == [
        accepted("same"),
        filled("same", 100, at="10.00"),
        filled("old", 100, at="10.00"),
    ]
    assert (feed.trades(), abc.view()["last_price"]) == ([], None)
    abc.buy("different", 200, at="10.00", tags="7714=j|7713=NM")
    assert feed.trades() == [("10.00", 200)]
