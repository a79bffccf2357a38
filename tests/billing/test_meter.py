import random
from contextlib import suppress
from datetime import datetime, timedelta

import pytest
from openpyxl import Workbook

from modelgen.billing.meter import read_meter
from modelgen.errors import InputError
from modelgen.meters import ZONES, Conventions
from tests.support.billing import HEADINGS, meter_lines, starts

UTC, LONDON = ZONES["UTC"], ZONES["Europe/London"]
CLOCK = [f"{number // 2:02d}:{number % 2 * 30:02d}" for number in range(49)]
NUMBERS = [str(number) for number in range(1, 51)]


@pytest.fixture
def read(tmp_path):
    def read(lines, zone=None, order=None, encoding="utf-8"):
        path = tmp_path / "meter.csv"
        path.write_text("\n".join(lines), encoding=encoding)
        return read_meter(path, Conventions(zone, order))

    return read


def counting(first, count):
    return dict(zip(starts(first, count), range(1, count + 1), strict=True))


def row(*parts):
    return ",".join(text for part in parts for text in ([part] if isinstance(part, str) else part))


@pytest.mark.parametrize(
    ("text", "zone", "order"),
    [
        ("2023-06-02T13:30:00+01:00", None, None),
        ("2023-06-02 12:30:00.000Z", LONDON, None),
        ("2023-06-02T13:30+0100", None, None),
        ("2023-06-02 18:00+05:30", None, None),
        ("2 June 2023 13:30 BST", None, None),
        ("02-Jun-23 12:30", UTC, None),
        ("Jun 2 2023 1:30 PM", LONDON, None),
        ("02/06/2023 13:30", LONDON, "dmy"),
        ("6/2/23 13:30", LONDON, "mdy"),
        ("2023/06/02 13:30", LONDON, "dmy"),
    ],
)
def test_ways_to_write_a_time(read, text, zone, order):
    readings = read(["start,import_kwh", f"{text},1"], zone, order)
    assert readings.starts == starts("2023-06-02T12:30Z", 1)


@pytest.mark.parametrize("dates", [("02/06/2023", "13/06/2023"), ("06/02/2023", "06/13/2023")])
def test_one_date_can_show_the_order_of_all(read, dates):
    readings = read(["start (UTC),import_kwh", *(f"{each} 00:00,1" for each in dates)])
    assert [(start.month, start.day) for start in readings.starts] == [(6, 2), (6, 13)]


def test_a_file_as_a_continental_spreadsheet_saves_it(read):
    lines = ["Site £1;;", "", "Export kWh; START ;Import (kWh)", "0,5;2023-06-02T12:30Z;1.234,5"]
    channels = read(lines, encoding="utf-16").channels
    assert {name: list(each.values()) for name, each in channels.items()} == {
        "import_kwh": [1234.5],
        "export_kwh": [0.5],
    }


def test_a_workbook_with_real_dates(tmp_path):
    book = Workbook()
    book.active.append(["start", "import_kwh"])
    for number in range(48):
        book.active.append([datetime(2023, 6, 2) + timedelta(minutes=30 * number), number + 1])
    book.save(tmp_path / "meter.xlsx")
    readings = read_meter(tmp_path / "meter.xlsx", Conventions(LONDON))
    assert readings.channels["import_kwh"] == counting("2023-06-02T00:00+01:00", 48)


def test_clock_times_through_the_hour_that_comes_twice(read):
    times = CLOCK[:4] + CLOCK[2:48]
    lines = [f"2023-10-29 {time},{number}" for number, time in enumerate(times, start=1)]
    readings = read(["start,import_kwh", *lines], LONDON)
    assert readings.channels["import_kwh"] == counting("2023-10-29T00:00+01:00", 50)
    assert not readings.repeated


@pytest.mark.parametrize(
    "headings",
    [CLOCK[:48], CLOCK[1:], [*CLOCK[1:48], "00:00"], NUMBERS[:48], [f"HH{n}" for n in NUMBERS]],
)
@pytest.mark.parametrize(("zone", "offset"), [(UTC, "Z"), (LONDON, "+01:00")])
def test_a_row_a_day(read, headings, zone, offset):
    readings = read([row("Date", headings), row("2023-06-02", NUMBERS[:48])], zone)
    assert readings.channels == {"import_kwh": counting(f"2023-06-02T00:00{offset}", 48)}


