"""The stamp and the tables of a workbook of ours, found by their labels in the file alone.

Nothing here depends on an address, so inserted rows and columns and notes do no harm.
"""

import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from modelgen.formats import landmarks
from modelgen.inputs.workbook.stamp import Stamp, read_stamp
from modelgen.xlsx import Area, Book, Cell, Value, format_value, split_formula
from modelgen.xlsx.cell_map import CellMap, Run, spans
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW

_NUMBER = re.compile(rf"{landmarks.TABLE} (\d+\.\d+)")
_MARKS = landmarks.HEADINGS, landmarks.TABLE, landmarks.STATEMENT
_CITATION = r"Schedule .*, ¶.*|DCP \d+|Not in the schedules|As published by DNOs"
_BASIS = re.compile(rf"(?:(.*){landmarks.BEFORE_CITATION})?({_CITATION})")


@dataclass(frozen=True)
class Line:
    """A row or a column of a table."""

    position: int  # on the sheet, from 1
    label: str  # empty for a spare row of a list, and for a table's only row or column
    number: float | None = None  # a row's own number, in the first column
    unit: str = ""  # in a column's heading


@dataclass(frozen=True)
class FoundTable:
    sheet: str
    number: str  # such as "7.3"
    title: str
    unit: str
    citation: str
    rows: tuple[Line, ...]
    columns: tuple[Line, ...]
    label_column: int
    # Rows that someone has added among or beneath the table's own: they have no number.
    added_rows: tuple[Line, ...]

    def cell(self, row: Line, column: Line) -> Cell:
        return Cell(self.sheet, row.position, column.position)

    def cells(self) -> Iterator[tuple[Line, Line, Cell]]:
        """Row by row, blank cells included."""
        return ((r, c, self.cell(r, c)) for r in self.rows for c in self.columns)

    def runs(self) -> Iterator[tuple[int, Run[int]]]:
        """Each column's index, with unbroken runs of its cells that hold their rows' indices."""
        first = 0
        for rows in spans([row.position for row in self.rows]):
            indices = range(first, first + len(rows))
            first = indices.stop
            for across, column in enumerate(self.columns):
                yield across, Run(self.sheet, column.position, rows, indices)


@dataclass(frozen=True)
class Outline:
    stamp: Stamp | None  # None if the workbook is not one of ours
    tables: tuple[FoundTable, ...]  # in the order of their titles on the sheets

    @cached_property
    def owners(self) -> CellMap[tuple[FoundTable, Line, Line]]:
        """The table, row and column of each cell that is in a table."""
        owners: CellMap[tuple[FoundTable, Line, Line]] = CellMap()
        for table in self.tables:
            for across, run in table.runs():
                owners.put(run.mapped(partial(_owner, table, across)))
        return owners


def _owner(table: FoundTable, across: int, down: int) -> tuple[FoundTable, Line, Line]:
    return table, table.rows[down], table.columns[across]


def read_outline(book: Book) -> Outline:
    return Outline(read_stamp(book), read_tables(book))


def read_tables(book: Book) -> tuple[FoundTable, ...]:
    """Find a workbook's tables by their labels, even where its stamp is damaged."""
    constants: dict[str, dict[int, dict[int, Value]]] = defaultdict(lambda: defaultdict(dict))
    for (sheet, row, column), value in book.constants.items():
        constants[sheet][row][column] = value
    used: dict[str, set[int]] = defaultdict(set)
    for sheet, rows in {(run.sheet, run.rows) for run in book.formulas.runs()}:
        used[sheet].update(rows)
    scans = (_Scan(book, name, dict(constants[name]), used[name]) for name in book.sheets)
    return tuple(table for scan in scans for table in scan.tables())


@dataclass(frozen=True)
class _Block:
    """A row of headings and the rows beneath it."""

    headings: dict[int, str]
    rows: tuple[Line, ...]
    added_rows: tuple[Line, ...]


