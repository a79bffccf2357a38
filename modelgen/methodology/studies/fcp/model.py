"""The steps of an FCP study in order, on their sheets."""

from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.studies.common import BY_BRANCH, FCP, FCP_ANNEX, GENERAL
from modelgen.methodology.studies.fcp.charges import (
    group_charges,
    reinforcements,
    with_hybrids,
    within_reach,
)
from modelgen.methodology.studies.fcp.inputs import (
    BY_GROUP,
    branch_inputs,
    group_inputs,
    hybrid_inputs,
)
from modelgen.methodology.studies.fcp.proportions import proportions
from modelgen.methodology.studies.outline import Contents, study_model
from modelgen.methodology.studies.proportions import ABOUT_PROPORTIONS, PROPORTIONS
from modelgen.methodology.studies.sites import site_locations
from modelgen.tables import Model, Options, Result, cite, lookup, table, when

_OUTPUT = cite(17, "2.19")


def define(model_version: ModelVersion, options: Options) -> Model:
    groups = group_inputs(options)
    parts = hybrid_inputs(options, groups)
    branches = branch_inputs(options, groups)

    due = reinforcements(branches)
    own = group_charges(groups, branches, due)
    final = with_hybrids(groups, parts, own) if parts else own
    reach = within_reach(groups, final.charge)

    by_group = (
        table("Charge 1", "£/kVA/year", _OUTPUT, "Without the parent's charge.", final.charge),
        table(
            "Parent",
            "",
            _OUTPUT,
            "The group that supplies this one.",
            when(groups.parent > 0, lookup(groups.listed.names, row=groups.parent), ""),
        ),
        table(
            "Maximum demand",
            "",
            _OUTPUT,
            "Beside each group's charge 1. Load is negative.",
            final.demand,
        ),
    )
    timing = cite(FCP_ANNEX, "7.8")
    by_branch = (
        table("Reinforced", "flag", timing, "1 if within the study.", due.needed),
        table("Years", "years", timing, "To reinforcement, or to the study's end.", due.years),
        table(
            "Part of charge 1",
            "£/kVA/year",
            timing,
            "What each reinforcement adds to its group's charge.",
            own.shares,
        ),
    )
    keys = ("charge1", "parent", "load_kw", "load_kvar", "generation_kw", "generation_kvar")
    contents = Contents(
        inputs={
            GENERAL: ("The year and the discount rate.", FCP.inputs),
            BY_GROUP: ("Network groups and their demand.", (groups, parts)),
            BY_BRANCH: ("Costs, ratings, and the results of the load flows.", branches),
        },
        calculations={
            "Reinforcements": ("The year in which each branch is first overloaded.", due),
            "Group charges": ("What each group's demand pays towards them.", (own, final, reach)),
            PROPORTIONS: (ABOUT_PROPORTIONS, proportions(branches)),
        },
        results={
            "Charge 1": (
                "What the EDCM takes from here.",
                Result("Results", by_group, keys, "group"),
            ),
            "Branch summary": (
                "The reinforcements behind the charges.",
                Result("Branches", by_branch, ("reinforced", "years", "charge1"), "branch"),
            ),
        },
    )
    contents |= site_locations(options, groups.listed, cite(17, "6.1"))
    title = "Forward Cost Pricing (FCP) study"
    return study_model("fcp", FCP, title, cite(17, "2"), model_version, options, contents)
