"""BROKER2 offers one index future, and BROKER1 buys one at the market. Start the venue first with `make run`.

MAPLEFIX_HOST and MAPLEFIX_FIX_PORT override the address in sessions/quickfix_client.cfg.
"""

import os
import queue
import sys
import uuid
from pathlib import Path

import quickfix as fix
import quickfix44

SESSIONS = Path(__file__).resolve().parent.parent / "sessions"
BUYER, SELLER = (fix.SessionID("FIX.4.4", sender, "XMOD") for sender in ("BROKER1", "BROKER2"))
WAIT_SECONDS = 20
logons, reports = queue.Queue(), queue.Queue()


class Client(fix.Application):
    """QuickFIX calls these on its own thread, and a message lasts only until the call returns."""

    def onLogon(self, session):
        logons.put(session.toString())

    def fromApp(self, message, session):
        report = dict(field.split("=", 1) for field in message.toString().split("\x01")[:-1])
        if report.get("150") == fix.ExecType_TRADE:
            action = "bought" if report["54"] == fix.Side_BUY else "sold"
            print(f"{report['56']} {action} {report['32']} {report['55']} at {report['31']}")
        reports.put(report)

    def onCreate(self, session): ...
    def onLogout(self, session): ...
    def toAdmin(self, message, session): ...
    def fromAdmin(self, message, session): ...
    def toApp(self, message, session): ...


def trade(session, trader, side, until, price=None):
    """Send an order for one contract, and wait until its OrdStatus is `until`."""
    order, party, order_id = quickfix44.NewOrderSingle(), quickfix44.NewOrderSingle.NoPartyIDs(), uuid.uuid4().hex
    for field in (fix.PartyID(trader), fix.PartyIDSource("D"), fix.PartyRole(fix.PartyRole_EXECUTING_TRADER)):
        party.setField(field)
    order.addGroup(party)
    for field in (fix.ClOrdID(order_id), fix.Symbol("SXF1"), fix.Side(side), fix.OrderQty(1), fix.TransactTime()):
        order.setField(field)
    order.setField(fix.OrderCapacity(fix.OrderCapacity_AGENCY))  # a client's order
    order.setField(fix.ExecInst("Q"))  # cancelled when this program disconnects
    order.setField(fix.OrdType(fix.OrdType_LIMIT if price else fix.OrdType_MARKET))
    if price:
        order.setField(fix.StringField(44, price))  # as text, so that no float rounds it
    fix.Session.sendToTarget(order, session)
    while True:
        report = reports.get(timeout=WAIT_SECONDS)
        if report.get("150") == fix.ExecType_REJECTED:
            sys.exit(f"{report['56']} was refused: {report['58']}")
        if (report.get("11"), report.get("39")) == (order_id, until):
            return


def main():
    settings = fix.SessionSettings(str(SESSIONS / "quickfix_client.cfg"))
    for session in (BUYER, SELLER):
        values = settings.get(session)
        values.setString("DataDictionary", str(SESSIONS / "MAPLEFIX44.xml"))
        for key, variable in (("SocketConnectHost", "MAPLEFIX_HOST"), ("SocketConnectPort", "MAPLEFIX_FIX_PORT")):
            values.setString(key, os.environ.get(variable) or values.getString(key))
    client, stores = Client(), fix.MemoryStoreFactory()
    initiator = fix.SocketInitiator(client, stores, settings)
    initiator.start()
    try:
        for _ in (BUYER, SELLER):
            print("logged on:", logons.get(timeout=WAIT_SECONDS))
        trade(SELLER, "T2", fix.Side_SELL, until=fix.OrdStatus_NEW, price="1500.00")
        trade(BUYER, "T1", fix.Side_BUY, until=fix.OrdStatus_FILLED)
    except queue.Empty:
        sys.exit("No answer from the venue. Is it running?")
    finally:
        initiator.stop()


if __name__ == "__main__":
    main()
