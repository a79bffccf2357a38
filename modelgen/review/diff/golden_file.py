"""A snapshot as text. Each line is a keyword, then JSON values separated by commas."""

import json
import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

from modelgen.parsing.text import read_text, refusal
from modelgen.review.diff.snapshot import Index, Snapshot, TableSnapshot
from modelgen.xlsx import ErrorValue, Value

FORMAT_VERSION = 1
_FIRST_LINE = re.compile(r"modelgen golden file, format (\d{1,6})\s*$")
_MAX_BYTES = 250_000_000
# Enough to review by, and well above the dust in which machines differ. Constants keep all theirs.
_DIGITS = 11

_SHAPES: dict[str, tuple[Any, ...]] = {
    "model": (str, str, str, dict),
    "table": (str, str, str),
    "formula": (str, str, str | None),
    "end": (int,),
}


def is_golden(path: Path) -> bool:
    return read_text(path, _MAX_BYTES).startswith("modelgen golden file")


def golden_text(snapshot: Snapshot) -> str:
    lines = [
        f"modelgen golden file, format {FORMAT_VERSION}",
        golden_line(
            "model", snapshot.kind, snapshot.version, snapshot.variant, dict(snapshot.options)
        ),
    ]
    for table in snapshot.tables:
        lines += ["", golden_line("table", table.sheet, table.title, table.unit)]
        lines += (f"  {line}" for line in table_lines(table))
    return "\n".join([*lines, "", golden_line("end", len(snapshot.tables)), ""])


def read_golden(path: Path) -> Snapshot:
    first, *lines = read_text(path, _MAX_BYTES).split("\n")
    version = _FIRST_LINE.match(first)
    if not version:
        raise refusal(path, "is not a golden file. `modelgen snapshot` writes one.")
    if int(version[1]) > FORMAT_VERSION:
        raise refusal(path, f"is in format {version[1]}. Install a later modelgen to read it.")
    reader = _Reader(str(path))
    for number, line in enumerate(lines, start=2):
        try:
            reader.read(line.strip(" \t"))
        except (ValueError, LookupError, TypeError, OverflowError, RecursionError) as error:
            problem = "this line is damaged or out of place. Restore the file, or write it again."
            raise refusal(path, problem, number) from error
    if not reader.is_whole:
        raise refusal(path, "stops before its end. Restore the file, or write it again.")
    return replace(reader.heading, tables=tuple(reader.tables))


def golden_line(keyword: str, *fields: object) -> str:
    return f"{keyword} {json.dumps(fields, ensure_ascii=False, sort_keys=True)[1:-1]}"


def table_lines(table: TableSnapshot) -> Iterator[str]:
    yield golden_line("columns", *table.columns)
    for down, label in enumerate(table.rows):
        cells = ((down, across) for across in range(len(table.columns)))
        fields = (_field(table.values.get(cell), cell in table.formulas) for cell in cells)
        yield golden_line("row", label, *fields)
    for rows, columns, formula in _blocks(table):
        yield golden_line("formula", _span(rows), _span(columns), formula)


def _field(value: Value | None, calculated: bool) -> object:
    if isinstance(value, ErrorValue):
        return {"error": value.code}
    if type(value) is not float:
        return value
    number = float(f"{value:.{_DIGITS}g}") if calculated else value
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _blocks(table: TableSnapshot) -> Iterator[tuple[range, range, str | None]]:
    """Each formula once, over the rectangle round its cells. A later line overrides."""
    cells_of: dict[str, list[Index]] = {}
    for index, formula in sorted(table.formulas.items()):
        cells_of.setdefault(formula, []).append(index)
    painted: dict[Index, str] = {}
    for formula, cells in cells_of.items():
        rows, columns = (range(min(each), max(each) + 1) for each in zip(*cells, strict=True))
        painted.update(dict.fromkeys(product(rows, columns), formula))
        yield rows, columns, formula
    for row, column in table.values:
        due = table.formulas.get((row, column))
        if painted.get((row, column)) != due:
            yield range(row, row + 1), range(column, column + 1), due


def _span(indices: range) -> str:
    return str(indices.stop) if len(indices) == 1 else f"{indices.start + 1}-{indices.stop}"


def _indices(span: str, count: int) -> range:
    first, _, last = span.partition("-")
    if not 1 <= int(first) <= int(last or first) <= count:
        raise ValueError(span)
    return range(int(first) - 1, int(last or first))


def _value(field: object) -> Value:
    if isinstance(field, dict):
        return ErrorValue(str(field["error"]))
    if isinstance(field, bool | str):
        return field
    if isinstance(field, int | float) and math.isfinite(field):
        return float(field)
    raise ValueError(field)


class _Reader:
    """Raises a built-in error for a line that it cannot take."""

    def __init__(self, file: str) -> None:
        self.heading = Snapshot(file, "", "", "", {}, ())
        self.tables: list[TableSnapshot] = []
        self.is_whole = False
        self._labels: list[str] = []

    def read(self, line: str) -> None:
        if not line:
            return
        keyword, _, rest = line.partition(" ")
        fields = json.loads(f"[{rest}]")
        if self.is_whole or not _fits(keyword, fields):
            raise ValueError(line)
        if keyword == "model":
            kind, version, variant, options = fields
            self.heading = Snapshot(self.heading.file, kind, version, variant, options, ())
        elif keyword == "table":
            self._close_table()
            sheet, title, unit = fields
            self.tables.append(TableSnapshot(sheet, title, unit, (), (), {}, {}))
        elif keyword == "columns":
            self.tables[-1] = replace(self.tables[-1], columns=tuple(fields))
        elif keyword == "row":
            self._add_row(fields[0], fields[1:])
        elif keyword == "formula":
            self._paint(*fields)
        else:
            self._close_table()
            self.is_whole = fields == [len(self.tables)]

    def _add_row(self, label: str, fields: list[object]) -> None:
        table = self.tables[-1]
        for column, field in zip(range(len(table.columns)), fields, strict=True):
            if field is not None:
                table.values[len(self._labels), column] = _value(field)
        self._labels.append(label)

    def _paint(self, rows: str, columns: str, formula: str | None) -> None:
        table = self.tables[-1]
        down, across = _indices(rows, len(self._labels)), _indices(columns, len(table.columns))
        for index in filter(table.values.__contains__, product(down, across)):
            if formula is None:
                table.formulas.pop(index, None)
            else:
                table.formulas[index] = formula

    def _close_table(self) -> None:
        if self.tables:
            self.tables[-1] = replace(self.tables[-1], rows=tuple(self._labels))
        self._labels = []


def _fits(keyword: str, fields: list[Any]) -> bool:
    if keyword in ("columns", "row"):
        labels = fields if keyword == "columns" else fields[:1]
        return all(isinstance(label, str) for label in labels)
    return all(isinstance(*pair) for pair in zip(fields, _SHAPES[keyword], strict=True))
