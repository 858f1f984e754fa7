"""Conditional orders (TSX 4-1301): an invitation, a firm-up, then a trade at the midpoint."""

from __future__ import annotations

from typing import TYPE_CHECKING

from exchange.allocation import pro_rata
from exchange.auction import Pairing
from exchange.equities.pegs import peg_price
from exchange.equities.sweep import Sweep
from exchange.events import Invited
from exchange.orders import BUY, SELL, Order, Pen, by_priority
from exchange.refusal import Reason, Refused
from exchange.units import format_price

if TYPE_CHECKING:
    from exchange.venues.tsx.book import TsxBook

RULE = "TSX 4-1301"
FIRM = ("firm_up", "firm_up_and_sweep")


def _least(order: Order) -> int:
    return min(order.terms.min_quantity or 0, order.lots)


def _same_member(one: Order, other: Order) -> bool:
    """As among dark orders, an anonymous order keeps its member's preference and a jitney order has none."""
    return one.party.member is other.party.member and one.terms.jitney is None and other.terms.jitney is None


class Conditionals:
    def __init__(self, book: TsxBook) -> None:
        self.book = book
        self.waiting = Pen()
        self.opted_in = Pen()  # dark orders, which stand in the dark book too
        self.invited: list[Order] = []
        self.round = 0

    def is_large(self, order: Order, quantity: int) -> bool:
        rules = self.book.rules
        value = quantity * (order.limit or self.book.national.midpoint or self.book.national.last_sale)
        many = quantity > rules.conditional_lots * self.book.lot
        return (many and value > rules.conditional_value) or value > rules.conditional_value_alone

    def check(self, order: Order, replaced: Order | None) -> None:
        kind, rules = order.terms.conditional, self.book.rules
        was_conditional = replaced is not None and replaced.home is self.waiting
        if replaced is not None and was_conditional != (kind in ("conditional", *FIRM)):
            raise Refused("UNSUPPORTED", "a replace cannot turn a firm order into a conditional one, or back", RULE)
        if kind is None:
            return
        if kind in FIRM and replaced not in self.invited:
            raise Refused(
                "TOO_LATE" if replaced else "UNSUPPORTED", "a firm-up replaces an order that has been invited", RULE
            )
        if kind == "open_to_conditionals" and not self.book.is_dark(order):
            raise Refused("UNSUPPORTED", "only a dark order can be open to conditional orders", RULE)
        if order.terms.peg not in (None, "midpoint") and kind != "open_to_conditionals":
            raise Refused("UNSUPPORTED", "a conditional order trades at the midpoint", RULE)
        if not self.is_large(order, order.quantity):
            sizes = f"{rules.conditional_lots} board lots and {format_price(rules.conditional_value)}"
            detail = f"the order must be over {sizes}, or over {format_price(rules.conditional_value_alone)}"
            raise Refused("BAD_QUANTITY", detail, RULE)

    def _willing(self, orders: list[Order], midpoint: int) -> dict[int, list[Order]]:
        dark = [
            order
            for order in self.opted_in
            if order.home is self.book.dark[order.side]
            and order.side * (order.price - midpoint) >= 0
            and self.is_large(order, order.lots)
        ]
        willing = sorted([order for order in orders if order.accepts(midpoint)] + dark, key=by_priority)
        return {side: [order for order in willing if order.side == side] for side in (BUY, SELL)}

    def review(self) -> None:
        """Finish the round if all have answered, or invite the orders that could match."""
        book = self.book
        if self.invited and all(order.state != "live" or order.terms.conditional in FIRM for order in self.invited):
            self._finish(self.round)
        midpoint = book.national.midpoint
        if self.invited or not self.waiting or not book.trading or midpoint is None:
            return
        willing = self._willing(list(self.waiting), midpoint)
        self.invited = [
            order
            for order in self.waiting
            if order.accepts(midpoint)
            and any(other.lots >= _least(order) and order.lots >= _least(other) for other in willing[-order.side])
        ]
        if self.invited:
            self.round += 1
            reason = Reason("INVITATION", "a match is possible; firm up with a replace", RULE)
            book.market.events.extend(Invited(order, None, reason) for order in self.invited)
            book.market.at(book.market.now + book.rules.firm_up_time, self._finish, self.round)

    def _finish(self, number: int) -> None:
        if number != self.round or not self.invited:
            return
        book = self.book
        orders, self.invited = [order for order in self.invited if order.state == "live"], []
        firm = [order for order in orders if order.terms.conditional in FIRM]
        midpoint, band = book.national.midpoint, book.national.thresholds.band(book.market.now)
        if book.trading and midpoint is not None and (band is None or band[0] <= midpoint <= band[1]):
            for buy, sell, quantity in self._allocate(self._willing(firm, midpoint)):
                book.trade(buy, sell, midpoint, quantity, "conditional", incoming=False)
            for order in firm:
                if order.terms.conditional == "firm_up_and_sweep" and order.state == "live":
                    self._sweep_dark(order)
        for order in orders:
            if order.state == "live":
                detail = "the rest of a firm-up is not kept" if order in firm else "the order did not firm up in time"
                book.kill(order, Reason("NOT_FILLED", detail, RULE))

    def _allocate(self, willing: dict[int, list[Order]]) -> list[tuple[Order, Order, int]]:
        """Own member first, then pro rata. An order whose share is below its minimum drops out."""
        while True:
            pairing = Pairing()
            for buy in willing[BUY]:
                pairing.in_turn([buy], [sell for sell in willing[SELL] if _same_member(buy, sell)])
            sizes = {side: [pairing.left(order) for order in orders] for side, orders in willing.items()}
            total = min(sum(each) for each in sizes.values())
            got = dict(pairing.taken)
            for side, orders in willing.items():
                for order, share in zip(orders, pro_rata(total, sizes[side], self.book.lot), strict=True):
                    got[order] = got.get(order, 0) + share
                    pairing.taken[order] = order.lots - share  # leave exactly its share to pair
            short = [order for order, quantity in got.items() if 0 < quantity < _least(order)]
            if not short:
                pairing.in_turn(willing[BUY], willing[SELL])
                return [pair for pair in pairing.pairs if pair[0].home is self.waiting or pair[1].home is self.waiting]
            dropped = max(short, key=by_priority)
            willing[dropped.side].remove(dropped)

    def _sweep_dark(self, order: Order) -> None:
        """Only dark orders that improve on the NBBO."""
        book, side = self.book, order.side
        book.national.refresh()
        if (far := book.national.quote(-side)) is not None:
            book.lift(order)
            inside = far - side if order.accepts(far) else order.limit
            limit = peg_price(order, book.national) if order.terms.peg else inside
            sweep = Sweep(book, order, limit, order.lots if limit else 0)
            if book.is_enough(order, sweep, None):
                book.execute(order, sweep)
