"""A typical bill for each tariff and year (¶2(b))."""

from collections.abc import Mapping
from typing import NamedTuple

from modelgen.methodology.arp.cdcm_years import CdcmYear
from modelgen.methodology.arp.tariffs import RESULTS
from modelgen.methodology.arp.years import ALL_BUT_LAST, FIRST, LATER_YEARS, YEARS, Year
from modelgen.methodology.constants import DUST_DECIMALS, KILO_PER_MEGA, PENCE_PER_POUND
from modelgen.methodology.identity import DAYS
from modelgen.methodology.tariffs import (
    COMPONENTS,
    FIXED,
    RATES,
    UNITS,
    VOLUMES,
    Tariff,
    TariffList,
)
from modelgen.tables import (
    NOT_NEGATIVE,
    AnyAxis,
    Check,
    Expression,
    Input,
    Member,
    Result,
    Table,
    absolute,
    across,
    count,
    equal,
    fixed,
    flag,
    input_table,
    is_given,
    lookup,
    lowest,
    minimum,
    names_of,
    pointing_to,
    positions,
    ratio,
    rounded,
    row_number,
    sizes,
    stack,
    table,
    tables_of,
    total,
    when,
)

SHEET = "Typical bill inputs"

_SMALL_UNITS = {"MWh": "kWh", "MVArh": "kVArh"}
QUANTITIES = across(
    "Quantity", (Member(each.name, unit=_SMALL_UNITS.get(each.unit, each.unit)) for each in VOLUMES)
)
_AT = COMPONENTS.index(FIXED)
_MPANS = QUANTITIES.members[_AT]
_UNITS = across("Units", QUANTITIES.members[:_AT])
_MEASURED = _UNITS, across("Other", QUANTITIES.members[_AT + 1 :])

_SCALE = fixed(
    "A customer's units in each unit of volume",
    "factor",
    RESULTS,
    "Volumes are in MWh and MVArh, and a customer's consumption in kWh and kVArh.",
    lambda quantity: KILO_PER_MEGA.values.item() if quantity.unit in _SMALL_UNITS.values() else 1,
    columns=QUANTITIES,
)


class YearBills(NamedTuple):
    consumption: Table
    pounds: Table  # a year's bill from a charge of 1p on a quantity of 1
    bills: Table


class Bills(NamedTuple):
    typed: Input
    years: dict[Year, YearBills]
    workings: tuple[Table, ...]  # kept off the sheet of results
    result: Result
    check: Check


def typical_bills(tariffs: TariffList, years: Mapping[Year, CdcmYear]) -> Bills:
    typed = input_table(
        "typical_consumption",
        "Typical consumption",
        "",
        RESULTS,
        "For one customer, in every year. A blank cell takes the tariff's average for the year.",
        NOT_NEGATIVE,
        sheet=SHEET,
        rows=tariffs.published,
        columns=QUANTITIES,
        applies=lambda tariff, quantity: tariff.has(quantity) and quantity != _MPANS,
        optional=True,
        usual=sizes(1, 1e8, {x.name: (5, 1e5) for x in tariffs.published if x.user.domestic}),
    )
    rows = tariffs.published
    parent = positions(
        "Row of the all-the-way tariff", RESULTS, rows, rows, lambda t: t.all_the_way
    )
    has_mpans = fixed(
        "Tariff has a fixed charge", "flag", RESULTS, "1 if so.", lambda t: t.has(FIXED), rows=rows
    )
    customers = {year: _typical_customers(each, has_mpans) for year, each in years.items()}
    source = table(
        "Tariff whose average is used",
        "no.",
        RESULTS,
        "Its own row, but the all-the-way tariff's for an LDNO tariff with less than one customer "
        "in any year.",
        when(minimum(*customers.values()) >= 1, row_number(rows), parent),
    )
    source = pointing_to(names_of(rows, RESULTS), source)
    by_year = {year: _year_bills(years[year], typed, customers[year], source) for year in YEARS}
    bills = stack(
        "Typical bills",
        "£/year",
        RESULTS,
        "For each tariff and year, with the change on the year before. They are for one MPAN, or "
        "for 1,000 kWh on a tariff with no fixed charge.",
        [(year, each.bills) for year, each in by_year.items()],
        rows=rows,
        columns=YEARS,
    )
    earlier = bills[ALL_BUT_LAST].renamed(LATER_YEARS)
    change = table(
        "Change on the year before", "£/year", RESULTS, "In money.", bills[LATER_YEARS] - earlier
    )
    share = table(
        "Change as a share of the year before",
        "%",
        RESULTS,
        "Positive if the customer is worse off.",
        ratio(change, absolute(earlier)),
    )
    keys = [
        f"{name}_{year.number}"
        for name, each in (("bill", YEARS), ("change", LATER_YEARS), ("growth", LATER_YEARS))
        for year in each
    ]
    units, basis = _basis(typed, by_year, has_mpans, source)
    shown = bills, change, share, units, basis
    about = "Every tariff's typical bill in each year, and its change on the year before."
    result = Result("Typical_Bills", shown, (*keys, "units_1", "basis"), "tariff", about)
    names = fixed("Name of each tariff", "", RESULTS, "As published.", lambda t: t.name, rows=rows)
    named = table(
        "Name of that tariff", "", RESULTS, "The one in that row.", lookup(names, row=source)
    )
    workings = source, named, *tables_of(by_year), *basis.sources
    return Bills(typed, by_year, workings, result, _units_typed_together(tariffs, typed))


