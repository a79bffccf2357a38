"""Whether a workbook shows the results that its inputs give in the model as issued."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from modelgen.inputs.workbook.outline import FoundTable, Line
from modelgen.parsing.labels import positions_on
from modelgen.tables import AnyAxis, Kind, Table, Values
from modelgen.xlsx import Cell, ErrorValue, Value, format_value

_NOISE = 1e-9


def departures(
    table: Table, values: Values, found: FoundTable, shown: Mapping[Cell, Value]
) -> Iterator[str]:
    """Each figure of a result that `shown` has otherwise, in words."""
    if table.kind is not Kind.NUMBER:
        return
    rows = _matched(table.rows, found.rows)
    if table.rows and table.named_by:
        rows = _named(values.row_names(table.rows), found.rows)
    columns, due = _matched(table.columns, found.columns), values[table]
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
        index = positions_on(axis).find(line.label) if axis else (None if line.label else 0)
        if index is not None:
            yield index, line


def _named(names: Sequence[str], lines: tuple[Line, ...]) -> Iterator[tuple[int, Line]]:
    """By number, or by name if a sort of the inputs has taken their numbers along."""
    rows = {name: row for row, name in enumerate(names)}
    for line in lines:
        own = int(line.number or 0) - 1
        if line.label and 0 <= own < len(names):
            yield own if names[own] == line.label else rows.get(line.label, own), line


def _agree(held: Value, figure: float) -> bool:
    if isinstance(held, float):
        return math.isclose(held, figure, rel_tol=_NOISE, abs_tol=_NOISE)
    return isinstance(held, ErrorValue) and not math.isfinite(figure)
