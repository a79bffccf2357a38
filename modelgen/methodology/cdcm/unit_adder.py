"""One adder on a set of unit rates, with no rate below zero, found without iteration (¶94).

Revenue rises with the adder, so a rate ends at zero exactly when the adder that takes it there
still leaves revenue too high. Each rate can be tested on its own, and the rest is a division.
"""

from typing import NamedTuple

from modelgen.methodology.constants import KILO_PER_MEGA, PENCE_PER_POUND
from modelgen.tables import (
    AnyAxis,
    CellRule,
    Expression,
    Table,
    cite,
    equal,
    flag,
    maximum,
    ratio,
    table,
    total,
    total_capped,
    when,
)


class UnitAdders(NamedTuple):
    adders: Table
    unmatched: Table  # what the adders could not raise or return, in pounds
    most: Expression  # the surplus that they return with every rate at zero


def floored_unit_adders(
    amount: Table,
    rates: Table,
    units: Table,
    over: AnyAxis | None = None,
    applies: CellRule | None = None,
) -> UnitAdders:
    """Raise `amount` from `units`. Rates share an adder along `over`, or all share one."""
    floor = cite(16, "94")
    per_penny = table(
        "Revenue from 1p/kWh",
        "£/year",
        floor,
        "On the units that can take an adder.",
        units * KILO_PER_MEGA / PENCE_PER_POUND,
        applies=applies,
    )
    returned = table(
        "Surplus returned when each rate reaches zero",
        "£/year",
        floor,
        "If the adder just cancelled this rate, with cheaper rates held at zero.",
        total_capped(per_penny, rates, rates, over=over),
        applies=applies,
    )
    at_zero = table(
        "Rates held at zero",
        "flag",
        floor,
        "1 where more surplus than that has to be returned. With nothing to match, no rate moves.",
        flag(~equal(amount, 0) & (-amount > returned)),
        applies=applies,
    )
    free = table(
        "Revenue from 1p/kWh on the rates above zero",
        "£/year",
        floor,
        "These rates share the adder.",
        per_penny * (1 - at_zero),
        applies=applies,
    )
    left = table(
        "Residual for the rates above zero",
        "£/year",
        floor,
        "After what the rates held at zero have returned.",
        amount + total(at_zero, per_penny, rates, over=over),
    )
    adder = table(
        "Unit adder",
        "p/kWh",
        cite(16, "92–94"),
        "That residual over those rates' units.",
        ratio(left, total(free, over=over)),
    )
    adders = table(
        "Adder on each unit rate",
        "p/kWh",
        floor,
        "The unit adder, or what takes the rate to zero.",
        when(equal(at_zero, 1), -rates, adder),
        applies=applies,
    )
    unmatched = table(
        "Residual that cannot be matched",
        "£/year",
        floor,
        "What is left when no rate with units can move.",
        when(equal(total(free, over=over), 0), left, 0),
    )
    return UnitAdders(adders, unmatched, maximum(total(per_penny, rates, over=over), 0))
