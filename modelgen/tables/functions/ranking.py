"""Functions for ranks, and for percentiles of lists in which zero marks a cell to pass over."""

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


def rank_of(source: Expression, order: Expression) -> Expression:
    """Each value's place down `source`, from 1 at the top. Equals go by `order`, lowest first."""

    def places(values: Array, orders: Array, *_: Array) -> Array:
        values, orders = np.broadcast_arrays(values, orders)
        falling = np.lexsort((orders, -values), axis=Direction.DOWN)
        sound = np.isfinite(values).all(Direction.DOWN, keepdims=True)
        return np.where(sound, np.argsort(falling, axis=Direction.DOWN) + 1.0, np.nan)

    cells = as_view(source), as_view(order)
    columns = (each.spanning(Direction.DOWN) for each in cells)
    return operation("SUMPRODUCT(({2}>{0})+({2}={0})*({3}<={1}))", places, *cells, *columns)
