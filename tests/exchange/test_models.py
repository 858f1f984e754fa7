from itertools import product

import pytest

from exchange.venues.mx.models import Option
from tests.exchange.oracle import quantlib_price

# Spot, days, rate, dividend and volatility, for a strike of 100.
MARKETS = list(
    product((50, 90, 100, 110, 200), (1, 30, 192, 730), (0.001, 0.03, 0.1), (0, 0.03, 0.08), (0.05, 0.2, 0.8))
)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("style", "model", "tolerance"),
    [("european", Option.black_scholes, 1e-9), ("american", Option.barone_adesi_whaley, 5e-4)],
)
def test_model_agrees_with_quantlib(style, model, tolerance, sign):
    """MX 6636.2 a). QuantLib finds the exercise boundary less exactly, hence the wider tolerance."""
    for market in MARKETS:
        spot, days, *figures = market
        expected = quantlib_price(style, sign, spot, 100, days, *figures)
        assert model(Option(sign, 100, days / 365, *figures), spot) == pytest.approx(expected, abs=tolerance), market


@pytest.mark.parametrize("model", [Option.black_scholes, Option.barone_adesi_whaley])
def test_option_is_worth_its_intrinsic_value_at_expiry(model):
    assert [model(Option(sign, 100, 0, 0.03, 0.01, 0.2), 107) for sign in (1, -1)] == [7, 0]
