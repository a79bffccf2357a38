"""Functions for continuous growth and discounting."""

import numpy as np

from modelgen.tables.expressions import Array, Expression, Kind, Operand, of_kind, operation


def exponential(value: Operand) -> Expression:
    """EXP."""
    return operation("EXP({0})", np.exp, *of_kind(Kind.NUMBER, value))


def logarithm(value: Operand) -> Expression:
    """LN. An error unless the value is above zero."""

    def natural(number: Array) -> Array:
        return np.where(number > 0, np.log(number), np.nan)

    return operation("LN({0})", natural, *of_kind(Kind.NUMBER, value))
