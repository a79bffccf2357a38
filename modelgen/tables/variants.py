"""A model with one table calculated another way."""

from dataclasses import replace

from modelgen.tables.axes import DefinitionError
from modelgen.tables.definitions import Table, in_order, table
from modelgen.tables.expressions import Operand, as_expression
from modelgen.tables.model import Model
from modelgen.tables.rewiring import rewire


def with_formula(model: Model, old: Table, formula: Operand, variant: str) -> Model:
    """A variant of a model, with one table calculated by another formula.

    The formula may read `old`, which then stays in the model as the issued working.
    """
    expression = as_expression(formula)
    read = set(expression.tables_read())
    for later in read - {old}:
        if old in in_order([later]):
            raise DefinitionError(f"'{later.title}' is calculated from '{old.title}'")
    issued = replace(old, title=f"{old.title}, as issued")
    new = table(
        old.title,
        old.unit,
        old.citation,
        f"Changed by the proposal: {variant}.",
        expression.rewired({old: issued}),
        rows=old.rows,
        columns=old.columns,
    )
    become = rewire(
        model.tables,
        {old: replace(new, applies=old.applies, rounded=old.rounded, totalled=old.totalled)},
    )

    def moved(tables: tuple[Table, ...]) -> tuple[Table, ...]:
        return tuple(become.get(each, each) for each in tables)

    # Every table is listed, so an input stays on its sheet even if nothing reads it any more.
    placed = {sheet.name: sheet.tables for sheet in model.sheets}
    return replace(
        model,
        outline=tuple(replace(s, tables=moved(placed.get(s.name, ()))) for s in model.outline),
        results=tuple(replace(each, tables=moved(each.tables)) for each in model.results),
        checks=tuple(replace(each, amount=each.amount.rewired(become)) for each in model.checks),
        featured=moved(model.featured),
        charts=tuple(each.rewired(become) for each in model.charts),
        summary=model.summary and model.summary.rewired(become),
        dates={label: cell.rewired(become) for label, cell in model.dates.items()},
        variant=variant,
    )
