import random
import re
from datetime import UTC, date, datetime, timedelta

import pytest
import yaml

from modelgen.errors import InputError
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, as_mapping, from_mapping
from modelgen.time_bands.wording import WordingError, parse_days, parse_times
from tests.support.published import published_time_bands
from tests.support.shared import AREAS, REFERENCE, needs_reference

WEEKDAY = {"days": "Monday to Friday", "red": "16:00 to 19:00", "green": "all other times"}
WEEKEND = {"days": "Weekends", "green": "00:00 to 24:00"}


def metered(*rows):
    return from_mapping({"metered": list(rows)})[METERED]


def super_red(days, times):
    return from_mapping({"Super-red": [{"days": days, "super red": times}]})[SUPER_RED]


@pytest.mark.parametrize(
    "text", ["16:00 to 19:30", "16.00 - 19.30", "16:00-19.30", "1600 – 1930", " 16:00 TO 19:30\n"]
)
def test_times_in_any_spelling(text):
    assert parse_times(text) == set(range(32, 39))


def test_several_spans_and_midnight():
    assert parse_times("00:00 to 01:00; 2:00 to 2:30\n23.30 - 00.00") == {0, 1, 4, 47}


@pytest.mark.parametrize(
    ("text", "weekdays", "months"),
    [
        ("Weekends", {5, 6}, range(1, 13)),
        ("Mon-Fri, Nov-Feb", range(5), {11, 12, 1, 2}),
        ("Saturday & Sunday\nAll year", {5, 6}, range(1, 13)),
        ("Monday to Friday (Including Bank Holidays) April to March", range(5), range(1, 13)),
        ("Monday to Friday April to October Inclusive and March", range(5), range(3, 11)),
        ("Weekdays March, April, May and September, October", range(5), {3, 4, 5, 9, 10}),
    ],
)
def test_days(text, weekdays, months):
    year = [date(2024, 1, 1) + timedelta(number) for number in range(366)]
    assert parse_days(text) == (
        set(weekdays),
        {(d.month, d.day) for d in year if d.month in months},
    )


def test_dates_left_out_of_a_season():
    table = super_red("Mon to Fri Nov to Feb (excluding 22nd Dec to 4th Jan)", "17:00 to 19:00")
    days = [date(2022, 12, 21), date(2022, 12, 22), date(2023, 1, 4), date(2023, 1, 5)]
    found = [table.band_at(datetime(day.year, day.month, day.day, 17, tzinfo=UTC)) for day in days]
    assert found == ["super_red", None, None, "super_red"]


def test_bands_go_by_clock_time():
    table = metered(WEEKDAY, WEEKEND)
    assert table.band_at(datetime(2022, 7, 1, 15, tzinfo=UTC)) == "red"
    assert table.band_at(datetime(2022, 12, 1, 15, tzinfo=UTC)) == "green"


def test_hours_of_a_leap_year():
    # 52 weeks, a Saturday and a Sunday.
    assert metered(WEEKDAY, WEEKEND).hours(2023) == {"red": 780, "amber": 0, "green": 8004}


@pytest.mark.parametrize(("month", "hours"), [("October", 5 + 1), ("March", 4 - 1)])
def test_the_clocks_add_and_take_an_hour(month, hours):
    assert super_red(f"Sundays {month}", "01:00 to 02:00").hours(2022) == {"super_red": hours}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([WEEKDAY], "00:00 to 00:30 on a Saturday is in no band"),
        ([WEEKDAY, WEEKEND | {"days": "Weekends 1 Mar to 28 Feb"}], "falls on 29 February"),
        ([WEEKDAY | {"amber": "07:00 to 16:30"}, WEEKEND], "red and amber overlap: 16:00"),
        ([WEEKDAY | {"amber": "all other times"}, WEEKEND], "overlap"),
        ([WEEKDAY | {"red": "16:15 to 19:00"}, WEEKEND], "not an hour or half hour"),
        ([WEEKDAY | {"red": "22:00 to 07:00"}, WEEKEND], "split it at midnight"),
        ([WEEKDAY | {"red": "4pm to 7pm"}, WEEKEND], "cannot read the times"),
        ([WEEKDAY | {"red": 960}, WEEKEND], "must be text"),
        ([WEEKDAY | {"black": "10:00 to 11:00"}, WEEKEND], "not one of its bands"),
        ([WEEKDAY | {"days": "Weekdays excluding bank holidays"}, WEEKEND], "holidays"),
        ([WEEKDAY | {"days": "Weekdays in winter"}, WEEKEND], "is not a month"),
        ([WEEKDAY | {"days": "Weekdays 31 June"}, WEEKEND], "no date"),
        ([], "no times"),
        ([WEEKDAY, WEEKEND] * 51, "over the limit"),
        ([WEEKDAY | {"days": "Monday " * 200}], "over the limit"),
    ],
)
def test_refusals(rows, message):
    with pytest.raises(InputError, match=message):
        metered(*rows)


def test_yaml_round_trip():
    bands = from_mapping({"metered": [WEEKDAY, WEEKEND]})
    assert from_mapping(yaml.safe_load(yaml.safe_dump(as_mapping(bands)))) == bands


def test_any_wording_is_read_or_refused():
    words = "Monday to Fri and Nov 22nd 4 plus excluding ( ) , - all year 16:00 24.00 99 ٣ ² \n"
    chance = random.Random(7)
    outcomes = set()
    for _ in range(3000):
        text = " ".join(chance.choices(words.split(" "), k=chance.randint(0, 6)))
        for parse in (parse_days, parse_times):
            try:
                parse(text)
                outcomes.add("read")
            except WordingError:
                outcomes.add("refused")
    assert outcomes == {"read", "refused"}


@needs_reference
@pytest.mark.parametrize("year", range(2022, 2028))
def test_every_published_wording_covers_the_year(year):
    for area in AREAS:
        tables = published_time_bands(f"{year}-{year - 1999}", area)
        totals = [sum(tables[scheme].hours(year).values()) for scheme in (METERED, UNMETERED)]
        assert totals == [8784 if year % 4 == 3 else 8760] * 2


@needs_reference
@pytest.mark.parametrize(("year", "tables"), [(2020, 5), (2021, 5), (2022, 28)])
def test_counted_hours_equal_those_in_the_real_inputs(year, tables):
    name = f"{year}-{year - 1999}"
    compared = 0
    for area in AREAS:
        for scheme, table in published_time_bands(name, area).items():
            text = (REFERENCE / "cdcm" / name / area / "inputs.yml").read_text(encoding="utf-8")
            number = 1068 if scheme is METERED else 1066
            _, *columns = yaml.safe_load(re.search(rf"\n{number}:((?:\n .*)+)", text)[1])
            assert list(table.hours(year).values()) == [each["Annual hours"] for each in columns]
            compared += 1
    assert compared == tables
