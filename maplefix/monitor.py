"""Findings: what a client did that a rule forbids, or that points to a fault in its code."""

from collections import Counter, deque
from dataclasses import dataclass, replace
from datetime import date
from itertools import islice

from exchange.events import Accepted, Breach, Traded
from exchange.market import Market
from exchange.orders import Order
from exchange.refusal import Reason
from exchange.rules import Interval, Quantity, Rules
from exchange.units import SECOND
from gateway import passwords
from gateway.desk import Desk
from gateway.entry.identity import DESIGNATIONS
from gateway.fix.message import Message
from gateway.fix.outbound import Outbound
from gateway.gateway import Gateway, RequestRefused

KEPT_FINDINGS = 10_000
KEPT_OF_A_MESSAGE = 1000
SEARCHED_MESSAGES = 200  # of those last sent, for the one that shows a finding
CANCELS = ("F", "q", "Z")
# Refusals that show a fault in the client whenever they happen.
ALWAYS_FINDINGS = (
    "TRADER_MISSING",
    "TRADER_UNKNOWN",
    "DESIGNATION_MISSING",
    "DESIGNATION_CONFLICT",
    "DUPLICATE_CLORDID",
)
SESSION_FINDINGS = {"TEST_REQUEST_IGNORED": "1", "RESEND_REQUEST_IGNORED": "2"}  # and the MsgType that was ignored
AUTOMATED_TRADING = "NI 23-103 5"


class MonitorRules(Rules):
    repeated_rejects: Quantity
    repeated_rejects_in: Interval
    order_to_trade_ratio: Quantity
    order_to_trade_from: Quantity


@dataclass(frozen=True, slots=True)
class Finding:
    id: int
    time: int
    session: str
    reason: Reason
    client_order_ids: tuple[str, ...]
    messages: tuple[str, ...]


@dataclass(slots=True)
class Tally:
    """One FIX session's orders and fills on one day."""

    day: date
    orders: int = 0
    fills: int = 0
    found: bool = False


def _owner(order: Order) -> tuple[str, str] | None:
    """The beneficial owner, where the order shows who that is."""
    party = order.party
    name = party.account or (party.client.id if party.client else "its firm" if party.designation == "firm" else "")
    return (party.member.id, name) if name and order.terms.jitney is None else None


def _last_sent(desk: Desk, tag: int, value: str) -> tuple[str, ...]:
    """Looked up when there is a finding, so that an order costs nothing to keep. Only the built-in engine has it."""
    field = f"\x01{tag}={value}\x01"
    for raw in islice(reversed(desk.link.sent if isinstance(desk.link, Outbound) else []), SEARCHED_MESSAGES):
        if field in raw:
            return (raw[:KEPT_OF_A_MESSAGE],)
    return ()


