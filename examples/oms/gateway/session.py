"""Just enough of a FIX initiator: it logs on, keeps the sequence and asks for what it missed."""

import socket
from collections.abc import Iterator

import simplefix

Fields = dict[int, str]


class Session:
    def __init__(self, host: str, port: int, sender: str, target: str) -> None:
        self.address, self.sender, self.target = (host, port), sender, target
        self.next_out = self.next_in = 1

    def connect(self) -> None:
        self.socket = socket.create_connection(self.address, timeout=30)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.parser = simplefix.FixParser()
        self.send("A", {98: 0, 108: 300})

    def close(self) -> None:
        self.socket.close()

    def send(self, msg_type: str, fields: dict[int, object]) -> None:
        message = simplefix.FixMessage()
        for tag, value in {8: "FIX.4.4", 35: msg_type, 49: self.sender, 56: self.target, 34: self.next_out}.items():
            message.append_pair(tag, value, header=True)
        message.append_utc_timestamp(52, header=True)
        for tag, value in fields.items():
            message.append_pair(tag, value)
        self.socket.sendall(message.encode())
        self.next_out += 1

    def _read(self) -> Fields:
        while (message := self.parser.get_message()) is None:
            if not (data := self.socket.recv(65536)):
                raise ConnectionError("the venue hung up")
            self.parser.append_buffer(data)
        return {int(tag): value.decode() for tag, value in message.pairs}

    def _ping(self) -> str:
        marker = f"ping{self.next_out}"
        self.send("1", {112: marker})
        return marker

    def catch_up(self) -> Iterator[Fields]:
        """Each new message, once and in order, until the venue answers a TestRequest."""
        marker, asked_from = self._ping(), 0
        while True:
            message = self._read()
            number = int(message[34])
            if number == self.next_in:
                self.next_in = int(message[36]) if message[35] == "4" else number + 1
                if message.get(112) == marker:
                    return
                yield message
            elif number > self.next_in and asked_from != self.next_in:
                asked_from = self.next_in
                self.send("2", {7: asked_from, 16: 0})
                marker = self._ping()
