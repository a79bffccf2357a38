"""A half-hourly file's blocks, column by column. A large and tidy CSV file is read by pandas."""

import csv
import re
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from modelgen.errors import InputError
from modelgen.parsing.cells import CellError, as_number
from modelgen.parsing.draft import Place, Raw
from modelgen.parsing.lists import Records, Row, as_text
from modelgen.parsing.numbers import DecimalMark, plain

T = TypeVar("T")
Numbers = NDArray[np.float64]

_NOTHING = re.compile(r"[-\u2013\u2014]+|#?n/?a|null|nan", re.IGNORECASE)
_PLAIN_TEXT = re.compile(rb"[\n\r -!#-~]*")  # ASCII with no quotes, so that commas can be counted
_CHUNK = 1 << 22


@dataclass(frozen=True)
class Columns:
    place: Place  # of the heading row
    headings: tuple[str, ...]
    lines: NDArray[np.int64]
    cells: Sequence[NDArray[Any]]  # by column: floats with NaN for a blank, or objects with None
    decimal: DecimalMark = "."
    titles: tuple[Row, ...] = ()

    def refusal(self, problem: str, row: int | None = None, at: int | None = None) -> InputError:
        line = self.place.line if row is None else int(self.lines[row])
        column = "" if at is None else self.headings[at]
        return InputError([replace(self.place, line=line, column=column).fault(problem)])

    @property
    def captions(self) -> tuple[Row, ...]:
        """The sheet's name and the titles."""
        return Row(0, [self.place.table]), *self.titles

    def only(self, rows: NDArray[np.bool_]) -> "Columns":
        return replace(self, lines=self.lines[rows], cells=[each[rows] for each in self.cells])

    def texts(self, at: int, from_number: Callable[[float], str] = plain) -> list[str]:
        return [
            cell if isinstance(cell, str) else _text(cell, from_number)
            for cell in self.cells[at].tolist()
        ]

    def numbers(self, at: int) -> Numbers:
        """NaN for a blank, a dash or N/A."""
        if self.cells[at].dtype != object:
            return self.cells[at]

        def number(cell: Raw) -> float:
            if cell is None or (isinstance(cell, str) and _NOTHING.fullmatch(cell.strip())):
                return np.nan
            return as_number(cell, "kWh or kVArh", self.decimal)

        return np.array(self.parsed(at, self.cells[at].tolist(), number, CellError), dtype=float)

    def parsed(
        self, at: int, cells: list[Any], parse: Callable[[Any], T], error: type[ValueError]
    ) -> list[T]:
        """Parse each distinct cell once, and refuse the first that cannot be parsed."""
        known = {}
        for cell in dict.fromkeys(cells):
            try:
                known[cell] = parse(cell)
            except error as fault:
                raise self.refusal(str(fault), cells.index(cell), at) from fault
        return list(map(known.__getitem__, cells))


def from_records(records: Records) -> Columns:
    grid = np.empty((len(records.rows), len(records.headings)), dtype=object)
    for number, row in enumerate(records.rows):
        grid[number] = row.cells
    place = Place(records.file, records.heading_line, records.sheet)
    lines = np.array([row.line for row in records.rows], dtype=np.int64)
    return Columns(place, records.headings, lines, list(grid.T), records.decimal, records.titles)


def from_tidy_csv(path: Path) -> Columns | None:
    """Read a tidy CSV file quickly.

    None unless it is one row of headings, and then rows of plain text that all fill them.
    """
    import pandas as pd

    commas = 0
    try:
        with path.open("rb") as stream:
            first = stream.readline(_CHUNK).decode("utf-8-sig")
            while chunk := stream.read(_CHUNK):
                if not _PLAIN_TEXT.fullmatch(chunk):
                    return None
                commas += chunk.count(b",")
        headings = tuple(each.strip() for each in next(csv.reader([first])))
        with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
            frame = pd.read_csv(
                path,
                header=None,
                skiprows=1,
                keep_default_na=False,
                na_values=[""],
                skipinitialspace=True,
                skip_blank_lines=False,
            )
    except (OSError, ValueError, csv.Error):
        return None
    width = len(headings)
    if not all(headings) or frame.shape[1] != width or commas != (width - 1) * len(frame):
        return None
    cells = []
    for _, column in frame.items():
        if column.dtype.kind in "if":
            cells.append(column.to_numpy(float))
            if np.isinf(cells[-1]).any():
                return None
        else:
            cells.append(np.where(column.isna(), np.array(None), column.to_numpy(object)))
    return Columns(Place(str(path), 1), headings, np.arange(len(frame), dtype=np.int64) + 2, cells)


def _text(cell: Raw, from_number: Callable[[float], str]) -> str:
    if isinstance(cell, float):
        return "" if np.isnan(cell) else from_number(cell)
    return as_text(cell)
