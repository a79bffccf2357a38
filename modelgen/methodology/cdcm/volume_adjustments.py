"""LDNO discounts, and the combined volumes that Steps 2 and 3 work on (¶53, 98, 99)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.customer_inputs import DISCOUNT_TYPES, DISCOUNTS, CustomerInputs
from modelgen.methodology.tariffs import (
    AFTER_FIXED,
    COMPONENTS,
    FIXED,
    RATES,
    UNITS,
    VOLUMES,
    EndUser,
    Tariff,
    TariffList,
)
from modelgen.tables import (
    Member,
    Table,
    cite,
    down,
    equal,
    fixed,
    lookup,
    positions,
    row_number,
    stack,
    table,
    total,
    total_where,
    when,
)


class Volumes(NamedTuple):
    parent: Table  # for each tariff, its all-the-way tariff's number
    user: Table  # for each all-the-way tariff, its end user's number
    entered: Table
    discounts: Table
    discounted: Table
    by_tariff: Table
    by_user: Table
    units: Table


def volume_adjustments(tariffs: TariffList, customers: CustomerInputs) -> Volumes:
    parent = positions(
        "All-the-way tariff that it is based on",
        cite(16, "53, 98"),
        tariffs.published,
        tariffs.all_the_way,
        lambda tariff: tariff.all_the_way,
    )
    user = positions(
        "Tariff before matching that it is based on",
        cite(16, "52, 92A"),
        tariffs.all_the_way,
        tariffs.users,
        lambda tariff: tariff.user,
    )
    discounts = _discounts(tariffs, customers)
    discounted = table(
        "Volumes after discounts",
        "",
        cite(16, "53"),
        "An LDNO's volumes count only for the share of the tariff that the LDNO pays.",
        customers.volumes * (1 - discounts.renamed(VOLUMES)),
        applies=Tariff.has,
    )
    by_tariff = table(
        "Combined volumes by all-the-way tariff",
        "",
        cite(16, "53"),
        "Each tariff's own volumes and the discounted volumes of its LDNO tariffs.",
        total_where(discounted, parent, row_number(tariffs.all_the_way)),
        applies=Tariff.has,
    )
    by_user = table(
        "Combined volumes by tariff before matching",
        "",
        cite(16, "52–53"),
        "Added up over the all-the-way tariffs that are based on it.",
        total_where(by_tariff, user, row_number(tariffs.users)),
        applies=EndUser.has,
    )
    units = table(
        "All units", "MWh", cite(16, "53"), "At every unit rate.", total(by_user[UNITS], over=UNITS)
    )
    return Volumes(
        parent, user, customers.volumes, discounts, discounted, by_tariff, by_user, units
    )


def _discounts(tariffs: TariffList, customers: CustomerInputs) -> Table:
    kind = positions(
        "LDNO discount that applies",
        cite(16, "98–99"),
        tariffs.published,
        DISCOUNT_TYPES,
        lambda each: (
            None if each.user.generation else DISCOUNTS.get((each.boundary, each.user.supply))
        ),
    )
    demand = table(
        "Discount for demand",
        "%",
        cite(16, "98"),
        "Set by the LDNO's boundary and the end user's supply.",
        when(equal(kind, 0), 0, lookup(customers.ldno_discounts, row=kind)),
    )
    generators = Member("LDNO generation tariffs")
    embedded = down("Tariffs", [generators])
    waived = fixed(
        "Discount on a generator's fixed charge",
        "%",
        cite(16, "99"),
        "The LDNO, not the DNO, provides an embedded generator's service assets.",
        1,
        rows=embedded,
    )
    waiver = positions(
        "Waiver that applies",
        waived.citation,
        tariffs.published,
        embedded,
        lambda each: generators if each.boundary and each.user.generation else None,
    )
    on_fixed = when(equal(waiver, 0), demand, lookup(waived, row=waiver))
    return stack(
        "Discount on each component",
        "%",
        cite(16, "98–99"),
        "Demand has one discount on every component. Generation loses only its fixed charge.",
        [(RATES, demand), (FIXED, on_fixed), (AFTER_FIXED, demand)],
        rows=tariffs.published,
        columns=COMPONENTS,
        applies=Tariff.has,
    )
