"""Each year's time bands in words, and the hours that they hold (¶2(f))."""

import calendar
from collections.abc import Callable
from typing import NamedTuple

from modelgen.methodology.arp.periods import (
    BANDS,
    DAY_START,
    DAY_STOP,
    ENTERED,
    FIRST_DAY,
    FIRST_MONTH,
    FIRST_WEEKDAY,
    FROM,
    LAST_DAY,
    LAST_MONTH,
    LAST_WEEKDAY,
    MONTHS,
    PERIODS,
    SCHEMES,
    TO,
    WEEK,
    WEEK_START,
    WEEK_STOP,
    Periods,
    periods,
)
from modelgen.methodology.arp.years import DAYS_BY_CALENDAR, FIRST, YEARS, Year, before
from modelgen.methodology.cdcm.inputs import METERED_HOURS, UNMETERED_HOURS
from modelgen.methodology.constants import HOURS_PER_DAY
from modelgen.tables import (
    AnyAxis,
    Check,
    Expression,
    Input,
    Member,
    Table,
    add_up,
    as_text,
    cite,
    count,
    count_overlapping,
    down,
    equal,
    fixed,
    flag,
    joined,
    lookup,
    stack,
    table,
    total,
    when,
)

_ADVICE = (
    "Each row needs weekdays from 1 to 7, dates within April to March, and times on the hour or "
    "half hour from 0 to 24, all in order. No two rows of one set of bands may overlap."
)
_FRIDAY = fixed("Last weekday of the working week", "days", cite(16, "41"), "Monday is 1.", 5)


def _names(title: str, axis: AnyAxis) -> Table:
    return fixed(title, "", BANDS, "For captions.", lambda each: each.name, rows=axis)


_WEEKDAY_NAMES = _names("Names of weekdays", down("Weekday", map(Member, calendar.day_abbr)))
_MONTH_NAMES = _names("Names of months", MONTHS)
_CLOCK = _names(
    "Clock times", down("Time", (Member(f"{n // 2:02d}:{n % 2 * 30:02d}") for n in range(49)))
)


class Counted(NamedTuple):
    """The hours of one set of bands, by year."""

    given: Table  # 1 in a year that has time bands
    hours: Table


class TimeBands(NamedTuple):
    periods: dict[Year, Periods]
    counted: dict[Input, Counted]
    in_words: Table
    checks: tuple[Check, ...]


def time_bands() -> TimeBands:
    by_year: dict[Year, Periods] = {}
    for year in YEARS:
        by_year[year] = periods(year, None if year == FIRST else by_year[before(year)])
    counted = {source: _counted(source, by_year) for source in SCHEMES}
    missing = (
        Check(
            f"There are time bands for every year: {source.title}",
            "years",
            len(YEARS) - total(each.given),
            "Those years' hours are scaled to their days. Give the time bands.",
            warning=True,
            problem=f"Time bands are missing: {source.title}",
        )
        for source, each in counted.items()
    )
    checks = (
        *(_soundness(year, each) for year, each in by_year.items()),
        *(_no_band_left_out(source, each) for source, each in counted.items()),
        *missing,
        *(_as_the_schedule_allows(year, each) for year, each in by_year.items()),
    )
    return TimeBands(by_year, counted, _in_words(by_year), checks)


def _counted(source: Input, by_year: dict[Year, Periods]) -> Counted:
    assert source.rows
    rows = SCHEMES[source]
    *timed, green = source.rows
    given = stack(
        f"Time bands are given: {source.title}",
        "flag",
        BANDS,
        "1 where the year has any period.",
        [(year, flag(total(each.usable[rows]) > 0)) for year, each in by_year.items()],
        columns=YEARS,
    )
    parts: list[tuple[tuple[Member, Year], Expression]] = []
    for year, each in by_year.items():
        for band in timed:
            own = down(rows.name, (period for period in rows if period.band == band))
            parts.append(((band, year), total(each.hours[own])))
        rest = HOURS_PER_DAY * DAYS_BY_CALENDAR[year] - total(each.hours[rows])
        parts.append(((green, year), given[year] * rest))
    hours = stack(
        f"Counted: {source.title}",
        "hours",
        cite(16, "41"),
        "Green is the rest of the year. Zero where there are no time bands.",
        parts,
        rows=source.rows,
        columns=YEARS,
    )
    return Counted(given, hours)


