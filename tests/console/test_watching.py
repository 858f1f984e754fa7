"""What the console shows of the market and of the FIX conversation."""

import re

from playwright.sync_api import expect

from tests.support.wire import Client, timestamp

MARKUP = "<img src=x onerror=alert(1)><b>bold</b>"


def test_a_fix_order_appears_in_the_ladder_and_the_log(console, abc):
    abc.buy("first", 700, "9.98")
    expect(console.level("9.98")).to_have_text(["", "", "700", "9.98", "", "", ""])
    expect(console.rows("Messages", "NewOrderSingle")).to_contain_text("first · buy 700 ABC @ 9.98")
    expect(console.rows("Instruments", re.compile("^ABCXTSE"))).to_contain_text("continuous9.98")
    session = console.rows("FIX sessions", "BROKER1/XTSE").locator("td")
    expect(session).to_have_text(["BROKER1/XTSE", "logged on", "4", "4", "1"])
    console.rows("Messages", "NewOrderSingle").click()
    expect(console("#detail tr", "OrdType")).to_have_text("40OrdType2 limit")


def test_markup_from_a_client_stays_text(console, floor, abc):
    abc.buy(MARKUP, 100, "9.98")
    abc.buy(MARKUP, 100, "9.98")
    stranger = Client(floor.venue.fix_port, "<b>who</b>", "XTSE")
    stranger.send("A", "98=0|108=30")
    stranger.read()
    stranger.close()
    console.rows("Messages", "NewOrderSingle").filter(has_text=MARKUP).last.dblclick()
    expect(console("#history")).to_contain_text(MARKUP)
    expect(console("#detail .value", MARKUP)).to_have_text(MARKUP)
    expect(console("#failed-logons")).to_contain_text("<b>who</b>/XTSE")
    expect(console("main img, main b")).to_have_count(0)
    console.tab("Findings")
    console.rows("Findings", MARKUP).click()
    expect(console("#detail")).to_contain_text(f"ClOrdID: {MARKUP}")
    expect(console("main img, main b")).to_have_count(0)


def test_a_reject_shows_its_cause_and_rule(console, floor):
    [refusal] = floor.book("XMOD", "XYZ-C55").buy("low", 1, "1.14")
    rule = refusal.message.get(58).partition(" (")[2][:-1]
    console.rows("Messages", "PRICE_BAND_X").filter(has_text="BROKER1").click()
    lines = ["PRICE_BAND_X", "Cause price 1.14 is outside 1.15 to 3.45", f"Rule {rule}"]
    expect(console("#detail .reason > *")).to_have_text(lines)


def test_an_order_opens_to_its_whole_history(console, abc):
    abc.buy("mine", 500, "9.98")
    abc.buy("other", 100, "9.90")
    abc.replace("mine", at="9.99")
    abc.sell("theirs", 200, "9.99", by="BROKER2")
    console.rows("Messages", "NewOrderSingle").filter(has_text="mine").dblclick()
    steps = ["NewOrderSingle", "new", "OrderCancelReplaceRequest", "replaced", "200 filled, 300 open"]
    expect(console("#history li")).to_have_count(5)
    expect(console("#history li")).to_contain_text(steps)
    console("#history summary").first.click()
    abc.cancel("mine")
    expect(console("#history li")).to_contain_text([*steps, "OrderCancelRequest", "canceled"])
    expect(console("#history tr", "ClOrdID")).to_be_visible()


def test_a_failed_logon_shows_why(floor, open_console):
    client = Client(floor.venue.fix_port, "BROKER1", "XNYS")
    client.send("A", "98=0|108=30")
    client.read()
    client.close()
    console = open_console(floor.venue.url)
    expect(console("#failed-logons")).to_contain_text("no FIX session from SenderCompID BROKER1 to TargetCompID XNYS")


def test_the_settings_on_offer_log_on(each_engine, open_console):
    console = open_console(each_engine.venue.url)
    console.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    expect(console("#settings")).to_be_visible()
    outcome = console.submit("Settings for a FIX session", "Copy settings", {"Connect as": "BROKER2/NEOE"})
    expect(outcome).to_have_text("Copied.")
    expect(console("#connect-hint")).to_contain_text("(T2, T2R, T2L)")
    copied = dict(re.findall(r"(\w+)=(.*)", console.page.evaluate("navigator.clipboard.readText()")))
    assert (copied["SocketConnectHost"], int(copied["SocketConnectPort"])) == ("127.0.0.1", each_engine.venue.fix_port)
    each_engine.client(copied["SenderCompID"], copied["TargetCompID"])
    expect(console.rows("FIX sessions", "BROKER2/NEOE")).to_contain_text("logged on")


