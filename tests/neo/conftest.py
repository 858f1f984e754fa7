import pytest


@pytest.fixture
def lit(floor):
    """ABC is listed on TSX and last closed at 10.00."""
    return floor.book("NEOE", "ABC")


@pytest.fixture
def neon(floor):
    return floor.book("NEON", "ABC")


@pytest.fixture
def dark(floor):
    """NEO-D, with an NBBO of 10.00 to 10.04."""
    floor.away("ABC", "10.00", "10.04")
    return floor.book("NEOD", "ABC")


@pytest.fixture
def nnn(floor):
    """NNN is listed on NEO, last closed at 20.00, and has MAKER as its market maker."""
    return floor.book("NEOE", "NNN")


@pytest.fixture
def other_settings(open_floor, edited_sample):
    """A floor where NEO-N is protected, size alone ranks orders, and the speed bump is always 20 ms."""
    name = "config/venues/neo.toml"
    return open_floor(
        edited_sample(
            (name, "speed_bump_book_protected = false", "speed_bump_book_protected = true"),
            (name, "size = 1, entry = 1, last_fill = 1", "size = 1, entry = 0, last_fill = 0"),
            (name, "[0.003, 0.009]", "[0.02, 0.02]"),
        )
    )
