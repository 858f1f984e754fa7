"""One side of a book: price levels, each with a queue for every allocation tier."""

from bisect import bisect_left, insort
from collections import OrderedDict
from collections.abc import Hashable, Iterator

from exchange.orders import Order, by_priority


class Level:
    __slots__ = ("count", "lanes", "price", "shown", "total")

    def __init__(self, price: int) -> None:
        self.price = price
        self.shown = 0
        self.total = 0
        self.count = 0
        # A plain dict slows down as its oldest keys are removed; an OrderedDict does not.
        self.lanes: dict[Hashable, OrderedDict[Order, None]] = {}

    def orders(self) -> list[Order]:
        return sorted({order: None for lane in self.lanes.values() for order in lane}, key=by_priority)


class Ladder:
    __slots__ = ("best", "changes", "levels", "moved", "ranks", "side")

    def __init__(self, side: int) -> None:
        self.side = side
        self.levels: dict[int, Level] = {}
        self.ranks: list[int] = []  # side * price, ascending: the busy end of the book is the cheap end of the list
        self.best: Level | None = None
        self.moved = False  # set when `best` changes; whoever follows it clears this
        self.changes: list[tuple[Order, int, int]] | None = None  # order, price, priority; kept only while watched

    def add(self, order: Order) -> None:
        price = order.price
        level = self.levels.get(price)
        if level is None:
            level = self.levels[price] = Level(price)
            rank = self.side * price
            insort(self.ranks, rank)
            if self.ranks[-1] == rank:
                self.best, self.moved = level, True
        lanes = level.lanes
        for key in order.lanes:
            lane = lanes.get(key)
            if lane is None:
                lane = lanes[key] = OrderedDict()
            lane[order] = None
        level.shown += order.shown
        level.total += order.leaves - order.odd
        level.count += 1
        if self.changes is not None:
            self.changes.append((order, price, order.priority))

    def remove(self, order: Order) -> None:
        price = order.price
        level = self.levels[price]
        if level.count == 1:
            ranks = self.ranks
            del self.levels[price], ranks[bisect_left(ranks, self.side * price)]
            if level is self.best:
                self.best = self.levels[self.side * ranks[-1]] if ranks else None
                self.moved = True
        else:
            for key in order.lanes:
                del level.lanes[key][order]
            level.shown -= order.shown
            level.total -= order.leaves - order.odd
            level.count -= 1
        if self.changes is not None:
            self.changes.append((order, price, order.priority))

    def resize(self, order: Order, shown: int, total: int) -> None:
        """Add the given differences to the order's level, leaving its place alone."""
        level = self.levels[order.price]
        level.shown += shown
        level.total += total
        if self.changes is not None:
            self.changes.append((order, order.price, order.priority))

    def clear(self) -> None:
        self.levels, self.ranks, self.best, self.moved = {}, [], None, True

    def __iter__(self) -> Iterator[Level]:
        """Best price first."""
        return (self.levels[self.side * rank] for rank in reversed(self.ranks))

    def orders_to(self, price: int) -> list[Order]:
        """Orders at `price` or better, by price and time."""
        ranks = self.ranks[bisect_left(self.ranks, self.side * price) :]
        return [order for rank in reversed(ranks) for order in self.levels[self.side * rank].orders()]
