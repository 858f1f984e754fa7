"""The odd-lot facility: what is less than a board lot waits unseen, and trades with a dealer."""

from bisect import bisect_left, insort

from exchange.orders import BUY, SELL, Order, Pen

_ANY_PRICE = 10**24


class OddLots:
    """Indexed by limit, so that a change in the NBBO looks only at the orders it reaches."""

    def __init__(self) -> None:
        self.places: dict[Order, int] = {}
        self.pens: dict[tuple[int, int], Pen] = {}
        self.ranks: dict[int, list[int]] = {BUY: [], SELL: []}  # side * limit, ascending

    def update(self, order: Order, waits: bool) -> None:
        side, ranks = order.side, self.ranks[order.side]
        rank = None if not waits else _ANY_PRICE if order.limit is None else side * order.limit
        old = self.places.get(order)
        if old == rank:
            return
        if old is not None:
            del self.places[order], self.pens[side, old][order]
            if not self.pens[side, old]:
                del self.pens[side, old], ranks[bisect_left(ranks, old)]
        if rank is not None:
            if (side, rank) not in self.pens:
                self.pens[side, rank] = Pen()
                insort(ranks, rank)
            self.places[order] = rank
            self.pens[side, rank].add(order)

    def accepting(self, side: int, price: int) -> list[Order]:
        ranks = self.ranks[side]
        return [
            order for rank in reversed(ranks[bisect_left(ranks, side * price) :]) for order in self.pens[side, rank]
        ]
