"""NEO-D. The NBBO is 10.00 to 10.04 until a test moves it."""

import pytest

from tests.neo.words import IMPROVEMENT, IOC, MIDPOINT, SECOND, takes
from tests.support.feed import Feed
from tests.support.floor import accepted, cancelled, filled, rejected


def unfilled(name):
    return [accepted(name), cancelled(name, "NOT_FILLED")]


def test_only_trades_are_published(floor, dark):
    """NEO 7.06."""
    feed = Feed(floor, "NEOD", "ABC")
    dark.sell("limit", 100, at="10.03", **SECOND)
    dark.sell("peg", 200, tags=MIDPOINT, **SECOND)
    assert (feed.updates(), dark.depth(), floor.api("GET", "nbbo/ABC")["ask"]) == ([], ([], []), "10.04")

    assert dark.buy("buy", 100, tags=MIDPOINT) == takes("buy", "10.02", ("peg", 100))
    assert (feed.trades(), feed.check()) == ([("10.02", 100)], ([], []))


def test_trades_stay_at_or_inside_the_nbbo(dark):
    """NEO 7.04(2)."""
    dark.sell("below", 100, at="9.95", **SECOND)
    dark.sell("above", 9000, at="10.05", **SECOND)

    assert dark.buy("buy", 9000, at="10.10", tags=IOC) == [
        accepted("buy"),
        filled("buy", 100, at="10.00"),
        cancelled("buy", "NOT_FILLED"),
        filled("below", 100, at="10.00"),
    ]


def test_a_small_order_needs_price_improvement(dark):
    """NEO 7.04(2), UMIR 6.6: small is at most 50 board lots."""
    dark.sell("offer", 9000, at="10.04", **SECOND)

    assert dark.buy("small", 5000, at="10.04", tags=IOC) == unfilled("small")
    assert dark.buy("large", 5100, at="10.04", tags=IOC) == takes("large", "10.04", ("offer", 5100))


@pytest.mark.parametrize(("bid", "ask"), [("10.02", "10.02"), ("10.03", "10.01"), (None, "10.04"), ("10.00", None)])
def test_nothing_trades_until_the_nbbo_is_sound_again(floor, dark, bid, ask):
    """NEO 7.04(2)."""
    floor.away("ABC", bid, ask)
    dark.sell("offer", 100, at="10.02", **SECOND)

    assert dark.buy("bid", 100, at="10.02") == [accepted("bid")]
    assert floor.away("ABC", "10.00", "10.04") == [filled("bid", 100, at="10.02"), filled("offer", 100, at="10.02")]


def test_minimum_improvement_peg_is_a_tick_inside_or_half_a_tick(floor, dark):
    """NEO 7.02."""
    dark.sell("peg", 300, tags=IMPROVEMENT, **SECOND)

    assert dark.buy("a", 100, at="10.04", tags=IOC) == takes("a", "10.03", ("peg", 100))
    floor.away("ABC", "10.05", "10.06")
    assert dark.buy("b", 100, at="10.06", tags=IOC) == takes("b", "10.055", ("peg", 100))


def test_a_better_price_goes_before_the_members_own_order(dark):
    """NEO 7.04(3)."""
    dark.sell("own", 100, tags=IMPROVEMENT)
    dark.sell("midpoint", 100, tags=MIDPOINT, **SECOND)

    assert dark.buy("buy", 100, at="10.04", tags=IOC) == takes("buy", "10.02", ("midpoint", 100))


def test_contra_election_for_takers_only(floor, dark):
    """NEO 7.02, 7.04(1), whichever provider came first."""
    dark.buy("earlier", 100, at="10.02")
    assert dark.sell("offer", 100, at="10.02", tags="20006=T", **SECOND) == [accepted("offer")]
    assert dark.buy("later", 100, at="10.02") == [accepted("later")]
    assert floor.away("ABC", "10.01", "10.03") == []

    assert dark.buy("taker", 100, at="10.02", tags=IOC) == takes("taker", "10.02", ("offer", 100))


def test_contra_election_for_providers_only(dark):
    """NEO 7.02, 7.04(1). Only a provider may elect."""
    dark.sell("offer", 100, at="10.02", tags="20006=P", **SECOND)

    assert dark.buy("taker", 100, at="10.02", tags=IOC) == unfilled("taker")
    assert dark.buy("elects", 100, at="10.02", tags=f"{IOC}|20006=P") == [rejected("elects", "UNSUPPORTED")]
    assert dark.buy("provider", 100, at="10.02") == takes("provider", "10.02", ("offer", 100))


def test_a_resting_minimum_applies_to_each_fill(dark):
    """NEO 7.02, minimum acceptable quantity. A rest below the minimum fills only in one piece."""
    dark.sell("offer", 700, at="10.02", tags="110=500", **SECOND)

    assert dark.buy("a", 400, at="10.02", tags=IOC) == unfilled("a")
    assert dark.buy("b", 500, at="10.02", tags=IOC) == takes("b", "10.02", ("offer", 500))
    assert dark.buy("c", 100, at="10.02", tags=IOC) == unfilled("c")
    assert dark.buy("d", 200, at="10.02", tags=IOC) == takes("d", "10.02", ("offer", 200))


def test_an_incoming_minimum_is_not_met_by_adding_fills(dark):
    """NEO 7.02, minimum acceptable quantity."""
    dark.sell("one", 300, at="10.01", **SECOND)
    dark.sell("two", 300, at="10.01", **SECOND)
    assert dark.buy("a", 600, at="10.02", tags=f"{IOC}|110=500") == unfilled("a")

    dark.sell("enough", 600, at="10.02", **SECOND)
    assert dark.buy("b", 600, at="10.02", tags=f"{IOC}|110=500") == takes("b", "10.02", ("enough", 600))
