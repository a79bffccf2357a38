"""Starting points for a new set of inputs: a blank template, or last year's rolled forward."""

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import blank_cells, cells_where, empty_table, labels_at
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import model_for
from modelgen.inputs.user_lists import user_lists
from modelgen.methodology.catalogue import define
from modelgen.methodology.cdcm.last_year import LAST_YEAR_KEY
from modelgen.methodology.identity import DAYS
from modelgen.methodology.model_versions import ModelVersion, charging_year, days_in, version_for
from modelgen.parsing.draft import Draft
from modelgen.parsing.labels import positions_on
from modelgen.tables import Array, Input, Model
from modelgen.wording.messages import first_few


@dataclass(frozen=True)
class Start:
    """A case whose values need not be complete, and what the user has still to do."""

    case: Case
    notes: tuple[str, ...] = ()


def blank_template(kind: ModelKind, case: Case, list_rows: int | None = None) -> Start:
    """Inputs to fill in, with only the year, its days and the defaults given."""
    full = case.model
    # Its lists are empty, so their lengths are left to follow what the user enters.
    lengths = {each.names.shape[0] for each in user_lists(full)}
    options = {name: value for name, value in full.options.items() if value not in lengths}
    if list_rows:
        options = dict.fromkeys(full.options, list_rows) | options
    draft = Draft(full.kind, "", version=full.version, options=options)
    model = model_for(kind, draft, None)
    given = _defaults(model, case.year)
    if kind.preset:
        kind.preset(draft)
    tables = {each.key: each for each in model.inputs}
    for entry in draft.entries:
        if cell := _cell_at(tables[entry.key], entry.labels):
            given[entry.key][cell] = entry.value
    return Start(
        Case(model, given, ""), ("Fill in every blank, unless its comment says otherwise.",)
    )


def refuse_unless_it_rolls(kind: ModelKind) -> None:
    if not kind.new_each_year:
        raise ModelgenError(
            f"inputs for the {kind.name} cannot be rolled forward. Start a new ARP from next "
            "year's CDCM inputs, which --year takes out of this one, and a study from next "
            "year's data."
        )


def next_year(kind: ModelKind, case: Case, *, linked: bool = False) -> Start:
    """What the next year's model version shares with this one is carried over, by its labels."""
    refuse_unless_it_rolls(kind)
    old, year = case.model, case.year + 1
    case, lapsed = _without_one_offs(kind, case)
    model_version = version_for(year)
    model = define(old.kind, model_version, old.options) if model_version else old
    fresh = (model.identity.year.key, model.identity.data_version.key, DAYS.key, LAST_YEAR_KEY)
    start = _carried_over(case, model, year, fresh)
    note = (
        f"The year is now {charging_year(year)}, but the figures are those of "
        f"{charging_year(year - 1)}. Update at least: {kind.new_each_year}."
    )
    if kind.from_other_models and not linked:
        note += f" Also update {kind.from_other_models}."
    start = replace(start, notes=(*start.notes, *lapsed, *_rows_to_review(kind, case)))
    if not start.case.evidence:
        return replace(start, notes=(note, *start.notes))
    last = charging_year(year - 1)
    evidence = start.case.evidence.from_year(last).logging(f"Rolled forward from {last}.")
    marked = f"Sources and sign-offs are marked as for {last}. Replace each source as you update."
    return Start(replace(start.case, evidence=evidence), (note, *start.notes, marked))


def moved_to(model_version: ModelVersion, case: Case) -> Start:
    """The same year's inputs for another model version, as far as it shares them."""
    old = case.model
    year = case.year
    start = _carried_over(case, define(old.kind, model_version, old.options), year, ())
    change = f"Moved from model version {old.version} to {model_version.name}."
    if evidence := start.case.evidence:
        return Start(replace(start.case, evidence=evidence.logging(change)), start.notes)
    return start


