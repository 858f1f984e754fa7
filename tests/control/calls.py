"""Calls to the control API that the typed client would not make."""

from contextlib import closing, contextmanager
from http.client import HTTPConnection

import pytest

from maplefix.client import VenueError


def request(venue, method, path, body=None, **headers):
    """The status, headers and body of the reply. Underscores in a header's name stand for hyphens."""
    with closing(HTTPConnection("127.0.0.1", venue.http_port, timeout=30)) as connection:
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        reply = connection.getresponse()
        return reply.status, reply.headers, reply.read().decode()


@contextmanager
def refused(status, code, match=None):
    with pytest.raises(VenueError, match=match) as caught:
        yield
    assert (caught.value.status, caught.value.code) == (status, code)
