import pytest

MORE_CONTRACTS = """
[[contract]]
symbol = "AUC1"
product = "index_future"
reference = 1500.00
schedule = "auctions"

[[contract]]
symbol = "AUC2"
product = "index_future"
reference = 1502.00
schedule = "auctions"

[[contract]]
symbol = "SOON"
product = "index_future"
reference = 1500.00
expiry = 2026-03-11

[[contract]]
symbol = "XYZ-SOON"
product = "penny_equity_option"
reference = 2.30
underlying = "XYZ"
right = "call"
strike = 55
expiry = 2026-03-10

[[contract]]
symbol = "XYZ2"
product = "share_future"
reference = 55.00
underlying = "XYZ"

[[contract]]
symbol = "IDX1"
product = "index_future"
reference = 1500.00
underlying = "SXF1"
expiry = 2026-03-11

[[contract]]
symbol = "IDX1-BTC"
basis_for = "IDX1"
""" + "".join(
    f'\n[[contract]]\nsymbol = "{symbol}"\nproduct = "{product}"\nreference = {price}\n{option}\n'
    for symbol, product, price, option in [
        ("BAX1", "bax_front", 97, ""),
        ("BAX5", "bax_red", 97, ""),
        ("BAX9", "bax_green", 97, ""),
        ("CGZ1", "two_year_bond_future", 100, ""),
        ("CGF1", "five_year_bond_future", 110, ""),
        ("LGB1", "thirty_year_bond_future", 160, ""),
        ("ETF-C", "penny_etf_option", 3, 'right = "call"\nstrike = 30'),
        ("USX-C", "currency_option", 3, 'right = "call"\nstrike = 130'),
        ("OBX-C", "bax_option", 0.2, 'right = "call"\nstrike = 97'),
        ("OGB-C", "bond_future_option", 1, 'right = "call"\nstrike = 120'),
    ]
)


@pytest.fixture
def wide_floor(open_floor, edited_sample):
    """The sample with a contract of every product, and with cross exposure refused."""
    return open_floor(
        edited_sample(
            ("config/instruments.toml", "", MORE_CONTRACTS),
            ("config/venues/mx.toml", "reject_cross_exposure = false", "reject_cross_exposure = true"),
            ("config/venues/mx.toml", "least_volume = 1", "least_volume = 5"),
        )
    )


@pytest.fixture
def sxf(floor):
    """Control price 1500.00: X is 1350 to 1650, and Y is 1425 to 1575."""
    return floor.book("XMOD", "SXF1")


@pytest.fixture
def call(floor):
    """The option of circular 134-17. Control price 2.30: X is 1.15 to 3.45, and Y is 1.38 to 3.22."""
    return floor.book("XMOD", "XYZ-C55")
