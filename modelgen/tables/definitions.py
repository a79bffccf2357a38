"""Tables: a titled, cited block of numbers or text, calculated or fixed."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from modelgen.tables.axes import (
    AnyAxis,
    Axis,
    DefinitionError,
    Direction,
    M,
    Member,
    common_axis,
    length,
)
from modelgen.tables.citations import Citation
from modelgen.tables.expressions import Array, Expression, Kind, Operand, as_expression
from modelgen.tables.functions.cells import joined
from modelgen.tables.tokens import OwnRowNumber, Stretch, tables_in
from modelgen.tables.views import View

_LONG_LIST = 100

# Called with a cell's members: its row's, then its column's, for the axes that the table has.
CellRule = Callable[..., Any]
Place = Member | AnyAxis | tuple[Member | AnyAxis, ...]


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Table(Expression):
    title: str
    unit: str  # "%" is held as a fraction; "" where the members carry the units, or there is none
    citation: Citation
    about: str  # one line that says what the table does
    rows: AnyAxis | None = None
    columns: AnyAxis | None = None
    kind: Kind = Kind.NUMBER
    # False where a cell does not apply: it is blank and grey, and counts as zero.
    applies: Array = field(default_factory=lambda: np.ones((1, 1), dtype=bool))
    rounded: bool = False  # to the decimals of each column's member
    totalled: bool = False  # a workbook shows the total of each column beneath it
    # If it holds row numbers: the names of those rows, which a workbook then shows beside them.
    points_to: Table | None = None

    def __post_init__(self) -> None:
        if self.applies.shape != self.shape:
            object.__setattr__(self, "applies", np.full(self.shape, self.applies))
        self.applies.setflags(write=False)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.title!r}>"

    @cached_property
    def shape(self) -> tuple[int, int]:
        return length(self.rows), length(self.columns)

    @property
    def nominal_height(self) -> int:
        """A height for choices of layout, which is the same whatever the length of a list."""
        return _LONG_LIST if self.named_by else self.shape[0]

    @property
    def named_by(self) -> str:
        """The key of the input that names its rows. Empty unless they are a user's list."""
        return self.rows.named_by if self.rows else ""

    @property
    def holds_names(self) -> bool:
        """Whether this is the input in which the user names the rows of a list."""
        return False

    @property
    def sources(self) -> tuple[Table, ...]:
        """The tables that this one reads."""
        return ()

    @property
    def fixed_positions(self) -> Array | None:
        """Its values, if they are row or column numbers that the model fixes."""
        return None

    def unit_at(self, row: int, column: int) -> str:
        """The table's own unit, or else that of the cell's column or row."""
        if self.unit:
            return self.unit
        unit = "" if self.columns is None else self.columns.members[column].unit
        return unit or ("" if self.rows is None else self.rows.members[row].unit)

    def as_operand(self) -> View:
        return self._whole

    @cached_property
    def _whole(self) -> View:
        rows, columns = (Stretch(follows=axis is not None) for axis in (self.rows, self.columns))
        return View(self, self.rows, self.columns, self.kind, rows, columns)

    def __getitem__(self, index: Place) -> View:
        return self.as_operand()[index]

    def cell(self, row: int, column: int) -> View:
        """One cell, by its indices from 0."""
        return View(self, None, None, self.kind, Stretch(row), Stretch(column))

    def renamed(self, axis: AnyAxis) -> View:
        return self.as_operand().renamed(axis)


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Fixed(Table):
    """Constants of the methodology, the same for every company."""

    values: Array
    counterparts: AnyAxis | None = None  # the axis whose members its values number

    @property
    def fixed_positions(self) -> Array | None:
        return self.values if self.unit == "no." else None


class Block:
    """A rectangle of a table that has one formula."""

    def __init__(self, rows: range, columns: range, expression: Expression) -> None:
        self.rows, self.columns, self.expression = rows, columns, expression
        self.tokens = expression.as_operand().tokens()

    @property
    def cells(self) -> tuple[slice, slice]:
        return slice(self.rows.start, self.rows.stop), slice(self.columns.start, self.columns.stop)


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Calculation(Table):
    blocks: tuple[Block, ...]

    @cached_property
    def sources(self) -> tuple[Table, ...]:
        return tuple({table: 0 for block in self.blocks for table in tables_in(block.tokens)})


def table(
    title: str,
    unit: str,
    citation: Citation,
    about: str,
    expression: Operand,
    *,
    rows: AnyAxis | None = None,
    columns: AnyAxis | None = None,
    applies: CellRule | None = None,
    rounded: bool = False,
    totalled: bool = False,
) -> Calculation:
    """A table with one formula. `rows` or `columns` repeats it along an axis that it lacks."""
    formula = as_expression(expression)
    return stack(
        title,
        unit,
        citation,
        about,
        [((), formula)],
        rows=common_axis([formula.rows, rows]),
        columns=common_axis([formula.columns, columns]),
        applies=applies,
        rounded=rounded,
        totalled=totalled,
    )


