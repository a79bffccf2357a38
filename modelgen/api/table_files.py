"""Writes a table of results as a .csv or .xlsx file that Excel opens rightly."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TypeVar

from modelgen.api.outcomes import Outcome, as_warning
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file
from modelgen.inputs.case import Case
from modelgen.methodology.model_versions import charging_year
from modelgen.runs.result_choice import ChosenResult
from modelgen.wording.tabulation import Tabulation

T = TypeVar("T", bound=Outcome)

_ROWS_SEARCHED = 20_000  # later rows are other scenarios, with the same labels
# Text that Excel turns into another number or a date as it opens a CSV file.
_MISREAD = re.compile(r"0\d+|\d{12,}|\d+[Ee]\d+|\d{1,2}[-/:]\d{1,2}([-/]\d{2,4})?")


def with_table_file(
    outcome: T,
    table: Tabulation,
    path: Path,
    chosen: ChosenResult,
    cases: Sequence[Case],
    *sources: Path | None,
) -> T:
    """Write the table, and give the outcome with that said. `sources` were read beside `cases`."""
    read = (each for case in cases for each in case.files_read)
    refuse_overwriting(path, *sources, *read)
    cautions: list[str] = []
    match path.suffix.lower():
        case ".csv":
            # Without the byte-order mark, Excel garbles £ and Welsh names.
            replace_file(path, "".join(table.csv_lines()).encode("utf-8-sig"))
            cautions += islice(_misreadings(table), 1)
        case ".xlsx":
            # On demand, for the callers that write no workbook.
            from modelgen.workbook.values_book import values_book

            replace_file(path, values_book(table, _facts(chosen, outcome), fails=not outcome.ok))
        case _:
            raise ModelgenError(f"{path}: a table's name must end in .csv or .xlsx")
    notes = (*outcome.notes, f"Wrote {path}: {chosen.name}.")
    return replace(outcome, written=(path,), notes=notes, warnings=(*outcome.warnings, *cautions))


def _misreadings(table: Tabulation) -> Iterable[str]:
    return (
        f"Excel will take the text '{cell}' for a number or a date. An .xlsx file keeps it as text."
        for row in islice(table.rows, _ROWS_SEARCHED)
        for cell in row
        if isinstance(cell, str) and _MISREAD.fullmatch(cell)
    )


def _facts(chosen: ChosenResult, outcome: Outcome) -> list[tuple[str, str]]:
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
        ("Table", chosen.name),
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
