"""Says which results of an earlier release this release would give differently."""

import math
from collections.abc import Iterator

from modelgen.errors import ModelgenError
from modelgen.inputs.checking import check
from modelgen.inputs.model_selection import model_for
from modelgen.inputs.workbook.reader import inputs_of
from modelgen.kinds.catalogue import kind_named
from modelgen.parsing.matching import match_labels
from modelgen.review.audit.rebuild import Rebuild
from modelgen.review.figures import alike, measured
from modelgen.tables import Kind, Model, Table, Values
from modelgen.tables.inputs import DUST
from modelgen.xlsx import Book

_LISTED = 10


def corrections(book: Book, rebuild: Rebuild) -> list[str]:
    """Results are matched by their defined names and columns, which no release changes."""
    kind = kind_named(rebuild.model.kind)
    try:
        draft = inputs_of(kind, book)
        case = check(model_for(kind, draft, None), draft)
    except ModelgenError as error:
        first = str(error).splitlines()[0]
        return [f"This release refuses its inputs, so corrections were not looked for: {first}"]
    departures = [
        f"'{each.title}' departs from the methodology. {each.prescription}"
        for each in case.model.inputs
        if each.prescribed is not None and abs(case.given[each.key][0, 0] - each.prescribed) > DUST
    ]
    moved = list(_moved(rebuild, case.model, Values(case.given)))
    if not moved:
        return [*departures, "This release gives the same results from these inputs."]
    return [
        *departures,
        f"Results that have since been corrected: {len(moved):,}. The changelog says why. "
        "Build with this workbook as the input to get them.",
        *moved[:_LISTED],
    ]


def _moved(rebuild: Rebuild, model: Model, values: Values) -> Iterator[str]:
    columns = _columns(model)
    for name, (old, old_column) in _columns(rebuild.model).items():
        new, column = columns.get(name, (None, 0))
        if new is None or old.kind is not Kind.NUMBER:
            continue
        labels = _row_names(old, rebuild.values)
        for old_row, row in match_labels(labels, _row_names(new, values)):
            if old.named_by and not labels[old_row]:  # a spare row
                continue
            was = float(rebuild.values[old][old_row, old_column])
            now = float(values[new][row, column])
            if not alike(was, now) and (math.isfinite(was) or math.isfinite(now)):
                naming = rebuild.naming(rebuild.issued.cell(old, old_row, old_column))
                figures = (measured(each, naming.unit) for each in (was, now))
                yield "Corrected: {} was {}, and is now {}.".format(naming, *figures)


def _columns(model: Model) -> dict[tuple[str, str], tuple[Table, int]]:
    found: dict[tuple[str, str], tuple[Table, int]] = {}
    for result in model.results:
        columns = ((table, at) for table in result.tables for at in range(table.shape[1]))
        found |= {(result.name, key): each for key, each in zip(result.keys, columns, strict=True)}
    return found


def _row_names(table: Table, values: Values) -> list[str]:
    if table.rows and table.named_by:
        return list(values.row_names(table.rows)[: len(table.rows)])
    return [each.name for each in table.rows] if table.rows else [""]
