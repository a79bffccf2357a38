"""The inputs, constants and checks of every network study."""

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
USUAL_RATING = Range(1, 10_000)
USUAL_COST = Range(50_000, 1_000_000_000)

DISCOUNT_RATE = input_table(
    "discount_rate",
    "Discount rate",
    "%",
    cite(18, "2.9"),
    "The pre-tax real cost of capital, as a percentage to two places.",
    Range(0, 0.5, above_minimum=True),
    usual=Range(0.01, 0.15),
)
ANNUITY_YEARS = input_table(
    "annuity_years",
    "Annuity period",
    "years",
    cite(18, "2.9"),
    "40 years in the methodology.",
    Range(1, 200),
    default=40,
    usual=Range(40, 40),
)
FLOW_SOURCE = input_table(
    "flow_source",
    "Source of the flows",
    "",
    cite(FCP_ANNEX, "2.4"),
    "What calculated them, and for which contingencies.",
    Text(),
    default="",
)
LOST_LOAD = input_table(
    "lost_load",
    "Most load cut off by one contingency",
    "MW",
    cite(FCP_ANNEX, "7.5"),
    "From the load flows.",
    NOT_NEGATIVE,
    default=0,
)
STUDY_INPUTS = (IDENTITY, DISCOUNT_RATE, FLOW_SOURCE, LOST_LOAD)

SUPPLY_IS_KEPT = Check(
    "No contingency cuts off load",
    "MW",
    LOST_LOAD,
    "Flows in the rest of the network leave that load out. List any switching that restores it.",
    warning=True,
)

INCREMENT = fixed(
    "Increment", "MW", cite(LRIC_ANNEX, "6.10"), "Applied at each node in turn.", INCREMENT_MW
)
_SMALLEST_CHANGE = fixed(
    "Smallest change in flow that counts",
    "MVA",
    cite(LRIC_ANNEX, "6.16"),
    "1 kVA. Read as 1 kW for changes in active power.",
    SMALLEST_CHANGE_MVA,
)
_SMALLEST_SHARE = fixed(
    "Smallest change in flow that counts, as a share of the base flow",
    "%",
    cite(LRIC_ANNEX, "6.16"),
    "A change must pass both tests.",
    SMALLEST_CHANGE_SHARE,
)


def branch_list(options: Options) -> NamedList:
    about = "Each circuit and transformer of the network model."
    return study_list(options, "branch", "Branch", BY_BRANCH, cite(FCP_ANNEX, "4.2"), about)


def reinforcement_cost(branches: NamedList, citation: Citation) -> Input:
    about = "Zero for transmission assets, sole use assets and links within a substation."
    title = "Cost of reinforcement"
    return branches.column("cost", title, "£", citation, about, NOT_NEGATIVE, usual=USUAL_COST)


def increment_list(options: Options) -> NamedList:
    about = "Each branch whose flow an increment at a node changes."
    citation = cite(LRIC_ANNEX, "6.16")
    return study_list(options, "pair", "Node and branch", BY_INCREMENT, citation, about)


def annuity_rate() -> Table:
    return table(
        "Annuity rate",
        "%",
        cite(18, "2.9"),
        "The level yearly payment that repays £1 with its return.",
        DISCOUNT_RATE / (1 - (1 + DISCOUNT_RATE) ** -ANNUITY_YEARS),
    )


def threshold(base_flow: Expression) -> Expression:
    return maximum(_SMALLEST_CHANGE, _SMALLEST_SHARE * absolute(base_flow))


def if_over(change: Expression, limit: Expression) -> Expression:
    return when(absolute(change) > limit, change, 0)