def stack(
    title: str,
    unit: str,
    citation: Citation,
    about: str,
    parts: Iterable[tuple[Place, Operand]],
    *,
    rows: AnyAxis | None = None,
    columns: AnyAxis | None = None,
    applies: CellRule | None = None,
    rounded: bool = False,
    totalled: bool = False,
) -> Calculation:
    """A table with a formula for each part. Cells that no part covers do not apply."""
    frame = Table(title=title, unit=unit, citation=citation, about="", rows=rows, columns=columns)
    blocks = tuple(_block(frame[place], as_expression(formula)) for place, formula in parts)
    kinds = {block.expression.kind for block in blocks}
    if kinds not in ({Kind.NUMBER}, {Kind.TEXT}):
        raise DefinitionError(f"'{title}' must be all numbers or all text: see `flag`")
    covered = np.zeros(frame.shape, dtype=int)
    for block in blocks:
        covered[block.cells] += 1
    if covered.max() > 1:
        raise DefinitionError(f"parts of '{title}' overlap")
    return Calculation(
        title=title,
        unit=unit,
        citation=citation,
        about=about,
        rows=rows,
        columns=columns,
        kind=kinds.pop(),
        applies=(covered == 1) & where_applies(rows, columns, applies),
        rounded=rounded,
        totalled=totalled,
        blocks=blocks,
    )


def fixed(
    title: str,
    unit: str,
    citation: Citation,
    about: str,
    value: float | CellRule,
    *,
    rows: AnyAxis | None = None,
    columns: AnyAxis | None = None,
) -> Fixed:
    """One constant, or a rule that gives each cell's number or text (None: does not apply)."""
    cells = by_cell(rows, columns, value if callable(value) else lambda *_: value)
    applies = np.array([[cell is not None for cell in row] for row in cells])
    text = any(isinstance(cell, str) for cell in cells.flat)
    return Fixed(
        title=title,
        unit=unit,
        citation=citation,
        about=about,
        rows=rows,
        columns=columns,
        kind=Kind.TEXT if text else Kind.NUMBER,
        applies=applies,
        values=np.where(applies, cells, "") if text else np.where(applies, cells, 0).astype(float),
    )


def positions(
    title: str,
    citation: Citation,
    axis: Axis[M],
    target: AnyAxis,
    counterpart: Callable[[M], Member | None],
) -> Fixed:
    """For each member of `axis`, the number of its counterpart on `target` (0: it has none).

    These are the keys for `lookup` and `total_where`, which turn them into direct references.
    The table is in the workbook only if some formula still reads it.
    """

    def number(member: Any) -> int:
        found = counterpart(member)
        return 0 if found is None else target.index(found) + 1

    line = "row" if target.direction is Direction.DOWN else "column"
    name = target.name if target.name[:2].isupper() else target.name[0].lower() + target.name[1:]
    about = f"The {line} number to use in tables by {name}."
    rows, columns = (axis, None) if axis.direction is Direction.DOWN else (None, axis)
    numbers = fixed(title, "no.", citation, about, number, rows=rows, columns=columns)
    return replace(numbers, counterparts=target)


def by_cell(rows: AnyAxis | None, columns: AnyAxis | None, rule: CellRule) -> Array:
    row_members, column_members = (
        [(member,) for member in axis] if axis else [()] for axis in (rows, columns)
    )
    cells = [[rule(*row, *column) for column in column_members] for row in row_members]
    return np.array(cells, dtype=object)


def where_applies(rows: AnyAxis | None, columns: AnyAxis | None, rule: CellRule | None) -> Array:
    return by_cell(rows, columns, rule).astype(bool) if rule else np.ones((1, 1), dtype=bool)


def in_order(roots: Iterable[Table], known: Container[Table] = ()) -> Iterator[Table]:
    """`roots` and all that they read, each after its sources, stopping at `known` tables."""
    seen: set[Table] = set()
    trail: list[tuple[Table | None, Iterator[Table]]] = [(None, iter(roots))]
    while trail:
        reader, sources = trail[-1]
        for source in sources:
            if source not in seen and source not in known:
                seen.add(source)
                trail.append((source, iter(source.sources)))
                break
        else:
            trail.pop()
            if reader is not None:
                yield reader


def _block(place: View, formula: Expression) -> Block:
    title = place.table.title
    for own, due in ((formula.rows, place.rows), (formula.columns, place.columns)):
        if own is not None and own != due:
            raise DefinitionError(f"a formula by '{own.name}' does not fit its part of '{title}'")
    if formula.kind is Kind.TEXT and any(each.kind is Kind.TEXT for each in formula.tables_read()):
        formula = joined(formula, "")  # a plain link to a blank cell would show 0
    top, left = place.row_cells.start, place.column_cells.start
    rows, columns = range(top, top + length(place.rows)), range(left, left + length(place.columns))
    block = Block(rows, columns, formula)
    if top and OwnRowNumber in map(type, block.tokens):
        raise DefinitionError(f"row numbers start at the top of '{title}', not of this part")
    return block
