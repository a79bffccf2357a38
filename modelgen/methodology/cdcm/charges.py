"""The tariffs before revenue matching (¶67 to 88)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import POWER_FACTOR
from modelgen.methodology.cdcm.load_and_losses import Network, reaches, uses
from modelgen.methodology.cdcm.load_coefficients import LoadCoefficients, pool_numbers
from modelgen.methodology.cdcm.reactive_ratios import ReactiveRatios, reactive_ratios
from modelgen.methodology.cdcm.service_models import ServiceCharges
from modelgen.methodology.cdcm.system_peak import SystemPeak
from modelgen.methodology.cdcm.unit_costs import UnitCosts
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import PENCE_PER_POUND
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import LEVELS
from modelgen.methodology.tariffs import (
    CAPACITY,
    COMPONENTS,
    EXCEEDED,
    FIXED,
    RATES,
    REACTIVE,
    Component,
    EndUser,
    TariffList,
    Use,
)
from modelgen.tables import (
    Expression,
    Table,
    absolute,
    cite,
    ratio,
    stack,
    table,
    total,
    total_where,
)


class InitialRates(NamedTuple):
    cost_borne: Table
    on_units: Table
    yardstick: Table


class CapacityCharges(NamedTuple):
    by_level: tuple[Table, Table]
    capacity: Table
    exceeded: Table


def initial_unit_rates(
    costs: UnitCosts, contributions: Table, standing: Table, network: Network
) -> InitialRates:
    cost_borne = table(
        "Cost that each tariff bears",
        "£/kW/year",
        cite(16, "68"),
        "The cost of the assets that customers have not paid for, and all the running cost.",
        costs.asset_cost * (1 - contributions) + costs.running_cost,
        applies=reaches,
    )
    on_units = table(
        "Cost to recover on units",
        "p/kWh",
        cite(16, "68, 77"),
        "The part that standing charges leave, for a flat load measured at the level.",
        PENCE_PER_POUND * cost_borne * (1 - standing) / network.hours,
        applies=reaches,
    )
    yardstick = table(
        "Unit rate for a flat load",
        "p/kWh",
        cite(16, "68"),
        "The same cost for a unit at the meter.",
        on_units * network.use,
        applies=uses,
    )
    return InitialRates(cost_borne, on_units, yardstick)


def unit_rates(
    tariffs: TariffList,
    initial: InitialRates,
    coefficients: LoadCoefficients,
    services: ServiceCharges,
) -> Table:
    def by_level(rate: Component) -> Table:
        return table(
            f"{rate.name} by network level",
            "p/kWh",
            cite(16, "68–71"),
            "The rate for a flat load times the pseudo-load coefficient.",
            initial.yardstick * coefficients.by_rate[rate],
            applies=lambda user, level: user.has(rate) and uses(user, level),
        )

    return stack(
        "Unit rates before matching",
        "p/kWh",
        cite(16, "68–71, 86"),
        "Added up over the levels, with the service model rate of unmetered supplies.",
        [(rate, total(by_level(rate), over=LEVELS) + services.unit_rate) for rate in RATES],
        rows=tariffs.users,
        columns=RATES,
        applies=EndUser.has,
    )


def capacity_charges(
    costs: UnitCosts, initial: InitialRates, standing: Table, network: Network, peak: SystemPeak
) -> CapacityCharges:
    daily = table(
        "Daily charge for £1/kW/year, before diversity",
        "p/kVA/day",
        cite(16, "78–79"),
        "In pence a day, at the power factor of the network model.",
        PENCE_PER_POUND * POWER_FACTOR / DAYS,
    )
    conversion = table(
        "Daily charge for £1/kW/year",
        "p/kVA/day",
        cite(16, "78–79"),
        "In pence a day for each kVA of capacity, after diversity.",
        ratio(daily, peak.diversity),
    )
    weights = table(
        "Daily charge for £1/kW/year, by tariff",
        "p/kVA/day",
        cite(16, "78"),
        "For the part of each level that goes on standing charges.",
        conversion * standing * network.use,
        applies=lambda user, level: _has_standing_charge(user) and uses(user, level),
    )
    capacity_by_level = table(
        "Capacity charge by network level",
        "p/kVA/day",
        cite(16, "78"),
        "On the cost that the tariff bears.",
        weights * initial.cost_borne,
        applies=lambda user, level: _has_standing_charge(user) and uses(user, level),
    )
    exceeded_by_level = table(
        "Exceeded capacity charge by network level",
        "p/kVA/day",
        cite(16, "81"),
        "On the full cost, since no connection charge has paid for the excess.",
        weights * (costs.asset_cost + costs.running_cost),
        applies=lambda user, level: user.has(EXCEEDED) and uses(user, level),
    )
    capacity = table(
        "Capacity charge",
        "p/kVA/day",
        cite(16, "78, 82"),
        "Added up over the levels. Aggregated tariffs pay it in their fixed charge.",
        total(capacity_by_level, over=LEVELS),
        applies=_has_standing_charge,
    )
    exceeded = table(
        "Exceeded capacity charge",
        "p/kVA/day",
        cite(16, "81"),
        "Added up over the levels.",
        total(exceeded_by_level, over=LEVELS),
        applies=lambda user: user.has(EXCEEDED),
    )
    return CapacityCharges((capacity_by_level, exceeded_by_level), capacity, exceeded)


def reactive_charges(initial: InitialRates, network: Network) -> tuple[Table, ReactiveRatios]:
    average_rate = table(
        "Average unit rate, without its sign",
        "p/kWh",
        cite(16, "87–88"),
        "On the load coefficient. Generation counts at its own level too.",
        absolute(initial.on_units * network.reach * network.load_coefficient),
        applies=lambda user, level: user.reactive and reaches(user, level),
    )
    ratios = reactive_ratios(average_rate)
    charge = table(
        "Reactive power charge",
        "p/kVArh",
        cite(16, "87–88"),
        "Each level's rate times its kVAr for each kVA, at the model's power factor.",
        POWER_FACTOR * total(average_rate, ratios.used, over=LEVELS),
        applies=lambda user: user.reactive,
    )
    return charge, ratios


def fixed_charges(
    tariffs: TariffList,
    volumes: Volumes,
    peak: SystemPeak,
    capacity: CapacityCharges,
    services: ServiceCharges,
) -> Table:
    pool = pool_numbers(
        "Pool for deemed capacity", "83", tariffs.users, lambda user: user.capacity_pool
    )

    def pooled(title: str, unit: str, quantity: Expression) -> Table:
        about = "Added up over the tariffs that share a deemed capacity."
        summed = total_where(quantity, pool, pool)
        return table(title, unit, cite(16, "83"), about, summed, applies=_is_aggregated)

    maximum_load = pooled("Pool's aggregate maximum load", "kW", peak.maximum_load)
    mpans = pooled("Pool's MPANs", "MPANs", volumes.by_user[FIXED.volume])
    deemed = table(
        "Deemed capacity for each MPAN",
        "kVA",
        cite(16, "83"),
        "The pool's maximum load for each MPAN, at the model's power factor.",
        ratio(maximum_load / POWER_FACTOR, mpans),
        applies=_is_aggregated,
    )
    return table(
        "Fixed charge",
        "p/MPAN/day",
        cite(16, "82–85"),
        "The service model charge, and the capacity charge on any deemed capacity.",
        services.fixed + deemed * capacity.capacity,
        applies=lambda user: user.has(FIXED),
    )


def before_matching(
    tariffs: TariffList, rates: Table, fixed: Table, capacity: CapacityCharges, reactive: Table
) -> Table:
    return stack(
        "Tariffs before revenue matching",
        "",
        cite(16, "67–88"),
        "The results of Step 2, brought together.",
        [
            (RATES, rates),
            (FIXED, fixed),
            (CAPACITY, capacity.capacity),
            (EXCEEDED, capacity.exceeded),
            (REACTIVE, reactive),
        ],
        rows=tariffs.users,
        columns=COMPONENTS,
        applies=EndUser.has,
    )


def _has_standing_charge(user: EndUser) -> bool:
    return user.use in (Use.AGGREGATED, Use.SITE_SPECIFIC)


def _is_aggregated(user: EndUser) -> bool:
    return user.use is Use.AGGREGATED
