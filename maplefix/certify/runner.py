"""Runs a suite's cases in turn, and puts the market back in order between them."""

from dataclasses import dataclass, field
from datetime import time
from typing import Literal

from exchange.events import Accepted, OrderEvent, Replaced
from exchange.refusal import Refused
from exchange.units import format_price, to_datetime
from gateway.fix.codec import find
from maplefix import commands, views
from maplefix.certify import actions, checks, instructions
from maplefix.certify.drivers import Failed, NotExercised
from maplefix.certify.stage import Stage
from maplefix.certify.suite import Case, Step
from maplefix.message_log import Entry
from maplefix.views import Json

Verdict = Literal["waiting", "running", "passed", "failed", "not_exercised"]
MORNING = Step(venue="go_to", at=time(10))
LATEST_START = time(15)


@dataclass(slots=True)
class Result:
    id: str
    title: str
    rule: str
    verdict: Verdict = "waiting"
    reason: str = ""
    steps: list[str] = field(default_factory=list)
    messages: list[Entry] = field(default_factory=list)

    def summary(self) -> Json:
        return {name: getattr(self, name) for name in ("id", "title", "rule", "verdict", "reason", "steps")}


def _describe(step: Step) -> str:
    given = step.model_dump(exclude_unset=True, exclude={"client", "venue", "expect", "ask", "settle"})
    details = ", ".join(f"{key} {value}" for key, value in given.items())
    return step.name.replace(" ", ": ").replace("_", " ") + (f" ({details})" if details else "")


class Runner:
    def __init__(self, stage: Stage, cases: list[Case]) -> None:
        self.stage = stage
        self.cases = cases
        mic, client = stage.desk.venue.MIC, stage.desk.client
        rules = [case.rule if isinstance(case.rule, str) else case.rule[mic] for case in cases]  # type: ignore[index]
        self.results = [Result(case.id, case.title, rule) for case, rule in zip(cases, rules, strict=True)]
        limits = views.participant(client) if client else {}
        self.limits = {name: limits[name] for name in commands.SetLimits.model_fields if client}
        stage.runtime.gateway.listen(Accepted, self._check_parent)
        stage.runtime.gateway.listen(Replaced, self._check_parent)

    def _check_parent(self, event: OrderEvent) -> None:
        """An algo's fills and open orders together never exceed its parent, and no child is beyond its limit."""
        stage, child = self.stage, event.order
        parent = stage.parent
        if parent is None or stage.breach or child.origin is None or child.origin.desk is not stage.desk:
            return
        others = [order for order in stage.orders() if order.id >= parent.first_order_id and order is not child]
        total = event.quantity + sum(order.filled + order.leaves for order in others)
        if child.side != parent.side or child.book.symbol != stage.book.symbol:
            stage.breach = f"child order {event.client_id} is not on its parent's side and symbol"
        elif event.limit is None or parent.side * (event.limit - parent.limit) > 0:
            stage.breach = (
                f"child order {event.client_id} can trade beyond the parent's limit of {format_price(parent.limit)}"
            )
        elif total > parent.quantity:
            stage.breach = (
                f"child order {event.client_id} takes fills and open orders to {total}; the parent is {parent.quantity}"
            )

    async def run(self) -> None:
        stop = None
        for case, result in zip(self.cases, self.results, strict=True):
            if stop is None:
                result.verdict = "running"
                stop = await self._run_case(case, result)
            else:
                result.verdict, result.reason = "not_exercised", stop
            print(
                f"{result.verdict.replace('_', ' ').upper():<14}{case.id}{f': {result.reason}' if result.reason else ''}",
                flush=True,
            )

    async def _run_case(self, case: Case, result: Result) -> str | None:
        """Returns why no further case can run, if that is so."""
        stage, connected = self.stage, False
        await self._open_market()
        stage.begin_case()
        first_finding = stage.runtime.simulation.monitor.last_id
        try:
            await stage.driver.tell(
                {"do": "begin", "case": case.id, "say": f"Case {case.id}: {case.title}"}, stage.timeout
            )
            await instructions.logon(stage, MORNING)
            connected = True
            await stage.settle()
            for step in case.steps:
                result.steps.append(_describe(step))
                await self._run_step(step)
            await stage.settle()
            self._check_conduct(case, first_finding)
            result.verdict = "passed"
        except Failed as failure:
            result.verdict, result.reason = "failed", str(failure)
        except (NotExercised, Refused) as obstacle:
            result.verdict, result.reason = "not_exercised", str(obstacle)
        result.messages = stage.traffic(0)
        if not connected:
            notes = [entry.raw for entry in stage.runtime.messages.since(stage.start) if "LOGON_FAILED" in entry.raw]
            result.reason += f" ({notes[-1]})" if notes else ""
            return "the client did not log on"
        await self._tidy_up()
        return stage.driver.gone

    async def _run_step(self, step: Step) -> None:
        stage = self.stage
        if step.client or step.venue:
            stage.mark = stage.runtime.messages.last_id
        module = instructions if step.client else actions if step.venue else checks
        await getattr(module, step.name.partition(" ")[2])(stage, step)
        if step.settle and step.expect != "orders":
            await stage.settle()
        if stage.breach:
            raise Failed(stage.breach)

    def _check_conduct(self, case: Case, first_finding: int) -> None:
        """What fails any case: a Reject in either direction, or a finding of the conformance monitor."""
        stage = self.stage
        for entry in stage.traffic(0):
            if entry.channel.direction in ("in", "out") and find(entry.raw, 35) in ("3", "j"):
                who = "the client" if entry.channel.direction == "in" else "the venue"
                raise Failed(f"{who} rejected message {find(entry.raw, 45)}: {find(entry.raw, 58)}")
        for finding in stage.runtime.simulation.monitor.findings:
            if (
                finding.id > first_finding
                and finding.session == stage.session
                and finding.reason.code not in case.allow_findings
            ):
                raise Failed(str(finding.reason))

    async def _tidy_up(self) -> None:
        stage, runtime, book = self.stage, self.stage.runtime, self.stage.book
        runtime.clear_faults(stage.session, None)
        try:
            if stage.parent is not None:
                await instructions.stop_algo(stage, MORNING)
                await stage.settle()
        except (Failed, NotExercised):
            pass  # the case has its verdict, and the orders go in any event
        stage.parent = None
        runtime.execute(commands.CancelOrders(symbol=book.symbol))
        await actions.reinstate(stage, MORNING)
        if stage.desk.client is not None:
            runtime.execute(commands.SetLimits.model_validate(self.limits), stage.desk.client.id)
        if book.symbol in runtime.simulation.stocks:
            runtime.execute(commands.SetAwayQuote(), book.symbol)
        if book.schedule.halt_kind is not None:
            await actions.resume(stage, MORNING)
        await actions.reference(stage, MORNING)

    async def _open_market(self) -> None:
        """Each case starts in continuous trading, with its own second for the throttle and minute for thresholds."""
        stage = self.stage
        await actions.advance(stage, Step(venue="advance", seconds=61))
        if not stage.book.trading or to_datetime(stage.book.market.now).time() > LATEST_START:
            await actions.go_to(stage, MORNING)
