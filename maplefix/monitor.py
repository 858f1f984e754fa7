"""Findings: what a client did that a rule forbids and the venue let pass, or that points to a fault in it."""

from collections import Counter, deque
from dataclasses import dataclass

from exchange.events import Breach
from exchange.market import Market
from exchange.refusal import Reason
from gateway.gateway import Gateway, RequestRefused

KEPT_FINDINGS = 10_000


@dataclass(frozen=True, slots=True)
class Finding:
    id: int
    time: int
    session: str
    reason: Reason
    client_order_ids: tuple[str, ...]


class Monitor:
    def __init__(self, market: Market) -> None:
        self.market = market
        self.findings: deque[Finding] = deque(maxlen=KEPT_FINDINGS)
        self.last_id = 0
        self.refusals: Counter[str] = Counter()

    def listen_to(self, gateway: Gateway) -> None:
        gateway.listen(Breach, self._on_breach)
        gateway.listen(RequestRefused, self._on_refusal)

    def find(self, session: str, reason: Reason, *client_order_ids: str) -> None:
        self.last_id += 1
        self.findings.append(Finding(self.last_id, self.market.now, session, reason, client_order_ids))

    def _on_breach(self, event: Breach) -> None:
        if ticket := event.orders[0].origin:
            self.find(ticket.desk.name, event.reason, *(order.client_id for order in event.orders))

    def _on_refusal(self, event: RequestRefused) -> None:
        self.refusals[event.reason.code] += 1
