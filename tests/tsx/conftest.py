import pytest

from tests.equities.conftest import abc, quoted  # noqa: F401

MORE_STOCKS = """
[[stock]]
symbol = "PAR"
reference = 10.00
tsx_maker = "TM"
guaranteed_fill = 500
participation_percent = 40

[[stock]]
symbol = "NOC"
reference = 10.00
opening_call = false
"""


@pytest.fixture
def wide_floor(open_floor, edited_sample):
    """The sample with PAR and NOC, and with every long-life order ahead of the member's own."""
    return open_floor(
        edited_sample(
            ("config/instruments.toml", "", MORE_STOCKS),
            ("config/venues/tsx.toml", '"own_displayed", "long_life",', '"long_life", "own_displayed",'),
        )
    )
