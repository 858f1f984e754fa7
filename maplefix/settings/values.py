"""Values as people type them. Each reader raises ValueError rather than guess."""

import re
from collections.abc import Collection
from contextlib import suppress
from datetime import date, datetime
from typing import Literal

Mark = Literal[".", ","] | None  # a file's decimal mark, if it has shown one

FLAGS = dict.fromkeys(("yes", "y", "true", "t", "1", "on", "oui", "vrai"), True)
FLAGS |= dict.fromkeys(("no", "n", "false", "f", "0", "off", "non", "faux"), False)
_EITHER = re.compile(r"-?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_PLAIN = re.compile(r"(-?[0-9]*)(?:([.,])([0-9]*))?")
_GROUPED = re.compile(r"(-?[1-9][0-9]{0,2}([.,'\u2019\s])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]*))?")
_DATE_FORMS = (
    "%Y-%m-%d", "%d-%m-%Y", "%m-%d-%Y", "%d-%b-%Y", "%d-%B-%Y", "%b-%d-%Y", "%B-%d-%Y",
)  # fmt: skip


def fold(text: str) -> str:
    """A key or keyword, without regard to letter case or to what joins its words."""
    return re.sub(r"[\s_-]+", "_", text.strip().lower())


def keyword(text: str, choices: Collection[str]) -> str:
    if text in choices:
        return text
    for choice in choices:
        if fold(choice) == fold(text):
            return choice
    raise ValueError(f"{text!r} is not one of {', '.join(choices)}")


def flag(text: str) -> bool:
    if text.lower() not in FLAGS:
        raise ValueError(f"{text!r} is not yes or no")
    return FLAGS[text.lower()]


def _bare(text: str) -> str:
    return text.replace("\u2212", "-").strip("$ \u00a0\u202f").removeprefix("+")


def _parts(text: str) -> tuple[str, str | None, str]:
    """The whole part, the decimal mark and the fraction."""
    if (plain := _PLAIN.fullmatch(text)) and text.strip("-.,"):
        return plain[1], plain[2], plain[3] or ""
    if grouped := _GROUPED.fullmatch(text):
        return grouped[1].replace(grouped[2], ""), grouped[3], grouped[4] or ""
    if re.fullmatch(r"-?[0-9.,]+[eE][-+]?[0-9]+", text):
        raise ValueError(f"{text} has an exponent, which may have cost it digits; write it in full")
    raise ValueError(f"{text!r} is not a number")


def mark_shown(text: str) -> str | None:
    """The decimal mark of a number that can be read in one way only."""
    text = _bare(text.removesuffix("%"))
    with suppress(ValueError):
        return None if _EITHER.fullmatch(text) else _parts(text)[1]
    return None


def decimal(text: str, mark: Mark) -> str:
    """With a decimal point and no grouping."""
    text = _bare(text)
    if (either := _EITHER.fullmatch(text)) and either[1] != mark:
        raise _ambiguous(text, either[1])
    whole, _, fraction = _parts(text)
    return f"{whole}.{fraction}" if fraction else whole


def whole_number(text: str, mark: Mark) -> int:
    text = _bare(text)
    if either := _EITHER.fullmatch(text):
        if mark is None or either[1] == mark:
            raise ValueError(f"{text} could hold thousands or decimals; write a whole number in digits alone")
        return int(text.replace(either[1], ""))
    whole, _, fraction = _parts(text)
    if fraction.strip("0") or not 0 < len(whole.lstrip("-")) <= 18:
        raise ValueError(f"{text[:30]} is not a whole number of at most 18 digits")
    return int(whole)


def _ambiguous(text: str, sign: str) -> ValueError:
    return ValueError(f"{text} could hold thousands or decimals; write {text.replace(sign, '')} or {text}0")


def day(text: str) -> date:
    """Any form with a four-digit year that can mean only one day."""
    bare = re.sub(r"[T ]0?0:00(:00(\.0+)?)?$", "", text)
    bare = re.sub(r"[-/.,\s]+", "-", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", bare))
    readings = set()
    for form in _DATE_FORMS:
        with suppress(ValueError):
            readings.add(datetime.strptime(bare, form).date())
            if form == _DATE_FORMS[0]:
                break
    if len(readings) > 1:
        raise ValueError(f"{text} could be day first or month first; write {' or '.join(map(str, sorted(readings)))}")
    if not readings:
        raise ValueError(f"{text!r} is not a date like 2026-09-18")
    return readings.pop()
