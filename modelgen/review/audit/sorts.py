"""Finds the tables of typed values that have been sorted, and puts their rows back.

The rest of the audit then sees the issued layout, and rebuilds from each row's own values.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from modelgen.inputs.user_lists import user_lists
from modelgen.review.audit.findings import AuditFinding, FindingKind
from modelgen.review.audit.issued import Issued
from modelgen.tables import Table
from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.xlsx import Area, Book, Cell, Value

Rows = dict[int, int]  # for each row as issued, where it is now


class Sorts:
    def __init__(self, issued: Issued, book: Book) -> None:
        self._issued, self._found = issued, book
        self.findings: list[AuditFinding] = []
        #: Where each cell that a sort has moved is now.
        self.moves: dict[Cell, Cell] = {}
        self._renumbered: dict[Cell, Value] = {}
        # To sort a list that is all on one sheet is only to change the inputs.
        self._whole_lists = {
            listed.names
            for listed in user_lists(issued.model)
            if len({table.sheet for table in listed.tables}) == 1
        }
        for tables in _typed_grids(issued):
            self._examine(tables)
        constants = book.constants
        if self.moves or self._renumbered:
            kept = {cell: value for cell, value in constants.items() if cell not in self.moves}
            moved = {a: constants[b] for a, b in self.moves.items() if b in constants}
            constants = kept | moved | self._renumbered
        #: The workbook with its rows back in order.
        self.book = replace(book, constants=constants)

    def _examine(self, tables: Sequence[Table]) -> None:
        first, corners = tables[0], self._issued.corners
        sheet, top, _ = corners[first]
        rows = range(top, top + first.shape[0])
        by_number = self._order(sheet, rows, NUMBERS)
        if self._whole_lists.intersection(tables):
            numbers = (Cell(sheet, row, NUMBERS) for row in by_number)
            self._renumbered |= {cell: self._issued.book.constants[cell] for cell in numbers}
            return
        order = by_number if first.named_by else self._order(sheet, rows, LABELS)
        if not order:
            return
        right = max(corners[each].column + each.shape[1] - 1 for each in tables)
        # The row numbers and the remarks beside the values may or may not have gone along.
        beside = (each for each in (NUMBERS, right + 1) if self._follows(sheet, order, each))
        for column in (*range(LABELS, right + 1), *beside):
            self.moves |= {Cell(sheet, a, column): Cell(sheet, b, column) for a, b in order.items()}
        problem = (
            f"the rows of '{first.title}' have been sorted. Formulas read them by position, so "
            "each value now counts for another row. Undo the sort, or build again with this "
            "workbook as the input."
        )
        area = Area(sheet, top, LABELS, rows[-1], right)
        self.findings.append(AuditFinding(FindingKind.SORTED, problem, area.first, str(area)))

    def _order(self, sheet: str, rows: range, column: int) -> Rows:
        """Empty unless a column holds just what was issued, in another order."""
        due = [self._issued.book.constants.get(Cell(sheet, row, column)) for row in rows]
        held = {self._found.constants.get(Cell(sheet, row, column)): row for row in rows}
        if len(held) < len(rows) or held.keys() != set(due) or list(held) == due:
            return {}
        return {row: held[each] for row, each in zip(rows, due, strict=True)}

    def _follows(self, sheet: str, order: Rows, column: int) -> bool:
        due, held = self._issued.book.constants, self._found.constants
        return all(
            due.get(Cell(sheet, before, column)) == held.get(Cell(sheet, after, column))
            for before, after in order.items()
        )


def _typed_grids(issued: Issued) -> Iterator[list[Table]]:
    """Tables side by side, of which none is calculated."""
    grids = defaultdict(list)
    for table, corner in issued.corners.items():
        grids[corner.sheet, corner.row].append(table)
    for tables in grids.values():
        cells = (cell for table in tables for cell, _, _ in issued.applying(table))
        if tables[0].shape[0] > 1 and not any(cell in issued.book.formulas for cell in cells):
            yield tables
