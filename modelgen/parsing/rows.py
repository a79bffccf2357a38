"""The filled rows of a CSV file, or of a workbook's sheets, within limits of size."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from modelgen.parsing.draft import Raw, is_blank
from modelgen.parsing.labels import label_key
from modelgen.parsing.numbers import plain
from modelgen.parsing.text import read_text, refusal

MAX_ROWS = 1_000_000
MAX_CELLS = 10_000_000
TITLE_ROWS = 50  # the first heading row is among so many

_Grid = dict[int, dict[int, Raw]]  # by row, then column

_DELIMITERS = ",;\t|"
_GUARD = re.compile(r"^'(?=[=+@-])")  # our CSV puts it before text that looks like a formula


@dataclass(frozen=True, slots=True)
class Row:
    line: int  # in a workbook, the row number
    cells: Sequence[Raw]  # text is stripped; a blank is None

    def at(self, position: int) -> Raw:
        return self.cells[position] if position < len(self.cells) else None

    def filled(self) -> dict[int, Raw]:
        return {position: cell for position, cell in enumerate(self.cells) if cell is not None}

    @property
    def text(self) -> str:
        return ", ".join(map(as_text, self.filled().values()))


def as_text(cell: Raw) -> str:
    """A cell as a name: a workbook's number 12 is "12"."""
    return "" if cell is None else plain(cell) if isinstance(cell, float) else str(cell)


def text_rows(path: Path, likeness: Callable[[Row], tuple[int, ...]]) -> tuple[str, list[Row]]:
    """The delimiter that gives the row most like a heading, and the rows that it gives."""
    text = read_text(path)
    if stated := re.match(r'"?sep=([^\n"])"?\n', text, re.IGNORECASE):
        return stated[1], list(_split(path, text[stated.end() - 1 :], stated[1], strict=True))

    def fit(delimiter: str) -> tuple[int, ...]:
        rows = islice(_split(path, text[:200_000], delimiter, strict=False), TITLE_ROWS)
        return max(map(likeness, rows), default=())

    delimiter = max(_DELIMITERS, key=fit)
    return delimiter, list(_split(path, text, delimiter, strict=True))


def sheet_rows(path: Path, sheet: str = "") -> dict[str, list[Row]]:
    """The sheet that is named, or else every filled sheet that is not hidden."""
    from modelgen.xlsx import read_book

    book = read_book(path)
    grids: dict[str, _Grid] = {}
    for cell in (*book.constants, *book.formulas):
        value = book.value(cell)
        if value is None:
            value = "a formula that was saved without its result"
        if not isinstance(value, float | bool):
            value = str(value).strip()
        if not is_blank(value):
            grids.setdefault(cell.sheet, {}).setdefault(cell.row, {})[cell.column] = value
    shown = [name for name in grids if name not in book.hidden_sheets]
    names = [name for name in grids if label_key(name) == label_key(sheet)] if sheet else shown
    if not grids:
        raise refusal(path, "is empty")
    if not names:
        problem = f"has no filled sheet '{sheet}'" if sheet else "does not show which sheet to read"
        raise refusal(path, f"{problem}. Name or keep one of: {', '.join(grids)}")
    return {name: _filled(path, grid) for name, grid in _as_shown(path, grids, names).items()}


def _split(path: Path, text: str, delimiter: str, *, strict: bool) -> Iterator[Row]:
    # A sheet's formatted but empty rows are saved as lines of delimiters.
    text = re.sub(f"(?m)^{re.escape(delimiter)}+$", "", text)
    _check_size(path, 0, text.count(delimiter))
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict
    )
    line, count = 1, 0
    try:
        for fields in reader:
            cells = [_GUARD.sub("", field.strip()) or None for field in fields]
            if any(cells):
                count += 1
                _check_size(path, count, 0)
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise refusal(path, f"is not valid CSV ({error}). Check the quotes.", line) from error


def _as_shown(path: Path, grids: dict[str, _Grid], names: list[str]) -> dict[str, _Grid]:
    """So that a date is never taken for a quantity, nor for a day of the other calendar."""
    from modelgen.parsing.formatted_cells import formatted_cells

    extents = {name: (grids[name].keys(), max(map(max, grids[name].values()))) for name in names}
    _check_size(path, 0, sum(len(rows) * width for rows, width in extents.values()))
    shown = formatted_cells(path, extents)
    return {
        name: {
            line: {column: shown.get((name, line, column), each) for column, each in cells.items()}
            for line, cells in grids[name].items()
        }
        for name in names
    }


def _filled(path: Path, grid: _Grid) -> list[Row]:
    _check_size(path, len(grid), sum(map(max, grid.values())))
    return [
        Row(line, [cells.get(column) for column in range(1, max(cells) + 1)])
        for line, cells in sorted(grid.items())
    ]


def _check_size(path: Path, rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise refusal(path, f"is over the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells")
