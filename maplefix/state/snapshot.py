"""A simulation as JSON, and back.

A snapshot is a table of records. Each is a row that starts with the number of its layout, and `layouts` names the
class and the fields of each. A value is a JSON scalar, `[n]` for record n, or `[tag, ...]` for an immutable value.
Loading runs no constructor, and makes no class that is not one of the simulation's own.
"""

import json
import sys
import zlib
from collections import Counter, OrderedDict, deque
from collections.abc import Callable
from datetime import date, time
from functools import cache
from random import Random
from types import MethodType
from typing import Any

from pydantic import BaseModel

from exchange.allocation import Allocation
from exchange.book import Book
from exchange.ladder import Ladder
from gateway.desk import Desk
from gateway.gateway import Gateway
from maplefix.simulation import Simulation

STATE_MODULES = (
    "exchange.", "gateway.desk", "gateway.faults", "gateway.gateway", "gateway.settings", "gateway.reports.executions",
    "maplefix.liquidity", "maplefix.monitor", "maplefix.replay.", "maplefix.simulation",
)  # fmt: skip
CONTAINERS: dict[str, type] = {each.__name__: each for each in (list, dict, set, deque, OrderedDict, Counter, Random)}
# Caches, subscriptions and links are not stored. Those with a factory start afresh; `connect` makes the rest.
TRANSIENT: dict[type, dict[str, Callable[[], object] | None]] = {
    Allocation: {"_lanes": dict},
    Book: {"watched": bool},
    Ladder: {"changes": type(None)},
    Desk: {"link": None, "tickets": dict},
    Gateway: {"feed": None, "reference": None, "listeners": None, "in_flight": type(None)},
}
SCALARS = frozenset({int, str, bool, float, type(None)})


def _transient(kind: type) -> dict[str, Callable[[], object] | None]:
    return {
        name: factory for base, names in TRANSIENT.items() if issubclass(kind, base) for name, factory in names.items()
    }


@cache
def _class_name(kind: type) -> str:
    if kind in CONTAINERS.values():
        return kind.__name__
    if not kind.__module__.startswith(STATE_MODULES):
        raise TypeError(f"{kind.__module__}.{kind.__qualname__} cannot be part of stored state")
    return f"{kind.__module__}.{kind.__qualname__}"


def _find_class(name: str) -> type:
    module, _, own = name.rpartition(".")
    kind = getattr(sys.modules.get(module), own, None) if module else CONTAINERS.get(name)
    if not isinstance(kind, type) or _class_name(kind) != name:
        raise ValueError(f"unknown record type {name}")
    return kind


@cache
def _slots(kind: type) -> tuple[str, ...]:
    names = (name for base in kind.__mro__ for name in vars(base).get("__slots__", ()))
    return tuple(sorted(name for name in names if not name.startswith("__")))


class _Writer:
    def __init__(self) -> None:
        self.records: list[Any] = []
        self.references: dict[int, list[int]] = {}
        self.layouts: dict[tuple[type, tuple[str, ...]], tuple[int, tuple[str, ...]]] = {}

    def values(self, values: Any) -> list[Any]:
        known = self.references.get
        return [each if type(each) in SCALARS else known(id(each)) or self.value(each) for each in values]

    def value(self, value: Any) -> list[Any]:
        kind = type(value)
        if kind is tuple:
            return ["tuple", *self.values(value)]
        if kind is frozenset:
            return ["frozenset", *self.values(sorted(value))]
        if kind is date or kind is time:
            return [kind.__name__, value.isoformat()]
        if kind is MethodType:
            return ["method", *self.values([value.__self__]), value.__name__]
        reference = self.references[id(value)] = [len(self.records)]
        self.records.append(value)
        return reference

    def row(self, record: Any) -> list[Any]:
        kind: type = type(record)
        key = kind, () if kind is Random else tuple(getattr(record, "__dict__", ()))
        if key not in self.layouts:
            fields = tuple(name for name in (*_slots(kind), *sorted(key[1])) if name not in _transient(kind))
            if isinstance(record, tuple | frozenset | int | str) or (fields and isinstance(record, dict | list | set)):
                raise TypeError(f"{kind.__qualname__} extends a built-in type in a way that a snapshot would lose")
            self.layouts[key] = len(self.layouts), fields
        number, fields = self.layouts[key]
        if isinstance(record, dict):
            return [number, self.values(record), self.values(record.values())]
        if isinstance(record, list | set | deque):
            return [number, getattr(record, "maxlen", None), self.values(record)]
        if kind is Random:
            return [number, self.value(record.getstate())]
        return [number, *self.values([getattr(record, name) for name in fields])]


