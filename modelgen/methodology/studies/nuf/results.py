"""Network use factors for each node and level, and for each EDCM site."""

from collections.abc import Callable
from dataclasses import replace

from modelgen.methodology.edcm.terms import EHV_LEVELS, cite_17_and_18
from modelgen.methodology.studies.hybrids import blend
from modelgen.methodology.studies.nuf.inputs import Connections, Nodes
from modelgen.methodology.studies.nuf.usage import Allocation, Factors, Usage
from modelgen.tables import (
    AnyAxis,
    Expression,
    Member,
    Result,
    Table,
    down,
    fixed,
    stack,
    table,
)

_STEP_5 = cite_17_and_18("30.9–30.12")
_NODE_KEYS = (
    "bus",
    "level",
    "usage_gbp_per_year",
    "usage_gbp_per_kw_year",
    "cdcm_gbp_per_kw_year",
    "network_use_factor",
)
LEVEL_NAMES = fixed(
    "Name of each level",
    "",
    cite_17_and_18("30.9"),
    "For the list of results.",
    lambda level: level.name,
    columns=EHV_LEVELS,
)


def node_results(
    nodes: Nodes,
    used: Usage,
    found: Factors,
    levels: tuple[Member, ...],
    benchmarked: tuple[Member, ...],
    edcm_nodes: int,
) -> Result:
    """A row for each node at each level. Only the first `edcm_nodes` have factors."""
    count = len(nodes.listed.rows)
    rows = down("Row", (Member(str(number + 1)) for number in range(count * len(levels))))
    runs = {
        level: replace(rows, members=rows.members[count * place : count * (place + 1)])
        for place, level in enumerate(levels)
    }
    with_factor = {
        row
        for level, run in runs.items()
        if level in benchmarked
        for row in run.members[:edcm_nodes]
    }

    def column(
        title: str, unit: str, about: str, cells: Callable[[Member, AnyAxis], Expression]
    ) -> Table:
        parts = [(run, cells(level, run)) for level, run in runs.items()]
        return stack(title, unit, _STEP_5, about, parts, rows=rows)

    def by_node(source: Table) -> Callable[[Member, AnyAxis], Expression]:
        return lambda level, run: source[level].renamed(run)

    factor = stack(
        "Network use factor",
        "ratio",
        _STEP_5,
        "For nodes with EDCM demand, before any cap or collar.",
        [(run, found.factors[level].renamed(run)) for level, run in runs.items()],
        rows=rows,
        applies=with_factor.__contains__,
    )
    tables = (
        column("Bus", "", "The node.", lambda _, run: nodes.listed.names.renamed(run)),
        column("Level", "", "Those that the network has.", lambda level, _: LEVEL_NAMES[level]),
        column("Usage", "£/year", "Of the level's assets.", by_node(used.yearly)),
        column("Usage per kW", "£/kW/year", "Of the node's demand.", by_node(used.per_kw)),
        column("CDCM average", "£/kW/year", "At the level.", lambda at, _: found.benchmark[at]),
        factor,
    )
    return Result("Results", tables, _NODE_KEYS)


def branch_results(allocated: Allocation) -> Result:
    step_4 = cite_17_and_18("30.6")
    tables = (
        table("Dominated", "flag", step_4, "1 if by generation.", allocated.generation_dominated),
        table("Utilisation", "%", step_4, "Of the rating.", allocated.utilisation),
        table(
            "Allocated",
            "£/year",
            step_4,
            "Each branch's value, for the demand that uses it.",
            allocated.value,
        ),
    )
    keys = ("generation_dominated", "utilisation", "allocated_gbp_per_year")
    return Result("Branches", tables, keys, "branch")


def site_results(parts: Connections, found: Factors, benchmarked: tuple[Member, ...]) -> Result:
    mix = blend(parts.sites, parts.site, parts.node, parts.demand, _STEP_5)
    factors = table(
        "Network use factors",
        "ratio",
        _STEP_5,
        "Those of the site's node, or the average of its nodes weighted by its demand.",
        mix.average(found.factors),
        applies=lambda _, level: level in benchmarked,
    )
    return Result("Sites", (factors,), tuple(level.name for level in EHV_LEVELS), "site")
