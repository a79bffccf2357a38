"""Functions whose result is an array."""

import numpy as np

from modelgen.evaluator.functions.aggregates import all_numbers
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.operands import BAD_VALUE, Grid, as_grid, refusal

_MOST_VALUES = 1_000_000


def _check_size(count: int) -> None:
    if count > _MOST_VALUES:
        raise refusal(f"calculates an array of more than {_MOST_VALUES:,} values")


def _transposed(grid: Grid) -> Grid:
    _check_size(grid.size)
    values = (grid.at(row, column) for column in range(grid.width) for row in range(grid.height))
    return Grid.of(grid.width, grid.height, (0.0 if each is None else each for each in values))


def _product(left: Grid, right: Grid) -> object:
    one, other = all_numbers([left]), all_numbers([right])
    if left.width != right.height or (len(one), len(other)) != (left.size, right.size):
        return BAD_VALUE
    _check_size(left.height * right.width)
    with np.errstate(over="raise"):
        product = np.reshape(one, left.shape) @ np.reshape(other, right.shape)
    return Grid.of(left.height, right.width, product.ravel().tolist())


FUNCTIONS = {
    "TRANSPOSE": Function(_transposed, (as_grid,)),
    "MMULT": Function(_product, (as_grid, as_grid)),
}
