"""Finding the rows of a table whose spans overlap."""

import numpy as np

from modelgen.tables.axes import Direction
from modelgen.tables.expressions import Array, Expression, operation
from modelgen.tables.views import View, as_view


def count_overlapping(*spans: tuple[Expression, Expression]) -> Expression:
    """For each row, the rows that overlap it in every one of the spans, itself included.

    A span is two columns: where it starts, and where it stops. Spans that touch do not overlap.
    """

    def overlapping(*ends: Array) -> Array:
        meets = np.array(True)
        for starts, stop, stops, start in zip(*[iter(ends)] * 4, strict=True):
            meets = meets & (starts.swapaxes(-1, -2) < stop) & (stops.swapaxes(-1, -2) > start)
        return np.asarray(meets.sum(-1, keepdims=True), dtype=float)

    operands: list[View] = []
    tests = []
    for span in spans:
        start, stop = map(as_view, span)
        slots = (f"{{{len(operands) + each}}}" for each in range(4))
        tests.append("({}<{})*({}>{})".format(*slots))
        operands += [start.spanning(Direction.DOWN), stop, stop.spanning(Direction.DOWN), start]
    return operation(f"SUMPRODUCT({'*'.join(tests)})", overlapping, *operands)
