"""Each fault, for a count and for a duration, with a real QuickFIX initiator recovering from it."""

import pytest

from tests.control.calls import refused
from tests.support.floor import accepted, cancelled, change_refused, filled, read_report, rejected
from tests.support.initiator import Initiator
from tests.support.wire import timestamp

SESSION = "BROKER1/XMOD"


class Trader(Initiator):
    def buy(self, name, msg_type="D", more=""):
        party = "453=1|448=T1|447=D|452=12"
        self.send(msg_type, f"11={name}|{party}|55=SXF1|54=1|60={timestamp()}|38=1|40=2|44=1499.00|528=A|{more}")

    def cancel(self, name):
        self.send("F", f"11={name}#c|41={name}|55=SXF1|54=1|38=1|60={timestamp()}")

    def reports(self):
        return [read_report(message) for message in self.drain()]

    def trades_as_usual(self):
        self.buy("after")
        return self.reports() == [accepted("after")]


@pytest.fixture
def client(venue, tmp_path):
    with Trader(venue.fix_port, "BROKER1", "XMOD", tmp_path) as trader:
        yield trader


class Span:
    """A fault that strikes twice: by its count, or because the test then lets its minute pass."""

    def __init__(self, venue, by):
        self.venue, self.by = venue, by

    def begin(self, kind, **more):
        self.venue.inject(SESSION, kind, **({"count": 2} if self.by == "count" else {"duration": 60}), **more)

    def end(self):
        if self.by == "duration":
            self.venue.advance(59.999)
            assert len(self.venue.session(SESSION).faults) == 1
            self.venue.advance(0.001)
        assert self.venue.session(SESSION).faults == []


@pytest.fixture(params=["count", "duration"])
def span(request, venue):
    return Span(venue, request.param)


def strikes(venue):
    return [note.raw.removeprefix("INJECTED: ") for note in venue.messages(direction="note", text="INJECTED")]


def sent(client, msg_type):
    return [message for message in client.sent if message.get(35) == msg_type]


@pytest.mark.parametrize("kind", ["drop", "garble"])
def test_a_report_that_does_not_arrive_whole_is_recovered_by_resend(venue, client, span, kind):
    span.begin(kind)
    client.buy("a")
    client.buy("b")

    reports = client.reports()
    span.end()

    assert reports == [accepted("a"), accepted("b")]
    assert [report.message.get(43) for report in reports] == ["Y", "Y"]
    assert sent(client, "2")[0].pick(7, 16) == ("2", "0")  # the Logon was 1
    assert client.trades_as_usual()
    assert strikes(venue) == [kind, kind]


def test_a_duplicate_is_ignored(venue, client, span):
    span.begin("duplicate")
    client.buy("a")
    client.buy("b")

    assert client.reports() == [accepted("a"), accepted("b")]
    span.end()
    assert client.trades_as_usual()
    copies = venue.messages("8", direction="again")
    assert [(copy[34], copy[43], copy[11]) for copy in copies] == [("2", "Y", "a"), ("3", "Y", "b")]
    assert sent(client, "2") == []


@pytest.mark.parametrize("kind", ["delay", "slice"])
def test_a_slow_report_arrives_in_order_without_a_resend(venue, client, span, kind):
    span.begin(kind, delay=0.05)
    client.buy("a")
    client.buy("b")

    assert client.reports() == [accepted("a"), accepted("b")]
    span.end()
    assert client.trades_as_usual()
    assert (strikes(venue), sent(client, "2")) == ([kind, kind], [])


def test_jitter_never_changes_the_order(client, span):
    span.begin("latency", delay=0.01, jitter=0.05)
    for name in "abcdef":
        client.buy(name)

    assert client.reports() == [accepted(name) for name in "abcdef"]
    span.end()
    assert sent(client, "2") == []


def test_a_lost_order_is_asked_for_and_entered_once(venue, client, span):
    span.begin("lose")
    client.buy("a")
    client.buy("b")

    assert client.reports() == [accepted("a"), accepted("b")]
    span.end()
    assert client.trades_as_usual()
    assert [(each[11], each.get(43)) for each in venue.messages("D")] == [("a", "Y"), ("b", "Y"), ("after", None)]


