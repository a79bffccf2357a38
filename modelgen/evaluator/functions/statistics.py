"""Statistics. The library's module of them loads scipy, so it is imported at first use."""

from bisect import bisect_left, bisect_right

import numpy as np

from modelgen.evaluator.functions.aggregates import Item, all_numbers
from modelgen.evaluator.functions.arithmetic import of_numbers, quietly
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.library import from_library
from modelgen.evaluator.operands import (
    BAD_NUMBER,
    DIVISION_BY_ZERO,
    NOT_AVAILABLE,
    Grid,
    as_grid,
    as_items,
    as_number,
    as_truth,
    refusal,
)
from modelgen.xlsx.cells import Value

_FARTHEST_TAIL = 5  # standard deviations


def _statistic(module: str, name: str, fewest: int, otherwise: Value) -> Function:
    calculate = from_library(module, name)

    def body(*items: Item) -> object:
        numbers = all_numbers(items)
        return calculate(np.array(numbers)) if len(numbers) >= fewest else otherwise

    return Function(body, (as_items,), repeated=1)


def _quartile(grid: Grid, quarter: float) -> object:
    return BAD_NUMBER if quarter < 0 else grid.remember(_percentile, int(quarter) / 4)


def _normal(x: float, mean: float, deviation: float, is_cumulative: float) -> object:
    if abs(x - mean) > _FARTHEST_TAIL * deviation > 0:
        raise refusal("is so far into the tail of a normal distribution that programs differ")
    return quietly(from_library("stat", "NORM.DIST"))(x, mean, deviation, is_cumulative)


def _sorted_numbers(grid: Grid) -> list[float]:
    return sorted(all_numbers([grid]))


def _percentile(grid: Grid, fraction: float) -> object:
    return from_library("stat", "PERCENTILE.INC")(_sorted_numbers(grid), fraction)


def _ranked(largest: bool) -> Function:
    def body(grid: Item, place: float) -> object:
        if not isinstance(grid, Grid):
            raise refusal("ranks a value that is not in a range, on which programs differ")
        if not place.is_integer():
            raise refusal("asks for a rank that is not a whole number, on which programs differ")
        rank = int(place)
        numbers = grid.remember(_sorted_numbers)
        return numbers[-rank if largest else rank - 1] if 1 <= rank <= len(numbers) else BAD_NUMBER

    return Function(body, (as_items, as_number))


def _rank(number: float, grid: Grid, ascending: bool = False) -> object:
    numbers = grid.remember(_sorted_numbers)
    below, up_to = bisect_left(numbers, number), bisect_right(numbers, number)
    if below == up_to:
        return NOT_AVAILABLE
    return 1 + (below if ascending else len(numbers) - up_to)


def _fit(name: str, ys: Grid, xs: Grid) -> float:
    """Over the places at which both ranges hold a number."""
    all_numbers([ys, xs])  # An error anywhere is the result.
    pairs = [(y, xs.filled.get(at)) for at, y in ys.filled.items()]
    columns = list(zip(*(p for p in pairs if set(map(type, p)) == {float}), strict=True))
    if ys.shape != xs.shape or min((len(set(each)) for each in columns), default=0) < 2:
        raise refusal("fits a line to ranges that are unlike, or that do not vary")
    result = quietly(from_library("stat", name))(*map(list, columns))
    assert isinstance(result, float)
    return result


def _of_pairs(name: str) -> Function:
    return Function(lambda ys, xs: _fit(name, ys, xs), (as_grid, as_grid))


def _forecast(x: float, ys: Grid, xs: Grid) -> float:
    return _fit("INTERCEPT", ys, xs) + _fit("SLOPE", ys, xs) * x


_WITH_OLD_NAMES = {
    ("STDEV.S", "STDEV"): _statistic("stat", "STDEV.S", 2, DIVISION_BY_ZERO),
    ("STDEV.P", "STDEVP"): _statistic("stat", "STDEV.P", 1, DIVISION_BY_ZERO),
    ("VAR.S", "VAR"): _statistic("stat", "VAR.S", 2, DIVISION_BY_ZERO),
    ("VAR.P", "VARP"): _statistic("stat", "VAR.P", 1, DIVISION_BY_ZERO),
    ("PERCENTILE.INC", "PERCENTILE"): Function(
        lambda grid, at: grid.remember(_percentile, at), (as_grid, as_number)
    ),
    ("QUARTILE.INC", "QUARTILE"): Function(_quartile, (as_grid, as_number)),
    ("RANK.EQ", "RANK"): Function(_rank, (as_number, as_grid, as_truth), optional=1),
    ("FORECAST.LINEAR", "FORECAST"): Function(_forecast, (as_number, as_grid, as_grid)),
    ("NORM.DIST", "NORMDIST"): Function(_normal, (as_number,) * 4),
    ("NORM.INV", "NORMINV"): of_numbers("stat", "NORM.INV", 3),
    ("NORM.S.INV", "NORMSINV"): of_numbers("stat", "NORM.S.INV", 1),
}

FUNCTIONS = {
    **{name: function for names, function in _WITH_OLD_NAMES.items() for name in names},
    **{name: _of_pairs(name) for name in ("CORREL", "INTERCEPT", "RSQ", "SLOPE")},
    "PRODUCT": _statistic("math", "PRODUCT", 1, 0.0),
    "SUMSQ": _statistic("math", "SUMSQ", 1, 0.0),
    "MEDIAN": _statistic("stat", "MEDIAN", 1, BAD_NUMBER),
    "GEOMEAN": _statistic("stat", "GEOMEAN", 1, BAD_NUMBER),
    "LARGE": _ranked(largest=True),
    "SMALL": _ranked(largest=False),
}
