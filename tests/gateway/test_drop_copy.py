import pytest

from tests.support.floor import accepted, cancelled, change_refused, filled, read_report, rejected, replaced
from tests.support.wire import Client, order, timestamp


@pytest.fixture
def drop(each_engine):
    return each_engine.client("DROP1", "XMOD")


def parties(message):
    return {entry[452]: entry[448] for entry in message.entries(448)}


def test_copy_has_every_report_of_the_member_and_its_dea_client_and_no_other(drop, sxf):
    sxf.buy("own", 2, at="1500.00")
    sxf.sell("theirs", 1, at="1500.00", by="BROKER2")
    sxf.sell("bad", 0, at="1500.00", by="BROKER2")
    sxf.buy("dea", 1, at="1499.00", by="DEA1")
    sxf.buy("big", 2, at="1499.00", by="DEA1")
    sxf.replace("own", 3)
    sxf.cancel("own")
    sxf.cancel("own")

    assert [read_report(each) for each in drop.drain()] == [
        accepted("own"),
        filled("own", 1, at="1500.00"),
        accepted("dea"),
        rejected("big", "LIMIT_VALUE"),
        replaced("own"),
        cancelled("own"),
        change_refused("own", "TOO_LATE"),
    ]


def test_copy_is_the_same_report_with_the_identity_in_standard_tags(drop, broker, sxf):
    (original,) = broker.ask("D", "50=desk|" + order("a", "528=|6751=T1|6750=NC|6763=IA"))
    sxf.buy("dea", 1, at="1499.00", by="DEA1")
    broker.ask("D", order("bad", "38=0|6751=T1"))

    copy, dea, refusal = drop.drain()

    assert copy.pick(17, 37, 11, 150, 60) == original.pick(17, 37, 11, 150, 60)
    assert copy.pick(797, 528, 57) == ("Y", "I", None)
    assert parties(copy) == parties(refusal) == {"1": "101", "12": "T1", "16": "BROKER1"}
    assert parties(dea) == {"1": "101", "12": "D1", "3": "DEA1", "16": "DEA1"}


def test_status_answers_are_not_copied(drop, broker):
    broker.ask("D", order("a"))
    drop.drain()

    broker.ask("H", "11=a|55=SXF1|54=1")
    broker.ask("AF", "584=m|585=7")

    assert drop.drain() == []


def test_copies_made_while_away_are_recovered_by_resend(each_engine, sxf):
    sxf.buy("a", 1, at="1500.00")
    sxf.cancel("a")

    drop = Client(each_engine.venue.fix_port, "DROP1", "XMOD").logon("108=30")

    assert [read_report(each) for each in drop.ask("2", "7=1|16=2")] == [accepted("a"), cancelled("a")]
    drop.close()


@pytest.mark.parametrize("sender", ["DROP1", "FEED1"])
def test_read_only_session_cannot_trade(each_engine, sxf, sender):
    sxf.buy("a", 1, at="1500.00")
    client = each_engine.client(sender, "XMOD")
    requests = [
        ("D", order("b")),
        ("G", order("c", "41=a")),
        ("F", f"11=d|41=a|55=SXF1|54=1|38=1|60={timestamp()}"),
        ("q", f"11=e|530=7|60={timestamp()}"),
        ("AF", "584=m|585=7"),
    ]

    answers = [each for request in requests for each in client.ask(*request)]

    assert [(each.get(35), each.code) for each in answers] == [(kind, "NOT_PERMITTED") for kind in "899rj"]
    assert sxf.depth() == ([("1500.00", 1)], [])


def test_dea_clients_own_copy_has_its_orders_from_any_session_and_no_others(open_floor, edited_sample):
    session = '[[session]]\nsender = "DROPD"\nrole = "drop_copy"\nmember = "101"\nclient = "DEA1"'
    floor = open_floor(edited_sample(("sessions/sessions.toml", "", session)))
    drop, sxf = floor.client("DROPD", "XMOD"), floor.book("XMOD", "SXF1")
    sxf.buy("sponsor", 1, at="1499.00")
    sxf.buy("sponsor-bad", 0, at="1499.00")
    sxf.buy("direct", 1, at="1499.00", by="DEA1")
    sxf.buy("routed", 1, at="1499.00", trader="D1")
    sxf.buy("big", 2, at="1499.00", trader="D1")

    assert [read_report(each) for each in drop.drain()] == [
        accepted("direct"),
        accepted("routed"),
        rejected("big", "LIMIT_VALUE"),
    ]
