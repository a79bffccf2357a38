"""Meter files as suppliers and data collectors write them."""

from datetime import date, datetime, timedelta

import numpy as np
import pytest

from modelgen.billing.meter import read_meter
from modelgen.errors import InputError
from modelgen.meters import Conventions, as_moment, read_columns, reader, slots_of_days
from tests.support.billing import starts
from tests.support.meter_files import (
    CLOCK,
    DAY,
    EXPECTED,
    JUNE,
    KW,
    KWH,
    LONDON,
    NEXT,
    STAMPS,
    across,
    down,
)
from tests.support.untidy_lists import assert_clean_or_refused, write_sheets

NUMBERS = list(range(1, 51))


@pytest.fixture
def read(tmp_path):
    def read(rows, mpans=(), zone=LONDON, **conventions):
        path = write_sheets(tmp_path / "meter.csv", {"": rows})
        return read_meter(path, Conventions(zone, **conventions), mpans)

    return read


def paired(values, flag):
    return [each for value in values for each in (value, flag)]


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        (down(["Start", "End", "Consumption (kWh)"], STAMPS, STAMPS[1:]), {}),
        (down(["Settlement Date", "Settlement Period", "import_kwh"], DAY, NUMBERS), {}),
        (down(["Date", "Start time", "kWh"], DAY, CLOCK), {}),
        (down(["Date", "Time", "Value"], DAY, CLOCK), {}),
        (down(["Date", "Time", "Value"], DAY, CLOCK[1:]), {}),
        (down(["Date", "From", "To", "AI"], DAY, CLOCK, [*CLOCK[1:48], "00:00"]), {}),
        (
            down(["timestamp (UTC)", "energyConsumption (kWh)"], [x[:16] for x in STAMPS[1:]]),
            {"zone": None},
        ),
        (down(["timestamp", "kWh"], STAMPS[1:]), {"stamps": "end"}),
        (down(["When", "Volume"], STAMPS), {"names": {"when": "start", "volume": "import kWh"}}),
        (down(["start", "Demand (kW)", "Import cost", "import_kwh"], STAMPS, KW, KW), {}),
        ([*down(["start", "import_kwh"], STAMPS), ["Total", sum(KWH)], [], ["End of report"]], {}),
        ([["MPAN", "1000000000011"], *down(["start", "import_kwh"], STAMPS)], {}),
        ([["date", "channel", *NUMBERS], [DAY, "AI", *KWH, "-", "-"]], {}),
        ([["date", *paired(CLOCK[:48], "Flag")], [DAY, *paired(KWH, "E")]], {}),
        (across("channel", "kWh"), {}),
        (across("Data type", "Demand (kW)", KW), {}),
        (across("Unit", "MWh", [each / 1000 for each in KWH]), {}),
        ([["Half-hourly demand (kW)"], *across("Site", "Mill", KW)], {"readings": "import kW"}),
        ([*across("Unit", "kWh"), [DAY, "kVA", *KW]], {"names": {"kVA": "ignore"}}),
        (
            down(["start", "import_kwh"], [f"18/06/25 {x}" for x in CLOCK]),
            {"within": (date(2025, 4, 1), date(2026, 3, 31))},
        ),
    ],
)
def test_layouts_of_one_day(read, rows, options):
    assert read(rows, **options).channels == {"import_kwh": EXPECTED}


