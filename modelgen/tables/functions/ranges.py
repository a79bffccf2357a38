"""Functions that read ranges. They take tables or parts of tables, never longer expressions.

`over` names the axis that is used up. Without it, the function covers the whole table.
"""

import functools
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from modelgen.tables.axes import AnyAxis, Direction, common_axis
from modelgen.tables.expressions import (
    Array,
    Expression,
    Kind,
    Operand,
    Operation,
    call,
    divide,
    of_kind,
    operation,
)
from modelgen.tables.functions.direct import direct_lookup, direct_total
from modelgen.tables.tokens import Binding
from modelgen.tables.views import View, as_view

Dimensions = tuple[Direction, ...]
_BOTH = (Direction.DOWN, Direction.ACROSS)
_HAS_KEY = "AND(ISNUMBER({0}),{0}={1})"  # for a list of one row


def total(*factors: Expression, over: AnyAxis | None = None) -> Expression:
    """SUM of one table, or SUMPRODUCT of several."""

    def add(*values: Array) -> Array:
        return _sum(functools.reduce(np.multiply, values), _dimensions(over))

    template = call("SUM" if len(factors) == 1 else "SUMPRODUCT", len(factors))
    return operation(template, add, *_ranges(factors, over))


def lowest(source: Expression, over: AnyAxis | None = None) -> Expression:
    """MIN, passing over blanks."""
    return _reduce("MIN({0})", _extreme(np.min, np.inf), source, over, np.inf)


def highest(source: Expression, over: AnyAxis | None = None) -> Expression:
    """MAX, passing over blanks."""
    return _reduce("MAX({0})", _extreme(np.max, -np.inf), source, over, -np.inf)


def highest_product(first: Expression, second: Expression) -> Expression:
    """The largest product of two whole tables, cell by cell. A blank is zero."""

    def extreme(one: Array, other: Array) -> Array:
        return np.asarray((one * other).max(_BOTH, keepdims=True))

    # SUMPRODUCT makes every program take the ranges as arrays.
    return operation("SUMPRODUCT(MAX({0}*{1}))", extreme, *_ranges([first, second], None))


def count(source: Expression, over: AnyAxis | None = None) -> Expression:
    """COUNT: the cells that hold a number."""
    add = functools.partial(_sum, along=_dimensions(over))
    counted = _reduce("COUNT({0})", _count, source, over, np.nan)
    return replace(counted, from_flags=lambda flags: operation("SUM({0})", add, flags))


def average(source: Expression, over: AnyAxis | None = None) -> Expression:
    """AVERAGE, passing over blanks. An error if all are blank."""

    def mean(values: Array, along: Dimensions) -> Array:
        return divide(np.nansum(values, along, keepdims=True), _count(values, along))

    return _reduce("AVERAGE({0})", mean, source, over, np.nan)


def count_not_numbers(source: Expression) -> Expression:
    """The cells that hold text or an error. Text is never accepted outside a workbook."""

    def errors(values: Array, along: Dimensions) -> Array:
        return _count(np.where(np.isfinite(values), np.nan, 1), along)

    return replace(_reduce("COUNTA({0})-COUNT({0})", errors, source, None), holds=Binding.SUM)


def count_not_zero(source: Expression) -> Expression:
    """The cells of a column that hold anything but zero, errors included."""

    def others(values: Array, along: Dimensions) -> Array:
        return _count(np.where(values == 0, np.nan, 1), along)

    if _ranges([source], None)[0].is_one_cell:
        return _reduce("IF(ISNUMBER({0}),IF({0}=0,0,1),1)", others, source, None, np.nan)
    counted = _reduce("ROWS({0})-COUNTIF({0},0)", others, source, None, np.nan)
    return replace(counted, holds=Binding.SUM)


def total_capped(
    weights: Expression, source: Expression, cap: Expression, over: AnyAxis | None = None
) -> Expression:
    """The sum of each weight times the lesser of its value in `source` and `cap`."""
    kept = [way for way in _BOTH if over and way is not over.direction]

    def add(weight: Array, value: Array, limit: Array) -> Array:
        # Two pairs of dimensions: the cell being calculated, then the range that it adds up.
        weight, value = (each[..., np.newaxis, np.newaxis, :, :] for each in (weight, value))
        for way in kept:
            weight, value = (np.swapaxes(each, way, way - 2) for each in (weight, value))
        terms = weight * np.minimum(value, limit[..., np.newaxis, np.newaxis])
        return np.asarray(terms.sum(_BOTH))

    template = "SUMPRODUCT({0},({1}<{2})*{1}+({1}>={2})*{2})"
    return operation(template, add, *_ranges([weights, source], over), as_view(cap))


def total_where(source: Expression, keys: Expression, key: Operand) -> Expression:
    """SUMIF: the sum down `source` of the rows whose whole number in `keys` equals `key`."""
    rows = common_axis([source.rows, keys.rows])
    among = _key_range(keys)
    template = f"IF({_HAS_KEY},SUM({{2}}),0)" if among.is_one_cell else "SUMIF({0},{1},{2})"
    operands = among, *of_kind(Kind.NUMBER, key), *_ranges([source], rows)
    return direct_total(operation(template, _add_by_key, *operands))


