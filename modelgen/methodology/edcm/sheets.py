"""The EDCM's steps on the sheets of the Panel's model."""

from modelgen.methodology.edcm import inputs, terms
from modelgen.methodology.edcm.ldno_tariffs import DISCOUNTS
from modelgen.methodology.edcm.steps import Steps
from modelgen.methodology.identity import IDENTITY

# By each sheet's name: what it is about, and the steps on it.
Contents = dict[str, tuple[str, object]]


def input_sheets(steps: Steps) -> Contents:
    general = (IDENTITY, inputs.GENERAL_INPUTS, steps.pass_through.costs)
    for_ldnos = (DISCOUNTS, steps.ldno.cdcm_tariffs, steps.pass_through.adders)
    return {
        inputs.GENERAL: ("The year, costs, revenue, and figures from the CDCM.", general),
        steps.charge_1.inputs[0].sheet: (
            "The results of the power flow study.",
            steps.charge_1.inputs,
        ),
        inputs.BY_SITE: (
            "To add a site, fill in a spare row.",
            (steps.sites, steps.scaling.inputs),
        ),
        steps.published.inputs[0].sheet: (
            "Charges that stay as published.",
            steps.published.inputs,
        ),
        inputs.FOR_LDNOS: ("CDCM tariffs and PCDM discounts.", for_ldnos),
    }


def calculation_sheets(steps: Steps, method: str) -> Contents:
    charge_1, charges = steps.charge_1, steps.calculated
    at_site = (charge_1.at_site, charge_1.capacity, charge_1.super_red, charge_1.for_credit)
    return {
        "Capacities": ("Capacities and use, adjusted for part years.", steps.capacity),
        "Network assets": ("The average assets that each category uses.", steps.average),
        "Asset values": ("Each site's sole use and shared assets.", (steps.sole_use, steps.shared)),
        "Locations": ("Charge 1 and power flows at each location.", charge_1.workings),
        f"Charge 1 ({method})": ("At each site.", (at_site, steps.managed, charge_1.checks)),
        "Transmission": ("Exit charges and credits.", steps.exit_rates),
        "Contribution rates": ("The yearly cost of each £ of assets.", steps.rates),
        "Fixed": ("Fixed charges on sole use assets.", steps.on_sole_use),
        "Export super-red": ("Charge 1 as a credit.", charges[terms.EXPORT_SUPER_RED]),
        "Export capacity": ("The generation revenue target, and its charge.", steps.export),
        "Export exceeded": (
            "The charge for exceeded export capacity.",
            charges[terms.EXPORT_EXCEEDED],
        ),
        "Revenue target": ("What import charges must raise.", steps.target),
        "Cost allocation": ("Network rates, direct costs and indirect costs.", steps.costs),
        "Residual bands": (
            "Each site's band, and the grouping of thin bands.",
            steps.scaling.bands,
        ),
        "Residual charge": (
            "The residual, and the import fixed charge.",
            (steps.scaling, steps.fixed),
        ),
        "Import capacity": ("The import capacity charge.", steps.on_capacity),
        "Import super-red": ("The import unit rate.", steps.super_red),
        "Import exceeded": (
            "The charge for exceeded import capacity.",
            charges[terms.IMPORT_EXCEEDED],
        ),
        "Published charges": ("Section 22: the sites that keep their charges.", steps.published),
        "LDNO Calculations": (
            "Discounts and adders.",
            (steps.ldno.unrounded, steps.ldno.check, steps.pass_through.checks),
        ),
        "Revenue": ("Import revenue against the target.", steps.reconciled),
    }


def result_sheets(steps: Steps) -> Contents:
    return {
        "EHV tariffs": ("The site charges to publish.", steps.tariffs),
        "LDNO tariffs": ("The LDNO tariffs to publish.", steps.ldno.result.tables),
        "Revenue by site": ("What each site's charges raise.", steps.by_site),
        "Revenue summary": ("What the site charges raise, against the target.", steps.summary),
        "Outputs to other models": ("What the CDCM and the PCDM take from here.", steps.outputs),
    }
