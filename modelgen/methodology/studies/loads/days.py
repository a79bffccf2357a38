"""The grid of dates and UK clock times that half hours lie in, and each year's calendar."""

import calendar
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

from modelgen.methodology.constants import HOURS_PER_DAY
from modelgen.methodology.identity import YEAR
from modelgen.methodology.studies.loads.structure import CHARGING, Structure
from modelgen.tables import (
    UNCITED,
    Expression,
    Input,
    Member,
    Range,
    Table,
    across,
    cite,
    down,
    equal,
    fixed,
    flag,
    input_table,
    joined,
    lookup,
    remainder,
    stack,
    table,
    when,
    whole_part,
)


@dataclass(frozen=True, kw_only=True)
class Day(Member):
    month: int
    day: int


_DATES = [date(1999, 4, 1) + timedelta(number) for number in range(366)]
DAYS = down(
    "Date",
    (Day(f"{x.day} {calendar.month_abbr[x.month]}", month=x.month, day=x.day) for x in _DATES),
)
DAY_ON = {(each.month, each.day): each for each in DAYS}
LEAP_DAY = DAY_ON[2, 29]

_TIMES = [Member(f"{n // 2:02d}:{n % 2 * 30:02d}") for n in range(48)]
CLOCK_ROWS = down("Half hour starting", _TIMES)
CLOCK = across("Half hour starting", _TIMES)
# The clocks skip these in March, and show them twice in October.
CHANGING = across(CLOCK.name, _TIMES[2:4])
AGAIN = across(CLOCK.name, (Member(f"{each.name} again") for each in CHANGING))
HALF_HOURS = across(CLOCK.name, [*CLOCK, *AGAIN])


def _constant(title: str, unit: str, value: float) -> Table:
    return fixed(title, unit, UNCITED, "The calendar.", value)


HALF_HOURS_AN_HOUR = _constant("Half hours in an hour", "count", 2)
WEEK = _constant("Days in a week", "days", 7)
_COMMON_YEAR = _constant("Days in a year with no 29 February", "days", 365)
_LEAP_CYCLE = _constant("Years in a leap cycle", "years", 4)
_A_MONDAY = _constant("A leap year in which 1 April is a Monday", "year", 1996)

DAY_NUMBERS = fixed(
    "Row of each date", "count", UNCITED, "From 1 April.", lambda x: DAYS.index(x) + 1, rows=DAYS
)
HALF_HOUR_NUMBERS = fixed(
    "Column of each half hour",
    "count",
    UNCITED,
    "The last two are for the hour that comes twice when the clocks go back.",
    lambda each: HALF_HOURS.index(each) + 1,
    columns=HALF_HOURS,
)
_DAY_NAMES = fixed("Dates", "", UNCITED, "For captions.", lambda x: x.name, rows=DAYS)
_TIME_NAMES = fixed("Times", "", UNCITED, "For captions.", lambda x: x.name, columns=HALF_HOURS)

DAY_NUMBER = Range(1, len(DAYS), whole=True)
HALF_HOUR_NUMBER = Range(1, len(HALF_HOURS), whole=True)

_CLOCK_TIME = cite(16, "41")


def time_in_words(what: str, day: Expression, half_hour: Expression) -> Expression:
    """Such as "12 Dec 17:30", from a row and a column of the grid. Empty if either is 0."""
    on, at = (
        table(f"{noun} of {what}", "", _CLOCK_TIME, "By name.", when(number > 0, name, ""))
        for noun, number, name in (
            ("Date", day, lookup(_DAY_NAMES, row=day)),
            ("Half hour", half_hour, lookup(_TIME_NAMES, column=half_hour)),
        )
    )
    return when(equal(on, "") | equal(at, ""), "", joined(on, " ", at))


class Calendar(NamedTuple):
    """The calendar of each year of data, and then of the charging year."""

    data_years: Input
    leap: Table
    half_hours: Table
    weekdays: Table
    back: Table  # the row of the day on which the clocks go back
    forward: Table
    changes: Table


def calendar_of(structure: Structure) -> Calendar:
    years = across("Year", [*structure.years, CHARGING])
    data_years = input_table(
        "data_years",
        "Years of data",
        "year",
        cite(16, "43"),
        "The calendar year in which each starts, on 1 April. The last is the latest.",
        YEAR.allowed,
        columns=structure.years,
    )
    start = stack(
        "Calendar year in which each year starts",
        "year",
        UNCITED,
        "The years of data, and the charging year.",
        [(structure.years, data_years), (CHARGING, YEAR)],
        columns=years,
    )
    is_leap = flag(equal(remainder(start + 1, _LEAP_CYCLE), 0))
    leap = table("Has a 29 February", "flag", UNCITED, "The calendar.", is_leap)
    half_hours = table(
        "Half hours in the year",
        "count",
        UNCITED,
        "What the clocks lose in March, they gain in October.",
        (_COMMON_YEAR + leap) * HOURS_PER_DAY * HALF_HOURS_AN_HOUR,
    )
    since = start - _A_MONDAY
    first = table(
        "Days from a Monday to 1 April",
        "days",
        UNCITED,
        "It falls a day later each year, and two days later after a leap day.",
        remainder(since + whole_part(since / _LEAP_CYCLE), WEEK),
    )
    skipped = when(DAY_NUMBERS[LEAP_DAY] < DAY_NUMBERS, 1 - leap, 0)
    weekdays = table(
        "Day of the week",
        "count",
        UNCITED,
        "Monday is 1.",
        remainder(first + DAY_NUMBERS - 1 - skipped, WEEK) + 1,
    )
    back, forward = (
        table(
            f"Row of the day when the clocks go {way}",
            "count",
            _CLOCK_TIME,
            f"The last Sunday in {calendar.month_name[last.month]}.",
            DAY_NUMBERS[last] - remainder(weekdays[last], WEEK),
        )
        for way, last in (("back", DAY_ON[10, 31]), ("forward", DAY_ON[3, 31]))
    )
    days = {Member("Back: 50 half hours"): back, Member("Forward: 46 half hours"): forward}
    changes = stack(
        "Days on which the clocks change",
        "",
        _CLOCK_TIME,
        "The hour from 01:00 comes twice on one, and not at all on the other. Neither is a gap.",
        [(way, lookup(_DAY_NAMES, row=row)) for way, row in days.items()],
        rows=down("Clock change", days),
        columns=years,
    )
    return Calendar(data_years, leap, half_hours, weekdays, back, forward, changes)
