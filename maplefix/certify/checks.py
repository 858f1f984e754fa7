"""The `expect` steps, judged from the traffic, and the `ask` steps, for what only the client can show."""

from decimal import Decimal, InvalidOperation
from itertools import pairwise
from typing import Any

from exchange.orders import BUY, SELL, Order
from exchange.units import SECOND, divide, format_price
from gateway.fix.codec import find
from maplefix.certify.drivers import Failed, NotExercised
from maplefix.certify.instructions import outcome_of
from maplefix.certify.stage import Stage
from maplefix.certify.suite import Step

WATCH_SECONDS = 0.5


async def message(stage: Stage, step: Step) -> None:
    fields = step.fields or {}

    def arrived() -> bool:
        return any(
            all(find(each.raw, tag) == value for tag, value in fields.items())
            for each in stage.traffic(stage.start, "in")
        )

    wanted = "|".join(f"{tag}={value}" for tag, value in fields.items())
    await stage.require(arrived, f"the client sent no message with {wanted}")


async def heartbeat(stage: Stage, step: Step) -> None:
    interval = stage.heartbeat_seconds()
    if not interval:
        raise Failed("the client logged on with HeartBtInt(108)=0, which turns heartbeats off")
    start = stage.runtime.messages.last_id
    complaint = "an idle client sent no Heartbeat of its own"
    await stage.require(
        lambda: any(find(each.raw, 112) is None for each in stage.sent(start, "0")), complaint, 1.5 * interval
    )


async def answer(stage: Stage, step: Step) -> None:
    await stage.round_trip()
    if not stage.link.logged_on:
        raise Failed("the FIX session is down")


async def paced(stage: Stage, step: Step) -> None:
    """`count` logons in a row, each at least `seconds` after the one before."""
    count, least = step.count or 2, step.seconds or 1
    await stage.driver.tell({"do": "logon", "say": "Log on again each time you are disconnected."}, stage.timeout)
    await stage.require(
        lambda: len(list(stage.sent(stage.mark, "A"))) >= count,
        f"the client did not log on {count} times",
        count * stage.timeout,
    )
    shortest = min(after.wall - before.wall for before, after in pairwise(stage.sent(stage.mark, "A"))) / SECOND
    if shortest < least:
        raise Failed(f"the client logged on again after {shortest:.3f} s; it should wait at least {least:g} s")


async def report(stage: Stage, step: Step) -> None:
    """That the venue really did to the order what the case is about."""
    order = stage.order(step.ref)
    reports = [each for each in stage.traffic(stage.start, "out") if order and find(each.raw, 37) == str(order.id)]
    if step.outcome not in map(outcome_of, reports):
        raise NotExercised(f"order '{step.ref}' was never {step.outcome}")


async def phase(stage: Stage, step: Step) -> None:
    if stage.book.phase != step.phase:
        raise NotExercised(f"{stage.book.symbol} is {stage.book.phase}, not {step.phase}")


async def working(stage: Stage, step: Step) -> None:
    if not await stage.until(lambda: stage.desk.live):
        raise NotExercised(f"the client had no order working within {stage.timeout:g} s")


async def fill(stage: Stage, step: Step) -> None:
    if not await stage.until(lambda: "filled" in map(outcome_of, stage.traffic(stage.start, "out"))):
        raise NotExercised(f"the client had no fill within {stage.timeout:g} s")


async def no_orders(stage: Stage, step: Step) -> None:
    await stage.require(lambda: not stage.desk.live, "the client did not cancel its orders")


async def orders(stage: Stage, step: Step) -> None:
    """Watch for a while. Since the latest action, the client sends between `least` and `most` order requests."""

    def count() -> int:
        return len(list(stage.sent(stage.mark, "D", "F", "G", "q")))

    if not await stage.until(lambda: count() >= step.least):
        raise NotExercised(f"the client sent no order within {stage.timeout:g} s")
    most = step.most or 0
    if await stage.until(lambda: count() > most, step.seconds or WATCH_SECONDS):
        raise Failed(f"the client sent {count()} order requests where at most {most} are allowed")


def _same(answer: Any, truth: Any) -> bool:
    try:
        return abs(Decimal(str(answer)) - Decimal(str(truth))) < Decimal("0.00005")
    except InvalidOperation:
        return str(answer).strip().lower() == str(truth).lower()


async def _ask(stage: Stage, question: str, say: str, truth: Any, **about: Any) -> Any:
    step = {"do": "ask", "question": question, "symbol": stage.book.symbol, "say": say} | about
    given = await stage.driver.ask(step, stage.timeout)
    if not _same(given, truth):
        raise WrongAnswer(f"{say} The client says {given}; it is {truth}.", given)


class WrongAnswer(Failed):
    def __init__(self, text: str, given: Any) -> None:
        super().__init__(text)
        self.given = given


async def position(stage: Stage, step: Step) -> None:
    truth = sum(order.side * order.filled for order in stage.orders())
    say = f"What is your position in {stage.book.symbol}, negative if short?"
    try:
        await _ask(stage, "position", say, truth)
    except WrongAnswer as wrong:
        if not _same(wrong.given, truth + stage.position_error):
            stage.position_error = int(wrong.given) - truth if str(wrong.given).lstrip("-").isdecimal() else 0
            raise


def _figures(order: Order | None) -> dict[str, tuple[str, Any]]:
    if order is None:
        return {"state": ("state (live, filled, cancelled, expired or rejected)", "rejected")}
    figures: dict[str, tuple[str, Any]] = {
        "state": ("state (live, filled, cancelled, expired or rejected)", order.state),
        "filled": ("filled quantity", order.filled),
    }
    if order.filled:
        figures["average_price"] = "average price", format_price(divide(order.notional, order.filled))
    if order.state == "live":
        figures["leaves"] = "open quantity", order.leaves
        if order.limit is not None:
            figures["price"] = "limit price", format_price(order.limit)
    return figures


async def order(stage: Stage, step: Step) -> None:
    for question, (words, truth) in _figures(stage.order(step.ref)).items():
        await _ask(stage, question, f"What is the {words} of order '{step.ref}'?", truth, ref=step.ref)


async def open_orders(stage: Stage, step: Step) -> None:
    await _ask(stage, "open_orders", "How many open orders have you?", len(stage.desk.live))


async def _best(stage: Stage, side: int, name: str) -> None:
    level = stage.book.depth(side, 1)
    say = f"What is the best {name} in {stage.book.symbol}, or none?"
    await _ask(stage, f"best_{name}", say, format_price(level[0][0]) if level else None)


async def best_bid(stage: Stage, step: Step) -> None:
    await _best(stage, BUY, "bid")


async def best_ask(stage: Stage, step: Step) -> None:
    await _best(stage, SELL, "ask")
