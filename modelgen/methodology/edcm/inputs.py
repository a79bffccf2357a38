"""The inputs that are about the whole company. Those from the CDCM keep the CDCM's shapes."""

from modelgen.methodology.cdcm.inputs import EXIT_CHARGES, EXPENDITURE
from modelgen.methodology.constants import YES_OR_NO
from modelgen.methodology.edcm.terms import (
    EHV_LEVELS,
    GENERATION_TARGET,
    LOWER_LEVELS,
    cite_17_and_18,
)
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import GSP, LEVELS
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    POSITIVE,
    Input,
    Member,
    Range,
    Sizes,
    across,
    cite,
    input_table,
    sizes,
)

GENERAL, BY_SITE, FOR_LDNOS = "General inputs", "Tariff inputs", "LDNO inputs"

SUPER_RED_HOURS = input_table(
    "super_red_hours",
    "Hours in the super-red time band",
    "hours",
    cite_17_and_18("6.2"),
    "In the charging year.",
    Range(0, 8784, above_minimum=True),
    usual=Range(50, 1500),
)
ALLOWED_REVENUE = input_table(
    "allowed_revenue",
    "Allowed revenue",
    "£/year",
    cite_17_and_18("16.6"),
    "All that the CDCM and the EDCM raise, with exit charges and pass-through costs included.",
    POSITIVE,
    usual=sizes(1e7, 5e9),
)
DIVERSITY = input_table(
    "diversity_allowances_to_gsp_group",
    "Diversity allowances between level exit and the GSP group",
    "%",
    cite_17_and_18("15.11"),
    "From the CDCM.",
    Range(-1, 10, above_minimum=True),
    columns=LEVELS,
    applies=lambda level: level in EHV_LEVELS,
)
LOSS_FACTORS = input_table(
    "loss_adjustment_factors",
    "Loss adjustment factors to transmission",
    "factor",
    cite_17_and_18("15.11"),
    "From the CDCM. The factor at the GSP is always 1.",
    Range(0.5, 2),
    columns=LEVELS,
    applies=lambda level: level in EHV_LEVELS,
)
PEAK_LOAD = input_table(
    "cdcm_peak_load",
    "CDCM system simultaneous maximum load",
    "kW",
    cite_17_and_18("9.2, 15.11"),
    "From the CDCM. Enter 0 for a level that the network does not have.",
    NOT_NEGATIVE,
    columns=LEVELS,
    applies=lambda level: level not in LOWER_LEVELS,
    usual=sizes(2e4, 2e7),
)
NETWORK_ASSETS = input_table(
    "cdcm_network_assets",
    "CDCM notional network assets",
    "£",
    cite_17_and_18("16.3"),
    "From the CDCM.",
    NOT_NEGATIVE,
    columns=LEVELS,
    applies=lambda level: level != GSP,
    usual=sizes(1e7, 1e10),
)


def _service_assets(voltage: str, usual: Sizes) -> Input:
    key, title = f"cdcm_{voltage.lower()}_service_assets", f"CDCM {voltage} service model assets"
    return input_table(
        key, title, "£", cite_17_and_18("16.3"), "From the CDCM.", NOT_NEGATIVE, usual=usual
    )


LV_SERVICE_ASSETS = _service_assets("LV", sizes(2e7, 2e10))
HV_SERVICE_ASSETS = _service_assets("HV", sizes(1e6, 1e9))

DIRECT_TRANSFORMATION_RATE = input_table(
    "asset_rate_132kv_hv",
    "Network asset rate for 132kV/HV",
    "£/kW",
    cite_17_and_18("15.11"),
    "For a CDCM that has no 132kV/HV level. Leave at 0 to take the rate from the CDCM.",
    NOT_NEGATIVE,
    default=0,
    usual=sizes(2, 2000),
)


def _limit(noun: str) -> Input:
    return input_table(
        f"network_use_factor_{noun}s",
        f"Network use factor {noun}s",
        "factor",
        cite_17_and_18("18.4–18.8"),
        "The same in all areas, and recalculated every three years.",
        POSITIVE,
        columns=EHV_LEVELS,
    )


CAPS, COLLARS = map(_limit, ("cap", "collar"))

GENERATION_OM = input_table(
    "generation_om_rate",
    "Operation and maintenance allowance for generation",
    "£/kW/year",
    GENERATION_TARGET,
    "Term OM, which the schedules set at 0.20.",
    NOT_NEGATIVE,
    prescribed=0.2,
)
FROM_2005, FROM_2010 = Member("2005-2010"), Member("Post-2010")
VINTAGES = across("Date of connection", [FROM_2005, FROM_2010])
INCENTIVE_REVENUE = input_table(
    "generation_incentive_revenue",
    "Generation incentive revenue",
    "£/year",
    GENERATION_TARGET,
    "Term GL for 2005 to 2010, and term AGPa after that. Both have been zero since 2015/16.",
    NOT_NEGATIVE,
    columns=VINTAGES,
    default=0,
    usual=sizes(1e4, 1e7),
)
CDCM_GENERATION = input_table(
    "cdcm_generation_capacity",
    "CDCM generation capacity",
    "kVA",
    GENERATION_TARGET,
    "Not exempt, and adjusted for part years. It matters only with incentive revenue.",
    NOT_NEGATIVE,
    columns=VINTAGES,
    default=0,
    usual=sizes(5e3, 5e6),
)
LDNO_REVENUE = input_table(
    "ldno_tariff_revenue",
    "Revenue from LDNO tariffs above HV",
    "£/year",
    cite(16, "90"),
    "From HVplus to 0000 tariffs without their adders, and from interconnectors that are not "
    "sites. It is handed to the CDCM, and moves no site's charge here.",
    ANY_NUMBER,
    default=0,
    usual=sizes(3e4, 3e7),
)
DOMINANCE_FROM_CAPACITIES = input_table(
    "dominance_from_capacities",
    "Generation dominance follows the capacities",
    "flag",
    cite_17_and_18("15.13"),
    "1: a site whose mark is blank is generation-dominated if its export capacity is the greater.",
    YES_OR_NO,
    default=0,
)
LDNO_FACTOR_ALWAYS = input_table(
    "ldno_factor_with_negative_residual",
    "LDNO factor applies with a negative residual",
    "flag",
    cite_17_and_18("18.16, 26.11"),
    "0 follows the exception in paragraph 26.11. 1 follows paragraph 18.16, which has none.",
    YES_OR_NO,
    default=0,
)

GENERAL_INPUTS = (
    DAYS,
    SUPER_RED_HOURS,
    ALLOWED_REVENUE,
    EXIT_CHARGES,
    EXPENDITURE,
    DIVERSITY,
    LOSS_FACTORS,
    PEAK_LOAD,
    NETWORK_ASSETS,
    LV_SERVICE_ASSETS,
    HV_SERVICE_ASSETS,
    DIRECT_TRANSFORMATION_RATE,
    CAPS,
    COLLARS,
    GENERATION_OM,
    INCENTIVE_REVENUE,
    CDCM_GENERATION,
    LDNO_REVENUE,
    DOMINANCE_FROM_CAPACITIES,
    LDNO_FACTOR_ALWAYS,
)
