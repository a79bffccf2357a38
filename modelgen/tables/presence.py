"""Letting a calculation stand in for an optional input, though a formula is never blank."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from modelgen.tables.definitions import Table
from modelgen.tables.expressions import Expression, Operation
from modelgen.tables.functions.cells import equal
from modelgen.tables.views import View


def reading_flags(formula: Expression, flags: Mapping[Table, Table]) -> Expression:
    """The formula with `is_given` and `count` of each input in `flags` answered by its flags.

    A table of flags has the input's shape, with 1 where there is a value and 0 for a blank.
    """
    if not isinstance(formula, Operation):
        return formula
    first = formula.operands[0] if formula.operands else None
    if isinstance(first, View) and first.table in flags:
        held = replace(first.rewired(flags), blank_as=0.0)
        if formula.template == "ISNUMBER({0})":
            return equal(held, 1)
        if formula.template == "COUNT({0})":
            # The count of a range passes over NaN, so the flags of 0 are made that.
            counted = formula.function
            return replace(
                formula,
                template="SUM({0})",
                function=lambda values: counted(np.where(values == 1, 1.0, np.nan)),
                operands=(held,),
            )
    return replace(formula, operands=tuple(reading_flags(each, flags) for each in formula.operands))
