"""Orders that wait for a price, indexed so that a price looks only at the orders it reaches."""

from bisect import bisect_left, bisect_right, insort

from exchange.orders import BUY, SELL, Order, Pen

_ANY_PRICE = -(10**24)


class Triggers:
    """Each order has a rank, and a lower rank is reached first."""

    def __init__(self) -> None:
        self.waiting: dict[Order, int] = {}
        self.pens: dict[tuple[int, int], Pen] = {}
        self.ranks: dict[int, list[int]] = {BUY: [], SELL: []}

    def put(self, order: Order, rank: int) -> None:
        if (order.side, rank) not in self.pens:
            self.pens[order.side, rank] = Pen()
            insort(self.ranks[order.side], rank)
        self.waiting[order] = rank
        self.pens[order.side, rank].add(order)

    def remove(self, order: Order) -> None:
        rank, ranks = self.waiting.pop(order), self.ranks[order.side]
        self.pens[order.side, rank].remove(order)
        if not self.pens[order.side, rank]:
            del self.pens[order.side, rank], ranks[bisect_left(ranks, rank)]

    def up_to(self, side: int, rank: int) -> list[Order]:
        """Equal ranks in the order they came."""
        ranks = self.ranks[side]
        return [order for each in ranks[: bisect_right(ranks, rank)] for order in self.pens[side, each]]


class Stops(Triggers):
    """Stop orders, until a trade at or through their stop price."""

    def add(self, order: Order) -> None:
        assert order.terms.stop_price is not None
        self.put(order, order.side * order.terms.stop_price)

    def resize(self, order: Order, shown: int, total: int) -> None:
        """Stops keep no totals."""

    def reached_by(self, price: int) -> list[Order]:
        return self.up_to(BUY, price) + self.up_to(SELL, -price)


class OddLots(Triggers):
    """What is less than a board lot, until the NBBO comes within its limit."""

    def update(self, order: Order, waits: bool) -> None:
        rank = None if not waits else _ANY_PRICE if order.limit is None else -order.side * order.limit
        if self.waiting.get(order) != rank:
            if order in self.waiting:
                self.remove(order)
            if rank is not None:
                self.put(order, rank)

    def accepting(self, side: int, price: int) -> list[Order]:
        return self.up_to(side, -side * price)
