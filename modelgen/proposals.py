"""Modelling a change proposal: calculate one table another way, and leave the rest as issued."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from modelgen.api.inputs import Inputs
from modelgen.errors import ModelgenError
from modelgen.parsing.labels import positions_on
from modelgen.runs.titles import find_table
from modelgen.tables import (
    AnyAxis,
    Calculation,
    DefinitionError,
    Expression,
    Fixed,
    Member,
    Model,
    Operand,
    Table,
    fixed,
    maximum,
    minimum,
    ratio,
    when,
)
from modelgen.tables.variants import with_formula

__all__ = ["Step", "maximum", "minimum", "ratio", "swap", "when"]


class Step:
    """What a new formula is made of. Operators work on tables cell by cell, matched by label."""

    def __init__(self, model: Model, swapped: Table) -> None:
        self._model, self._swapped = model, swapped

    @property
    def issued(self) -> Expression:
        """The table that is being swapped, as it stands."""
        return self._swapped

    def table(self, title: str, *, sheet: str = "", row: str = "", column: str = "") -> Expression:
        """An earlier table, or one row or column of it."""
        found = find_table(self._model, title, sheet)
        view = found.as_operand()
        for axis, label in ((found.rows, row), (found.columns, column)):
            if label:
                view = view[_member(found, axis, label)]
        return view

    def constant(
        self, title: str, value: float | Mapping[str, float], unit: str = ""
    ) -> Expression:
        """A figure on Fixed inputs. A mapping sets rows of the step by label; others are 0."""
        step, about = self._swapped, "Set by the proposal."
        if not isinstance(value, Mapping):
            return fixed(title, unit, step.citation, about, float(value))
        rows = step.rows
        if rows is None or rows.named_by:
            raise ModelgenError(f"'{step.title}' has no fixed rows: give one number")
        given = {_member(step, rows, k): float(v) for k, v in value.items()}
        return fixed(title, unit, step.citation, about, lambda row: given.get(row, 0), rows=rows)


def swap(
    inputs: Inputs, title: str, formula: Callable[[Step], Operand], *, name: str, sheet: str = ""
) -> Inputs:
    """The same inputs, on a variant of the model called `name`. Swap again to change more."""
    model = inputs._case.model
    old = find_table(model, title, sheet)
    if not isinstance(old, Calculation | Fixed):
        raise ModelgenError(f"'{old.title}' is an input: use `Inputs.change`")
    if not name.strip():
        raise ModelgenError("a variant needs a name, to mark its workbook")
    names = dict.fromkeys(filter(None, [*model.variant.split("; "), name.strip()]))
    try:
        made = formula(Step(model, old))
        if not isinstance(made, Expression | int | float):
            raise DefinitionError(f"it gives {made!r}, not a table or a number")
        variant = with_formula(model, old, made, "; ".join(names))
    except DefinitionError as error:
        raise ModelgenError(f"the formula cannot stand for '{old.title}': {error}") from error
    return Inputs(replace(inputs._case, model=variant))


def _member(table: Table, axis: AnyAxis | None, label: str) -> Member:
    index = positions_on(axis).find(label) if axis else None
    if axis is None or index is None:
        hint = positions_on(axis).suggestion(label) if axis else ""
        raise ModelgenError(f"'{table.title}' has no '{label}' there. {hint}".strip())
    return axis.members[index]
