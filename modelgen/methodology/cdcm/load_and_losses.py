"""How much of each level a tariff uses, allowing for losses (¶42 to 47, 68 to 71)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.customer_inputs import (
    COINCIDENCE,
    LOAD_FACTOR,
    CustomerInputs,
    has_load_characteristics,
)
from modelgen.methodology.cdcm.inputs import DIRECT_SHARE, LOSS_FACTORS
from modelgen.methodology.constants import HOURS_PER_DAY
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import (
    CIRCUITS_132KV,
    CIRCUITS_EHV,
    GSP,
    LEVELS,
    SUBSTATIONS_132KV_EHV,
    SUBSTATIONS_132KV_HV,
    SUBSTATIONS_EHV_HV,
    is_above,
)
from modelgen.methodology.tariffs import EndUser, TariffList
from modelgen.tables import Member, Table, cite, fixed, lookup, positions, ratio, stack, table

_VIA_EHV = LEVELS.where(
    lambda level: level in (SUBSTATIONS_132KV_EHV, CIRCUITS_EHV, SUBSTATIONS_EHV_HV)
)
_TOP = LEVELS.where(lambda level: level in (GSP, CIRCUITS_132KV))
_BOTTOM = LEVELS.where(lambda level: is_above(SUBSTATIONS_132KV_HV, level))


class Network(NamedTuple):
    hours: Table
    routeing: Table
    loss_factors: Table
    reach: Table  # as `use`, but generation counts at its own level too
    use: Table
    load_coefficient: Table


def reaches(user: EndUser, level: Member) -> bool:
    return not is_above(user.supply, level)


def uses(user: EndUser, level: Member) -> bool:
    return is_above(level, user.supply) if user.generation else reaches(user, level)


def load_and_losses(tariffs: TariffList, customers: CustomerInputs) -> Network:
    hours = table(
        "Hours in the charging year",
        "hours",
        cite(16, "68"),
        "From the days.",
        DAYS * HOURS_PER_DAY,
    )
    routeing = stack(
        "Share of load that crosses each level",
        "%",
        cite(16, "17, 76"),
        "Direct 132kV/HV transformation bypasses the three EHV levels.",
        [
            (_TOP, 1),
            (_VIA_EHV, 1 - DIRECT_SHARE),
            (SUBSTATIONS_132KV_HV, DIRECT_SHARE),
            (_BOTTOM, 1),
        ],
        columns=LEVELS,
    )
    loss_factors = stack(
        "Loss adjustment factor of each level",
        "factor",
        cite(16, "47"),
        "There are no losses above the GSP, and 132kV/HV takes the factor of EHV/HV.",
        [
            (GSP, 1),
            (CIRCUITS_132KV, LOSS_FACTORS[CIRCUITS_132KV]),
            (_VIA_EHV, LOSS_FACTORS[_VIA_EHV]),
            (SUBSTATIONS_132KV_HV, LOSS_FACTORS[SUBSTATIONS_EHV_HV]),
            (_BOTTOM, LOSS_FACTORS[_BOTTOM]),
        ],
        columns=LEVELS,
    )
    supply = positions(
        "Level of supply", cite(16, "47"), tariffs.users, LEVELS, lambda user: user.supply
    )
    user_losses = table(
        "Loss adjustment factor of the tariff",
        "factor",
        cite(16, "47"),
        "That of its level of supply.",
        lookup(loss_factors, column=supply),
    )
    reach = table(
        "Flow at each level for 1 kW at the meter",
        "factor",
        cite(16, "68, 88"),
        "Grossed up for the losses in between, at the level of supply and above.",
        routeing * user_losses / loss_factors,
        applies=reaches,
    )
    use = table(
        "Network use factors",
        "factor",
        cite(16, "62, 68, 71"),
        "The same flows, except that generation relieves only the levels above its own.",
        reach,
        applies=uses,
    )
    characteristics = customers.load_characteristics
    demand_coefficient = table(
        "Load coefficient of demand",
        "factor",
        cite(16, "70"),
        "Load at system peak for each kW of average load: coincidence over load factor.",
        ratio(characteristics[COINCIDENCE], characteristics[LOAD_FACTOR]),
        applies=has_load_characteristics,
    )
    generation_coefficient = fixed(
        "Load coefficient of generation",
        "factor",
        cite(16, "71"),
        "Generation counts as negative load.",
        lambda user: -1 if user.generation else None,
        rows=tariffs.users,
    )
    load_coefficient = table(
        "Load coefficient",
        "factor",
        cite(16, "70–71"),
        "Of demand or of generation. A related MPAN adds nothing to the system peak.",
        demand_coefficient + generation_coefficient,
    )
    return Network(hours, routeing, loss_factors, reach, use, load_coefficient)
