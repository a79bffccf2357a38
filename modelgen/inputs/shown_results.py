"""Whether a workbook shows the results that its inputs give in the model as issued."""

import math
from collections.abc import Iterator, Mapping
from itertools import product

from modelgen.inputs.labels import positions_on
from modelgen.inputs.outline import FoundTable, Line
from modelgen.recalc import Cell, ErrorValue, Value, format_value
from modelgen.tables import AnyAxis, Array, Kind, Table

_NOISE = 1e-9


def departures(
    table: Table, due: Array, found: FoundTable, shown: Mapping[Cell, Value]
) -> Iterator[str]:
    """Each figure of a result that `shown` has otherwise, in words."""
    if table.kind is not Kind.NUMBER:
        return
    rows, columns = _matched(table.rows, found.rows), _matched(table.columns, found.columns)
    for (down, row), (across, column) in product(rows, columns):
        cell, figure = found.cell(row, column), float(due[down, across])
        if table.applies[down, across] and cell in shown and not _agree(shown[cell], figure):
            held = shown[cell]
            text = f"{held:.10g}" if isinstance(held, float) else format_value(held) or "nothing"
            labels = ", ".join(filter(None, (row.label, column.label or table.title)))
            yield f"{cell} ({labels}) shows {text}, but the inputs give {figure:.10g}"


def _matched(axis: AnyAxis | None, lines: tuple[Line, ...]) -> Iterator[tuple[int, Line]]:
    """Lines with other labels are the user's notes."""
    for line in lines:
        if axis is None:
            index = None if line.label else 0
        elif axis.named_by:
            number = int(line.number or 0)
            index = number - 1 if line.label and 1 <= number <= len(axis) else None
        else:
            index = positions_on(axis).find(line.label)
        if index is not None:
            yield index, line


def _agree(held: Value, figure: float) -> bool:
    if isinstance(held, float):
        return math.isclose(held, figure, rel_tol=_NOISE, abs_tol=_NOISE)
    return isinstance(held, ErrorValue) and not math.isfinite(figure)
