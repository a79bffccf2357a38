"""What each tariff's customers and each EHV site pay, at the old charges and at the new."""

from collections.abc import Mapping
from typing import NamedTuple

from modelgen.methodology.constants import KILO_PER_MEGA, PENCE_PER_POUND
from modelgen.methodology.impact.inputs import AFTER, ImpactInputs
from modelgen.methodology.impact.structure import COMPARISON, EHV_SITES, Structure
from modelgen.methodology.tariffs import FIXED, UNITS
from modelgen.tables import (
    Check,
    Expression,
    Member,
    Result,
    Table,
    absolute,
    across,
    beyond,
    equal,
    fixed,
    flag,
    lookup,
    ratio,
    stack,
    table,
    total,
    when,
)

POUNDS = "£/year"

_TOLERANCE = fixed("Tolerance", POUNDS, COMPARISON, "A smaller difference is none.", 0.01)


class Payments(NamedTuple):
    weights: Table
    before: Table
    after: Table
    change: Table
    percent: Table
    customers: Table
    bills: tuple[Table, ...]  # before, after and the change
    result: Result
    typical: Result
    checks: tuple[Check, ...]


def growth(change: Expression, before: Expression) -> Expression:
    """Positive where the customer is worse off, even one who earns credits."""
    return ratio(change, absolute(before))


def to_the_penny(title: str, bills: Mapping[str, Expression]) -> Table:
    """Shown with pence, even beside an EHV site's. Not rounded: programs differ on a halfpenny."""
    columns = across("Figure", (Member(name, decimals=2) for name in bills))
    parts = [(x, bills[x.name]) for x in columns]
    about = "For the average customer, without VAT."
    rows = parts[0][1].rows
    return stack(title, POUNDS, COMPARISON, about, parts, rows=rows, columns=columns, rounded=True)


def payments(structure: Structure, given: ImpactInputs) -> Payments:
    charges, volumes = structure.charges, given.volumes.renamed(structure.charges)
    days = table("Days", "days", COMPARISON, "Of its area.", lookup(given.days, row=given.area))
    weights = stack(
        "Payment from a charge of 1p",
        POUNDS,
        COMPARISON,
        "On the new volumes, for the days of the new year.",
        [
            (x, volumes[x] * (days if x.unit.endswith("/day") else KILO_PER_MEGA) / PENCE_PER_POUND)
            for x in charges
        ],
        rows=structure.rows,
        columns=charges,
    )

    def paid(title: str, about: str, amount: Expression) -> Table:
        return table(title, POUNDS, COMPARISON, about, amount)

    before, after = (
        paid(title, f"{each.title} on the new volumes.", total(each, weights, over=charges))
        for title, each in (("Before", given.old_charges), ("After", given.new_charges))
    )
    change = paid("Change", "Positive where more is paid.", after - before)
    about = "Of what was paid, or 0 if nothing was."
    percent = table("Change in per cent", "%", COMPARISON, about, growth(change, before))
    about = "What each tariff's customers, or each site, pay in a year at the new volumes."
    note = table("Compared with", "", COMPARISON, about, given.compared_with)
    keys = "before", "after", "change", "percent", "compared_with"
    result = Result("Impact", (before, after, change, percent, note), keys, "name")

    customers, basis = _customers(structure, given)
    bills = tuple(
        paid(title, "For the average customer, without VAT.", ratio(each, customers))
        for title, each in (
            ("Bill before", before),
            ("Bill after", after),
            ("Change in bill", change),
        )
    )
    shown = to_the_penny(
        "Typical bill", dict(zip(("Before", "After", "Change"), bills, strict=True))
    )
    typical = Result("Typical_Bills", (shown, basis), (*keys[:3], "basis"), "name")
    checks = _checks(given, before, after, change)
    return Payments(
        weights, before, after, change, percent, customers, bills, result, typical, checks
    )


def _customers(structure: Structure, given: ImpactInputs) -> tuple[Table, Table]:
    mpans = given.volumes[FIXED.volume]
    units = table(
        "Units", "MWh", COMPARISON, "At all rates.", total(given.volumes[UNITS], over=UNITS)
    )
    counted = when(mpans > 0, mpans, units)
    basis = when(mpans > 0, "Average MPAN", when(units > 0, "1,000 kWh", "No volumes"))
    if structure.has_sites:
        is_site = equal(given.group, structure.groups.index(EHV_SITES) + 1)
        counted, basis = when(is_site, 1, counted), when(is_site, "The site", basis)
    about = "MPANs or sites, or else lots of 1,000 kWh."
    return (
        table("Customers", "count", COMPARISON, about, counted),
        table("Basis", "", COMPARISON, "Each typical bill, and whose it is.", basis),
    )


def _checks(given: ImpactInputs, before: Table, after: Table, change: Table) -> tuple[Check, ...]:
    assert given.causes.columns
    unexplained = table(
        "Change that the causes do not explain",
        POUNDS,
        COMPARISON,
        "Its size. It is 0 until a charge or a volume is edited here.",
        absolute(beyond(change - total(given.causes, over=given.causes.columns), _TOLERANCE)),
    )
    about = "1 if it pays after, but not before."
    fresh = table("New payer", "flag", COMPARISON, about, flag(equal(before, 0) & ~equal(after, 0)))
    again = "A charge or a volume has been edited here. Edit the model, and run `explain` again."
    return (
        Check(
            "Payments after add up to the new revenue",
            POUNDS,
            beyond(total(after) - total(given.revenue[AFTER]), _TOLERANCE),
            again,
            on_cover=True,
        ),
        Check("The causes add up to each change", POUNDS, total(unexplained), again, on_cover=True),
        Check(
            "The models compared pass their own checks",
            "",
            total(given.failed_checks),
            "Build the models to see which checks fail.",
            on_cover=True,
        ),
        Check(
            "All that pay after paid before",
            "rows",
            total(fresh),
            "Their whole payment counts as a change, and its per cent is shown as 0.",
            warning=True,
            on_cover=True,
            problem="Some tariffs or sites paid nothing before",
        ),
    )
