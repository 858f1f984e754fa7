"""Sends a recording to a running venue."""

from pathlib import Path


def run(file: Path, mic: str, symbol: str, url: str, token: str | None, speed: str | None, keep: bool) -> None:
    raise NotImplementedError
