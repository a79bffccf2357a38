"""One value for many cells: for a whole table, a column or a row. The narrowest counts."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from modelgen.inputs.checking import cells_where, labels_at
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.labels import Labels, names_of, positions_on
from modelgen.parsing.yaml_nodes import Node, Pairs, Scalar, distinct
from modelgen.tables import Array, Input

Cell = tuple[int, int]
Nested = float | dict[str, "Nested"]

_SHAPE = "this takes one value, or lines of 'label: value'."


def spread(
    table: Input, node: Node, place: Place, draft: Draft
) -> dict[Cell, tuple[str | None, Place]]:
    """The text for each cell that the node covers, and where it stands."""
    found: dict[Cell, tuple[str | None, Place]] = {}
    parts = list(_parts(table, node, place, draft))
    for row, column, text, at in sorted(parts, key=lambda x: (x[0] is not None, x[1] is not None)):
        covered = [
            cell
            for cell in cells_where(table.applies)
            if row in (None, cell[0]) and column in (None, cell[1])
        ]
        if not covered:
            draft.refuse(at, "this does not apply. Leave it out.")
        found |= dict.fromkeys(covered, (text, at))
    for (row, column), times in Counter(part[:2] for part in parts).items():
        if times > 1:
            at = [part[3] for part in parts if part[:2] == (row, column)][-1]
            draft.refuse(at, "this is given twice. Keep one.")
    return found


def gathered(table: Input, values: Array) -> Nested:
    """The shortest form that `spread` reads as these values."""
    own = values[table.applies]
    if (own == own[0]).all():
        return float(own[0])
    common: dict[str, Nested] = {}
    rest = values.copy()
    for index, column in enumerate(table.columns if table.rows and table.columns else ()):
        cells = values[table.applies[:, index], index]
        if len(cells) and not np.isnan(cells).any():
            common[column.name] = usual = Counter(cells.tolist()).most_common(1)[0][0]
            rest[values[:, index] == usual, index] = np.nan
    exceptions = nested(table, rest)
    assert isinstance(exceptions, dict)
    return common | exceptions


def nested(table: Input, values: Array) -> Nested:
    """The cells that are not blank, under their labels."""
    found: dict[str, Nested] = {}
    for cell in cells_where(table.applies & ~np.isnan(values)):
        if not (labels := labels_at(table, cell)):
            return float(values[cell])
        inner = found.setdefault(labels[0], {}) if len(labels) > 1 else found
        assert isinstance(inner, dict)
        inner[labels[-1]] = float(values[cell])
    return found


def _parts(
    table: Input, node: Node, place: Place, draft: Draft
) -> Iterator[tuple[int | None, int | None, str | None, Place]]:
    if isinstance(node, Scalar):
        yield None, None, node.text, place
        return
    if not isinstance(node, Pairs) or not (table.rows or table.columns):
        draft.refuse(place, _SHAPE if table.rows or table.columns else "this takes one value.")
        return
    lines = Labels[tuple[int | None, int | None]](
        [
            *(((n, None), names_of(each)) for n, each in enumerate(table.rows or ())),
            *(((None, n), names_of(each)) for n, each in enumerate(table.columns or ())),
        ]
    )
    for label, line, inner in distinct(node, draft, place.table):
        at, found = replace(place, line=line, row=label), lines.find(label)
        if found is None:
            draft.refuse(at, f"there is no such row or column. {lines.advice(label)}")
        elif isinstance(inner, Scalar):
            yield *found, inner.text, at
        elif isinstance(inner, Pairs) and table.columns and found[0] is not None:
            columns = positions_on(table.columns)
            for heading, own_line, value in distinct(inner, draft, place.table):
                cell, column = replace(at, line=own_line, column=heading), columns.find(heading)
                if column is None:
                    draft.refuse(cell, f"there is no such column. {columns.advice(heading)}")
                elif isinstance(value, Scalar):
                    yield found[0], column, value.text, cell
                else:
                    draft.refuse(cell, "this takes one value.")
        else:
            draft.refuse(at, "this takes one value.")
