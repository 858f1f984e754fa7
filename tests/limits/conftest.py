import pytest

from tests.limits.bench import Bench


@pytest.fixture
def bench():
    with Bench() as made:
        yield made
