"""The time band of every half hour, and the hours in each band (Schedule 16, ¶40 and 41)."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import AMBER, BLACK, GREEN, RED, UNMETERED_GREEN, YELLOW
from modelgen.methodology.cdcm.time_bands import TIME_BANDS
from modelgen.methodology.studies.loads.days import (
    AGAIN,
    CHANGING,
    CLOCK_ROWS,
    DAYS,
    HALF_HOURS,
    HALF_HOURS_AN_HOUR,
    LEAP_DAY,
    Calendar,
)
from modelgen.methodology.studies.loads.structure import CHARGING
from modelgen.tables import (
    UNCITED,
    AnyAxis,
    Axis,
    Check,
    Expression,
    Input,
    Member,
    Range,
    Table,
    Text,
    across,
    add_up,
    cite,
    count,
    count_where,
    down,
    equal,
    fixed,
    flag,
    input_table,
    lookup,
    positions,
    row_number,
    stack,
    table,
    total,
    when,
)

SHEET = "Time band inputs"
WEEKDAYS = Member("Weekdays")
WEEK_PARTS = WEEKDAYS, Member("Weekends")
SEASON_STARTS = down("Start", (Member(f"Start {number}") for number in range(1, 13)))

_STARTS_TO_A_FORMULA = 2
_BANDS = cite(16, "40–41")
_FRIDAY = fixed("Last weekday", "count", _BANDS, "Friday. Bank holidays are weekdays.", 5)
_MONTH_STARTS = fixed(
    "Row of the first of each month",
    "count",
    UNCITED,
    "January is the first row here.",
    lambda month: next(n for n, day in enumerate(DAYS, 1) if str(day.month) == month.name),
    rows=down("Month", (Member(str(number)) for number in range(1, 13))),
)


@dataclass(frozen=True, kw_only=True)
class DayType(Member):
    part: Member  # of the week


class BandInputs(NamedTuple):
    metered: Input
    unmetered: Input
    start_day: Input
    start_month: Input
    season: Input


class TimeBands(NamedTuple):
    inputs: BandInputs
    types: Axis[DayType]
    day_type: Table  # by date and year
    metered: Table  # the band's name, by type of day and half hour
    unmetered: Table
    flags: dict[Member, Table]  # by band
    hours: Table
    checks: tuple[Check, ...]


def time_bands(seasons: int, calendar: Calendar) -> TimeBands:
    types = down(
        "Type of day",
        (
            DayType(f"Season {season + 1} {part.name.lower()}", part=part)
            for season in range(seasons)
            for part in WEEK_PARTS
        ),
    )
    inputs = _inputs(types, seasons)
    season, in_order = _seasons(inputs)
    number = (season - 1) * len(WEEK_PARTS) + when(calendar.weekdays > _FRIDAY, 2, 1)
    february = DAYS.index(LEAP_DAY)
    before, after = (
        down(DAYS.name, run) for run in (DAYS.members[:february], DAYS.members[february + 1 :])
    )
    by_calendar = table("Type of each date", "count", _BANDS, "Its row in those tables.", number)
    day_type = stack(
        "Type of each day",
        "count",
        _BANDS,
        "By its season and its day of the week. 0 for a 29 February that the year does not have.",
        [
            (before, by_calendar[before]),
            (LEAP_DAY, by_calendar[LEAP_DAY] * calendar.leap),
            (after, by_calendar[after]),
        ],
        rows=DAYS,
        columns=by_calendar.columns,
    )
    same_time = dict(zip(AGAIN, CHANGING, strict=True))
    row = positions(
        "Row of each time", _BANDS, HALF_HOURS, CLOCK_ROWS, lambda x: same_time.get(x, x)
    )

    def names(title: str, source: Input, by_season: bool) -> Table:
        assert source.columns
        column = positions(
            f"Column for each type of day: {title.lower()}",
            _BANDS,
            types,
            source.columns,
            lambda each: each if by_season else each.part,
        )
        return table(title, "", _BANDS, "As entered.", lookup(source, row=row, column=column))

    metered = names("Metered band of each half hour", inputs.metered, by_season=False)
    unmetered = names("Unmetered band of each half hour", inputs.unmetered, by_season=True)
    named = {band: (metered, band.name) for band in (RED, AMBER, GREEN)}
    named |= {band: (unmetered, band.name) for band in (BLACK, YELLOW)}
    named[UNMETERED_GREEN] = unmetered, GREEN.name
    flags: dict[Member, Table] = {
        band: table(
            f"Half hour is {band.name.lower()}", "flag", _BANDS, "1 if so.", flag(equal(*pair))
        )
        for band, pair in named.items()
    }
    counted = _half_hours_by_type(types, day_type[CHARGING], calendar)
    hours = stack(
        "Hours in each time band",
        "hours",
        _BANDS,
        "In the charging year.",
        [(band, total(counted, each) / HALF_HOURS_AN_HOUR) for band, each in flags.items()],
        rows=TIME_BANDS,
    )
    named_in_full = Check(
        "Every half hour has its time bands",
        "",
        2 * len(types) * len(HALF_HOURS) - add_up(map(total, flags.values())),
        "Enter Red, Amber or Green for metered supplies, and Black, Yellow or Green for unmetered.",
    )
    checks = named_in_full, in_order
    return TimeBands(inputs, types, day_type, metered, unmetered, flags, hours, checks)


def _inputs(types: AnyAxis, seasons: int) -> BandInputs:
    def bands(kind: str, days: AnyAxis, *choices: Member) -> Input:
        return input_table(
            f"{kind.lower()}_time_bands",
            f"{kind} time bands",
            "",
            _BANDS,
            "The band of each half hour, by UK clock time. Bank holidays are weekdays.",
            Text(tuple(each.name for each in choices)),
            sheet=SHEET,
            rows=CLOCK_ROWS,
            columns=days,
        )

    def start(key: str, title: str, about: str, most: int) -> Input:
        allowed = Range(1, most, whole=True)
        return input_table(
            key,
            title,
            "count",
            _BANDS,
            about,
            allowed,
            sheet=SHEET,
            rows=SEASON_STARTS,
            optional=True,
        )

    return BandInputs(
        bands("Metered", across("Days", WEEK_PARTS), RED, AMBER, GREEN),
        bands("Unmetered", across("Days", types), BLACK, YELLOW, GREEN),
        start("season_start_day", "Day on which a season starts", "In order from April.", 31),
        start("season_start_month", "Month in which a season starts", "January is 1.", 12),
        start("season_started", "Season that starts then", "1 April is in season 1.", seasons),
    )


def _seasons(inputs: BandInputs) -> tuple[Table, Check]:
    day, month = inputs.start_day, inputs.start_month
    of_month = table(
        "Row of the first of the season's month",
        "count",
        _BANDS,
        "0 where none is entered.",
        when(month > 0, lookup(_MONTH_STARTS, row=month), 0),
    )
    first = table(
        "Row on which each season starts",
        "count",
        _BANDS,
        "Past the end of the year where none is entered.",
        when(month > 0, of_month + day - 1, len(DAYS) + 1),
    )
    number = table("Row of the date", "count", UNCITED, "From 1 April.", row_number(DAYS))
    found: Expression | int = 1
    for done, each in enumerate(SEASON_STARTS):
        if done and done % _STARTS_TO_A_FORMULA == 0:
            title = f"Season of each date, by the first {done} starts"
            found = table(title, "count", _BANDS, "The last of them to have started.", found)
        found = when(number >= first[each], inputs.season[each], found)
    season = table("Season of each date", "count", _BANDS, "The last to have started.", found)
    faults = add_up(flag(first[a] > first[b]) for a, b in pairwise(SEASON_STARTS))
    partial = flag(~equal(count(day), count(month)) | ~equal(count(day), count(inputs.season)))
    advice = "Give a day, a month and a season for each start, in order from April."
    return season, Check("The seasons are in order", "", faults + partial, advice)


def _half_hours_by_type(types: AnyAxis, day_type: Expression, calendar: Calendar) -> Table:
    number = table("Number of each type of day", "count", _BANDS, "Its row.", row_number(types))
    days, back, forward = (
        table(f"Days in the charging year{which}", "days", _BANDS, "By type.", formula)
        for which, formula in (
            ("", count_where(day_type, number)),
            *(
                (
                    f" when the clocks go {way}",
                    flag(equal(lookup(day_type, row=x[CHARGING]), number)),
                )
                for way, x in (("back", calendar.back), ("forward", calendar.forward))
            ),
        )
    )
    return stack(
        "Times that each half hour comes in the charging year",
        "count",
        _BANDS,
        "Once on each day, but for the clock changes.",
        [
            (each, back if each in AGAIN else days - forward if each in CHANGING else days)
            for each in HALF_HOURS
        ],
        rows=types,
        columns=HALF_HOURS,
    )
