import pytest


@pytest.fixture
def abc(floor):
    """Previous close 10.00, with a guaranteed fill of 500. The market maker is logged on."""
    floor.client("MAKER", "XTSE")
    return floor.book("XTSE", "ABC")


@pytest.fixture
def quoted(floor, abc):
    """ABC, while other markets bid 9.96 and offer 10.04."""
    floor.away("ABC", "9.96", "10.04")
    return abc
