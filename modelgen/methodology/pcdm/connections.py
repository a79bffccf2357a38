"""Net connections spend, and the two figures that are worked out from it (¶9, 23)."""

from typing import NamedTuple

from modelgen.methodology.pcdm.alternatives import (
    UNDERLYING_INPUTS,
    Chosen,
    blanks,
    entered_or_worked_out,
)
from modelgen.methodology.pcdm.inputs import DNO_INPUTS
from modelgen.methodology.pcdm.levels import HV_LV, REPORTED_LEVELS
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    Member,
    Table,
    cite,
    down,
    fixed,
    input_table,
    maximum,
    sizes,
    table,
    total,
)

SPEND = Member("New connections & customer specific reinforcement")
CONTRIBUTIONS = Member("Customer contributions (directs)")

LOAD_RELATED_COSTS = input_table(
    "load_related_costs",
    "Load related costs net of contributions",
    "£/year",
    cite(29, "9"),
    "Leave it blank to have it worked out from connections and 2007/08 general reinforcement.",
    ANY_NUMBER,
    sheet=DNO_INPUTS,
    columns=REPORTED_LEVELS,
    applies=lambda level: level != HV_LV,
    optional=True,
    usual=sizes(1e5, 1e8),
)
FURTHER_REVENUE = input_table(
    "further_revenue",
    "Further revenue from connections",
    "£/year",
    cite(29, "23"),
    "Both elements. Leave it blank to have it worked out from connections and contributions.",
    NOT_NEGATIVE,
    sheet=DNO_INPUTS,
    optional=True,
    usual=sizes(1e5, 1e8),
)
CONNECTIONS = input_table(
    "connections",
    "Connections, 2005/06 to 2014/15",
    "£",
    cite(29, "9(b), 14, 23"),
    "Ten-year totals from FBPQ worksheet LR1, without generation. Both rows are positive.",
    NOT_NEGATIVE,
    sheet=UNDERLYING_INPUTS,
    rows=down("Item", [SPEND, CONTRIBUTIONS]),
    columns=REPORTED_LEVELS,
    applies=lambda _, level: level != HV_LV,
    optional=True,
    usual=sizes(1e5, 1e9),
)
REINFORCEMENT_2007 = input_table(
    "general_reinforcement_2007_08",
    "General reinforcement, 2007/08",
    "£/year",
    cite(29, "9(a)"),
    "From table 2.4 of the Regulatory Reporting Pack.",
    ANY_NUMBER,
    sheet=UNDERLYING_INPUTS,
    columns=REPORTED_LEVELS,
    applies=lambda level: level != HV_LV,
    optional=True,
    usual=sizes(1e5, 1e8),
)
INDIRECT_CONTRIBUTIONS = input_table(
    "indirect_contributions",
    "Customer contributions (indirects), 2005/06 to 2014/15",
    "£",
    cite(29, "23"),
    "The ten-year total from FBPQ worksheet LR1.",
    NOT_NEGATIVE,
    sheet=UNDERLYING_INPUTS,
    optional=True,
    usual=sizes(1e5, 1e8),
)
CONNECTION_INPUTS = (
    LOAD_RELATED_COSTS,
    FURTHER_REVENUE,
    CONNECTIONS,
    REINFORCEMENT_2007,
    INDIRECT_CONTRIBUTIONS,
)

_YEARS = fixed("Years from 2005/06 to 2014/15", "years", cite(29, "9, 23"), "The period.", 10)


class Connections(NamedTuple):
    net_spend: Table
    load_related_costs: Chosen
    further_revenue: Chosen


def connections() -> Connections:
    net_spend = table(
        "Connections spend net of contributions",
        "£",
        cite(29, "9(b), 14"),
        "Over the ten years. Negative where customers paid more than the direct cost.",
        CONNECTIONS[SPEND] - CONNECTIONS[CONTRIBUTIONS],
        applies=_has_connections,
    )
    load_related = table(
        "Load related costs, worked out",
        "£/year",
        cite(29, "9"),
        "General reinforcement, and an average year's net connections spend unless it is negative.",
        REINFORCEMENT_2007 + maximum(net_spend, 0) / _YEARS,
        applies=_has_connections,
    )
    excess = table(
        "Contributions in excess of connections spend",
        "£",
        cite(29, "23"),
        "What the floor on net connections spend leaves out.",
        maximum(-net_spend, 0),
        applies=_has_connections,
    )
    further = table(
        "Further revenue, worked out",
        "£/year",
        cite(29, "23"),
        "An average year's indirect and excess contributions.",
        (INDIRECT_CONTRIBUTIONS + total(excess)) / _YEARS,
    )
    return Connections(
        net_spend,
        entered_or_worked_out(
            LOAD_RELATED_COSTS,
            load_related,
            begun=[REINFORCEMENT_2007],
            missing=[blanks(REINFORCEMENT_2007), blanks(CONNECTIONS)],
        ),
        entered_or_worked_out(
            FURTHER_REVENUE,
            further,
            begun=[INDIRECT_CONTRIBUTIONS],
            missing=[blanks(INDIRECT_CONTRIBUTIONS), blanks(CONNECTIONS)],
        ),
    )


def _has_connections(level: Member) -> bool:
    return level != HV_LV
