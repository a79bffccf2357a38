"""Meter files that were joined, totalled or annotated by hand."""

import pytest

from modelgen.billing.meter import read_meter
from modelgen.errors import InputError
from modelgen.meters import ZONES, Conventions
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
from tests.support.untidy_lists import write_sheets

ONE, TWO = "1000000000011", "1000000000022"
TWO_DAYS = dict(zip(JUNE, KWH * 2, strict=False))
PLAIN = down(["start", "import_kwh"], STAMPS)
LOCAL = down(["start", "import_kwh"], [f"{DAY} {x}" for x in CLOCK])
ENDS = [*CLOCK[1:48], "00:00"]
RANGES = [f"{start}-{end}" for start, end in zip(CLOCK, ENDS, strict=False)]
BY_DAY = ["Date", *CLOCK[:48]]
BY_METER = ["Date", "MPAN", *CLOCK[:48]]


@pytest.fixture
def read(tmp_path):
    def read(rows, mpans=(), one_site=False, zone=LONDON, **conventions):
        path = write_sheets(tmp_path / "meter.csv", {"": rows})
        return read_meter(path, Conventions(zone, **conventions), mpans, one_site)

    return read


def with_values(values):
    return [PLAIN[0], *map(list, zip(STAMPS, values, strict=False))]


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        (down(["Date", "Time", "kWh"], DAY, ENDS), {}),
        (down(["Date", "End time", "kWh"], DAY, ENDS), {}),
        (down(["end", "kWh"], [f"{DAY} {x}" for x in ENDS]), {}),
        ([*LOCAL, *LOCAL[1:]], {}),
        (down(["start", "kWh"], [f"{45826 + n / 48:.5f}" for n in range(48)]), {}),
        (down(["Date", "Time", "kWh"], DAY, RANGES), {}),
        (down(["Date", "Period", "kWh"], DAY, [x.replace("-", " to ") for x in RANGES]), {}),
        ([["Start (GMT/BST)", "kWh"], *LOCAL[1:]], {"zone": None}),
        ([["Produced at 09:15 GMT"], *LOCAL], {}),
        ([["Agreed capacity (kVA): 100"], *PLAIN], {}),
        ([["Data export"], *down(["start", "Consumption (kWh)"], STAMPS)], {}),
        ([["Demand in kWh"], *down(["start", "Demand"], STAMPS)], {}),
        ([*PLAIN[:25], ["Morning total", 9], *PLAIN[25:], [f"Total for {DAY}", 9]], {}),
        ([["start", "import"], [None, "kWh"], *PLAIN[1:]], {}),
        ([["start", "import"], ["dd/mm/yyyy", "(kW)"], *with_values(KW)[1:]], {}),
        ([BY_METER, [DAY, ONE, *KWH], [DAY, "Total", *KWH]], {"one_site": True}),
        ([BY_METER, [DAY, ONE, *KWH], [DAY, "10 0000 0000 011", *KWH]], {}),
    ],
)
def test_one_day_is_read(read, rows, options):
    assert read(rows, **options).channels == {"import_kwh": EXPECTED}


def test_later_pages_are_under_the_first_pages_unit(read):
    rows = [["Demand (kW)"], BY_DAY, [DAY, *KW], ["Page 2"], BY_DAY, [NEXT, *KW]]
    assert read(rows, readings="import kW").channels == {"import_kwh": TWO_DAYS}


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        (
            [["In kW"], BY_DAY, [DAY, *KW], ["In kWh"], BY_DAY, [NEXT, *KWH]],
            {"readings": "import kW"},
            "--readings cannot be right for both",
        ),
        (
            [BY_DAY, [DAY, *KWH], ["Export"], BY_DAY, [NEXT, *KWH]],
            {"readings": "import kWh"},
            "--readings cannot be right for both",
        ),
        ([BY_METER, [DAY, ONE, *KWH], [NEXT, None, *KWH]], {"mpans": [ONE]}, "name no meter"),
        (
            [[f"MPAN {ONE}"], BY_DAY, [DAY, *KWH], ["Page 2"], BY_DAY, [NEXT, *KWH]],
            {"mpans": [ONE]},
            "name no meter",
        ),
        (
            down(["start", "import_kwh", "timestamp", "kWh"], STAMPS, KWH, STAMPS[48:]),
            {},
            "side by side",
        ),
        ([["Export meter"], *down(["start", "Consumption (kWh)"], STAMPS)], {}, "are 'export'"),
        ([["In thousands"], *PLAIN], {}, "are 'thousands'"),
        (down(["start", "Demand"], STAMPS), {}, "could be in kW or in kWh"),
        (down(["start", "Active power"], STAMPS), {}, "could be in kW or in kWh"),
        ([["start", "import_kwh"], [None, "kW"], *PLAIN[1:]], {}, "disagree"),
        ([["Time zone: UTC"], *LOCAL], {}, "goes against --time-zone"),
        ([["All times are GMT."], *LOCAL], {}, "goes against --time-zone"),
        ([["In local time"], *LOCAL], {"zone": ZONES["UTC"]}, "goes against --time-zone"),
        (
            down(["start", "Time zone", "kWh"], [row[0] for row in LOCAL[1:]], "UTC"),
            {},
            "goes against --time-zone",
        ),
        ([["Date", "kWh"], [DAY, 480], [NEXT, 490]], {}, "no time of day"),
        (with_values([0 if n == 20 else 50_000 + 10 * n for n in range(48)]), {}, "register"),
        (with_values([(99_800 + 10 * n) % 100_000 for n in range(48)]), {}, "register"),
        (down(["start", "kWh"], [f"{DAY} {x}" for x in RANGES]), {}, "not an offset"),
        (with_values([50_000, 50_010, 50_021, 50_030]), {}, "register"),
    ],
)
def test_refusals(read, rows, options, words):
    with pytest.raises(InputError, match=words):
        read(rows, **options)


def test_readings_that_rise_all_day_from_nothing_may_be_a_running_total(read):
    assert "running total" in " ".join(read(with_values(range(0, 480, 10))).warnings)
    assert read(PLAIN).warnings == ()


def test_the_midnight_that_closes_each_date_in_either_order(read):
    headings, *rows = down(["Date", "End", "kWh"], DAY, ENDS) + down([], NEXT, ENDS)[1:]
    for ordered in (rows, rows[::-1]):
        assert read([headings, *ordered]).channels == {"import_kwh": TWO_DAYS}


def test_a_steady_load_is_not_a_register(read):
    for values in ([500, 501, 502, 503], [5] * 20 + [6] * 20, [50_000 + x for x in KWH]):
        assert read(with_values(values)).warnings == ()


def test_midnight_starts_each_channels_day(read):
    rows = [*down(["start", "channel", "value"], STAMPS, "AI")]
    rows += down([], STAMPS, "AE")[1:]
    assert read(rows).channels == {"import_kwh": EXPECTED, "export_kwh": EXPECTED}


def test_a_sheet_that_names_no_meter_is_added_only_to_one_site(read):
    rows = [*across("MPAN", TWO), BY_DAY, [DAY, *KWH]]
    assert list(read(rows, one_site=True).channels["import_kwh"].values()) == KW
