"""Gaps, resends and sequence resets (FIX 4.4 volume 2, test cases 2, 4, 8, 10, 11 and 19)."""

from tests.support.wire import frame, order, timestamp


def again():
    return f"43=Y|122={timestamp(-1)}"


def test_test_request_is_answered_with_its_id(client):
    client.send("1", "112=are you there")

    assert client.read().pick(35, 34, 112) == ("0", "2", "are you there")


def test_messages_behind_a_gap_wait_for_the_resend(client):
    client.send("D", order("third"), seq=4)
    client.send("D", order("fourth"), seq=5)
    assert client.read().pick(35, 7, 16) == ("2", "2", "0")

    for number, name in enumerate(("first", "second", "third", "fourth"), 2):
        client.send("D", f"{again()}|{order(name)}", seq=number)
    client.next_seq = 6

    assert [each.pick(150, 11) for each in client.drain()] == [
        ("0", "first"),
        ("0", "second"),
        ("0", "third"),
        ("0", "fourth"),
    ]


def test_gap_fill_closes_a_gap(client):
    client.send("D", order("a"), seq=9)
    assert client.read().pick(35, 7, 16) == ("2", "2", "0")

    client.send("4", f"{again()}|123=Y|36=9", seq=2)
    client.next_seq = 10

    assert [each.pick(150, 11) for each in client.drain()] == [("0", "a")]


def test_garbled_message_is_ignored_and_leaves_a_gap(client):
    raw = client.encode("D", order("a"))
    client.socket.sendall(raw[:-4] + b"%03d\x01" % ((int(raw[-4:-1]) + 1) % 256))
    client.send("0")

    assert client.read().pick(35, 7, 16) == ("2", "2", "0")


def test_message_may_arrive_a_byte_at_a_time(client):
    for byte in client.encode("D", order("a")):
        client.socket.sendall(bytes([byte]))

    assert [each.pick(150, 11) for each in client.drain()] == [("0", "a")]


def test_number_that_is_too_low_ends_the_session(client):
    client.send("0", seq=1)

    assert [each.pick(35, 58) for each in client.rest()] == [("5", "MsgSeqNum too low, expecting 2 but received 1")]


def test_possible_duplicate_that_was_received_is_ignored(client):
    client.ask("D", order("a"))

    client.send("D", f"{again()}|{order('b')}", seq=2)

    assert client.drain() == []


def test_possible_duplicate_needs_its_first_sending_time(client):
    client.ask("D", order("a"))

    client.send("D", f"43=Y|{order('a')}", seq=2)

    assert [each.pick(35, 45, 371, 373) for each in client.drain()] == [("3", "2", "122", "1")]


def test_possible_duplicate_cannot_have_been_first_sent_later(client):
    client.ask("D", order("a"))

    client.send("D", f"43=Y|122={timestamp(60)}|{order('a')}", seq=2)

    assert [client.read().pick(35, 373) for _ in range(2)] == [("3", "10"), ("5", None)]


def test_possible_resend_is_acted_on_only_if_its_id_is_new(client):
    client.ask("D", order("a"))

    assert client.ask("D", f"97=Y|{order('a')}") == []
    assert [each.pick(150, 11) for each in client.ask("D", f"97=Y|{order('b')}")] == [("0", "b")]


def test_resend_repeats_reports_and_fills_over_session_messages(client):
    (first,) = client.ask("D", f"50=desk|{order('a')}")  # 2, and a Heartbeat at 3
    client.drain()  # 4
    (second,) = client.ask("D", order("b"))  # 5, and a Heartbeat at 6

    resent = client.ask("2", "7=1|16=0")

    assert [each.pick(35, 34, 43, 123, 36) for each in resent] == [
        ("4", "1", "Y", "Y", "2"),
        ("8", "2", "Y", None, None),
        ("4", "3", "Y", "Y", "5"),
        ("8", "5", "Y", None, None),
        ("4", "6", "Y", "Y", "7"),
    ]
    for original, copy in ((first, resent[1]), (second, resent[3])):
        assert copy.get(122) == original.get(52)
        assert {pair for pair in copy if pair[0] not in (9, 10, 43, 52, 122)} == {
            pair for pair in original if pair[0] not in (9, 10, 52)
        }


def test_resend_keeps_to_its_range(client):
    for name in "abc":
        client.send("D", order(name))
    client.drain()

    assert [each.pick(34, 11) for each in client.ask("2", "7=3|16=3")] == [("3", "b")]
    assert [each.pick(34, 11, 36) for each in client.ask("2", "7=4|16=999")] == [("4", "c", None), ("5", None, "7")]


def test_resend_request_behind_a_gap_is_answered_first(client):
    client.ask("D", order("a"))

    client.send("2", "7=2|16=2", seq=9)

    assert client.read().pick(35, 11, 43) == ("8", "a", "Y")


def test_long_resend_comes_whole_and_ahead_of_new_messages(floor):
    client = floor.client("BROKER1", "XMOD")
    client.dictionary = None
    client.socket.sendall(b"".join(client.encode("D", order(number)) for number in range(1200)))
    client.drain()

    client.socket.sendall(client.encode("2", "7=2|16=1201") + client.encode("D", order("new")))

    assert [each.get(11) for each in client.drain()] == [*map(str, range(1200)), "new"]


def test_report_for_a_client_that_is_away_is_recovered_by_resend(connect, client, each_engine):
    client.ask("D", order("a"))  # the venue has sent 1 to 3
    client.hang_up()
    each_engine.book("XMOD", "SXF1").sell("hit", 1, at="1500.00", by="BROKER2")

    back = connect(client.next_seq)
    back.send("A", "98=0|108=30")

    assert back.read().pick(35, 34) == ("A", "5")
    assert [each.pick(34, 43, 150, 11) for each in back.ask("2", "7=4|16=4")] == [("4", "Y", "F", "a")]


def test_sequence_reset_ignores_its_own_number(client):
    client.send("4", "36=50", seq=999)
    client.next_seq = 50

    assert client.drain() == []


def test_sequence_reset_cannot_go_back(client):
    client.drain()

    client.send("4", "36=2", seq=3)

    assert [each.pick(35, 373) for each in client.drain()] == [("3", "5")]


def test_old_gap_fill_is_ignored(client):
    client.drain()

    client.send("4", f"{again()}|123=Y|36=20", seq=2)

    assert client.drain() == []


def test_clients_reject_takes_a_number_and_gets_no_answer(client):
    assert client.ask("3", "45=1|58=no") == []
    assert client.ask("j", "45=1|372=8|380=0") == []


def test_other_fix_version_is_logged_out(client):
    raw = frame(f"35=1|34=2|49=BROKER1|52={timestamp()}|56=XMOD|112=x|")[:-7].replace(b"4.4", b"4.2")
    client.socket.sendall(raw + b"10=%03d\x01" % (sum(raw) % 256))

    assert client.read().get(35) == "5"


def test_oversized_frame_ends_the_session_before_it_is_read(floor):
    client = floor.client("BROKER1", "XMOD")

    client.socket.sendall(b"8=FIX.4.4\x019=300000000\x0135=D\x01")

    assert [each.get(35) for each in client.rest()] == ["5"]