@pytest.mark.parametrize("kind", ["disconnect", "logout"])
def test_the_client_comes_back_and_gets_the_fill_it_missed(venue, client, span, kind):
    client.buy("a")
    client.drain()

    span.begin(kind)
    client.wait_for("logout")
    client.wait_for("logon")
    client.wait_for("logout")
    client.disconnect()  # or it could be back before the fault has ended
    venue.sell("XMOD", "SXF1", 1, "1499.00")
    span.end()
    client.connect()

    assert client.reports() == [filled("a", 1, at="1499.00")]
    assert client.trades_as_usual()
    assert strikes(venue) == [kind, kind]
    logouts = [message.code for message in client.received if message.get(35) == "5"]
    assert logouts == (["INJECTED"] * 2 if kind == "logout" else [])


def test_silence_for_a_count_lasts_until_the_client_gives_up(venue, tmp_path):
    with Trader(venue.fix_port, "BROKER1", "XMOD", tmp_path, HeartBtInt=1) as client:
        venue.inject(SESSION, "silence")
        client.buy("a")

        client.wait_for("logout")
        assert [message.get(35) for message in client.received] == ["A"]
        client.wait_for("logon")

        assert client.reports() == [accepted("a")]
        assert (strikes(venue), venue.session(SESSION).faults) == (["silence"], [])


def test_silence_for_a_duration_leaves_a_gap(venue, client):
    venue.inject(SESSION, "silence", duration=60)
    client.buy("a")
    venue.wait_for("8", {11: "a"})
    venue.advance(60)

    (report,) = client.reports()

    assert (report, report.message.get(43)) == (accepted("a"), "Y")


def test_a_resend_request_enters_no_order_twice(venue, client, span):
    client.buy("a")
    client.drain()

    span.begin("request_resend")
    assert client.reports() == []
    client.disconnect()
    assert client.connect().reports() == []
    span.end()

    assert [each.pick(7, 16) for each in client.received if each.get(35) == "2"] == [("1", "0")] * 2
    assert [each.get(43) for each in venue.messages("D")] == [None, "Y", "Y"]
    assert len(venue.orders()) == 1
    assert client.trades_as_usual()


def test_a_sequence_reset_moves_the_numbers_on(venue, client, span):
    span.begin("sequence_reset")
    client.drain()
    client.disconnect()
    client.connect().drain()
    span.end()

    resets = [each for each in client.received if each.get(35) == "4"]
    assert [(int(each.get(36)) - int(each.get(34)) - 1, each.get(123)) for each in resets] == [(10, None)] * 2
    assert client.trades_as_usual()
    assert sent(client, "2") == []


def test_reject(venue, client, span):
    span.begin("reject")
    client.buy("a")
    client.buy("b")

    assert client.reports() == [rejected("a", "INJECTED"), rejected("b", "INJECTED")]
    span.end()
    assert venue.orders() == []
    assert client.trades_as_usual()


def test_unsolicited_cancel(venue, client, span):
    span.begin("unsolicited_cancel")
    client.buy("a")
    client.buy("b")

    assert client.reports() == [accepted("a"), cancelled("a", "INJECTED"), accepted("b"), cancelled("b", "INJECTED")]
    span.end()
    assert venue.orders() == []
    assert client.trades_as_usual()


def test_fill_before_cancel_or_replace(client, span):
    for name in "abc":
        client.buy(name)
    client.drain()

    span.begin("fill_before_cancel")
    client.cancel("b")
    client.buy("c#2", "G", "41=c")

    assert client.reports() == [
        filled("b", 1, at="1499.00"),
        change_refused("b", "TOO_LATE"),
        filled("c", 1, at="1499.00"),
        change_refused("c", "TOO_LATE"),
    ]
    span.end()
    client.cancel("a")
    assert client.reports() == [cancelled("a")]


@pytest.mark.parametrize("kind", ["disconnect", "logout"])
def test_the_quickfix_engine_ends_a_session_once(open_floor, tmp_path, kind):
    venue = open_floor("--engine=quickfix").venue
    with Trader(venue.fix_port, "BROKER1", "XMOD", tmp_path) as client:
        venue.inject(SESSION, kind)
        client.wait_for("logout")
        client.wait_for("logon")

        assert client.trades_as_usual()


def test_the_quickfix_engine_refuses_other_faults_on_the_wire(open_floor):
    floor = open_floor("--engine=quickfix")
    kinds = "drop duplicate garble delay slice latency lose silence request_resend sequence_reset"
    cases = [(kind, {}) for kind in kinds.split()] + [("logout", {"count": 2}), ("disconnect", {"duration": 5})]

    for kind, more in cases:
        with refused(409, "UNSUPPORTED", "use --engine builtin"):
            floor.venue.inject(SESSION, kind, **more)

    with floor.venue.fault(SESSION, "reject"):
        assert floor.book("XMOD", "SXF1").buy("a", 1, at="1499.00") == [rejected("a", "INJECTED")]
