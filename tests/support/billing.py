"""A small Schedule of charges, and meter files to bill on it."""

from datetime import UTC, datetime, timedelta

from modelgen.schedules.annexes import SITE_KEYS, TARIFF_KEYS, AnnexRow
from modelgen.schedules.contents import Contents
from modelgen.schedules.writing import schedule_bytes
from modelgen.time_bands import from_mapping
from tests.support.commands import printed

HEADINGS = "start,import_kwh,export_kwh,import_kvarh,export_kvarh"
REST = "all other times"
WEEKEND = {"days": "Saturday and Sunday", "green": REST}
BANDS = {
    "metered": [
        {
            "days": "Monday to Friday",
            "red": "16:00 to 19:00",
            "amber": "07:00 to 16:00",
            "green": REST,
        },
        WEEKEND | {"amber": "01:00 to 02:00"},
    ],
    "unmetered": [
        {"days": "Monday to Friday, Nov to Feb", "black": "16:00 to 19:00", "green": REST},
        {"days": "Monday to Friday, Mar to Oct", "yellow": "16:00 to 19:00", "green": REST},
        WEEKEND,
    ],
    "super_red": [{"days": "Monday to Friday, Nov to Feb", "super_red": "17:00 to 19:00"}],
}
NO = None
TARIFFS = [
    ("Domestic Aggregated with Residual", 10.0, 2.0, 0.5, 20.0, NO, NO, NO),
    ("LV Site Specific Band 1", 8.0, 1.0, 0.1, 300.0, 3.0, 7.0, 0.25),
    ("Unmetered Supplies", 30.0, 3.0, 2.0, NO, NO, NO, NO),
    ("HV Generation Site Specific", -5.0, -0.5, -0.05, 60.0, NO, NO, 0.1),
    ("Domestic Unrestricted", 2.5, NO, NO, 4.0, NO, NO, NO),
    ("Domestic Two Rate", 3.0, 0.2, NO, 4.0, NO, NO, NO),
]
LDNO_TARIFFS = [
    ("LDNO HV: Domestic Aggregated with Residual", 5.0, NO, NO, 12.0, NO, NO, NO),
    ("LDNO HV: LV Generation", 0.0, 0.0, 0.0, NO, NO, NO, NO),
]
SITES = [
    ("Hill Farm", 1.5, 50.0, 2.0, 2.5, -2.0, 700.0, 0.05, 0.06),
    ("=Works", 0.0, 1000.0, 1.0, 1.0, NO, NO, NO, NO),
]


def write_schedule(path, year=2023, bands=BANDS):
    annexes = [(1, TARIFF_KEYS, TARIFFS), (4, TARIFF_KEYS, LDNO_TARIFFS), (2, SITE_KEYS, SITES)]
    entries = [
        AnnexRow(name, annex, dict(zip(keys[1:], charges, strict=True)))
        for annex, keys, rows in annexes
        for name, *charges in rows
    ]
    path.write_bytes(schedule_bytes(Contents("Test Networks", year, entries, from_mapping(bands))))
    return path


def starts(first, count):
    """Half hours in UTC, from a time with an offset."""
    start = datetime.fromisoformat(first).astimezone(UTC)
    return [start + timedelta(minutes=30 * number) for number in range(count)]


def meter_lines(first, count, usual=(1, 0, 0, 0), unusual=()):
    """`unusual` gives other readings, by the number of the half hour."""
    return [
        ",".join([start.isoformat(), *map(str, dict(unusual).get(number, usual))])
        for number, start in enumerate(starts(first, count))
    ]


def charges(result):
    """Quantity and pounds, by charge."""
    rows = printed(result)
    return {row["charge"]: (float(row["quantity"] or 0), float(row["pounds"])) for row in rows}
