"""Cell addresses, and the text of an expression's formula."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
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
        first = f"{anchor}{column_name(self.left)}{anchor}{self.top}"
        if height == width == 1:
            return first
        right, bottom = self.left + width - 1, self.top + height - 1
        return f"{first}:{anchor}{column_name(right)}{anchor}{bottom}"


Places = Mapping[Table, Place]
GUARD_COUNT = Place(landmarks.GUARD_SHEET, 5, 3)


class Formula(NamedTuple):
    """A formula to fill down. Each `{0}` in the template is a row number that moves with it."""

    template: str
    first_rows: tuple[int, ...]

    def moved(self, rows: int) -> "Formula":
        if not (rows and self.first_rows):
            return self
        return Formula(self.template, tuple([first + rows for first in self.first_rows]))

    def down(self, count: int) -> Iterator[str]:
        if count == 1 or not self.first_rows:
            return repeat(self.template.format(*self.first_rows), count)
        return map(self.template.format, *[_numerals(first, count) for first in self.first_rows])


@lru_cache(maxsize=64)
def _numerals(first: int, count: int) -> tuple[str, ...]:
    return tuple(map(str, range(first, first + count)))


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
    tokens = expression.as_operand().tokens()
    height, width = shape
    by_cell = ByCell in map(type, tokens)
    step = 1 if by_cell else height
    for column in range(width):
        for row in range(0, height, step):
            own = _for_cell(tokens, row, column) if by_cell else tokens
            yield range(row, row + step), column, _formula(own, at, column, places).moved(row)


def _for_cell(tokens: Iterable[Token], row: int, column: int) -> list[Token]:
    own = []
    for token in tokens:
        if isinstance(token, ByCell):
            own += _for_cell(token.tokens(row, column), row, column)
        else:
            own.append(token)
    return own


def _formula(tokens: Iterable[Token], at: Place, column: int, places: Places) -> Formula:
    slots: dict[int, str] = {}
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


def _address(cells: Reference, table: Place, sheet: str, step: int, slots: dict[int, str]) -> str:
    rows, columns = cells.rows, cells.columns
    top, left = table.top + rows.start, table.left + columns.start + step * columns.follows
    anchor = "" if columns.follows else "$"
    prefix = "" if table.sheet == sheet else _verbatim(sheet_prefix(table.sheet))
    first = f"{prefix}{anchor}{column_name(left)}{_slot(top, slots) if rows.follows else f'${top}'}"
    if rows.count == columns.count == 1:
        return first
    bottom, right = top + rows.count - 1, left + columns.count - 1
    last_row = _slot(bottom, slots) if rows.follows else f"${bottom}"
    return f"{first}:{anchor}{column_name(right)}{last_row}"


def _slot(row: int, slots: dict[int, str]) -> str:
    if row not in slots:
        slots[row] = f"{{{len(slots)}}}"
    return slots[row]


@lru_cache(maxsize=4096)
def _verbatim(text: str) -> str:
    if text.startswith('"') and len(text[1:-1].replace('""', '"')) > LONGEST_LITERAL:
        raise DefinitionError(f"a text in a formula is too long for Excel: {text[:60]}")
    return text.replace("{", "{{").replace("}", "}}")


@cache
def sheet_prefix(sheet: str) -> str:
    if "'" in sheet:
        raise DefinitionError(f"the evaluator cannot read an apostrophe in sheet name {sheet!r}")
    return f"{sheet}!" if _NEEDS_NO_QUOTES.fullmatch(sheet) else f"'{sheet}'!"
