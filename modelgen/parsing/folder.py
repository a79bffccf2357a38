"""The CSV tables of a study's folder, as rows of checked values."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from modelgen.errors import Fault, InputError
from modelgen.parsing.cells import CellError, cell_value
from modelgen.parsing.draft import MOST_FAULTS, Entry, Place, Raw
from modelgen.parsing.labels import Labels, label_key
from modelgen.parsing.lists import (
    ROW_OF_TOTALS,
    Records,
    as_text,
    is_remark,
    is_total,
    read_records,
)
from modelgen.parsing.numbers import DecimalMark, quoted
from modelgen.tables import Range, Text
from modelgen.wording.messages import PROBABLY_MEANT, did_you_mean, nearest

T = TypeVar("T")

NAME = Text()
YES = ("yes", "true", "1")
YES_OR_NO = Text((*YES, "no", "false", "0"))
LONGEST_NAME = 100  # two names and a few words must fit in one label


@dataclass(frozen=True)
class Column:
    """A column of a table, or a parameter."""

    key: str
    allowed: Range | Text
    unit: str = "number"
    required: bool = False
    default: float | str | None = None


@dataclass(frozen=True)
class CheckedRow:
    values: Mapping[str, Any]
    place: Place

    def __getitem__(self, key: str) -> Any:
        """The checked value, or the column's default where it is blank."""
        return self.values[key]

    def get(self, key: str, otherwise: Any) -> Any:
        return otherwise if self.values[key] is None else self.values[key]


@dataclass
class Folder:
    """Gathers every fault of a stage, so that they can be mended together."""

    path: Path
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def has(self, name: str) -> bool:
        return (self.path / name).exists()

    def place(self, name: str) -> Place:
        return Place(str(self.path / name))

    def refuse(self, row: CheckedRow, column: str, problem: str) -> None:
        self.faults.append(replace(row.place, column=column).fault(problem))

    def stop_if_refused(self) -> None:
        faults = list(dict.fromkeys(self.faults))
        if len(faults) > MOST_FAULTS:
            faults[MOST_FAULTS:] = [
                Fault("there are more faults. Mend these first.", str(self.path))
            ]
        if faults:
            raise InputError(faults)

    def records(self, name: str, columns: Iterable[Column]) -> Records:
        """A file that has every required column, and none that looks misspelt."""
        known = {label_key(each.key): each for each in columns}
        records = read_records(self.path / name, known)
        top = CheckedRow({}, Place(records.file, records.heading_line))
        unused = {key: each for key, each in known.items() if records.position(key) is None}
        for heading in records.headings:
            if label_key(heading) in known or is_remark(heading):
                continue
            for near in nearest(label_key(heading), unused, 1, PROBABLY_MEANT):
                self.refuse(top, heading, f"there is no such column. Is it '{known[near].key}'?")
                break
            else:
                self.warnings.append(f"{records.file}: the column {quoted(heading)} is not used.")
        for column in unused.values():
            if column.required:
                self.refuse(top, column.key, "this column is missing.")
        self.stop_if_refused()
        return records

    def rows(
        self, name: str, columns: tuple[Column, ...], *, needed: bool = True
    ) -> list[CheckedRow]:
        """The first column names each row. A file that is not needed may be absent or empty."""
        if not needed and not self.has(name):
            return []
        records = self.records(name, columns)
        positions = [records.position(column.key) for column in columns]
        rows = []
        for line in records.rows:
            cells = [None if at is None else line.cells[at] for at in positions]
            place = Place(records.file, line.line, row=as_text(cells[0])[:LONGEST_NAME])
            values = {
                column.key: self.value(column, cell, place, records.decimal)
                for column, cell in zip(columns, cells, strict=True)
            }
            rows.append(CheckedRow(values, place))
        if needed and not rows:
            self.faults.append(self.place(name).fault("there are no rows under the headings."))
        self.stop_if_refused()
        return rows

    def parameters(
        self, name: str, columns: tuple[Column, ...], latest_format: int, *, needed: bool = True
    ) -> CheckedRow:
        """A file of names and values, as one row whose columns are the names."""
        values = {each.key: each.default for each in columns}
        parameters = CheckedRow(values, self.place(name))
        if not needed and not self.has(name):
            return parameters
        headings = Column("name", NAME, required=True), Column("value", NAME, required=True)
        records = self.records(name, headings)
        name_at, value_at = (records.position(each.key) or 0 for each in headings)
        known = Labels((each, (each.key,)) for each in columns)
        seen: set[Column] = set()
        for line in records.rows:
            key, place = as_text(line.cells[name_at]), Place(records.file, line.line)
            column = known.find(key)
            if column is None or column in seen:
                near = did_you_mean(nearest(key.lower(), values))
                advice = near or f"Use one of {', '.join(values)}."
                problem = "is given twice. Keep one." if column else f"is unknown. {advice}"
                self.faults.append(replace(place, row=key).fault(f"this parameter {problem}"))
            else:
                seen.add(column)
                values[column.key] = self.value(
                    column, line.cells[value_at], place, records.decimal
                )
        if (version := parameters.get("format", latest_format)) > latest_format:
            # Whatever else looks wrong may be right in that format.
            self.faults.clear()
            problem = (
                f"the folder is in format {version:g}, and this modelgen reads {latest_format}."
            )
            self.refuse(parameters, "format", f"{problem} Install a later modelgen.")
        self.stop_if_refused()
        return parameters

    def value(self, column: Column, cell: Raw, place: Place, decimal: DecimalMark) -> Any:
        try:
            if cell is None and column.required:
                raise CellError(f"this value is missing. Enter {column.allowed}.")
            if cell is None:
                return column.default
            found = cell_value(Entry("", (), cell, place, decimal), column.allowed, column.unit)
            if column.allowed is NAME and len(str(found)) > LONGEST_NAME:
                raise CellError(f"this is too long. Use at most {LONGEST_NAME} characters.")
        except CellError as error:
            self.refuse(CheckedRow({}, place), column.key, str(error))
            return None
        if isinstance(column.allowed, Range):
            # A range lets dust through, which must not reach a model as a negative number.
            return min(max(float(found), column.allowed.minimum), column.allowed.maximum)
        return found

    def refuse_repeats(self, rows: Iterable[CheckedRow], *keys: str) -> None:
        seen: dict[tuple[str, ...], CheckedRow] = {}
        for row in rows:
            first = seen.setdefault(tuple(str(row[key]).casefold() for key in keys), row)
            if first is not row:
                problem = f"this is given twice (first on line {first.place.line}). Keep one."
                self.refuse(row, keys[0], problem)

    def refuse_totals(self, rows: Iterable[CheckedRow], key: str) -> None:
        for row in rows:
            if is_total(row[key]):
                self.refuse(row, key, ROW_OF_TOTALS)

    def find(self, row: CheckedRow, column: str, named: Mapping[str, T], file: str) -> T | None:
        """What a cell names. `named` is keyed by `by_name`."""
        name = str(row[column])
        if name.casefold() not in named:
            self.refuse(row, column, f"{quoted(name)} is not in {file}. Add it, or mend the name.")
        return named.get(name.casefold())


def by_name(things: Iterable[Any]) -> dict[str, Any]:
    """Things by their names, which ignore letter case as they do in a spreadsheet."""
    return {each.name.casefold(): each for each in things}
