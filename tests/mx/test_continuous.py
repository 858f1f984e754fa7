from tests.support.floor import accepted, filled, restated


def test_market_order_takes_only_the_best_price(each_engine):
    """MX 6369(2)(a)."""
    sxf = each_engine.book("XMOD", "SXF1")
    sxf.sell("near", 5, at="1500.00", by="BROKER2")
    sxf.sell("far", 5, at="1500.10", by="BROKER2")

    reports = sxf.buy("taker", 8)

    assert reports == [
        accepted("taker"),
        filled("taker", 5, at="1500.00"),
        restated("taker", "REPRICED", at="1500.00"),
        filled("near", 5, at="1500.00"),
    ]
    assert sxf.depth() == ([("1500.00", 3)], [("1500.10", 5)])
