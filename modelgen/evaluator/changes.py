"""Values typed into cells before a recalculation."""

import math
import re
from collections.abc import Iterable, Mapping

from modelgen.errors import ModelgenError
from modelgen.evaluator.operands import may_be_local_number, plain_number
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Cell, ErrorValue, Value, parse_cell

_CHANGE = re.compile(r"(.+?![$A-Za-z0-9]+)\s*=(.*)", re.DOTALL)
_NOT_FINITE = re.compile(r"[+-]?(?:nan|inf|infinity)", re.IGNORECASE)


def parse_changes(texts: Iterable[str]) -> dict[Cell, Value | None]:
    """Read texts such as `Sheet!A1=5`: a number, `5%`, TRUE, FALSE, text, or nothing to blank."""
    changes: dict[Cell, Value | None] = {}
    for text in texts:
        match = _CHANGE.fullmatch(text)
        if not match:
            raise ModelgenError(f'"{text}" is not a change: write it like "Sheet name!B7=5"')
        cell = parse_cell(match[1])
        if cell in changes:
            raise ModelgenError(f"{cell} is set twice")
        changes[cell] = _parse_value(match[2].strip(), cell)
    return changes


def _parse_value(text: str, cell: Cell) -> Value | None:
    if not text:
        return None
    if len(text) > 1 and text[0] == text[-1] == '"':
        return text[1:-1]
    if text.upper() in ("TRUE", "FALSE"):
        return text.upper() == "TRUE"
    number = plain_number(text.removesuffix("%"))
    if number is not None:
        return number / 100 if text.endswith("%") else number
    if text.startswith("=") or may_be_local_number(text) or _NOT_FINITE.fullmatch(text):
        raise ModelgenError(
            f"{cell}: {text} is not a plain number. "
            "Write a number like 1234.5, or put text in double quotes"
        )
    return text


def checked_changes(book: Book, changes: Mapping[Cell, object]) -> dict[Cell, Value | None]:
    """The changes with sheets spelt as in the workbook, and every number a finite float."""
    checked: dict[Cell, Value | None] = {}
    for place, value in changes.items():
        cell = book.locate(place)
        if cell in checked:
            raise ModelgenError(f"{cell} is set twice")
        if cell in book.arrays:
            raise ModelgenError(f"{cell} is part of an array formula, and cannot be set")
        if hasattr(value, "item"):  # A numpy scalar.
            value = value.item()
        if value is None or isinstance(value, bool | str | ErrorValue):
            checked[cell] = value
        elif isinstance(value, int | float) and math.isfinite(value):
            checked[cell] = float(value)
        else:
            raise ModelgenError(f"{cell} cannot hold {value!r}")
    return checked
