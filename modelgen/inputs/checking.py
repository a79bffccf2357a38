"""Checking a draft against a model's declarations, to find every fault at once."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from modelgen.errors import InputError
from modelgen.formats.evidence import Evidence, Provenance
from modelgen.inputs.case import Case
from modelgen.inputs.user_lists import UserList, user_lists
from modelgen.parsing.cells import CellError, cell_value, is_nothing
from modelgen.parsing.draft import Draft, Entry, Place, is_blank
from modelgen.parsing.labels import Labels, label_key, positions_on
from modelgen.tables import Array, Input, Kind, Model, Range, Values

Cell = tuple[int, int]


def check(model: Model, draft: Draft, base: Mapping[str, Array] | None = None) -> Case:
    """The case that a draft describes, or an `InputError`. `base` has what it leaves out."""
    checker = _Checker(model, replace(draft, faults=list(draft.faults)), base)
    checker.run()
    evidence = checker.evidence()
    if faults := checker.draft.faults:
        raise InputError(sorted(faults, key=lambda each: each.line or math.inf))
    warnings, files = tuple(draft.warnings), tuple(draft.other_files)
    return Case(model, checker.given, draft.file, warnings, files, evidence)


def inputs_by_name(model: Model) -> Labels[Input]:
    names = ((each, (each.key, each.title, f"{each.title} {each.unit}")) for each in model.inputs)
    return Labels(names)


def empty_table(table: Input) -> Array:
    return (
        np.full(table.shape, "", object)
        if table.kind is Kind.TEXT
        else np.full(table.shape, np.nan)
    )


def blank_cells(table: Input, values: Array) -> Array:
    return np.asarray(values == "" if table.kind is Kind.TEXT else np.isnan(values))


def labels_at(table: Input, cell: Cell) -> tuple[str, ...]:
    axes = zip((table.rows, table.columns), cell, strict=True)
    return tuple(axis.members[index].name for axis, index in axes if axis)


class _Destination:
    """An input, with what is needed to find each of its cells."""

    def __init__(self, table: Input) -> None:
        self.table = table
        self.applies: list[list[bool]] = table.applies.tolist()
        self._finders = [positions_on(axis).find for axis in (table.rows, table.columns) if axis]

    def cell_at(self, labels: tuple[str, ...]) -> Cell | None:
        if len(labels) != len(self._finders):
            return None
        row = self._finders[0](labels[0]) if self.table.rows is not None else 0
        column = self._finders[-1](labels[-1]) if self.table.columns is not None else 0
        return None if row is None or column is None else (row, column)


class _Checker:
    def __init__(self, model: Model, draft: Draft, base: Mapping[str, Array] | None) -> None:
        self.model, self.draft = model, draft
        self.tables = inputs_by_name(model)
        self.lists = user_lists(model)
        self.list_of = {table: each for each in self.lists for table in each.tables}
        self.given = {
            each.key: np.array(base[each.key]) if base else empty_table(each)
            for each in model.inputs
        }
        self.given |= {key: np.array(cells) for key, cells in draft.in_bulk.items()}
        self.whole = base is not None
        self.entries: dict[Input, dict[Cell, Entry]] = {each: {} for each in model.inputs}
        self.refused: set[tuple[Input, Cell]] = set()
        self.unknown: set[object] = set()

    def run(self) -> None:
        self._check_list_keys()
        by_key: dict[tuple[str, str], _Destination | None] = {}
        for entry in self.draft.entries:
            key = entry.key, entry.list_key
            if key not in by_key:
                by_key[key] = self._destination(entry)
            if destination := by_key[key]:
                self._enter(entry, destination)
        for each in self.lists:
            self._check_list(each)
        for table in self.model.inputs:
            self._complete(table)
        if not self.draft.faults:
            self._apply_refusing_checks()

    def evidence(self) -> Evidence:
        said: dict[Input, Provenance] = {}
        for name, (provenance, place) in self.draft.sources.items():
            table = self.tables.find(name)
            if table is None:
                advice = self.tables.advice(name)
                self.draft.refuse(place, f"the {self.model.kind} has no such input. {advice}")
            elif said.setdefault(table, provenance) is not provenance:
                self.draft.refuse(place, "this is given twice. Keep one.")
        sources = {each.key: said[each] for each in self.model.inputs if any(said.get(each, ()))}
        return Evidence(sources, tuple(self.draft.log))

    def _check_list_keys(self) -> None:
        keys = Labels((each, (each.key,)) for each in self.lists)
        for key, place in self.draft.lists.items():
            if keys.find(key) is None:
                advice = keys.advice(key) if self.lists else "Give each value under its label."
                self.draft.refuse(place, f"the {self.model.kind} has no such list. {advice}")

    def _enter(self, entry: Entry, destination: _Destination) -> None:
        table, cell = destination.table, destination.cell_at(entry.labels)
        if cell is None:
            self._refuse_labels(entry, table)
            return
        earlier = self.entries[table].setdefault(cell, entry)
        if earlier is not entry:
            line = f" (first on line {earlier.place.line})" if earlier.place.line else ""
            self.draft.refuse(entry.place, f"this is given twice{line}. Keep one.")
        elif not destination.applies[cell[0]][cell[1]]:
            if not is_nothing(entry.value, entry.decimal):
                self.draft.refuse(entry.place, "this cell does not apply. Leave it out.")
        elif is_blank(entry.value):
            self.given[table.key][cell] = "" if table.kind is Kind.TEXT else np.nan
        else:
            try:
                self.given[table.key][cell] = cell_value(entry, table.allowed, table.unit_at(*cell))
            except CellError as error:
                self.refused.add((table, cell))
                self.draft.refuse(self._place(table, cell), str(error))

    def _destination(self, entry: Entry) -> _Destination | None:
        table = self.tables.find(entry.key)
        home = self.list_of[table].key if table in self.list_of else ""
        if table is not None and label_key(entry.list_key) in ("", label_key(home)):
            return _Destination(table)
        place = entry.place if entry.list_key else entry.place.whole_table()
        if table is not None:
            advice = f"Put it in '{home}'." if home else "Give it outside any list."
            self.draft.refuse(place, f"this does not belong in this list. {advice}")
        else:
            name = f"{self.model.kind} {self.model.version}"
            advice = self.tables.advice(entry.key)
            self.draft.refuse(place, f"the {name} has no such input. {advice}")
        return None

    def _refuse_labels(self, entry: Entry, table: Input) -> None:
        axes = {part: x for part, x in (("row", table.rows), ("column", table.columns)) if x}
        due = [axis.name.lower() for axis in axes.values()]
        if len(entry.labels) != len(due):
            # In a file, a label with nothing under it is only something left out.
            if (self.whole or not is_blank(entry.value)) and self._first_time(table, "shape"):
                shape = f"a value for each {' and '.join(due)}" if due else "one value"
                self.draft.refuse(entry.place, f"this table takes {shape}. See `modelgen example`.")
            return
        for (part, axis), label in zip(axes.items(), entry.labels, strict=True):
            index = positions_on(axis).find(label)
            if index is None and self._first_time(axis.named_by or table, part, label):
                room = f"The list has room for {len(axis)}: raise or remove the file's `options`."
                advice = room if axis.named_by else positions_on(axis).advice(label)
                self.draft.refuse(entry.place, f"there is no such {part}. {advice}")

    def _first_time(self, *problem: object) -> bool:
        new = problem not in self.unknown
        self.unknown.add(problem)
        return new

    def _check_list(self, listed: UserList) -> None:
        names = listed.names
        mentioned = label_key(listed.key) in map(label_key, self.draft.lists)
        needed = names.default is None and not names.optional
        absent = not any(self.entries[table] for table in listed.tables)
        if needed and absent and not (mentioned or self.whole or self.draft.incomplete):
            place = Place(self.draft.file, table=listed.key)
            self.draft.refuse(place, "this list is missing. If it is empty, give it as [].")
        rows: dict[str, int] = {}
        for row, name in enumerate(self.given[names.key][:, 0]):
            if name and rows.setdefault(str(name).casefold(), row) != row:
                problem = f"the name '{name}' is used twice. Give each row its own."
                self.draft.refuse(self._place(names, (row, 0)), problem)

    def _rows_in_use(self, table: Input) -> Array:
        """All but the spare rows of a list, which are left blank."""
        if table not in self.list_of:
            return np.ones((1, 1), dtype=bool)
        names, values = self.list_of[table].names, self.given[table.key]
        named = ~blank_cells(names, self.given[names.key])
        stray = ~named & ~blank_cells(table, values) & (values != 0) & (values != table.default)
        for cell in cells_where(stray):
            if (names, (cell[0], 0)) not in self.refused and self._first_time(names, cell[0]):
                problem = f"this row has values but no name. Give its '{names.key}'."
                self.draft.refuse(self._place(table, cell), problem)
        values[~named[:, 0]] = "" if table.kind is Kind.TEXT else np.nan
        return named

    def _complete(self, table: Input) -> None:
        """Fill the cells that were left out, or say that they are missing."""
        values, entries = self.given[table.key], self.entries[table]
        due = table.applies & self._rows_in_use(table)
        missing = []
        blank_is_zero = self.draft.blank_is_zero and table.key not in self.draft.unentered
        for cell in cells_where(due & blank_cells(table, values)):
            if (table, cell) in self.refused or (table.optional and cell in entries):
                continue
            if blank_is_zero and cell in entries and table.kind is Kind.NUMBER:
                if isinstance(table.allowed, Range) and 0 in table.allowed:
                    values[cell] = 0
                else:
                    missing.append(cell)
            elif table.default is not None:
                values[cell] = values[cell] if table.optional and self.whole else table.default
            elif not table.optional:
                missing.append(cell)
        if missing and (table, "shape") not in self.unknown:
            self._report_missing(table, missing, due)

    def _report_missing(self, table: Input, missing: list[Cell], due: Array) -> None:
        entries = self.entries[table]
        if self.draft.incomplete and not any(cell in entries for cell in missing):
            return
        if len(missing) == due.sum() > 1 or not entries:
            place = self._place(table, missing[0]).whole_table()
            state = "has no values" if entries else "is missing"
            self.draft.refuse(place, f"this input {state}. {table.title}: enter {table.allowed}.")
            return
        by_row: dict[int, list[Cell]] = {}
        for cell in missing:
            by_row.setdefault(cell[0], []).append(cell)
        for row, cells in by_row.items():
            if len(cells) == due[row].sum() > 1:
                place = replace(self._place(table, cells[0]), column="")
                self.draft.refuse(place, "this row has no values. Give them, even if they are 0.")
                continue
            for cell in cells:
                problem = f"this value is missing. Enter {table.allowed}."
                self.draft.refuse(self._place(table, cell), problem)

    def _place(self, table: Input, cell: Cell) -> Place:
        """Where a cell is in the file, or should be."""
        entries = self.entries[table]
        labels = labels_at(table, cell)
        if table in self.list_of:
            names = self.list_of[table].names
            name = self.given[names.key][cell[0], 0]
            if cell in entries:
                return replace(entries[cell].place, row=name or entries[cell].place.row)
            record = self.entries[names].get((cell[0], 0))
            place = record.place if record else Place(self.draft.file, table=table.key)
            return replace(place, row=name or labels[0], column=": ".join((table.key, *labels[1:])))
        if cell in entries:
            return entries[cell].place
        beside = [entry for (row, _), entry in entries.items() if row == cell[0]]
        near = next(iter(beside or entries.values()), None)
        place = near.place if near else Place(self.draft.file, table=table.key)
        row, column = (*labels, "", "")[:2]
        return replace(place, row=row, column=column)

    def _apply_refusing_checks(self) -> None:
        values = Values(self.given)
        for each in self.model.checks:
            if each.refuses is None:
                continue
            with np.errstate(all="ignore"):
                amount = each.amount.compute(values)
            if np.any(amount != 0):
                advice = self.model.failures.advice_with_keys(each)
                problem = f"the check '{each.title}' fails. {advice}"
                for place in self._places_at_fault(each.refuses, each.flagged_rows(values)):
                    self.draft.refuse(place, problem)

    def _places_at_fault(self, table: Input, rows: dict[int, str]) -> list[Place]:
        """The rows of a list, if the check flags some; otherwise the whole table."""
        if table not in self.list_of or not rows:
            return [self._place(table, next(iter(self.entries[table]), (0, 0))).whole_table()]
        return [replace(self._place(table, (row, 0)), row=name) for row, name in rows.items()]


def cells_where(chosen: Array) -> Iterator[Cell]:
    return ((row, column) for row, column in np.argwhere(chosen).tolist())