def test_numbered_half_hours_on_long_and_short_days(read):
    days = [row("29/10/2023,AE", NUMBERS), row("31/03/2024,reactive import", NUMBERS[:46])]
    assert read([row("date,Type", NUMBERS), *days], LONDON).channels == {
        "export_kwh": counting("2023-10-29T00:00+01:00", 50),
        "import_kvarh": counting("2024-03-31T00:00Z", 46),
    }


def test_timed_half_hours_on_the_short_day(read):
    lines = [row("date", CLOCK[:48]), row("2024-03-31", NUMBERS[:2], ",", NUMBERS[2:46])]
    assert read(lines, LONDON).channels["import_kwh"] == counting("2024-03-31T00:00Z", 46)


@pytest.mark.parametrize(
    ("lines", "zone", "message"),
    [
        (["2023-06-02 12:30,1"], None, "Say which with --time-zone"),
        (["02/06/2023 12:30,1"], UTC, "6 February 2023 or 2 June 2023"),
        (["13/06/23 12:30,1"], UTC, "--date-order"),
        (["13/06/2023 12:30,1", "06/14/2023 12:30,1"], UTC, "both"),
        (["2023-02-29 12:30,1"], UTC, "not a date"),
        (["2023-06-02 12:15,1"], UTC, "not on the hour or half hour"),
        (["2023-06-02 24:00,1"], UTC, "when the half hour starts"),
        (["2024-03-31 01:00,1"], LONDON, "the clocks skip"),
        (["2023-06-02 12:30,-1"], UTC, "meter.csv:2: column 'import_kwh': -1 is out of range"),
        (["2023-06-02 12:30,5%"], UTC, "wrong unit"),
        (["2023-06-02 12:30,1,5"], UTC, "under no heading"),
        (["2023-06-02 12:30,"], UTC, "no readings"),
    ],
)
def test_refusals(read, lines, zone, message):
    with pytest.raises(InputError, match=message):
        read(["start,import_kwh", *lines], zone)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([row("date", NUMBERS[:48]), row("2024-03-31", NUMBERS[:48])], "no such half hour"),
        ([row("date", NUMBERS[:47]), row("2023-06-02", NUMBERS[:47])], "head the half hours"),
        ([row("date,unit", NUMBERS[:48]), row("2023-06-02,kVA", NUMBERS[:48])], "must be one of"),
        (["start,import_kwh,UoM", "2023-06-02 12:30,1,MWh"], "disagree: they say MWh, import, kWh"),
        (["start UTC,import_kwh", "2023-06-02 12:30,1"], "goes against --time-zone"),
        (["when,import_kwh", "2023-06-02 12:30,1"], "no column 'start'"),
        (["start,import_cost", "2023-06-02 12:30,1"], "no column import_kwh"),
    ],
)
def test_refused_layouts(read, lines, message):
    with pytest.raises(InputError, match=message):
        read(lines, LONDON)


def test_too_many_fields(read):
    with pytest.raises(InputError, match="over the limit of 1,000,000 fields"):
        read([row("date", NUMBERS), *[row("2023-06-02", [""] * 50)] * 20_000], UTC)


def test_any_bytes_are_read_or_refused(tmp_path):
    chance = random.Random(4)
    by_day = [row("date,channel", NUMBERS), row("29/10/2023,AI", NUMBERS)]
    files = [[HEADINGS, *meter_lines("2023-10-29T00:00Z", 4)], by_day]
    path, read_whole = tmp_path / "meter.csv", 0
    for _ in range(800):
        content = bytearray("\n".join(chance.choice(files)).encode())
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(content))
            content[at : at + chance.randint(0, 2)] = chance.choices(b'0129,;:/-+T "\n\xb2\0e', k=1)
        path.write_bytes(content)
        with suppress(InputError):
            read_whole += bool(read_meter(path, Conventions(LONDON)).starts)
    assert 0 < read_whole < 800
