"""The inputs, constants and checks of every network study."""

from typing import NamedTuple

from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import IDENTITY
from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.lists import study_list
from modelgen.tables import (
    NOT_NEGATIVE,
    Check,
    Citation,
    Expression,
    Input,
    Options,
    Range,
    Table,
    Text,
    absolute,
    cite,
    fixed,
    input_table,
    maximum,
    sizes,
    table,
    when,
)

FCP_ANNEX, LRIC_ANNEX = "17 Annex 1", "18 Annex 1"
GENERAL, BY_BRANCH, BY_NODE = "General inputs", "Branch inputs", "Node inputs"
BY_INCREMENT, BY_SITE = "Increment inputs", "Site inputs"

# The load flows use these too.
INCREMENT_MW = 0.1
LOAD_POWER_FACTOR = 0.95
SMALLEST_CHANGE_MVA = 0.001
SMALLEST_CHANGE_SHARE = 0.0001

NOTICE = (
    "Flows are the results of load flows. Rates, costs and ratings can be changed here; "
    "a change to demand, impedances or the layout of the network needs a new study. "
    "Do not sort the lists: they refer to each other by row number."
)

# For the largest of all branches: to catch kVA for MVA, and £k or £m for £.
USUAL_RATING = sizes(2, 2000)  # MVA
USUAL_FLOW = sizes(0, 2000, largest=2)  # MVA or MW
USUAL_DEMAND = sizes(0, 2e6, largest=500)  # kW or kVAr
USUAL_CHANGE = sizes(0, 1, largest=0.001)  # MVA or MW, for an increment of 0.1 MW
USUAL_COST = sizes(2e4, 2e8)


class Basics(NamedTuple):
    """What every study has, cited from that study's own part of the law."""

    discount_rate: Input
    annuity_years: Input
    flow_source: Input
    lost_load: Input
    branch_citation: Citation

    @property
    def inputs(self) -> tuple[object, ...]:
        return IDENTITY, self.discount_rate, self.flow_source, self.lost_load

    def branch_list(self, options: Options) -> NamedList:
        about = "Each circuit and transformer of the network model."
        return study_list(options, "branch", "Branch", BY_BRANCH, self.branch_citation, about)

    def annuity_rate(self) -> Table:
        rate, years = self.discount_rate, self.annuity_years
        about = "The level yearly payment that repays £1 with its return."
        return table("Annuity rate", "%", years.citation, about, rate / (1 - (1 + rate) ** -years))

    def supply_is_kept(self) -> Check:
        return Check(
            "No contingency cuts off load",
            "MW",
            self.lost_load,
            "Flows in the rest of the network leave that load out. List any switching that "
            "restores it.",
            warning=True,
            problem="A contingency cuts off load",
        )


def _basics(
    rate: Citation, flows: Citation, outages: Citation, branches: Citation, *, fixed: bool = False
) -> Basics:
    """`fixed` if the schedule itself sets the annuity period."""
    return Basics(
        input_table(
            "discount_rate",
            "Discount rate",
            "%",
            rate,
            "The pre-tax real cost of capital, as a percentage to two places.",
            Range(0, 0.5, above_minimum=True),
            usual=Range(0.01, 0.15),
        ),
        input_table(
            "annuity_years",
            "Annuity period",
            "years",
            rate,
            "40 years in LRIC's methodology.",
            Range(1, 200),
            default=40,
            usual=None if fixed else Range(40, 40),
            prescribed=40 if fixed else None,
        ),
        input_table(
            "flow_source",
            "Source of the flows",
            "",
            flows,
            "What calculated them, and for which contingencies.",
            Text(),
            default="",
        ),
        input_table(
            "lost_load",
            "Most load cut off by one contingency",
            "MW",
            outages,
            "From the load flows.",
            NOT_NEGATIVE,
            default=0,
            usual=sizes(0, 1000),
        ),
        branches,
    )


class Increment(NamedTuple):
    """The step in demand at each node, and the changes in flow that are too small to count."""

    size: Table
    smallest_change: Table
    smallest_share: Table

    def pair_list(self, options: Options) -> NamedList:
        about = "Each branch whose flow an increment at a node changes."
        citation = self.smallest_change.citation
        return study_list(options, "pair", "Node and branch", BY_INCREMENT, citation, about)

    def threshold(self, base_flow: Expression) -> Expression:
        return maximum(self.smallest_change, self.smallest_share * absolute(base_flow))


def _increment(size: Citation, thresholds: Citation) -> Increment:
    return Increment(
        fixed("Increment", "MW", size, "Applied at each node in turn.", INCREMENT_MW),
        fixed(
            "Smallest change in flow that counts",
            "MVA",
            thresholds,
            "1 kVA. Read as 1 kW for changes in active power.",
            SMALLEST_CHANGE_MVA,
        ),
        fixed(
            "Smallest change in flow that counts, as a share of the base flow",
            "%",
            thresholds,
            "A change must pass both tests.",
            SMALLEST_CHANGE_SHARE,
        ),
    )


FCP = _basics(cite(17, "2.16"), *(cite(FCP_ANNEX, each) for each in ("2.4", "7.5", "4.2")))
LRIC = _basics(
    cite(18, "2.9"), *(cite(LRIC_ANNEX, each) for each in ("6.3", "6.5", "4.2")), fixed=True
)
NUF = _basics(*map(cite_17_and_18, ("30.6", "30.2", "30.6", "30.2")))
LRIC_INCREMENT = _increment(cite(LRIC_ANNEX, "6.10"), cite(LRIC_ANNEX, "6.16"))
NUF_INCREMENT = _increment(cite_17_and_18("30.2"), cite_17_and_18("30.2"))


def reinforcement_cost(branches: NamedList, citation: Citation) -> Input:
    about = "Zero for transmission assets, sole use assets and links within a substation."
    title = "Cost of reinforcement"
    return branches.column("cost", title, "£", citation, about, NOT_NEGATIVE, usual=USUAL_COST)


def if_over(change: Expression, limit: Expression) -> Expression:
    return when(absolute(change) > limit, change, 0)
