import pytest

from tests.state.stored import Stored


@pytest.fixture
def stored(tmp_path):
    with Stored(tmp_path / "state") as venue:
        yield venue
