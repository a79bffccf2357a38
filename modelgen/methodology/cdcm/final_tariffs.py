"""Matched tariffs, LDNO discounts, Step 5 adders and rounding (¶14, 92A, 98 to 100)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.tariffs import (
    AFTER_FIXED,
    COMPONENTS,
    FIXED,
    RATES,
    Tariff,
    TariffList,
)
from modelgen.tables import Table, cite, fixed, lookup, rounded, stack, table

DECIMALS = fixed(
    "Decimal places of each component",
    "count",
    cite(16, "14"),
    "Tariffs are rounded once, at the very end.",
    lambda component: component.decimals,
    columns=COMPONENTS,
)


class FinalTariffs(NamedTuple):
    unrounded: Table
    rounded: Table


def matched_tariffs(tariffs: TariffList, residual: Residual, matching: Matching) -> Table:
    before = residual.unmatched
    return stack(
        "All-the-way tariffs after matching",
        "",
        cite(16, "92A, 95"),
        "With residual charges, but not yet the Step 5 adders.",
        [
            (RATES, before[RATES] + matching.unit_rates),
            (FIXED, before[FIXED] + matching.fixed),
            (AFTER_FIXED, before[AFTER_FIXED]),
        ],
        rows=tariffs.all_the_way,
        columns=COMPONENTS,
        applies=Tariff.has,
    )


def final_tariffs(
    tariffs: TariffList, volumes: Volumes, matched: Table, pass_through: PassThrough
) -> FinalTariffs:
    discounted = table(
        "Tariffs after LDNO discounts",
        "",
        cite(16, "98–99"),
        "The unrounded all-the-way tariff, less any discount.",
        lookup(matched, row=volumes.parent) * (1 - volumes.discounts),
        applies=Tariff.has,
    )
    unrounded = stack(
        "Tariffs before rounding",
        "",
        cite(16, "100"),
        "With the Step 5 adders on fixed charges, undiscounted.",
        [
            (RATES, discounted[RATES]),
            (FIXED, discounted[FIXED] + lookup(pass_through.adder, row=volumes.parent)),
            (AFTER_FIXED, discounted[AFTER_FIXED]),
        ],
        rows=tariffs.published,
        columns=COMPONENTS,
        applies=Tariff.has,
    )
    final = table(
        "Rounded tariffs",
        "",
        cite(16, "14"),
        "Halves are rounded away from zero.",
        rounded(unrounded, DECIMALS),
        applies=Tariff.has,
        rounded=True,
    )
    return FinalTariffs(unrounded, final)
