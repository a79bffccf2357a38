"""Turns one line of a scenario into a checked edit of an input or a constant."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cache

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.checking import blank_cells, inputs_by_name
from modelgen.parsing.cells import CellError, as_factor, cell_value
from modelgen.parsing.draft import Entry, Place, Raw
from modelgen.parsing.labels import Labels, label_key, positions_on
from modelgen.parsing.numbers import DecimalMark
from modelgen.parsing.owners import split_owner
from modelgen.tables import (
    ANY_NUMBER,
    POSITIVE,
    AnyAxis,
    Array,
    Fixed,
    Input,
    Kind,
    Range,
    Text,
)

Editable = Input | Fixed

# Constants in these units are positions and decimal places, which the formulas are built on.
_STRUCTURAL_UNITS = ("no.", "count")
_FLAG = Range(0, 1, whole=True)


class EditOperation(Enum):
    SET = auto()
    MULTIPLY = auto()
    ADD = auto()


@dataclass(frozen=True, slots=True)
class Edit:
    kind: str  # the model's
    table: Editable
    cells: Array  # True where it applies
    value: float | str
    operation: EditOperation = EditOperation.SET

    @property
    def changes_methodology(self) -> bool:
        if isinstance(self.table, Fixed):
            return True
        prescribed = self.table.prescribed
        unchanged = 1 if self.operation is EditOperation.MULTIPLY else prescribed
        return prescribed is not None and self.value != unchanged

    def apply(self, values: Array, base: Array) -> None:
        """A factor multiplies the base case's values, whatever an earlier line has done."""
        match self.operation:
            case EditOperation.SET:
                values[self.cells] = self.value
            case EditOperation.MULTIPLY:
                values[self.cells] = base[self.cells] * self.value
            case EditOperation.ADD:
                values[self.cells] += self.value


@dataclass(frozen=True)
class Total:
    """A calculated figure that a scenario may move, by way of an input cell that adds to it."""

    kind: str
    names: tuple[str, ...]
    unit: str
    base: float
    through: Input
    cells: Array
    worth: float  # what 1 in that cell adds to the total


@dataclass(frozen=True)
class Scope:
    """What scenarios may change."""

    cases: Mapping[str, Case]
    totals: tuple[Total, ...] = ()
    # For each model and input that a linked set fills in, the model that it comes from.
    senders: Mapping[tuple[str, str], str] = field(default_factory=dict)


def base_values(case: Case, table: Editable) -> Array:
    return table.values if isinstance(table, Fixed) else case.given[table.key]


