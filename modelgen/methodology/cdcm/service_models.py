"""The assets that serve one customer alone, and the charges for them (¶32 to 37, 85, 86)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.customer_inputs import HV_MODELS, LV_MODELS, CustomerInputs
from modelgen.methodology.cdcm.system_peak import SystemPeak
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import KILO_PER_MEGA, PENCE_PER_POUND
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import CIRCUITS_HV
from modelgen.methodology.tariffs import FIXED, TariffList, Use
from modelgen.tables import Table, cite, table, total


class ServiceAssets(NamedTuple):
    per_mpan: Table
    per_unmetered_unit: Table
    at_lv: Table
    at_hv: Table


class ServiceCharges(NamedTuple):
    fixed: Table
    unit_rate: Table


def service_assets(customers: CustomerInputs, volumes: Volumes, peak: SystemPeak) -> ServiceAssets:
    lv = table(
        "LV service assets for each MPAN",
        "£/MPAN",
        cite(16, "34–35"),
        "The quantity of each LV service model times its cost.",
        total(customers.lv_service_use, customers.lv_service_costs, over=LV_MODELS),
        applies=lambda user: user.has(FIXED) and user.supply != CIRCUITS_HV,
    )
    hv = table(
        "HV service assets for each MPAN",
        "£/MPAN",
        cite(16, "34–35"),
        "The quantity of each HV service model times its cost.",
        total(customers.hv_service_use, customers.hv_service_costs, over=HV_MODELS),
        applies=lambda user: user.has(FIXED) and user.supply == CIRCUITS_HV,
    )
    per_mpan = table(
        "Service assets for each MPAN",
        "£/MPAN",
        cite(16, "34–35"),
        "LV or HV.",
        lv + hv,
        applies=lambda user: user.has(FIXED),
    )
    per_unit = table(
        "Service assets for unmetered supplies",
        "£ per MWh/year",
        cite(16, "36"),
        "The quantity of each LV service model times its cost.",
        total(customers.unmetered_service_use, customers.lv_service_costs),
    )
    unmetered_units = table(
        "Unmetered units",
        "MWh",
        cite(16, "36"),
        "Of every unmetered tariff.",
        total(volumes.units, peak.is_unmetered),
    )
    mpans = volumes.by_user[FIXED.volume]
    at_lv = table(
        "Notional LV service assets",
        "£",
        cite(16, "63–65"),
        "Of all metered LV customers and unmetered supplies.",
        total(lv, mpans) + per_unit * unmetered_units,
    )
    at_hv = table(
        "Notional HV service assets",
        "£",
        cite(16, "63–65"),
        "Of all HV customers.",
        total(hv, mpans),
    )
    return ServiceAssets(per_mpan, per_unit, at_lv, at_hv)


def service_charges(
    tariffs: TariffList, assets: ServiceAssets, expenditure_rate: Table
) -> ServiceCharges:
    """Service assets earn no annuity: customers have paid for them on connection."""
    per_day = table(
        "Service model fixed charge",
        "p/MPAN/day",
        cite(16, "85"),
        "Other expenditure on the MPAN's service assets.",
        PENCE_PER_POUND * expenditure_rate * assets.per_mpan / DAYS,
        applies=lambda user: user.has(FIXED),
    )
    per_unit = table(
        "Service model unit rate",
        "p/kWh",
        cite(16, "86"),
        "Other expenditure on the service assets of unmetered supplies.",
        PENCE_PER_POUND * expenditure_rate * assets.per_unmetered_unit / KILO_PER_MEGA,
        rows=tariffs.users,
        applies=lambda user: user.use is Use.UNMETERED,
    )
    return ServiceCharges(per_day, per_unit)