def _without_one_offs(kind: ModelKind, case: Case) -> tuple[Case, list[str]]:
    given, usual, notes = dict(case.given), _defaults(case.model, case.year), []
    lists = {each.names: each for each in user_lists(case.model)}
    for table in (each for each in case.model.inputs if each.key in kind.for_one_year):
        if np.array_equal(given[table.key], usual[table.key]):
            continue
        if table in lists:
            given |= {each.key: usual[each.key] for each in lists[table].tables}
            done = f"The list on the sheet '{table.sheet}' ({lists[table].key}) was emptied"
        else:
            done = f"{_named([table])} was {given[table.key].item():,.12g}, and is now "
            done += f"{table.default}"
            given[table.key] = usual[table.key]
        notes.append(f"{done}, since it was for {charging_year(case.year)} alone.")
    return replace(case, given=given), notes


def _rows_to_review(kind: ModelKind, case: Case) -> Iterator[str]:
    for table in (each for each in case.model.inputs if each.key in kind.perhaps_for_one_year):
        assert table.named_by
        if names := case.given[table.named_by][case.given[table.key] > 0].tolist():
            yield (
                f"{_named([table])} was carried over for {first_few(names, separator='; ')}. "
                "Clear it unless it holds for the new year too."
            )


def _named(tables: Iterable[Input]) -> str:
    """A workbook shows the title, and a YAML file the key."""
    return ", ".join(f"'{each.title}' ({each.key})" for each in tables)


def _carried_over(case: Case, model: Model, year: int, fresh: Container[str]) -> Start:
    old, given = case.model, _defaults(model, year)
    tables = {each.key: each for each in model.inputs}
    kept = [each for each in old.inputs if each.key not in fresh]
    dropped = [each for each in kept if not _carry(each, case.given[each.key], tables, given)]
    listed = {table for each in user_lists(model) for table in each.tables}
    unfilled = left_blank(model, given)
    unfilled += [each for each in model.inputs if each in listed and each.key not in case.given]
    nil = (each for each in kept if each.key in tables and tables[each.key].default == 0)
    unusual = [each for each in nil if each.default != 0 and np.nansum(abs(given[each.key]))]
    unsourced = ", ".join(key for key in case.evidence.sources if key not in tables)
    version = f"model version {model.version}"
    notes = {
        f"{version.capitalize()} needs new values in": _named(unfilled),
        f"Values that {version} has no place for were left out of": _named(dropped),
        f"These were carried over, but are usually 0 in {version}": _named(unusual),
        f"Sources were left out for inputs that {version} does not have": unsourced,
    }
    said = tuple(f"{say}: {names}." for say, names in notes.items() if names)
    return Start(Case(model, given, "", evidence=case.evidence.only(tables)), said)


def _defaults(model: Model, year: int) -> dict[str, Array]:
    listed = {table for each in user_lists(model) for table in each.tables}
    known = {model.identity.year.key: year, DAYS.key: days_in(year)}
    given = {table.key: empty_table(table) for table in model.inputs}
    for table in model.inputs:
        value = known.get(table.key, table.default)
        if value is not None and table not in listed:
            given[table.key][table.applies] = value
    return given


def _carry(old: Input, values: Array, tables: dict[str, Input], given: dict[str, Array]) -> bool:
    """Copy an input's values to the new model's; False if one that is not zero has no place."""
    new, complete = tables.get(old.key), True
    for cell in cells_where(~blank_cells(old, values)):
        target = None if new is None else _cell_at(new, labels_at(old, cell))
        if target:
            given[old.key][target] = values[cell]
        elif values[cell] != 0:
            complete = False
    return complete


def _cell_at(table: Input, labels: tuple[str, ...]) -> tuple[int, int] | None:
    axes = (table.rows, table.columns)
    if len(labels) != sum(axis is not None for axis in axes):
        return None
    rest = iter(labels)
    row, column = (positions_on(axis).find(next(rest)) if axis else 0 for axis in axes)
    if row is None or column is None or not table.applies[row, column]:
        return None
    return row, column


def left_blank(model: Model, given: Mapping[str, Array]) -> list[Input]:
    """The inputs, other than a user's lists, that lack a value that they need."""
    listed = {table for each in user_lists(model) for table in each.tables}
    return [each for each in model.inputs if each not in listed and _gaps(each, given)]


def _gaps(table: Input, given: Mapping[str, Array]) -> bool:
    needed = table.default is None and not table.optional
    return needed and bool((table.applies & blank_cells(table, given[table.key])).any())
