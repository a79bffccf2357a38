"""Functions that reduce ranges to one number."""

from collections.abc import Callable, Iterable

import numpy as np

from modelgen.evaluator.functions.arithmetic import without_residue
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.operands import (
    BAD_VALUE,
    DIVISION_BY_ZERO,
    Grid,
    NoValueError,
    Scalar,
    as_grid,
    as_items,
    as_number,
    refusal,
)
from modelgen.xlsx.cells import ErrorValue, Value

Item = Grid | Value | None
Reduction = Callable[[list[float]], float]


def numbers_among(values: Iterable[Scalar]) -> list[float]:
    """The numbers among a range's values.

    Text and truth values in a range are passed over; the library would count the text "5".
    """
    numbers = []
    for value in values:
        if type(value) is float:
            numbers.append(value)
        elif isinstance(value, ErrorValue):
            raise NoValueError(value)
    return numbers


def _numbers_in(grid: Grid) -> list[float]:
    return numbers_among(grid.filled.values())


def _given_directly(item: Value | None) -> list[float]:
    if isinstance(item, str):
        raise refusal("gives text directly to a function of numbers, on which programs differ")
    return [] if item is None else [as_number(item)]


def all_numbers(items: Iterable[Item]) -> list[float]:
    return [
        number
        for item in items
        for number in (
            item.remember(_numbers_in) if isinstance(item, Grid) else _given_directly(item)
        )
    ]


def total(numbers: list[float]) -> float:
    terms = list(filter(None, numbers))
    if len(terms) < 2:
        return terms[0] if terms else 0.0
    return without_residue(_added(terms), terms[-1])


def _added(terms: list[float]) -> float:
    """In pairs, as the library adds, but without its slow checks of each term."""
    with np.errstate(all="ignore"):
        return float(np.add.reduce(terms))


def _reduced(grid: Grid, reduce: Reduction) -> list[float]:
    numbers = _numbers_in(grid)
    return [reduce(numbers)] if numbers else []


def _reduction(reduce: Reduction) -> Function:
    """A function that can take each range's result in its place, so that a list is read once."""

    def body(*items: Item) -> float:
        parts: list[float] = []
        for item in items:
            parts += (
                item.remember(_reduced, reduce) if isinstance(item, Grid) else _given_directly(item)
            )
        return reduce(parts) if parts else 0.0

    return Function(body, (as_items,), repeated=1)


def _tally(grid: Grid) -> int:
    return sum(type(value) is float for value in grid.filled.values())


def _count(*items: Item) -> int:
    return sum(
        item.remember(_tally) if isinstance(item, Grid) else len(_given_directly(item))
        for item in items
        if not isinstance(item, ErrorValue)
    )


def _count_filled(*items: Item) -> int:
    return sum(len(item.filled) if isinstance(item, Grid) else item is not None for item in items)


def _count_blank(grid: Grid) -> int:
    return grid.size - sum(value != "" for value in grid.filled.values())


_SUM = _reduction(total)


def _average(*items: Item) -> object:
    summed, count = _SUM.body(*items), _count(*items)
    return summed / count if count else DIVISION_BY_ZERO


def _sum_of_products(*grids: Grid) -> float:
    if any(grid.shape != grids[0].shape for grid in grids):
        if any(grid.size == 1 for grid in grids):
            raise refusal("gives SUMPRODUCT a single value beside a range")
        raise NoValueError(BAD_VALUE)
    # An error anywhere is the result, even beside a blank.
    products, *others = [grid.remember(_factors) for grid in grids]
    for factors in others:
        products = {at: product * factors[at] for at, product in products.items() if at in factors}
    terms = list(products.values())
    return without_residue(_added(terms), terms[-1]) if terms else 0.0


def _factors(grid: Grid) -> dict[int, float]:
    """The numbers other than zero, by position."""
    if ErrorValue in map(type, grid.filled.values()):
        _numbers_in(grid)
    return {at: value for at, value in grid.filled.items() if type(value) is float and value}


FUNCTIONS = {
    "SUM": _SUM,
    # The library's MIN, MAX, COUNT and AVERAGE misread text, and cost an import of scipy.
    "MIN": _reduction(min),
    "MAX": _reduction(max),
    "COUNT": Function(_count, (as_items,), repeated=1),
    "COUNTA": Function(_count_filled, (as_items,), repeated=1),
    "COUNTBLANK": Function(lambda grid: grid.remember(_count_blank), (as_grid,)),
    "AVERAGE": Function(_average, (as_items,), repeated=1),
    "SUMPRODUCT": Function(
        lambda first, *others: first.remember(_sum_of_products, *others), (as_grid,), repeated=1
    ),
}
