"""How much more surplus the tariffs could return, or how much must be deferred (¶94)."""

from typing import NamedTuple

from modelgen.methodology.constants import REVENUE_TOLERANCE
from modelgen.tables import (
    Check,
    Expression,
    Table,
    beyond,
    cite,
    equal,
    maximum,
    table,
    total,
    when,
)

_FLOOR = cite(16, "94")


class Headroom(NamedTuple):
    amount: Table
    deferral: Table
    check: Check


def headroom(residual: Table, limit: Expression, unmatched: Table) -> Headroom:
    """How much more surplus the tariffs could return.

    `limit` is the surplus at which the charges of some group of customers are all zero.
    """
    largest = table(
        "Largest surplus that can be returned",
        "£/year",
        _FLOOR,
        "Any more would need a negative charge.",
        limit,
    )
    amount = table(
        "Headroom",
        "£/year",
        _FLOOR,
        "How far the target can fall before matching fails. Negative if it fails already.",
        residual + largest,
    )
    deferral = table(
        "Revenue to defer",
        "£/year",
        _FLOOR,
        "What must be added to this year's target, and returned later, for revenue to match.",
        maximum(-amount, 0),
    )
    left = beyond(total(unmatched), REVENUE_TOLERANCE)
    check = Check(
        "The residual is matched in full",
        "£",
        when(equal(left, 0) | equal(deferral, 0), left, -deferral),
        "If negative, the surplus is too large by this much: defer it, or lower the asset factor. "
        "`modelgen surplus` finds both. If positive, there are no volumes to raise it from.",
        on_cover=True,
    )
    return Headroom(amount, deferral, check)
