"""A market data subscriber that keeps its own copy of a book, as a client's feed handler does."""

from decimal import Decimal
from itertools import count

BID, OFFER, TRADE = "0", "1", "2"
NEW, CHANGE, DELETE = "0", "1", "2"

_requests = count(1)


def market_data_request(request_id, symbols, kinds="01", action=1, depth=0, tags=""):
    types = "".join(f"|269={kind}" for kind in kinds)
    names = "".join(f"|55={symbol}" for symbol in symbols)
    return f"262={request_id}|263={action}|264={depth}|265=1|{tags}|267={len(kinds)}{types}|146={len(symbols)}{names}"


class Feed:
    """One subscription. `Feed(floor, "XMOD", "SXF1", by_order=True)`, then `depth()`, `trades()` or `check()`.

    Any number may share a FIX session, as long as nothing else reads from it.
    """

    def __init__(self, floor, mic, symbol, by_order=False, depth=0, kinds="012", sender="FEED1"):
        venue = "NEOE" if mic.startswith("NEO") else mic
        self.client = floor.client(sender, venue)
        self.mic, self.symbol, self.by_order, self.levels, self.kinds = mic, symbol, by_order, depth, kinds
        self.book = f"|207={mic}" if mic != venue else ""
        self.routes = vars(self.client).setdefault("feeds", {})
        self.messages, self.prints = [], []
        self.sides, self.figures = self._read_snapshot(self._request(action=1))

    def _request(self, action):
        request_id, answers = f"md{next(_requests)}", []
        self.routes[request_id] = answers.append
        tags = "266=N" if self.by_order else ""
        self.client.send(
            "V", market_data_request(request_id, [self.symbol + self.book], self.kinds, action, self.levels, tags)
        )
        self._read()
        assert [each.get(35) for each in answers] == ["W"], answers
        if action == 1:
            self.routes[request_id] = self._apply
        return answers[0]

    def _read(self):
        for message in self.client.drain():
            if message.get(35) != "B":
                self.routes[message.get(262)](message)

    def _read_snapshot(self, message):
        """Each side maps an entry's key (its OrderID, or by price its price) to (price, size, member)."""
        sides, figures = {BID: {}, OFFER: {}}, {}
        entries = message.entries(269)
        assert (message.get(55), int(message.get(268))) == (self.symbol, len(entries)), message
        for entry in entries:
            if entry[269] in sides:
                key = entry[37 if self.by_order else 270]
                assert key not in sides[entry[269]], f"{key} is twice in {message}"
                sides[entry[269]][key] = _quote(entry)
            elif entry[269] != TRADE:
                figures[entry[269]] = entry.get(270), entry.get(271)
        return sides, figures

    def _apply(self, message):
        assert message.get(35) == "X", message
        self.messages.append(message)
        for entry in message.entries(279):
            action, kind = entry[279], entry[269]
            assert entry[55] == self.symbol and kind in self.kinds, message
            if kind == TRADE:
                self.prints.append(entry)
                continue
            if kind in self.sides:
                held, key, value = self.sides[kind], entry[278 if self.by_order else 270], _quote(entry)
            else:
                held, key, value = self.figures, kind, (entry.get(270), entry.get(271))
            assert (key in held) == (action != NEW), f"MDUpdateAction {action} does not fit {key} in {message}"
            if action == DELETE:
                del held[key]
            else:
                held[key] = value

    def updates(self):
        """The entries received since the last call, each a dict by tag."""
        self._read()
        messages, self.messages = self.messages, []
        return [entry for message in messages for entry in message.entries(279)]

    def orders(self):
        """Bids and asks, each a list of (price, size, member or None), best first and then in order of arrival."""
        self._read()
        return (
            sorted(self.sides[BID].values(), key=lambda quote: -Decimal(quote[0])),
            sorted(self.sides[OFFER].values(), key=lambda quote: Decimal(quote[0])),
        )

    def depth(self):
        """Bids and asks, each a list of (price, quantity), as `Book.depth` gives them."""
        found = [], []
        for levels, quotes in zip(found, self.orders(), strict=True):
            for price, size, _ in quotes:
                levels.append((price, size + (levels.pop()[1] if levels and levels[-1][0] == price else 0)))
        return found

    def trades(self):
        """Every new trade printed since the subscription began, as (price, quantity)."""
        self._read()
        return [(entry[270], int(entry[271])) for entry in self.prints if entry[279] == NEW]

    def statistics(self):
        """By MDEntryType, (MDEntryPx, MDEntrySize)."""
        self._read()
        return dict(self.figures)

    def check(self):
        """The book rebuilt from the increments equals a fresh snapshot, in the same order. Returns `depth()`."""
        sides, figures = self._read_snapshot(self._request(action=0))
        assert (self.sides, self.figures) == (sides, figures), f"rebuilt {self.sides}, {self.figures}; sent {sides}"
        fresh = list(sides[BID].values()), list(sides[OFFER].values())
        assert self.orders() == fresh, f"rebuilt {self.orders()}; sent {fresh}"
        return self.depth()


def _quote(entry):
    return entry[270], int(entry.get(271, 0)), entry.get(288) or entry.get(289)
