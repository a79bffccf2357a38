"""Security factors, and the cost of bringing each reinforcement forward (¶2.7 to 2.9)."""

from typing import NamedTuple

from modelgen.methodology.studies.common import (
    LOAD_POWER_FACTOR,
    LRIC,
    LRIC_ANNEX,
    LRIC_INCREMENT,
    if_over,
)
from modelgen.methodology.studies.lric.inputs import (
    ATTACHMENT_1,
    GROWTH_RATE,
    LOAD,
    LOW_FLOW,
    TYPED_K,
    Branches,
    Nodes,
    Pairs,
)
from modelgen.tables import (
    Check,
    Expression,
    Table,
    absolute,
    cite,
    equal,
    fixed,
    flag,
    highest,
    is_given,
    logarithm,
    lookup,
    maximum,
    ratio,
    table,
    total,
    when,
)

_SENSE_CHECK, _COST = cite(ATTACHMENT_1, "6"), cite(18, "2.9")

POWER_FACTOR = fixed(
    "Power factor of an increment of load",
    "ratio",
    cite(LRIC_ANNEX, "6.11"),
    "An increment of generation has a power factor of 1.",
    LOAD_POWER_FACTOR,
)
HIGH_SECURITY_FACTOR = fixed(
    "High security factor", "ratio", _SENSE_CHECK, "Above this, it is not applied to a change.", 6
)
K_MARGIN = fixed("Margin in k", "ratio", _SENSE_CHECK, "Added to the largest change seen.", 0.5)


class BaseCase(NamedTuple):
    worst_flow: Table
    security_factor: Table
    years: Table
    annuity: Table
    exponent: Table
    cost: Table
    checks: tuple[Check, ...]


class Increments(NamedTuple):
    k: Table
    sense_checked: Table
    cost: Table


def base_case(branches: Branches) -> BaseCase:
    security = cite(LRIC_ANNEX, "6.8–6.9")
    worst = table(
        "Worst flow",
        "MVA",
        security,
        "The base case flow times its security factor.",
        maximum(branches.base_flow, branches.contingency_flow),
    )
    factor = table(
        "Security factor",
        "ratio",
        security,
        "The worst flow over the base case flow; 1 if there is no base case flow.",
        ratio(worst, branches.base_flow, 1),
    )
    years = table(
        "Years to reinforcement",
        "years",
        _COST,
        "Until the worst flow grows to the rating. Zero if there is no flow to grow.",
        when(worst > 0, logarithm(branches.rating / worst) / logarithm(1 + GROWTH_RATE), 0),
    )
    annuity = table(
        "Annuitised cost of reinforcement",
        "£/year",
        cite(LRIC_ANNEX, "8.8"),
        "The cost times the annuity rate.",
        LRIC.annuity_rate() * branches.cost,
    )
    exponent = table(
        "Discounting exponent",
        "ratio",
        _COST,
        "Utilisation to this power is the discount factor for the years to reinforcement.",
        logarithm(1 + LRIC.discount_rate) / logarithm(1 + GROWTH_RATE),
    )
    cost = table(
        "Annuitised present value in the base case",
        "£/year",
        _COST,
        "The annuitised cost, discounted from the year of reinforcement.",
        annuity * (worst / branches.rating) ** exponent,
    )
    already = table(
        "Overloaded from the start",
        "flag",
        _COST,
        "1 for a branch with a cost whose years to reinforcement are negative.",
        flag((worst > branches.rating) & (branches.cost > 0)),
    )
    check = Check(
        "No branch is overloaded in the charging year",
        "cases",
        total(already),
        "Its years to reinforcement are negative. Check its rating and contingencies.",
        warning=True,
        problem="A branch is overloaded in the charging year",
    )
    return BaseCase(worst, factor, years, annuity, exponent, cost, (check,))


def increments(branches: Branches, nodes: Nodes, pairs: Pairs, base: BaseCase) -> Increments:
    def of_branch(source: Table) -> Expression:
        return lookup(source, row=pairs.branch)

    size = table(
        "Size of the increment",
        "MVA",
        cite(LRIC_ANNEX, "6.11"),
        "The increment over its power factor.",
        LRIC_INCREMENT.size / when(equal(nodes.kind, LOAD), POWER_FACTOR, 1),
    )
    small = cite(LRIC_ANNEX, "6.16–6.17")
    limit = table(
        "Threshold",
        "MVA",
        small,
        "A change must be over this.",
        LRIC_INCREMENT.threshold(branches.base_flow),
    )
    doubtful = table(
        "Low flow or high security factor",
        "flag",
        _SENSE_CHECK,
        "1 where the security factor is never applied to a change in flow.",
        flag((branches.base_flow < LOW_FLOW) | (base.security_factor > HIGH_SECURITY_FACTOR)),
    )
    change = table(
        "Change in flow that counts",
        "MVA",
        small,
        "Zero unless it is over the threshold.",
        if_over(pairs.change, of_branch(limit)),
    )
    relative = table(
        "Change over the increment",
        "ratio",
        _SENSE_CHECK,
        "Its size, whichever way it goes.",
        absolute(change) / lookup(size, row=pairs.node),
    )
    k = table(
        "Sense check factor k",
        "ratio",
        _SENSE_CHECK,
        "One value for all nodes and both scenarios, unless it is typed.",
        when(is_given(TYPED_K), TYPED_K, highest(relative) + K_MARGIN),
    )
    security = table(
        "Security factor of the branch affected",
        "ratio",
        base.security_factor.citation,
        "From the base case.",
        of_branch(base.security_factor),
    )
    checked = table(
        "Caught by the sense check",
        "flag",
        _SENSE_CHECK,
        "1 where the change times the security factor would not be credible.",
        flag((of_branch(doubtful) > 0) | (relative > k / security)),
    )
    secured = table(
        "Change in the worst flow",
        "MVA",
        cite(ATTACHMENT_1, "7"),
        "The change times the security factor, unless the sense check caught it.",
        change * when(checked > 0, 1, security),
    )
    about = "Never negative."
    flow = maximum(0, of_branch(base.worst_flow) + secured)
    worst = table("Worst flow with the increment", "MVA", _COST, about, flow)
    utilisation = table(
        "Utilisation with the increment",
        "%",
        _COST,
        "The changed worst flow over the rating.",
        worst / of_branch(branches.rating),
    )
    present_value = table(
        "Annuitised present value with the increment",
        "£/year",
        _COST,
        "The annuitised cost, discounted from the new year of reinforcement.",
        of_branch(base.annuity) * utilisation**base.exponent,
    )
    cost = table(
        "Branch incremental cost",
        "£/year",
        _COST,
        "What the increment adds to the annuitised present value.",
        when(equal(change, 0), 0, present_value - of_branch(base.cost)),
    )
    return Increments(k, checked, cost)
