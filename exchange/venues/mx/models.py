"""Option prices for control prices (MX 6636.2). Rates are continuous, and time is in years."""

from functools import lru_cache
from math import erf, exp, log, sqrt
from typing import NamedTuple


def _normal(x: float) -> float:
    return (1 + erf(x / sqrt(2))) / 2


class Option(NamedTuple):
    sign: int  # +1 for a call, -1 for a put
    strike: float
    years: float
    rate: float
    dividend: float
    volatility: float

    def _d1(self, spot: float) -> float:
        drift = (self.rate - self.dividend + self.volatility**2 / 2) * self.years
        return (log(spot / self.strike) + drift) / (self.volatility * sqrt(self.years))

    def delta(self, spot: float) -> float:
        """The size of the European delta."""
        return exp(-self.dividend * self.years) * _normal(self.sign * self._d1(spot))

    def intrinsic(self, spot: float) -> float:
        return max(0.0, self.sign * (spot - self.strike))

    def black_scholes(self, spot: float) -> float:
        if self.years <= 0:
            return self.intrinsic(spot)
        exercised = _normal(self.sign * (self._d1(spot) - self.volatility * sqrt(self.years)))
        return self.sign * (spot * self.delta(spot) - self.strike * exp(-self.rate * self.years) * exercised)

    def barone_adesi_whaley(self, spot: float) -> float:
        """The European price plus a quadratic approximation of the early-exercise premium."""
        if self.years <= 0 or (self.dividend if self.sign > 0 else self.rate) <= 0:
            return max(self.black_scholes(spot), self.intrinsic(spot))  # early exercise never pays
        boundary, premium, power = _early_exercise(self)
        if self.sign * (spot - boundary) >= 0:
            return self.intrinsic(spot)
        return self.black_scholes(spot) + premium * float((spot / boundary) ** power)


@lru_cache(maxsize=16_384)
def option_value(option: Option, american: bool, spot: float) -> float:
    """An underlying trades at the same few prices over and over."""
    return option.barone_adesi_whaley(spot) if american else option.black_scholes(spot)


@lru_cache(maxsize=16_384)
def _early_exercise(option: Option) -> tuple[float, float, float]:
    """The price from which exercising is worth as much as holding, the premium there, and its exponent.

    None of them depends on the underlying's price, so they hold for a whole day.
    """
    sign, rate, variance = option.sign, option.rate, option.volatility**2
    drift = 2 * (rate - option.dividend) / variance - 1
    discounting = rate / (1 - exp(-rate * option.years)) if rate else 1 / option.years
    power = (-drift + sign * sqrt(drift**2 + 8 * discounting / variance)) / 2
    hold, exercise = option.strike, option.strike * 1e6**sign
    for _ in range(45):
        boundary = sqrt(hold * exercise)
        premium = sign * (1 - option.delta(boundary)) * boundary / power
        if option.intrinsic(boundary) < option.black_scholes(boundary) + premium:
            hold = boundary
        else:
            exercise = boundary
    return boundary, premium, power
