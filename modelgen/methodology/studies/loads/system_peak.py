"""When the system was at its simultaneous maximum load, in each year (Schedule 16, ¶42)."""

from typing import NamedTuple

from modelgen.methodology.studies.loads.days import (
    DAY_NUMBERS,
    DAYS,
    HALF_HOUR_NUMBERS,
    HALF_HOURS,
    HALF_HOURS_AN_HOUR,
    time_in_words,
)
from modelgen.methodology.studies.loads.readings import Readings
from modelgen.methodology.studies.loads.structure import SYSTEM
from modelgen.tables import (
    Check,
    Member,
    Range,
    Table,
    cite,
    down,
    equal,
    flag,
    highest,
    input_table,
    lookup,
    lowest,
    ranked,
    row_number,
    stack,
    table,
    total,
    when,
)

_PEAK = cite(16, "42")

PEAKS = down("Peak day", map(Member, ("Highest day", "Second day", "Third day")))

PEAK_DAYS = input_table(
    "peak_days",
    "Days whose peaks stand for the system's peak",
    "days",
    _PEAK,
    "1 takes the year's one highest half hour. 2 or 3 average the peaks of the highest days.",
    Range(1, len(PEAKS), whole=True),
    default=1,
)


class SystemPeak(NamedTuple):
    """When the system peaked, by peak day and year."""

    day: Table
    half_hour: Table
    used: Table
    kw: Table
    times: Table
    check: Check


def system_peak(readings: Readings) -> SystemPeak:
    years = readings.years
    system = {year: readings.kwh[SYSTEM, year] for year in years}
    daily = stack(
        "The system's highest half hour of each day",
        "kWh",
        _PEAK,
        "Zero on a day with no readings.",
        [(year, highest(kwh, over=HALF_HOURS)) for year, kwh in system.items()],
        rows=DAYS,
        columns=years,
    )
    peak = table(
        "The system's peak", "kWh", _PEAK, "In a half hour.", ranked(daily, row_number(PEAKS))
    )
    firsts: dict[Member, Table] = {}
    number = table("Row of the day", "count", _PEAK, "1 April is 1.", DAY_NUMBERS)
    for each in PEAKS:
        fits = equal(daily, peak[each])
        for earlier in firsts.values():
            fits &= ~equal(number, earlier)
        rows = table(
            f"{each.name}: days that have its peak",
            "count",
            _PEAK,
            "The day's row if it has, and is not taken already. Otherwise the last row.",
            when(fits, number, number[DAYS.members[-1]]),
        )
        about = "The first, if two are equal."
        firsts[each] = table(f"{each.name}: its row", "count", _PEAK, about, lowest(rows, DAYS))
    day = stack(
        "Row of each peak day",
        "count",
        _PEAK,
        "1 April is 1.",
        firsts.items(),
        rows=PEAKS,
        columns=years,
    )
    at_peak = {
        year: table(
            f"{year.name}: half hours at the day's peak",
            "count",
            _PEAK,
            "Its column if it has the day's highest load, and otherwise the last column.",
            when(
                equal(lookup(kwh, row=day[year]), peak[year]),
                HALF_HOUR_NUMBERS,
                HALF_HOUR_NUMBERS[HALF_HOURS.members[-1]],
            ),
        )
        for year, kwh in system.items()
    }
    half_hour = stack(
        "Column of each peak half hour",
        "count",
        _PEAK,
        "The first, if two are equal.",
        [(year, lowest(each, over=HALF_HOURS)) for year, each in at_peak.items()],
        rows=PEAKS,
        columns=years,
    )
    is_used = flag(row_number(PEAKS) <= PEAK_DAYS)
    used = table("Peak day is used", "flag", _PEAK, "1 for as many as were asked for.", is_used)
    kw = table(
        "System peak", "kW", _PEAK, "The mean over its half hour.", peak * HALF_HOURS_AN_HOUR
    )
    times = table(
        "Time of system peak",
        "",
        _PEAK,
        "When the half hour starts, by UK clock time. Only those that are used are shown.",
        when(equal(used, 1), time_in_words("the system's peak", day, half_hour), ""),
    )
    lacking = table(
        "The system has no peak", "flag", _PEAK, "1 if not above zero.", used * flag(peak <= 0)
    )
    advice = "Give the system's load in every year, with demand as positive."
    check = Check("The system has a peak in every year", "", total(lacking), advice)
    return SystemPeak(day, half_hour, used, kw, times, check)
