"""Cell addresses, and the text of an expression's formula."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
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


# What differs down a column: a row number, given for the first cell, or a text for each cell.
Slot = int | tuple[str, ...]


class Formula(NamedTuple):
    """A formula to fill down. Each `{0}` in the template stands for one of the slots."""

    template: str
    slots: tuple[Slot, ...]

    @property
    def is_by_cell(self) -> bool:
        """Whether its cells differ in more than their row numbers."""
        return tuple in map(type, self.slots)

    def moved(self, rows: int) -> "Formula":
        if not (rows and self.slots):
            return self
        slots = [each + rows if isinstance(each, int) else each[rows:] for each in self.slots]
        return Formula(self.template, tuple(slots))

    def down(self, count: int) -> Iterator[str]:
        if not self.slots:
            return repeat(self.template.format(), count)
        texts = [_numerals(x, count) if isinstance(x, int) else x[:count] for x in self.slots]
        return map(self.template.format, *texts)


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
    return [_Column(at, column, height, places).formula(tokens) for column in range(width)]


class _Column:
    """Spells the formula of one column of a block."""

    def __init__(self, at: Place, column: int, height: int, places: Places) -> None:
        self._at, self._column, self._height, self._places = at, column, height, places
        self._slots: dict[Slot, str] = {}

    def formula(self, tokens: Iterable[Token]) -> Formula:
        formula = Formula(self._template(tokens, None), tuple(self._slots))
        if formula.is_by_cell:
            text = max(formula.down(self._height), key=len)
        else:
            text = formula.template.format(*formula.slots)
        if len(text) > LONGEST_FORMULA:
            where = self._at.area()
            raise DefinitionError(f"the formula at {where} is too long for Excel: {text[:60]}")
        return formula

    def _template(self, tokens: Iterable[Token], row: int | None) -> str:
        """For one row of the block, counted from 0, or else with slots for every row."""
        pieces = []
        for token in tokens:
            if isinstance(token, str):
                pieces.append(_verbatim(token))
            elif isinstance(token, Reference):
                pieces.append(self._address(token, row))
            elif isinstance(token, ByCell):
                pieces.append(self._by_cell(token, row))
            elif isinstance(token, OwnRowNumber):
                pieces.append(f"$A{self._following(self._at.top, row)}")
            elif isinstance(token, GuardCount):
                pieces.append(GUARD_COUNT.area())
        return "".join(pieces)

    def _by_cell(self, token: ByCell, row: int | None) -> str:
        if row is not None:
            return self._template(token.tokens(row, self._column), row)
        return self._slot(tuple([self._by_cell(token, n).format() for n in range(self._height)]))

    def _address(self, cells: Reference, row: int | None) -> str:
        rows, columns = cells.rows, cells.columns
        sheet, top, left = self._places[cells.table]
        top, left = top + rows.start, left + columns.start + self._column * columns.follows
        anchor = "" if columns.follows else "$"
        prefix = "" if sheet == self._at.sheet else _verbatim(sheet_prefix(sheet))
        first_row = self._following(top, row) if rows.follows else f"${top}"
        first = f"{prefix}{anchor}{column_name(left)}{first_row}"
        if rows.count == columns.count == 1:
            return first
        bottom, right = top + rows.count - 1, left + columns.count - 1
        last_row = self._following(bottom, row) if rows.follows else f"${bottom}"
        return f"{first}:{anchor}{column_name(right)}{last_row}"

    def _following(self, first: int, row: int | None) -> str:
        """A row number that moves down with the formula."""
        return self._slot(first) if row is None else str(first + row)

    def _slot(self, slot: Slot) -> str:
        return self._slots.setdefault(slot, f"{{{len(self._slots)}}}")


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
