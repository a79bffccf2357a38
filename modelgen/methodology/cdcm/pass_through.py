"""Step 5: fixed charge adders for supplier of last resort and bad debt costs (¶100 to 103)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.customer_inputs import BY_CUSTOMER, CustomerInputs
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import PENCE_PER_POUND
from modelgen.methodology.identity import DAYS
from modelgen.methodology.tariffs import FIXED, EndUser, Tariff, TariffList
from modelgen.tables import (
    NOT_NEGATIVE,
    Check,
    Expression,
    Member,
    Table,
    across,
    cite,
    equal,
    fixed,
    flag,
    input_table,
    ratio,
    row_number,
    sizes,
    stack,
    table,
    total,
    total_where,
)

LAST_RESORT_ADDER, BAD_DEBT_ADDER = Member("Supplier of last resort"), Member("Eligible bad debt")
ADDERS = across("Pass-through", [LAST_RESORT_ADDER, BAD_DEBT_ADDER])

EDCM_LDNO_DOMESTIC = input_table(
    "edcm_ldno_domestic_customers",
    "Domestic customers of LDNOs charged under the EDCM",
    "MPANs",
    cite(16, "53A"),
    "Those behind an HVplus or higher boundary, without related MPANs.",
    NOT_NEGATIVE,
    sheet=BY_CUSTOMER,
    default=0,
    usual=sizes(10, 5e5),
)
EDCM_LDNO_DEMAND = input_table(
    "edcm_ldno_demand_customers",
    "All metered demand customers of LDNOs charged under the EDCM",
    "MPANs",
    cite(16, "53B"),
    "The same, for every metered demand tariff, domestic included.",
    NOT_NEGATIVE,
    sheet=BY_CUSTOMER,
    default=0,
    usual=sizes(10, 5e5),
)


class PassThrough(NamedTuple):
    costs: Table  # each adder's, which revenue matching leaves out
    by_tariff: Table  # each adder, for each all-the-way tariff
    adder: Table  # their sum
    raised_in_edcm: Table
    checks: tuple[Check, ...]
    # By tariff, the part of the last resort adder that goes on after the floor.
    excess: Table | None = None

    @property
    def inside_floor(self) -> Expression:
        """The adders that a surplus may take off."""
        return self.adder if self.excess is None else self.adder - self.excess


def pays(user: EndUser, adder: Member) -> bool:
    metered_demand = user.has(FIXED) and not user.generation
    return metered_demand and (user.domestic or adder == BAD_DEBT_ADDER)


def fixed_charge_adders(
    tariffs: TariffList, customers: CustomerInputs, volumes: Volumes, revenue: AllowedRevenue
) -> PassThrough:
    liable = fixed(
        "Tariffs that pay each adder",
        "flag",
        cite(16, "101, 103"),
        "Domestic tariffs pay both. Related MPANs, unmetered supplies and generation pay neither.",
        lambda tariff, adder: int(pays(tariff.user, adder)),
        rows=tariffs.all_the_way,
        columns=ADDERS,
    )
    costs = _pair("Costs to pass through", "£/year", "100", revenue.last_resort, revenue.bad_debt)
    mpans = table(
        "MPANs before discounts",
        "MPANs",
        cite(16, "102–103"),
        "All-the-way, LDNO LV and LDNO HV, each counted in full.",
        total_where(
            customers.volumes[FIXED.volume], volumes.parent, row_number(tariffs.all_the_way)
        ),
        applies=_has_fixed_charge,
    )
    elsewhere = _pair(
        "Customers of LDNOs charged under the EDCM",
        "MPANs",
        "53A–53B",
        EDCM_LDNO_DOMESTIC,
        EDCM_LDNO_DEMAND,
    )
    payers = table(
        "Customers who pay",
        "MPANs",
        cite(16, "102–103"),
        "On CDCM tariffs and on the EDCM's LDNO tariffs.",
        total(liable, mpans, over=tariffs.all_the_way) + elsewhere,
    )
    per_day = table(
        "Fixed charge adders",
        "p/MPAN/day",
        cite(16, "102–103"),
        "Each cost, shared equally among its payers and the days of the year.",
        ratio(PENCE_PER_POUND * costs / DAYS, payers),
    )
    by_tariff = table(
        "Adders by tariff",
        "p/MPAN/day",
        cite(16, "101, 103"),
        "An LDNO tariff has those of its all-the-way tariff, with no discount.",
        liable * per_day,
        applies=lambda tariff, adder: pays(tariff.user, adder),
    )
    adder = table(
        "Both adders",
        "p/MPAN/day",
        cite(16, "100"),
        "What Step 5 adds to the fixed charge.",
        total(by_tariff, over=ADDERS),
        applies=_has_fixed_charge,
    )
    raised_in_edcm = table(
        "Pass-through raised by the EDCM's LDNO tariffs",
        "£/year",
        cite(16, "101–103"),
        "The part of the costs that CDCM tariffs do not recover.",
        total(per_day, elsewhere) * DAYS / PENCE_PER_POUND,
    )
    check = Check(
        "LDNO demand customers include the domestic ones",
        "",
        flag(EDCM_LDNO_DEMAND < EDCM_LDNO_DOMESTIC),
        "Count the domestic customers of LDNOs charged under the EDCM in both inputs.",
    )
    excess = None
    if (cost := revenue.excess_last_resort) is not None:
        shared = ratio(PENCE_PER_POUND * cost / DAYS, payers[LAST_RESORT_ADDER])
        excess = table(
            "Excess supplier of last resort adder",
            "p/MPAN/day",
            cost.citation,
            "Part of the last resort adder. Revenue matching does not count it towards the floor.",
            liable[LAST_RESORT_ADDER] * shared,
            applies=lambda tariff: pays(tariff.user, LAST_RESORT_ADDER),
        )
    return PassThrough(costs, by_tariff, adder, raised_in_edcm, (check,), excess)


def no_adders(
    tariffs: TariffList, customers: CustomerInputs, volumes: Volumes, revenue: AllowedRevenue
) -> PassThrough:
    """No adders: before Step 5, these costs were matched like any other allowed revenue."""
    step_5, about = cite(16, "100"), "This model version has no Step 5."
    rows = tariffs.all_the_way
    check = Check(
        "There are no costs that Step 5 would pass through",
        "",
        flag(~equal(revenue.last_resort, 0) | ~equal(revenue.bad_debt, 0)),
        "This version recovers supplier of last resort and bad debt costs on unit rates. "
        "Version 2020-21-332 puts them on fixed charges.",
        warning=True,
        problem="There are costs that Step 5 would pass through",
    )
    return PassThrough(
        fixed("Costs to pass through", "£/year", step_5, about, 0, columns=ADDERS),
        fixed("Adders by tariff", "p/MPAN/day", step_5, about, 0, rows=rows, columns=ADDERS),
        fixed("Both adders", "p/MPAN/day", step_5, about, 0, rows=rows),
        fixed("Pass-through raised by the EDCM's LDNO tariffs", "£/year", step_5, about, 0),
        (check,),
    )


def _pair(title: str, unit: str, paragraphs: str, last_resort: Table, bad_debt: Table) -> Table:
    parts = [(LAST_RESORT_ADDER, last_resort), (BAD_DEBT_ADDER, bad_debt)]
    return stack(title, unit, cite(16, paragraphs), "For the charging year.", parts, columns=ADDERS)


def _has_fixed_charge(tariff: Tariff) -> bool:
    return tariff.has(FIXED)
