"""The inputs that are the same in every version of the CDCM (¶15 to 51)."""

from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import (
    CIRCUITS_132KV,
    CIRCUITS_EHV,
    CIRCUITS_HV,
    CIRCUITS_LV,
    GSP,
    LEVELS,
    SUBSTATIONS_132KV_HV,
    SUBSTATIONS_HV_LV,
    is_above,
)
from modelgen.tables import (
    ANY_NUMBER,
    FRACTION,
    NOT_NEGATIVE,
    POSITIVE,
    Input,
    Member,
    Range,
    cite,
    down,
    input_table,
    sizes,
)

BY_LEVEL = "Inputs by network level"

RED, AMBER, GREEN = Member("Red"), Member("Amber"), Member("Green")
BLACK, YELLOW = Member("Black"), Member("Yellow")
UNMETERED_GREEN = Member("Unmetered green", aliases=("Green",))
METERED_BANDS = down("Time band", [RED, AMBER, GREEN])
UNMETERED_BANDS = down("Time band", [BLACK, YELLOW, UNMETERED_GREEN])

SUPPLIES = {
    CIRCUITS_LV: Member("LV network"),
    SUBSTATIONS_HV_LV: Member("LV substation"),
    CIRCUITS_HV: Member("HV network"),
}
SUPPLY_TYPES = down("Supply", SUPPLIES.values())

DIRECT, INDIRECT, NETWORK_RATES = map(Member, ("Direct cost", "Indirect cost", "Network rates"))

_HOURS_IN_A_YEAR = Range(0, 8784)


MODEL_DEMAND = input_table(
    "network_model_demand",
    "Peak demand of the network model at each GSP",
    "MW",
    cite(16, "20"),
    "The size of the increment that the network model prices: 500 MW in the methodology.",
    POSITIVE,
    sheet=BY_LEVEL,
    prescribed=500,
)
DIRECT_SHARE = input_table(
    "direct_132kv_hv_share",
    "Share of HV load fed by direct 132kV/HV transformation",
    "%",
    cite(16, "17, 76"),
    "The rest goes through 132kV/EHV, EHV and EHV/HV.",
    FRACTION,
    sheet=BY_LEVEL,
)
GROSS_ASSETS = input_table(
    "gross_assets",
    "Gross asset cost of the network model",
    "£",
    cite(16, "16–25"),
    "What the assets at each level would cost to build today.",
    NOT_NEGATIVE,
    sheet=BY_LEVEL,
    columns=LEVELS,
    applies=lambda level: level != GSP,
    usual=sizes(1e6, 1e9, never_nil=True),
)
DIVERSITY = input_table(
    "diversity_allowances",
    "Diversity allowances",
    "%",
    cite(16, "26–28"),
    "How far the peaks at the bottom of a level add up to more than the peak at its top.",
    Range(0, 3),
    sheet=BY_LEVEL,
    columns=LEVELS,
    applies=lambda level: level in (GSP, CIRCUITS_132KV, CIRCUITS_EHV, CIRCUITS_HV),
)
CONTRIBUTIONS = input_table(
    "customer_contributions",
    "Customer contributions",
    "%",
    cite(16, "29–31"),
    "The share of the assets at each level that connection charges pay for.",
    FRACTION,
    sheet=BY_LEVEL,
    rows=SUPPLY_TYPES,
    columns=LEVELS,
    applies=lambda supply, level: any(
        level != GSP and not is_above(own, level)
        for own, named in SUPPLIES.items()
        if named == supply
    ),
)
LOSS_FACTORS = input_table(
    "loss_adjustment_factors",
    "Loss adjustment factors",
    "factor",
    cite(16, "47"),
    "Power entering at the GSP for each unit that leaves the level, at system peak.",
    Range(0.5, 2),
    sheet=BY_LEVEL,
    columns=LEVELS,
    applies=lambda level: level not in (GSP, SUBSTATIONS_132KV_HV),
    usual=Range(1, 1.3),
)
PEAKING = input_table(
    "peaking_probabilities",
    "Peaking probabilities",
    "%",
    cite(16, "48–49"),
    "The chance that a level peaks in a time band. Red, amber and green add up to 100%, or are "
    "all 0 to spread the chance by hours.",
    FRACTION,
    sheet=BY_LEVEL,
    rows=down("Time band", [RED, AMBER, GREEN, BLACK]),
    columns=LEVELS,
)
REACTIVE_RATIOS = input_table(
    "kvar_per_kva",
    "Average kVAr for each kVA",
    "factor",
    cite(16, "50–51"),
    "The reactive part of the flow through each level. A blank takes the nearest level's.",
    FRACTION,
    optional=True,
    sheet=BY_LEVEL,
    columns=LEVELS,
)

METERED_HOURS = input_table(
    "time_band_hours",
    "Hours in each time band",
    "hours",
    cite(16, "40–41"),
    "For metered tariffs, over the charging year.",
    _HOURS_IN_A_YEAR,
    rows=METERED_BANDS,
)
UNMETERED_HOURS = input_table(
    "unmetered_time_band_hours",
    "Hours in each unmetered time band",
    "hours",
    cite(16, "40–41"),
    "For unmetered supplies, over the charging year.",
    _HOURS_IN_A_YEAR,
    rows=UNMETERED_BANDS,
)
POWER_FACTOR = input_table(
    "power_factor",
    "Power factor of the network model",
    "factor",
    cite(16, "79"),
    "0.95 in the methodology.",
    Range(0, 1, above_minimum=True),
    prescribed=0.95,
)
EXIT_CHARGES = input_table(
    "transmission_exit_charges",
    "Transmission exit charges",
    "£/year",
    cite(16, "38"),
    "What the company expects to pay for its connections to the transmission system.",
    ANY_NUMBER,
    usual=sizes(5e5, 4e8),
)
EXPENDITURE = input_table(
    "other_expenditure",
    "Other expenditure",
    "£/year",
    cite(16, "39"),
    "The forecast costs of running the network. Enter indirect cost in full.",
    NOT_NEGATIVE,
    rows=down("Expenditure", [DIRECT, INDIRECT, NETWORK_RATES]),
    usual=sizes(1e6, 1e9, never_nil=True),
)
INDIRECT_SHARE = input_table(
    "indirect_cost_share",
    "Share of indirect cost that is allocated",
    "%",
    cite(16, "39"),
    "60% in the methodology.",
    FRACTION,
    prescribed=0.6,
)


def level_inputs(contributions: Input) -> tuple[Input, ...]:
    assets = (MODEL_DEMAND, DIRECT_SHARE, GROSS_ASSETS, DIVERSITY, contributions)
    return *assets, LOSS_FACTORS, PEAKING, REACTIVE_RATIOS


GENERAL_INPUTS = (
    DAYS,
    METERED_HOURS,
    UNMETERED_HOURS,
    POWER_FACTOR,
    EXIT_CHARGES,
    EXPENDITURE,
    INDIRECT_SHARE,
)
