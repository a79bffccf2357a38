"""The workbook that we issue for a model, apart from its inputs. No file is written."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from modelgen.formats import landmarks
from modelgen.tables import Chart, Fixed, Input, Kind, Model, Table
from modelgen.workbook.front_pages import defined_names
from modelgen.workbook.layout import BANNER_ROWS, LABELS, NUMBERS
from modelgen.workbook.pages import all_pages, page_formulas
from modelgen.workbook.plan import WorkbookLayout
from modelgen.xlsx import Book, Cell, Value
from modelgen.xlsx.cell_map import CellMap, Run
from modelgen.xlsx.filled_down import filled_down

Slot = tuple[Table, int, int]  # a table, with a row and a column counted from 0


@dataclass(frozen=True, eq=False)
class Issued:
    model: Model
    #: Its formulas, labels, fixed inputs and names.
    book: Book
    #: The cells that are the user's to fill.
    inputs: dict[Cell, tuple[Input, int, int]]
    corners: dict[Table, Cell]
    #: Each chart with its sheet. A summary may draw one a second time.
    charts: list[tuple[Chart, str]]
    #: The earlier release whose record this is from, if it is not of this one.
    release: str = ""

    def cell(self, table: Table, row: int, column: int) -> Cell:
        sheet, top, left = self.corners[table]
        return Cell(sheet, top + row, left + column)

    def applying(self, table: Table) -> Iterator[tuple[Cell, int, int]]:
        """Each cell of a table that applies, with its row and column."""
        sheet, top, left = self.corners[table]
        for row, column in np.argwhere(table.applies).tolist():
            yield Cell(sheet, top + row, left + column), row, column

    @cached_property
    def slots(self) -> CellMap[Slot]:
        """Every cell of every table, whether or not it applies."""
        slots: CellMap[Slot] = CellMap()
        for table, (sheet, top, left) in self.corners.items():
            height, width = table.shape
            for column in range(width * bool(height)):
                run = Run(sheet, left + column, range(top, top + height), range(height))
                slots.put(run.mapped(partial(_slot, table, column)))
        return slots


def _slot(table: Table, column: int, row: int) -> Slot:
    return table, row, column


def issue(model: Model) -> Issued:
    atlas = WorkbookLayout(model)
    book = Book(names=defined_names(atlas))
    pages = all_pages(atlas)
    for page in pages:
        book.sheets.append(page.name)
        for (sheet, top, column), height, formula in page_formulas(page, atlas.places):
            for first in formula.down(min(height, 1)):
                texts = filled_down(first, height)
                book.formulas.put(Run(sheet, column, range(top, top + height), texts))
        for label in page.labels:
            is_free = page.name == landmarks.EVIDENCE_SHEET and label.row > BANNER_ROWS
            if label.text and not is_free:
                book.constants[Cell(page.name, label.row, label.column)] = label.text
        for rows in page.row_numbers:
            for number, row in enumerate(rows, 1):
                book.constants[Cell(page.name, row, NUMBERS)] = float(number)
        for top, names in page.row_labels.items():
            for row, name in enumerate(names, top):
                book.constants[Cell(page.name, row, LABELS)] = name
    corners = {table: Cell(*at) for table, at in atlas.places.items()}
    charts = [(chart, page.name) for page in pages for chart in page.charts]
    issued = Issued(model, book, {}, corners, charts)
    for table in model.tables:
        if isinstance(table, Input):
            issued.inputs.update((cell, (table, r, c)) for cell, r, c in issued.applying(table))
        elif isinstance(table, Fixed):
            values = ((cell, _fixed_value(table, r, c)) for cell, r, c in issued.applying(table))
            book.constants.update((cell, value) for cell, value in values if value != "")
    return issued


def _fixed_value(table: Fixed, row: int, column: int) -> Value:
    value = table.values[row, column]
    return str(value) if table.kind is Kind.TEXT else float(value)
