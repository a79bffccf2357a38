"""Direct references in place of look-ups, wherever the model itself fixes the row.

A spreadsheet's tracing arrows then lead to the very cell that is used. The numpy form is that of
the look-up; only the formula differs.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import partial
from itertools import groupby

import numpy as np

from modelgen.tables.axes import Direction
from modelgen.tables.expressions import Array, Expression, Literal, Operation, RowNumber
from modelgen.tables.tokens import Binding, ByCell, Reference, Stretch, Token
from modelgen.tables.views import View

_MOST_RUNS = 3  # a longer list of cells is harder to check than SUMIF

Spelling = Callable[[Sequence[Expression], int, int], Iterable[Token]]


@dataclass(eq=False, kw_only=True)
class Direct(Operation):
    """An operation whose formula is spelt for each cell, from the operands in `shown`."""

    shown: slice
    spell: Spelling

    def tokens(self) -> list[Token]:
        operands = self.operands[self.shown]
        read = tuple(table for each in operands for table in each.tables_read())
        return [ByCell(partial(self.spell, operands), read)]


def direct_lookup(general: Operation, ways: Sequence[Direction]) -> Operation:
    """INDEX of a range at fixed numbers, as a reference to one cell."""
    known = [_known(each) for each in general.operands[1:]]
    keys = {way: key for way, key in zip(ways, known, strict=True) if key is not None}
    if len(keys) < len(ways):
        return general

    def spell(operands: Sequence[Expression], row: int, column: int) -> Iterator[Token]:
        cells = _reference(operands[0])
        for way, key in keys.items():
            number = int(_at(key, row, column))
            if not 1 <= number <= _stretch(cells, way).count:
                yield "NA()"
                return
            cells = _part(cells, way, range(number - 1, number))
        yield cells

    return _direct(general, slice(1), spell)


def direct_total(general: Operation) -> Operation:
    """SUMIF by fixed keys, as the sum of the rows that have the key."""
    among, wanted = (_known(each) for each in general.operands[:2])
    if among is None or wanted is None or among.shape[1] > 1:
        return general
    runs = _runs(among[:, 0].tolist())
    runs = {key: runs.get(key, []) for key in wanted.ravel().tolist()}
    if max(map(len, runs.values())) > _MOST_RUNS:
        return general

    def spell(operands: Sequence[Expression], row: int, column: int) -> list[Token]:
        found = runs[_at(wanted, row, column)]
        parts = [_part(_reference(operands[0]), Direction.DOWN, run) for run in found]
        if sum(map(len, found)) <= 1:
            return [*parts] or ["0"]
        listed: list[Token] = [token for part in parts for token in (",", part)]
        return ["SUM(", *listed[1:], ")"]

    return _direct(general, slice(2, 3), spell)


def direct_choice(general: Operation) -> Operation:
    """IF on fixed row numbers, as the branch that each cell takes."""
    condition, *branches = general.operands
    held = _known(condition)
    if held is None or next(condition.tables_read(), None) is None:
        return general

    def spell(operands: Sequence[Expression], row: int, column: int) -> list[Token]:
        return operands[0 if _at(held, row, column) else 1].tokens()

    return _direct(general, slice(1, 3), spell, min(each.binding for each in branches))


def _known(expression: Expression) -> Array | None:
    """Its values, if they follow from the model's own row numbers alone."""
    if isinstance(expression, View):
        numbers = expression.table.fixed_positions
        return None if numbers is None else expression.part_of(numbers)
    if isinstance(expression, Literal):
        return np.full((1, 1), expression.value)
    if isinstance(expression, RowNumber):
        return expression.numbers
    if not isinstance(expression, Operation):
        return None
    operands = [_known(each) for each in expression.operands]
    return None if any(each is None for each in operands) else expression.function(*operands)


def _direct(
    general: Operation, shown: slice, spell: Spelling, holds: Binding = Binding.ATOM
) -> Direct:
    parts = {each.name: getattr(general, each.name) for each in fields(general)}
    parts["holds"] = holds
    return Direct(**parts, shown=shown, spell=spell)


def _at(values: Array, row: int, column: int) -> float:
    """One row or one column of values serves for all."""
    height, width = values.shape
    return float(values.item(row % height, column % width))


def _reference(view: Expression) -> Reference:
    (token,) = view.tokens()
    assert isinstance(token, Reference)
    return token


def _stretch(cells: Reference, way: Direction) -> Stretch:
    return cells.rows if way is Direction.DOWN else cells.columns


def _part(cells: Reference, way: Direction, run: range) -> Reference:
    part = Stretch(_stretch(cells, way).start + run.start, len(run))
    if way is Direction.DOWN:
        return Reference(cells.table, part, cells.columns)
    return Reference(cells.table, cells.rows, part)


def _runs(keys: list[float]) -> dict[float, list[range]]:
    """The unbroken runs of rows that have each key."""
    runs: dict[float, list[range]] = {}
    stop = 0
    for key, run in groupby(keys):
        start, stop = stop, stop + len(list(run))
        runs.setdefault(key, []).append(range(start, stop))
    return runs
