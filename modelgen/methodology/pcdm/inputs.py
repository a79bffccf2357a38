"""The inputs that every PCDM needs (¶4, 5). Those that can be worked out are with their working."""

from modelgen.methodology import levels as cdcm
from modelgen.methodology.pcdm.assets import ASSETS
from modelgen.methodology.pcdm.categories import REPORTED_CATEGORIES
from modelgen.methodology.pcdm.levels import EHV_AND_132KV, HV, LV, REPORTED_LEVELS
from modelgen.tables import (
    ANY_NUMBER,
    FRACTION,
    NOT_NEGATIVE,
    POSITIVE,
    Member,
    across,
    cite,
    down,
    input_table,
    sizes,
)

DNO_INPUTS = "DNO inputs"
# Some companies report a few pence for distributed generation.
_USUAL_COSTS = sizes(9e4, 9.9e7, {"Relevant distributed generation (less contributions)": (0, 5e7)})

RETURN, DEPRECIATION, OPERATING = map(Member, ("Return", "Depreciation", "Operating expenditure"))
QUANTITY, UNIT_COST = Member("Quantity", unit="quantity"), Member("Unit cost", unit="£")
SUPPLY_VOLTAGES = down("Voltage of supply", [LV, HV, EHV_AND_132KV])
CDCM_EHV_LEVELS = cdcm.ASSET_LEVELS.where(lambda level: cdcm.is_above(level, cdcm.CIRCUITS_HV))

CDCM_ASSETS = input_table(
    "cdcm_notional_assets",
    "EHV and 132kV notional assets in the CDCM",
    "£",
    cite(29, "4(f), 8"),
    "From the CDCM for the same charging year.",
    NOT_NEGATIVE,
    columns=CDCM_EHV_LEVELS,
    usual=sizes(1e7, 1e10),
)
EDCM_ASSETS = input_table(
    "edcm_notional_assets",
    "All notional assets in the EDCM",
    "£",
    cite(29, "4(e), 8"),
    "From the EDCM for the same charging year: shared assets and sole use assets.",
    NOT_NEGATIVE,
    usual=sizes(1e7, 1e10),
)
HV_SPLIT = input_table(
    "hv_split",
    "HV split",
    "%",
    cite(29, "36–37"),
    "The Nominated Calculation Agent's estimate, the same for all companies.",
    FRACTION,
)

ALLOWANCES = input_table(
    "price_control_allowances",
    "Price control allowances, 2005/06 to 2009/10",
    "£",
    cite(29, "20"),
    "Each element's total for the five years.",
    POSITIVE,
    sheet=DNO_INPUTS,
    rows=down("Element", [RETURN, DEPRECIATION, OPERATING]),
    usual=sizes(1e7, 5e9),
)
ALLOWED_REVENUE = input_table(
    "total_allowed_revenue",
    "Total allowed revenue, 2007/08",
    "£/year",
    cite(29, "21"),
    "With incentive revenue and transmission exit charges.",
    POSITIVE,
    sheet=DNO_INPUTS,
    usual=sizes(1e7, 5e9),
)
INCENTIVE_REVENUE = input_table(
    "net_incentive_revenue",
    "Net incentive revenue, 2007/08",
    "£/year",
    cite(29, "21(a)"),
    "Negative for a net penalty.",
    ANY_NUMBER,
    sheet=DNO_INPUTS,
    usual=sizes(1e5, 1e8),
)
UNITS = input_table(
    "units_distributed",
    "Units distributed, 2007/08",
    "GWh",
    cite(29, "26"),
    "By the voltage at which they leave the network.",
    NOT_NEGATIVE,
    sheet=DNO_INPUTS,
    rows=SUPPLY_VOLTAGES,
    usual=sizes(100, 1e5),
)
LOSSES = input_table(
    "losses",
    "Losses, 2007/08",
    "GWh",
    cite(29, "26"),
    "On the whole network.",
    NOT_NEGATIVE,
    sheet=DNO_INPUTS,
    usual=sizes(50, 2e4),
)
TOTAL_COSTS = input_table(
    "total_costs",
    "Total costs, 2007/08",
    "£/year",
    cite(29, "6"),
    "From the Regulatory Reporting Pack. Keep Ofgem licence fees out of other non activity costs.",
    ANY_NUMBER,
    sheet=DNO_INPUTS,
    rows=REPORTED_CATEGORIES,
    usual=_USUAL_COSTS,
)
COSTS_BY_LEVEL = input_table(
    "costs_by_level",
    "Costs reported by network level, 2007/08",
    "£/year",
    cite(29, "6"),
    "The part of each total that the Regulatory Reporting Pack already allocates.",
    ANY_NUMBER,
    sheet=DNO_INPUTS,
    rows=REPORTED_CATEGORIES,
    columns=REPORTED_LEVELS,
    applies=lambda category, _: category.reported_by_level,
    usual=sizes(5e4, 8e7),
)
ASSET_REGISTER = input_table(
    "asset_register",
    "Asset quantities and replacement costs",
    "",
    cite(29, "4(d), 7"),
    "The number (or km) of each type of asset, and the gross modern equivalent value of one.",
    NOT_NEGATIVE,
    sheet=DNO_INPUTS,
    rows=ASSETS,
    columns=across("Asset figure", [QUANTITY, UNIT_COST]),
    usual=sizes(0.1, 5e6, {UNIT_COST.name: (50, 1e7)}, largest=1e4),
)

GENERAL_INPUTS = (CDCM_ASSETS, EDCM_ASSETS, HV_SPLIT)
PRICE_CONTROL_INPUTS = (ALLOWANCES, ALLOWED_REVENUE, INCENTIVE_REVENUE, UNITS, LOSSES)
REPORTED_INPUTS = (TOTAL_COSTS, COSTS_BY_LEVEL, ASSET_REGISTER)