def _no_band_left_out(source: Input, counted: Counted) -> Check:
    empty = table(
        f"Bands with no hours: {source.title}",
        "flag",
        BANDS,
        "1 where a year's time bands leave this one out.",
        counted.given * flag(equal(counted.hours, 0)),
    )
    advice = "A year's periods replace the whole set of the year before. Give those of every band."
    return Check(f"Every band has hours: {source.title}", "", total(empty), advice)


def _soundness(year: Year, own: Periods) -> Check:
    def others(rows: AnyAxis) -> Expression:
        spans, terms = own.spans[rows], own.terms[rows]
        return count_overlapping(
            (spans[WEEK_START], spans[WEEK_STOP]),
            (spans[DAY_START], spans[DAY_STOP]),
            (terms[FROM], terms[TO]),
        )

    overlapping = stack(
        year.titled("Periods that overlap"),
        "flag",
        BANDS,
        "1 where a period shares a half hour with another of its set.",
        [(rows, flag(others(rows) > 1)) for rows in SCHEMES.values()],
        rows=PERIODS,
    )
    # A fault is named by the year in which it was entered, not by each that inherits it.
    amount = when(count(ENTERED[year]) > 0, total(own.faults) + total(overlapping), 0)
    return Check(
        year.titled("Time bands are sound"), "rows", amount, _ADVICE, refuses=ENTERED[year]
    )


def _as_the_schedule_allows(year: Year, own: Periods) -> Check:
    terms, metered, rule = own.terms, SCHEMES[METERED_HOURS], cite(16, "41")
    first, last = terms[FIRST_WEEKDAY], terms[LAST_WEEKDAY]
    whole = (equal(first, 1) | equal(first, _FRIDAY + 1)) & (
        equal(last, _FRIDAY) | equal(last, WEEK)
    )
    splits = table(
        year.titled("Periods that split the working week or the weekend"),
        "flag",
        rule,
        "1 unless a period is for Monday to Friday, for the weekend, or for every day.",
        own.usable * flag(~whole),
    )
    days = own.spans[metered, DAY_STOP] - own.spans[metered, DAY_START]
    seasonal = table(
        year.titled("Metered periods for a part of the year"),
        "flag",
        rule,
        "1 if so.",
        own.usable[metered] * flag(days < DAYS_BY_CALENDAR[year]),
    )
    unmetered = SCHEMES[UNMETERED_HOURS]
    # A set of bands is named by the year in which it was entered.
    faults = {
        metered: total(splits[metered]) + total(seasonal),
        unmetered: total(splits[unmetered]),
    }
    return Check(
        year.titled("Time bands are as the schedule allows"),
        "",
        add_up(when(count(ENTERED[year][rows]) > 0, each, 0) for rows, each in faults.items()),
        f"Under {rule}, they must be the same from Monday to Friday, and on Saturday and Sunday. "
        "Metered bands must apply throughout the year. If they do, join the rows that divide them.",
        warning=True,
        problem=year.titled("Time bands vary more than the schedule allows"),
    )


def _in_words(by_year: dict[Year, Periods]) -> Table:
    def weekdays(terms: Table) -> Expression:
        first, last = (lookup(_WEEKDAY_NAMES, row=terms[x]) for x in (FIRST_WEEKDAY, LAST_WEEKDAY))
        return joined(first, "–", last)

    def date(terms: Table, day: Member, month: Member) -> Expression:
        return joined(as_text(terms[day]), " ", lookup(_MONTH_NAMES, row=terms[month]))

    def times(terms: Table) -> Expression:
        first, last = (lookup(_CLOCK, row=2 * terms[end] + 1) for end in (FROM, TO))
        return joined(first, "–", last)

    def worded(what: str, words: Callable[[Table], Expression]) -> Table:
        return stack(
            f"The {what} of each period",
            "",
            BANDS,
            "In words.",
            [
                (year, when(equal(each.usable, 1), words(each.terms), ""))
                for year, each in by_year.items()
            ],
            rows=PERIODS,
            columns=YEARS,
        )

    week, clock = worded("weekdays", weekdays), worded("times", times)
    start = worded("first date", lambda terms: date(terms, FIRST_DAY, FIRST_MONTH))
    end = worded("last date", lambda terms: date(terms, LAST_DAY, LAST_MONTH))
    both = when(equal(start, ""), "", joined(start, "–", end))
    season = table("The dates of each period", "", BANDS, "In words.", both)
    return table(
        "Time bands",
        "",
        BANDS,
        "In UK clock time. Green is all other times. A blank year has no time bands given.",
        when(equal(week, ""), "", joined(week, ", ", season, ", ", clock)),
    )
