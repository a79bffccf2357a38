"""Functions for percentiles of lists in which zero marks a cell to pass over."""

import numpy as np

from modelgen.tables.axes import Direction
from modelgen.tables.expressions import Array, Expression, Kind, Operand, of_kind, operation
from modelgen.tables.views import as_view


def whole_part(value: Operand) -> Expression:
    """INT: rounded down."""
    return operation("INT({0})", np.floor, *of_kind(Kind.NUMBER, value))


def ranked(source: Expression, rank: Operand) -> Expression:
    """LARGE: the value at a whole-number rank down `source`, which has no blanks. 1 is the top."""

    def pick(values: Array, ranks: Array) -> Array:
        valid = (ranks >= 1) & (ranks <= values.shape[Direction.DOWN])
        places = np.where(valid, ranks - 1, 0).astype(int)
        depth = max(values.ndim, places.ndim)
        falling = np.array(-np.sort(-values, axis=Direction.DOWN), ndmin=depth)
        found = np.take_along_axis(falling, np.array(places, ndmin=depth), Direction.DOWN)
        sound = np.isfinite(values).all(Direction.DOWN, keepdims=True)
        return np.where(valid & sound, found, np.nan)

    column = as_view(source).spanning(Direction.DOWN)
    return operation("LARGE({0},{1})", pick, column, *of_kind(Kind.NUMBER, rank))
