"""Ten years' net capital expenditure at each level (¶13, 14, 16 to 19)."""

from typing import NamedTuple

from modelgen.methodology.pcdm.alternatives import (
    UNDERLYING_INPUTS,
    blanks,
    entered_or_worked_out,
)
from modelgen.methodology.pcdm.connections import (
    CONNECTIONS,
    FURTHER_REVENUE,
    LOAD_RELATED_COSTS,
    Connections,
)
from modelgen.methodology.pcdm.inputs import DNO_INPUTS
from modelgen.methodology.pcdm.levels import (
    ABOVE_LV,
    EHV_AND_132KV,
    HV,
    HV_LV,
    LEVELS,
    LV,
    LV_MAINS,
    LV_PARTS,
    LV_SERVICES,
    REPORTED_LEVELS,
)
from modelgen.tables import (
    ANY_NUMBER,
    FRACTION,
    NOT_NEGATIVE,
    Check,
    Expression,
    Input,
    Member,
    Table,
    cite,
    count,
    down,
    flag,
    input_table,
    is_given,
    lowest,
    ratio,
    sizes,
    stack,
    table,
    total,
)

_REPLACING, _CONNECTING = Member("Condition based replacement"), Member("Net connections spend")
_REINFORCING = down("Activity", map(Member, ("General reinforcement", "Fault reinforcement")))
_ACTIVITIES = down("Activity", [_REPLACING, *_REINFORCING, _CONNECTING])

NET_CAPEX = input_table(
    "net_capex",
    "Net capital expenditure",
    "£",
    cite(29, "13–14, 16–18"),
    "2005/06 to 2014/15. Leave it blank to have it worked out from the underlying figures.",
    ANY_NUMBER,
    sheet=DNO_INPUTS,
    columns=REPORTED_LEVELS,
    optional=True,
    usual=sizes(2e6, 2e9),
)
SERVICES_SHARE = input_table(
    "lv_services_share_of_capex",
    "Services share of LV net capital expenditure",
    "%",
    cite(29, "19"),
    "Leave it blank to have it worked out from condition based replacement.",
    FRACTION,
    sheet=DNO_INPUTS,
    optional=True,
)
REPLACEMENT = input_table(
    "replacement_capex",
    "Condition based replacement, 2005/06 to 2014/15",
    "£",
    cite(29, "14, 16, 19"),
    "Proactive and reactive. Leave HV/LV blank if HV substations are not identified within HV.",
    NOT_NEGATIVE,
    sheet=UNDERLYING_INPUTS,
    columns=LEVELS,
    optional=True,
    usual=sizes(2e6, 2e9),
)
REINFORCEMENT = input_table(
    "reinforcement_capex",
    "Reinforcement, 2005/06 to 2014/15",
    "£",
    cite(29, "14, 16, 18"),
    "Without generation. Leave HV/LV blank if HV substations are not identified within HV.",
    NOT_NEGATIVE,
    sheet=UNDERLYING_INPUTS,
    rows=_REINFORCING,
    columns=REPORTED_LEVELS,
    optional=True,
    usual=sizes(1e5, 1e9),
)
CAPEX_INPUTS = (NET_CAPEX, SERVICES_SHARE, REPLACEMENT, REINFORCEMENT)

_IN_USE = Check(
    "The figures for connections are used",
    "",
    flag(
        (count(CONNECTIONS) > 0)
        & (count(LOAD_RELATED_COSTS) > 0)
        & (count(FURTHER_REVENUE) > 0)
        & (count(NET_CAPEX) > 0)
    ),
    "They have no effect, because every figure that they would give is entered as it stands.",
    warning=True,
    problem="The figures for connections are not used",
)


class NetCapex(NamedTuple):
    by_level: Table
    checks: tuple[Check, ...]