@pytest.mark.parametrize(
    ("rows", "channel"),
    [
        (across("Import/Export", "E"), "export_kwh"),
        (across("Type", "Reactive"), "import_kvarh"),
        (across("channel", "kVArh"), "import_kvarh"),
        (down(["start", "kVArh lag"], STAMPS), "import_kvarh"),
        (down(["start", "kVArh lead"], STAMPS), "export_kvarh"),
        (down(["start", "Type", "Value"], STAMPS, "Active export"), "export_kwh"),
    ],
)
def test_other_channels_are_not_import(read, rows, channel):
    assert read(rows).channels == {channel: EXPECTED}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["Half-hourly demand (kW)"], *across("Site", "Mill")], "are 'kW'. Say what"),
        ([["Units", "kW"], *down(["start", "import"], STAMPS)], "are 'kW'"),
        ([["Readings in MWh"], *across("channel", "AI")], "are 'MWh'"),
        ([["Export meter"], *across("Site", "Mill")], "are 'export'"),
        (across("Flow", "E"), "are 'export'"),
        (across("Description", "Solar export, roof"), "are 'export'"),
        (down(["start", "Type", "import_kwh"], STAMPS, "Export"), "disagree"),
        ([*across("MPAN", "1000000000011"), [NEXT, "1000000000022", *KWH]], "for 2 meters"),
        (
            [["MPAN 1000000000011"], *across("x", "a"), ["MPAN 1000000000022"], *across("x", "a")],
            "for 2 meters",
        ),
        ([["start", "end", "import_kwh"], [STAMPS[0], STAMPS[48], 480]], "not half an hour"),
        ([["start", "AI"], *([x, 50_000 + 10 * n] for n, x in enumerate(STAMPS[:48]))], "register"),
        (down(["timestamp", "kWh"], STAMPS[5:]), "Give --stamps"),
        ([*down(["start", "import_kwh"], STAMPS), [None, 5]], "a blank is not a date"),
        ([[STAMPS[60], 5], *down(["start", "import_kwh"], STAMPS)], "no headings above it"),
    ],
)
def test_refusals(read, rows, words):
    with pytest.raises(InputError, match=words):
        read(rows)


def test_the_year_never_decides_between_day_first_and_month_first(read):
    with pytest.raises(InputError, match="--date-order"):
        read([["start", "AI"], ["06/02/25 00:00", 1]], within=(date(2025, 4, 1), date(2026, 3, 31)))


def test_joined_exports_with_other_headings(read):
    rows = [["date", *NUMBERS[:48]], [DAY, *KWH], ["date", "channel", *NUMBERS], [NEXT, "AI", *KWH]]
    assert read(rows).channels["import_kwh"] == dict(zip(JUNE, KWH * 2, strict=False))


@pytest.mark.parametrize("by_start", [False, True])
@pytest.mark.parametrize(("first", "count"), [("2023-10-28T23:00Z", 50), ("2024-03-31T00:00Z", 46)])
def test_ends_in_clock_time_when_the_clocks_change(read, first, count, by_start):
    half, due = timedelta(minutes=30), dict(zip(starts(first, count), KWH * 2, strict=False))
    ends = (x.astimezone(LONDON) + half if by_start else (x + half).astimezone(LONDON) for x in due)
    rows = [[f"{end:%Y-%m-%d %H:%M}", kwh] for end, kwh in zip(ends, due.values(), strict=True)]
    assert read([["end", "kWh"], *rows]).channels["import_kwh"] == due


def test_blocks_and_sheets_give_the_clean_readings_or_a_refusal(tmp_path):
    def read(path):
        return read_meter(path, Conventions()).channels

    rows = [[stamp, kwh, kwh + 1] for stamp, kwh in zip(STAMPS, KWH[:8], strict=False)]
    assert_clean_or_refused(read, tmp_path / "meter", ["start", "import_kwh", "kVArh lag"], rows)


@pytest.mark.parametrize("worth_pandas", [0, 10**9])
@pytest.mark.parametrize("joined", [False, True])
def test_a_column_for_each_load(tmp_path, monkeypatch, worth_pandas, joined):
    monkeypatch.setattr(reader, "_WORTH_PANDAS", worth_pandas)
    slots = slots_of_days(date(2023, 10, 28), date(2023, 10, 30))
    assert as_moment(slots[0]) == datetime.fromisoformat("2023-10-28T00:00+01:00")
    assert len(slots) == 48 + 50 + 48
    headings = ["start", "system", "Group A"]
    rows = [
        [f"{as_moment(slot).astimezone(LONDON):%d/%m/%Y %H:%M}", n / 4, None if n == 9 else -n]
        for n, slot in enumerate(slots)
    ]
    rows = [headings, *rows[:99], *[headings] * joined, *rows[98:]]
    path = write_sheets(tmp_path / "groups.csv", {"": rows})
    system, group = read_columns(path, Conventions(LONDON)).series
    assert (system.name, group.name) == ("system", "Group A")
    np.testing.assert_array_equal(system.starts, slots)
    np.testing.assert_array_equal(system.values, np.arange(146) / 4)
    assert (group.gaps(slots).tolist(), system.repeated.tolist()) == ([slots[9]], [slots[98]])
