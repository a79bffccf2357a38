"""What a typical household pays in each year, and why (¶2(b))."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from modelgen.methodology.arp.bills import Bills
from modelgen.methodology.arp.cdcm_years import CdcmYear
from modelgen.methodology.arp.drivers import Drivers
from modelgen.methodology.arp.tariffs import RESULTS
from modelgen.methodology.arp.years import FIRST, LATER_YEARS, SPANS, START, YEARS, Year, before
from modelgen.methodology.cdcm.net_revenue import TARGET
from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.methodology.identity import DAYS
from modelgen.methodology.millions import MILLIONS
from modelgen.methodology.tariffs import COMPONENTS, FIXED, RATES, Tariff, TariffList
from modelgen.tables import (
    Chart,
    Expression,
    Member,
    Result,
    Table,
    absolute,
    down,
    ratio,
    stack,
    table,
    total,
)

_MONEY = "£/year"


def _money(name: str, note: str = "") -> Member:
    return Member(name, unit=_MONEY, note=note)


_NETWORK, _RESIDUAL, _ADDERS, _ROUNDING = _CAUSES = (
    _money("Network costs", "Forward-looking costs."),
    _money("Residual", "The rest of allowed revenue."),
    _money("Pass-through", "Last resort and bad debt."),
    _money("Rounding", "Of the tariff."),
)
_CHARTED = _NETWORK, _RESIDUAL, _ADDERS
_BY_CAUSE = down("Cause", _CAUSES)

_STARTS = Member("Year from 1 April", unit="year")
BILL = _money("Household bill", "Use of system; no VAT.")
PARTS = {cause: _money(f"Made of: {cause.name.lower()}", cause.note) for cause in _CAUSES}
CHANGE = _money("Change on the year before")
GROWTH = Member("Change as a share", unit="%")
_USE = _money("Due to: consumption and days", "At last year's tariff.")
_EFFECTS = {cause: _money(f"Due to: {cause.name.lower()}") for cause in _CAUSES}
_ON_UNITS, _ON_FIXED = _money("Paid in unit charges"), _money("Paid in the fixed charge")
_UNITS = Member("Consumption", unit="kWh", note="The average, or as typed.")
_DAYS = Member("Days", unit="days")
_TARGET = Member("Company's target revenue", unit=MILLIONS, note="From all CDCM tariffs.")
_GAP = Member("Company's residual", unit=MILLIONS, note="A surplus is negative.")
_OF_THE_BILL = (
    *(_STARTS, BILL, *PARTS.values(), CHANGE, GROWTH, _USE, *_EFFECTS.values()),
    *(_ON_UNITS, _ON_FIXED, _UNITS, _DAYS),
)


class Household(NamedTuple):
    result: Result
    charts: tuple[Chart, ...]


def household(
    drivers: Drivers, tariffs: TariffList, years: Mapping[Year, CdcmYear], bills: Bills
) -> Household:
    tariff = next(each for each in tariffs.all_the_way if each.user.domestic and each.has(FIXED))
    inflation = Member(drivers.word, unit="%", note="By the index entered.")
    items = down("Item", (*_OF_THE_BILL, inflation, _TARGET, _GAP))
    charges = {year: _charges_by_cause(tariff, each) for year, each in years.items()}
    parts = (
        ((row, year), formula)
        for year in YEARS
        for row, formula in _lines(tariff, years[year], bills, charges)
    )
    rates = (((inflation, year), drivers.inflation[year]) for year in LATER_YEARS)
    about = f"What a household on {tariff.name} pays in each year, and why."
    workings = stack(
        "Household workings", "", RESULTS, about, [*parts, *rates], rows=items, columns=YEARS
    )
    shown = table(
        "Household bill",
        "",
        RESULTS,
        about,
        workings,
        applies=lambda row, year: workings.applies[items.index(row), YEARS.index(year)],
    )
    made_of, due_to = ([rows[cause] for cause in _CHARTED] for rows in (PARTS, _EFFECTS))
    charts = (
        Chart("What the household bill is made of", shown, (*made_of,), "stacked", SPANS),
        Chart("Why it changes on the year before", shown, (*due_to, _USE), "stacked", SPANS),
    )
    keys = tuple(f"year_{year.number}" for year in YEARS)
    return Household(Result("Household_Bill", (shown,), keys, "item"), charts)


def _charges_by_cause(tariff: Tariff, own: CdcmYear) -> Table:
    cdcm = own.cdcm
    unmatched, matched = own[cdcm.residual.unmatched][tariff], own[cdcm.matched][tariff]
    adder, final = own[cdcm.pass_through.adder][tariff], own.tariffs[tariff]
    return stack(
        own.year.titled("Household tariff by cause"),
        "",
        RESULTS,
        "Each column adds up to the published charge.",
        [
            (_NETWORK, unmatched),
            (_RESIDUAL, matched - unmatched),
            ((_ADDERS, FIXED), adder),
            ((_ROUNDING, RATES), final[RATES] - matched[RATES]),
            ((_ROUNDING, FIXED), final[FIXED] - matched[FIXED] - adder),
        ],
        rows=_BY_CAUSE,
        columns=COMPONENTS,
        applies=lambda _, component: tariff.has(component),
    )


def _lines(
    tariff: Tariff, own: CdcmYear, bills: Bills, charges: Mapping[Year, Table]
) -> Iterator[tuple[Member, Expression]]:
    year, typical = own.year, bills.years[own.year]
    used = typical.consumption[tariff].renamed(COMPONENTS)

    def priced(title: str, about: str, tariff_of: Year) -> Table:
        cost = total(charges[tariff_of], used, typical.pounds, over=COMPONENTS)
        return table(year.titled(title), _MONEY, RESULTS, about, cost)

    now = priced("Household bill by cause", "On typical consumption.", year)
    bill, published = typical.bills[tariff], own.tariffs[tariff]
    yield _STARTS, START[year]
    yield BILL, bill
    yield from ((row, now[cause]) for cause, row in PARTS.items())
    if year != FIRST:
        last = bills.years[before(year)].bills[tariff]
        about = "This year's consumption and days, at the tariff of the year before."
        then = priced("Household bill at the old tariff", about, before(year))
        yield CHANGE, bill - last
        yield GROWTH, ratio(bill - last, absolute(last))
        yield _USE, total(then) - last
        yield from ((row, now[cause] - then[cause]) for cause, row in _EFFECTS.items())
    yield _ON_UNITS, total(published[RATES], used[RATES], typical.pounds[RATES])
    yield _ON_FIXED, published[FIXED] * typical.pounds[FIXED]
    yield _UNITS, total(used[RATES])
    yield _DAYS, own[DAYS]
    yield _TARGET, own[own.cdcm.revenue.summary][TARGET] / POUNDS_PER_MILLION
    yield _GAP, own[own.cdcm.residual.amount] / POUNDS_PER_MILLION
