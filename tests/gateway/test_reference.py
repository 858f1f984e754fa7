"""Security lists, security status and the status of the venue."""

import pytest


@pytest.fixture
def reader(each_engine):
    return each_engine.client("FEED1", "XMOD")


def symbols(message):
    return [entry[55] for entry in message.entries(55)]


def test_list_holds_every_book_of_the_venue(each_engine, reader):
    listed = [book["symbol"] for book in each_engine.api("GET", "books") if book["mic"] == "XMOD"]

    (answer,) = reader.ask("x", "320=l|559=4")

    assert answer.pick(35, 320, 560, 893, 393, 146) == ("y", "l", "0", "Y", str(len(listed)), str(len(listed)))
    assert symbols(answer) == listed


def test_list_describes_an_option_and_a_spread(reader):
    (call,) = reader.ask("x", "320=l|559=0|55=XYZ-C55")
    (spread,) = reader.ask("x", "320=l|559=1|167=MLEG")

    assert call.pick(146, 167, 201, 202, 231, 311, 207, 15) == ("1", "OPT", "1", "55.00", "100", "XYZ", "XMOD", "CAD")
    assert symbols(spread) == ["CRA1-CRA2"]
    assert [(leg[600], leg[623], leg[624]) for leg in spread.entries(600)] == [("CRA1", "1", "1"), ("CRA2", "1", "2")]


@pytest.mark.parametrize(("fields", "result"), [("559=0|55=NONE", "2"), ("559=1|167=CS", "2"), ("559=2|460=5", "1")])
def test_list_request_that_finds_nothing_says_why(reader, fields, result):
    assert [each.pick(35, 560, 146) for each in reader.ask("x", f"320=l|{fields}")] == [("y", result, None)]


def test_long_list_comes_in_fragments(open_floor, edited_sample):
    contracts = "".join(f'[[contract]]\nsymbol = "F{n}"\nproduct = "index_future"\nreference = 1\n' for n in range(120))
    reader = open_floor(edited_sample(("config/instruments.toml", "", contracts))).client("FEED1", "XMOD")

    first, last = reader.ask("x", "320=l|559=4")

    assert (first.pick(893, 146), last.get(893)) == (("N", "100"), "Y")
    assert first.get(393) == last.get(393) == str(len({*symbols(first), *symbols(last)}))


def test_list_subscription_gets_the_new_listings_that_it_asked_for(reader, broker):
    for request in ("320=all|559=4", "320=futures|559=1|167=FUT", "320=spreads|559=1|167=MLEG", "320=ended|559=4"):
        reader.ask("x", f"{request}|263=1")
    reader.ask("x", "320=ended|559=4|263=2")

    broker.ask("c", "320=d|321=1|55=ROLL|555=2|600=SXF1|623=1|624=1|600=SXF2|623=1|624=2")

    assert [(each.get(320), symbols(each)) for each in reader.drain()] == [("all", ["ROLL"]), ("spreads", ["ROLL"])]


def test_security_status_gives_the_phase_and_the_bands(reader, sxf):
    (status,) = reader.ask("e", "324=s|55=SXF1|263=0")

    assert status.pick(35, 324, 55, 325, 326, 625) == ("f", "s", "SXF1", "N", "17", "continuous")
    assert status.pick(333, 332) == ("1425.00", "1575.00")
    assert status.get(58) == "continuous; X 1350.00 to 1650.00; Y 1425.00 to 1575.00"
    sxf.halt()
    assert reader.drain() == []


def test_status_subscriber_hears_of_bands_and_halts_until_it_stops(reader, sxf):
    reader.ask("e", "324=s|55=SXF1|263=1")

    sxf.set_reference("1000.00")
    assert {each.pick(35, 325, 326, 333, 332) for each in reader.drain()} == {("f", "Y", "6", "950.00", "1050.00")}
    sxf.halt()
    assert {each.pick(35, 326, 625) for each in reader.drain()} == {("f", "2", "halted"), ("B", None, None)}
    assert reader.ask("e", "324=s|55=SXF1|263=2") == []
    sxf.resume()
    assert reader.drain() == []


def test_status_of_an_unknown_symbol(reader):
    assert [each.pick(35, 372, 379, 380) for each in reader.ask("e", "324=s|55=NONE|263=0")] == [("j", "e", "s", "2")]


def test_session_status_follows_the_day(each_engine, reader):
    """The last futures close at 16:30. CGB1 takes orders from 19:30 and opens at 20:00."""
    assert [each.pick(35, 335, 336, 325, 340) for each in reader.ask("g", "335=t|263=1")] == [
        ("h", "t", "XMOD", "N", "2")
    ]

    statuses = []
    for moment in ("16:29", "16:31", "19:31", "20:01"):
        each_engine.go_to(moment)
        statuses.append([each.get(340) for each in reader.drain()])

    assert statuses == [[], ["3"], ["4"], ["2"]]


def test_status_of_an_unknown_trading_session_is_a_rejected_request(reader):
    assert [each.pick(35, 335, 336, 340, 567) for each in reader.ask("g", "335=t|336=LATE|263=1")] == [
        ("h", "t", "LATE", "6", "1")
    ]
