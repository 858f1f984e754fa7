"""Takes certification steps as JSON lines on standard input, and answers each on standard output."""

import json
import os
import select
from typing import Any

from .algo import Algo, Parent
from .link import Link, Message, Settings
from .market import BID, OFFER, Market
from .orders import BUY, SELL, Order, OrderManager

Step = dict[str, Any]
POLL_SECONDS = 0.002


class Client:
    orders_class, market_class, algo_class = OrderManager, Market, Algo

    def __init__(self, link: Link, settings: Settings) -> None:
        self.link = link
        self.orders = self.orders_class(link, settings)
        self.markets: dict[str, Market] = {}
        self.algos: list[Algo] = []  # a stopped one stays, until its last child is cancelled
        self.refs: dict[str, Order] = {}

    def run(self) -> None:
        """Until standard input ends."""
        unread = b""
        while True:
            self.turn()
            if select.select([0], [], [], POLL_SECONDS)[0]:
                if not (data := os.read(0, 65536)):
                    os._exit(0)  # QuickFIX's Python binding can crash while the interpreter tears it down
                *lines, unread = (unread + data).split(b"\n")
                for step in map(json.loads, lines):
                    print(json.dumps({"id": step["id"]} | self.on_step(step), default=str), flush=True)

    def turn(self) -> None:
        for message in self.link.poll():
            self.on_message(message)
        if self.link.logged_on:
            for algo in self.algos:
                algo.act()

    def on_message(self, message: Message) -> None:
        match message[35]:
            case "8":
                self.orders.on_report(message)
            case "9":
                self.orders.on_cancel_reject(message)
            case "W":
                self.markets[message[262]].on_snapshot(message)
            case "X":
                self.markets[message[262]].on_increments(message)
            case "f":
                self.markets[message[55]].on_status(message)
        setback = message[35] == "9" or message.get(150) in ("4", "8")
        if setback and (request := self.orders.requests.get(message[11])):
            for algo in self.algos:
                if request[0] in algo.children:
                    algo.on_setback()

    def on_step(self, step: Step) -> Step:
        """Returns the reply. `fields` holds an order's FIX fields, less those that identify it and its sender."""
        fields = {int(tag): value for tag, value in step.get("fields", {}).items()}
        match step["do"]:
            case "begin":
                self.refs = {}
            case "logon":
                self.link.log_on()
            case "logout":
                self.link.log_out()
            case "order":
                self.refs[step["ref"]] = self.orders.submit(fields)
            case "flood":
                for _ in range(step["count"]):
                    self.orders.submit(fields)
            case "replace":
                self.orders.replace(self.refs[step["ref"]], fields)
            case "cancel":
                self.orders.cancel(self.refs[step["ref"]])
            case "subscribe":
                symbol = step["symbol"]
                self.markets.setdefault(symbol, self.market_class(self.link, symbol)).subscribe()
            case "start_algo":
                parent = Parent(BUY if step["side"] == "buy" else SELL, step["quantity"], step["limit"], step["lot"])
                self.algos.append(self.algo_class(self.orders, self.markets[step["symbol"]], parent))
            case "stop_algo":
                for algo in self.algos:
                    algo.stop()
            case "ask":
                return self.answer(step)
            case _:
                return {"unsupported": True}
        return {}

    def answer(self, step: Step) -> Step:
        match step["question"]:
            case "position":
                return {"answer": self.orders.position(step["symbol"])}
            case "open_orders":
                return {"answer": sum(order.state == "live" for order in self.orders.orders)}
            case "best_bid" | "best_ask" as question:
                return {"answer": self.markets[step["symbol"]].best(BID if question == "best_bid" else OFFER)}
            case "state" | "filled" | "leaves" | "price" | "average_price" as figure:
                return {"answer": getattr(self.refs[step["ref"]], figure)}
        return {"unsupported": True}
