"""The control API's health, reset, clock, books, orders and trades."""

import json
from http.client import HTTPConnection

import pytest

from maplefix.client import VenueError
from tests.support.floor import accepted, expired, filled
from tests.support.wire import Client

OFFER = {"mic": "XMOD", "symbol": "SXF1", "side": "sell", "quantity": 3, "price": "1500.10"}


def only(values, *keys):
    return tuple(values[key] for key in keys)


def test_health_and_openapi(floor):
    assert floor.api("GET", "health")["status"] == "ok"
    assert {"/api/reset", "/api/clock", "/api/orders", "/api/trades"} <= floor.api("GET", "openapi.json")[
        "paths"
    ].keys()


def test_counterparty_order_rests_trades_and_shows(each_engine):
    sxf = each_engine.book("XMOD", "SXF1")
    sxf.buy("bid", 5, at="1500.00")

    resting = each_engine.api("POST", "orders", OFFER)
    reports = each_engine.do("POST", "orders", OFFER | {"quantity": 2, "price": "1499.00"})

    assert only(resting, "member", "state", "leaves") == ("999", "live", 3)
    assert reports == [filled("bid", 2, at="1500.00")]
    assert only(sxf.view(), "phase", "bids", "asks", "last_price", "reference_price") == (
        "continuous",
        [{"price": "1500.00", "quantity": 3}],
        [{"price": "1500.10", "quantity": 3}],
        "1500.00",
        "1500.00",
    )
    assert [only(each, "mic", "symbol", "price", "quantity") for each in each_engine.api("GET", "trades")] == [
        ("XMOD", "SXF1", "1500.00", 2)
    ]
    assert [only(each, "member", "side", "leaves") for each in each_engine.api("GET", "orders?symbol=SXF1")] == [
        ("101", "buy", 3),
        ("999", "sell", 3),
    ]
    assert each_engine.api("GET", "trades?symbol=SXF2") == []


def test_manual_clock_fires_each_timer_at_its_own_time(floor):
    sxf = floor.book("XMOD", "SXF1")
    sxf.buy("late", 1, at="1500.00", tags="59=6|126=20260310-14:00:20")
    sxf.buy("early", 1, at="1500.00", tags="59=6|126=20260310-14:00:10")

    assert floor.advance(1.5) == []
    assert floor.api("GET", "clock")["now"] == "2026-03-10T10:00:01.500000-04:00"
    reports = floor.go_to("11:00:00")

    assert reports == [expired("early"), expired("late")]
    assert [each.message.get(60) for each in reports] == ["20260310-14:00:10.000", "20260310-14:00:20.000"]


def test_reset_goes_back_to_the_start(each_engine):
    sxf, client = each_engine.book("XMOD", "SXF1"), each_engine.client("BROKER1", "XMOD")
    each_engine.api("POST", "orders", OFFER)
    sxf.buy("a", 1, at="1500.10")
    each_engine.api("POST", "participants/T1/suspend")
    each_engine.advance(60)

    assert each_engine.api("POST", "reset")["now"] == "2026-03-10T10:00:00-04:00"

    assert client.rest() == []
    client.close()
    assert (sxf.depth(), each_engine.api("GET", "trades")) == (([], []), [])
    each_engine.clients["BROKER1", "XMOD"] = Client(each_engine.venue.fix_port, "BROKER1", "XMOD").logon("108=30")
    (report,) = sxf.buy("a", 1, at="1500.00")
    assert (report, report.message.get(34)) == (accepted("a"), "2")


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "code"),
    [
        ("GET", "books/XMOD/NONE", None, 404, "UNKNOWN_SYMBOL"),
        ("POST", "orders", OFFER | {"symbol": "NONE"}, 404, "UNKNOWN_SYMBOL"),
        ("POST", "orders", OFFER | {"price": "1500.01"}, 422, "BAD_TICK"),
        ("POST", "orders", OFFER | {"price": "1700"}, 409, "PRICE_BAND_X"),
        ("POST", "orders", OFFER | {"quantity": 0}, 422, "BAD_REQUEST"),
        ("POST", "orders", OFFER | {"qty": 1}, 422, "BAD_REQUEST"),
        ("POST", "clock", {}, 422, "BAD_REQUEST"),
        ("POST", "clock", {"advance": -1}, 422, "BAD_REQUEST"),
        ("POST", "clock", {"advance": 1e12}, 422, "BAD_TIME"),
        ("POST", "clock", {"to": "2026-03-10T09:00:00"}, 422, "BAD_TIME"),
        ("POST", "clock", {"to": "9999-12-31T23:59:59"}, 422, "BAD_TIME"),
    ],
)
def test_refused_call_has_a_status_and_a_code(floor, method, path, body, status, code):
    with pytest.raises(VenueError) as caught:
        floor.api(method, path, body)

    assert (caught.value.status, caught.value.code) == (status, code)


@pytest.mark.parametrize(("header", "value"), [("Host", "venue.example"), ("Origin", "http://page.example")])
def test_foreign_host_or_origin_is_refused(floor, header, value):
    connection = HTTPConnection("127.0.0.1", floor.venue.http_port)
    connection.request("POST", "/api/orders", json.dumps(OFFER), {header: value})

    assert connection.getresponse().status == 403
    assert floor.api("GET", "orders") == []
    connection.close()
