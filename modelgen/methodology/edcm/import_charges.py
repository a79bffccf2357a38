"""The four import charges, with their floors (¶19.4 to 19.8 and ¶20.7 to 20.9)."""

from dataclasses import replace
from typing import NamedTuple

from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.charge_1 import Charge1, ManagedCharge1
from modelgen.methodology.edcm.contribution_rates import SoleUseCharges
from modelgen.methodology.edcm.cost_allocation import Costs
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.edcm.row_checks import oddity
from modelgen.methodology.edcm.scaling import Scaling
from modelgen.methodology.edcm.scaling_by_band import ON_CAPACITY
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import (
    IMPORT_CAPACITY,
    IMPORT_EXCEEDED,
    IMPORT_FIXED,
    IMPORT_SUPER_RED,
    cite_17_and_18,
    rounded_charge,
)
from modelgen.methodology.edcm.transmission import Transmission
from modelgen.methodology.identity import DAYS
from modelgen.tables import Check, Expression, Table, add_up, maximum, minimum, ratio, table, when


class ImportCharge(NamedTuple):
    before_floors: Table
    unrounded: Table
    rounded: Table
    checks: tuple[Check, ...] = ()


def import_fixed(sole_use: SoleUseCharges, scaling: Scaling) -> ImportCharge:
    charge = table(
        "Import fixed charge",
        "p/day",
        cite_17_and_18("19.4"),
        "On sole use assets, with any residual fixed charge.",
        add_up([sole_use.imports, *scaling.on_fixed]),
    )
    final = rounded_charge(IMPORT_FIXED, "19.1", "It can be negative.", charge)
    if not scaling.on_fixed:
        return ImportCharge(charge, charge, final)
    negative = oddity(
        "negative import fixed charge",
        final < 0,
        cite_17_and_18("18.18, 19.8"),
        "The residual is negative, and the text puts no floor on fixed charges, but we know of no "
        "DNO that has published a negative one. Some have taken the residual off capacity charges "
        f"instead: '{ON_CAPACITY.title}' does that.",
    )
    return ImportCharge(charge, charge, final, (replace(negative, on_cover=True),))


def import_capacity(
    sites: Sites, charge_1: ManagedCharge1, exit_rates: Transmission, costs: Costs, scaling: Scaling
) -> ImportCharge:
    parts = [charge_1.capacity, exit_rates.charge, costs.on_assets, costs.indirect]
    summed = table(
        "Sum of the parts of the import capacity charge",
        "p/kVA/day",
        cite_17_and_18("19.5"),
        "Charge 1, transmission exit, costs and any scaling.",
        add_up([*parts, *scaling.on_capacity]),
    )
    whole = table(
        "Import capacity charge before the floor",
        "p/kVA/day",
        cite_17_and_18("19.5"),
        "The sum of its parts. Zero for a site that does not import.",
        when(_has_rates(sites), summed, 0),
    )
    charge = table(
        "Import capacity charge",
        "p/kVA/day",
        cite_17_and_18("19.8"),
        "Never negative.",
        maximum(0, whole),
    )
    free = oddity(
        "site that imports with no import rates",
        ~_has_rates(sites) & (sites.super_red_kw > 0),
        cite_17_and_18("8.3, 19.5–19.6"),
        "It has no import capacity, so its unit rate and exceeded capacity charge are zero. If it "
        f"has an import meter, set '{sites.imports_without_capacity.title}' to 1.",
    )
    final = rounded_charge(IMPORT_CAPACITY, "19.1", "Final.", charge)
    return ImportCharge(whole, charge, final, (free,))


def _has_rates(sites: Sites) -> Expression:
    return sites.import_capacity + sites.imports_without_capacity > 0


def daily_units(capacity: Capacities) -> Table:
    return table(
        "Super-red units for each kVA and day connected",
        "kWh/kVA/day",
        cite_17_and_18("19.7, 20.9"),
        "Converts between a unit rate and a capacity charge that raise the same.",
        capacity.coincidence * SUPER_RED_HOURS / DAYS,
    )


def import_super_red(
    sites: Sites, charge_1: ManagedCharge1, on_capacity: ImportCharge, units: Table
) -> ImportCharge:
    adjusted = table(
        "Import super-red unit rate before the floor",
        "p/kWh",
        cite_17_and_18("19.6–19.7"),
        "Charge 1, less what a negative capacity charge would have returned.",
        charge_1.super_red + ratio(minimum(0, on_capacity.before_floors), units),
    )
    charge = table(
        "Import super-red unit rate",
        "p/kWh",
        cite_17_and_18("19.6–19.8"),
        "Never negative. Zero for a site that does not import.",
        when(_has_rates(sites), maximum(0, adjusted), 0),
    )
    final = rounded_charge(IMPORT_SUPER_RED, "19.1", "Final.", charge)
    return ImportCharge(charge_1.super_red, charge, final)


def import_exceeded(
    capacity: Capacities, charge_1: Charge1, on_capacity: ImportCharge, units: Table
) -> Table:
    relief = table(
        "Charge 1 that DSM takes off",
        "p/kVA/day",
        cite_17_and_18("20.9"),
        "On capacity and on super-red units. Exceeded capacity does not get it.",
        (charge_1.capacity + charge_1.super_red * units) * (1 - capacity.dsm_ratio),
    )
    about = "The import capacity charge, with what DSM took off put back."
    return rounded_charge(IMPORT_EXCEEDED, "20.7, 20.9", about, on_capacity.unrounded + relief)
