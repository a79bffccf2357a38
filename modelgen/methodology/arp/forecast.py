"""The CDCM's inputs for each of the five years (¶2(a), 2(c))."""

from collections.abc import Mapping
from typing import NamedTuple

from modelgen.methodology.arp.drivers import FORECAST, Drivers
from modelgen.methodology.arp.observations import Observed
from modelgen.methodology.arp.time_bands import TimeBands
from modelgen.methodology.arp.years import (
    DAYS_BY_CALENDAR,
    FIRST,
    LATER_YEARS,
    START,
    Year,
    before,
    shaped_like,
)
from modelgen.methodology.cdcm.annuity import COST_OF_CAPITAL, RATE_OF_RETURN
from modelgen.methodology.constants import HOURS_PER_DAY
from modelgen.methodology.identity import DAYS, YEAR
from modelgen.tables import (
    Expression,
    Input,
    Model,
    Table,
    View,
    count,
    equal,
    flag,
    is_given,
    ratio,
    table,
    total,
    when,
)


class YearInputs(NamedTuple):
    values: dict[Input, Table]
    present: dict[Input, Table]  # for each optional input: 1 where it has a value
    untyped: tuple[Table, ...] = ()  # what a later year's inputs are where none is typed


Forecast = dict[Year, YearInputs]


def forecast(
    cdcm: Model, drivers: Drivers, observed: Mapping[Input, Observed], bands: TimeBands
) -> Forecast:
    years = {FIRST: _first_year(cdcm, observed, bands)}
    for year in LATER_YEARS:
        years[year] = _later_year(year, years[before(year)], drivers, bands)
    return years


def _first_year(cdcm: Model, observed: Mapping[Input, Observed], bands: TimeBands) -> YearInputs:
    def rule(source: Input) -> tuple[str, Expression]:
        if source in observed:
            about = "The average of three years' observations, or else as typed."
            return about, observed[source].average
        if counted := bands.counted.get(source):
            hours = when(equal(counted.given[FIRST], 1), counted.hours[FIRST], source)
            return "Counted from the time bands, or else as typed.", hours
        return "As typed.", source

    return YearInputs(
        {each: shaped_like(each, FIRST.titled(each.title), *rule(each)) for each in cdcm.inputs},
        {each: _presence(each, FIRST, is_given(each)) for each in cdcm.inputs if each.optional},
    )


def _later_year(year: Year, earlier: YearInputs, drivers: Drivers, bands: TimeBands) -> YearInputs:
    typed = drivers.typed[year]
    values: dict[Input, Table] = {}
    untyped: list[Table] = []
    days = when(is_given(typed[DAYS]), typed[DAYS], DAYS_BY_CALENDAR[year])

    def rule(source: Input) -> tuple[str, Expression]:
        last = earlier.values[source]
        if source is DAYS:
            return "by the calendar", DAYS_BY_CALENDAR[year]
        if counted := bands.counted.get(source):
            scaled = _scaled_to_days(source, year, last, days)
            hours = when(equal(counted.given[year], 1), counted.hours[year], scaled)
            return "counted from the time bands, or else scaled to the days", hours
        about = "the year before"
        if source in drivers.growth:
            about += ", with any growth and inflation"
        return about, drivers.grown(source, year, last)

    for source in earlier.values:
        formula: Expression
        if source in typed:
            otherwise, followed = rule(source)
            about = f"As typed for the year, or else {otherwise}."
            if not isinstance(followed, Table | View):
                title = year.titled(f"Forecast: {source.title}")
                followed = shaped_like(source, title, f"{otherwise.capitalize()}.", followed)
                untyped.append(followed)
            formula = when(is_given(typed[source]), typed[source], followed)
        elif source is YEAR:
            about, formula = source.about, START[year]
        else:
            about, formula = "As typed.", source
        values[source] = shaped_like(source, year.titled(source.title), about, formula)
    kept = {source: equal(had, 1) for source, had in earlier.present.items()}
    # An earlier year's rate would otherwise outrank the terms, and a later year cannot clear it.
    kept[RATE_OF_RETURN] &= equal(count(typed[COST_OF_CAPITAL]), 0)
    present = {each: _presence(each, year, is_given(typed[each]) | kept[each]) for each in kept}
    return YearInputs(values, present, tuple(untyped))


def _scaled_to_days(source: Input, year: Year, last: Table, days: Expression) -> Table:
    def figure(title: str, unit: str, about: str, formula: Expression) -> Table:
        return table(year.titled(f"{title}: {source.title}"), unit, FORECAST, about, formula)

    now = figure("Days to fill", "days", "As typed for the year, or else by the calendar.", days)
    then = figure("Total of the year before", "hours", "In all its bands.", total(last))
    return shaped_like(
        source,
        year.titled(f"Scaled to the days: {source.title}"),
        "Each band keeps its share of the year.",
        ratio(last * HOURS_PER_DAY * now, then),
    )


def _presence(source: Input, year: Year, test: Expression) -> Table:
    title = year.titled(f"Has a value: {source.title}")
    about = "1 if it is typed for this year or an earlier one."
    if source is RATE_OF_RETURN:
        about += " Cost of capital terms typed for a later year take its place."
    return shaped_like(source, title, about, flag(test), unit="flag", citation=FORECAST)
