"""Duties that fall on the member, which the book watches but does not enforce."""

from __future__ import annotations

from collections import OrderedDict
from typing import TYPE_CHECKING

from exchange.events import Breach
from exchange.orders import Order
from exchange.refusal import Reason, Refused
from exchange.units import SECOND

if TYPE_CHECKING:
    from exchange.venues.mx.book import MxBook

KEPT_HOUSE_ORDERS = 10_000


def _exposure(book: MxBook, incoming: Order, resting: Order) -> Reason | None:
    """MX 6.202, 6.205: a member trades with its own client only after the delay, or at the zero-delay size."""
    if incoming.party.member is not resting.party.member:
        return None
    if (incoming.party.designation == "client") == (resting.party.designation == "client"):
        return None
    exposed = book.market.now - resting.entered
    large = book.cross_size is not None and min(incoming.quantity, resting.quantity) >= book.cross_size
    if large or exposed >= book.cross_delay:
        return None
    detail = (
        f"{incoming.client_id} meets its member's own {resting.party.designation} order {resting.client_id} "
        f"after {exposed / SECOND:g} s of the {book.cross_delay / SECOND:g} s exposure delay"
    )
    return Reason("CROSS_EXPOSURE", detail, "MX 6.202, 6.205")


def note_exposure(book: MxBook, incoming: Order, resting: Order) -> None:
    if reason := _exposure(book, incoming, resting):
        book.market.events.append(Breach(reason, (incoming, resting)))


def check_exposure(book: MxBook, incoming: Order, limit: int) -> None:
    """Refuse an order that would reach such a trade."""
    left = incoming.leaves
    for level in book.lit[-incoming.side]:
        if left <= 0 or incoming.side * level.price > incoming.side * limit or not book.in_y(level.price):
            return
        ahead = 0
        for resting in level.lanes[0]:
            if ahead >= left:
                return
            if reason := _exposure(book, incoming, resting):
                raise Refused(reason.code, reason.detail, reason.rule)
            ahead += resting.shown
        left -= level.total


class ClientPriority:
    """MX 6374: of two orders received together at one price, the client's goes in first."""

    def __init__(self) -> None:
        self.house: OrderedDict[tuple[MxBook, str, int, int | None, str], Order] = OrderedDict()

    def note(self, book: MxBook, order: Order) -> None:
        if order.party.designation != "client":
            self.house[book, order.party.member.id, order.side, order.limit, order.sent] = order
            if len(self.house) > KEPT_HOUSE_ORDERS:
                self.house.popitem(last=False)
        elif self.house and (
            ahead := self.house.get((book, order.party.member.id, order.side, order.limit, order.sent))
        ):
            detail = (
                f"{ahead.party.designation} order {ahead.client_id} was sent ahead of client order "
                f"{order.client_id}, with the same side, price and TransactTime"
            )
            book.market.events.append(Breach(Reason("CLIENT_PRIORITY", detail, "MX 6374"), (ahead, order)))
