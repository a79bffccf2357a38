"""What the charges raise, against the target (¶18.1), and what other models take from here."""

from typing import NamedTuple

from modelgen.methodology.constants import PENCE_PER_POUND, REVENUE_TOLERANCE
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.contribution_rates import ContributionRates
from modelgen.methodology.edcm.import_charges import ImportCharge
from modelgen.methodology.edcm.inputs import LDNO_REVENUE
from modelgen.methodology.edcm.revenue_target import Target
from modelgen.methodology.edcm.terms import (
    CHARGES,
    EXPORT_CAPACITY,
    EXPORT_FIXED,
    EXPORT_SUPER_RED,
    IMPORT_CAPACITY,
    IMPORT_FIXED,
    IMPORT_SUPER_RED,
    cite_17_and_18,
)
from modelgen.methodology.edcm.transmission import Transmission
from modelgen.methodology.identity import DAYS
from modelgen.tables import (
    Check,
    Expression,
    Member,
    Table,
    across,
    beyond,
    cite,
    down,
    stack,
    table,
    total,
)

_MATCHING = cite_17_and_18("18.1")
IMPORT_REVENUE = Member("Import revenue at the final charges")
EXPORT_REVENUE = Member("Export revenue at the final charges")


class Reconciliation(NamedTuple):
    due: Table
    before_floors: Table
    unrounded: Table
    checks: tuple[Check, ...]


class SiteRevenue(NamedTuple):
    by_charge: Table
    net: Table


class Outputs(NamedTuple):
    revenue: Table
    assets: Table


def revenue_from(
    stage: str, capacity: Capacities, super_red: Table, fixed: Table, on_capacity: Table
) -> Expression:
    def summed(title: str, unit: str, charge: Table, volume: Table) -> Table:
        about = "Over all sites."
        return table(f"{title} {stage}", unit, _MATCHING, about, total(charge, volume))

    daily = summed("Import fixed charges", "p/day", fixed, capacity.year_share)
    on_kva = summed("Import capacity charges", "p/day", on_capacity, capacity.imports)
    units = summed("Import unit charges", "p/year", super_red, capacity.super_red_import)
    return (units + DAYS * (daily + on_kva)) / PENCE_PER_POUND


def reconcile(
    capacity: Capacities, target: Target, exit_rates: Transmission, *charges: ImportCharge
) -> Reconciliation:
    """What the charges raise, against the target.

    `charges` are the super-red, fixed and capacity charges, in that order.
    """
    due = table(
        "Revenue due from import",
        "£/year",
        _MATCHING,
        "The demand revenue target, and transmission exit charges.",
        target.target + exit_rates.revenue,
    )
    before_floors = table(
        "Import revenue before floors and rounding",
        "£/year",
        _MATCHING,
        "This must equal what is due.",
        revenue_from("before floors", capacity, *(charge.before_floors for charge in charges)),
    )
    unrounded = table(
        "Import revenue before rounding",
        "£/year",
        cite_17_and_18("19.8"),
        "More than is due only where a negative charge was set to zero.",
        revenue_from("before rounding", capacity, *(charge.unrounded for charge in charges)),
    )
    checks = (
        Check(
            "Import revenue meets the target",
            "£/year",
            beyond(before_floors - due, REVENUE_TOLERANCE),
            "No site can carry part of the target. Check that the sites that pay the residual "
            "have import capacity, shared assets and consumption.",
            on_cover=True,
        ),
        Check(
            "No revenue comes from setting negative charges to zero",
            "£/year",
            beyond(unrounded - before_floors, REVENUE_TOLERANCE),
            "Paragraph 19.8 has raised some charges to zero, so revenue is above the target. "
            "The methodology does not hand the excess back.",
            warning=True,
            on_cover=True,
            problem="Negative charges have been set to zero",
        ),
    )
    return Reconciliation(due, before_floors, unrounded, checks)


def site_revenue(capacity: Capacities, tariffs: Table) -> SiteRevenue:
    days = DAYS * capacity.year_share
    volumes = {
        IMPORT_SUPER_RED: capacity.super_red_import,
        IMPORT_FIXED: days,
        IMPORT_CAPACITY: DAYS * capacity.imports,
        EXPORT_SUPER_RED: capacity.super_red_export,
        EXPORT_FIXED: days,
        EXPORT_CAPACITY: DAYS * capacity.exports,
    }
    sources = {charge: Member(charge.name) for charge in CHARGES if charge in volumes}
    columns = across("Source of revenue", sources.values())
    by_charge = stack(
        "Revenue from the site's charges",
        "£/year",
        cite_17_and_18("21.1–21.2"),
        "At the final charges. No exceeded capacity is forecast.",
        [(sources[x], tariffs[x] * volume / PENCE_PER_POUND) for x, volume in volumes.items()],
        rows=tariffs.rows,
        columns=columns,
        totalled=True,
    )
    net = table(
        "Net revenue from the site",
        "£/year",
        cite_17_and_18("21.1–21.2"),
        "Import and export.",
        total(by_charge, over=columns),
        totalled=True,
    )
    return SiteRevenue(by_charge, net)


def revenue_summary(sites: SiteRevenue, reconciled: Reconciliation) -> Table:
    columns = sites.by_charge.columns
    assert columns is not None
    imports, exports = (
        total(sites.by_charge[across(columns.name, part)])
        for part in (columns.members[:3], columns.members[3:])
    )
    lines = {
        Member("Import revenue due"): reconciled.due,
        IMPORT_REVENUE: imports,
        Member("Difference"): imports - reconciled.due,
        EXPORT_REVENUE: exports,
        Member("Net revenue from all sites", is_total=True): total(sites.net),
    }
    return stack(
        "Revenue summary",
        "£/year",
        _MATCHING,
        "The difference comes from rounding, floors and any published charges that are kept.",
        lines.items(),
        rows=down("Revenue", lines),
    )


def outputs(sites: SiteRevenue, rates: ContributionRates) -> Outputs:
    return Outputs(
        table(
            "EDCM revenue",
            "£/year",
            cite(16, "54, 90"),
            "For the CDCM: net revenue from sites, and that entered for LDNO tariffs above HV.",
            total(sites.net) + LDNO_REVENUE,
        ),
        table(
            "EDCM notional assets",
            "£",
            cite_17_and_18("16.3"),
            "For the PCDM: site-specific shared assets and sole use assets.",
            rates.edcm_assets,
        ),
    )
