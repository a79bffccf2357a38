"""The inputs that every version of the CDCM has (¶15 to 54)."""

from dataclasses import dataclass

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
from modelgen.methodology.tariffs import FIXED, VOLUMES, EndUser, Tariff, TariffList, Use
from modelgen.tables import (
    ANY_NUMBER,
    FRACTION,
    NOT_NEGATIVE,
    POSITIVE,
    Input,
    Member,
    Range,
    across,
    cite,
    down,
    input_table,
)

BY_CUSTOMER = "Inputs by customer type"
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

# By LDNO boundary and the end user's level of supply.
DISCOUNTS = {
    ("LV", CIRCUITS_LV): Member("LDNO LV: LV user"),
    ("HV", CIRCUITS_LV): Member("LDNO HV: LV user"),
    ("HV", SUBSTATIONS_HV_LV): Member("LDNO HV: LV Sub user"),
    ("HV", CIRCUITS_HV): Member("LDNO HV: HV user"),
}
DISCOUNT_TYPES = down("LDNO discount", DISCOUNTS.values())

LV_MODELS = across("LV service model", (Member(f"LV service model {n}") for n in range(1, 9)))
HV_MODELS = across("HV service model", (Member(f"HV service model {n}") for n in range(1, 6)))

COINCIDENCE, LOAD_FACTOR = Member("Coincidence factor"), Member("Load factor")
DIRECT, INDIRECT, NETWORK_RATES = map(Member, ("Direct cost", "Indirect cost", "Network rates"))

_HOURS_IN_A_YEAR = Range(0, 8784)
_MILLIONS = Range(1e5, 1e10)


@dataclass(frozen=True)
class CustomerInputs:
    volumes: Input
    load_characteristics: Input
    lv_service_costs: Input
    lv_service_use: Input
    unmetered_service_use: Input
    hv_service_costs: Input
    hv_service_use: Input
    ldno_discounts: Input


def customer_inputs(tariffs: TariffList) -> CustomerInputs:
    def service_use(key: str, voltage: str, high_voltage: bool) -> Input:
        return input_table(
            key,
            f"{voltage} service models for each MPAN",
            "quantity",
            cite(16, "34–35"),
            "How many of each service model the average MPAN has. A row need not add up to 1.",
            NOT_NEGATIVE,
            sheet=BY_CUSTOMER,
            rows=tariffs.users,
            columns=HV_MODELS if high_voltage else LV_MODELS,
            applies=lambda user, _: (
                user.has(FIXED) and (user.supply == CIRCUITS_HV) == high_voltage
            ),
        )

    def service_costs(key: str, voltage: str, high_voltage: bool) -> Input:
        return input_table(
            key,
            f"{voltage} service model asset cost",
            "£",
            cite(16, "32–33"),
            "The cost of the assets that serve one customer alone. Enter 0 for a model not used.",
            NOT_NEGATIVE,
            sheet=BY_CUSTOMER,
            columns=HV_MODELS if high_voltage else LV_MODELS,
        )

    return CustomerInputs(
        volumes=input_table(
            "volumes",
            "Volume forecasts for the charging year",
            "",
            cite(16, "52"),
            "What each component of each tariff will be charged on. Exports are positive.",
            NOT_NEGATIVE,
            sheet=BY_CUSTOMER,
            rows=tariffs.published,
            columns=VOLUMES,
            applies=Tariff.has,
            usual=Range(1e5, 1e8),
        ),
        load_characteristics=input_table(
            "load_characteristics",
            "Load characteristics",
            "%",
            cite(16, "42–43"),
            "Load at system peak, and average load, as shares of the group's own maximum load.",
            FRACTION,
            sheet=BY_CUSTOMER,
            rows=tariffs.users,
            columns=across("Load characteristic", [COINCIDENCE, LOAD_FACTOR]),
            applies=lambda user, _: has_load_characteristics(user),
        ),
        lv_service_costs=service_costs("lv_service_model_costs", "LV", high_voltage=False),
        lv_service_use=service_use("lv_service_model_use", "LV", high_voltage=False),
        unmetered_service_use=input_table(
            "unmetered_service_model_use",
            "LV service models for unmetered supplies",
            "per MWh/year",
            cite(16, "36"),
            "How many of each service model there are for each MWh a year of unmetered load.",
            NOT_NEGATIVE,
            sheet=BY_CUSTOMER,
            columns=LV_MODELS,
        ),
        hv_service_costs=service_costs("hv_service_model_costs", "HV", high_voltage=True),
        hv_service_use=service_use("hv_service_model_use", "HV", high_voltage=True),
        ldno_discounts=input_table(
            "ldno_discounts",
            "LDNO discounts",
            "%",
            cite(16, "96–97"),
            "From the PCDM, by the LDNO's boundary and the end user's supply.",
            FRACTION,
            sheet=BY_CUSTOMER,
            rows=DISCOUNT_TYPES,
        ),
    )


def has_load_characteristics(user: EndUser) -> bool:
    return user.use not in (Use.GENERATION, Use.RELATED_MPAN)


MODEL_DEMAND = input_table(
    "network_model_demand",
    "Peak demand of the network model at each GSP",
    "MW",
    cite(16, "20"),
    "The size of the increment that the network model prices: 500 MW in the methodology.",
    POSITIVE,
    sheet=BY_LEVEL,
    default=500,
    usual=Range(500, 500),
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
    usual=_MILLIONS,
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
    "The reactive part of the flow through each level.",
    FRACTION,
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
    default=0.95,
    usual=Range(0.95, 0.95),
)
EXIT_CHARGES = input_table(
    "transmission_exit_charges",
    "Transmission exit charges",
    "£/year",
    cite(16, "38"),
    "What the company expects to pay for its connections to the transmission system.",
    ANY_NUMBER,
    usual=_MILLIONS,
)
EXPENDITURE = input_table(
    "other_expenditure",
    "Other expenditure",
    "£/year",
    cite(16, "39"),
    "The forecast costs of running the network. Enter indirect cost in full.",
    NOT_NEGATIVE,
    rows=down("Expenditure", [DIRECT, INDIRECT, NETWORK_RATES]),
    usual=_MILLIONS,
)
INDIRECT_SHARE = input_table(
    "indirect_cost_share",
    "Share of indirect cost that is allocated",
    "%",
    cite(16, "39"),
    "60% in the methodology.",
    FRACTION,
    default=0.6,
    usual=Range(0.6, 0.6),
)

LEVEL_INPUTS = (
    MODEL_DEMAND,
    DIRECT_SHARE,
    GROSS_ASSETS,
    DIVERSITY,
    CONTRIBUTIONS,
    LOSS_FACTORS,
    PEAKING,
    REACTIVE_RATIOS,
)
GENERAL_INPUTS = (
    DAYS,
    METERED_HOURS,
    UNMETERED_HOURS,
    POWER_FACTOR,
    EXIT_CHARGES,
    EXPENDITURE,
    INDIRECT_SHARE,
)
