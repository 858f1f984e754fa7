"""A settings folder, read and checked. Every error names its file, key and cause."""

import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from exchange.equities.rules import EquityRules, Stock
from exchange.participants import ClientSpec, MemberSpec, TraderSpec
from exchange.rules import Rules
from exchange.venues.mx.rules import Contract, MxRules
from exchange.venues.neo.rules import NeoRules
from exchange.venues.tsx.rules import TsxRules
from gateway.settings import SessionSpec
from maplefix.errors import UserError
from maplefix.liquidity import LiquidityRules
from maplefix.monitor import MonitorRules
from maplefix.settings.files import read_toml

Model = TypeVar("Model", bound=BaseModel)
MAX_ERRORS = 10

RULEBOOKS: dict[str, type[Rules]] = {
    "config/venues/mx.toml": MxRules,
    "config/venues/equities.toml": EquityRules,
    "config/venues/tsx.toml": TsxRules,
    "config/venues/neo.toml": NeoRules,
    "config/liquidity.toml": LiquidityRules,
    "config/monitor.toml": MonitorRules,
}
# The lists in each file, in the order in which they can be built.
LISTS: dict[str, dict[str, type[Rules]]] = {
    "config/participants.toml": {"member": MemberSpec, "trader": TraderSpec, "client": ClientSpec},
    "config/instruments.toml": {"stock": Stock, "contract": Contract},
    "sessions/sessions.toml": {"session": SessionSpec},
}


@dataclass(slots=True)
class Settings:
    rulebooks: dict[type[BaseModel], Any] = field(default_factory=dict)
    entries: list[tuple[str, Rules]] = field(default_factory=list)  # each with where it was written

    def rules(self, kind: type[Model]) -> Model:
        rules: Model = self.rulebooks[kind]
        return rules

    @property
    def sessions(self) -> list[SessionSpec]:
        return [entry for _, entry in self.entries if isinstance(entry, SessionSpec)]


def sample_folder() -> Path:
    """Inside the wheel, or the checkout itself."""
    package = Path(__file__).parent.parent
    return package / "sample" if (package / "sample").is_dir() else package.parent


def explain(error: ValidationError, place: str) -> str:
    lines = []
    for each in error.errors()[:MAX_ERRORS]:
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in each["loc"]).lstrip(".")
        cause = {
            "extra_forbidden": "unknown key",
            "missing": "is missing",
            "string_pattern_mismatch": "has a character that is not allowed, or is empty or too long",
        }.get(each["type"], each["msg"].removeprefix("Value error, "))
        lines.append(": ".join(filter(None, (place, key, cause))))
    return "\n".join(lines)


def validate(kind: type[Model], values: Any, place: str) -> Model:
    try:
        return kind.model_validate(values)
    except ValidationError as error:
        raise UserError(explain(error, place)) from None


def load(folder: Path | None = None) -> Settings:
    folder = folder or sample_folder()
    if not (folder / "config").is_dir():
        raise UserError(f"{folder}: has no config/ folder; `maplefix init {folder}` writes one")
    settings = Settings()
    for name, kind in RULEBOOKS.items():
        settings.rulebooks[kind] = validate(kind, read_toml(folder / name), str(folder / name))
    for name, lists in LISTS.items():
        path = folder / name
        document = read_toml(path)
        for key, value in document.items():
            if key not in lists or not isinstance(value, list):
                raise UserError(
                    f"{path}: {key}: unknown key; this file holds {', '.join(f'[[{each}]]' for each in lists)}"
                )
        for key, kind in lists.items():
            for number, values in enumerate(document.get(key, ()), 1):
                place = f"{path}: {key}[{number}]{_title(values)}"
                settings.entries.append((place, validate(kind, values, place)))
    return settings


def _title(values: Any) -> str:
    names = [values[key] for key in ("id", "symbol", "sender") if key in values] if isinstance(values, dict) else []
    return f" ({names[0]})" if names else ""


def write_sample(folder: Path) -> None:
    for name in ("config", "sessions"):
        if (folder / name).exists():
            raise UserError(f"{folder / name}: already exists; nothing was written")
    try:
        for name in ("config", "sessions"):
            shutil.copytree(sample_folder() / name, folder / name)
    except OSError as error:
        raise UserError(f"{folder}: cannot write there: {error.strerror or error}") from None
