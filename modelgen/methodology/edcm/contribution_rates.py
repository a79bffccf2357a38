"""The yearly cost of each £ of assets (¶16.3 to 16.5), and sole use charges (section 17)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import DIRECT, EXPENDITURE, INDIRECT, NETWORK_RATES
from modelgen.methodology.constants import PENCE_PER_POUND
from modelgen.methodology.edcm.asset_values import SharedAssets, SoleUseAssets
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.inputs import HV_SERVICE_ASSETS, LV_SERVICE_ASSETS, NETWORK_ASSETS
from modelgen.methodology.edcm.site_rules import capitalised_om
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import (
    EHV_LEVELS,
    EXPORT_FIXED,
    LOWER_LEVELS,
    cite_17_and_18,
    rounded_charge,
)
from modelgen.methodology.identity import DAYS
from modelgen.tables import Check, Expression, Member, Table, fixed, table, total

_INTENSITY = fixed(
    "Operating intensity factor",
    "factor",
    cite_17_and_18("16.4–16.5"),
    "The cost of running £1 of EHV assets, against £1 of HV and LV assets.",
    0.68,
)


class ContributionRates(NamedTuple):
    edcm_assets: Table
    cdcm_network_assets: Table
    network_rates: Table
    direct: Table
    indirect: Table


class SoleUseCharges(NamedTuple):
    imports: Table
    exports: Table  # rounded
    reduction: Table
    recovery: Table
    checks: tuple[Check, ...]


def contribution_rates(sole_use: SoleUseAssets, shared: SharedAssets) -> ContributionRates:
    def assets(title: str, about: str, value: Expression) -> Table:
        return table(title, "£", cite_17_and_18("16.3"), about, value)

    edcm = assets(
        "Total EDCM assets",
        "Site-specific shared assets and sole use assets.",
        shared.total + sole_use.import_total + sole_use.export_total,
    )
    ehv = assets("CDCM EHV assets", "Levels 1 to 5.", total(NETWORK_ASSETS[EHV_LEVELS]))
    network = assets(
        "CDCM HV and LV network assets", "Below those.", total(NETWORK_ASSETS[LOWER_LEVELS])
    )
    lower = assets(
        "CDCM HV and LV assets",
        "Network and service model assets.",
        network + LV_SERVICE_ASSETS + HV_SERVICE_ASSETS,
    )

    def rate(title: str, paragraph: str, cost: Member, below_ehv: Expression) -> Table:
        about = "The cost, over all the assets that share it."
        value = EXPENDITURE[cost] / (edcm + ehv + below_ehv)
        return table(f"{title} contribution rate", "%", cite_17_and_18(paragraph), about, value)

    return ContributionRates(
        edcm,
        assets("CDCM network assets", "Without service model assets.", ehv + network),
        rate("Network rates", "16.3", NETWORK_RATES, lower),
        rate("Direct operating costs", "16.4", DIRECT, lower / _INTENSITY),
        rate("Indirect costs", "16.5", INDIRECT, lower / _INTENSITY),
    )


def sole_use_charges(
    sites: Sites, capacity: Capacities, assets: SoleUseAssets, rates: ContributionRates
) -> SoleUseCharges:
    prepaid = capitalised_om(sites, assets.imports)
    import_rate = table(
        "Yearly rate on sole use assets for import",
        "%",
        cite_17_and_18("17.1–17.2"),
        "Network rates, and direct costs unless O&M is capitalised.",
        rates.direct * (1 - prepaid.used) + rates.network_rates,
    )
    export_rate = table(
        "Yearly rate on sole use assets for export",
        "%",
        cite_17_and_18("17.1"),
        "Direct costs and network rates.",
        rates.direct + rates.network_rates,
    )
    imports = table(
        "Import fixed charge on sole use assets",
        "p/day",
        cite_17_and_18("17.1–17.2"),
        "Assets with capitalised O&M pay network rates but no direct costs.",
        PENCE_PER_POUND * assets.imports * import_rate / DAYS,
    )
    exports = rounded_charge(
        EXPORT_FIXED,
        "17.1",
        "Direct costs and network rates on sole use assets. Capitalised O&M does not reduce it.",
        PENCE_PER_POUND * assets.exports * export_rate / DAYS,
    )
    reduction = table(
        "Reduction in fixed charges for capitalised O&M",
        "£/year",
        cite_17_and_18("16.10"),
        "Term OMR.",
        rates.direct * total(assets.imports, prepaid.used, capacity.year_share),
    )
    recovery = table(
        "Revenue from import charges on sole use assets",
        "£/year",
        cite_17_and_18("18.2"),
        "Before rounding.",
        total(imports, capacity.year_share) * DAYS / PENCE_PER_POUND,
    )
    return SoleUseCharges(imports, exports, reduction, recovery, prepaid.checks)
