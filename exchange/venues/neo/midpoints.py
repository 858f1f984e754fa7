"""The time-weighted midpoint of the NBBO, for the weighted closing price (NEO 1.01)."""

from collections import deque

from exchange.units import divide


class Midpoints:
    def __init__(self, window: int) -> None:
        self.window = window
        self.changes: deque[tuple[int, int | None]] = deque()  # when each midpoint took effect

    def note(self, now: int, midpoint: int | None) -> None:
        changes = self.changes
        if changes and changes[-1][0] == now:
            changes.pop()
        changes.append((now, midpoint))
        while len(changes) > 1 and changes[1][0] <= now - self.window:
            changes.popleft()

    def average(self, now: int) -> int | None:
        """Over the window that ends now. Time without a midpoint does not count."""
        end, total, span = now, 0, 0
        for since, midpoint in reversed(self.changes):
            lasted, end = max(0, end - max(since, now - self.window)), since
            if midpoint is not None:
                total, span = total + midpoint * lasted, span + lasted
        return divide(total, span) if span else None
