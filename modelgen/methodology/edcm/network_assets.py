"""The average value of network assets that each customer category uses (¶15.9 to 15.11)."""

from typing import NamedTuple

from modelgen.methodology.edcm.inputs import (
    DIRECT_TRANSFORMATION_RATE,
    DIVERSITY,
    LOSS_FACTORS,
    NETWORK_ASSETS,
    PEAK_LOAD,
)
from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS, cite_17_and_18
from modelgen.methodology.levels import SUBSTATIONS_132KV_EHV, SUBSTATIONS_132KV_HV
from modelgen.tables import Table, equal, fixed, flag, ratio, stack, table, total, when

_POWER_FACTOR = fixed(
    "Power factor in the 500 MW model",
    "kW/kVA",
    cite_17_and_18("15.11"),
    "Turns capacity into kW.",
    0.95,
)
_BY_CAPACITY = fixed(
    "Level that each category uses by capacity",
    "flag",
    cite_17_and_18("15.9"),
    "The level of the point of common coupling.",
    lambda category, level: int(level == category.connection),
    rows=CATEGORIES,
    columns=EHV_LEVELS,
)
_BY_DEMAND = fixed(
    "Levels that each category uses by peak-time demand",
    "flag",
    cite_17_and_18("15.9"),
    "Those between the GSP and the point of common coupling.",
    lambda category, level: int(level in category.upstream),
    rows=CATEGORIES,
    columns=EHV_LEVELS,
)


class AverageAssets(NamedTuple):
    rate: Table
    loss_factor: Table
    for_capacity: Table
    for_demand: Table
    unpriced: Table


def average_assets() -> AverageAssets:
    direct, others = SUBSTATIONS_132KV_HV, EHV_LEVELS.where(lambda x: x != SUBSTATIONS_132KV_HV)
    from_cdcm = table(
        "Network asset rate in the CDCM",
        "£/kW",
        cite_17_and_18("15.11"),
        "Notional assets for each kW of the level's load, adjusted to transmission.",
        ratio(NETWORK_ASSETS[EHV_LEVELS] / LOSS_FACTORS[EHV_LEVELS], PEAK_LOAD[EHV_LEVELS]),
    )
    entered = DIRECT_TRANSFORMATION_RATE
    stand_in = when(from_cdcm[direct] > 0, from_cdcm[direct], from_cdcm[SUBSTATIONS_132KV_EHV])
    rate = stack(
        "Network asset rate",
        "£/kW",
        cite_17_and_18("15.11"),
        "For 132kV/HV: the rate entered, or else the CDCM's, or else that of 132kV/EHV.",
        [(others, from_cdcm[others]), (direct, when(entered > 0, entered, stand_in))],
        columns=EHV_LEVELS,
    )
    at_connection = total(_BY_CAPACITY, LOSS_FACTORS[EHV_LEVELS], over=EHV_LEVELS)
    loss_factor = table(
        "Loss adjustment factor of each category",
        "factor",
        cite_17_and_18("15.11"),
        "That of the level of connection, and 1 at the GSP.",
        when(equal(total(_BY_CAPACITY, over=EHV_LEVELS), 0), 1, at_connection),
    )
    for_capacity = table(
        "Average network asset value for capacity",
        "£/kVA",
        cite_17_and_18("15.11"),
        "For each kVA of maximum import capacity.",
        _BY_CAPACITY * rate * _POWER_FACTOR * loss_factor / (1 + DIVERSITY[EHV_LEVELS]),
    )
    for_demand = table(
        "Average network asset value for demand",
        "£/kW",
        cite_17_and_18("15.11"),
        "For each kW taken at peak time.",
        _BY_DEMAND * rate * loss_factor,
    )
    no_rate = stack(
        "Level has no asset rate of its own",
        "flag",
        cite_17_and_18("15.11"),
        "1 where the CDCM has no such level.",
        [
            (others, flag(equal(from_cdcm[others], 0))),
            (direct, flag(equal(from_cdcm[direct] + entered, 0))),
        ],
        columns=EHV_LEVELS,
    )
    unpriced = table(
        "Levels used that have no asset rate of their own",
        "count",
        cite_17_and_18("15.11"),
        "A site in such a category draws a warning.",
        total(_BY_CAPACITY, no_rate, over=EHV_LEVELS) + total(_BY_DEMAND, no_rate, over=EHV_LEVELS),
    )
    return AverageAssets(rate, loss_factor, for_capacity, for_demand, unpriced)
