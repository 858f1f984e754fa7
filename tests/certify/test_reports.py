"""report.json, junit.xml and report.html."""

import hashlib
import re
from html.parser import HTMLParser
from xml.etree import ElementTree as ET

from maplefix import __version__
from tests.support.wire import ROOT


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def test_each_report_holds_each_verdict(certify, tmp_path):
    cases = "identifiers", "product-limit", "suspension"
    report = certify("dea", "XMOD", *cases, variant="CancelsTheNewest AnswersNothing", seed=7)

    assert {key: report[key] for key in ("suite", "session", "venue", "version", "seed", "verdict", "totals")} == {
        "suite": "dea", "session": "DEA1", "venue": "XMOD", "version": __version__, "seed": 7, "verdict": "failed",
        "totals": {"passed": 0, "failed": 2, "not_exercised": 1},
    }  # fmt: skip
    assert report["title"].endswith("(chosen cases only)")
    assert report["suite_digest"] == hashlib.sha256((ROOT / "config/suites/dea.toml").read_bytes()).hexdigest()
    assert re.fullmatch("[0-9a-f]{64}", report["settings_digest"])
    assert [(case["id"], case["rule"], case["verdict"]) for case in report["cases"]] == [
        ("identifiers", "MX 6376", "failed"),
        ("product-limit", "MX 6366 B", "not_exercised"),
        ("suspension", "MX 6024", "failed"),
    ]

    suite = ET.parse(tmp_path / "junit.xml").find("testsuite")
    assert suite.attrib == {"name": "maplefix.dea.XMOD", "tests": "3", "failures": "2", "errors": "1"}
    assert [(case.get("name"), [each.tag for each in case]) for case in suite] == [
        ("identifiers", ["failure"]),
        ("product-limit", ["error"]),
        ("suspension", ["failure"]),
    ]
    assert suite[0][0].get("message") == "the cancel names another order than 'a'"
    assert "|35=F|" in suite[0][0].text

    page = Page(tmp_path / "report.html")
    for text in (report["settings_digest"], "seed 7", "MX 6376", "another order than 'a'", "OrigClOrdID(41)"):
        assert text in page.text
    assert page.links == ["#case-1", "#case-2", "#case-3"]  # nothing outside the file


def test_a_pass_shows_its_messages_decoded(certify, tmp_path):
    (case,) = certify("orders", "XMOD", "limit", variant="")["cases"]

    orders = [each for each in case["messages"] if each["type"] not in "A0"]
    assert [(each["direction"], each["type"]) for each in orders] == [
        ("in", "D"),
        ("out", "8"),
        ("in", "F"),
        ("out", "8"),
    ]
    assert {field["name"]: field["value"] for field in orders[0]["fields"]}["Price"] == "1500.20"
    assert case["steps"][0] == "The client sends order 'a': sell 1 at 1500.20, limit, day"
    assert case["steps"][1].endswith("The client says: state live, filled 0, leaves 1, price 1500.20")
    assert [list(each) for each in ET.parse(tmp_path / "junit.xml").iter("testcase")] == [[]]


def test_markup_from_a_client_stays_text(certify, tmp_path, capsys):
    certify("orders", "XMOD", "market", variant="AnswersInMarkup")
    in_an_answer = Page(tmp_path / "report.html")
    assert "a log line" in (tmp_path / "client.log").read_text()
    certify("orders", "XMOD", "market", variant="RejectsFills")
    in_a_message = Page(tmp_path / "report.html")

    markup = "<script>alert(1)</script><img src=x>]]>&amp;"
    for page in (in_an_answer, in_a_message):
        assert not page.tags & {"script", "img"}
        assert markup in page.text
    assert markup in ET.parse(tmp_path / "junit.xml").find(".//failure").get("message")
    assert "\x1b" not in capsys.readouterr().out
