"""Trades made away from the book: blocks (MX 6380d), riskless basis crosses (6380e) and exchanges (6815)."""

from exchange import calendar
from exchange.book import Book
from exchange.orders import Order
from exchange.refusal import Refused
from exchange.trades import Trade
from exchange.units import to_datetime, toronto_time
from exchange.venues.mx.basis import BasisBook
from exchange.venues.mx.book import MxBook, OffBookKind
from exchange.venues.mx.outright import OutrightBook
from exchange.venues.mx.strategy import StrategyBook


def report(book: MxBook, kind: OffBookKind, buy: Order, sell: Order, agreed: int) -> Trade:
    """Check and print a trade agreed at time `agreed`. It counts in volume, and in nothing else."""
    for order in (buy, sell):
        Book.check(book, order, None)
        book.venue.positions.check(book, order, None)
    if book.phase == "halted":
        raise Refused("HALTED", f"{book.symbol} is halted")
    agreed = min(agreed, book.market.now)
    closed, opened = _night(book)
    if kind == "block":
        deadline, rule = _check_block(book, buy, agreed), "MX 6380d"
        if closed <= agreed < opened:
            raise Refused("WRONG_PHASE", f"a block is agreed while {book.symbol} trades", rule)
    else:
        deadline = book.venue.rules.related_product_deadline
        rule = "MX 6380e" if kind == "riskless_basis" else "MX 6815"
        is_future = isinstance(book, OutrightBook) and book.product.kind == "future"
        if not is_future or (kind == "riskless_basis" and not book.product.riskless_basis):
            raise Refused("NOT_PERMITTED", f"{book.symbol} is not eligible for {kind.replace('_', ' ')}", rule)
        if kind != "riskless_basis" and closed <= agreed < opened:  # MX 6815(1)(k)
            deadline = toronto_time(book.date, book.venue.rules.related_product_morning) - agreed
    if book.market.now - agreed > deadline:
        raise Refused("TOO_LATE", f"the report was due by {to_datetime(agreed + deadline):%Y-%m-%d %H:%M:%S}", rule)
    book.register(buy)
    book.register(sell)
    return book.match(buy, sell, buy.price, buy.quantity, kind, incoming=False)


def _night(book: MxBook) -> tuple[int, int]:
    """The previous close and today's open."""
    schedule, yesterday = book.schedule, calendar.trading_day_from(book.date - calendar.ONE_DAY, -1)
    opening = next((step for step in schedule.steps if step.do == "open"), schedule.steps[0])
    return schedule.moment(yesterday, schedule.steps[-1]), schedule.moment(book.date, opening)


def _check_block(book: MxBook, order: Order, agreed: int) -> int:
    """Returns the time allowed for reporting."""
    rules, moment = book.venue.rules, to_datetime(agreed)
    book.check_trading("a block trade")
    overnight = moment.time() < rules.block_day_starts or moment.date() < book.date
    if isinstance(book, BasisBook):
        least = None if book.date == book.expiry else book.product.basis_block_size  # MX 6380d(2)
    elif isinstance(book, StrategyBook):
        least = _least_strategy_block(book, overnight)
        if not book.in_y(order.price):
            raise book.outside("Y", "price", order.price)  # its legs could not be priced
    else:
        least = _least_block(book, overnight)
    if least is None:
        raise Refused("BLOCK_SIZE", f"{book.symbol} is not eligible for block trades at this time")
    if order.quantity < least:
        raise Refused("BLOCK_SIZE", f"quantity {order.quantity} is below the block minimum of {least}")
    return rules.overnight_block_deadline if overnight else rules.block_deadline


def _least_block(book: MxBook, overnight: bool) -> int | None:
    return book.product.overnight_block_size if overnight else book.product.block_size


def _least_strategy_block(book: StrategyBook, overnight: bool) -> int | None:
    """MX 6380d(1)(iii), in units of the strategy."""
    sizes = {leg: abs(ratio) for leg, ratio in book.ratios.items()}
    total, options = sum(sizes.values()), sum(size for leg, size in sizes.items() if leg.product.kind == "option")
    if 0 < options < total:
        combination = book.product.block_combination
        if combination and all(leg.product.block_combination == combination for leg in sizes) and 2 * options >= total:
            return -(-book.venue.rules.combination_block_size // total)
        return None
    if book.one_family and not options and sorted(book.ratios.values()) == [-1, 1]:
        raise Refused("NOT_PERMITTED", "a block cannot roll a position from one month to another", "MX 6380d(1)(viii)")
    minimums = {leg: least for leg in sizes if (least := _least_block(leg, overnight))}
    if len(minimums) < len(sizes):
        return None
    lowest = min(minimums.values())
    return max(-(-(lowest if book.one_family else least) // sizes[leg]) for leg, least in minimums.items())
