"""The inputs by customer type, whose rows follow a version's list of tariffs."""

from typing import NamedTuple

from modelgen.methodology.levels import (
    CIRCUITS_HV,
    CIRCUITS_LV,
    SUBSTATIONS_HV_LV,
)
from modelgen.methodology.tariffs import FIXED, VOLUMES, EndUser, Tariff, TariffList, Use
from modelgen.tables import (
    FRACTION,
    NOT_NEGATIVE,
    Input,
    Member,
    across,
    cite,
    down,
    input_table,
    sizes,
)

BY_CUSTOMER = "Inputs by customer type"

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


class CustomerInputs(NamedTuple):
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
            usual=sizes(0.01, 9),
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
            usual=sizes(500, 4e5) if high_voltage else sizes(50, 4e4),
        )

    # Other tariffs' units are judged against their MPANs.
    without_mpans = {
        each.name: (0, 5e4 if each.boundary else 1e6)
        for each in tariffs.published
        if not each.has(FIXED)
    }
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
            usual=sizes(0, 2e7, without_mpans, largest=1e5),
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
            usual=sizes(0.005, 5),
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
