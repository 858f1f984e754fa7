"""Stop orders that wait for a trade at or through their stop price."""

from bisect import bisect_left, insort

from exchange.orders import BUY, SELL, Order, Pen


class Stops:
    def __init__(self) -> None:
        self.waiting: dict[tuple[int, int], Pen] = {}
        self.ranks: dict[int, list[int]] = {BUY: [], SELL: []}  # side * stop price: the first triggers first

    @staticmethod
    def _rank(order: Order) -> int:
        assert order.terms.stop_price is not None
        return order.side * order.terms.stop_price

    def add(self, order: Order) -> None:
        key = order.side, self._rank(order)
        if key not in self.waiting:
            self.waiting[key] = Pen()
            insort(self.ranks[order.side], key[1])
        self.waiting[key].add(order)

    def remove(self, order: Order) -> None:
        key = order.side, self._rank(order)
        self.waiting[key].remove(order)
        if not self.waiting[key]:
            ranks = self.ranks[order.side]
            del self.waiting[key], ranks[bisect_left(ranks, key[1])]

    def resize(self, order: Order, shown: int, total: int) -> None:
        """Stops keep no totals."""

    def reached_by(self, price: int) -> list[Order]:
        """In the order a moving price would reach them; equal stops in entry order."""
        reached: list[Order] = []
        for side, ranks in self.ranks.items():
            for rank in ranks:
                if rank > side * price:
                    break
                reached += self.waiting[side, rank]
        return reached
