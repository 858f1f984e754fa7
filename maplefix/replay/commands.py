"""Recorded events as a command, so that they are journalled like any other change."""

from typing import Annotated, Any

from pydantic import Field

from exchange.refusal import Refused
from maplefix.commands import Command
from maplefix.replay.flow import FlowEvent
from maplefix.simulation import Simulation

MAX_BATCH = 2000


class PlayFlow(Command):
    """`restart` first cancels the orders that earlier replays left in the book."""

    events: Annotated[tuple[FlowEvent, ...], Field(max_length=MAX_BATCH)] = ()
    restart: bool = False

    def run(self, simulation: Simulation, *target: str) -> Any:
        """Returns each event's outcome, with its code and cause unless it was applied."""
        market, flow = simulation.market, simulation.flow
        book = market.book(*target)
        if self.restart:
            flow.clear(book)
            simulation.gateway.publish(market.collect())
        outcomes = []
        for event in self.events:
            try:
                code = flow.play(book, event)
                outcomes.append(("skipped" if code else "applied", code or "", ""))
            except Refused as refused:
                outcomes.append(("refused", refused.reason.code, refused.reason.detail))
            simulation.gateway.publish(market.collect())
        return outcomes
