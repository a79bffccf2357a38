"""SUMIF, COUNTIF and their kind. The library's wildcards and `<>` pick the wrong cells."""

import re
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from modelgen.evaluator.functions.aggregates import numbers_among, total
from modelgen.evaluator.functions.logic import COMPARISONS
from modelgen.evaluator.functions.lookup import lookup_key, wildcard_pattern
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.operands import (
    DIVISION_BY_ZERO,
    Grid,
    Operand,
    Scalar,
    as_grid,
    as_single,
    may_be_local_number,
    plain_number,
    refusal,
)
from modelgen.xlsx.cells import ErrorValue, Value
from modelgen.xlsx.references import ERROR

_ERROR_AS_CRITERION = "has an error as a criterion, on which spreadsheet programs differ"
_SIGN = re.compile(r"(<=|>=|<>|<|>|=|)(.*)", re.DOTALL)


class Criterion(NamedTuple):
    sign: str
    #: From `lookup_key`, so that criteria of TRUE and 1 are remembered apart.
    key: Hashable


class Selection(NamedTuple):
    """The positions listed; or, with `inverted`, all others. That spares listing every blank."""

    positions: frozenset[int]
    inverted: bool = False

    def __and__(self, other: "Selection") -> "Selection":
        if self.inverted and other.inverted:
            return Selection(self.positions | other.positions, inverted=True)
        if self.inverted:
            return other & self
        combine = frozenset.difference if other.inverted else frozenset.intersection
        return Selection(combine(self.positions, other.positions))


@lru_cache(maxsize=1 << 12)
def _read_criterion(text: str) -> Criterion:
    match = _SIGN.fullmatch(text)
    assert match
    sign, operand = match.groups()
    if re.fullmatch(ERROR, operand):
        raise refusal(_ERROR_AS_CRITERION)
    value: Value | None = plain_number(operand)
    if value is None:
        value = {"TRUE": True, "FALSE": False}.get(operand.upper(), operand)
    return Criterion(sign, lookup_key(value))


def _as_criterion(operand: Operand) -> Criterion:
    value = as_single(operand)
    if isinstance(value, ErrorValue):
        raise refusal(_ERROR_AS_CRITERION)
    if isinstance(value, str):
        return _read_criterion(value)
    return Criterion("", 0.0 if value is None else lookup_key(value))


def _positions_by_key(grid: Grid) -> dict[Hashable, list[int]]:
    positions: dict[Hashable, list[int]] = {}
    for at, value in grid.filled.items():
        positions.setdefault(lookup_key(value), []).append(at)
    return positions


def _numeric_texts(grid: Grid) -> dict[float, list[int]]:
    positions: dict[float, list[int]] = {}
    for at, value in grid.filled.items():
        if isinstance(value, str) and (number := plain_number(value)) is not None:
            positions.setdefault(number, []).append(at)
    return positions


def _has_numbers(grid: Grid) -> bool:
    return float in map(type, grid.filled.values())


def _where(grid: Grid, holds: Callable[[Any], object]) -> frozenset[int]:
    return frozenset(at for at, value in grid.filled.items() if holds(value))


def _equal(grid: Grid, key: Hashable) -> frozenset[int]:
    if isinstance(key, str) and (pattern := wildcard_pattern(key)):
        return _where(grid, lambda value: isinstance(value, str) and pattern.fullmatch(value))
    return frozenset(grid.remember(_positions_by_key).get(key, ()))


def _select(grid: Grid, criterion: Criterion) -> Selection:
    sign, key = criterion
    if key == "" and sign in ("", "=", "<>"):
        # "" finds blanks and empty text, "=" only blanks, and "<>" all but blanks.
        others = _where(grid, lambda value: sign or value != "")
        return Selection(others, inverted=sign != "<>")
    if key == "":  # as from ">"&A1, where A1 is blank
        if "" in grid.filled.values():
            raise refusal("orders empty text against an empty bound, on which programs differ")
        return Selection(frozenset())
    if isinstance(key, str) and may_be_local_number(key) and grid.remember(_has_numbers):
        raise refusal(f'has the criterion "{key}", whose meaning depends on the locale')
    if sign == "<>":
        return Selection(_equal(grid, key), inverted=True)
    if sign in ("", "="):
        texts = grid.remember(_numeric_texts).get(key, []) if isinstance(key, float) else []
        return Selection(_equal(grid, key).union(texts))
    if not isinstance(key, float | str):
        raise refusal("has a criterion that orders truth values")
    compare = COMPARISONS[sign]
    return Selection(_where(grid, lambda value: type(value) is type(key) and compare(value, key)))


def _selection(like: Grid, conditions: Sequence[Any]) -> Selection:
    selection = None
    for grid, criterion in zip(conditions[::2], conditions[1::2], strict=True):
        if grid.shape != like.shape:
            raise refusal("gives a function such as SUMIF ranges of different sizes")
        # Each ordering criterion picks much of a list, so keeping them all would be quadratic.
        is_equality = criterion.sign in ("", "=", "<>")
        picked = grid.remember(_select, criterion) if is_equality else _select(grid, criterion)
        selection = picked if selection is None else selection & picked
    assert selection is not None
    return selection


def positions_meeting(tested: Grid, criterion: Operand) -> frozenset[int] | None:
    """Where SUMIF finds its criterion. None if that takes in the blanks."""
    positions, inverted = _selection(tested, (tested, _as_criterion(criterion)))
    return None if inverted else positions


def _count(*conditions: Any) -> int:
    positions, inverted = _selection(conditions[0], conditions)
    return int(conditions[0].size) - len(positions) if inverted else len(positions)


def _reduce_selected(
    grid: Grid, reduce: Callable[[list[float]], Scalar], *conditions: Any
) -> Scalar:
    positions, inverted = _selection(grid, conditions)
    chosen = grid.filled.keys() - positions if inverted else positions
    return reduce(numbers_among(map(grid.filled.get, sorted(chosen))))


def _mean(numbers: list[float]) -> Value:
    return total(numbers) / len(numbers) if numbers else DIVISION_BY_ZERO


def _with_many(reduce: Callable[[list[float]], Scalar]) -> Function:
    def body(grid: Grid, *conditions: Any) -> Scalar:
        return grid.remember(_reduce_selected, reduce, *conditions)

    return Function(body, (as_grid, as_grid, _as_criterion), repeated=2)


def _with_one(reduce: Callable[[list[float]], Scalar]) -> Function:
    def body(tested: Grid, criterion: Criterion, grid: Grid | None = None) -> Scalar:
        return (grid or tested).remember(_reduce_selected, reduce, tested, criterion)

    return Function(body, (as_grid, _as_criterion, as_grid), optional=1)


FUNCTIONS = {
    "COUNTIF": Function(_count, (as_grid, _as_criterion)),
    "COUNTIFS": Function(_count, (as_grid, _as_criterion), repeated=2),
    "SUMIF": _with_one(total),
    "SUMIFS": _with_many(total),
    "AVERAGEIF": _with_one(_mean),
    "AVERAGEIFS": _with_many(_mean),
    "MINIFS": _with_many(lambda numbers: min(numbers, default=0.0)),
    "MAXIFS": _with_many(lambda numbers: max(numbers, default=0.0)),
}
