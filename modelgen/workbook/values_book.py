"""A workbook that holds one table of values, with no formulas."""

import math
import textwrap
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from modelgen.errors import ModelgenError
from modelgen.wording.tabulation import Tabulation
from modelgen.workbook import styles

_MOST_ROWS = 1_048_576  # of a sheet
_NARROWEST, _WIDEST, _TEXT_WIDTH = 12, 70, 100  # in characters
_LINE_HEIGHT = 14  # in points


def values_book(table: Tabulation, facts: Sequence[tuple[str, str]], *, fails: bool) -> bytes:
    """The table on one sheet, and on another the `facts` about it, starting with its checks."""
    file = BytesIO()
    font = {"font_name": styles.FONT, "font_size": styles.FONT_SIZE}
    book = Workbook(file, {"in_memory": True, "default_format_properties": font})
    sheet, about = book.add_worksheet("Results"), book.add_worksheet("About")
    decimals = table.decimals or [None] * len(table.headings)
    formats = [
        None if places is None else book.add_format({"num_format": f"{0:.{places}f}"})
        for places in decimals
    ]
    heading = book.add_format(styles.HEADING.properties())
    widths = [min(len(each) + 3, 24) for each in table.headings]
    for column, text in enumerate(table.headings):
        sheet.write_string(0, column, text, heading)
    row = 0
    for row, cells in enumerate(table.rows, 1):
        if row == _MOST_ROWS:
            raise ModelgenError("the table has more rows than a sheet holds: write it as .csv")
        for column, cell in enumerate(cells):
            _write_cell(sheet, row, column, cell, formats[column])
            if isinstance(cell, str):
                widths[column] = max(widths[column], len(cell) + 2)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(max(width, _NARROWEST), _WIDEST))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, row, len(widths) - 1)
    sheet.repeat_rows(0)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    wrapped = styles.PLAIN.but(text_wrap=True)
    for row, (name, text) in enumerate(facts):
        style = styles.FAILED if fails and not row else wrapped
        about.write_string(row, 0, name, book.add_format(styles.STRONG.properties()))
        about.write_string(row, 1, text, book.add_format(style.properties()))
        about.set_row(row, _LINE_HEIGHT * len(textwrap.wrap(text, _TEXT_WIDTH)))
    about.set_column(0, 0, 16)
    about.set_column(1, 1, _TEXT_WIDTH)
    if fails:
        about.activate()
        sheet.set_header("&CDO NOT RELY ON THE RESULTS: a check fails.")
    for each in (sheet, about):
        each.set_landscape()
        each.set_paper(9)  # A4
        each.fit_to_pages(1, 0)
    book.close()
    return file.getvalue()


def _write_cell(sheet: Any, row: int, column: int, cell: object, number_format: Any) -> None:
    if isinstance(cell, int | float) and math.isfinite(cell):
        sheet.write_number(row, column, cell, number_format)
    elif isinstance(cell, float):
        sheet.write_formula(row, column, "=#NUM!", None, "#NUM!")
    elif cell:
        sheet.write_string(row, column, str(cell))
