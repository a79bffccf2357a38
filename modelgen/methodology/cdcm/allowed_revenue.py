"""The revenue that CDCM tariffs must raise (¶54): what every form of its table must give."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from modelgen.tables import (
    ANY_NUMBER,
    Array,
    Check,
    Input,
    Member,
    Table,
    cite,
    input_table,
    sizes,
    table,
)

EDCM_REVENUE = input_table(
    "edcm_revenue",
    "EDCM and interconnector revenue",
    "£/year",
    cite(16, "54"),
    "Raised outside the CDCM, so it is deducted.",
    ANY_NUMBER,
    usual=sizes(2e5, 2e8),
)


class Correction(NamedTuple):
    """The input cell that adds to allowed revenue as it stands, with no inflation."""

    table: Input
    row: Member | None = None
    pounds: float = 1  # in one of its unit

    @property
    def cells(self) -> Array:
        """True at that cell, in the shape of its table."""
        return np.array([[row == self.row] for row in self.table.rows or (None,)])


@dataclass(frozen=True)
class AllowedRevenue:
    inputs: tuple[Input, ...]  # in the order of the sheet
    with_edcm: Table
    target: Table
    # The costs that Step 5 passes through, in £ of the charging year.
    last_resort: Table
    bad_debt: Table
    # What forecasts and scenarios need to know.
    total: Table  # all that the licence allows
    correction: Correction
    price_index: Input
    in_real_prices: Input  # which the price index raises
    one_offs: tuple[tuple[Input, Member | None], ...]  # each an input, or a row of one
    excess_last_resort: Input | None = None  # the part of `last_resort` that no floor takes off
    checks: tuple[Check, ...] = ()


def target_revenue(with_edcm: Table) -> Table:
    return table(
        "CDCM target revenue",
        "£/year",
        cite(16, "54, 90"),
        "What is left after EDCM revenue.",
        with_edcm - EDCM_REVENUE,
    )
