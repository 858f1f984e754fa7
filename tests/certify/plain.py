"""A second FIX engine for the reference client, on a bare socket, so that a variant can break the session rules."""

import select
import socket
import time
from contextlib import suppress

from examples.reference_client.link import Message, timestamp

ADMIN = "012345A"


def _text(fields):
    return "".join(
        f"{tag}={len(value)}\x01" + "".join(map(_text, value)) if isinstance(value, list) else f"{tag}={value}\x01"
        for tag, value in fields.items()
    )


class PlainSession:
    """Unlike QuickFIX, it connects only when told to, and gap-fills its own orders rather than resending them."""

    reconnect_seconds = 0.7

    def __init__(self, settings):
        self.settings, self.heartbeat = settings, 1
        self.socket, self.wanted, self.logged_on = None, False, False
        self.next_in = self.next_out = 1
        self.not_before = self.last_sent = 0

    def log_on(self):
        self.wanted = True

    def log_out(self):
        self.wanted = False
        self.send("5", {})

    def send(self, msg_type, fields, number=None):
        header = {35: msg_type, 34: number or self.next_out, 49: self.settings.sender, 56: self.settings.target}
        self.next_out += number is None
        body = _text(header | {52: timestamp()} | fields).encode()
        data = b"8=FIX.4.4\x019=%d\x01%b" % (len(body), body)
        self.last_sent = time.monotonic()
        with suppress(OSError):  # the next read finds the connection gone
            self.socket.sendall(data + b"10=%03d\x01" % (sum(data) % 256))

    def connect(self):
        self.socket = socket.create_connection((self.settings.host, self.settings.port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.buffer, self.asked_for = b"", 0
        self.send("A", {98: 0, 108: self.heartbeat})

    def hang_up(self):
        self.socket.close()
        self.socket, self.logged_on, self.buffer = None, False, b""
        self.not_before = time.monotonic() + self.reconnect_seconds

    def keep_alive(self):
        if time.monotonic() - self.last_sent >= 0.8 * self.heartbeat:
            self.send("0", {})

    def poll(self):
        self.inbox = []
        if self.socket is None:
            if self.wanted and time.monotonic() >= self.not_before:
                self.connect()
        elif select.select([self.socket], [], [], 0)[0]:
            self.read()
        elif self.logged_on:
            self.keep_alive()
        return self.inbox

    def read(self):
        try:
            data = self.socket.recv(1 << 20)
        except OSError:
            data = b""
        self.buffer += data
        if not data:
            self.hang_up()
        while 0 <= (end := self.buffer.find(b"\x0110=")) <= len(self.buffer) - 8:
            raw, self.buffer = self.buffer[: end + 8], self.buffer[end + 8 :]
            (self.receive if int(raw[-4:-1]) == sum(raw[:-7]) % 256 else self.on_garbled)(Message(raw.decode()))

    def on_garbled(self, message):
        pass

    def receive(self, message):
        number = int(message[34])
        if number < self.next_in:
            self.on_duplicate(message)
        elif number > self.next_in:
            self.on_gap(message)
        else:
            self.next_in += 1
            self.act_on(message)

    def on_duplicate(self, message):
        pass

    def on_gap(self, message):
        if message[35] in "A25":
            self.act_on(message)
        if self.socket and self.asked_for != self.next_in:
            self.asked_for = self.next_in
            self.send("2", {7: self.next_in, 16: 0})

    def act_on(self, message):
        match message[35]:
            case "A":
                self.logged_on = True
            case "1":
                self.on_test_request(message)
            case "2":
                self.on_resend_request(message)
            case "4":
                self.next_in = int(message[36])
            case "5":
                self.on_logout()
            case kind if kind not in ADMIN:
                self.inbox.append(message)

    def on_test_request(self, message):
        self.send("0", {112: message[112]})

    def on_resend_request(self, message):
        self.send("4", {43: "Y", 122: timestamp(), 123: "Y", 36: self.next_out}, int(message[7]))

    def on_logout(self):
        if self.wanted:
            self.send("5", {})
        self.hang_up()
