"""A copy of a case with some inputs changed, checked as a file would be."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from modelgen.inputs.case import Case
from modelgen.inputs.checking import check, inputs_by_name
from modelgen.parsing.draft import Draft, Place, as_raw
from modelgen.parsing.labels import Labels
from modelgen.tables import Input


class Change(NamedTuple):
    """A table with one axis takes its label as either `row` or `column`."""

    table: str  # the input's key
    value: float | str | None  # text is read as in a file; None clears the cell
    row: str = ""  # in a user's list: the row's name, or else its number
    column: str = ""
    place: Place | None = None  # where it was asked for, if in a file


def changed(case: Case, changes: Iterable[Change]) -> Case:
    """A checked copy with the changes made. The model stays, even if the year changes."""
    tables = inputs_by_name(case.model)
    draft = Draft(case.model.kind, case.source)
    for change in changes:
        place = change.place or Place("", None, change.table, change.row, change.column)
        labels = [label for label in (change.row, change.column) if label]
        table = tables.find(change.table)
        if labels and table is not None and table.named_by:
            rows = _rows_by_name(case, table)
            labels[0] = rows.find(labels[0]) or labels[0]
            if not labels[0].isdecimal():
                draft.refuse(place, f"there is no such row. {rows.advice(labels[0])}")
                continue
        draft.add(change.table, tuple(labels), as_raw(change.value), place)
    given, evidence = check(case.model, draft, case.given).given, case.evidence
    if evidence and draft.entries:
        touched = {tables.find(each.key) for each in draft.entries}
        titles = (each.title for each in case.model.inputs if each in touched)
        evidence = evidence.logging(f"Changed by a program: {'; '.join(titles)}.")
    return replace(case, given=given, evidence=evidence)


def _rows_by_name(case: Case, table: Input) -> Labels[str]:
    assert table.rows
    names = case.given[table.rows.named_by][:, 0]
    return Labels((row.name, (name,)) for row, name in zip(table.rows, names, strict=True) if name)