def _basis(
    typed: Input, years: Mapping[Year, YearBills], has_mpans: Table, source: Table
) -> tuple[Table, Table]:
    """Without these, a bill for no consumption, or for 1,000 kWh, would pass for a customer's."""
    assert typed.rows
    units = stack(
        "Typical units",
        "kWh",
        RESULTS,
        "At all unit rates.",
        [(year, total(each.consumption[_UNITS], over=_UNITS)) for year, each in years.items()],
        rows=typed.rows,
        columns=YEARS,
    )
    own = equal(source, row_number(typed.rows))
    average = table(
        "Kind of average",
        "",
        RESULTS,
        "Whose consumption is used where none is typed.",
        when(has_mpans > 0, when(own, "Average MPAN", "All-the-way average"), "Per MWh"),
    )
    untyped = table(
        "Basis of a bill with no typed consumption",
        "",
        RESULTS,
        "With no units in some year, that year's bill is not typical.",
        when(rounded(lowest(units, over=YEARS), DUST_DECIMALS) > 0, average, "No units: type them"),
    )
    basis = when(count(typed, over=QUANTITIES) > 0, "Typed", untyped)
    return (
        table("Units in year 1", "kWh", RESULTS, "On which the bill is worked out.", units[FIRST]),
        table("Basis", "", RESULTS, "Where the consumption comes from.", basis),
    )


def _units_typed_together(tariffs: TariffList, typed: Input) -> Check:
    rates = fixed(
        "Unit rates of each tariff",
        "count",
        RESULTS,
        "From one to three.",
        lambda tariff: sum(map(tariff.has, RATES)),
        rows=tariffs.published,
    )
    given = count(typed[_UNITS], over=_UNITS)
    partly = table(
        "Typical units typed for some rates only",
        "flag",
        RESULTS,
        "1 if so.",
        flag((given > 0) & (given < rates)),
    )
    advice = "The rates left blank add their average units to those typed. Type them, even if 0."
    return Check(
        "Typical units are typed for every rate",
        "tariffs",
        total(partly),
        advice,
        True,
        problem="Typical units are typed for only some rates",
    )


def _typical_customers(own: CdcmYear, has_mpans: Table) -> Table:
    volumes = own[own.cdcm.customers.volumes]
    return table(
        own.year.titled("Typical customers"),
        "count",
        RESULTS,
        "MPANs, or lots of 1,000 kWh on a tariff with no fixed charge.",
        when(has_mpans > 0, volumes[FIXED.volume], total(volumes[UNITS], over=UNITS)),
    )


def _year_bills(own: CdcmYear, typed: Input, customers: Table, source: Table) -> YearBills:
    titled, volumes = own.year.titled, own[own.cdcm.customers.volumes]
    among = table(
        titled("Customers in the average"),
        "count",
        RESULTS,
        "Those of that tariff.",
        lookup(customers, row=source),
    )

    def mean(part: AnyAxis) -> Expression:
        return ratio(lookup(volumes.renamed(QUANTITIES)[part], row=source) * _SCALE[part], among)

    average = stack(
        titled("Average consumption"),
        "",
        RESULTS,
        "That tariff's volumes, for each of its customers.",
        [(part, mean(part)) for part in _MEASURED],
        rows=typed.rows,
        columns=QUANTITIES,
        applies=Tariff.has,
    )

    def typical(part: AnyAxis) -> Expression:
        return when(is_given(typed[part]), typed[part], average[part])

    consumption = stack(
        titled("Typical consumption"),
        "",
        RESULTS,
        "As typed, or else the average. Zero where there is neither.",
        [(_MPANS, 1), *((part, typical(part)) for part in _MEASURED)],
        rows=typed.rows,
        columns=QUANTITIES,
        applies=Tariff.has,
    )
    pounds = stack(
        titled("Bill from a charge of 1p on a quantity of 1"),
        "£/year",
        RESULTS,
        "Daily charges run for the whole year.",
        [(each, (own[DAYS] if each.daily else 1) / PENCE_PER_POUND) for each in COMPONENTS],
        columns=COMPONENTS,
    )
    bills = table(
        titled("Typical bill"),
        "£/year",
        RESULTS,
        "Rounded tariffs on typical consumption, without VAT. A credit is negative.",
        total(own.tariffs, consumption.renamed(COMPONENTS), pounds, over=COMPONENTS),
    )
    return YearBills(consumption, pounds, bills)
