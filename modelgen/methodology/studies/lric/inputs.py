"""The inputs of an LRIC study: branches, nodes, and what each increment does to each flow."""

from typing import NamedTuple

from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.common import (
    BY_NODE,
    LRIC,
    LRIC_ANNEX,
    LRIC_INCREMENT,
    USUAL_CHANGE,
    USUAL_DEMAND,
    USUAL_FLOW,
    USUAL_RATING,
    reinforcement_cost,
)
from modelgen.methodology.studies.lists import length_of, study_list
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
    cite,
    input_table,
    sizes,
)

ATTACHMENT_1 = "18 Annex 1, Attachment 1"
LOAD, GENERATION = "load", "generation"

PEAK, OFF_PEAK = Member("Maximum demand"), Member("Minimum demand")
SCENARIOS = across("Scenario", [PEAK, OFF_PEAK])
KW, KVAR = Member("Active power", unit="kW"), Member("Reactive power", unit="kVAr")
POWERS = across("Power", [KW, KVAR])

GROWTH_RATE = input_table(
    "growth_rate",
    "Growth rate",
    "%",
    cite(18, "2.9"),
    "The yearly growth of every flow: 1% in the methodology.",
    Range(0.001, 0.2),
    prescribed=0.01,
)
LOW_FLOW = input_table(
    "low_flow",
    "Low base flow",
    "MVA",
    cite(ATTACHMENT_1, "6"),
    "Below this, the security factor is not applied to a change in flow. 0.5 is suggested.",
    NOT_NEGATIVE,
    default=0.5,
    usual=sizes(0.01, 10),
)
TYPED_K = input_table(
    "k",
    "Sense check factor k, if typed",
    "ratio",
    cite(ATTACHMENT_1, "6"),
    "Leave it blank to find it from the increments. For part of a network, type that of the whole.",
    POSITIVE,
    optional=True,
)


class Branches(NamedTuple):
    listed: NamedList
    voltage: Input
    cost: Input
    rating: Input
    base_flow: Input
    contingency_flow: Input
    worst_outage: Input


class Nodes(NamedTuple):
    listed: NamedList
    bus: Input
    kind: Input
    voltage: Input
    peak: Input
    off_peak: Input


class HybridParts(NamedTuple):
    listed: NamedList
    hybrid: Input
    node: Input
    peak: Input
    off_peak: Input


class Pairs(NamedTuple):
    listed: NamedList
    node: Input
    branch: Input
    change: Input


def branch_inputs(options: Options) -> Branches:
    branches = LRIC.branch_list(options)

    def flow(key: str, title: str, paragraph: str, about: str) -> Input:
        citation = cite(LRIC_ANNEX, paragraph)
        return branches.column(
            key, title, "MVA", citation, about, NOT_NEGATIVE, SCENARIOS, usual=USUAL_FLOW
        )

    return Branches(
        branches,
        branches.column(
            "kv",
            "Voltage of the branch",
            "kV",
            cite(LRIC_ANNEX, "8.16"),
            "For a transformer, the lower voltage.",
            POSITIVE,
        ),
        reinforcement_cost(branches, cite(LRIC_ANNEX, "7.4")),
        branches.column(
            "rating",
            "Rating",
            "MVA",
            cite(LRIC_ANNEX, "7.5"),
            "That of the branch's weakest section, in the season of each scenario.",
            POSITIVE,
            SCENARIOS,
            usual=USUAL_RATING,
        ),
        flow("base_flow", "Base case flow", "6.3", "From the load flows, under normal running."),
        flow("contingency_flow", "Maximum contingency flow", "6.5", "The worst after any N-1."),
        branches.column(
            "worst_outage",
            "Worst contingency",
            "",
            cite(LRIC_ANNEX, "6.5"),
            "For information.",
            Text(),
            SCENARIOS,
        ),
    )


def node_inputs(options: Options) -> Nodes:
    citation = cite(LRIC_ANNEX, "8.2")
    about = "Each bus with load, each bus with generation, then any hybrids."
    nodes = study_list(options, "node", "Node", BY_NODE, citation, about)

    def demand(key: str, scenario: Member, paragraph: str) -> Input:
        about = "Load is negative. Zero for a hybrid."
        source = cite(LRIC_ANNEX, paragraph)
        return nodes.column(
            key, scenario.name, "", source, about, ANY_NUMBER, POWERS, usual=USUAL_DEMAND
        )

    kinds = Text((LOAD, GENERATION))
    return Nodes(
        nodes,
        nodes.column("bus", "Bus of the node", "", citation, "Its name in the network.", Text()),
        nodes.column("kind", "Kind of node", "", citation, "Load or generation.", kinds),
        nodes.column(
            "kv", "Voltage of the node", "kV", cite(LRIC_ANNEX, "8.16"), "Nominal.", POSITIVE
        ),
        demand("maximum", PEAK, "5.31"),
        demand("minimum", OFF_PEAK, "5.37"),
    )


def hybrid_inputs(options: Options, nodes: Nodes) -> HybridParts | None:
    if not length_of(options, "part"):
        return None
    citation = cite(LRIC_ANNEX, "8.18")
    about = "Each connection of a site that is on several nodes."
    parts = study_list(options, "part", "Part of a hybrid", BY_NODE, citation, about)
    return HybridParts(
        parts,
        parts.reference("hybrid", "Hybrid node", citation, nodes.listed),
        parts.reference("node", "Node in the hybrid", citation, nodes.listed),
        parts.column(
            "maximum",
            "Maximum demand of the site at the node",
            "",
            citation,
            "Load is negative.",
            ANY_NUMBER,
            POWERS,
            usual=USUAL_DEMAND,
        ),
        parts.column(
            "minimum",
            "Minimum demand of the site at the node",
            "",
            citation,
            "Load is negative. Only charge 2 uses it.",
            ANY_NUMBER,
            POWERS,
            optional=True,
            usual=USUAL_DEMAND,
        ),
    )


def pair_inputs(options: Options, nodes: Nodes, branches: Branches) -> Pairs:
    pairs = LRIC_INCREMENT.pair_list(options)
    citation = cite(LRIC_ANNEX, "6.17")
    return Pairs(
        pairs,
        pairs.reference("node", "Node incremented", citation, nodes.listed),
        pairs.reference("branch", "Branch affected", citation, branches.listed),
        pairs.column(
            "change",
            "Change in flow",
            "MVA",
            citation,
            "From the load flows: more load at maximum demand, more generation at minimum.",
            ANY_NUMBER,
            SCENARIOS,
            usual=USUAL_CHANGE,
        ),
    )
