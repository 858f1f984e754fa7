import pytest


@pytest.fixture
def venue(floor):
    return floor.venue
