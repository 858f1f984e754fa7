"""A store that cannot be trusted or written is refused in one line, and left as it was."""

import resource
import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.state.stored import QUIET, Stored
from tests.support.floor import accepted, filled
from tests.support.wire import timestamp


@pytest.fixture(scope="module")
def killed(tmp_path_factory):
    with Stored(tmp_path_factory.mktemp("killed")) as venue:
        venue.start()
        venue.book("XMOD", "SXF1").buy("kept", 3, at="1500.00")
        venue.stop()
    return venue.folder


@pytest.fixture
def copy(stored, killed):
    shutil.copytree(killed, stored.folder)
    return stored


def run_sql(venue, statement):
    with closing(sqlite3.connect(venue.file)) as db:
        db.executescript(statement)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("PRAGMA user_version = 2", "from a newer Maplefix: its format version is 2, not 1"),
        ("UPDATE batches SET items = CAST(replace(items, '38=3', '38=4') AS BLOB)", "fails its checksum"),
        ("UPDATE sequences SET next_in = 1", "a row of sequence numbers fails its checksum"),
        ("UPDATE snapshot SET batch = 2", "the snapshot fails its checksum"),
        ("DELETE FROM batches WHERE id = 2", "batch 2 is missing"),
    ],
)
def test_changed_contents(copy, damage, message):
    run_sql(copy, damage)

    assert message in copy.refusal()


@pytest.mark.parametrize("damage", [lambda data: data[: len(data) // 2], lambda data: b""], ids=["cut", "empty"])
def test_a_damaged_file(copy, damage):
    run_sql(copy, "PRAGMA wal_checkpoint")
    copy.file.write_bytes(damage(copy.file.read_bytes()))

    assert "is corrupt and was left as it is" in copy.refusal()


def test_a_lost_log_is_noticed_and_the_loss_can_be_accepted(copy):
    (copy.folder / "maplefix.sqlite-wal").unlink()

    assert "maplefix.sqlite-wal is lost or damaged" in copy.refusal()
    (copy.folder / "last-batch").unlink()
    copy.start()


def test_a_folder_in_use(copy):
    copy.start()

    assert "is locked: another Maplefix is using this state" in copy.refusal()
    assert copy.book("XMOD", "SXF1").depth() == ([("1500.00", 3)], [])


def test_the_quickfix_engine(copy):
    assert "--state is not available with --engine quickfix" in copy.refusal("--engine=quickfix")


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (("config/venues/tsx.toml", "long_life_rest = 1", "long_life_rest = 2"), "config/venues/tsx.toml has changed"),
        (("config/participants.toml", '{ id = "T3X", member = "103", suspended = true },', ""), "T3X has been removed"),
    ],
)
def test_changed_settings(copy, edited_sample, edit, message):
    assert message in copy.refusal(edited_sample(edit))


def test_added_settings_and_connection_settings_are_taken(copy, edited_sample):
    config = edited_sample(
        ("config/instruments.toml", "", '[[stock]]\nsymbol = "NEW"\nreference = 5'),
        ("sessions/sessions.toml", 'sender = "BROKER2"', 'sender = "BROKER2" # moved\nallow_unknown_tags = true'),
        ("sessions/sessions.toml", "", '[[session]]\nsender = "DROP2"\nrole = "drop_copy"\nmember = "102"'),
    )
    copy.start(*QUIET, config)
    assert copy.book("XTSE", "NEW").buy("new", 100, at="5.00", by="BROKER2") == [accepted("new")]

    copy.restart("kill", *QUIET, config)
    reports = copy.book("XMOD", "SXF1").sell("s", 3, at="1500.00", by="BROKER2", tags="8999=x")
    assert reports == [accepted("s"), filled("s", 3, at="1500.00")]
    assert [each.get(11) for each in copy.client("DROP2", "XTSE").resend()] == ["new"]


def test_a_disk_that_is_full_at_the_start(copy):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (32_768, 32_768))

    run_sql(copy, "PRAGMA wal_checkpoint")  # or SQLite moves the first pages out of the log, which changes only bytes
    assert "is the disk full?" in copy.refusal(preexec_fn=limit)
    copy.start()
    assert copy.book("XMOD", "SXF1").depth() == ([("1500.00", 3)], [])


def test_a_disk_that_fills_stops_the_venue_before_it_says_what_it_cannot_store(stored):
    stored.start()
    client, process = stored.client("BROKER1", "XMOD"), stored.venue.process
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (300_000, 300_000))
    for acknowledged in range(1000):
        client.send("D", f"11={acknowledged}|55=SXF1|54=1|60={timestamp()}|38=1|40=2|44=1499|528=A|6751=T1")
        if client.read() is None:
            break

    assert process.wait(60) == 2
    assert "is the disk full? All that clients have seen is stored." in stored.venue.log.read_text()
    client.next_seq -= 1  # the venue never took the last order
    assert stored.start() == []
    assert stored.book("XMOD", "SXF1").depth() == ([("1499.00", acknowledged)], [])
    stored.client("BROKER1", "XMOD").assert_resends_all()
