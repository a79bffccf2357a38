"""The CDCM's inputs for each of the five years (¶2(a), 2(c))."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from modelgen.methodology.arp.drivers import FORECAST, Drivers
from modelgen.methodology.arp.observations import Observed
from modelgen.methodology.arp.time_bands import TimeBands
from modelgen.methodology.arp.years import (
    DAYS_BY_CALENDAR,
    FIRST,
    LATER_YEARS,
    START,
    YEARS,
    Year,
    before,
    shaped_like,
)
from modelgen.methodology.constants import DUST_DECIMALS, HOURS_PER_DAY
from modelgen.methodology.identity import DAYS, YEAR
from modelgen.tables import (
    Check,
    Expression,
    Input,
    Model,
    Table,
    absolute,
    equal,
    flag,
    is_given,
    ratio,
    rounded,
    total,
    when,
)


@dataclass(frozen=True)
class YearInputs:
    values: dict[Input, Table]
    present: dict[Input, Table]  # for each optional input: 1 where it has a value


Forecast = dict[Year, YearInputs]


def forecast(
    cdcm: Model, drivers: Drivers, observed: Mapping[Input, Observed], bands: TimeBands
) -> Forecast:
    years = {FIRST: _first_year(cdcm, observed, bands)}
    for year in LATER_YEARS:
        years[year] = _later_year(year, years[before(year)], drivers, bands)
    return years


def forecast_checks(
    years: Forecast, drivers: Drivers, observed: Mapping[Input, Observed], bands: TimeBands
) -> Iterator[Check]:
    for source in (*observed, *bands.counted):
        gap = shaped_like(
            source,
            f"Year 1 less the CDCM as typed: {source.title}",
            "Without its sign.",
            rounded(absolute(years[FIRST].values[source] - source), DUST_DECIMALS),
        )
        origin = "average of the observations" if source in observed else "count of the time bands"
        yield Check(
            f"Year 1 is the CDCM as typed: {source.title}",
            "",
            flag(total(gap) > 0),
            f"The {origin} is used, and differs from what is typed, so year 1's tariffs may "
            "differ from those of the CDCM itself. Make the two agree.",
            warning=True,
        )
    for source, present in years[YEARS.members[-1]].present.items():
        moved = absolute(drivers.growth[source]) + drivers.link(source) > 0
        idle = shaped_like(
            source,
            f"Growth without a value: {source.title}",
            "1 where growth or RPI has nothing to act on.",
            flag(moved & equal(present, 0)),
            unit="flag",
        )
        advice = "It is blank in every year, so its growth or RPI link does nothing. Give a value."
        yield Check(f"There is a value to grow: {source.title}", "", total(idle), advice, True)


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

    def rule(source: Input) -> tuple[str, Expression]:
        last = earlier.values[source]
        if source is DAYS:
            return "by the calendar", DAYS_BY_CALENDAR[year]
        if counted := bands.counted.get(source):
            scaled = ratio(last * HOURS_PER_DAY * values[DAYS], total(last))
            hours = when(equal(counted.given[year], 1), counted.hours[year], scaled)
            return "counted from the time bands, or else scaled to the days", hours
        about = "the year before" + ", with any growth and RPI" * (source in drivers.growth)
        return about, drivers.grown(source, year, last)

    for source in sorted(earlier.values, key=lambda each: each is not DAYS):
        formula: Expression
        if source in typed:
            otherwise, followed = rule(source)
            about = f"As typed for the year, or else {otherwise}."
            formula = when(is_given(typed[source]), typed[source], followed)
        elif source is YEAR:
            about, formula = source.about, START[year]
        else:
            about, formula = "As typed.", source
        values[source] = shaped_like(source, year.titled(source.title), about, formula)
    present = {
        source: _presence(source, year, is_given(typed[source]) | equal(had, 1))
        for source, had in earlier.present.items()
    }
    return YearInputs(values, present)


def _presence(source: Input, year: Year, test: Expression) -> Table:
    title = year.titled(f"Has a value: {source.title}")
    about = "1 if it is typed for this year or an earlier one."
    return shaped_like(source, title, about, flag(test), unit="flag", citation=FORECAST)
