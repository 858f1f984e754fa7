"""Trades made away from the book: blocks (MX 6380d), riskless basis crosses (6380e) and exchanges (6815)."""

from typing import Literal

from exchange.book import Book
from exchange.orders import Order
from exchange.refusal import Refused
from exchange.trades import Trade
from exchange.units import MINUTE, to_datetime
from exchange.venues.mx.basis import BasisBook
from exchange.venues.mx.book import MxBook
from exchange.venues.mx.outright import OutrightBook

OffBookKind = Literal["block", "exchange_for_physical", "exchange_for_risk", "riskless_basis"]


def report(book: MxBook, kind: OffBookKind, buy: Order, sell: Order, agreed: int) -> Trade:
    """Check and print a trade agreed at time `agreed`. It counts in volume, and in nothing else."""
    for order in (buy, sell):
        Book.check(book, order, None)
        book.venue.positions.check(book, order, None)
    agreed = min(agreed, book.market.now)
    if kind == "block":
        deadline, rule = _check_block(book, buy.quantity, agreed), "MX 6380d"
    else:
        deadline, rule = (
            book.venue.rules.related_product_deadline,
            "MX 6380e" if kind == "riskless_basis" else "MX 6815",
        )
        is_future = isinstance(book, OutrightBook) and book.product.kind == "future"
        if not is_future or (kind == "riskless_basis" and not book.product.riskless_basis):
            raise Refused("NOT_PERMITTED", f"{book.symbol} is not eligible for {kind.replace('_', ' ')}", rule)
    if book.phase == "halted":
        raise Refused("HALTED", f"{book.symbol} is halted")
    if book.market.now - agreed > deadline:
        raise Refused("TOO_LATE", f"the trade was agreed more than {deadline // MINUTE} minutes ago", rule)
    book.register(buy)
    book.register(sell)
    trade = book.trade(buy, sell, buy.price, buy.quantity, kind, incoming=False, sets_last=False)
    if isinstance(book, BasisBook):
        book.today.append(trade)
    return trade


def _check_block(book: MxBook, quantity: int, agreed: int) -> int:
    """Returns the time allowed for reporting."""
    rules, product, moment = book.venue.rules, book.product, to_datetime(agreed)
    book.check_trading("a block trade")
    overnight = moment.time() < rules.block_day_starts or moment.date() < book.date
    if isinstance(book, BasisBook):
        least = product.basis_block_size
    elif isinstance(book, OutrightBook):
        least = product.overnight_block_size if overnight else product.block_size
    else:
        least = None
    if least is None:
        raise Refused("BLOCK_SIZE", f"{book.symbol} is not eligible for block trades at this time of day")
    if quantity < least:
        raise Refused("BLOCK_SIZE", f"quantity {quantity} is below the block minimum of {least}")
    return rules.overnight_block_deadline if overnight else rules.block_deadline
