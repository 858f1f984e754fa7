"""Intentional crosses: one member's buy and sell, printed within the national market."""

from exchange.book import CrossKind
from exchange.equities import checks
from exchange.equities.book import MARKERS, EquityBook
from exchange.order_book import check_quantity
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Refused
from exchange.units import format_price

SPECIALTY_PRICE = ("basis", "vwap")
FEATURES = MARKERS - {"jitney"} | {"limit", "day", "ioc", "fok", "bypass", "settlement"}


def check(book: EquityBook, buy: Order, sell: Order, kind: CrossKind, unprotected: bool) -> None:
    """An `unprotected` cross may be outside the NBBO. A missing side sets no limit. The caller checks the phase."""
    price = buy.price
    if kind == "guarantee":
        raise Refused("UNSUPPORTED", f"{book.mic} has no cross with an execution guarantee")
    for order in (buy, sell):
        if extra := order.terms.features - FEATURES:
            raise Refused("UNSUPPORTED", f"a cross cannot be marked {min(extra).replace('_', ' ')}")
        order.party.check_active()
        check_quantity(order)
        book.check_sign(price)
        checks.check_markers(order)
        checks.check_settlement(book, order)
        if (client := order.party.client) is not None:
            client.check_product(book.symbol)
            client.check_limits(order, None)
            order.meters = (client,)
    if kind not in SPECIALTY_PRICE and price != book.national.midpoint:
        book.check_price(price)
    for side, name in ((BUY, "bid"), (SELL, "offer")):
        quote = None if unprotected else book.national.quote(side)
        if quote is not None and side * price < side * quote:
            raise Refused(
                "CROSS_PRICE", f"price {format_price(price)} is outside the national best {name}, {format_price(quote)}"
            )
    exempt = kind in SPECIALTY_PRICE or book.special_settlement(buy) is not None
    band = None if exempt else book.national.thresholds.band(book.market.now)
    if band is not None and not band[0] <= price <= band[1]:
        low, high = map(format_price, book.on_ticks(band))
        raise Refused("PRICE_THRESHOLD", f"price {format_price(price)} is outside {low} to {high}")


def print_cross(book: EquityBook, buy: Order, sell: Order, kind: CrossKind, sets_last: bool) -> None:
    if quantity := min(buy.leaves, sell.leaves):
        name = "cross" if kind == "regular" else f"{kind}_cross"
        book.trade(buy, sell, buy.price, quantity, name, incoming=False, sets_last=sets_last and quantity >= book.lot)
