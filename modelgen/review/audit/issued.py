"""The workbook that we issue for a model, apart from its inputs. No file is written."""

from dataclasses import dataclass

import numpy as np

from modelgen.formats import landmarks
from modelgen.tables import Chart, Fixed, Input, Kind, Model, Table
from modelgen.workbook import cell_formulas
from modelgen.workbook.front_pages import defined_names
from modelgen.workbook.layout import BANNER_ROWS, LABELS, NUMBERS
from modelgen.workbook.pages import all_pages
from modelgen.workbook.table_pages import WorkbookLayout
from modelgen.xlsx import Book, Cell, Value

Slot = tuple[Table, int, int]  # a table, with a row and a column counted from 0


@dataclass(frozen=True, eq=False)
class Issued:
    model: Model
    #: Its formulas, labels, fixed inputs and names.
    book: Book
    #: Every cell of every table, whether or not it applies.
    slots: dict[Cell, Slot]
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


def issue(model: Model) -> Issued:
    atlas = WorkbookLayout(model)
    formulas = {Cell(*place): formula for place, formula in cell_formulas(model).items()}
    book = Book(formulas=formulas, names=defined_names(atlas))
    pages = all_pages(atlas)
    for page in pages:
        book.sheets.append(page.name)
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
    issued = Issued(model, book, {}, {}, corners, charts)
    for table in model.tables:
        for row, column in np.ndindex(table.shape):
            cell = issued.cell(table, row, column)
            issued.slots[cell] = table, row, column
            if isinstance(table, Input) and table.applies[row, column]:
                issued.inputs[cell] = table, row, column
            elif isinstance(table, Fixed) and table.applies[row, column]:
                value = _fixed_value(table, row, column)
                if value != "":
                    book.constants[cell] = value
    return issued


def _fixed_value(table: Fixed, row: int, column: int) -> Value:
    value = table.values[row, column]
    return str(value) if table.kind is Kind.TEXT else float(value)
