"""The inputs of a study of network use factors: branches, demand nodes and increments."""

from typing import NamedTuple

from modelgen.methodology.edcm.terms import EHV_LEVELS, cite_17_and_18
from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.common import (
    BY_NODE,
    NUF,
    NUF_INCREMENT,
    USUAL_COST,
    USUAL_DEMAND,
    USUAL_FLOW,
    USUAL_RATING,
)
from modelgen.methodology.studies.lists import length_of, study_list
from modelgen.methodology.studies.sites import site_list
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    POSITIVE,
    Input,
    Member,
    Options,
    Range,
    Text,
    across,
    input_table,
    sizes,
)

CDCM, EDCM = Member("CDCM"), Member("EDCM")
CLASSES = across("Class of demand", [CDCM, EDCM])

# For an increment of 0.1 MW. A study lists no change that is under the threshold of 1 kW.
_USUAL_CHANGE = sizes(0.0005, 1)

TYPED_BENCHMARK = input_table(
    "cdcm_usage",
    "Average usage by CDCM demand, if typed",
    "£/kW/year",
    cite_17_and_18("30.11"),
    "Leave it blank to find it from the nodes. For part of a network, type that of the whole.",
    NOT_NEGATIVE,
    columns=EHV_LEVELS,
    optional=True,
    usual=sizes(0.2, 200),
)


class Branches(NamedTuple):
    listed: NamedList
    level: Input
    value: Input
    rating: Input
    worst_flow: Input
    worst_outage: Input
    base_flow: Input
    load_flow: Input


class Nodes(NamedTuple):
    listed: NamedList
    demand: Input


class Pairs(NamedTuple):
    listed: NamedList
    node: Input
    branch: Input
    change: Input


class Connections(NamedTuple):
    sites: NamedList
    listed: NamedList
    site: Input
    node: Input
    demand: Input


def levels_in(options: Options, key: str) -> tuple[Member, ...]:
    """The levels that an option names, with commas between them."""
    if key not in options:
        return EHV_LEVELS.members
    return tuple(each for each in EHV_LEVELS if each.name in str(options[key]).split(","))


def branch_inputs(options: Options) -> Branches:
    branches = NUF.branch_list(options)
    step_4 = cite_17_and_18("30.6")
    numbered = ", ".join(f"{number}: {each.name}" for number, each in enumerate(EHV_LEVELS, 1))
    return Branches(
        branches,
        branches.column(
            "level",
            "Level of the branch",
            "no.",
            cite_17_and_18("15.4"),
            f"{numbered}. 0 if none.",
            Range(0, len(EHV_LEVELS), whole=True),
        ),
        branches.column(
            "value",
            "Modern equivalent asset value",
            "£",
            cite_17_and_18("30.8"),
            "Without sole use assets.",
            NOT_NEGATIVE,
            usual=USUAL_COST,
        ),
        branches.column(
            "rating", "Rating", "MVA", step_4, "At maximum demand.", POSITIVE, usual=USUAL_RATING
        ),
        branches.column(
            "worst_flow",
            "Maximum contingency flow",
            "MVA",
            step_4,
            "From the load flows: the worst, intact or after any N-1.",
            NOT_NEGATIVE,
            usual=USUAL_FLOW,
        ),
        branches.column(
            "worst_outage", "Worst contingency", "", step_4, "For information.", Text()
        ),
        branches.column(
            "base_flow",
            "Base flow",
            "MW",
            step_4,
            "Into the branch's first end.",
            ANY_NUMBER,
            usual=USUAL_FLOW,
        ),
        branches.column(
            "load_flow",
            "Base flow load",
            "MW",
            step_4,
            "The same, with no generation.",
            ANY_NUMBER,
            usual=USUAL_FLOW,
        ),
    )


def node_inputs(options: Options) -> Nodes:
    about = "Each bus with load. Those with EDCM sites come first."
    nodes = study_list(options, "node", "Node", BY_NODE, cite_17_and_18("29.1"), about)
    demand = nodes.column(
        "demand",
        "Maximum demand",
        "kW",
        cite_17_and_18("30.4"),
        "As in the load flows.",
        NOT_NEGATIVE,
        CLASSES,
        usual=USUAL_DEMAND,
    )
    return Nodes(nodes, demand)


def pair_inputs(options: Options, nodes: Nodes, branches: Branches) -> Pairs:
    pairs = NUF_INCREMENT.pair_list(options)
    citation = cite_17_and_18("30.2")
    return Pairs(
        pairs,
        pairs.reference("node", "Node incremented", citation, nodes.listed),
        pairs.reference("branch", "Branch affected", citation, branches.listed),
        pairs.column(
            "change",
            "Change in flow",
            "MW",
            citation,
            "From the load flows.",
            ANY_NUMBER,
            usual=_USUAL_CHANGE,
        ),
    )


def connection_inputs(options: Options, nodes: Nodes) -> Connections | None:
    if not length_of(options, "site"):
        return None
    citation = cite_17_and_18("30.12")
    sites = site_list(options, citation)
    about = "Each node that each site is on."
    parts = study_list(options, "connection", "Connection", sites.names.sheet, citation, about)
    return Connections(
        sites,
        parts,
        parts.reference("site", "Site connected", citation, sites),
        parts.reference("node", "Node of the connection", citation, nodes.listed),
        parts.column(
            "demand",
            "Demand of the site at the node",
            "kW",
            citation,
            "At maximum.",
            NOT_NEGATIVE,
            usual=USUAL_DEMAND,
        ),
    )