class Monitor:
    def __init__(self, market: Market, rules: MonitorRules) -> None:
        self.market = market
        self.rules = rules
        self.least_orders = rules.order_to_trade_from
        self.findings: deque[Finding] = deque(maxlen=KEPT_FINDINGS)
        self.last_id = 0
        self.refusals: Counter[str] = Counter()
        self.recent: dict[tuple[Desk, str], deque[tuple[int, str, str]]] = {}  # refusals: time, ClOrdID, message
        self.tallies: dict[Desk, Tally] = {}
        self.desks: dict[str, Desk] = {}

    def listen_to(self, gateway: Gateway) -> None:
        self.desks = gateway.desks
        gateway.listen(Breach, self._on_breach)
        gateway.listen(RequestRefused, self._on_refusal)
        gateway.listen(Accepted, self._on_order)
        gateway.listen(Traded, self._on_trade)

    def find(self, session: str, reason: Reason, ids: tuple[str, ...] = (), messages: tuple[str, ...] = ()) -> None:
        self.last_id += 1
        self.findings.append(Finding(self.last_id, self.market.now, session, reason, ids, messages))

    def _find_in_orders(self, reason: Reason, *orders: Order) -> None:
        """Against the first order's FIX session, with the venue's latest report on each order."""
        sent = [order for order in orders if order.origin is not None]
        reports = [raw for order in sent for raw in _last_sent(order.origin.desk, 37, str(order.id))]
        self.find(orders[0].origin.desk.name, reason, tuple(order.client_id for order in orders), tuple(reports))

    def on_note(self, session: str, note: str) -> None:
        code, _, detail = note.partition(": ")
        if code in SESSION_FINDINGS:
            ignored = _last_sent(self.desks[session], 35, SESSION_FINDINGS[code])
            self.find(session, Reason(code, detail, "FIX 4.4 session protocol"), (), ignored)

    def _on_breach(self, event: Breach) -> None:
        if event.orders[0].origin is not None:
            self._find_in_orders(event.reason, *event.orders)

    def _on_refusal(self, event: RequestRefused) -> None:
        desk, message, reason, rules = event.desk, event.message, event.reason, self.rules
        self.refusals[reason.code] += 1
        client_id, raw = message.get(11, "")[:KEPT_OF_A_MESSAGE], passwords.redact(message.raw[:KEPT_OF_A_MESSAGE])
        if found := self._fault_in(desk, message, reason):
            self.find(desk.name, replace(found, detail=f"message {message[34]}: {found.detail}"), (client_id,), (raw,))
        recent = self.recent.setdefault((desk, reason.code), deque())
        recent.append((self.market.now, client_id, raw))
        while recent[0][0] <= self.market.now - rules.repeated_rejects_in:
            recent.popleft()
        if len(recent) >= rules.repeated_rejects:
            seconds = rules.repeated_rejects_in / SECOND
            detail = f"{len(recent)} requests were refused with {reason.code} within {seconds:g} s"
            _, ids, messages = zip(*recent, strict=True)
            self.find(desk.name, Reason("REPEATED_REJECTS", detail, AUTOMATED_TRADING), ids, messages)
            recent.clear()

    @staticmethod
    def _fault_in(desk: Desk, message: Message, reason: Reason) -> Reason | None:
        if reason.code in ALWAYS_FINDINGS:
            return reason
        if reason.code == "HALTED" and message[35] not in CANCELS:  # to pull orders in a halt is prudent
            return replace(reason, code="ORDER_INTO_HALT")
        if reason.code == "NOT_PERMITTED" and desk.client is not None:
            marks = {names.get(message.get(tag, ""), "client") for tag, names in DESIGNATIONS.items()}
            return None if marks == {"client"} else replace(reason, code="DESIGNATION_WRONG")
        order = desk.ids.get(message.get(41, ""))
        if reason.code == "UNKNOWN_ORDER" and order is not None and order.client_id != message[41]:
            return replace(reason, code="STALE_ORIGCLORDID")
        return None

    def _tally(self, order: Order) -> Tally:
        desk, day = order.origin.desk, order.book.date
        tally = self.tallies.get(desk)
        if tally is None or tally.day < day:
            tally = self.tallies[desk] = Tally(day)
        return tally

    def _on_order(self, event: Accepted) -> None:
        order = event.order
        if order.origin is None or event.terms.quote:
            return
        tally = self._tally(order)
        tally.orders += 1
        if (
            tally.orders >= self.least_orders
            and not tally.found
            and tally.orders > tally.fills * self.rules.order_to_trade_ratio
        ):
            tally.found = True
            detail = f"{tally.orders} orders today, up to {order.client_id}, brought {tally.fills} fills"
            self._find_in_orders(Reason("ORDER_TO_TRADE_RATIO", detail, AUTOMATED_TRADING), order)

    def _on_trade(self, event: Traded) -> None:
        trade = event.trade
        buy, sell = trade.buy, trade.sell
        for order in (buy, sell):
            if order is not None and order.origin is not None:
                self._tally(order).fills += 1
        if (
            buy
            and sell
            and buy.origin
            and trade.printed
            and trade.kind != "leg"
            and (owner := _owner(buy))
            and owner == _owner(sell)
        ):
            detail = f"{buy.client_id} and {sell.client_id}, both for {owner[1]}, met in trade {trade.id}"
            rule = "MX 6306" if trade.book.description.kind != "stock" else "UMIR 2.2"
            self._find_in_orders(Reason("WASH_TRADE", detail, rule), buy, sell)
