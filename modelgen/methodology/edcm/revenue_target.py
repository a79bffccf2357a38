"""The demand revenue target (¶16.6 to 16.10), and the residual that it leaves (¶18.2)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import EXIT_CHARGES, EXPENDITURE
from modelgen.methodology.constants import DUST_DECIMALS, PENCE_PER_POUND
from modelgen.methodology.edcm.asset_values import SharedAssets, SoleUseAssets
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.charge_1 import ManagedCharge1
from modelgen.methodology.edcm.contribution_rates import ContributionRates, SoleUseCharges
from modelgen.methodology.edcm.inputs import ALLOWED_REVENUE
from modelgen.methodology.edcm.pass_through import PassThrough
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.tables import Expression, Table, rounded, table, total


class Target(NamedTuple):
    export_revenue: Table
    on_shared_assets: Table  # network rates and direct costs
    indirect: Table
    target: Table
    from_charge_1: Table
    residual: Table


def net_export_revenue(capacity: Capacities, super_red: Table, fixed: Table, daily: Table) -> Table:
    each_day = table(
        "Daily charges on export",
        "p/day",
        cite_17_and_18("16.6"),
        "Fixed and capacity charges, over all sites.",
        total(fixed, capacity.year_share) + total(daily, capacity.exports),
    )
    pence = total(super_red, capacity.super_red_export) + DAYS * each_day
    about = "Term GCN: what the rounded export charges and credits raise."
    return table(
        "Net revenue from export", "£/year", cite_17_and_18("16.6"), about, pence / PENCE_PER_POUND
    )


def revenue_target(
    capacity: Capacities,
    sole_use: SoleUseAssets,
    shared: SharedAssets,
    rates: ContributionRates,
    sole_use_charges: SoleUseCharges,
    charge_1: ManagedCharge1,
    export_revenue: Table,
    pass_through: PassThrough,
) -> Target:
    allowed = ALLOWED_REVENUE - EXIT_CHARGES
    allowed = _yearly(
        "Allowed revenue to share",
        "16.6",
        "Term AR: without exit charges, or any costs that adders pass through.",
        allowed if pass_through.costs is None else allowed - total(pass_through.costs),
    )
    sharing = shared.total + rates.cdcm_network_assets
    residual_rate = table(
        "Residual revenue contribution rate",
        "%",
        cite_17_and_18("16.6"),
        "What costs and export revenue leave, over all shared network assets.",
        (allowed - total(EXPENDITURE) - export_revenue) / sharing,
    )
    running = rates.network_rates + rates.direct
    on_shared = _yearly(
        "Network rates and direct costs on shared assets",
        "16.7",
        "The import capacity based contributions of all sites.",
        shared.total * running,
    )
    on_sole_use = _yearly(
        "Network rates and direct costs on sole use assets",
        "16.8",
        "For import, before any reduction for capitalised O&M.",
        sole_use.import_total * running,
    )
    indirect = _yearly(
        "Aggregate indirect cost contribution",
        "16.7–16.8",
        "On shared assets and on sole use assets for import.",
        (shared.total + sole_use.import_total) * rates.indirect,
    )
    on_residual = _yearly(
        "Residual revenue contribution", "16.7", "On shared assets.", shared.total * residual_rate
    )
    reduction = _yearly(
        "Fixed charge reduction",
        "16.10",
        "Term FCR: the CDCM's share of the revenue lost to capitalised O&M.",
        sole_use_charges.reduction * rates.cdcm_network_assets / sharing,
    )
    target = _yearly(
        "EDCM demand revenue target",
        "16.9–16.10",
        "What import charges must raise, apart from transmission exit charges.",
        on_shared + on_sole_use + indirect + on_residual - reduction,
    )
    each_day = table(
        "Daily revenue from charge 1 on capacity",
        "p/day",
        cite_17_and_18("18.2"),
        "Over all sites.",
        total(charge_1.capacity, capacity.imports),
    )
    pence = DAYS * each_day + total(charge_1.super_red, capacity.super_red_import)
    from_charge_1 = _yearly(
        "Revenue from charge 1", "18.2", "On import, before rounding.", pence / PENCE_PER_POUND
    )
    left = target - on_shared - sole_use_charges.recovery - indirect - from_charge_1
    residual = _yearly(
        "Residual revenue",
        "18.2, 18.18",
        "The target, less what the charges based on costs raise.",
        rounded(left, DUST_DECIMALS),
    )
    return Target(export_revenue, on_shared, indirect, target, from_charge_1, residual)


def _yearly(title: str, paragraphs: str, about: str, value: Expression) -> Table:
    return table(title, "£/year", cite_17_and_18(paragraphs), about, value)
