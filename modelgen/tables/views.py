"""Reading part of a table: a row, a column, a run of them, or a range."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from modelgen.tables.axes import AnyAxis, DefinitionError, Direction, Member
from modelgen.tables.expressions import Array, Expression, Kind
from modelgen.tables.tokens import Reference, Stretch, Token

if TYPE_CHECKING:
    from modelgen.tables.definitions import Table
    from modelgen.tables.values import Values


@dataclass(eq=False)
class View(Expression):
    """A rectangle of a table: one cell for each cell of the reader, or a range."""

    table: Table
    rows: AnyAxis | None
    columns: AnyAxis | None
    kind: Kind
    row_cells: Stretch
    column_cells: Stretch
    blank_as: float = 0.0  # MIN, MAX and COUNT pass over a blank, where arithmetic sees zero

    @property
    def is_one_cell(self) -> bool:
        """Whether it gives each cell that reads it a single cell.

        For each cell of the reader. Some programs will not take one cell for a range.
        """
        return self.row_cells.count == self.column_cells.count == 1

    def compute(self, values: Values) -> Array:
        found = self.part_of(values[self.table])
        if self.blank_as == 0:
            return found
        return np.where(self.part_of(values.blanks(self.table)), self.blank_as, found)

    def part_of(self, whole: Array) -> Array:
        """Its rectangle of an array that has the shape of its table."""
        rows, columns = _slice(self.row_cells, self.rows), _slice(self.column_cells, self.columns)
        return whole[..., rows, columns]

    def tokens(self) -> list[Token]:
        return [Reference(self.table, self.row_cells, self.column_cells)]

    def rewired(self, swaps: Mapping[Table, Table]) -> View:
        if self.table not in swaps:
            return self
        cells = self.row_cells, self.column_cells
        return View(swaps[self.table], self.rows, self.columns, self.kind, *cells, self.blank_as)

    def __getitem__(self, index: Member | AnyAxis | tuple[Member | AnyAxis, ...]) -> View:
        """One member's row or column, or an unbroken run of them."""
        view = self
        for part in index if isinstance(index, tuple) else (index,):
            view = view._pick(part) if isinstance(part, Member) else view._window(part)
        return view

    def renamed(self, axis: AnyAxis) -> View:
        """The same cells, read in order as the members of another axis of the same length."""
        if len(self._own(axis.direction)) != len(axis):
            raise DefinitionError(f"'{self.table.title}' is not as long as axis '{axis.name}'")
        return self._narrowed(axis.direction, axis, 0)

    def spanning(self, *directions: Direction) -> View:
        """The range along each direction, for a function that takes ranges."""
        view = self
        for direction in directions:
            view = view._narrowed(direction, None, 0, len(view._own(direction)))
        return view

    def _own(self, direction: Direction) -> AnyAxis:
        axis = self.axis(direction)
        if axis is None:
            raise DefinitionError(f"'{self.table.title}' has no axis {direction.name.lower()}")
        return axis

    def _pick(self, member: Member) -> View:
        holders = [axis for axis in (self.rows, self.columns) if axis and member in axis]
        if len(holders) != 1:
            raise DefinitionError(f"'{member.name}' is not on one axis of '{self.table.title}'")
        return self._narrowed(holders[0].direction, None, holders[0].index(member))

    def _window(self, part: AnyAxis) -> View:
        return self._narrowed(part.direction, part, self._own(part.direction).start_of(part))

    def _narrowed(
        self, direction: Direction, axis: AnyAxis | None, offset: int, count: int = 1
    ) -> View:
        rows, columns, down, across = self.rows, self.columns, self.row_cells, self.column_cells
        if direction is Direction.DOWN:
            rows, down = axis, Stretch(down.start + offset, count, axis is not None)
        else:
            columns, across = axis, Stretch(across.start + offset, count, axis is not None)
        return View(self.table, rows, columns, self.kind, down, across, self.blank_as)


def _slice(cells: Stretch, axis: AnyAxis | None) -> slice:
    return slice(cells.start, cells.start + (cells.count if axis is None else len(axis)))


def as_view(operand: Expression) -> View:
    view = operand.as_operand()
    if not isinstance(view, View):
        raise DefinitionError("this function takes a range: make the expression a table first")
    return view
