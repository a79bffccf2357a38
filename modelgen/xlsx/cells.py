"""Cell addresses, and the values that a cell can hold."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from modelgen.errors import ModelgenError

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384


@dataclass(frozen=True)
class ErrorValue:
    """A spreadsheet error such as #DIV/0!, as distinct from text that spells one."""

    code: str

    def __str__(self) -> str:
        return self.code


Value = float | bool | str | ErrorValue


class Cell(NamedTuple):
    """An address. Rows and columns count from 1."""

    sheet: str
    row: int
    column: int

    @property
    def address(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    @property
    def area(self) -> "Area":
        return Area(*self, self.row, self.column)

    def __str__(self) -> str:
        return f"{quote_sheet(self.sheet)}!{self.address}"


class Area(NamedTuple):
    """A rectangle of cells, edges included."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def first(self) -> Cell:
        return Cell(self.sheet, self.top, self.left)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def address(self) -> str:
        last = Cell(self.sheet, self.bottom, self.right)
        return last.address if last == self.first else f"{self.first.address}:{last.address}"

    def holds(self, cell: Cell) -> bool:
        return (
            cell.sheet == self.sheet
            and self.top <= cell.row <= self.bottom
            and self.left <= cell.column <= self.right
        )

    def rows(self) -> list[list[Cell]]:
        columns = range(self.left, self.right + 1)
        return [
            [Cell(self.sheet, row, column) for column in columns]
            for row in range(self.top, self.bottom + 1)
        ]

    def __str__(self) -> str:
        return f"{quote_sheet(self.sheet)}!{self.address}"


@cache
def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha()):
        raise ValueError(f"'{letters}' is not a column")
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


_PLAIN_NAME = re.compile(r"(?![A-Z]{1,3}\d+$|R\d*C?\d*$|C\d*$)[A-Z_]\w*", re.IGNORECASE)


def quote_sheet(name: str) -> str:
    return name if _PLAIN_NAME.fullmatch(name) else "'" + name.replace("'", "''") + "'"


def unquote_sheet(text: str) -> str:
    return text[1:-1].replace("''", "'") if text[0] == text[-1] == "'" else text


_ADDRESS = re.compile(r"(.+)!\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})")


def parse_cell(text: str) -> Cell:
    """Read `Sheet!A1`. Quotes round the sheet's name and `$` signs are optional."""
    match = _ADDRESS.fullmatch(text.strip())
    if not match or int(match[3]) > LAST_ROW or column_number(match[2]) > LAST_COLUMN:
        raise ModelgenError(f'"{text}" is not a cell address: write it like "Sheet name!B7"')
    return Cell(unquote_sheet(match[1]), int(match[3]), column_number(match[2]))


def format_value(value: Value | None) -> str:
    """Plain text for a value, with every digit of a number. A blank is empty."""
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return repr(value + 0.0).removesuffix(".0")
    return "" if value is None else str(value)


def describe_value(value: Value | None) -> str:
    """A value in a message, where text and a blank must be told from a number."""
    return f'"{value}"' if isinstance(value, str) else format_value(value) or "blank"
