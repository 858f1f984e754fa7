"""Logon and logout (FIX 4.4 volume 2, test cases 1 and 11 to 13)."""

import subprocess
import sys

import pytest

from tests.support.wire import Client, frame, order, timestamp

PASSWORD = "mot de passé"


def kinds(messages):
    return [message.get(35) for message in messages]


def test_logon_is_answered_with_the_clients_interval(connect):
    client = connect()
    client.send("A", "98=0|108=45")

    assert client.read().pick(35, 34, 49, 56, 98, 108, 141) == ("A", "1", "XMOD", "BROKER1", "0", "45", None)


def test_sequence_numbers_outlive_a_logout(connect, client):
    client.send("5")
    assert [each.pick(35, 34) for each in client.rest()] == [("5", "2")]

    again = connect(3)
    again.send("A", "98=0|108=30")

    assert again.read().pick(35, 34) == ("A", "3")
    assert again.drain() == []


def test_reset_flag_starts_both_sequences_again(connect, client):
    client.ask("D", order("a"))
    client.hang_up()

    again = connect()
    again.send("A", "98=0|108=30|141=Y")

    assert again.read().pick(35, 34, 141) == ("A", "1", "Y")
    assert again.drain() == []


def test_reset_flag_works_while_logged_on(client):
    client.drain()
    client.next_seq = 1
    client.send("A", "98=0|108=30|141=Y")

    assert client.read().pick(35, 34, 141) == ("A", "1", "Y")
    assert [each.pick(35, 34) for each in client.ask("D", order("a"))] == [("8", "2")]


def test_logon_that_is_too_high_is_answered_and_then_the_gap_is_asked_for(connect):
    client = connect(5)
    client.send("A", "98=0|108=30")

    assert [client.read().pick(35, 7, 16) for _ in range(2)] == [("A", None, None), ("2", "1", "0")]
    client.send("4", f"43=Y|122={timestamp(-1)}|123=Y|36=6", seq=1)
    assert client.drain() == []


def test_logon_that_is_too_low_is_logged_out(connect, client):
    client.hang_up()

    again = connect()
    again.send("A", "98=0|108=30")

    assert [each.pick(35, 58) for each in again.rest()] == [("5", "MsgSeqNum too low, expecting 2 but received 1")]


def test_second_connection_is_dropped_and_the_first_goes_on(connect, client):
    second = connect()
    second.send("A", "98=0|108=30|141=Y")

    assert second.rest() == []
    assert [each.pick(35, 34) for each in client.ask("D", order("a"))] == [("8", "2")]


@pytest.mark.parametrize(("sender", "target"), [("NOBODY", "XMOD"), ("BROKER1", "XNYS")])
def test_unknown_session_is_not_logged_on(connect, sender, target):
    client = connect(1, sender, target)
    client.send("A", "98=0|108=30")

    assert kinds(client.rest()) in ([], ["5"])


def test_first_message_must_be_a_logon(connect, each_engine):
    client = connect()
    client.send("D", order("a"))

    assert client.rest() == []
    assert each_engine.api("GET", "orders") == []


@pytest.mark.parametrize("fields", ["98=1|108=30", "98=0|108=-1", "98=0|108=86401", "98=0|108=30|999=x"])
def test_unsound_logon_is_refused(connect, fields):
    client = connect()
    client.send("A", fields)

    assert kinds(client.rest()) in ([], ["5"])


def test_logon_without_a_required_field_is_told_which(floor):
    client = Client(floor.venue.fix_port, "BROKER1", "XMOD")
    client.send("A", "98=0")

    assert [each.pick(35, 58) for each in client.rest()] == [("5", "HeartBtInt(108) is required")]
    client.close()


def test_logon_from_a_wrong_clock_is_refused(connect):
    client = connect()
    client.socket.sendall(frame(f"35=A|34=1|49=BROKER1|52={timestamp(-600)}|56=XMOD|98=0|108=30|"))

    assert kinds(client.rest()) in ([], ["5"])


@pytest.fixture(scope="module")
def with_password(edited_sample):
    command = [sys.executable, "-m", "maplefix", "password", f"--password={PASSWORD}"]
    setting = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert PASSWORD not in setting
    return edited_sample(("sessions/sessions.toml", 'sender = "BROKER1"\n', f'sender = "BROKER1"\n{setting}'))


@pytest.mark.parametrize("engine", ["builtin", "quickfix"])
def test_password_is_checked_and_never_logged(open_floor, with_password, engine):
    floor = open_floor(with_password, f"--engine={engine}")

    def answers(fields, sender="BROKER1"):
        client = Client(floor.venue.fix_port, sender, "XMOD")
        client.send("A", f"98=0|108=30|141=Y|{fields}")
        reply = client.read()
        client.hang_up()
        return reply.get(35), "Password(554)" in reply.get(58, "")

    assert answers("") == ("5", True)
    assert answers("554=guess") == ("5", True)
    assert answers(f"553=me|554={PASSWORD.encode().decode('latin-1')}") == ("A", False)
    assert answers("554=anything", "BROKER2") == ("A", False)
    assert not any(secret in floor.venue.log.read_text() for secret in ("guess", "mot de", "anything"))


@pytest.mark.parametrize("engine", ["builtin", "quickfix"])
def test_refused_logon_does_not_reset_the_session(open_floor, with_password, engine):
    port, secret = open_floor(with_password, f"--engine={engine}").venue.fix_port, PASSWORD.encode().decode("latin-1")
    Client(port, "BROKER1", "XMOD").logon(f"108=30|554={secret}").hang_up()
    mistaken = Client(port, "BROKER1", "XMOD")
    mistaken.send("A", "98=0|108=30|141=Y|554=guess")
    mistaken.hang_up()

    client = Client(port, "BROKER1", "XMOD", 2)
    client.send("A", f"98=0|108=30|554={secret}")

    assert client.read().pick(35, 34) == ("A", "2")
    client.close()
