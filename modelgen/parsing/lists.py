"""Records from a CSV or .xlsx file, wherever its heading row is and whatever its order."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from modelgen.errors import Fault, InputError
from modelgen.parsing.draft import Place, Raw, is_blank
from modelgen.parsing.labels import label_key
from modelgen.parsing.numbers import DecimalMark, decimal_mark, plain
from modelgen.parsing.text import is_workbook, read_text, refusal

MAX_ROWS = 1_000_000
MAX_CELLS = 10_000_000

_Grid = dict[int, dict[int, Raw]]  # by row, then column

_DELIMITERS = ",;\t|"
_TITLE_ROWS = 50
_MOST_FAULTS = 20
_GUARD = re.compile(r"^'(?=[=+@-])")  # our CSV puts it before text that looks like a formula
_NUMBER_LIKE = re.compile(r"[-+(£]*[\d.,]+(?:[eE][-+]?\d+)?[%)]?")


@dataclass(frozen=True, slots=True)
class Row:
    line: int  # in a workbook, the row number
    cells: Sequence[Raw]  # text is stripped; a blank is None


@dataclass(frozen=True)
class Records:
    """The rows under a heading row, each with a cell for each heading."""

    file: str
    sheet: str
    headings: tuple[str, ...]  # as the file spells them
    heading_line: int
    rows: list[Row]
    decimal: DecimalMark  # for `numbers.parse_number`

    def position(self, *names: str) -> int | None:
        """The column headed with any of these names."""
        wanted = set(map(label_key, names))
        found = [n for n, heading in enumerate(self.headings) if label_key(heading) in wanted]
        if len(found) > 1:
            place = Place(self.file, self.heading_line, self.sheet, column=self.headings[found[1]])
            raise InputError([place.fault("this column is given twice. Keep one.")])
        return found[0] if found else None

    def place(self, row: Row, position: int) -> Place:
        return Place(self.file, row.line, self.sheet, column=self.headings[position])


def read_records(
    path: Path,
    expected: Iterable[str] = (),
    sheet: str = "",
    optional: Callable[[str], bool] = lambda heading: False,
) -> Records:
    """`expected` headings help to find the heading row; none of them has to be there.

    A row of text may stop short of the last columns if their headings are `optional`.
    """
    wanted = frozenset(map(label_key, expected))
    delimiter = ""
    if is_workbook(path):
        sheet, rows = _sheet_rows(path, sheet, wanted)
    elif sheet:
        raise refusal(path, f"is not a workbook, so it has no sheet '{sheet}'")
    else:
        delimiter, rows = _text_rows(path, wanted)
    if not rows:
        raise refusal(path, "is empty")
    top = max(rows[:_TITLE_ROWS], key=lambda row: _likeness(row, wanted))
    body = [row for row in rows if row.line > top.line and row.cells != top.cells]
    headed = [position for position, cell in enumerate(top.cells) if cell is not None]
    needed = max((n for n in headed if not optional(as_text(top.cells[n]))), default=0)
    faults = list(islice(_ragged(path, body, headed, needed, bool(delimiter)), _MOST_FAULTS))
    if faults:
        raise InputError(faults)
    records = [Row(row.line, [_at(row, position) for position in headed]) for row in body]
    texts = (cell for row in records for cell in row.cells if isinstance(cell, str))
    return Records(
        file=str(path),
        sheet=sheet,
        headings=tuple(as_text(top.cells[position]) for position in headed),
        heading_line=top.line,
        rows=[row for row in records if any(cell is not None for cell in row.cells)],
        decimal=decimal_mark(texts, delimiter),
    )


def is_remark(heading: str) -> bool:
    """Whether a column is for the user's own notes."""
    return label_key(heading).removesuffix("s") in ("note", "comment", "remark")


def as_text(cell: Raw) -> str:
    """A cell as a name: a workbook's number 12 is "12"."""
    return "" if cell is None else plain(cell) if isinstance(cell, float) else str(cell)


def _at(row: Row, position: int) -> Raw:
    return row.cells[position] if position < len(row.cells) else None


def _likeness(row: Row, wanted: frozenset[str]) -> tuple[int, int]:
    """How like a heading row it is: it has the expected words, or else most words."""
    words = [
        cell for cell in row.cells if isinstance(cell, str) and not _NUMBER_LIKE.fullmatch(cell)
    ]
    return len(wanted.intersection(map(label_key, words))), len(words)


def _ragged(
    path: Path, rows: list[Row], headed: list[int], needed: int, is_text: bool
) -> Iterator[Fault]:
    """Values that no heading claims. Those beside a sheet's table are notes in the margin."""
    first, last = headed[0], headed[-1]
    gaps = set(range(first, last)).difference(headed)
    for row in rows:
        beyond = is_text and any(cell is not None for cell in row.cells[last + 1 :])
        if beyond or any(_at(row, gap) is not None for gap in gaps):
            advice = "Put quotes round any value with a separator in it, and head every column."
            yield Fault(f"this row has a value under no heading. {advice}", str(path), row.line)
        elif is_text and len(row.cells) <= needed:
            advice = "Is the file cut short? Give every field, even if it is empty."
            yield Fault(f"this row has fewer fields than headings. {advice}", str(path), row.line)


def _text_rows(path: Path, wanted: frozenset[str]) -> tuple[str, list[Row]]:
    text = read_text(path)
    if stated := re.match(r'"?sep=([^\n"])"?\n', text, re.IGNORECASE):
        return stated[1], list(_split(path, text[stated.end() - 1 :], stated[1], strict=True))

    def fit(delimiter: str) -> tuple[int, int]:
        rows = islice(_split(path, text[:200_000], delimiter, strict=False), _TITLE_ROWS)
        return max((_likeness(row, wanted) for row in rows), default=(0, 0))

    delimiter = max(_DELIMITERS, key=fit)
    return delimiter, list(_split(path, text, delimiter, strict=True))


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


def _sheet_rows(path: Path, sheet: str, wanted: frozenset[str]) -> tuple[str, list[Row]]:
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
    sheets = {name: _filled(path, grids[name]) for name in names}
    if wanted and len(sheets) > 1:
        fits = {
            name: max(_likeness(row, wanted)[0] for row in rows[:_TITLE_ROWS])
            for name, rows in sheets.items()
        }
        sheets = {name: rows for name, rows in sheets.items() if fits[name] == max(fits.values())}
    if len(sheets) == 1:
        (name,) = sheets
        return name, _filled(path, _with_dates(path, name, grids[name]))
    if not grids:
        raise refusal(path, "is empty")
    problem = f"has no filled sheet '{sheet}'" if sheet else "does not show which sheet to read"
    raise refusal(path, f"{problem}. Name or keep one of: {', '.join(grids)}")


def _with_dates(path: Path, sheet: str, grid: _Grid) -> _Grid:
    """So that a date is never taken for a quantity, nor for a day of the other calendar."""
    from modelgen.parsing.dated_cells import dated_cells

    width = max(map(max, grid.values()))
    _check_size(path, 0, len(grid) * width)
    dates = dated_cells(path, sheet, grid, width)
    return {
        line: {column: dates.get((line, column), value) for column, value in cells.items()}
        for line, cells in grid.items()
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
