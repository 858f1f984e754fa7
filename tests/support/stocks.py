"""What the tests of stock trading share."""

from tests.support.floor import filled

B2, B3 = "BROKER2", "BROKER3"
PRE_OPEN, OPEN = "2026-03-11T07:00:00", "2026-03-11T09:30:00"  # of the day after the floor starts
IOC, FOK, GTC, ON_OPEN, ON_CLOSE = "59=3", "59=4", "59=1", "59=2", "59=7"
DARK, MIDPOINT, ANONYMOUS, LONG_LIFE = "7726=Y", "40=P|18=M", "6761=Y", "7735=Y"


def fills(order, *quantities, at):
    return [filled(order, quantity, at=at) for quantity in quantities]


def print_at(book, price):
    """Set the last sale with one board lot between counterparties."""
    for side in ("sell", "buy"):
        order = {"mic": book.mic, "symbol": book.symbol, "side": side, "quantity": book.view()["lot"], "price": price}
        book.floor.api("POST", "orders", order)
    assert book.view()["last_price"] == price


def watch_status(book):
    """Subscribes to the book's status. Returns a function that gives the given tags of each new message."""
    client = book.floor.client("FEED1", book.venue)
    client.ask("e", f"324=status|55={book.symbol}|263=1")
    return lambda *tags: [message.pick(*tags) for message in client.drain() if message.get(35) == "f"]
