"""Option prices for control prices (MX 6636.2). Rates are continuous, and time is in years."""

from dataclasses import dataclass
from math import erf, exp, log, sqrt


def _normal(x: float) -> float:
    return (1 + erf(x / sqrt(2))) / 2


@dataclass(frozen=True, slots=True)
class Option:
    sign: int  # +1 for a call, -1 for a put
    strike: float
    years: float
    rate: float
    dividend: float
    volatility: float

    def _d1(self, spot: float) -> float:
        drift = (self.rate - self.dividend + self.volatility**2 / 2) * self.years
        return (log(spot / self.strike) + drift) / (self.volatility * sqrt(self.years))

    def _delta(self, spot: float) -> float:
        """The size of the European delta."""
        return exp(-self.dividend * self.years) * _normal(self.sign * self._d1(spot))

    def intrinsic(self, spot: float) -> float:
        return max(0.0, self.sign * (spot - self.strike))

    def black_scholes(self, spot: float) -> float:
        if self.years <= 0:
            return self.intrinsic(spot)
        exercised = _normal(self.sign * (self._d1(spot) - self.volatility * sqrt(self.years)))
        return self.sign * (spot * self._delta(spot) - self.strike * exp(-self.rate * self.years) * exercised)

    def barone_adesi_whaley(self, spot: float) -> float:
        """The European price plus a quadratic approximation of the early-exercise premium."""
        if self.years <= 0 or (self.dividend if self.sign > 0 else self.rate) <= 0:
            return max(self.black_scholes(spot), self.intrinsic(spot))  # early exercise never pays
        variance = self.volatility**2
        drift = 2 * (self.rate - self.dividend) / variance - 1
        discounting = self.rate / (1 - exp(-self.rate * self.years)) if self.rate else 1 / self.years
        power = (-drift + self.sign * sqrt(drift**2 + 8 * discounting / variance)) / 2

        def premium(boundary: float) -> float:
            return self.sign * (1 - self._delta(boundary)) * boundary / power

        # Bisect for the price from which exercising is worth as much as holding.
        hold, exercise = self.strike, self.strike * 1e6**self.sign
        for _ in range(45):
            boundary = sqrt(hold * exercise)
            if self.intrinsic(boundary) < self.black_scholes(boundary) + premium(boundary):
                hold = boundary
            else:
                exercise = boundary
        if self.sign * (spot - boundary) >= 0:
            return self.intrinsic(spot)
        return self.black_scholes(spot) + premium(boundary) * float((spot / boundary) ** power)
