"""Warnings of a forecast that can be calculated, but may not be the one that was meant."""

from collections.abc import Iterator, Mapping

from modelgen.methodology.arp.drivers import FORECAST, Drivers
from modelgen.methodology.arp.forecast import Forecast
from modelgen.methodology.arp.observations import Observed
from modelgen.methodology.arp.periods import BANDS, ENTERED, SCHEMES
from modelgen.methodology.arp.time_bands import TimeBands
from modelgen.methodology.arp.years import FIRST, LATER_YEARS, YEARS, Year, before, shaped_like
from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.constants import DUST_DECIMALS
from modelgen.tables import (
    Check,
    Expression,
    Input,
    absolute,
    add_up,
    count,
    equal,
    fixed,
    flag,
    highest,
    lowest,
    rounded,
    table,
    total,
)

_STEEP = fixed("Steep growth", "%", FORECAST, "More than this, up or down, is warned of.", 0.25)
_CALENDAR_DRIFT = fixed(
    "Change in a band's hours that the calendar can explain",
    "%",
    BANDS,
    "More than this is taken for a change of time bands.",
    0.05,
)


def doubts(
    years: Forecast,
    drivers: Drivers,
    observed: Mapping[Input, Observed],
    bands: TimeBands,
    volumes: Input,
    revenue: AllowedRevenue,
) -> tuple[Check, ...]:
    return (
        *_about_inflation(drivers, revenue),
        *_about_growth(years, drivers),
        *_about_one_offs(drivers, revenue),
        *_about_year_1(years, observed, bands),
        *(
            check
            for year in LATER_YEARS
            for check in _about_time_bands(year, years, drivers.typed[year], bands, volumes)
        ),
    )


def _warning(title: str, amount: Expression, advice: str, unit: str = "", *, problem: str) -> Check:
    return Check(title, unit, amount, advice, warning=True, problem=problem)


def _about_inflation(drivers: Drivers, revenue: AllowedRevenue) -> Iterator[Check]:
    yield _warning(
        "Inflation is forecast for every year",
        len(YEARS) - count(drivers.inflation),
        "The pack should give all five. A blank counts as 0%, though year 1's moves nothing.",
        "years",
        problem="Inflation is not forecast for every year",
    )
    yield _warning(
        "Some input follows inflation",
        flag(equal(total(drivers.links), 0)),
        "The forecast of inflation moves nothing. Link the price index to it, at least.",
        problem="No input follows inflation",
    )
    yield _warning(
        "Base revenue follows inflation once",
        flag(
            (total(drivers.link(revenue.in_real_prices)) > 0)
            & equal(drivers.link(revenue.price_index), 1)
        ),
        "The price index already raises base revenue. Link one of the two, not both.",
        problem="Base revenue follows inflation twice",
    )


def _about_growth(years: Forecast, drivers: Drivers) -> Iterator[Check]:
    for source, growth in drivers.growth.items():
        yield _warning(
            f"Growth is gradual: {source.title}",
            flag((highest(growth) > _STEEP) | (lowest(growth) < -_STEEP)),
            "It is steep, and compounds every year. Half of one per cent is 0.5% or 0.005. For a "
            "single step, type the year's value.",
            problem=f"Growth is steep: {source.title}",
        )
    for source in years[FIRST].present:
        moved = absolute(drivers.growth[source]) + drivers.link(source) > 0
        held = add_up(years[before(year)].present[source] for year in LATER_YEARS)
        idle = shaped_like(
            source,
            f"Growth without a value: {source.title}",
            "1 where growth or inflation has nothing to act on.",
            flag(moved & equal(held, 0)),
            unit="flag",
        )
        advice = "It is blank, so its growth or link to inflation does nothing. Give a value."
        yield _warning(
            f"There is a value to grow: {source.title}",
            total(idle),
            advice,
            problem=f"There is no value to grow: {source.title}",
        )


def _about_one_offs(drivers: Drivers, revenue: AllowedRevenue) -> Iterator[Check]:
    for source, row in revenue.one_offs:
        tables = source, drivers.growth[source], *(each[source] for each in drivers.typed.values())
        amount, *forecast = (each[row] if row else each for each in tables)
        yield _warning(
            f"A one-off has a forecast: {row.name if row else source.title}",
            flag(~equal(amount, 0) & equal(add_up(map(count, forecast)), 0)),
            "Year 1's amount recurs in all five years. Type 0 for the year after it ends, or "
            "give a growth of 0% to keep it.",
            problem=f"A one-off has no forecast: {row.name if row else source.title}",
        )


def _about_year_1(
    years: Forecast, observed: Mapping[Input, Observed], bands: TimeBands
) -> Iterator[Check]:
    for source in (*observed, *bands.counted):
        gap = shaped_like(
            source,
            f"Year 1 less the CDCM as typed: {source.title}",
            "Without its sign.",
            rounded(absolute(years[FIRST].values[source] - source), DUST_DECIMALS),
        )
        origin = "average of the observations" if source in observed else "count of the time bands"
        yield _warning(
            f"Year 1 is the CDCM as typed: {source.title}",
            flag(total(gap) > 0),
            f"The {origin} is used, and differs from what is typed, so year 1's tariffs may "
            "differ from those of the CDCM itself. Make the two agree.",
            problem=f"Year 1 differs from the CDCM as typed: {source.title}",
        )


def _about_time_bands(
    year: Year, years: Forecast, typed: Mapping[Input, Input], bands: TimeBands, volumes: Input
) -> Iterator[Check]:
    now, then = (bands.periods[each].terms for each in (year, before(year)))
    altered = table(
        year.titled("Terms of time bands that change"),
        "flag",
        BANDS,
        "1 where one differs from the year before.",
        flag(~equal(now, then)),
    )
    for source, counted in bands.counted.items():
        hours, last = (years[each].values[source] for each in (year, before(year)))
        astray = shaped_like(
            source,
            year.titled(f"Differs from the count: {source.title}"),
            "1 if so.",
            flag(~equal(hours, counted.hours[year])),
            unit="flag",
        )
        yield _warning(
            year.titled(f"Hours are those of the time bands: {source.title}"),
            flag(equal(counted.given[year], 1) & (total(astray) > 0)),
            "The typed hours are used for this year alone, and are not those of the time bands "
            "that the pack shows. Change the time bands instead.",
            problem=year.titled(f"Hours differ from the time bands: {source.title}"),
        )
        jumped = shaped_like(
            source,
            year.titled(f"Changes by more than the calendar explains: {source.title}"),
            "1 if so.",
            flag(absolute(hours - last) > _CALENDAR_DRIFT * last),
            unit="flag",
        )
        rows = SCHEMES[source]
        entered = count(ENTERED[year][rows]) + count(typed[source]) > 0
        # Bands that are first given in this year, or typed hours, show a change only by hours.
        changed = counted.given[before(year)] * total(altered[rows]) + total(jumped) > 0
        yield _warning(
            year.titled(f"Volumes follow a change of time bands: {source.title}"),
            flag(entered & changed & equal(count(typed[volumes]), 0)),
            "The bands change, but units do not move between them by themselves. Type the year's "
            "volumes, and review its peaking probabilities and any time band splits.",
            problem=year.titled(f"Volumes ignore a change of time bands: {source.title}"),
        )
