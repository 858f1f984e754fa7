from exchange.market import LEAST_PRUNED
from exchange.orders import BUY, Order
from exchange.terms import Terms
from exchange.units import DAY, parse_price
from maplefix import settings
from maplefix.clock import parse_start
from maplefix.simulation import Simulation


def test_cancelled_orders_leave_no_expiry_timers_behind_and_live_ones_keep_theirs():
    market = Simulation(settings.load(), parse_start("2026-03-10T10:00:00"), 0).market
    book, terms = market.book("XMOD", "SXF1"), Terms(duration="gtd", expire_time=market.now + DAY)
    orders = [
        Order(book, market.participants.house, terms, str(number), BUY, 1, parse_price("1500"))
        for number in range(5 * LEAST_PRUNED)
    ]
    for order in orders:
        book.submit(order)
        if order is not orders[0]:
            book.cancel(order, "cancel")

    assert len(market.timers) < 2 * LEAST_PRUNED
    list(market.advance(market.now + DAY))
    assert orders[0].state == "expired"
