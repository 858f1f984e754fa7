"""Members, their traders and their direct-access clients."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING, Literal

from exchange.refusal import Refused
from exchange.rules import Amount, Name, Quantity, Rules, Text
from exchange.units import format_price

if TYPE_CHECKING:
    from exchange.orders import Order

Designation = Literal["client", "pro", "firm"]
HOUSE = "999"  # the member behind counterparty orders and simulated liquidity


class MemberSpec(Rules):
    id: Name
    name: Text = ""
    market_maker: bool = False
    suspended: bool = False


class TraderSpec(Rules):
    id: Name
    member: Name
    retail: bool = False
    latency_sensitive: bool = False
    suspended: bool = False


class ClientSpec(Rules):
    id: Name
    sponsor: Name
    traders: tuple[Name, ...]
    products: tuple[Name, ...] | None = None
    max_quantity: Quantity | None = None
    max_value: Amount | None = None
    credit: Amount | None = None
    suspended: bool = False


@dataclass(slots=True, eq=False)
class Member:
    id: str
    market_maker: bool = False
    suspended: bool = False


@dataclass(slots=True, eq=False)
class Trader:
    id: str
    member: Member
    retail: bool = False
    latency_sensitive: bool = False
    suspended: bool = False
    client: Client | None = None  # set on a DEA client's named trader, who trades for no one else


@dataclass(slots=True, eq=False)
class Client:
    """A DEA client. It is also the meter of its own credit: open orders plus the day's fills."""

    id: str
    sponsor: Member
    traders: tuple[str, ...]
    products: tuple[str, ...] | None
    max_quantity: int | None
    max_value: int | None
    credit: int | None
    suspended: bool
    open_values: dict[Order, int] = field(default_factory=dict)
    open_value: int = 0
    spent: dict[date, int] = field(default_factory=dict)

    def check_product(self, symbol: str) -> None:
        if self.products is not None and symbol not in self.products:
            raise Refused("NOT_PERMITTED", f"client {self.id} may not trade {symbol}")

    def check_limits(self, order: Order, replaced: Order | None) -> None:
        book = order.book
        if self.max_quantity is not None and order.quantity > self.max_quantity:
            raise Refused("LIMIT_QUANTITY", f"quantity {order.quantity} is above {self.id}'s {self.max_quantity}")
        unit = book.unit_value(order)
        if self.max_value is not None and (value := unit * order.quantity) > self.max_value:
            limit = format_price(self.max_value)
            raise Refused("LIMIT_VALUE", f"value {format_price(value)} is above {self.id}'s {limit}")
        added = unit * order.leaves - (self.open_values.get(replaced, 0) if replaced else 0)
        needed = self.open_value + self.spent.get(book.date, 0) + added
        if self.credit is not None and added > 0 and needed > self.credit:
            limit = format_price(self.credit)
            raise Refused("LIMIT_CREDIT", f"{self.id} would use {format_price(needed)} of its credit of {limit}")

    def update(self, order: Order) -> None:
        value = order.book.unit_value(order) * order.leaves
        self.open_value += value - self.open_values.pop(order, 0)
        if value:
            self.open_values[order] = value

    def traded(self, order: Order, quantity: int, notional: int) -> None:
        day = order.book.date
        self.spent[day] = max(0, self.spent.get(day, 0) + order.book.traded_value(quantity, notional))


@dataclass(frozen=True, slots=True)
class Party:
    """Who stands behind an order."""

    member: Member
    trader: Trader
    designation: Designation
    insider: Literal["insider", "significant_shareholder"] | None = None
    client: Client | None = None
    account: str = ""
    algorithm: str = ""

    def check_active(self) -> None:
        for kind, who in (("member", self.member), ("trader", self.trader), ("client", self.client)):
            if who is not None and who.suspended:
                raise Refused("SUSPENDED", f"{kind} {who.id} is suspended")


Participant = Member | Trader | Client


class Participants:
    def __init__(self) -> None:
        house = Member(HOUSE)
        self.members = {HOUSE: house}
        self.traders: dict[str, Trader] = {}
        self.clients: dict[str, Client] = {}
        self.house = Party(house, Trader("HOUSE", house), "firm")

    def add(self, spec: MemberSpec | TraderSpec | ClientSpec) -> None:
        """IDs share one name space, so that a supervisor can name any participant by ID alone."""
        if spec.id in self.members or spec.id in self.traders or spec.id in self.clients:
            raise Refused("DUPLICATE_ID", f"the ID {spec.id} is already in use")
        if isinstance(spec, MemberSpec):
            self.members[spec.id] = Member(spec.id, spec.market_maker, spec.suspended)
        elif isinstance(spec, TraderSpec):
            member = self.member(spec.member)
            self.traders[spec.id] = Trader(spec.id, member, spec.retail, spec.latency_sensitive, spec.suspended)
        else:
            sponsor = self.member(spec.sponsor)
            limits = spec.max_quantity, spec.max_value, spec.credit
            client = Client(spec.id, sponsor, spec.traders, spec.products, *limits, spec.suspended)
            for name in spec.traders:
                trader = self.trader(sponsor, name)
                if trader.client is not None:
                    raise Refused("DUPLICATE_ID", f"trader {name} already trades for client {trader.client.id}")
                trader.client = client
            self.clients[spec.id] = client

    def member(self, name: str) -> Member:
        if name not in self.members:
            raise Refused("UNKNOWN_PARTICIPANT", f"there is no member {name}")
        return self.members[name]

    def trader(self, member: Member, name: str) -> Trader:
        trader = self.traders.get(name)
        if trader is None or trader.member is not member:
            raise Refused("TRADER_UNKNOWN", f"{name} is not a trader of member {member.id}")
        return trader

    def find(self, name: str) -> Participant:
        found = self.members.get(name) or self.traders.get(name) or self.clients.get(name)
        if found is None:
            raise Refused("UNKNOWN_PARTICIPANT", f"there is no member, trader or client {name}")
        return found
