"""Each node's share of the assets, against that of CDCM demand (sections 29 and 30)."""

from typing import NamedTuple

from modelgen.methodology.constants import KILO_PER_MEGA
from modelgen.methodology.edcm.terms import EHV_LEVELS, cite_17_and_18
from modelgen.methodology.studies.common import NUF, NUF_INCREMENT, if_over
from modelgen.methodology.studies.nuf.inputs import (
    CDCM,
    CLASSES,
    EDCM,
    TYPED_BENCHMARK,
    Branches,
    Nodes,
    Pairs,
)
from modelgen.tables import (
    Check,
    Member,
    Table,
    absolute,
    equal,
    fixed,
    flag,
    highest,
    is_given,
    lookup,
    minimum,
    ratio,
    row_number,
    table,
    total,
    total_where,
    when,
)

LEVEL_NUMBER = fixed(
    "Number of each level",
    "no.",
    cite_17_and_18("15.4"),
    "As in the list of branches.",
    lambda level: EHV_LEVELS.index(level) + 1,
    columns=EHV_LEVELS,
)


class Allocation(NamedTuple):
    generation_dominated: Table
    utilisation: Table
    value: Table


class Usage(NamedTuple):
    demand: Table
    per_kw: Table
    yearly: Table


class Factors(NamedTuple):
    benchmark: Table
    factors: Table
    checks: tuple[Check, ...]


def allocation(branches: Branches) -> Allocation:
    step_4 = cite_17_and_18("30.6")
    base, load = branches.base_flow, branches.load_flow
    dominated = table(
        "Generation-dominated",
        "flag",
        step_4,
        "1 where the flow due to generation is at least twice that due to load.",
        flag(2 * absolute(load) <= absolute(base - load)),
    )
    utilisation = table(
        "Asset utilisation factor",
        "%",
        step_4,
        "The maximum contingency flow over the rating, but no more than 1.",
        minimum(1, branches.worst_flow / branches.rating),
    )
    share = table(
        "Load's share of the branch",
        "%",
        step_4,
        "All of it, unless the branch is generation-dominated.",
        when(dominated > 0, absolute(ratio(load, base)), 1),
    )
    value = table(
        "Asset value to allocate to demand",
        "£/year",
        step_4,
        "The part in use; of a generation-dominated branch, only load's share of that.",
        NUF.annuity_rate() * branches.value * utilisation * share,
    )
    return Allocation(dominated, utilisation, value)


def usage(branches: Branches, nodes: Nodes, pairs: Pairs, allocated: Allocation) -> Usage:
    demand = table(
        "Demand at the node",
        "kW",
        cite_17_and_18("30.4"),
        "CDCM and EDCM together.",
        total(nodes.demand, over=CLASSES),
    )
    limit = table(
        "Threshold",
        "MW",
        cite_17_and_18("30.2"),
        "A change must be over this.",
        NUF_INCREMENT.threshold(branches.base_flow),
    )
    change = table(
        "Change in flow that counts",
        "MW",
        limit.citation,
        "Zero unless it is over the threshold.",
        if_over(pairs.change, lookup(limit, row=pairs.branch)),
    )
    sensitivity = table(
        "Change in branch flow per change in demand",
        "ratio",
        cite_17_and_18("29.2"),
        "Its size, whichever way it goes.",
        absolute(change) / NUF_INCREMENT.size,
    )
    used = table(
        "MW usage",
        "MW",
        cite_17_and_18("30.4"),
        "That ratio times the node's demand.",
        sensitivity * lookup(demand, row=pairs.node) / KILO_PER_MEGA,
    )
    all_used = table(
        "Total MW usage",
        "MW",
        cite_17_and_18("30.5"),
        "Of the branch, by all nodes.",
        total_where(used, pairs.branch, row_number(branches.listed.rows)),
    )
    rate = table(
        "Asset value for each kW of usage",
        "£/kW/year",
        cite_17_and_18("30.6"),
        "The value to allocate over the total usage.",
        ratio(allocated.value, all_used) / KILO_PER_MEGA,
    )
    allocation = table(
        "Allocation of the branch for each kW at the node",
        "£/kW/year",
        rate.citation,
        "The change in its flow, times its value for each kW of usage.",
        sensitivity * lookup(rate, row=pairs.branch),
    )
    by_level = table(
        "Allocation for each kW at the node",
        "£/kW/year",
        cite_17_and_18("30.6"),
        "At the branch's level. In this form a node without demand has a factor too.",
        when(equal(lookup(branches.level, row=pairs.branch), LEVEL_NUMBER), allocation, 0),
    )
    per_kw = table(
        "Usage for each kW",
        "£/kW/year",
        cite_17_and_18("30.10"),
        "Of all the branches of each level.",
        total_where(by_level, pairs.node, row_number(nodes.listed.rows)),
    )
    yearly = table(
        "Usage by the node", "£/year", cite_17_and_18("30.9"), "Times its demand.", per_kw * demand
    )
    return Usage(demand, per_kw, yearly)


def use_factors(nodes: Nodes, used: Usage, benchmarked: tuple[Member, ...]) -> Factors:
    average = cite_17_and_18("30.11")
    using = table(
        "CDCM-dominated demand that uses the level",
        "kW",
        average,
        "All of a node's demand, if most of it is CDCM and it has some usage at the level.",
        when((nodes.demand[CDCM] > nodes.demand[EDCM]) & (used.yearly > 0), used.demand, 0),
    )
    rows = nodes.listed.rows
    weighted = table(
        "Average usage by CDCM demand, from the nodes",
        "£/kW/year",
        average,
        "Weighted by that demand.",
        ratio(total(using, used.per_kw, over=rows), total(using, over=rows)),
    )
    benchmark = table(
        "Average usage by CDCM demand",
        "£/kW/year",
        average,
        "From the nodes, unless it is typed.",
        when(is_given(TYPED_BENCHMARK), TYPED_BENCHMARK, weighted),
    )
    factors = table(
        "Network use factor of the node",
        "ratio",
        cite_17_and_18("30.12"),
        "Its usage over the average. There is none at a level that no CDCM demand reaches.",
        ratio(used.per_kw, benchmark),
        applies=lambda _, level: level in benchmarked,
    )
    missing = table(
        "EDCM usage without a factor",
        "flag",
        cite_17_and_18("30.12"),
        "1 where EDCM demand uses a level that has no average to compare it with.",
        flag((nodes.demand[EDCM] > 0) & (used.per_kw > 0) & equal(factors, 0)),
    )
    check = Check(
        "Each level that EDCM demand uses has a CDCM average",
        "",
        highest(missing),
        "No CDCM-dominated node uses the level, so the method gives no factor there.",
        warning=True,
        problem="A level that EDCM demand uses has no CDCM average",
    )
    return Factors(benchmark, factors, (check,))
