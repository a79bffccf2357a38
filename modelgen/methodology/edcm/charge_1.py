"""Charge 1 for a site, whichever power flow method gives it (sections 6 to 8)."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.row_checks import Link, Names, link
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.lists import NamedList
from modelgen.tables import (
    ANY_NUMBER,
    Check,
    Citation,
    Expression,
    Input,
    Operand,
    Sizes,
    Table,
    equal,
    flag,
    highest,
    lookup,
    lowest,
    maximum,
    sizes,
    table,
    when,
)

_ANY_FLOW = sizes(0, 2e6)


class Charge1(NamedTuple):
    """Each site's charge 1, before demand side management."""

    inputs: tuple[Input, ...]  # the columns of the list of locations
    workings: tuple[object, ...]  # by location
    # By location: the local and remote prices that the Schedule of charges lists.
    nodal_prices: tuple[Table, Table]
    # By site: all that its charges need from the locations, under keys for a single-site model.
    at_site: Mapping[str, Table]
    capacity: Table
    super_red: Table
    for_credit: Table
    checks: tuple[Check, ...]


class Method(NamedTuple):
    name: str
    schedule: int
    location: str  # what it calls a row of its list
    citation: Citation  # of that list
    charge_1: Callable[[NamedList, Sites], Charge1]


class ManagedCharge1(NamedTuple):
    capacity: Table
    super_red: Table


def flow(
    locations: NamedList,
    key: str,
    title: str,
    unit: str,
    citation: Citation,
    usual: Sizes = _ANY_FLOW,
) -> Input:
    about = "In the maximum demand scenario. Demand is negative and generation is positive."
    return locations.column(
        key, title, unit, citation, about, ANY_NUMBER, required=True, usual=usual
    )


def demand_is_negative(active_flow: Input) -> Check:
    return Check(
        "Demand has a negative sign in the power flow data",
        "",
        flag((lowest(active_flow) >= 0) & (highest(active_flow) > 0)),
        "No location has a negative flow. Enter demand as negative, in kW and in kVAr.",
        warning=True,
        problem="Demand is not negative in the power flow data",
    )


def not_negative(charge: Input) -> Table:
    title, about = f"{charge.title}, not negative", "A negative charge counts as zero."
    return table(title, charge.unit, cite_17_and_18("7.1"), about, maximum(0, charge))


def site_locations(sites: Sites, locations: Names) -> Link:
    advice = "Spell it as in the list of locations, or leave it blank for no charge 1."
    return link(sites.location, locations, "location", advice)


def at_row(source: Expression, row: Table, otherwise: Operand = 0) -> Expression:
    return when(equal(row, 0), otherwise, lookup(source, row=row))


def demand_side_management(capacity: Capacities, charge: Charge1) -> ManagedCharge1:
    def adjusted(title: str, full: Table) -> Table:
        about = "In proportion to chargeable capacity."
        return table(title, full.unit, cite_17_and_18("8.3"), about, full * capacity.dsm_ratio)

    return ManagedCharge1(
        adjusted("Charge 1 on capacity, after DSM", charge.capacity),
        adjusted("Charge 1 on super-red units, after DSM", charge.super_red),
    )
