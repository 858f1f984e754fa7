"""Everything that follows from the settings, the seed and the inputs, and from nothing else."""

from collections.abc import Mapping

from exchange.market import Market
from exchange.participants import ClientSpec, MemberSpec, TraderSpec
from exchange.refusal import Refused
from exchange.rules import Rules
from exchange.stocks import Stock
from exchange.underlying import Underlying
from exchange.venues.mx.rules import Contract, MxRules
from exchange.venues.mx.venue import Montreal
from gateway.engines import Link
from gateway.gateway import Gateway
from gateway.settings import SessionSpec
from maplefix.errors import UserError
from maplefix.monitor import Monitor
from maplefix.settings import Settings


class Simulation:
    def __init__(self, settings: Settings, start: int, seed: int) -> None:
        self.start = start
        self.market = Market(start, seed)
        self.montreal = Montreal(self.market, settings.rules(MxRules))
        self.gateway = Gateway(self.market)
        self.monitor = Monitor(self.market)
        for place, entry in settings.entries:
            self.add_from_file(place, entry)
        self.market.collect()

    def connect(self, links: Mapping[str, Link]) -> None:
        self.gateway.connect(links)
        self.monitor.listen_to(self.gateway)

    def add_from_file(self, place: str, entry: Rules) -> None:
        try:
            self.add(entry)
        except Refused as refused:
            raise UserError(f"{place}: {refused.reason.detail}") from None

    def add(self, entry: Rules) -> None:
        match entry:
            case MemberSpec() | TraderSpec() | ClientSpec():
                self.market.participants.add(entry)
            case Stock():
                self.market.underlyings[entry.symbol] = Underlying(entry.reference)
            case Contract():
                self.montreal.list_contract(entry)
            case SessionSpec():
                self.gateway.add_session(entry)
