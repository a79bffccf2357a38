"""The figures that the EDCM and the PCDM take from the CDCM."""

from typing import NamedTuple

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.inputs import EXIT_CHARGES, EXPENDITURE
from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.service_models import ServiceAssets
from modelgen.methodology.cdcm.system_peak import SystemPeak
from modelgen.methodology.cdcm.unit_costs import UnitCosts
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import GSP
from modelgen.methodology.tariffs import Tariff
from modelgen.tables import CellRule, Expression, Table, cite, table


class CdcmOutputs(NamedTuple):
    days: Table
    allowed_revenue: Table
    exit_charges: Table
    expenditure: Table
    pass_through_costs: Table
    diversity: Table
    loss_factors: Table
    peak_load: Table
    network_assets: Table
    lv_service_assets: Table
    hv_service_assets: Table
    tariffs: Table
    adders: Table
    adder: Table


def hand_over(
    revenue: AllowedRevenue,
    network: Network,
    peak: SystemPeak,
    services: ServiceAssets,
    costs: UnitCosts,
    pass_through: PassThrough,
    matched: Table,
) -> CdcmOutputs:
    def output(
        title: str, unit: str, paragraphs: str, value: Expression, applies: CellRule | None = None
    ) -> Table:
        return table(title, unit, cite(17, paragraphs), "For the EDCM.", value, applies=applies)

    return CdcmOutputs(
        output("Days in the charging year", "days", "9.2, 17.1", DAYS),
        output("Allowed revenue, with EDCM revenue", "£/year", "16.6", revenue.with_edcm),
        output("Transmission exit charges", "£/year", "9.2", EXIT_CHARGES),
        output("Other expenditure", "£/year", "16.3–16.5", EXPENDITURE),
        output("Costs passed through by Step 5", "£/year", "16.6", pass_through.costs),
        output("Diversity allowances from the GSP group", "%", "15.11", peak.diversity - 1),
        output("Loss adjustment factors", "factor", "15.11", network.loss_factors),
        # ¶9.2 names the old model's table 2506, which has no adjustment for standing charges.
        output("System simultaneous maximum load", "kW", "9.2, 15.11", peak.load_from_units),
        table(
            "Notional network assets",
            "£",
            cite(17, "16.3"),
            "For the EDCM and the PCDM.",
            costs.notional_assets,
            applies=lambda level: level != GSP,
        ),
        output("Notional LV service assets", "£", "16.3", services.at_lv),
        output("Notional HV service assets", "£", "16.3", services.at_hv),
        output("All-the-way tariffs before adders and rounding", "", "25.2", matched, Tariff.has),
        output("Step 5 adders", "p/MPAN/day", "25.3–25.4", pass_through.by_tariff),
        output("Both Step 5 adders", "p/MPAN/day", "25.3–25.4", pass_through.adder),
    )
