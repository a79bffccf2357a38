"""Three years' load characteristics and peaking probabilities, and their averages (¶2(g))."""

from typing import NamedTuple

from modelgen.methodology.arp.years import companion, shaped_like
from modelgen.methodology.cdcm.inputs import PEAKING
from modelgen.methodology.cdcm.model import Cdcm
from modelgen.methodology.cdcm.time_bands import OWN_BANDS
from modelgen.methodology.identity import YEAR
from modelgen.tables import (
    Check,
    Expression,
    Input,
    Member,
    Table,
    add_up,
    cite,
    count,
    down,
    equal,
    flag,
    input_table,
    is_given,
    total,
    when,
)

SHEET = "Observed inputs"
OBSERVATIONS = down("Observation", (Member(f"Observation {number}") for number in (1, 2, 3)))

_OBSERVED = cite(20, "2(g)")

OBSERVED_YEARS = input_table(
    "observed_years",
    "Years observed",
    "year",
    _OBSERVED,
    "The calendar year in which each year of data starts, for the record.",
    YEAR.allowed,
    sheet=SHEET,
    rows=OBSERVATIONS,
    optional=True,
)


class Observed(NamedTuple):
    """The observations behind one CDCM input."""

    years: tuple[Input, ...]
    given: Table
    mean: Table
    average: Expression  # or the average as typed, without all three
    checks: tuple[Check, ...]


def observations(cdcm: Cdcm) -> dict[Input, Observed]:
    averaged = (cdcm.customers.load_characteristics, PEAKING)
    return {
        each: _observed(each)
        for each in cdcm.model.inputs
        if any(each is one for one in averaged) or each.columns == OWN_BANDS
    }


def _observed(typed: Input) -> Observed:
    about = "One year's own figures, not an average. Three years of them replace the typed average."
    years = tuple(
        companion(typed, each.name, SHEET, about=about, citation=_OBSERVED) for each in OBSERVATIONS
    )
    given = shaped_like(
        typed,
        f"Years observed: {typed.title}",
        "Observations are averaged only where there are all three.",
        add_up(flag(is_given(each)) for each in years),
        unit="count",
        citation=_OBSERVED,
    )
    some = shaped_like(
        typed,
        f"Too few years observed: {typed.title}",
        "1 where there are one or two.",
        flag((given > 0) & (given < len(years))),
        unit="flag",
        citation=_OBSERVED,
    )
    checks = (
        Check(
            f"There are observations: {typed.title}",
            "",
            flag(equal(add_up(map(count, years)), 0)),
            "The pack should show the three years behind the typed averages.",
            warning=True,
            problem=f"There are no observations: {typed.title}",
        ),
        Check(
            f"Observations come in threes: {typed.title}",
            "cells",
            total(some),
            "Some cells have only one or two years, so the typed average is used. Give all three.",
            warning=True,
            problem=f"Observations are incomplete: {typed.title}",
        ),
    )
    about = "It is used only where there are all three."
    mean = shaped_like(
        typed,
        f"Average observed: {typed.title}",
        about,
        add_up(years) / len(years),
        citation=_OBSERVED,
    )
    average = when(equal(given, len(years)), mean, typed)
    return Observed(years, given, mean, average, checks)
