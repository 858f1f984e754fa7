"""The barest QuickFIX acceptor: memory store, dictionary on, and one acknowledgement for each request.

Usage: baseline.py PORT. It prints a line when it is listening.
"""

import sys
import threading
from pathlib import Path

import quickfix as fix

SETTINGS = {
    "ConnectionType": "acceptor", "StartTime": "00:00:00", "EndTime": "00:00:00", "SocketNodelay": "Y",
    "AllowedRemoteAddresses": "127.0.0.1", "UseDataDictionary": "Y",
    "DataDictionary": str(Path(sys.prefix, "share", "quickfix", "FIX44.xml")),
}  # fmt: skip
FIXED = ((37, "1"), (17, "1"), (150, "0"), (39, "0"), (55, "X"), (54, "1"), (151, "0"), (14, "0"), (6, "0"))


class Acknowledger(fix.Application):
    def __init__(self):
        super().__init__()
        self.reply = fix.Message()
        self.reply.getHeader().setField(35, "8")
        for tag, value in FIXED:
            self.reply.setField(tag, value)

    def fromApp(self, message, session_id):
        self.reply.setField(11, message.getField(11))
        fix.Session.sendToTarget(self.reply, session_id)

    def ignore(self, *_):
        pass

    onCreate = onLogon = onLogout = toAdmin = fromAdmin = toApp = ignore


def main(port):
    settings = fix.SessionSettings()
    for mic in ("XMOD", "XTSE", "NEOE"):
        section = fix.Dictionary()
        for key, value in (SETTINGS | {"SocketAcceptPort": port}).items():
            section.setString(key, value)
        settings.set(fix.SessionID("FIX.4.4", mic, "BROKER1"), section)
    application, stores = Acknowledger(), fix.MemoryStoreFactory()
    acceptor = fix.SocketAcceptor(application, stores, settings)
    acceptor.start()
    print("listening", flush=True)
    threading.Event().wait()


if __name__ == "__main__":
    main(sys.argv[1])