def test_a_stocks_books_stand_side_by_side_with_the_nbbo(console, floor):
    floor.away("ABC", "9.95", "10.02")
    floor.venue.buy("XTSE", "ABC", 100, "9.98")
    floor.venue.buy("NEOE", "ABC", 200, "9.98")
    floor.venue.sell("NEON", "ABC", 300, "10.03")
    expect(console.level("10.03")).to_have_text(["", "", "", "10.03", "", "", "300"])
    expect(console.level("9.98")).to_have_text(["", "200", "100", "9.98", "", "", ""])
    expect(console("#ladder thead tr").last.locator("th")).to_have_text(
        ["NEON", "NEOE", "XTSE", "", "XTSE", "NEOE", "NEON"]
    )
    expect(console("#nbbo dd")).to_have_text(["9.98 / 10.02", "9.95 / 10.02"])
    console.press("NEOD")
    expect(console("#ladder")).to_contain_text("dark book displays no orders")


def test_a_call_shows_its_indicative_price_and_then_its_trade(floor, open_console):
    venue = floor.venue
    venue.advance_to("2026-03-11T09:10:00")
    venue.buy("XMOD", "SXF1", 10, "1500.00")
    venue.sell("XMOD", "SXF1", 4, "1500.00")
    console = open_console(venue.url, ("XMOD", "SXF1"))
    expect(console("#indicative dd")).to_have_text(["1500.00", "4", "6 buy"])
    venue.advance_to("09:35")
    expect(console("#indicative")).to_be_hidden()
    expect(console.rows("Trades")).to_contain_text(["1500.004"])
    chart = console.page.get_by_role("img", name="Last 1500.00. X 1350.00 to 1650.00. Y 1425.00 to 1575.00.")
    expect(chart.locator(".volume")).to_have_count(1)
    console.page.get_by_label("Scale to bands").check()
    expect(chart.locator("line.band")).to_have_count(4)


def test_findings_appear_as_they_arise(console, abc):
    abc.buy("a", 100, "9.98", trader="NOBODY")
    expect(console("#finding-count")).to_have_text("1")
    console.tab("Findings")
    console.rows("Findings", "TRADER_UNKNOWN").click()
    expect(console("#detail .reason")).to_contain_text("Rule TSX")


def test_the_log_filters_and_pauses(console, floor, abc):
    abc.buy("early", 100, "9.98")
    floor.book("XMOD", "SXF1").buy("future", 1, "1499.00", by="BROKER2")
    console.page.get_by_label("Text or tag=value").fill("55=ABC 35=D")
    expect(console.rows("Messages")).to_have_text([re.compile("early")])
    console.press("Pause log")
    abc.buy("late", 100, "9.97")
    expect(console("#log-state")).to_have_text(re.compile(r"Paused, [1-9]\d* new"))
    expect(console.rows("Messages")).to_have_count(1)
    console.press("Resume log")
    expect(console.rows("Messages")).to_have_text([re.compile("late"), re.compile("early")])
    console.page.get_by_label("Text or tag=value").fill("")
    console.rows("FIX sessions", "BROKER2/XMOD").click()
    console.page.get_by_label("Heartbeats").uncheck()
    expect(console.rows("Messages").locator(".type")).to_have_text(
        ["ExecutionReport", "NewOrderSingle", "Logon", "Logon"]
    )


def test_a_flood_is_sampled_and_a_filter_still_finds_everything(console, floor):
    client = floor.client("BROKER2", "XTSE")
    client.dictionary = None
    expect(console.rows("Messages", "Logon")).to_have_count(2)
    console("#order").get_by_label("Price").fill("9.")
    order = f"55=ABC|54=1|38=100|40=2|44=9.90|528=A|60={timestamp()}|453=1|448=T2|447=D|452=12"
    client.socket.sendall(b"".join(client.encode("D", f"11=n{number}|{order}") for number in range(2000)))
    client.drain()
    expect(console.level("9.90").nth(2)).to_have_text("200,000")
    expect(console.rows("Messages", "skipped").first).to_be_attached()
    assert console.rows("Messages").count() < 250
    expect(console("#order").get_by_label("Price")).to_be_focused()
    expect(console("#order").get_by_label("Price")).to_have_value("9.")
    console.page.get_by_label("Text or tag=value").fill("11=n7")
    expect(console.rows("Messages").locator(".type")).to_have_text(["ExecutionReport", "NewOrderSingle"])


def test_many_instruments_come_a_page_at_a_time(console, floor):
    for number in range(120):
        floor.venue.list_stock(f"S{number:03}", "5.00", venues=["XTSE"])
    expect(console("#page-range")).to_contain_text("1\N{EN DASH}100 of 1")
    expect(console.rows("Instruments")).to_have_count(100)
    console.press("Next")
    console.rows("Instruments", "S119").click()
    expect(console("#book-symbol")).to_have_text("S119")
    console.expected.append("status of 404")
    floor.venue.reset()
    expect(console("#book-symbol")).to_have_text("SXF1")