class ScenarioEditor:
    def __init__(self, scope: Scope, decimal: DecimalMark) -> None:
        self._scope, self._decimal = scope, decimal
        self._inputs = {kind: inputs_by_name(case.model) for kind, case in scope.cases.items()}
        self._constants = {kind: _constants(case) for kind, case in scope.cases.items()}
        self._select = cache(self._find_cells)
        self._total = cache(self._find_total)

    def edit(self, place: Place, value: Raw, factor: Raw) -> Edit:
        if total := self._total(place.table):
            return self._move(total, place, value, factor)
        kind, table, cells, unit = self._select(place.table, place.row, place.column)
        _need_one(value, factor)
        fixed_range = _FLAG if unit == "flag" else ANY_NUMBER
        allowed = table.allowed if isinstance(table, Input) else fixed_range
        if factor is None:
            return Edit(kind, table, cells, self._checked(value, place, allowed, unit))
        base = base_values(self._scope.cases[kind], table)[cells]
        if table.kind is Kind.TEXT or np.isnan(base).all():
            raise CellError("there is no number here to multiply. Give a value.")
        multiple = as_factor(factor, self._decimal)
        for extreme in (np.nanmin(base), np.nanmax(base)):
            self._checked(float(extreme) * multiple, place, allowed, unit)
        return Edit(kind, table, cells, multiple, EditOperation.MULTIPLY)

    def _checked(self, raw: Raw, place: Place, allowed: Range | Text, unit: str) -> float | str:
        return cell_value(Entry(place.table, (), raw, place, self._decimal), allowed, unit)

    def _find_total(self, name: str) -> Total | None:
        owner, name = split_owner(self._scope.cases, name)
        for total in self._scope.totals:
            if owner in ("", total.kind) and label_key(name) in map(label_key, total.names):
                return total
        return None

    def _move(self, total: Total, place: Place, value: Raw, factor: Raw) -> Edit:
        if place.row or place.column:
            raise CellError("this is one figure. Leave the row and the column empty.")
        _need_one(value, factor)
        raw = value if factor is None else total.base * as_factor(factor, self._decimal)
        wanted = float(self._checked(raw, place, POSITIVE, total.unit))
        amount = (wanted - total.base) / total.worth
        return Edit(total.kind, total.through, total.cells, amount, EditOperation.ADD)

    def _find_table(self, name: str) -> tuple[str, Editable]:
        """An input by its key or title, or else a constant by its title."""
        owner, name = split_owner(self._scope.cases, name)
        cases = {kind: case for kind, case in self._scope.cases.items() if owner in ("", kind)}
        found: dict[str, Editable] = {}
        for known in (self._inputs, self._constants):
            tables = {kind: known[kind].find(name) for kind in cases}
            found = found or {kind: each for kind, each in tables.items() if each is not None}
        if not found:
            editable = (each for case in cases.values() for each in case.model.tables)
            advice = Labels(
                (each, (each.key, each.title) if isinstance(each, Input) else (each.title,))
                for each in editable
                if isinstance(each, Editable)
            ).advice(name)
            raise CellError(f"there is no such input or constant. {advice}")
        if len(found) > 1:
            own = [k for k, table in found.items() if not self._sender(k, table)]
            choices = " or ".join(f"'{kind}: {name}'" for kind in own or found)
            raise CellError(f"more than one model has this. Write {choices}.")
        ((kind, table),) = found.items()
        if sender := self._sender(kind, table):
            raise CellError(
                f"in a linked set this comes from the {sender.upper()}. Change it there."
            )
        return kind, table

    def _sender(self, kind: str, table: Editable) -> str | None:
        return self._scope.senders.get((kind, table.key)) if isinstance(table, Input) else None

    def _find_cells(self, name: str, row: str, column: str) -> tuple[str, Editable, Array, str]:
        """A label that is left out stands for every row, or every column."""
        kind, table = self._find_table(name)
        case = self._scope.cases[kind]
        if isinstance(table, Fixed):
            if table.kind is Kind.TEXT or table.unit in _STRUCTURAL_UNITS:
                raise CellError("a scenario cannot change this: the formulas are built on it.")
        elif table.holds_names or table.key == case.model.identity.year.key:
            raise CellError("a scenario cannot change this. Use another input file.")
        if not (row and column) and (table.rows is None) != (table.columns is None):
            row, column = (row or column, "") if table.rows else ("", row or column)
        cells = table.applies & _line(case, table.rows, row, "row")[:, np.newaxis]
        cells = cells & _line(case, table.columns, column, "column")
        if table.named_by:
            names = self._inputs[kind].find(table.named_by)
            assert names is not None
            cells = cells & ~blank_cells(names, case.given[table.named_by])
        if not cells.any():
            raise CellError("this cell does not apply. Leave it out.")
        first_row, first_column = np.argwhere(cells)[0].tolist()
        return kind, table, cells, table.unit_at(first_row, first_column)


def _need_one(value: Raw, factor: Raw) -> None:
    if (value is None) == (factor is None):
        raise CellError("give either a value or a factor.")


def _constants(case: Case) -> Labels[Fixed]:
    return Labels((each, (each.title,)) for each in case.model.tables if isinstance(each, Fixed))


def _line(case: Case, axis: AnyAxis | None, label: str, noun: str) -> Array:
    if not label:
        return np.ones(len(axis) if axis else 1, dtype=bool)
    if axis is None:
        raise CellError(f"this table has no {noun}s. Leave the {noun} empty.")
    labels = positions_on(axis)
    if axis.named_by:
        names = enumerate(case.given[axis.named_by][:, 0])
        labels = Labels((index, (name,)) for index, name in names if name)
    index = labels.find(label)
    if index is None:
        raise CellError(f"there is no such {noun}. {labels.advice(label)}")
    return np.asarray(np.arange(len(axis)) == index)
