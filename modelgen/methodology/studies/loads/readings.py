"""The half hours of the system and of each group, and how complete they are."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from modelgen.methodology.studies.loads.days import (
    AGAIN,
    DAY_ON,
    DAYS,
    HALF_HOURS,
    LEAP_DAY,
    Calendar,
)
from modelgen.methodology.studies.loads.structure import SYSTEM, Structure
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    AnyAxis,
    Check,
    Citation,
    Input,
    Member,
    Operand,
    Range,
    Table,
    cite,
    count,
    flag,
    input_table,
    stack,
    table,
    total,
)

CORRECTION_FACTOR = Range(0.1, 10)

_DATA = cite(16, "43")

# The clocks go back in the last week of October.
_CAN_EXIST = np.ones((len(DAYS), len(HALF_HOURS)), dtype=bool)
_CAN_EXIST[:, -len(AGAIN) :] = False
_CAN_EXIST[DAYS.index(DAY_ON[10, 25]) : DAYS.index(DAY_ON[11, 1])] = True


def sheet_of(year: Member) -> str:
    return f"{year.name} inputs"


class Readings(NamedTuple):
    years: AnyAxis
    kwh: dict[tuple[Member, Member], Input]  # by the system or a group, and year
    corrections: dict[Member, Input]  # by year, if there are any

    def of_year(self, year: Member) -> list[Input]:
        tables = (*self.kwh.values(), *self.corrections.values())
        return [each for each in tables if each.sheet == sheet_of(year)]

    def tabulate(
        self,
        title: str,
        unit: str,
        citation: Citation,
        about: str,
        rows: AnyAxis,
        formula: Callable[[Input, Member, Member], Operand],
    ) -> Table:
        """A table by load and year. `formula` takes the half hours, the load and the year."""
        cells = [(load, year) for load in rows for year in self.years]
        parts = [(cell, formula(self.kwh[cell], *cell)) for cell in cells]
        return stack(title, unit, citation, about, parts, rows=rows, columns=self.years)


def readings_of(structure: Structure) -> Readings:
    def grid(name: str, year: Member, unit: str, cited: Citation, allowed: Range) -> Input:
        title = f"{year.name}: {name}"
        made = input_table(
            "_".join("".join(x if x.isalnum() else " " for x in title.lower()).split()),
            title,
            unit,
            cited,
            "By UK clock time. A blank is a gap, or a half hour that this year does not have.",
            allowed,
            sheet=sheet_of(year),
            rows=DAYS,
            columns=HALF_HOURS,
            optional=True,
        )
        return replace(made, applies=_CAN_EXIST, in_bulk=True)

    kwh = {
        (load, year): grid(
            load.name, year, "kWh", _DATA, ANY_NUMBER if load == SYSTEM else NOT_NEGATIVE
        )
        for year in structure.years
        for load in structure.series
    }
    corrections = {
        year: grid("GSP group correction", year, "factor", cite(16, "44"), CORRECTION_FACTOR)
        for year in structure.years
        if structure.corrected
    }
    return Readings(structure.years, kwh, corrections)


class Coverage(NamedTuple):
    repeated: Input
    given: Table
    missing: Table
    checks: tuple[Check, ...]


def coverage(structure: Structure, readings: Readings, calendar: Calendar) -> Coverage:
    rows, years = structure.series, structure.years
    repeated = input_table(
        "repeated_half_hours",
        "Half hours given more than once",
        "count",
        _DATA,
        "For the record: those that the file had twice with one value. Each is counted once.",
        NOT_NEGATIVE,
        rows=rows,
        columns=years,
        default=0,
    )
    given = readings.tabulate(
        "Half hours with a reading", "count", _DATA, "A zero counts.", rows, lambda x, *_: count(x)
    )
    missing = table(
        "Half hours with no reading",
        "count",
        _DATA,
        "Gaps and part years. Nothing is filled in: averages are over the readings that there are.",
        calendar.half_hours[years] - given,
    )
    stray = readings.tabulate(
        "Readings at times that do not exist",
        "flag",
        _DATA,
        "1 if there are too many, or any on a 29 February that the year does not have.",
        rows,
        lambda kwh, load, year: flag(
            (missing[load, year] < 0) | ((count(kwh[LEAP_DAY]) > 0) & (calendar.leap[year] < 1))
        ),
    )
    checks = (
        Check(
            "Readings fit the calendar",
            "",
            total(stray),
            "Some readings are at times that their year does not have. Check the years of data.",
        ),
        Check(
            "Every half hour has a reading",
            "readings",
            total(missing),
            "There are gaps or part years, which can bias every result. They are not filled in.",
            warning=True,
            on_cover=True,
            problem="Half hours are missing",
        ),
        Check(
            "No half hour was given twice",
            "readings",
            total(repeated),
            "Each had the same value both times, and is counted once.",
            warning=True,
            problem="Half hours were given twice",
        ),
    )
    return Coverage(repeated, given, missing, checks)
