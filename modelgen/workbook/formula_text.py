"""Cell addresses, and the text of an expression's formula."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import repeat
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from modelgen.formats import landmarks
from modelgen.tables import DefinitionError, Table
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


# Text; the first cell's row number, which moves down with the formula; or a text for each cell.
Piece = str | int | tuple[str, ...]


class Formula:
    """A formula to fill down."""

    __slots__ = ("pieces",)

    def __init__(self, *pieces: Piece) -> None:
        self.pieces = pieces

    @property
    def is_by_cell(self) -> bool:
        """Whether its cells differ in more than their row numbers."""
        return tuple in map(type, self.pieces)

    def moved(self, rows: int) -> "Formula":
        return Formula(*[_moved(piece, rows) for piece in self.pieces]) if rows else self

    def down(self, count: int) -> Iterable[str]:
        if count == 1:
            return [_in_row(self.pieces, 0)]
        return map("".join, zip(*[_down(piece, count) for piece in self.pieces], strict=True))


def _moved(piece: Piece, rows: int) -> Piece:
    if isinstance(piece, str):
        return piece
    return piece + rows if isinstance(piece, int) else piece[rows:]


def _down(piece: Piece, count: int) -> Iterable[str]:
    if isinstance(piece, str):
        return repeat(piece, count)
    return _numerals(piece, count) if isinstance(piece, int) else piece[:count]


def _in_row(pieces: Iterable[Piece], row: int) -> str:
    text = ""
    for piece in pieces:
        if isinstance(piece, str):
            text += piece
        else:
            text += str(piece + row) if isinstance(piece, int) else piece[row]
    return text


@lru_cache(maxsize=256)
def _numerals(first: int, count: int) -> tuple[str, ...]:
    return tuple(map(str, range(first, first + count)))


@cache
def column_name(number: int) -> str:
    return str(xl_col_to_name(number - 1))


def is_empty(row: int, column: int) -> str:
    """The test that a cell shows nothing, to fill down."""
    return f'${column_name(column)}{row}=""'


def block_formulas(
    tokens: Sequence[Token], at: Place, shape: tuple[int, int], places: Places
) -> list[Formula]:
    """The formula of each column of a block whose first cell is `at`, without the "="."""
    height, width = shape
    columns = (_pieces(tokens, at, column, height, places) for column in range(width))
    formulas = [Formula(*_merged(pieces)) for pieces in columns]
    for formula in formulas:
        for text in formula.down(height if formula.is_by_cell else 1):
            if len(text) > LONGEST_FORMULA:
                problem = f"the formula at {at.area()} is too long for Excel"
                raise DefinitionError(f"{problem}: {text[:60]}")
    return formulas


def _pieces(
    tokens: Iterable[Token], at: Place, column: int, height: int, places: Places
) -> list[Piece]:
    pieces: list[Piece] = []
    for token in tokens:
        if isinstance(token, str):
            if len(token) > LONGEST_LITERAL:
                _check_literal(token)
            pieces.append(token)
        elif isinstance(token, Reference):
            pieces += _address(token, places[token.table], at.sheet, column)
        elif isinstance(token, ByCell):
            cells = [_for_cell(token, row, column) for row in range(height)]
            own = [_pieces(each, at, column, 1, places) for each in cells]
            pieces.append(tuple(map(_in_row, own, range(height))))
        elif isinstance(token, OwnRowNumber):
            pieces += "$A", at.top
        elif isinstance(token, GuardCount):
            pieces.append(GUARD_COUNT.area())
    return pieces


def _address(cells: Reference, table: Place, sheet: str, step: int) -> tuple[Piece, ...]:
    rows, columns = cells.rows, cells.columns
    top, left = table.top + rows.start, table.left + columns.start + step * columns.follows
    anchor = "" if columns.follows else "$"
    prefix = "" if table.sheet == sheet else sheet_prefix(table.sheet)
    first = f"{prefix}{anchor}{column_name(left)}"
    if rows.count == columns.count == 1:
        return (first, top) if rows.follows else (f"{first}${top}",)
    bottom, last = top + rows.count - 1, f":{anchor}{column_name(left + columns.count - 1)}"
    return (first, top, last, bottom) if rows.follows else (f"{first}${top}{last}${bottom}",)


def _merged(pieces: Iterable[Piece]) -> list[Piece]:
    """Neighbouring texts as one, so that each cell has fewer to join."""
    merged: list[Piece] = []
    text = ""
    for piece in pieces:
        if isinstance(piece, str):
            text += piece
        else:
            merged += text, piece
            text = ""
    return [*merged, text]


def _for_cell(piece: ByCell, row: int, column: int) -> list[Token]:
    own = []
    for token in piece.tokens(row, column):
        if isinstance(token, ByCell):
            own += _for_cell(token, row, column)
        else:
            own.append(token)
    return own


def _check_literal(text: str) -> None:
    if text.startswith('"') and len(text[1:-1].replace('""', '"')) > LONGEST_LITERAL:
        raise DefinitionError(f"a text in a formula is too long for Excel: {text[:60]}")


@cache
def sheet_prefix(sheet: str) -> str:
    if "'" in sheet:
        raise DefinitionError(f"the evaluator cannot read an apostrophe in sheet name {sheet!r}")
    return f"{sheet}!" if _NEEDS_NO_QUOTES.fullmatch(sheet) else f"'{sheet}'!"
