"""TOML and CSV files, as people save them."""

import codecs
import csv
import io
import re
import tomllib
import unicodedata
from collections.abc import Collection, Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

from maplefix.errors import UserError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    if b"\0" in data[:4]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        data.decode()
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def read_text(path: Path) -> str:
    try:
        data = path.read_bytes()
        text = data.decode(_encoding(data))
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise UserError(f"{path}: not text in UTF-8, UTF-16 or Windows-1252") from None
    if "\0" in text:
        raise UserError(f"{path}: not a text file; save a spreadsheet as CSV")
    return unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text)).rstrip("\x1a")


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path), parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        raise UserError(f"{path}: not valid TOML: {error}") from None


def column_name(cell: str) -> str:
    return re.sub(r"[\s_-]+", "_", cell.strip().lower())


def read_rows(path: Path, key_columns: Collection[str]) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row's line number and its cells that are not empty. The header is the first row with `key_columns`."""
    text = read_text(path)
    try:
        for delimiter in ",;\t|":
            reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
            for row in reader:
                header = [column_name(cell) for cell in row]
                if set(key_columns) <= set(header):
                    for cells in reader:
                        if values := _cells(f"{path}: line {reader.line_num}", header, cells):
                            yield reader.line_num, values
                    return
    except csv.Error as error:
        raise UserError(f"{path}: not valid CSV: {error}") from None
    raise UserError(f"{path}: no header row with the columns {', '.join(key_columns)}")


def _cells(place: str, header: list[str], cells: list[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    if [column_name(cell) for cell in cells] == header:
        return values
    for index, cell in enumerate(cell.strip() for cell in cells):
        if cell:
            name = header[index] if index < len(header) else ""
            if not name:
                raise UserError(f"{place}: {cell!r} is under no column; quote a value that holds the separator")
            if name in values:
                raise UserError(f"{place}: the column {name} appears twice")
            values[name] = cell
    return values


def plain_number(cell: str, whole: bool = False) -> str:
    """A number without digit grouping and with a decimal point. Raises ValueError if the comma could be either."""
    cell = re.sub(r"(?<=\d)[\s\u00a0\u202f](?=\d{3})", "", cell)
    grouped = re.fullmatch(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", cell)
    if grouped and (whole or grouped[2] is not None or cell.count(",") > 1):
        return cell.replace(",", "")
    if re.fullmatch(r"-?[1-9]\d{0,2}(\.\d{3})+,\d*", cell):
        return cell.replace(".", "").replace(",", ".")
    if grouped:
        raise ValueError(f"the comma in {cell} could mark thousands or decimals")
    return cell.replace(",", ".") if re.fullmatch(r"-?\d*,\d+", cell) else cell
