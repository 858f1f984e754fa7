"""FIX logs as tables."""

from pathlib import Path


def run(files: list[Path]) -> None:
    raise NotImplementedError
