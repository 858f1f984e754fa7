"""Option prices from QuantLib, which shares no code with the venue."""

import QuantLib as ql


def quantlib_price(style, sign, spot, strike, days, rate, dividend, volatility):
    today, year = ql.Date(10, 3, 2026), ql.Actual365Fixed()
    ql.Settings.instance().evaluationDate = today
    process = ql.BlackScholesMertonProcess(
        ql.QuoteHandle(ql.SimpleQuote(spot)),
        ql.YieldTermStructureHandle(ql.FlatForward(today, dividend, year)),
        ql.YieldTermStructureHandle(ql.FlatForward(today, rate, year)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), volatility, year)),
    )
    if style == "american":
        exercise, engine = ql.AmericanExercise(today, today + days), ql.BaroneAdesiWhaleyApproximationEngine(process)
    else:
        exercise, engine = ql.EuropeanExercise(today + days), ql.AnalyticEuropeanEngine(process)
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Call if sign > 0 else ql.Option.Put, strike), exercise)
    option.setPricingEngine(engine)
    return option.NPV()