def dump(simulation: Simulation) -> tuple[bytes, int]:
    """Returns the snapshot and its number of records."""
    writer, packer, parts = _Writer(), zlib.compressobj(1), []
    writer.value(simulation)
    done = 0
    while chunk := writer.records[done : done + 5000]:  # a line at a time, so that memory does not double
        done += len(chunk)
        line = json.dumps([writer.row(record) for record in chunk], separators=(",", ":"), check_circular=False)
        parts.append(packer.compress(f"{line}\n".encode()))
    layouts = [[_class_name(kind), fields] for (kind, _), (_, fields) in writer.layouts.items()]
    parts += packer.compress(json.dumps({"layouts": layouts}).encode()), packer.flush()
    return b"".join(parts), done


def layouts(snapshot: bytes) -> list[tuple[str, list[str]]]:
    found: list[tuple[str, list[str]]] = json.loads(zlib.decompress(snapshot).rpartition(b"\n")[2])["layouts"]
    return found


class _Reader:
    def __init__(self, records: list[Any]) -> None:
        self.records = records

    def values(self, values: list[Any]) -> list[Any]:
        return [self.value(each) if type(each) is list else each for each in values]

    def value(self, value: list[Any]) -> Any:
        tag, *parts = value
        match tag:
            case int():
                return self.records[tag]
            case "tuple":
                return tuple(self.values(parts))
            case "frozenset":
                return frozenset(self.values(parts))
            case "date":
                return date.fromisoformat(*parts)
            case "time":
                return time.fromisoformat(*parts)
            case "method" if not parts[1].startswith("__"):
                return getattr(self.value(parts[0]), parts[1])
        raise ValueError(f"unknown kind of value {tag!r}")


def _blank(kind: Any, row: list[Any]) -> Any:
    if kind is deque:
        return deque(maxlen=row[1])
    if kind in CONTAINERS.values():
        return kind()
    return kind.model_construct() if issubclass(kind, BaseModel) else kind.__new__(kind)


def load(snapshot: bytes) -> Simulation:
    """Raises ValueError, TypeError or LookupError if it is not a snapshot that this version knows."""
    *lines, last = zlib.decompress(snapshot).split(b"\n")
    shapes = [(kind := _find_class(name), fields, _transient(kind)) for name, fields in json.loads(last)["layouts"]]
    for kind, fields, transient in shapes:
        if missing := set(_slots(kind)).difference(fields, transient):
            raise ValueError(f"its {kind.__qualname__} has no {', '.join(sorted(missing))}")
    rows = [row for line in lines for row in json.loads(line)]
    records = [_blank(shapes[row[0]][0], row) for row in rows]
    reader, containers = _Reader(records), []
    for record, row in zip(records, rows, strict=True):
        _, fields, transient = shapes[row[0]]
        if isinstance(record, dict | list | set | deque):
            containers.append((record, row))  # filled last, once their keys can be hashed
        elif isinstance(record, Random):
            record.setstate(reader.value(row[1]))
        else:
            fresh = [(name, factory()) for name, factory in transient.items() if factory]
            for name, value in (*zip(fields, reader.values(row[1:]), strict=True), *fresh):
                object.__setattr__(record, name, value)
    for container, (_, keys, values) in containers:
        if isinstance(container, dict):
            for key, value in zip(reader.values(keys), reader.values(values), strict=True):
                container[key] = value
        else:
            (container.update if isinstance(container, set) else container.extend)(reader.values(values))
    if not isinstance(records[0], Simulation):
        raise ValueError("the first record is not a simulation")
    return records[0]
