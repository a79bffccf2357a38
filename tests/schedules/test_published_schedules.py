"""The three real schedules, against figures that were taken from them independently."""

from datetime import date
from functools import cache

import pytest

from modelgen.schedules import TARIFF_KEYS, PublishedSchedule, site_rows, tariff_rows
from modelgen.schedules.tariff_selection import entry_in_force, find_entries
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, as_mapping
from modelgen.xlsx import read_book
from tests.support.billing import charges, meter_lines
from tests.support.published import PUBLISHED, published_rows, published_time_bands
from tests.support.shared import needs_reference

pytestmark = needs_reference
SAMPLES = [
    ("SWEB", "2022-23", "WPD-SWest"),
    ("sepd", "2022-23", "SSEN-SEPD"),
    ("london", "2027-28", "UKPN-LPN"),
]


@cache
def sample(start):
    return read_book(next((PUBLISHED / "samples").glob(f"{start}*.xlsx")))


@pytest.mark.parametrize(("start", "year", "area"), SAMPLES)
def test_tariffs(start, year, area):
    expected = [
        (row["tariff"], *(float(row[key]) if row[key] else None for key in TARIFF_KEYS[1:]))
        for row in published_rows(f"tariffs/{year}/{area}.csv")
    ]
    assert len(expected) == 222
    assert tariff_rows(sample(start)) == expected


@pytest.mark.parametrize(("start", "year", "area"), SAMPLES)
def test_time_bands_and_year(start, year, area):
    schedule = PublishedSchedule(sample(start))
    first = int(year[:4])
    for scheme, table in published_time_bands(year, area).items():
        rows = as_mapping({scheme: table})[scheme.key]
        expected = [{key: text for key, text in row.items() if text} for row in rows]
        assert as_mapping(schedule.time_bands())[scheme.key] == expected
    for scheme in (METERED, UNMETERED):
        assert schedule.band_table(scheme, 4).hours(first) == schedule.band_table(scheme).hours(
            first
        )
    for annex in (1, 2, 4):
        assert schedule.in_force(annex) == (date(first, 4, 1), date(first + 1, 3, 31))


@pytest.mark.parametrize(
    ("start", "count", "first", "super_red_hours"),
    [
        ("SWEB", 289, ("Rolls Royce TT", 1.699, 13659.98, 1.22, 1.22, *[None] * 4), 76 * 2),
        ("sepd", 292, ("Tariff 001", 0, 119328.57, 0.94, 0.94, 0, 0, 0, 0), 86 * 3),
        ("london", 46, ("21MOOR", 0.219, 11254.69, 2.68, 2.68, *[None] * 4), (66 + 87) * 3),
    ],
)
def test_sites(start, count, first, super_red_hours):
    rows = site_rows(sample(start))
    assert (len(rows), rows[0]) == (count, first)
    schedule = PublishedSchedule(sample(start))
    hours = schedule.band_table(SUPER_RED).hours(schedule.in_force(2)[0].year)
    assert hours == {"super_red": super_red_hours}


def test_a_site_by_its_mpan_and_one_that_annex_6_adds():
    schedule = PublishedSchedule(sample("london"))
    assert find_entries(schedule, "1200062747385")[0].name == "21MOOR"
    entry = entry_in_force(find_entries(schedule, "THAMEC"), date(2027, 4, 1), date(2027, 4, 30))
    assert (entry.annex, entry.charges["import_fixed"]) == (6, 73260.99)


@pytest.mark.slow
def test_every_real_schedule_bills_a_site_specific_tariff(bill):
    refused = {}
    paths = sorted(PUBLISHED.glob("s*/*.xlsx"))
    for path in paths:
        year = PublishedSchedule(read_book(path)).in_force(1)[1].year
        day = meter_lines(f"{year}-01-14T00:00Z", 48)
        result = bill("HV Site Specific Band 1", day, "--capacity", 100, on=path)
        if result.exit_code:
            refused[path.stem] = result.stderr
        else:
            assert charges(result)["Total"][1] > 0
    assert (len(paths), list(refused)) == (19, ["2025-LastMile-D"])
    assert "red and amber overlap" in refused["2025-LastMile-D"]
