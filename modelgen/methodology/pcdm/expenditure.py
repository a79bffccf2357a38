"""Operating expenditure by level, and the expensed and direct proportions (¶6 to 12, 29 to 32)."""

from dataclasses import dataclass

from modelgen.methodology.pcdm.categories import (
    CATEGORIES,
    LICENCE_FEES,
    LOAD_RELATED,
    REPORTED_CATEGORIES,
)
from modelgen.methodology.pcdm.drivers import Drivers
from modelgen.methodology.pcdm.inputs import COSTS_BY_LEVEL, TOTAL_COSTS
from modelgen.methodology.pcdm.levels import (
    ABOVE_LV,
    LEVELS,
    LV,
    LV_MAINS,
    LV_PARTS,
    LV_SERVICES,
    REPORTED_LEVELS,
)
from modelgen.tables import (
    CellRule,
    Check,
    Table,
    cite,
    fixed,
    flag,
    lowest,
    maximum,
    ratio,
    stack,
    table,
    total,
)


def _rule(title: str, unit: str, paragraphs: str, about: str, rule: CellRule) -> Table:
    return fixed(title, unit, cite(29, paragraphs), about, rule, rows=CATEGORIES)


_BY_MEAV = _rule(
    "Allocated by MEAV",
    "flag",
    "6–7",
    "1 if the costs that are not reported by level are allocated by MEAV.",
    lambda category: int(category.by_meav),
)
_TO_SERVICES = _rule(
    "Allocated to LV services",
    "flag",
    "11A",
    "1 for Ofgem licence fees.",
    lambda category: int(category == LICENCE_FEES),
)
_CAPITALISED = _rule(
    "Percentage capitalised",
    "%",
    "6, 10",
    "The part that the price control treated as capital expenditure.",
    lambda category: category.capitalised,
)
_DIRECT = _rule(
    "Direct cost indicator",
    "flag",
    "6, 11A",
    "1 for a direct cost.",
    lambda category: int(category.direct),
)


@dataclass(frozen=True)
class ReportedCosts:
    unallocated: Table
    allocated: Table


@dataclass(frozen=True)
class Expensed:
    proportions: Table
    checks: tuple[Check, ...]


def reported_costs(load_related: Table, services_share: Table) -> ReportedCosts:
    """What is the same for both uses."""
    reported = stack(
        "Costs known by level",
        "£/year",
        cite(29, "6, 9"),
        "Load related costs, and those that the Regulatory Reporting Pack allocates.",
        [(LOAD_RELATED, load_related), (REPORTED_CATEGORIES, COSTS_BY_LEVEL)],
        rows=CATEGORIES,
        columns=REPORTED_LEVELS,
    )
    unallocated = stack(
        "Costs not known by level",
        "£/year",
        cite(29, "7"),
        "The rest of each total. It can be negative.",
        [(REPORTED_CATEGORIES, TOTAL_COSTS - total(COSTS_BY_LEVEL, over=REPORTED_LEVELS))],
        rows=CATEGORIES,
    )
    services = table(
        "LV services part of the costs known by level",
        "£/year",
        cite(29, "2, 7"),
        "MEAV categories follow the services share of LV MEAV. Other LV costs are for mains.",
        reported[LV] * _BY_MEAV * services_share,
    )
    allocated = stack(
        "Costs allocated directly",
        "£/year",
        cite(29, "6, 9, 11A"),
        "The costs known by level, and Ofgem licence fees at LV services.",
        [
            (LV_SERVICES, services + _TO_SERVICES * unallocated),
            (LV_MAINS, reported[LV] - services),
            (ABOVE_LV, reported[ABOVE_LV]),
        ],
        rows=CATEGORIES,
        columns=LEVELS,
    )
    return ReportedCosts(unallocated, allocated)


def costs_by_level(reported: ReportedCosts, drivers: Drivers) -> Table:
    return table(
        f"Operating expenditure by level ({drivers.use})",
        "£/year",
        cite(29, "6–8"),
        "The costs allocated directly, and each level's share of the rest of a MEAV category.",
        reported.allocated + _BY_MEAV * reported.unallocated * drivers.meav,
    )


def expensed_proportions(costs: Table, use: str) -> Expensed:
    by_category = table(
        f"Expensed costs ({use})",
        "£/year",
        cite(29, "10"),
        "Operating expenditure, less the part that is capitalised.",
        costs * (1 - _CAPITALISED),
    )
    by_level = table(
        f"Expensed costs by level ({use})",
        "£/year",
        cite(29, "11"),
        "The sum over categories. Negative costs stay in.",
        total(by_category, over=CATEGORIES),
    )
    proportions = table(
        f"Expensed proportions ({use})",
        "%",
        cite(29, "11"),
        "Each level's share.",
        ratio(by_level, total(by_level)),
    )
    check = Check(
        f"Every level has expensed costs ({use})",
        "",
        flag(lowest(by_level) <= 0),
        "A level's costs add up to nothing, or less. Check total costs and costs by level.",
    )
    return Expensed(proportions, (check,))


def direct_proportions(costs: Table, use: str) -> Table:
    floored = stack(
        f"Operating expenditure, with no negative figure ({use})",
        "£/year",
        cite(29, "29, 32"),
        "Before capitalisation, with LV services and mains together.",
        [
            (LV, maximum(total(costs[LV_PARTS], over=LV_PARTS), 0)),
            (ABOVE_LV, maximum(costs[ABOVE_LV], 0)),
        ],
        rows=CATEGORIES,
        columns=REPORTED_LEVELS,
    )
    return table(
        f"Direct proportions ({use})",
        "%",
        cite(29, "30–32"),
        "Direct costs over all costs.",
        ratio(total(_DIRECT, floored, over=CATEGORIES), total(floored, over=CATEGORIES)),
    )