def total_where_positive(source: Expression, tested: Expression) -> Expression:
    """SUMIF: the sum of a whole table's cells where those of another are above zero."""

    def add(tests: Array, values: Array) -> Array:
        return _sum(np.where(tests > 0, values, 0), _BOTH)

    return operation('SUMIF({0},">0",{1})', add, *_ranges([tested, source], None))


def count_where(keys: Expression, key: Operand) -> Expression:
    """COUNTIF: the rows whose whole number in `keys` equals `key`."""
    column = _key_range(keys)
    return operation(
        f"IF({_HAS_KEY},1,0)" if column.is_one_cell else "COUNTIF({0},{1})",
        lambda among, wanted: _add_by_key(among, wanted, np.ones_like(among)),
        column,
        *of_kind(Kind.NUMBER, key),
    )


def lookup(
    source: Expression, *, row: Operand | None = None, column: Operand | None = None
) -> Expression:
    """INDEX: the cell at a row number, a column number or both, counted from 1.

    Guard a number that may be 0 with `when`.
    """
    numbers = {way: key for way, key in zip(_BOTH, (row, column), strict=True) if key is not None}
    block = as_view(source).spanning(*numbers)
    error = "#REF!" if block.kind is Kind.TEXT else np.nan

    def take(values: Array, *keys: Array) -> Array:
        valid, place = np.array(True), np.array(0)
        for way, key in zip(numbers, keys, strict=True):
            inside = (key >= 1) & (key < values.shape[way] + 1)
            valid = valid & inside
            place = place * values.shape[way] + np.where(inside, key - 1, 0).astype(int)
        if len(keys) == 2:
            values = values.reshape(*values.shape[:-2], -1, 1)
        return np.where(valid, _take(values, place, next(iter(numbers))), error)

    keys = of_kind(Kind.NUMBER, *numbers.values())
    if block.is_one_cell:
        template = "CHOOSE({1},CHOOSE({2},{0}))" if len(keys) == 2 else "CHOOSE({1},{0})"
    else:
        # Some programs take INDEX(row,n) for the nth row.
        template = "INDEX({0},1,{1})" if row is None else call("INDEX", 1 + len(keys))
    return direct_lookup(operation(template, take, block, *keys, kind=block.kind), [*numbers])


def is_given_at(source: Expression, *, row: Operand, column: Operand) -> Expression:
    """Whether the cell that `lookup` finds holds a number."""
    cell = lookup(replace(as_view(source), blank_as=np.nan), row=row, column=column)
    return operation("ISNUMBER({0})", lambda x: np.isfinite(x) * 1.0, cell, kind=Kind.CONDITION)


def _ranges(sources: Iterable[Expression], over: AnyAxis | None) -> list[View]:
    views = [as_view(source) for source in of_kind(Kind.NUMBER, *sources)]
    if over is not None:
        common_axis([over, *(view.axis(over.direction) for view in views)])
        return [view.spanning(over.direction) for view in views]
    used = [way for way in _BOTH if common_axis(view.axis(way) for view in views)]
    return [view.spanning(*used) for view in views]


def _key_range(keys: Expression) -> View:
    return replace(as_view(keys).spanning(Direction.DOWN), blank_as=-np.inf)


def _reduce(
    template: str,
    function: Callable[..., Array],
    source: Expression,
    over: AnyAxis | None,
    blank_as: float = 0.0,
) -> Operation:
    (view,) = _ranges([source], over)
    along = functools.partial(function, along=_dimensions(over))
    return operation(template, along, replace(view, blank_as=blank_as))


def _extreme(pick: Callable[..., Array], blank: float) -> Callable[..., Array]:
    def extreme(values: Array, along: Dimensions) -> Array:
        found = pick(values, along, keepdims=True)
        return np.where(found == blank, 0.0, found)

    return extreme


def _count(values: Array, along: Dimensions) -> Array:
    return _sum(np.isfinite(values), along)


def _sum(values: Array, along: Dimensions) -> Array:
    return np.asarray(values.sum(along, keepdims=True), dtype=float)


def _dimensions(over: AnyAxis | None) -> Dimensions:
    return (over.direction,) if over else _BOTH


def _take(values: Array, places: Array, way: Direction) -> Array:
    depth = max(values.ndim, places.ndim)
    values, places = (np.array(each, ndmin=depth, copy=None) for each in (values, places))
    return np.take_along_axis(values, places, axis=way)


def _add_by_key(keys: Array, wanted: Array, values: Array) -> Array:
    # Grouping, not comparing every key with every row, keeps long lists linear.
    known, groups = np.unique(np.concatenate([keys.ravel(), wanted.ravel()]), return_inverse=True)
    row_groups, values = np.broadcast_arrays(groups[: keys.size].reshape(keys.shape), values)
    sums = np.zeros((*values.shape[:-2], len(known), values.shape[-1]))
    places: list[Array] = list(np.indices(values.shape, sparse=True))
    places[Direction.DOWN] = row_groups
    np.add.at(sums, tuple(places), values)
    return _take(sums, groups[keys.size :].reshape(wanted.shape), Direction.DOWN)
