"""The list of substations, each reduced to its yearly peaks, and the time band of each peak."""

from typing import NamedTuple

from modelgen.methodology.levels import (
    LEVELS,
)
from modelgen.methodology.lists import NamedList, row_names
from modelgen.methodology.studies.loads.days import DAY_NUMBER, HALF_HOUR_NUMBER, time_in_words
from modelgen.methodology.studies.loads.structure import Structure
from modelgen.methodology.studies.loads.time_bands import TimeBands
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    POSITIVE,
    AnyAxis,
    Check,
    Input,
    Range,
    Table,
    Text,
    cite,
    down,
    equal,
    fixed,
    flag,
    joined,
    lookup,
    row_named,
    table,
    total,
    when,
)

SHEET = "Substation inputs"
LEVEL_ROWS = down(LEVELS.name, LEVELS)

_PEAKING, _DIVERSITY = cite(16, "48–49"), cite(16, "26–28")

_LEVEL_NAMES = fixed(
    "Names of the levels", "", _PEAKING, "For the list.", lambda x: x.name, rows=LEVEL_ROWS
)


class SubstationInputs(NamedTuple):
    name: Input
    level: Input
    stands_for: Input
    kw: Input
    kvar: Input
    day: Input
    half_hour: Input
    missing: Input
    source: Input


def substation_inputs(structure: Structure) -> SubstationInputs:
    about = "Each is reduced to its highest half hour in each year."
    names = row_names(
        "Substation", structure.substations, "substation", "Substation", SHEET, _PEAKING, about
    )
    listed, years = NamedList(names, "substation_"), structure.years

    def yearly(key: str, title: str, unit: str, about: str, allowed: Range) -> Input:
        return listed.column(key, title, unit, _PEAKING, about, allowed, years, optional=True)

    levels = Text(tuple(each.name for each in LEVELS))
    return SubstationInputs(
        names,
        listed.column("level", "Network level", "", _PEAKING, "Its own.", levels, required=True),
        listed.column(
            "stands_for",
            "Substations that it stands for",
            "count",
            _DIVERSITY,
            "More than 1 where a level is sampled.",
            POSITIVE,
            required=True,
        ),
        yearly("kw", "Peak load", "kW", "The mean over its highest half hour.", NOT_NEGATIVE),
        yearly("kvar", "Reactive flow at the peak", "kVAr", "Blank if not known.", ANY_NUMBER),
        yearly("day", "Row of the peak's date", "count", "1 April is 1.", DAY_NUMBER),
        yearly("half_hour", "Column of the peak's time", "count", "00:00 is 1.", HALF_HOUR_NUMBER),
        yearly("missing", "Half hours missing", "count", "A gap may hide a peak.", NOT_NEGATIVE),
        listed.column("file", "File of the peak", "", _PEAKING, "For the record.", Text(), years),
    )


class Peaks(NamedTuple):
    """The peak of each substation in each year."""

    level: Table
    times: Table
    metered_band: Table
    unmetered_band: Table
    checks: tuple[Check, ...]


def substation_peaks(listed: SubstationInputs, bands: TimeBands, years: AnyAxis) -> Peaks:
    name = table("Name of its level", "", _PEAKING, "As entered.", joined(listed.level, ""))
    number = row_named(_LEVEL_NAMES, name)
    level = table("Row of its level", "count", _PEAKING, "In tables by network level.", number)
    about = "When its highest half hour starts, by UK clock time."
    times = table(
        "Time of the peak",
        "",
        _PEAKING,
        about,
        time_in_words("the peak", listed.day, listed.half_hour),
    )
    day_type = table(
        "Type of the peak's day",
        "count",
        _PEAKING,
        "0 where there is no peak.",
        when(equal(times, ""), 0, lookup(bands.day_type[years], row=listed.day)),
    )
    metered, unmetered = (
        table(
            f"{kind} band of the peak",
            "",
            _PEAKING,
            "By the time bands as entered.",
            when(day_type > 0, lookup(names, row=day_type, column=listed.half_hour), ""),
        )
        for kind, names in (("Metered", bands.metered), ("Unmetered", bands.unmetered))
    )
    unplaced = table(
        "Peak has no level or no time",
        "flag",
        _PEAKING,
        "1 if so.",
        flag((listed.kw > 0) & equal(level * day_type, 0)),
    )
    gaps = table("Substation has gaps", "flag", _PEAKING, "1 if so.", flag(listed.missing > 0))
    checks = (
        Check(
            "Every peak has its level and its time",
            "",
            total(unplaced),
            "Choose a level from the list, and give a date that the year has.",
        ),
        Check(
            "Substations have every half hour",
            "",
            total(gaps),
            "Each peak is the highest of the readings that there are.",
            warning=True,
            problem="Substations have gaps or part years",
        ),
    )
    return Peaks(level, times, metered, unmetered, checks)
