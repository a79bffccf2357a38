"""A snapshot as text. Each line is a keyword, then JSON values separated by commas."""

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product
from pathlib import Path
from sys import intern
from typing import Any

from modelgen.parsing.text import read_text, refusal
from modelgen.review.diff.snapshot import Index, Snapshot, TableSnapshot, indices_down
from modelgen.xlsx import ErrorValue, Value

FORMAT_VERSION = 1
_FIRST_LINE = re.compile(r"modelgen golden file, format (\d{1,6})\s*$")
_MAX_BYTES = 250_000_000
# Enough to review by, and well above the dust in which machines differ. Constants keep all theirs.
_DIGITS = 11
_SHORT = 10.0**_DIGITS
_as_json = json.JSONEncoder(ensure_ascii=False, sort_keys=True).encode
_first_json = json.JSONDecoder().raw_decode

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
        lines.append("  " + "\n  ".join(table_lines(table)))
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
    return f"{keyword} {_as_json(fields)[1:-1]}"


def table_lines(table: TableSnapshot) -> Iterator[str]:
    yield golden_line("columns", *table.columns)
    by_column = (indices_down(range(len(table.rows)), at) for at in range(len(table.columns)))
    fields = (
        map(_field, map(table.values.get, cells), map(table.formulas.__contains__, cells))
        for cells in by_column
    )
    for row in zip(_labels(table.rows), *fields, strict=True):
        yield "row " + ", ".join(row)
    for rows, columns, formula in _blocks(table):
        yield golden_line("formula", _span(rows), _span(columns), formula)


@lru_cache(maxsize=16)
def _labels(rows: tuple[str, ...]) -> list[str]:
    return list(map(_as_json, rows))


def _field(value: Value | None, calculated: bool) -> str:
    """As JSON. Numbers are spelt here, since a call of the encoder for each is slow."""
    if type(value) is float:
        if not (value.is_integer() and -_SHORT < value < _SHORT):
            value = float(f"{value:.{_DIGITS}g}") if calculated else value
        return repr(int(value) if value.is_integer() and -1e15 < value < 1e15 else value)
    if value is None:
        return "null"
    return _as_json({"error": value.code} if isinstance(value, ErrorValue) else value)


def _blocks(table: TableSnapshot) -> Iterator[tuple[range, range, str | None]]:
    """Each formula once, over the rectangle round its cells. A later line overrides."""
    cells_of: dict[str, list[Index]] = defaultdict(list)
    for index, formula in table.formulas.items():
        cells_of[formula].append(index)
    painted: dict[Index, str] = {}
    for formula, cells in sorted(cells_of.items(), key=lambda pair: min(pair[1])):
        rows, columns = (range(min(each), max(each) + 1) for each in zip(*cells, strict=True))
        if len(cells_of) > 1 or len(cells) < len(rows) * len(columns):
            painted.update(dict.fromkeys(product(rows, columns), formula))
        yield rows, columns, formula
    for row, column in sorted(table.values) if painted and painted != table.formulas else ():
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
    if (type(field) is float or type(field) is int) and math.isfinite(field):
        return float(field)
    if isinstance(field, dict):
        return ErrorValue(str(field["error"]))
    if isinstance(field, bool | str):
        return field
    raise ValueError(field)


class _Reader:
    """Raises a built-in error for a line that it cannot take."""

    def __init__(self, file: str) -> None:
        self.heading = Snapshot(file, "", "", "", {}, ())
        self.tables: list[TableSnapshot] = []
        self.is_whole = False
        self._labels: list[str] = []
        self._shared: dict[Index, Index] = {}  # so that tables of one shape share their keys

    def read(self, line: str) -> None:
        if not line:
            return
        keyword, _, rest = line.partition(" ")
        fields, end = _first_json(f"[{rest}]")
        if self.is_whole or end != len(rest) + 2 or not _fits(keyword, fields):
            raise ValueError(line)
        if keyword == "row":
            self._add_row(fields[0], fields[1:])
        elif keyword == "model":
            kind, version, variant, options = fields
            self.heading = Snapshot(self.heading.file, kind, version, variant, options, ())
        elif keyword == "table":
            self._close_table()
            sheet, title, unit = fields
            self.tables.append(TableSnapshot(sheet, title, unit, (), (), {}, {}))
        elif keyword == "columns":
            self.tables[-1] = replace(self.tables[-1], columns=tuple(fields))
        elif keyword == "formula":
            self._paint(*fields)
        else:
            self._close_table()
            self.is_whole = fields == [len(self.tables)]

    def _add_row(self, label: str, fields: list[object]) -> None:
        table, row = self.tables[-1], len(self._labels)
        if len(fields) != len(table.columns):
            raise ValueError(fields)
        for column, field in enumerate(fields):
            if field is not None:
                index = row, column
                table.values[self._shared.setdefault(index, index)] = _value(field)
        self._labels.append(intern(label))

    def _paint(self, rows: str, columns: str, formula: str | None) -> None:
        table = self.tables[-1]
        down, across = _indices(rows, len(self._labels)), _indices(columns, len(table.columns))
        cells = map(
            self._shared.__getitem__, filter(table.values.__contains__, product(down, across))
        )
        if formula is None:
            for index in cells:
                table.formulas.pop(index, None)
        else:
            table.formulas.update(dict.fromkeys(cells, formula))

    def _close_table(self) -> None:
        if self.tables:
            self.tables[-1] = replace(self.tables[-1], rows=tuple(self._labels))
        self._labels = []


def _fits(keyword: str, fields: list[Any]) -> bool:
    if keyword == "row":
        return isinstance(fields[0], str)
    if keyword == "columns":
        return all(isinstance(label, str) for label in fields)
    return all(isinstance(*pair) for pair in zip(fields, _SHAPES[keyword], strict=True))
