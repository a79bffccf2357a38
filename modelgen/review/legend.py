"""What each cell of a workbook is called, from the file alone."""

import re
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from modelgen.formats import landmarks
from modelgen.inputs.workbook.outline import FoundTable, Line, Outline, read_tables
from modelgen.tables.placement import FIXED_INPUTS
from modelgen.xlsx import Book, Cell, format_value

# A row's unit stands to the right of its values, after any note.
_ROW_UNIT = re.compile(r"(?:.*\. )?\((.*)\)", re.DOTALL)
_LONGEST_GUESS = 80


class CellRole(StrEnum):
    FORMULA = "formula"
    INPUT = "input"
    FIXED = "fixed input"
    CONSTANT = "constant"  # typed anywhere else
    BLANK = "blank"


@dataclass(frozen=True)
class Naming:
    """Outside our tables there is no title, and the labels are the nearest text."""

    number: str = ""
    title: str = ""
    row: str = ""
    column: str = ""
    unit: str = ""
    citation: str = ""

    def __str__(self) -> str:
        return " · ".join(filter(None, [self.title, self.row, self.column]))


class Legend:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.tables = read_tables(book)
        self.owners = Outline(None, self.tables).owners

    def naming(self, cell: Cell) -> Naming:
        if (label := self._numbered_row(cell)) is not None:
            return Naming(title="Row number", row=label)
        if (owner := self.owners.get(cell)) is None:
            is_text = isinstance(self.book.constants.get(cell), str)
            return Naming() if self.tables or is_text else self._guess(cell)
        table, row, column = owner
        unit = column.unit or table.unit or self.row_unit(table, row)
        return Naming(
            table.number, table.title, row_name(table, row), column.label, unit, table.citation
        )

    def role(self, cell: Cell) -> CellRole:
        if cell in self.book.formulas:
            return CellRole.FORMULA
        if cell in self.owners and holds_inputs(cell.sheet):
            return CellRole.INPUT
        if cell not in self.book.constants:
            return CellRole.BLANK
        is_number = self._numbered_row(cell) is not None
        is_fixed = is_number or (cell in self.owners and cell.sheet == FIXED_INPUTS)
        return CellRole.FIXED if is_fixed else CellRole.CONSTANT

    def row_unit(self, table: FoundTable, row: Line) -> str:
        beside = Cell(table.sheet, row.position, self._right_edges[table.sheet][row.position] + 1)
        remark = self.book.constants.get(beside)
        match = _ROW_UNIT.fullmatch(remark) if isinstance(remark, str) else None
        return match[1] if match else ""

    def about(self, table: FoundTable) -> str:
        """The line beneath its title, or at the end of its line of a statement."""
        row = self._title_rows.get((table.sheet, f"{landmarks.TABLE} {table.number}", table.title))
        if not row:
            return ""
        at = Cell(table.sheet, row + 1, table.label_column)
        if table.rows and row == table.rows[0].position:
            at = Cell(table.sheet, row, table.columns[0].position + landmarks.TO_EXPLANATION)
        text = self.book.constants.get(at)
        return text if isinstance(text, str) else ""

    def _numbered_row(self, cell: Cell) -> str | None:
        """The label of the row whose number this is. Formulas read these."""
        row = self._rows.get((cell.sheet, cell.column), {}).get(cell.row)
        return row.label if row and self.book.constants.get(cell) == row.number else None

    @cached_property
    def _grids(self) -> list[list[FoundTable]]:
        """Tables side by side, which share their rows."""
        grids = defaultdict(list)
        for table in self.tables:
            grids[id(table.rows)].append(table)
        return list(grids.values())

    @cached_property
    def _rows(self) -> dict[tuple[str, int], dict[int, Line]]:
        """By the sheet and column of their numbers, and then by position."""
        rows: dict[tuple[str, int], dict[int, Line]] = defaultdict(dict)
        for table, *_ in self._grids:
            rows[table.sheet, table.label_column - 1] |= {x.position: x for x in table.rows}
        return rows

    @cached_property
    def _right_edges(self) -> dict[str, dict[int, int]]:
        """By sheet and row."""
        edges: dict[str, dict[int, int]] = defaultdict(dict)
        for tables in self._grids:
            right = max((x.position for table in tables for x in table.columns), default=0)
            own = edges[tables[0].sheet]
            own |= {row.position: max(right, own.get(row.position, 0)) for row in tables[0].rows}
        return edges

    @cached_property
    def _title_rows(self) -> dict[tuple[str, str, object], int]:
        constants = self.book.constants
        return {
            (sheet, text, constants.get(Cell(sheet, row, column + 1))): row
            for (sheet, row, column), text in constants.items()
            if isinstance(text, str) and text.startswith(landmarks.TABLE)
        }

    def _guess(self, cell: Cell) -> Naming:
        sheet, row, column = cell
        left = self._nearest(("row", sheet, row), column)
        return Naming(row=left, column=self._nearest(("column", sheet, column), row))

    def _nearest(self, line: tuple[str, str, int], position: int) -> str:
        texts = self._texts.get(line, [])
        index = bisect_left(texts, (position, ""))
        return " ".join(texts[index - 1][1].split()) if index else ""

    @cached_property
    def _texts(self) -> dict[tuple[str, str, int], list[tuple[int, str]]]:
        found: dict[tuple[str, str, int], list[tuple[int, str]]] = {}
        for (sheet, row, column), text in self.book.constants.items():
            if isinstance(text, str) and 0 < len(text.strip()) <= _LONGEST_GUESS:
                found.setdefault(("row", sheet, row), []).append((column, text))
                found.setdefault(("column", sheet, column), []).append((row, text))
        return {line: sorted(texts) for line, texts in found.items()}


def holds_inputs(sheet: str) -> bool:
    return "inputs" in sheet.lower() and sheet != FIXED_INPUTS


def row_name(table: FoundTable, row: Line) -> str:
    """The spare rows of a list go by their numbers."""
    is_spare = not row.label and len(table.rows) > 1
    return f"row {format_value(row.number)}" if is_spare else row.label
