"""The yearly cost of 1 kW at each level (¶57 to 66)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.annuity import Annuity
from modelgen.methodology.cdcm.asset_factor import ASSET_FACTOR
from modelgen.methodology.cdcm.inputs import (
    DIRECT,
    DIVERSITY,
    EXIT_CHARGES,
    EXPENDITURE,
    GROSS_ASSETS,
    INDIRECT,
    INDIRECT_SHARE,
    MODEL_DEMAND,
    NETWORK_RATES,
)
from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.cdcm.service_models import ServiceAssets
from modelgen.methodology.cdcm.system_peak import SystemPeak
from modelgen.methodology.constants import KILO_PER_MEGA
from modelgen.methodology.levels import ASSET_LEVELS, GSP, LEVELS
from modelgen.tables import (
    Check,
    Member,
    Table,
    cite,
    equal,
    flag,
    ratio,
    stack,
    table,
    total,
    when,
)


class UnitCosts(NamedTuple):
    asset_cost: Table
    notional_assets: Table
    expenditure_rate: Table
    running_cost: Table
    checks: tuple[Check, ...]


def unit_costs(
    annuity: Annuity, network: Network, peak: SystemPeak, services: ServiceAssets
) -> UnitCosts:
    group_demand = table(
        "Modelled demand at system peak",
        "kW",
        cite(16, "60"),
        "The network model's demand at each GSP, less the diversity between GSPs.",
        KILO_PER_MEGA * MODEL_DEMAND / (1 + DIVERSITY[GSP]),
    )
    exit_flow = table(
        "Modelled exit flow at system peak",
        "kW",
        cite(16, "58, 60"),
        "The part of that demand that leaves each level, after losses.",
        group_demand * network.routeing / network.loss_factors,
        applies=_has_assets,
    )
    per_kw = table(
        "Network level assets",
        "£/kW",
        cite(16, "59"),
        "The level's gross assets, times the asset factor, over its exit flow.",
        ratio(GROSS_ASSETS * ASSET_FACTOR, exit_flow),
        applies=_has_assets,
    )
    asset_cost = table(
        "Yearly cost of network assets",
        "£/kW/year",
        cite(16, "57, 59"),
        "The annuity on those assets, before customer contributions.",
        annuity.rate * per_kw,
        applies=_has_assets,
    )
    notional = table(
        "Notional network assets",
        "£",
        cite(16, "63"),
        "What the network model needs to carry the forecast load.",
        per_kw * peak.load,
        applies=_has_assets,
    )
    all_assets = table(
        "All notional assets",
        "£",
        cite(16, "63–64"),
        "Network and service assets.",
        total(notional) + services.at_lv + services.at_hv,
    )
    expenditure = table(
        "Other expenditure to allocate",
        "£/year",
        cite(16, "39"),
        "Direct cost, a share of indirect cost, and network rates.",
        EXPENDITURE[DIRECT] + INDIRECT_SHARE * EXPENDITURE[INDIRECT] + EXPENDITURE[NETWORK_RATES],
    )
    rate = table(
        "Other expenditure for each £ of assets",
        "%",
        cite(16, "65"),
        "It is shared out in proportion to notional assets.",
        ratio(expenditure, all_assets),
    )
    running_cost = stack(
        "Transmission exit charges and other expenditure",
        "£/kW/year",
        cite(16, "61, 66"),
        "Exit charges at the GSPs, and other expenditure at each level that carries load.",
        [
            (GSP, ratio(EXIT_CHARGES, peak.load[GSP])),
            (ASSET_LEVELS, when(peak.load[ASSET_LEVELS] > 0, rate * per_kw[ASSET_LEVELS], 0)),
        ],
        columns=LEVELS,
    )
    stranded = table(
        "Assets that carry no load",
        "flag",
        cite(16, "59"),
        "1 where the network model has assets at a level that no load crosses.",
        flag((GROSS_ASSETS > 0) & equal(exit_flow, 0)),
        applies=_has_assets,
    )
    checks = (
        Check(
            "There is net demand at system peak",
            "",
            flag(peak.load[GSP] <= 0),
            "Costs cannot be shared out without it. Check the volumes and load characteristics.",
        ),
        Check(
            "All modelled assets carry load",
            "",
            total(stranded),
            "The share of direct 132kV/HV transformation leaves a level's assets out of charges.",
            warning=True,
            problem="Some modelled assets carry no load",
        ),
    )
    return UnitCosts(asset_cost, notional, rate, running_cost, checks)


def _has_assets(level: Member) -> bool:
    return level != GSP
