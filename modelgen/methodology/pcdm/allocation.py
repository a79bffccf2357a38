"""Each level's share of revenue for each unit (¶20 to 28)."""

from typing import NamedTuple

from modelgen.methodology.pcdm.categories import EXIT_CHARGES
from modelgen.methodology.pcdm.drivers import Drivers
from modelgen.methodology.pcdm.inputs import (
    ALLOWANCES,
    ALLOWED_REVENUE,
    INCENTIVE_REVENUE,
    LOSSES,
    OPERATING,
    SUPPLY_VOLTAGES,
    TOTAL_COSTS,
    UNITS,
)
from modelgen.methodology.pcdm.levels import EHV_AND_132KV, HV, LEVELS, LV
from modelgen.tables import Check, Table, cite, fixed, flag, ratio, table, total

_LOSS_WEIGHTS = fixed(
    "Losses for each unit, relative to a unit distributed at LV",
    "factor",
    cite(29, "26"),
    "The same in every area.",
    {LV: 1, HV: 0.5, EHV_AND_132KV: 0.25}.__getitem__,
    rows=SUPPLY_VOLTAGES,
)
_LEVELS_CROSSED = fixed(
    "Levels that units flow through",
    "flag",
    cite(29, "26–27"),
    "1 at the voltage of supply and at every level above it.",
    lambda supply, level: int(supply == LV or LEVELS.index(level) >= LEVELS.index(supply)),
    rows=SUPPLY_VOLTAGES,
    columns=LEVELS,
)


class Revenue(NamedTuple):
    operating_share: Table
    to_share: Table
    further: Table
    flow: Table
    not_to_share_per_unit: Table
    checks: tuple[Check, ...]


class Allocation(NamedTuple):
    by_level: Table
    not_shared: Table


def revenue_and_units(further: Table) -> Revenue:
    """What is the same for both uses."""
    operating_share = table(
        "Operating share of allowed revenue",
        "%",
        cite(29, "20"),
        "The rest is depreciation and return.",
        ratio(ALLOWANCES[OPERATING], total(ALLOWANCES)),
    )
    not_to_share = table(
        "Revenue not to share",
        "£/year",
        cite(29, "12, 21"),
        "Net incentive revenue and transmission exit charges.",
        INCENTIVE_REVENUE + TOTAL_COSTS[EXIT_CHARGES],
    )
    to_share = table(
        "Revenue to share",
        "£/year",
        cite(29, "21–22"),
        "The rest of total allowed revenue.",
        ALLOWED_REVENUE - not_to_share,
    )
    weighted_units = table(
        "Units weighted by their losses",
        "GWh",
        cite(29, "26"),
        "U in the schedule.",
        total(_LOSS_WEIGHTS, UNITS),
    )
    factors = table(
        "Adjustment factors",
        "factor",
        cite(29, "26"),
        "The units at LV that take as much from the top of the network as one unit here.",
        ratio(weighted_units + _LOSS_WEIGHTS * LOSSES, weighted_units + LOSSES),
    )
    flow = table(
        "Units flowing through each level",
        "GWh",
        cite(29, "25, 27"),
        "Loss-adjusted to LV.",
        total(_LEVELS_CROSSED, factors, UNITS, over=SUPPLY_VOLTAGES),
    )
    not_to_share_per_unit = table(
        "Revenue not to share per unit",
        "£/GWh",
        cite(29, "24"),
        "Over all the units that flow into the network.",
        ratio(not_to_share, flow[EHV_AND_132KV]),
    )
    checks = (
        Check(
            "Units are distributed at LV",
            "",
            flag(UNITS[LV] <= 0),
            "Revenue per unit cannot be calculated without them.",
        ),
        Check(
            "There is revenue to share",
            "",
            flag(to_share <= 0),
            "Total allowed revenue must be more than incentive revenue and exit charges.",
        ),
    )
    return Revenue(operating_share, to_share, further, flow, not_to_share_per_unit, checks)


def allocation(revenue: Revenue, drivers: Drivers, expensed: Table) -> Allocation:
    use = drivers.use
    weighted = table(
        f"Shares of price control revenue ({use})",
        "%",
        cite(29, "20"),
        "Operating expenditure follows expensed costs; the rest, net capital expenditure.",
        revenue.operating_share * expensed + (1 - revenue.operating_share) * drivers.net_capex,
    )
    by_level = table(
        f"Revenue by level ({use})",
        "£/year",
        cite(29, "22–23"),
        "Revenue to share, and further revenue by the expensed proportions.",
        revenue.to_share * weighted + revenue.further * expensed,
    )
    per_unit = table(
        f"Revenue to share per unit ({use})",
        "£/GWh",
        cite(29, "24"),
        "Over the units that flow through the level.",
        ratio(by_level, revenue.flow),
    )
    whole = table(
        f"All revenue per unit ({use})",
        "£/GWh",
        cite(29, "28"),
        "Revenue to share at every level, and revenue not to share.",
        total(per_unit) + revenue.not_to_share_per_unit,
    )
    return Allocation(
        table(
            f"Allocations ({use})",
            "%",
            cite(29, "28"),
            "Each level's share of all revenue per unit.",
            ratio(per_unit, whole),
        ),
        table(
            f"Revenue not to share, as a share ({use})",
            "%",
            cite(29, "28, 46"),
            "What the allocations leave: U in the discounts for the EDCM.",
            ratio(revenue.not_to_share_per_unit, whole),
        ),
    )
