"""Continuous trading in a stock."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from exchange.allocation import Allocation, Tier
from exchange.equities import checks
from exchange.equities.base import StockBook
from exchange.equities.national import National
from exchange.equities.pegs import peg_price
from exchange.equities.sweep import Match, Sweep
from exchange.events import Restated
from exchange.orders import BUY, SELL, Order, by_priority, least_aggressive
from exchange.refusal import Reason, Refused
from exchange.rules import Step
from exchange.units import format_price

if TYPE_CHECKING:
    from exchange.market import Venue

MARKERS = frozenset({
    "short", "short_exempt", "anonymous", "jitney", "program_trade", "issuer_bid", "no_guaranteed_fill",
    "position_effect", "while_connected",
})  # fmt: skip
PLAIN = MARKERS | {"limit", "day"}
COMMON = PLAIN | {
    "market", "ioc", "fok", "gtd", "expire_date", "expire_time", "pegged", "peg", "midpoint", "passive_only",
    "protection", "self_trade_key", "self_trade_action",
}  # fmt: skip


class EquityBook(StockBook):
    def __init__(
        self, venue: Venue, mic: str, national: National, allocation: Allocation, day: tuple[Step, ...]
    ) -> None:
        super().__init__(venue, mic, national, allocation, day)
        self.dark_moved = False
        self.settled_turn = 0  # a change of phase takes the book into the NBBO, or out of it

    def list_on_venue(self) -> None:
        self.national.books.append(self)
        if self.protected:
            self.national.protected.append(self)
        self.venue.add(self)

    # Checks

    def check(self, order: Order, replaced: Order | None) -> None:
        super().check(order, replaced)
        terms, side = order.terms, order.side
        if terms.features != _JUST_A_LIMIT:
            checks.check_terms(self, order)
            self.check_instructions(order, replaced)
        order.odd = order.leaves % self.lot
        if order.odd:
            self.check_odd_lot(order)
        if self.trading and self.reaches_contra(order, side) and self._may_breach(order) and self.takes_on_entry(order):
            sweep = self.plan(order, self.trading_limit(order))
            if sweep.stopped and sweep.stopped.code == "PRICE_THRESHOLD" and not sweep.filled:
                raise Refused(sweep.stopped.code, sweep.stopped.detail)

    def _may_breach(self, order: Order) -> bool:
        """Every fill lies between the order's limit and the best price opposite, shown or dark."""
        band = self.national.thresholds.band(self.market.now)
        levels = self.lit[-order.side].best, self.dark[-order.side].best
        prices = [order.limit or 0, *(level.price for level in levels if level is not None)]
        return band is not None and (min(prices) < band[0] or max(prices) > band[1])

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        """A venue's own checks of an order that is more than a day limit order."""

    def check_odd_lot(self, order: Order) -> None:
        if self.dealer is None:
            raise Refused("ODD_LOT", f"{self.symbol} has no odd-lot dealer on {self.mic}; the board lot is {self.lot}")
        terms = order.terms
        only_odd = terms.long_life and order.quantity < self.lot
        if terms.features & _BOARD_LOTS_ONLY or only_odd or self.special_settlement(order):
            raise Refused("ODD_LOT", f"this kind of order is in board lots of {self.lot}")

    def keeps_priority(self, order: Order, wanted: Order) -> bool:
        """TSX 4-801(4), NEO 6.07(2)(c): an iceberg may grow, so long as what it shows does not."""
        old, new = order.terms, wanted.terms
        if old.display is None or new.display is None or order.home is not self.lit[order.side]:
            return wanted.lots <= order.lots and self.same_instructions(order, wanted, new)
        return new.display <= old.display and self.same_instructions(order, wanted, new.with_display(old.display))

    def adopt(self, order: Order, wanted: Order) -> None:
        """Even in place, a new size may meet a minimum or leave a new odd part."""
        super().adopt(order, wanted)
        self.dark_moved |= self.follows_quote()

    def reaches_contra(self, order: Order, side: int) -> bool:
        """A quick first look, which may say yes when nothing would trade."""
        limit, lit, dark = order.limit, self.lit[-side].best, self.dark[-side].best
        if limit is None:
            return lit is not None or dark is not None
        return (lit is not None and side * lit.price <= side * limit) or (
            dark is not None and side * dark.price <= side * limit
        )

    def takes_on_entry(self, order: Order) -> bool:
        waits = order.terms.features & {"passive_only", "stop_limit", "at_close", "inside_spread"}
        return not waits and order.lots > 0 and self.special_settlement(order) is None

    # Matching

    def route(self, order: Order) -> None:
        """Most orders are plain and only join the book."""
        plain = self.trading and order.terms.features <= PLAIN and not order.odd and self.displays
        if plain and not self.reaches_contra(order, order.side):
            self.show(order)
        else:
            super().route(order)

    def enter(self, order: Order) -> None:
        terms = order.terms
        if terms.stop_price is not None and self.national.tripped:  # by the stop before it
            self.national.break_circuit()
        if self.special_settlement(order) is not None:
            self.place(order, self.special_terms)
            self.match_special_terms(order)
        elif self.trading or self.phase == "extended":
            self.national.refresh()
            self.take(order)
        elif order.limit is None and terms.peg is None:
            self.place(order, self.on_call)
        else:
            self.rest(order)

    def trading_limit(self, order: Order) -> int | None:
        """The worst price at which the order may trade now."""
        side = order.side
        limit = order.limit if order.terms.peg is None else peg_price(order, self.national)
        if order.terms.protection or self.is_dark(order):
            limit = least_aggressive(side, limit, self.national.best(-side, without=self))
        return least_aggressive(side, limit, self.tick_limit(order))

    def tick_limit(self, order: Order) -> int | None:
        return None

    def plan(self, order: Order, limit: int | None) -> Sweep:
        unpriced = order.terms.peg is not None and peg_price(order, self.national) is None
        return Sweep(self, order, limit, 0 if unpriced else order.lots)

    def in_turn(self, sweep: Sweep, tier: Tier, queue: Iterable[Order]) -> Iterable[Order]:
        """The order in which a tier's queue trades: by time, unless a book says otherwise."""
        return queue

    def may_meet(self, incoming: Order, resting: Order, quantity: int) -> bool:
        return True

    def take(self, order: Order) -> None:
        terms = order.terms
        odd_price = self.odd_lot_price(order) if order.odd and self.trading else None
        tick_limit, last_price = self.tick_limit(order), None
        if self.takes_on_entry(order) or (terms.stop_price is not None and order.lots):
            sweep = self.plan(order, self.trading_limit(order))
            if self.is_enough(order, sweep, odd_price):
                last_price = self.execute(order, sweep)
                if sweep.stopped and order.state == "live":
                    self.kill(order, sweep.stopped)
            else:
                odd_price = None
        if order.odd and odd_price is not None and self.odd_part_fills_alone(order):
            self.fill_odd_part(order, odd_price)
        if order.state != "live":
            return
        self.lift(order)
        if terms.immediate:
            self.cancel_immediate(order)
        else:
            self.book_rest(order, tick_limit, last_price)

    def odd_part_fills_alone(self, order: Order) -> bool:
        return True

    def is_enough(self, order: Order, sweep: Sweep, odd_price: int | None) -> bool:
        least = order.leaves if order.terms.duration == "fok" else min(order.terms.min_quantity or 0, order.leaves)
        odd_fills = odd_price is not None if self.odd_part_fills_alone(order) else sweep.filled == order.lots
        return sweep.filled + (order.odd if odd_fills else 0) >= least

    def execute(self, order: Order, sweep: Sweep) -> int | None:
        """Returns the last fill's price."""
        last_price = None
        for match in sweep.matches:
            if match.resting is not None and match.self_trade in ("cancel_oldest", "decrement"):
                self._prevent_self_trade(order, match.resting, match)
            else:
                self.execute_match(order, match)
                last_price = match.price
        for resting in sweep.taken:
            self.refill(resting)
        return last_price

    def execute_match(self, order: Order, match: Match) -> None:
        assert match.resting is not None
        kind = "extended" if not self.trading else "dark" if match.tier and match.tier.part == "hidden" else "regular"
        printed = match.self_trade is None
        self.trade(order, match.resting, match.price, match.quantity, kind, sets_last=self.trading, printed=printed)

    def _prevent_self_trade(self, order: Order, resting: Order, match: Match) -> None:
        for own, other in ((resting, order), (order, resting)):
            reason = Reason("SELF_TRADE", f"it would trade with the member's own order {other.client_id}")
            if match.self_trade == "decrement":
                self.decrement(own, match.quantity, reason)
            elif own is resting:
                self.kill(own, reason)

    def decrement(self, order: Order, lots: int, reason: Reason) -> None:
        """Causes Restated, or Cancelled if no board lot is left."""
        if lots == order.lots:
            self.kill(order, reason)
        else:
            order.quantity -= lots
            self.shrink(order, lots, max(0, order.shown - (order.lots - lots)))
            self.market.events.append(Restated(order, None, self.venue.cite(reason)))

    def cancel_immediate(self, order: Order) -> None:
        best, others = self.best(-order.side), self.national.best(-order.side, without=self)
        if order.terms.protection and best and others and order.accepts(best) and order.side * (best - others) > 0:
            self.kill(order, Reason("ORDER_PROTECTION", f"another market has a better price, {format_price(others)}"))
        else:
            self.cancel_rest(order)

    def book_rest(self, order: Order, tick_limit: int | None, last_price: int | None) -> None:
        """Give what is left a price at which it may stand, or cancel it."""
        side, terms, price, reason = order.side, order.terms, order.limit, None
        if terms.peg is not None or not self.trading:
            self.rest(order)
            self.dark_moved = True
            return
        own = self.best(-side)
        if tick_limit is not None and (side * price > side * tick_limit if price else own and order.lots):
            price, reason = tick_limit, Reason("TICK_LIMIT", "the rest is booked at the tick limit")
        elif price is None:
            price = self.ticks.passive(last_price or self.national.last_sale, side)
            reason = Reason("REPRICED", "the rest of a market order is booked at its last fill, or the last sale")
        if order.lots and (obstacle := self.obstacle(order, price)):
            remedy, quote, why = obstacle
            price, reason = self.ticks.step(quote, -side), why
            if remedy != "reprice" or price <= 0:
                self.kill(order, why)
                return
        if reason is not None:
            self.restate(order, price, reason)
        self.rest(order)
        self.dark_moved = True

    def obstacle(self, order: Order, price: int) -> tuple[str, int, Reason] | None:
        """What stops the order resting at `price`: the remedy, the quote to stay inside, and why."""
        side, terms = order.side, order.terms
        own, others = self.best(-side), self.national.best(-side, without=self)
        locks_own, locks_others = (quote is not None and side * price >= side * quote for quote in (own, others))
        quote = least_aggressive(side, own, others) or 0
        if terms.passive_only and locks_own:
            return terms.passive_only, quote, Reason("PASSIVE_ONLY", f"it would trade at {format_price(own or 0)}")
        if self.is_dark(order):
            return None
        if terms.protection and (locks_own or locks_others):
            detail = f"it would lock or cross the national best price, {format_price(quote)}"
            return terms.protection, quote, Reason("ORDER_PROTECTION", detail)
        if locks_own:
            return "cancel", quote, Reason("WOULD_TRADE", "it cannot take the order opposite, or rest against it")
        return None

    def match_special_terms(self, order: Order) -> None:
        """Special-terms orders meet only those with the same terms, and set no last sale."""
        side, settles = order.side, self.special_settlement(order)
        others = [
            other
            for other in (self.special_terms if self.trading else ())
            if other.side != side and order.accepts(other.price) and self.special_settlement(other) == settles
        ]
        if order.terms.duration != "fok" or sum(other.lots for other in others) >= order.leaves:
            for other in sorted(others, key=lambda other: side * other.price):
                if quantity := min(order.lots, other.lots):
                    self.trade(order, other, other.price, quantity, "special_terms", sets_last=False)
        if order.terms.immediate and order.state == "live":
            self.cancel_rest(order)

    def settle(self) -> None:
        national, bids, asks = self.national, self.lit[BUY], self.lit[SELL]
        if bids.moved or asks.moved or self.schedule.turn != self.settled_turn:
            bids.moved = asks.moved = False
            self.settled_turn = self.schedule.turn
            national.refresh()
        if national.tripped:
            national.break_circuit()
        if self.quote_moved or self.dark_moved:
            self.quote_moved = self.dark_moved = False
            if self.trading:
                self.wake()
        super().settle()

    def show(self, order: Order) -> None:
        super().show(order)
        if self.dark[-order.side].best is not None:
            self.dark_moved = True

    def wake(self) -> None:
        """Trade the resting dark orders and odd lots that a change has made executable."""
        reachable: list[Order] = []
        for side in (BUY, SELL):
            for ladder in (self.lit[-side], self.dark[-side]):
                if ladder.best is not None:
                    reachable += self.dark[side].orders_to(ladder.best.price)
        for order in sorted(dict.fromkeys(reachable), key=by_priority):
            self.national.refresh()
            if order.home is self.dark[order.side] and self.takes_on_entry(order):
                sweep = self.plan(order, self.trading_limit(order))
                if self.is_enough(order, sweep, None):
                    self.execute(order, sweep)
                    if sweep.stopped and sweep.stopped.code == "SELF_TRADE":
                        self.kill(order, sweep.stopped)
        if self.odd_lots.waiting:
            self.national.refresh()
            self.fill_waiting_odd_lots()

    def try_open(self, forced: bool = False) -> None:
        self.start_trading()

    def start_trading(self) -> None:
        self.schedule.enter("continuous")
        self._enter_again()

    def on_reference(self) -> None:
        """With a smaller board lot, odd lots that never met may now cross."""
        super().on_reference()
        if self.trading:
            self._enter_again()

    def _enter_again(self) -> None:
        """Whatever is still crossed, has no price or has special terms is entered again in time order."""
        waiting = [*self.on_call, *self.special_terms]
        bid, ask = self.best(BUY), self.best(SELL)
        if bid is not None and ask is not None and bid >= ask:
            waiting += self.lit[BUY].orders_to(ask) + self.lit[SELL].orders_to(bid)
        for order in waiting:
            self.lift(order)
        for order in sorted(waiting, key=by_priority):
            self.renew(order)
            self.enter(order)
        self.dark_moved = True

    def on_phase(self) -> None:
        """A book without an auction has no indicative price."""

    def on_end(self) -> None:
        """The day's last step."""


_JUST_A_LIMIT = frozenset({"limit", "day"})
_BOARD_LOTS_ONLY = frozenset({"hidden", "pegged", "inside_spread", "conditional", "at_close", "bypass", "passive_only"})
