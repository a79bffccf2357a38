"""The days, dates and clock times of the time bands, as a table of periods (¶2(f))."""

import calendar
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from modelgen.methodology.arp.years import DAYS_BY_CALENDAR, START, YEARS, Year
from modelgen.methodology.cdcm.inputs import (
    AMBER,
    BLACK,
    METERED_HOURS,
    RED,
    UNMETERED_HOURS,
    YELLOW,
)
from modelgen.methodology.constants import HOURS_PER_DAY
from modelgen.tables import (
    Axis,
    Expression,
    Input,
    Member,
    Range,
    Table,
    across,
    add_up,
    cite,
    count,
    down,
    equal,
    fixed,
    flag,
    input_table,
    lookup,
    maximum,
    minimum,
    remainder,
    stack,
    table,
    total,
    when,
)

SHEET = "Time band inputs"
BANDS = cite(20, "2(f)")


@dataclass(frozen=True, kw_only=True)
class Period(Member):
    band: Member


def _periods(room: dict[Member, int]) -> Axis[Period]:
    names = ((band, f"{band.name} {n}") for band, most in room.items() for n in range(1, most + 1))
    return down("Period", (Period(name, band=band) for band, name in names))


# The periods that each input's hours are counted from. Green is all other times.
SCHEMES = {
    METERED_HOURS: _periods({RED: 4, AMBER: 6}),
    UNMETERED_HOURS: _periods({BLACK: 4, YELLOW: 12}),
}
PERIODS = down("Period", (period for scheme in SCHEMES.values() for period in scheme))

FIRST_WEEKDAY, LAST_WEEKDAY = (Member(f"{end} weekday", unit="no.") for end in ("First", "Last"))
FIRST_DAY, FIRST_MONTH, LAST_DAY, LAST_MONTH = (
    Member(f"{end} {part}", unit="no.") for end in ("First", "Last") for part in ("day", "month")
)
FROM, TO = Member("From", unit="hours"), Member("To", unit="hours")
_WHOLE = across("Term", [FIRST_WEEKDAY, LAST_WEEKDAY, FIRST_DAY, FIRST_MONTH, LAST_DAY, LAST_MONTH])
TERMS = across("Term", [*_WHOLE, FROM, TO])

ENTERED = {
    year: input_table(
        f"year_{year.number}_time_bands",
        year.titled("Time bands"),
        "",
        BANDS,
        "Monday is 1, January is 1, and 16.5 is 16:30. Dates run within April to March. Green is "
        "all other times. Give the metered or the unmetered set in full, or leave it blank to "
        "keep that of the year before.",
        Range(0, 31),
        sheet=SHEET,
        rows=PERIODS,
        columns=TERMS,
        optional=True,
    )
    for year in YEARS
}

_APRIL, _FEBRUARY = 4, 2
_MONTH_NUMBERS = {Member(name): number for number, name in enumerate(calendar.month_abbr) if name}
MONTHS = down("Month", _MONTH_NUMBERS)
_FROM_APRIL = [*range(_APRIL, 13), *range(1, _APRIL)]
_LENGTHS = {month: calendar.monthrange(2001, month)[1] for month in _FROM_APRIL}
_OFFSETS = dict(zip(_LENGTHS, accumulate(_LENGTHS.values(), initial=0), strict=False))


def _calendar(title: str, unit: str, value: float | dict[int, int]) -> Table:
    if not isinstance(value, dict):
        return fixed(title, unit, BANDS, "The calendar.", value)
    return fixed(
        title, unit, BANDS, "The calendar.", lambda m: value[_MONTH_NUMBERS[m]], rows=MONTHS
    )


WEEK = _calendar("Days in a week", "days", 7)
_MONTHS_A_YEAR = _calendar("Months in a year", "count", len(MONTHS))
_COMMON_LENGTH = _calendar("Days in each month of a common year", "days", _LENGTHS)
_LONGEST = _calendar("Most days in each month", "days", _LENGTHS | {_FEBRUARY: 29})
_COMMON_OFFSET = _calendar("Days from 1 April to each month of a common year", "days", _OFFSETS)
_GAINS_LEAP_DAY = _calendar("Has the leap day", "flag", {m: m == _FEBRUARY for m in _LENGTHS})
_AFTER_LEAP_DAY = _calendar(
    "Follows the leap day", "flag", {m: _FEBRUARY < m < _APRIL for m in _LENGTHS}
)
_A_MONDAY = _calendar("A leap year in which 1 April is a Monday", "year", 1996)
_LEAP_CYCLE = _calendar("Years in a leap cycle", "years", 4)

_LEAP_DAYS = table(
    "Leap days", "days", BANDS, "In each year.", DAYS_BY_CALENDAR - total(_COMMON_LENGTH)
)
_SINCE = table("Years since that leap year", "years", BANDS, "To each year.", START - _A_MONDAY)
_FIRST_OF_APRIL = table(
    "Days from a Monday to 1 April",
    "days",
    BANDS,
    "It falls a day later each year, and two days later after a leap day.",
    remainder(_SINCE + (_SINCE - remainder(_SINCE, _LEAP_CYCLE)) / _LEAP_CYCLE, WEEK),
)
_MONTH_LENGTH = table(
    "Days in each month",
    "days",
    BANDS,
    "With any leap day.",
    _COMMON_LENGTH + _GAINS_LEAP_DAY * _LEAP_DAYS,
)
_MONTH_START = table(
    "Days from that Monday to each month",
    "days",
    BANDS,
    "Day numbers count from the last Monday on or before 1 April, which is day 0.",
    _FIRST_OF_APRIL + _COMMON_OFFSET + _AFTER_LEAP_DAY * _LEAP_DAYS,
)

