"""Fills in last year's tariffs, from a CDCM or from a Schedule of charges."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.files import WORKBOOK_SUFFIXES
from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.kinds.loading import load_case
from modelgen.methodology.cdcm.last_year import LAST_YEAR_KEY
from modelgen.methodology.model_versions import charging_year
from modelgen.parsing.matching import match_labels
from modelgen.runs.calculation import ListedValue, Run
from modelgen.schedules.annexes import ALL_THE_WAY
from modelgen.schedules.reading import PublishedSchedule, is_schedule
from modelgen.wording.messages import first_few
from modelgen.xlsx import read_book

Rows = Sequence[Sequence[ListedValue]]  # a tariff's name, then its charges


def rolled_from(old: Case, new: Case) -> tuple[Case, list[str]]:
    """`new` with the tariffs that `old` gives, unless those fail a check; and what to tell."""
    run = Run(old)
    if run.failures:
        return new, ["Last year's tariffs are left blank, since last year's inputs fail a check."]
    case, notes = _filled(new, run.listing().rows)
    return case, ["Last year's tariffs are those that last year's inputs give.", *notes]


def with_last_year(case: Case, path: Path) -> tuple[Case, list[str]]:
    """The case with last year's tariffs, from a Schedule of charges or a CDCM in any form."""
    book = read_book(path) if path.suffix.lower() in WORKBOOK_SUFFIXES else None
    rows: Rows
    if book and is_schedule(book):
        schedule = PublishedSchedule(book)
        year, unsound = (
            schedule.year(ALL_THE_WAY),
            schedule.fails_checks(ALL_THE_WAY),
        )
        rows = [(each.name, *each.charges.values()) for each in schedule.entries(ALL_THE_WAY)]
    else:
        run = Run(load_case("cdcm", path, None))
        year, unsound, rows = run.case.year, bool(run.failures), run.listing().rows
    if year != case.year - 1:
        raise ModelgenError(
            f"{path}: is for {charging_year(year)}. "
            f"Give the tariffs of {charging_year(case.year - 1)} as last year's."
        )
    if unsound:
        raise ModelgenError(f"{path}: fails a check, so its tariffs cannot stand as last year's.")
    case, notes = _filled(case, rows)
    evidence = case.evidence.with_source(LAST_YEAR_KEY, path.name)
    return replace(case, evidence=evidence), [f"Last year's tariffs are from {path.name}.", *notes]


def _filled(case: Case, rows: Rows) -> tuple[Case, list[str]]:
    table = next(each for each in case.model.inputs if each.key == LAST_YEAR_KEY)
    assert table.rows is not None
    names, values = [each.name for each in table.rows], empty_table(table)
    pairs = match_labels([str(row[0]) for row in rows], names)
    for old, new in pairs:
        values[new] = np.where(table.applies[new], np.array(rows[old][1:], float), values[new])
    found = {new for _, new in pairs}
    missing = [name for index, name in enumerate(names) if index not in found]
    notes = [f"These had no tariff last year, so are not compared: {first_few(missing, 3)}."]
    return replace(case, given={**case.given, LAST_YEAR_KEY: values}), notes * bool(missing)