def net_capex(connections: Connections) -> NetCapex:
    worked_out, split_check = _from_activities(connections.net_spend)
    reported = entered_or_worked_out(
        NET_CAPEX,
        worked_out,
        begun=[REPLACEMENT[ABOVE_LV], REINFORCEMENT],
        missing=[
            _blanks_off_hv_lv(REPLACEMENT),
            _blanks_off_hv_lv(REINFORCEMENT),
            blanks(CONNECTIONS),
        ],
    )
    replaced_services = table(
        "Services share of LV replacement",
        "%",
        cite(29, "19"),
        "Condition based replacement of LV services, over that of services and mains.",
        ratio(REPLACEMENT[LV_SERVICES], total(REPLACEMENT[LV_PARTS])),
    )
    services = entered_or_worked_out(
        SERVICES_SHARE,
        replaced_services,
        begun=[REPLACEMENT[LV_PARTS]],
        missing=[len(LV_PARTS) - count(REPLACEMENT[LV_PARTS])],
    )
    by_level = stack(
        "Net capital expenditure by level",
        "£",
        cite(29, "19"),
        "With LV divided between services and mains.",
        [
            (LV_SERVICES, reported.used[LV] * services.used),
            (LV_MAINS, reported.used[LV] * (1 - services.used)),
            (ABOVE_LV, reported.used[ABOVE_LV]),
        ],
        columns=LEVELS,
    )
    checks = (
        Check(
            "There is net capital expenditure",
            "",
            flag(total(by_level) <= 0),
            "Depreciation and return cannot be allocated without it.",
        ),
        Check(
            "No level has negative net capital expenditure",
            "",
            flag(lowest(by_level) < 0),
            "That level is allocated negative depreciation and return.",
            warning=True,
            problem="A level has negative net capital expenditure",
        ),
        Check(
            "There is LV replacement to split LV capital expenditure by",
            "",
            flag((count(SERVICES_SHARE) < 1) & (total(REPLACEMENT[LV_PARTS]) <= 0)),
            "Enter the replacement of LV services and mains, or the services share itself.",
        ),
    )
    return NetCapex(by_level, (*reported.checks, *services.checks, split_check, *checks, _IN_USE))


def _from_activities(net_connections: Table) -> tuple[Table, Check]:
    spend = stack(
        "Capital expenditure by activity",
        "£",
        cite(29, "14"),
        "As reported.",
        [
            ((_REPLACING, LV), total(REPLACEMENT[LV_PARTS])),
            ((_REPLACING, ABOVE_LV), REPLACEMENT[ABOVE_LV]),
            (_REINFORCING, REINFORCEMENT),
            (_CONNECTING, net_connections),
        ],
        rows=_ACTIVITIES,
        columns=REPORTED_LEVELS,
    )
    identified = stack(
        "Activities that identify HV substations",
        "flag",
        cite(29, "16"),
        "1 where there is a figure for HV/LV, even a zero.",
        [
            (_REPLACING, flag(is_given(REPLACEMENT[HV_LV]))),
            (_REINFORCING, flag(is_given(REINFORCEMENT[HV_LV]))),
        ],
        rows=_ACTIVITIES,
    )
    other_hv = table(
        "Other HV expenditure in those activities",
        "£",
        cite(29, "16"),
        "On HV assets that are not substations or transformers.",
        total(identified, spend[HV]),
    )
    substation_ratio = table(
        "HV/LV capital expenditure ratio",
        "%",
        cite(29, "16"),
        "Expenditure on HV substations and transformers, over that on other HV assets.",
        ratio(total(spend[HV_LV]), other_hv),
    )
    moved = table(
        "Expenditure moved from HV to HV/LV",
        "£",
        cite(29, "17"),
        "The ratio, times the HV figure of the activities that do not identify substations.",
        substation_ratio * (total(spend[HV]) - other_hv),
    )
    worked_out = stack(
        "Net capital expenditure, worked out",
        "£",
        cite(29, "14, 17"),
        "The sum of the activities, after that move.",
        [
            (LV, total(spend[LV])),
            (HV_LV, total(spend[HV_LV]) + moved),
            (HV, total(spend[HV]) - moved),
            (EHV_AND_132KV, total(spend[EHV_AND_132KV])),
        ],
        columns=REPORTED_LEVELS,
    )
    check = Check(
        "The HV/LV capital expenditure ratio can split HV",
        "",
        flag((count(NET_CAPEX) < 1) & ((other_hv <= 0) | (substation_ratio > 1))),
        "At least one activity must identify HV substations, and they must cost no more than its "
        "other HV assets. Otherwise enter net capital expenditure itself.",
    )
    return worked_out, check


def _blanks_off_hv_lv(source: Input) -> Expression:
    """The blanks other than at HV/LV, where a blank has a meaning."""
    return (source.applies.size - source.shape[0]) - count(source) + count(source[HV_LV])