WEEK_START, WEEK_STOP, DAY_START, DAY_STOP = (
    Member(f"{end} {span}") for span in ("weekday", "day") for end in ("Start", "Stop")
)


class Periods(NamedTuple):
    """One year's."""

    terms: Table
    usable: Table
    spans: Table
    hours: Table
    faults: Table


def periods(year: Year, earlier: Periods | None) -> Periods:
    entered = ENTERED[year]
    terms = stack(
        year.titled("Time bands in force"),
        "",
        BANDS,
        "As entered, or else those of the year before.",
        [
            (rows, _latest(entered, rows, earlier.terms) if earlier else entered[rows])
            for rows in SCHEMES.values()
        ],
        rows=PERIODS,
        columns=TERMS,
    )
    usable = _usable(year, terms)
    spans = _spans(year, terms, usable)
    days = _weekdays_before(year, spans, DAY_STOP) - _weekdays_before(year, spans, DAY_START)
    hours = table(
        year.titled("Hours in each period"),
        "hours",
        cite(16, "41"),
        "Its days, times its clock hours.",
        days * (terms[TO] - terms[FROM]),
    )
    first, last = (
        terms[day] > lookup(_LONGEST, row=terms[month])
        for day, month in ((FIRST_DAY, FIRST_MONTH), (LAST_DAY, LAST_MONTH))
    )
    wrong_dates = first | last | (spans[DAY_START] >= spans[DAY_STOP])
    faults = table(
        year.titled("Periods that cannot be read"),
        "flag",
        BANDS,
        "1 for a row that is neither blank nor a period.",
        when(equal(usable, 1), flag(wrong_dates), flag(total(terms, over=TERMS) > 0)),
    )
    return Periods(terms, usable, spans, hours, faults)


def _latest(entered: Input, rows: Axis[Period], earlier: Table) -> Expression:
    return when(count(entered[rows]) > 0, entered[rows], earlier[rows])


def _usable(year: Year, terms: Table) -> Table:
    def within(term: Member, most: Expression) -> Expression:
        return (terms[term] >= 1) & (terms[term] <= most)

    fractions = table(
        year.titled("Fractions in the period's days and months"),
        "",
        BANDS,
        "0 where all are whole numbers.",
        add_up(remainder(terms[each], 1) for each in _WHOLE),
    )
    weekdays = table(
        year.titled("Periods with sound weekdays"),
        "flag",
        BANDS,
        "1 where they exist and are in order.",
        flag(within(FIRST_WEEKDAY, terms[LAST_WEEKDAY]) & (terms[LAST_WEEKDAY] <= WEEK)),
    )
    months = table(
        year.titled("Periods with sound months"),
        "flag",
        BANDS,
        "1 where they exist.",
        flag(within(FIRST_MONTH, _MONTHS_A_YEAR) & within(LAST_MONTH, _MONTHS_A_YEAR)),
    )
    days = table(
        year.titled("Periods with sound days"),
        "flag",
        BANDS,
        "1 where weekdays and months exist, and the weekdays are in order.",
        weekdays
        * months
        * flag((minimum(terms[FIRST_DAY], terms[LAST_DAY]) >= 1) & equal(fractions, 0)),
    )
    on_half_hours = equal(remainder(2 * terms[FROM], 1) + remainder(2 * terms[TO], 1), 0)
    in_order = (terms[FROM] < terms[TO]) & (terms[TO] <= HOURS_PER_DAY)
    return table(
        year.titled("Periods in use"),
        "flag",
        cite(16, "41"),
        "1 where the times, too, are in order and on the hour or half hour.",
        days * flag(in_order & on_half_hours),
    )


def _spans(year: Year, terms: Table, usable: Table) -> Table:
    def day_number(days: Expression, month: Member) -> Expression:
        start = lookup(_MONTH_START[year], row=terms[month])
        return start + minimum(days, lookup(_MONTH_LENGTH[year], row=terms[month]))

    ends = {
        WEEK_START: terms[FIRST_WEEKDAY] - 1,
        WEEK_STOP: terms[LAST_WEEKDAY],
        DAY_START: day_number(terms[FIRST_DAY] - 1, FIRST_MONTH),
        DAY_STOP: day_number(terms[LAST_DAY], LAST_MONTH),
    }
    return stack(
        year.titled("Spans of each period"),
        "no.",
        BANDS,
        "Counted from 0. A span stops where the day after it starts.",
        [(end, when(equal(usable, 1), formula, 0)) for end, formula in ends.items()],
        rows=PERIODS,
        columns=across("End", ends),
    )


def _weekdays_before(year: Year, spans: Table, end: Member) -> Table:
    odd_days = table(
        year.titled(f"Days beyond whole weeks at the {end.name.lower()}"),
        "days",
        BANDS,
        "Since the last Monday.",
        remainder(spans[end], WEEK),
    )
    first, stop = spans[WEEK_START], spans[WEEK_STOP]
    return table(
        year.titled(f"The period's weekdays before its {end.name.lower()}"),
        "days",
        BANDS,
        "Those of whole weeks, and those of the days left over.",
        (spans[end] - odd_days) / WEEK * (stop - first)
        + maximum(0, minimum(odd_days, stop) - first),
    )
