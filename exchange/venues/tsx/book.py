"""Continuous trading on TSX: its tiers, tick limits, market maker and crosses."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from exchange.book import CrossKind
from exchange.equities import crosses
from exchange.equities.book import COMMON
from exchange.equities.national import National
from exchange.equities.sweep import Match, Sweep
from exchange.orders import BUY, SELL, Order
from exchange.refusal import Reason, Refused
from exchange.rules import look_up
from exchange.venues.tsx.calls import TsxCalls
from exchange.venues.tsx.conditionals import Conditionals
from exchange.venues.tsx.discretion import Discretion
from exchange.venues.tsx.long_life import LongLife

if TYPE_CHECKING:
    from exchange.venues.tsx.venue import Toronto


class TsxBook(TsxCalls):
    FEATURES = COMMON | {
        "gtc", "at_open", "at_close", "stop_limit", "stop_price", "display", "hidden", "primary_peg", "market_peg",
        "peg_offset", "min_quantity", "min_interaction", "bypass", "long_life", "discretion", "inside_spread",
        "must_be_filled", "conditional", "settlement",
    }  # fmt: skip

    def __init__(self, venue: Toronto, national: National) -> None:
        super().__init__(venue, national)
        self.dealer = self.party_of(national.stock.tsx_maker)
        self.long_life = LongLife(self)
        self.discretion = Discretion(self)
        self.conditionals = Conditionals(self)
        self.has_special_orders = False  # today; saves plain trading from looking for any

    def check_instructions(self, order: Order, replaced: Order | None) -> None:
        super().check_instructions(order, replaced)
        terms = order.terms
        if terms.long_life and not self.national.stock.long_life:
            raise Refused("UNSUPPORTED", f"{self.symbol} is not eligible for long life", "TSX 1-101")
        if terms.long_life and replaced is not None and not replaced.terms.long_life:
            raise Refused("UNSUPPORTED", "an order is marked long life when it is entered", "TSX 1-101")
        if terms.discretion is not None:
            self.check_price(abs(terms.discretion), "discretion")
        self.conditionals.check(order, replaced)

    # Changes

    def check_change(self, order: Order, wanted: Order | None) -> None:
        if self.long_life.pending and order in self.long_life.pending and order.state == "live":
            raise Refused("PENDING", f"a {self.long_life.pending[order]} of this order is already waiting", "TSX 1-101")
        super().check_change(order, wanted)
        if wanted is not None and order.terms.conditional and not wanted.terms.conditional:
            self.conditionals.check(wanted, order)

    def _must_rest(self, order: Order) -> bool:
        return order.terms.long_life and self.market.now < self.long_life.free_at(order)

    def cancel(self, order: Order, request_id: str) -> None:
        if self._must_rest(order):
            self.check_change(order, None)
            self.long_life.hold(order, request_id, None)
        else:
            super().cancel(order, request_id)

    def replace(self, order: Order, wanted: Order) -> None:
        if order.terms.long_life:
            self.check_replace(order, wanted)
            self.long_life.hold(order, wanted.client_id, wanted)
        else:
            super().replace(order, wanted)

    def withdraw(self, order: Order, reason: Reason) -> None:
        if self._must_rest(order):
            self.long_life.withdraw_when_free(order, reason)
        else:
            super().withdraw(order, reason)

    def pending_request(self, order: Order) -> Literal["cancel", "replace"] | None:
        return self.long_life.pending.get(order) if order.state == "live" else None

    # Matching

    def takes_on_entry(self, order: Order) -> bool:
        return order.terms.conditional in (None, "open_to_conditionals") and super().takes_on_entry(order)

    def enter(self, order: Order) -> None:
        terms = order.terms
        if terms.conditional is None and terms.discretion is None and not terms.inside_spread:
            super().enter(order)
            return
        self.has_special_orders = True
        if terms.inside_spread:
            self.place(order, self.discretion.inside)
            if self.trading:
                self.discretion.match()
            if terms.immediate and order.state == "live":
                self.cancel_rest(order)
        elif terms.discretion is not None:
            self.discretion.discretionary.add(order)
            if self.trading and not terms.passive_only:
                self.discretion.take_better_dark_orders(order)
                self.discretion.match(order)
            if order.state == "live":
                super().enter(order)
        elif terms.conditional == "open_to_conditionals":
            self.conditionals.opted_in.add(order)
            super().enter(order)
        else:
            self.place(order, self.conditionals.waiting)

    def follows_quote(self) -> bool:
        return self.has_special_orders or super().follows_quote()

    def settle(self) -> None:
        if self.has_special_orders:
            self._settle_special_orders()
        super().settle()

    def _settle_special_orders(self) -> None:
        discretion, conditionals = self.discretion, self.conditionals
        for order in [each for each in discretion.discretionary if not (each.leaves and each.terms.discretion)]:
            discretion.discretionary.remove(order)
        for order in [each for each in conditionals.opted_in if not (each.leaves and each.terms.conditional)]:
            conditionals.opted_in.remove(order)
        self.national.refresh()
        if self.trading:
            discretion.match()
        conditionals.review()
        pens = discretion.inside, discretion.discretionary, conditionals.waiting, conditionals.opted_in
        self.has_special_orders = any(pens)

    def tick_limit(self, order: Order) -> int | None:
        best = self.best(-order.side)
        if best is None or not self.trading:
            return None
        limit = self.ticks.passive(best + order.side * look_up(self.rules.tick_limits, best), order.side)
        return max(limit, self.ticks.sizes[0])

    def plan(self, order: Order, limit: int | None) -> Sweep:
        """Policy 4-802: the maker may take a share of a small order, and fills what the best price cannot."""
        stock, best, terms, party = self.national.stock, self.best(-order.side), order.terms, order.party
        if (
            order.quantity > (stock.guaranteed_fill or 0)
            or best is None
            or (limit is not None and order.side * best > order.side * limit)
            or not self.trading
            or self.is_dark(order)
            or terms.bypass
            or (self.dealer is not None and (party.member is self.dealer.member or not self.dealer_present))
        ):
            return super().plan(order, limit)
        share = (order.lots * stock.participation_percent + 50 * self.lot) // (100 * self.lot) * self.lot
        eligible = (
            party.trader.retail and party.designation == "client" and party.client is None and not party.algorithm
        )
        guaranteed = eligible and (not terms.no_guaranteed_fill or stock.participation_percent > 0)
        sweep = Sweep(self, order, best if guaranteed else limit, order.lots - share)
        owed = share + (sweep.left if guaranteed else 0)
        if owed and sweep.stopped is None and sweep.allows(best):
            at_best_or_better = sum(order.side * match.price <= order.side * best for match in sweep.matches)
            sweep.matches.insert(at_best_or_better, Match(None, best, owed))
        return sweep

    def execute_match(self, order: Order, match: Match) -> None:
        if match.resting is None:
            assert self.dealer is not None
            match.resting = self.dealer_order(self.dealer, -order.side, match.quantity, match.price, "MGF")
        super().execute_match(order, match)

    def cross(self, buy: Order, sell: Order, kind: CrossKind) -> None:
        """4-802: the member's own attributed orders at the price trade first, except against the kinds in 4-802(1)."""
        extended = self.phase == "extended"
        off_market = kind in crosses.SPECIALTY_PRICE or self.special_settlement(buy) is not None
        if not extended:
            self.check_trading("a cross")
            if kind == "special_session":
                raise Refused("WRONG_PHASE", "a special-session cross is for the extended session", "TSX 4-901")
        elif buy.price != self.extended_price() and kind not in crosses.SPECIALTY_PRICE:  # 4-107(1)
            raise Refused("CROSS_PRICE", "the extended session trades only at the closing price", self.extended_rule)
        crosses.check(self, buy, sell, kind, unprotected=off_market or extended)
        self.accept(buy)
        self.accept(sell)
        if kind == "regular" and not (off_market or buy.terms.bypass or buy.terms.anonymous or sell.terms.anonymous):
            self._interfere(buy, sell)
        crosses.print_cross(self, buy, sell, kind, sets_last=not (off_market or extended))
        for order in (buy, sell):
            if order.state == "live":
                self.kill(
                    order, Reason("CROSS_INTERFERENCE", "the member's own booked orders traded first", "TSX 4-802(2)")
                )

    def _interfere(self, buy: Order, sell: Order) -> None:
        for side, order in ((BUY, sell), (SELL, buy)):
            level = self.lit[side].levels.get(order.price)
            for resting in level.orders() if level else ():
                quantity = min(resting.shown, order.leaves // self.lot * self.lot)
                if quantity and resting.party.member is order.party.member and resting.terms.attributed:
                    super().execute_match(order, Match(resting, order.price, quantity))
                    self.refill(resting)

    def on_close(self) -> None:
        """4-1301(1)(a): conditional orders end now, even if the close is delayed."""
        for order in list(self.conditionals.waiting):
            self.expire(order, "conditional orders end at the close")
        super().on_close()
