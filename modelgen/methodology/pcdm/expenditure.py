"""Operating expenditure by level, and the expensed and direct proportions (¶6 to 12, 29 to 32)."""

from dataclasses import dataclass, field
from typing import NamedTuple

from modelgen.methodology.pcdm.categories import (
    LOAD_RELATED,
    REPORTED_CATEGORIES,
    Category,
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
    Axis,
    CellRule,
    Check,
    Input,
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


class Rules(NamedTuple):
    """How each category of cost is treated."""

    categories: Axis[Category]
    by_meav: Table
    to_services: Table
    capitalised: Table
    direct: Table


@dataclass(frozen=True)
class AddedCosts:
    """The totals, in 2007/08 prices, of the categories that the 2007/08 return does not have."""

    totals: dict[Category, Table] = field(default_factory=dict)
    inputs: tuple[Input, ...] = ()
    checks: tuple[Check, ...] = ()


class ReportedCosts(NamedTuple):
    unallocated: Table
    allocated: Table


class Expensed(NamedTuple):
    proportions: Table
    checks: tuple[Check, ...]


def category_rules(categories: Axis[Category]) -> Rules:
    def rule(title: str, unit: str, paragraphs: str, about: str, value: CellRule) -> Table:
        return fixed(title, unit, cite(29, paragraphs), about, value, rows=categories)

    return Rules(
        categories,
        rule(
            "Allocated by MEAV",
            "flag",
            "6–7",
            "1 if the costs that are not reported by level are allocated by MEAV.",
            lambda category: int(category.by_meav),
        ),
        rule(
            "Allocated to LV services",
            "flag",
            "11A",
            "1 for Ofgem licence fees, and for any costs that are treated like them.",
            lambda category: int(category.at_services),
        ),
        rule(
            "Percentage capitalised",
            "%",
            "6, 10",
            "The part that the price control treated as capital expenditure.",
            lambda category: category.capitalised,
        ),
        rule(
            "Direct cost indicator",
            "flag",
            "6, 11A",
            "1 for a direct cost.",
            lambda category: int(category.direct),
        ),
    )


def reported_costs(
    rules: Rules, load_related: Table, added: AddedCosts, services_share: Table
) -> ReportedCosts:
    """What is the same for both uses."""
    reported = stack(
        "Costs known by level",
        "£/year",
        cite(29, "6, 9"),
        "Load related costs, and those that the Regulatory Reporting Pack allocates.",
        [(LOAD_RELATED, load_related), (REPORTED_CATEGORIES, COSTS_BY_LEVEL)],
        rows=rules.categories,
        columns=REPORTED_LEVELS,
    )
    unallocated = stack(
        "Costs not known by level",
        "£/year",
        cite(29, "7"),
        "The rest of each total. It can be negative.",
        [
            (REPORTED_CATEGORIES, TOTAL_COSTS - total(COSTS_BY_LEVEL, over=REPORTED_LEVELS)),
            *added.totals.items(),
        ],
        rows=rules.categories,
    )
    services = table(
        "LV services part of the costs known by level",
        "£/year",
        cite(29, "2, 7"),
        "MEAV categories follow the services share of LV MEAV. Other LV costs are for mains.",
        reported[LV] * rules.by_meav * services_share,
    )
    allocated = stack(
        "Costs allocated directly",
        "£/year",
        cite(29, "6, 9, 11A"),
        "The costs known by level, and licence costs at LV services.",
        [
            (LV_SERVICES, services + rules.to_services * unallocated),
            (LV_MAINS, reported[LV] - services),
            (ABOVE_LV, reported[ABOVE_LV]),
        ],
        rows=rules.categories,
        columns=LEVELS,
    )
    return ReportedCosts(unallocated, allocated)


def costs_by_level(rules: Rules, reported: ReportedCosts, drivers: Drivers) -> Table:
    return table(
        f"Operating expenditure by level ({drivers.use})",
        "£/year",
        cite(29, "6–8"),
        "The costs allocated directly, and each level's share of the rest of a MEAV category.",
        reported.allocated + rules.by_meav * reported.unallocated * drivers.meav,
    )


def expensed_proportions(rules: Rules, costs: Table, use: str) -> Expensed:
    by_category = table(
        f"Expensed costs ({use})",
        "£/year",
        cite(29, "10"),
        "Operating expenditure, less the part that is capitalised.",
        costs * (1 - rules.capitalised),
    )
    by_level = table(
        f"Expensed costs by level ({use})",
        "£/year",
        cite(29, "11"),
        "The sum over categories. Negative costs stay in.",
        total(by_category, over=rules.categories),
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


def direct_proportions(rules: Rules, costs: Table, use: str) -> Table:
    floored = stack(
        f"Operating expenditure, with no negative figure ({use})",
        "£/year",
        cite(29, "29, 32"),
        "Before capitalisation, with LV services and mains together.",
        [
            (LV, maximum(total(costs[LV_PARTS], over=LV_PARTS), 0)),
            (ABOVE_LV, maximum(costs[ABOVE_LV], 0)),
        ],
        rows=rules.categories,
        columns=REPORTED_LEVELS,
    )
    return table(
        f"Direct proportions ({use})",
        "%",
        cite(29, "30–32"),
        "Direct costs over all costs.",
        ratio(
            total(rules.direct, floored, over=rules.categories),
            total(floored, over=rules.categories),
        ),
    )