class _Scan:
    """One sheet. The marks in its first column say what each row is."""

    def __init__(
        self, book: Book, sheet: str, cells: dict[int, dict[int, Value]], formula_rows: set[int]
    ) -> None:
        self.book, self.sheet, self.cells = book, sheet, cells
        self.used = sorted(cells.keys() | formula_rows)
        marks = [
            (row, column, text)
            for row in sorted(cells)
            for column, text in self._texts(row).items()
            if text in _MARKS or _NUMBER.fullmatch(text)
        ]
        self.first = _commonest([column for _, column, _ in marks])
        self.marks = {row: text for row, column, text in marks if column == self.first}
        self.titled = [row for row, text in self.marks.items() if _NUMBER.fullmatch(text)]
        self.labels = _commonest([column for row in self.titled for column in self._titles(row)])
        self.marked = sorted(self.marks)

    def tables(self) -> Iterator[FoundTable]:
        in_grids = defaultdict(list)
        for row, text in self.marks.items():
            if text == landmarks.TABLE and (block := self._block_after(row)):
                starts = [c for c, each in self._texts(row).items() if _NUMBER.fullmatch(each)]
                for start, stop in zip(starts, [*starts[1:], LAST_COLUMN + 1], strict=False):
                    in_grids[self._texts(row)[start]].append((block, range(start, stop)))
        values = 0  # the column of the values, while in a statement
        for row, text in self.marks.items():
            if not _NUMBER.fullmatch(text):
                values = self._statement_column(row)
                continue
            homes = in_grids.get(text, [])
            if not homes and (block := self._block_after(row)):
                homes = [(block, range(self.labels + 1, LAST_COLUMN + 1))]
            if not homes and 0 < values < self._basis_column(row):
                yield self._line(row, values)
            for block, columns in homes:
                yield self._table(row, block, columns)

    def _statement_column(self, row: int) -> int:
        if self.marks[row] != landmarks.STATEMENT:
            return 0
        return next((c for c, t in self._texts(row).items() if t == landmarks.ONLY_COLUMN), 0)

    def _line(self, row: int, column: int) -> FoundTable:
        """A table of one cell, which stands beside its title."""
        found = self._table(row, _Block({}, (Line(row, "", 1.0),), ()), range(0))
        return replace(found, columns=(Line(column, "", unit=found.unit),))

    def _basis_column(self, row: int) -> int:
        """That of a table's unit and citation, or 0."""
        texts = self._texts(row).items()
        return max((column for column, text in texts if _BASIS.fullmatch(text)), default=0)

    def _table(self, row: int, block: _Block, span: range) -> FoundTable:
        texts = self._texts(row)
        title = texts.get(self.labels, "")
        basis = next(filter(None, map(_BASIS.fullmatch, reversed(texts.values()))), None)
        unit, citation = basis.groups("") if basis else ("", "")
        columns = [_column(at, text) for at, text in block.headings.items() if at in span]
        # A heading that repeats the table's unit or title is that of its only column.
        alone = {(unit or landmarks.ONLY_COLUMN, ""), (title, unit)}
        if only := [each for each in columns if (each.label, each.unit) in alone]:
            columns = [Line(each.position, "", unit=unit) for each in only]
        number = self.marks[row].removeprefix(landmarks.TABLE).strip()
        found = block.rows, tuple(columns), self.labels, block.added_rows
        return FoundTable(self.sheet, number, title, unit, citation, *found)

    def _block_after(self, row: int) -> _Block | None:
        following = bisect_right(self.marked, row)
        top, bottom = [*self.marked[following : following + 2], LAST_ROW + 1, LAST_ROW + 1][:2]
        if self.marks.get(top) != landmarks.HEADINGS:
            return None
        headings = self._texts(top)
        rows, added = [], []
        for each in self.used[bisect_right(self.used, top) : bisect_left(self.used, bottom)]:
            number = self.cells.get(each, {}).get(self.first)
            if isinstance(number, float):
                rows.append(Line(each, self._label(each), number))
            else:
                added.append(Line(each, self._label(each)))
        if len(rows) == 1 and self.labels not in headings:
            rows = [Line(rows[0].position, "", rows[0].number)]
        return _Block(headings, tuple(rows), tuple(added))

    def _label(self, row: int) -> str:
        value = self.book.value(self._links.get(row) or Cell(self.sheet, row, self.labels))
        return "" if value is None else format_value(value).strip()

    @cached_property
    def _links(self) -> dict[int, Cell]:
        """A label links to the user's name, which is there even if no value is stored."""
        links: dict[int, Cell] = {}
        column = Area(self.sheet, 1, self.labels, LAST_ROW, self.labels)
        for run in self.book.formulas.within(column):
            texts, references = split_formula(run.values[0])
            if texts == ["", '&""']:
                sheet, top, left = references[0].area(self.sheet).first
                step = not references[0].first.row_fixed
                links |= {row: Cell(sheet, top + n * step, left) for n, row in enumerate(run.rows)}
        return links

    def _titles(self, row: int) -> list[int]:
        """The columns that may hold a table's title: those before its citation."""
        texts = self._texts(row)
        stop = next((c for c, text in texts.items() if _BASIS.fullmatch(text)), LAST_COLUMN)
        return [column for column in texts if self.first < column < stop]

    def _texts(self, row: int) -> dict[int, str]:
        cells = self.cells.get(row, {}).items()
        return {column: text.strip() for column, text in cells if isinstance(text, str) and text}


def _column(position: int, heading: str) -> Line:
    label, found, unit = heading.replace("\r", "").rpartition(landmarks.BEFORE_UNIT)
    return Line(position, label, unit=unit.removesuffix(")")) if found else Line(position, heading)


def _commonest(columns: list[int]) -> int:
    """The leftmost, if there is a tie."""
    counts = Counter(columns)
    return min(counts, key=lambda column: (-counts[column], column), default=0)
