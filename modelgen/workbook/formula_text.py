"""Cell addresses, and the text of an expression's formula."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import repeat
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from modelgen.formats import landmarks
from modelgen.tables import DefinitionError, Expression, Table
from modelgen.tables.tokens import ByCell, GuardCount, OwnRowNumber, Reference, Token

# Excel refuses a whole file over one formula that is past these.
LONGEST_FORMULA = 8192
LONGEST_LITERAL = 255

_NEEDS_NO_QUOTES = re.compile("[A-Za-z]{4,}")


class Place(NamedTuple):
    """A cell, counted from 1."""

    sheet: str
    top: int
    left: int

    def area(self, height: int = 1, width: int = 1) -> str:
        """The anchored address of the block that starts here, with its sheet."""
        return sheet_prefix(self.sheet) + self.cells(height, width, "$")

    def cells(self, height: int = 1, width: int = 1, anchor: str = "") -> str:
        first, last = (
            f"{anchor}{column_name(self.left + across)}{anchor}{self.top + down}"
            for down, across in ((0, 0), (height - 1, width - 1))
        )
        return first if first == last else f"{first}:{last}"


Places = Mapping[Table, Place]
GUARD_COUNT = Place(landmarks.GUARD_SHEET, 5, 3)


@dataclass(frozen=True)
class Formula:
    """A formula to fill down. Each `{0}` in the template is a row number that moves with it."""

    template: str
    first_rows: tuple[int, ...]

    def moved(self, rows: int) -> "Formula":
        return Formula(self.template, tuple(first + rows for first in self.first_rows))

    def down(self, count: int) -> Iterator[str]:
        if not self.first_rows:
            return repeat(self.template.format(), count)
        rows = (map(str, range(first, first + count)) for first in self.first_rows)
        return map(self.template.format, *rows)


@cache
def column_name(number: int) -> str:
    return str(xl_col_to_name(number - 1))


def is_empty(row: int, column: int) -> str:
    """The test that a cell shows nothing, to fill down."""
    return f'${column_name(column)}{row}=""'


def block_formulas(
    expression: Expression, at: Place, shape: tuple[int, int], places: Places
) -> Iterator[tuple[range, int, Formula]]:
    """The formulas of a block whose first cell is `at`, without the "=".

    Each comes with the rows that it fills and its column, counted from 0 within the block.
    """
    tokens = [token for token in expression.as_operand().tokens() if token != ""]
    height, width = shape
    step = 1 if any(isinstance(token, ByCell) for token in tokens) else height
    for column in range(width):
        for row in range(0, height, step):
            formula = _formula(_for_cell(tokens, row, column), at, column, places)
            yield range(row, row + step), column, formula.moved(row)


def _for_cell(tokens: Iterable[Token], row: int, column: int) -> Iterator[Token]:
    for token in tokens:
        if isinstance(token, ByCell):
            yield from _for_cell(token.tokens(row, column), row, column)
        else:
            yield token


def _formula(tokens: Iterable[Token], at: Place, column: int, places: Places) -> Formula:
    slots: dict[int, int] = {}
    pieces = []
    for token in tokens:
        if isinstance(token, str):
            pieces.append(_verbatim(token))
        elif isinstance(token, Reference):
            pieces.append(_address(token, places[token.table], at.sheet, column, slots))
        elif isinstance(token, OwnRowNumber):
            pieces.append(f"$A{_slot(at.top, slots)}")
        elif isinstance(token, GuardCount):
            pieces.append(GUARD_COUNT.area())
    template = "".join(pieces)
    if len(text := template.format(*slots)) > LONGEST_FORMULA:
        raise DefinitionError(f"the formula at {at.area()} is too long for Excel: {text[:60]}")
    return Formula(template, tuple(slots))


def _address(cells: Reference, table: Place, sheet: str, step: int, slots: dict[int, int]) -> str:
    def corner(down: int, across: int) -> str:
        row = table.top + cells.rows.start + down
        column = table.left + cells.columns.start + across
        letters = column_name(column + step) if cells.columns.follows else f"${column_name(column)}"
        return letters + (_slot(row, slots) if cells.rows.follows else f"${row}")

    first, last = corner(0, 0), corner(cells.rows.count - 1, cells.columns.count - 1)
    prefix = "" if table.sheet == sheet else _verbatim(sheet_prefix(table.sheet))
    return prefix + (first if first == last else f"{first}:{last}")


def _slot(row: int, slots: dict[int, int]) -> str:
    return f"{{{slots.setdefault(row, len(slots))}}}"


def _verbatim(text: str) -> str:
    if text.startswith('"') and len(text[1:-1].replace('""', '"')) > LONGEST_LITERAL:
        raise DefinitionError(f"a text in a formula is too long for Excel: {text[:60]}")
    return text.replace("{", "{{").replace("}", "}}")


def sheet_prefix(sheet: str) -> str:
    if "'" in sheet:
        raise DefinitionError(f"the evaluator cannot read an apostrophe in sheet name {sheet!r}")
    return f"{sheet}!" if _NEEDS_NO_QUOTES.fullmatch(sheet) else f"'{sheet}'!"
