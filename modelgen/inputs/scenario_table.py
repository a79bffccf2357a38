"""A table of changes to a case: each line sets or scales some cells, for one named scenario."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from modelgen.errors import Fault, InputError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import blank_cells, inputs_by_name
from modelgen.parsing.cells import CellError, as_factor, cell_value
from modelgen.parsing.draft import MOST_FAULTS, Entry, Place, Raw
from modelgen.parsing.labels import Labels, label_key, positions_on
from modelgen.parsing.lists import Records, as_text, is_remark
from modelgen.tables import AnyAxis, Array, Input, Kind

HEADINGS = ("scenario", "table", "row", "column", "value", "factor")


@dataclass(frozen=True, slots=True)
class Edit:
    key: str
    cells: Array  # True where it applies
    value: float | str
    is_factor: bool = False

    def values(self, base: Array) -> Array | float | str:
        return base[self.cells] * self.value if self.is_factor else self.value


Scenarios = dict[str, list[Edit]]


def scenarios_from(case: Case, records: Records) -> Scenarios:
    heading = Place(records.file, records.heading_line, records.sheet)
    faults: list[Fault] = [
        replace(heading, column=name).fault(f"there is no such column. Use {', '.join(HEADINGS)}.")
        for name in records.headings
        if name and label_key(name) not in HEADINGS and not is_remark(name)
    ]
    positions = [records.position(name) for name in HEADINGS]
    if None in positions[:2] or positions[-2:] == [None, None]:
        faults.append(heading.fault("give the columns scenario, table, and value or factor."))
    if faults or not records.rows:
        raise InputError(faults or [heading.fault("there are no scenarios under the headings.")])
    editor = _Editor(case, records)
    scenarios: Scenarios = {}
    for row in records.rows:
        *labels, value, factor = (None if at is None else row.cells[at] for at in positions)
        name, table, down, across = map(as_text, labels)
        place = Place(records.file, row.line, table, down, across)
        try:
            if not name:
                raise CellError("this line has no scenario. Give its name on every line.")
            edits = scenarios.setdefault(name, [])
            if (table, down, across, value, factor) != ("", "", "", None, None):
                edits.append(editor.edit(place, value, factor))
        except CellError as error:
            faults.append(place.fault(str(error)))
    if faults:
        raise InputError(faults[:MOST_FAULTS])
    return scenarios


class _Editor:
    def __init__(self, case: Case, records: Records) -> None:
        self.case, self.decimal = case, records.decimal
        self.tables = inputs_by_name(case.model)
        self.select = cache(self._select)

    def edit(self, place: Place, value: Raw, factor: Raw) -> Edit:
        table, cells, unit = self.select(place.table, place.row, place.column)
        if (value is None) == (factor is None):
            raise CellError("give either a value or a factor.")

        def checked(raw: Raw) -> float | str:
            return cell_value(Entry(table.key, (), raw, place, self.decimal), table.allowed, unit)

        if factor is None:
            return Edit(table.key, cells, checked(value))
        base = self.case.given[table.key][cells]
        if table.kind is Kind.TEXT or np.isnan(base).all():
            raise CellError("there is no number here to multiply. Give a value.")
        multiple = as_factor(factor, self.decimal)
        for extreme in (np.nanmin(base), np.nanmax(base)):
            checked(float(extreme) * multiple)
        return Edit(table.key, cells, multiple, is_factor=True)

    def _select(self, name: str, row: str, column: str) -> tuple[Input, Array, str]:
        """A label that is left out stands for every row, or every column."""
        table = self.tables.find(name)
        if table is None:
            raise CellError(f"there is no such input. {self.tables.advice(name)}")
        if table.holds_names or table.key == self.case.model.identity.year.key:
            raise CellError("a scenario cannot change this. Use another input file.")
        if not (row and column) and (table.rows is None) != (table.columns is None):
            row, column = (row or column, "") if table.rows else ("", row or column)
        cells = table.applies & self._line(table.rows, row, "row")[:, np.newaxis]
        cells = cells & self._line(table.columns, column, "column")
        if table.named_by:
            names = self.tables.find(table.named_by)
            assert names is not None
            cells = cells & ~blank_cells(names, self.case.given[table.named_by])
        if not cells.any():
            raise CellError("this cell does not apply. Leave it out.")
        first_row, first_column = np.argwhere(cells)[0].tolist()
        return table, cells, table.unit_at(first_row, first_column)

    def _line(self, axis: AnyAxis | None, label: str, noun: str) -> Array:
        if not label:
            return np.ones(len(axis) if axis else 1, dtype=bool)
        if axis is None:
            raise CellError(f"this table has no {noun}s. Leave the {noun} empty.")
        labels = positions_on(axis)
        if axis.named_by:
            names = enumerate(self.case.given[axis.named_by][:, 0])
            labels = Labels((index, (name,)) for index, name in names if name)
        index = labels.find(label)
        if index is None:
            raise CellError(f"there is no such {noun}. {labels.advice(label)}")
        return np.asarray(np.arange(len(axis)) == index)
