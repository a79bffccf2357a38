"""The inputs of an FCP study: network groups, and each branch's worst flow in each year."""

from typing import NamedTuple

from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.common import (
    FCP,
    FCP_ANNEX,
    USUAL_FLOW,
    USUAL_RATING,
    reinforcement_cost,
)
from modelgen.methodology.studies.lists import length_of, study_list
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    POSITIVE,
    AnyAxis,
    Input,
    Member,
    Options,
    Text,
    across,
    cite,
    sizes,
)

BY_GROUP = "Group inputs"
STUDY_YEARS = 10

LOAD_KW, LOAD_KVAR = Member("Load kW", unit="kW"), Member("Load kVAr", unit="kVAr")
DEMANDS = across(
    "Demand",
    [
        LOAD_KW,
        LOAD_KVAR,
        Member("Generation kW", unit="kW"),
        Member("Generation kVAr", unit="kVAr"),
    ],
)


class Groups(NamedTuple):
    listed: NamedList
    parent: Input
    demand: Input


class HybridParts(NamedTuple):
    listed: NamedList
    hybrid: Input
    group: Input
    weight: Input


class OutageTest(NamedTuple):
    rating: Input
    flows: Input


class Branches(NamedTuple):
    listed: NamedList
    years: AnyAxis
    group: Input
    cost: Input
    first_outage: OutageTest
    worst_outage: Input
    second_outage: OutageTest | None


def group_inputs(options: Options) -> Groups:
    about = "Each part of the network that one level of substations supplies, then any hybrids."
    groups = study_list(options, "group", "Network group", BY_GROUP, cite(FCP_ANNEX, "6.2"), about)
    return Groups(
        groups,
        groups.reference("parent", "Parent group", cite(17, "6.1"), groups, "0 if it has none."),
        groups.column(
            "demand",
            "Maximum demand in the charging year",
            "",
            cite(FCP_ANNEX, "6.5"),
            "In the group and all below it. Load is negative. Zero for a hybrid.",
            ANY_NUMBER,
            DEMANDS,
            usual=sizes(0, 2e6, {"Load kW": (500, 2e6)}),
        ),
    )


def hybrid_inputs(options: Options, groups: Groups) -> HybridParts | None:
    if not length_of(options, "part"):
        return None
    citation = cite(FCP_ANNEX, "9.4–9.6")
    about = "Each group that goes into a hybrid."
    parts = study_list(options, "part", "Part of a hybrid", BY_GROUP, citation, about)
    return HybridParts(
        parts,
        parts.reference("hybrid", "Hybrid group", citation, groups.listed),
        parts.reference(
            "group", "Group in the hybrid", citation, groups.listed, "0 for a direct infeed."
        ),
        parts.column(
            "weight",
            "Demand supplied",
            "MVA",
            citation,
            "What comes through this group under normal running.",
            NOT_NEGATIVE,
            usual=USUAL_FLOW,
        ),
    )


def branch_inputs(options: Options, groups: Groups) -> Branches:
    branches = FCP.branch_list(options)
    count = int(options.get("years", STUDY_YEARS))
    years = across("Year of the study", (Member(f"Year {year}") for year in range(count)))

    def test(key: str, name: str, demand: str) -> OutageTest:
        return OutageTest(
            branches.column(
                f"rating_{key}",
                f"Rating at {demand} demand",
                "MVA",
                cite(FCP_ANNEX, "8.4"),
                "That of the branch's weakest section.",
                POSITIVE,
                usual=USUAL_RATING,
            ),
            branches.column(
                f"flow_{key}",
                f"Worst {name} flow",
                "MVA",
                cite(FCP_ANNEX, "7.5"),
                f"From the load flows at {demand} demand. Year 0 is the charging year.",
                NOT_NEGATIVE,
                years,
                usual=USUAL_FLOW,
            ),
        )

    return Branches(
        branches,
        years,
        branches.reference(
            "group", "Group of the branch", cite(FCP_ANNEX, "6.2"), groups.listed, "0 if none."
        ),
        reinforcement_cost(branches, cite(FCP_ANNEX, "8.3")),
        test("n1", "intact or N-1", "maximum"),
        branches.column(
            "worst_outage",
            "Worst N-1 contingency",
            "",
            cite(FCP_ANNEX, "7.5"),
            "In the last year of the study. For information.",
            Text(),
        ),
        test("n2", "N-2", "maintenance") if options.get("second_outages", 1) else None,
    )
