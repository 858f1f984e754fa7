import pytest

from tests.support.wire import Client


@pytest.fixture
def connect(each_engine):
    """`connect()`: a connection that has not logged on, on each engine in turn."""
    clients = []

    def get(next_seq=1, sender="BROKER1", target="XMOD"):
        clients.append(Client(each_engine.venue.fix_port, sender, target, next_seq))
        return clients[-1]

    yield get
    for client in clients:
        client.close()


@pytest.fixture
def client(connect):
    """BROKER1, logged on. Both sides' next MsgSeqNum is 2."""
    return connect().logon()
