"""The share of the LV mains that an LV-connected embedded network uses (¶33 to 35)."""

from dataclasses import replace

from modelgen.methodology.pcdm.alternatives import (
    UNDERLYING_INPUTS,
    Chosen,
    blanks,
    entered_or_worked_out,
)
from modelgen.tables import (
    FRACTION,
    POSITIVE,
    Check,
    Member,
    across,
    cite,
    down,
    flag,
    input_table,
    ratio,
    sizes,
    table,
)

_EMBEDDED, _OWN = Member("LV-connected embedded networks"), Member("The company's own network")
_LENGTH, _USERS = Member("Length of mains", unit="km"), Member("End users", unit="count")

MAINS_SPLIT = input_table(
    "lv_mains_split",
    "LV mains split",
    "%",
    cite(29, "33–35"),
    "The Nominated Calculation Agent's estimate. Leave it blank to have it worked out.",
    FRACTION,
    optional=True,
)
MAINS_USE = input_table(
    "lv_mains_use",
    "Use of the company's LV mains",
    "",
    cite(29, "33–34"),
    "The length of the company's mains that each kind of network uses, and its LV end users.",
    POSITIVE,
    sheet=UNDERLYING_INPUTS,
    rows=down("Network", [_EMBEDDED, _OWN]),
    columns=across("Measure", [_LENGTH, _USERS]),
    optional=True,
    usual=sizes(1, 1e7, {_LENGTH.name: (1, 2e5)}),
)
MAINS_INPUTS = (MAINS_SPLIT, MAINS_USE)


def lv_mains_split() -> Chosen:
    per_user = table(
        "LV mains for each end user",
        "km",
        cite(29, "33"),
        "Length over end users.",
        ratio(MAINS_USE[_LENGTH], MAINS_USE[_USERS]),
    )
    worked_out = table(
        "LV mains split, worked out",
        "%",
        cite(29, "33, 35"),
        "An embedded network's length for each end user, over the company's own.",
        ratio(per_user[_EMBEDDED], per_user[_OWN]),
    )
    split = entered_or_worked_out(
        MAINS_SPLIT, worked_out, begun=[MAINS_USE], missing=[blanks(MAINS_USE)]
    )
    check = Check(
        "The LV mains split is at most 100%",
        "",
        flag(worked_out > 1),
        "Check that both lengths of LV mains are in km, and both counts of end users.",
    )
    return replace(split, checks=(*split.checks, check))
