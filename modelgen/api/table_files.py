"""Writes a table of results as a .csv or .xlsx file that Excel opens rightly."""

import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import replace
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from modelgen.api.outcomes import Outcome, as_warning
from modelgen.api.tabulation import Tabulation
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file
from modelgen.inputs.case import Case
from modelgen.methodology.model_versions import charging_year
from modelgen.runs.result_choice import Choice

T = TypeVar("T", bound=Outcome)

_MOST_ROWS = 1_048_576  # of a sheet
_NARROWEST, _WIDEST, _TEXT_WIDTH = 12, 70, 100  # in characters
_LINE_HEIGHT = 14  # in points
_ROWS_SEARCHED = 20_000  # later rows are other scenarios, with the same labels
# Text that Excel turns into another number or a date as it opens a CSV file.
_MISREAD = re.compile(r"0\d+|\d{12,}|\d+[Ee]\d+|\d{1,2}[-/:]\d{1,2}([-/]\d{2,4})?")


def with_table_file(
    outcome: T,
    table: Tabulation,
    path: Path,
    chosen: Choice,
    cases: Sequence[Case],
    *sources: Path | None,
) -> T:
    """Write the table, and give the outcome with that said. `sources` were read beside `cases`."""
    read = (each for case in cases for each in (Path(case.source), *case.other_files))
    refuse_overwriting(path, *sources, *read)
    cautions: list[str] = []
    match path.suffix.lower():
        case ".csv":
            # Without the byte-order mark, Excel garbles £ and Welsh names.
            replace_file(path, "".join(table.csv_lines()).encode("utf-8-sig"))
            cautions += islice(_misreadings(table), 1)
        case ".xlsx":
            replace_file(path, _workbook(table, _facts(chosen, outcome), not outcome.ok))
        case _:
            raise ModelgenError(f"{path}: a table's name must end in .csv or .xlsx")
    notes = (*outcome.notes, f"Wrote {path}: {chosen.result.name}.")
    return replace(outcome, written=(path,), notes=notes, warnings=(*outcome.warnings, *cautions))


def _misreadings(table: Tabulation) -> Iterable[str]:
    return (
        f"Excel will take the text '{cell}' for a number or a date. An .xlsx file keeps it as text."
        for row in islice(table.rows, _ROWS_SEARCHED)
        for cell in row
        if isinstance(cell, str) and _MISREAD.fullmatch(cell)
    )


def _facts(chosen: Choice, outcome: Outcome) -> list[tuple[str, str]]:
    case, tables = chosen.run.case, chosen.result.tables
    model = case.model
    units = (
        f"{key} in {unit}"
        for key, unit in zip(
            chosen.result.keys,
            (x.unit_at(0, column) for x in tables for column in range(x.shape[1])),
            strict=True,
        )
        if unit and not any(member.unit for member in tables[0].rows or ())
    )
    facts = [
        ("Checks", "All checks pass." if outcome.ok else "DO NOT RELY ON THE RESULTS."),
        *(("", each) for each in outcome.failed_checks),
        *(("", as_warning(each)) for each in outcome.warnings),
        ("Table", chosen.result.name),
        ("Units", "; ".join(units)),
        ("Model", f"{model.title}, version {model.version}"),
        ("Variant", model.variant),
        ("Company", case.company),
        ("Charging year", charging_year(case.year)),
        ("Inputs", case.source),
        *(("Note", each) for each in outcome.notes),
        (
            "Note",
            "These are values, and a percentage is a fraction of 1. The model has the formulas.",
        ),
    ]
    return [(name, text) for name, text in facts if text]


def _workbook(table: Tabulation, facts: Sequence[tuple[str, str]], fails: bool) -> bytes:
    from xlsxwriter import Workbook

    from modelgen.workbook import styles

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
