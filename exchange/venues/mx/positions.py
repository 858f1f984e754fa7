"""Position limits (MX 6651) and closing-only restrictions (MX 6376A)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from exchange.orders import Order
from exchange.participants import HOUSE
from exchange.refusal import Refused
from exchange.venues.mx.book import MxBook
from exchange.venues.mx.outright import OutrightBook

if TYPE_CHECKING:
    from exchange.market import Market

LEAST_ACCOUNTS = 1000


def bullish(book: MxBook, side: int) -> int:
    """+1 for long calls, short puts and long futures; -1 for the other side of the market."""
    return -side if book.description.right == "put" else side


def _by_series(contracts: Iterable[tuple[MxBook, int]]) -> dict[str, int]:
    """Each option is a series. All futures months are one."""
    net: dict[str, int] = {}
    for book, quantity in contracts:
        series = book.symbol if book.description.right else ""
        net[series] = net.get(series, 0) + quantity
    return net


class Position:
    """One account's contracts on one underlying, signed by side of the market. Futures months net."""

    def __init__(self, group: str) -> None:
        self.group = group
        self.held: dict[MxBook, int] = {}
        self.open: dict[tuple[str, int], int] = {}  # by series and side of the market
        self.counted: dict[Order, int] = {}

    def _legs(self, order: Order) -> Iterator[tuple[MxBook, int]]:
        """Signed contracts for each unit of the order."""
        assert isinstance(order.book, MxBook)
        for leg, ratio in order.book.legs():
            if leg.limited and leg.group == self.group:
                yield leg, bullish(leg, order.side) * ratio

    def _parts(self, order: Order) -> list[tuple[str, int, int]]:
        """Series, side of the market, and contracts for each unit of the order."""
        net = _by_series(self._legs(order))
        return [(series, 1 if each > 0 else -1, abs(each)) for series, each in net.items() if each]

    def worst_case(self, order: Order, added: int) -> int:
        """The most held on a side that `order` adds to, if every open order on that side fills."""
        parts, wanted = self._parts(order), dict(self.open)
        for series, direction, ratio in parts:
            wanted[series, direction] = wanted.get((series, direction), 0) + ratio * added
        held = _by_series((leg, each) for leg, each in self.held.items() if leg.date <= (leg.expiry or leg.date))
        worst = 0
        for _, direction, _ in parts:
            before, after = (
                sum(
                    max(0, direction * held.get(series, 0) + orders.get((series, direction), 0))
                    for series in {*held, *(series for series, _ in orders)}
                )
                for orders in (self.open, wanted)
            )
            if after > before:
                worst = max(worst, after)
        return worst

    def update(self, order: Order) -> None:
        change = order.leaves - self.counted.pop(order, 0)
        if order.leaves:
            self.counted[order] = order.leaves
        for series, direction, ratio in self._parts(order):
            self.open[series, direction] = self.open.get((series, direction), 0) + ratio * change

    def traded(self, order: Order, quantity: int, notional: int) -> None:
        for leg, each in self._legs(order):
            self.held[leg] = self.held.get(leg, 0) + each * quantity


class Positions:
    def __init__(self, market: Market) -> None:
        self.market = market
        self.accounts: dict[tuple[str, str, str], Position] = {}
        self.prune_at = LEAST_ACCOUNTS
        self.closing_only: set[tuple[str | None, str | None]] = set()  # participant and symbol; None is all

    def restrict(self, participant: str | None, symbol: str | None, restricted: bool) -> None:
        if participant is not None:
            self.market.participants.find(participant)
        if restricted:
            self.closing_only.add((participant, symbol))
        else:
            self.closing_only.discard((participant, symbol))

    def _position(self, key: tuple[str, str, str]) -> Position:
        """Accounts that never traded and have no order are forgotten, from the half that was used longest ago."""
        position = self.accounts[key] = self.accounts.pop(key) if key in self.accounts else Position(key[2])
        if len(self.accounts) > self.prune_at:
            for old, each in list(self.accounts.items())[: self.prune_at // 2]:
                if not each.held and not each.counted:
                    del self.accounts[old]
            self.prune_at = len(self.accounts) * 4 // 3 + LEAST_ACCOUNTS
        return position

    def check(self, book: MxBook, order: Order, replaced: Order | None) -> None:
        party = order.party
        if party.member.id == HOUSE:
            return
        if self.closing_only and order.terms.position_effect != "close":
            names = (None, party.member.id, party.trader.id, party.client and party.client.id)
            symbols = (None, book.symbol, *(leg.symbol for leg, _ in book.legs()))
            if any((name, symbol) in self.closing_only for name in names for symbol in symbols):
                raise Refused("CLOSING_ONLY", f"only closing orders are taken in {book.symbol}")
        if party.member.market_maker:
            return
        account = party.account or (party.client.id if party.client else party.designation)
        for leg, _ in book.legs():
            if isinstance(leg, OutrightBook) and leg.position_limit is not None:
                key = party.member.id, account, leg.group
                position = self._position(key)
                worst = position.worst_case(
                    order, order.leaves - (position.counted.get(replaced, 0) if replaced else 0)
                )
                if worst > leg.position_limit:
                    detail = f"account {account} could hold {worst} on one side of {leg.group}"
                    raise Refused("LIMIT_POSITION", f"{detail}; the limit is {leg.position_limit}")
                if position not in order.meters:
                    order.meters += (position,)
