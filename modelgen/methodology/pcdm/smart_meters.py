"""Smart meter communication costs, as one more category of operating expenditure (DCP 395)."""

from modelgen.methodology.pcdm.categories import SMART_METERS
from modelgen.methodology.pcdm.expenditure import AddedCosts
from modelgen.tables import (
    NOT_NEGATIVE,
    POSITIVE,
    UNCITED,
    Check,
    Member,
    cite_proposal,
    down,
    fixed,
    flag,
    input_table,
    ratio,
    sizes,
    table,
)

_PROPOSAL = cite_proposal(395)
BASE_YEAR, CHARGING_YEAR = Member("2007/08"), Member("Charging year")

SMART_METER_COSTS = input_table(
    "smart_meter_communication_costs",
    "Smart meter communication licence costs",
    "£/year",
    _PROPOSAL,
    "Those passed through in the charging year, in its prices.",
    NOT_NEGATIVE,
    usual=sizes(1e5, 1e8),
    entered_afresh=True,
)
PRICE_INDICES = input_table(
    "price_indices",
    "Price indices",
    "index",
    _PROPOSAL,
    "Two values of one index, which take those costs back to the prices of 2007/08.",
    POSITIVE,
    rows=down("Year of the index", [BASE_YEAR, CHARGING_YEAR]),
)
_MOST_INFLATION = fixed(
    "Highest likely rise in prices since 2007/08", "factor", UNCITED, "Only for a warning.", 4
)


def smart_meter_costs() -> AddedCosts:
    inflation = table(
        "Rise in prices since 2007/08",
        "factor",
        _PROPOSAL,
        "The charging year's index over that of 2007/08.",
        ratio(PRICE_INDICES[CHARGING_YEAR], PRICE_INDICES[BASE_YEAR]),
    )
    costs = table(
        "Smart meter communication costs in 2007/08 prices",
        "£/year",
        _PROPOSAL,
        "They move the expensed and direct proportions, but add nothing to the revenue to share.",
        ratio(SMART_METER_COSTS, inflation),
    )
    check = Check(
        "The price indices show a likely rise in prices",
        "",
        flag((inflation <= 1) | (inflation > _MOST_INFLATION)),
        "The two indices may be the wrong way round, or may have different bases.",
        warning=True,
        problem="The price indices show an unlikely change in prices",
    )
    return AddedCosts({SMART_METERS: costs}, (SMART_METER_COSTS, PRICE_INDICES), (check,))
