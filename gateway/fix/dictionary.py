"""The fields and message layouts of FIX 4.4 and of the venue's own tags."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files

MAX_DIGITS = 18
_DIGITS = f"[0-9]{{1,{MAX_DIGITS}}}"
_DECIMAL = rf"-?(?:{_DIGITS}(?:\.[0-9]{{0,{MAX_DIGITS}}})?|\.{_DIGITS})"
_DATE = "[0-9]{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])"
_TIME = r"(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:[0-5][0-9]|60)(?:\.[0-9]{3,9})?"
FORMATS = {
    **dict.fromkeys(("FLOAT", "PRICE", "QTY", "AMT", "PERCENTAGE", "PRICEOFFSET"), _DECIMAL),
    **dict.fromkeys(("LENGTH", "SEQNUM", "NUMINGROUP"), _DIGITS),
    **dict.fromkeys(("UTCDATEONLY", "LOCALMKTDATE"), _DATE),
    "INT": f"-?{_DIGITS}",
    "CHAR": "[^\x01]",
    "BOOLEAN": "[YN]",
    "UTCTIMESTAMP": f"{_DATE}-{_TIME}",
    "UTCTIMEONLY": _TIME,
    "MONTHYEAR": "[0-9]{4}(?:0[1-9]|1[0-2])(?:[0-3][0-9]|w[1-5])?",
}
ANY_TEXT = "[^\x01]+"
ADMIN_TYPES = frozenset("012345A")


@dataclass(slots=True)
class Field:
    tag: int
    name: str
    type: str
    values: dict[str, str]

    @property
    def format(self) -> str:
        return FORMATS.get(self.type, ANY_TEXT)


@dataclass(slots=True)
class Layout:
    """The fields of a message or a group entry, in order. A count tag maps to its group's layout."""

    members: dict[int, "Layout | None"] = field(default_factory=dict)
    required: list[int] = field(default_factory=list)


class Dictionary:
    def __init__(self, *sources: str) -> None:
        self.fields: dict[int, Field] = {}
        self.names: dict[str, str] = {}
        self.layouts: dict[str, Layout] = {}
        self._blocks: dict[str, list[str]] = {}
        lines = [line.split() for source in sources for line in re.sub(r"\n +", " ", source).splitlines()]
        for kind, key, *rest in (words for words in lines if words and words[0] != "#"):
            if kind == "field":
                self.fields[int(key)] = Field(int(key), rest[0], rest[1], dict(pair.split("=") for pair in rest[2:]))
            elif kind == "values":
                self.fields[int(key)].values |= dict(pair.split("=") for pair in rest)
            elif kind == "block":
                self._blocks[key] = rest
            elif kind == "message":
                self.names[key] = rest[0]
                if rest[1:]:
                    self.layouts[key] = self._read(iter(rest[1:]), Layout())
            else:
                self._extend([key, *rest[: rest.index(":")]], rest[rest.index(":") + 1 :])
        self.header = self._read(iter(self._blocks["Header"]), Layout())
        self.trailer = self._read(iter(self._blocks["Trailer"]), Layout())
        # A data field may hold any byte, so the field before it gives its length.
        self.length_tags = {tag: 93 if tag == 89 else tag - 1 for tag, f in self.fields.items() if f.type == "DATA"}

    def _read(self, words: Iterator[str], layout: Layout, binding: bool = True) -> Layout:
        tag = 0
        for word in words:
            name, required = word.rstrip("!"), binding and word.endswith("!")
            if word == "]":
                break
            if word == "[":
                layout.members[tag] = self._read(words, Layout())
            elif name in self._blocks:
                self._read(iter(self._blocks[name]), layout, required)
                if name == "Instrument" and required:
                    layout.required.append(55)  # the one field that the block cannot do without
            else:
                tag = int(name)
                layout.members.setdefault(tag, None)
                if required:
                    layout.required.append(tag)
        return layout

    def _extend(self, targets: list[str], words: list[str]) -> None:
        for target in targets:
            msg_type, _, group = target.partition("/")
            layout = self.layouts[msg_type].members[int(group)] if group else self.layouts[msg_type]
            assert layout is not None
            self._read(iter(words), layout)

    def label(self, tag: int) -> str:
        return f"{self.fields[tag].name}({tag})" if tag in self.fields else f"tag {tag}"

    def meaning(self, tag: int, value: str) -> str:
        if tag == 35:
            return self.names.get(value, "")
        values = self.fields[tag].values if tag in self.fields else {}
        return ", ".join(values[part] for part in value.split(" ") if part in values).replace("_", " ")


def facts(name: str) -> str:
    return files(__package__).joinpath(f"{name}.facts").read_text("ascii")


@cache
def venue_dictionary() -> Dictionary:
    return Dictionary(facts("fix44"), facts("venue"))
