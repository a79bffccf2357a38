"""What the DNOs published, from the reference data."""

import csv

from modelgen.time_bands import METERED, UNMETERED, WordedRow, band_table
from tests.support.shared import REFERENCE

PUBLISHED = REFERENCE / "published"


def published_rows(path):
    with (PUBLISHED / path).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def published_time_bands(year, area):
    """`year` is like 2022-23. Early years have metered bands only, and few areas."""
    tables = {}
    for scheme in (METERED, UNMETERED):
        rows = [
            WordedRow(row["days"], dict(zip(scheme.bands, list(row.values())[3:], strict=True)))
            for row in published_rows(f"time_bands/{year}.csv")
            if (row["area"], row["kind"]) == (area, scheme.key)
        ]
        if rows:
            tables[scheme] = band_table(scheme, rows)
    return tables
