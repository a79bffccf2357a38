"""Tables as the pack prints them: with last year's figures, and narrow enough for A4."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from modelgen.parsing.matching import match_labels
from modelgen.review.figures import alike, contrasted, issued_format
from modelgen.tables import Kind, Table, Values

# In digits, on A4: the room beside the labels, a column's margins, and where a word is broken.
_ROOM, _MARGINS, _LONGEST_WORD = 78, 1.5, 24
_MOST_COLUMNS = 8


class PrintedFigure(NamedTuple):
    text: str
    was: str = ""  # last year's, if that was another
    change: str = ""  # such as "+4.2%"


class PrintedRow(NamedTuple):
    label: str
    figures: Sequence[PrintedFigure | None]  # None where a cell does not apply
    is_total: bool = False
    is_new: bool = False


@dataclass(frozen=True)
class PrintedGrid:
    headings: Sequence[str]
    rows: Sequence[PrintedRow]
    gone: Sequence[str] = ()  # rows that only last year had

    @property
    def changes(self) -> int:
        """The cells that differ from last year's, and the rows that only one year has."""
        cells = sum(bool(each and each.was) for row in self.rows for each in row.figures)
        return cells + len(self.gone) + sum(row.is_new for row in self.rows)

    def parts(self) -> Iterator["PrintedGrid"]:
        """The grid cut into even widths, each with its labels and without its empty rows."""
        count = len(self.headings)
        needs = list(map(self._least_width, range(count)))
        most = next(
            each
            for each in range(_MOST_COLUMNS, 0, -1)
            if all(sum(needs[left : left + each]) <= _ROOM for left in range(count))
        )
        width = math.ceil(count / math.ceil(count / most))
        for left in range(0, count, width):
            cut = (row._replace(figures=row.figures[left : left + width]) for row in self.rows)
            if rows := [row for row in cut if any(x and any(x) for x in row.figures)]:
                yield PrintedGrid(self.headings[left : left + width], rows)

    def _least_width(self, column: int) -> float:
        texts = (text for row in self.rows for text in row.figures[column] or ())
        words = " ".join([self.headings[column], *texts]).split()
        return _MARGINS + min(max(map(len, words), default=0), _LONGEST_WORD)


class YearTable(NamedTuple):
    """A table with one year's values."""

    table: Table
    values: Values

    @property
    def rows(self) -> list[str]:
        axis = self.table.rows
        if axis and axis.named_by:
            return self.values.row_names(axis)[: len(axis)]
        return [each.name for each in axis] if axis else [self.table.title]

    @property
    def columns(self) -> list[str]:
        return [each.name for each in self.table.columns] if self.table.columns else [""]

    def cells(self) -> dict[tuple[int, int], float | str]:
        """Those that are not blank."""
        held, blanks = self.values[self.table].tolist(), self.values.blanks(self.table)
        places = product(*map(range, self.table.shape))
        return {(r, c): held[r][c] for r, c in places if not blanks[r, c]}


def grid_of(now: YearTable, last: YearTable | None = None) -> PrintedGrid:
    table, labels, cells = now.table, now.rows, now.cells()
    rows_then, columns_then, then = {}, {}, last.cells() if last else {}
    if last:
        pairs = match_labels(last.rows, labels) if table.rows else [(0, 0)]
        rows_then = {new: old for old, new in pairs}
        columns_then = {new: old for old, new in match_labels(last.columns, now.columns)}
    codes: dict[tuple[str, int], str] = {}

    def figure(row: int, column: int) -> PrintedFigure | None:
        if not table.applies[row, column]:
            return None
        unit, value = table.unit_at(row, column), cells.get((row, column))
        if (unit, column) not in codes:
            codes[unit, column] = issued_format(table, now.values[table], row, column)
        old = value
        if row in rows_then:
            old = then.get((rows_then[row], columns_then.get(column, -1)))
        return _figure(value, old, codes[unit, column], unit)

    filled, filled_then = ({row for row, _ in each} for each in (cells, then))
    rows = [
        PrintedRow(
            _with_unit(label, table.rows.members[row].unit if table.rows else ""),
            [figure(row, column) for column in range(table.shape[1])],
            bool(table.rows and table.rows.members[row].is_total),
            last is not None and row in filled and row not in rows_then,
        )
        for row, label in enumerate(labels)
        if label
    ]
    lost = filled_then.difference(rows_then.values())
    gone = [x for row, x in enumerate(last.rows) if x and row in lost] if last else []
    headings = [_with_unit(each.name, each.unit) for each in table.columns or ()]
    return PrintedGrid(headings or [table.unit or "Value"], rows, gone)


def side_by_side(tables: Sequence[Table], grids: Sequence[PrintedGrid]) -> PrintedGrid:
    """One grid from tables that have the same rows."""
    headings: list[str] = []
    for table, grid in zip(tables, grids, strict=True):
        title = _with_unit(table.title, table.unit)
        headings += [f"{title}: {each}" for each in grid.headings] if table.columns else [title]
    rows = [
        alongside[0]._replace(
            figures=[each for row in alongside for each in row.figures],
            is_new=any(row.is_new for row in alongside),
        )
        for alongside in zip(*(grid.rows for grid in grids), strict=True)
    ]
    return PrintedGrid(headings, rows, list(dict.fromkeys(x for grid in grids for x in grid.gone)))


def is_figures(table: Table) -> bool:
    """A result's tables of text only label its rows."""
    return table.kind is Kind.NUMBER


def _figure(
    value: float | str | None, old: float | str | None, code: str, unit: str
) -> PrintedFigure:
    text, was = contrasted([value, old], code, unit, with_units=False)
    text, was = text if value is not None else "", was if old is not None else "blank"
    if old is value or alike(value, old):
        return PrintedFigure(text)
    if isinstance(value, float) and isinstance(old, float) and old and unit not in ("year", "%"):
        rise = (value - old) / abs(old)
        return PrintedFigure(text, was, f"{rise:+,.1%}" if round(rise, 3) else "")
    return PrintedFigure(text, was)


def _with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit and unit not in name else name
