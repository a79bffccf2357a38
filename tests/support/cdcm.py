"""Real and changed CDCM cases, and their tariffs."""

import csv
from dataclasses import replace
from functools import cache

import numpy as np

from modelgen.kinds.loading import load_case
from modelgen.methodology.tariffs import COMPONENTS
from modelgen.tables import Values
from tests.support.shared import REFERENCE
from tests.support.titles import titled


@cache
def real_case(year, area, version=None):
    return load_case("cdcm", REFERENCE / "cdcm" / year / area / "inputs.yml", version)


@cache
def illustrative_case(version="2022-23"):
    return load_case("cdcm", None, version)


def with_given(case, **tables):
    """The case with whole inputs replaced, unchecked. One number fills its table."""
    shaped = {
        key: np.broadcast_to(np.asarray(value, dtype=float), case.given[key].shape).copy()
        for key, value in tables.items()
    }
    return replace(case, given={**case.given, **shaped})


def value_of(case, title):
    return Values(case.given)[titled(case.model, title)]


def row_of(table, name):
    return [member.name for member in table.rows].index(name)


def tariff_cells(case, values=None):
    """{(tariff, component key): charge} for the components that apply."""
    (table,) = case.model.results[0].tables
    found = (values or Values(case.given))[table]
    return {
        (table.rows.members[row].name, COMPONENTS.members[column].key): float(found[row, column])
        for row, column in np.argwhere(table.applies)
    }


def csv_cells(path):
    with path.open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    return {
        (row["tariff"], key): float(text)
        for row in rows
        for key, text in row.items()
        if key != "tariff" and text
    }


def findings(case):
    return {finding.title: finding for finding in case.model.findings(Values(case.given))}


def failures(case):
    return {title: each for title, each in findings(case).items() if not each.warning}
