"""Prearranged trades (MX 6.205): committed orders, crosses, and option strategies with the 50% guarantee."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.book import Book, CrossKind
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Reason, Refused
from exchange.units import format_price, percent_of

if TYPE_CHECKING:
    from exchange.venues.mx.book import MxBook


def _check_price(book: MxBook, price: int, strictly: bool = True) -> None:
    for side, name in ((SELL, "bid"), (BUY, "offer")):
        best = book.opposite(side)[0]
        if best is not None and side * price > side * best - strictly:
            inside = "strictly inside" if strictly else "at or inside"
            raise Refused(
                "CROSS_PRICE", f"price {format_price(price)} is not {inside} the best {name}, {format_price(best)}"
            )
    if not book.in_y(price):
        raise book.outside("Y", "price", price)


def _check_plain(book: MxBook, order: Order) -> int:
    book.check_trading("a prearranged trade")
    if order.limit is None or order.terms.kind != "limit" or order.terms.duration not in ("day", "ioc"):
        raise Refused("UNSUPPORTED", "a prearranged trade is made of day limit orders", "MX 6.205")
    if order.terms.display is not None:
        raise Refused("UNSUPPORTED", "a prearranged trade cannot hide quantity", "MX 6380b")
    return order.limit


def _check_zero_delay(book: MxBook, order: Order) -> None:
    price = _check_plain(book, order)
    if book.cross_size is None:
        raise Refused("CROSS_SIZE", f"{book.symbol} has no zero-delay size; expose the client's order in the book")
    if order.quantity < book.cross_size:
        raise Refused("CROSS_SIZE", f"quantity {order.quantity} is below the zero-delay size of {book.cross_size}")
    _check_price(book, price)


def check_committed(book: MxBook, order: Order) -> None:
    book.market.participants.member(order.terms.committed_to or "")
    _check_zero_delay(book, order)


def commit(book: MxBook, order: Order) -> None:
    """Trade with the committed order that mirrors this one, or wait for it unseen."""
    for other in book.committed:
        if (
            (other.side, other.price, other.leaves) == (-order.side, order.price, order.leaves)
            and other.terms.committed_to == order.party.member.id
            and order.terms.committed_to == other.party.member.id
        ):
            book.match(order, other, order.price, order.leaves, "committed")
            return
    if order.terms.immediate:
        book.cancel_rest(order)
    else:
        book.place(order, book.committed)


def cross(book: MxBook, buy: Order, sell: Order, kind: CrossKind) -> None:
    if kind not in ("regular", "guarantee"):
        raise Refused("UNSUPPORTED", f"{book.mic} has no {kind} cross", "MX 6.205")
    for order in (buy, sell):
        Book.check(book, order, None)
        book.check_x(_check_plain(book, order))
        book.venue.positions.check(book, order, None)
        if order.terms.committed_to is not None:
            raise Refused("UNSUPPORTED", "a cross has both sides, so it names no other member", "MX 6.205")
    if kind == "guarantee":
        _cross_with_guarantee(book, buy, sell)
        return
    _check_zero_delay(book, buy)
    book.accept(buy)
    book.accept(sell)
    book.match(buy, sell, buy.price, buy.quantity, "cross", incoming=False)


def _cross_with_guarantee(book: MxBook, buy: Order, sell: Order) -> None:
    """Market makers resting at the cross price take up to their share of the client's side."""
    if book.description.kind != "strategy" or not all(leg.product.guaranteed_cross for leg, _ in book.legs()):
        raise Refused(
            "UNSUPPORTED", "the guarantee is for equity, ETF, index and currency option strategies", "MX 6.205(e)"
        )
    _check_price(book, buy.price, strictly=False)
    client, member = (sell, buy) if sell.party.designation == "client" != buy.party.designation else (buy, sell)
    book.accept(buy)
    book.accept(sell)
    offered = percent_of(client.quantity, book.venue.rules.guarantee_percent)
    for maker in book.lit[member.side].orders_to(client.price):
        if offered and maker.party.member.market_maker:
            quantity = min(offered, maker.leaves)
            offered -= quantity
            book.match(client, maker, client.price, quantity)
            book.refill(maker)
    if client.leaves:
        book.match(client, member, client.price, client.leaves, "cross", incoming=False)
    if member.leaves:
        book.kill(member, Reason("NOT_FILLED", f"market makers took {member.leaves}", "MX 6.205(e)"))
