"""Who may call the API, and how much they may send. Every request goes to the test's own venue on loopback."""

import json

import pytest

from maplefix.client import Venue
from tests.control.calls import refused, request

MEGABYTE = 1 << 20


def outcome(*arguments, **headers):
    status, _, body = request(*arguments, **headers)
    return status, json.loads(body).get("code")


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:1", "127.0.0.1:8080", "[::1]:8080"])
def test_a_loopback_host_is_served(venue, host):
    assert outcome(venue, "GET", "/api/clock", Host=host) == (200, None)


@pytest.mark.parametrize("host", ["venue.example", "localhost.example", "127.0.0.1.example", "[", ""])
def test_a_foreign_host_is_refused(venue, host):
    assert outcome(venue, "GET", "/api/clock", Host=host) == (403, "FOREIGN_HOST")


@pytest.mark.parametrize("origin", ["http://venue.example", "null", "http://127.0.0.1:1"])
def test_a_foreign_origin_changes_nothing(venue, origin):
    assert outcome(venue, "POST", "/api/books/XTSE/ABC/halt", Origin=origin) == (403, "FOREIGN_ORIGIN")
    assert venue.book("XTSE", "ABC").phase == "continuous"
    assert outcome(venue, "POST", "/api/books/XTSE/ABC/halt", Origin=venue.url) == (200, None)


def test_a_token_guards_all_but_health(open_floor):
    venue = open_floor("--token", "sésame=1").venue

    assert venue.clock() == Venue(venue.url, "sésame=1").clock()
    assert Venue(venue.url).health().status == "ok"
    for stranger in (Venue(venue.url), Venue(venue.url, "sésame")):
        for path in ("clock", "metrics", "events", "openapi.json"):
            with refused(401, "UNAUTHORIZED"):
                stranger.call("GET", path)
    status, headers, _ = request(venue, "GET", "/metrics")
    assert (status, headers["WWW-Authenticate"]) == (401, "Bearer")


def test_a_body_is_limited_to_a_megabyte(venue):
    body = b'{"advance": 1}'.ljust(MEGABYTE)

    assert outcome(venue, "POST", "/api/clock", body) == (200, None)
    assert outcome(venue, "POST", "/api/clock", Content_Length=str(MEGABYTE + 1)) == (413, "BODY_TOO_LARGE")
    assert outcome(venue, "POST", "/api/clock", iter([body, b" "])) == (413, "BODY_TOO_LARGE")


def test_a_body_is_json_whatever_curl_calls_it(venue):
    form = "application/x-www-form-urlencoded"

    assert outcome(venue, "POST", "/api/clock", '{"advance": 1}', Content_Type=form) == (200, None)


@pytest.mark.parametrize("body", [b"{", b"\xff\xfe\xfd", b"[" * 100_000, b'{"advance": NaN}'], ids=range(4))
def test_a_body_that_is_not_json_is_refused(venue, body):
    status, code = outcome(venue, "POST", "/api/clock", body)

    assert (status in (400, 422), code) == (True, "BAD_REQUEST")


def test_prometheus_finds_the_metrics_at_its_default_path(venue):
    status, headers, body = request(venue, "GET", "/metrics")

    assert (status, headers.get_content_type()) == (200, "text/plain")
    assert "# TYPE maplefix_trades_total counter" in body
