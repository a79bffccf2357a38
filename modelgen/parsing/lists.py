"""Records from a CSV or .xlsx file. Each filled cell is read, refused, or a title or note."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from modelgen.errors import Fault, InputError
from modelgen.parsing.blocks import Block, Outliner, is_remark
from modelgen.parsing.draft import Place
from modelgen.parsing.labels import label_key
from modelgen.parsing.matching import numbered
from modelgen.parsing.numbers import DecimalMark, decimal_mark, quoted
from modelgen.parsing.rows import MAX_CELLS, MAX_ROWS, Row, as_text, sheet_rows, text_rows
from modelgen.parsing.stated_units import units_in, units_of_title
from modelgen.parsing.text import is_workbook, refusal

__all__ = [
    "MAX_CELLS",
    "MAX_ROWS",
    "ROW_OF_TOTALS",
    "Records",
    "Row",
    "as_text",
    "is_remark",
    "is_total",
    "read_blocks",
    "read_records",
    "refuse_other_units",
]

ROW_OF_TOTALS = "this is a row of totals. Remove it."
_TOTALS = {"total", "totals", "subtotal", "grandtotal"}
_MOST_FAULTS = 20


@dataclass(frozen=True)
class Records:
    """The rows under a heading row, each with a cell for each heading."""

    file: str
    sheet: str
    headings: tuple[str, ...]  # as the file spells them
    heading_line: int
    rows: list[Row]
    decimal: DecimalMark  # for `numbers.parse_number`
    titles: tuple[Row, ...] = ()  # the titles and notes that were passed over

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


def is_total(cell: object) -> bool:
    """Whether a cell labels its row as the sum of others."""
    return isinstance(cell, str) and label_key(cell) in _TOTALS


def read_records(
    path: Path, expected: Iterable[str] = (), sheet: str = "", units: Iterable[str] = ()
) -> Records:
    """One list, from all the blocks of one sheet. A column that a block lacks is blank there.

    `expected` headings help to find the heading rows; none of them has to be there. A title may
    state only the `units` that the list is in, or one that a heading states.
    """
    wanted = frozenset(map(label_key, expected))
    blocks = read_blocks(path, Outliner(lambda heading: label_key(heading) in wanted), sheet)
    records = _joined(blocks)
    refuse_other_units(records.file, records.sheet, records.titles, [*units, *records.headings])
    return records


def read_blocks(
    path: Path,
    outliner: Outliner,
    sheet: str = "",
    optional: Callable[[str], bool] = lambda heading: False,
) -> list[Records]:
    """The records under each heading row. Only dated rows may come from several sheets.

    A row of text may stop short of the last columns if their headings are `optional`.
    """
    delimiter = ""
    if is_workbook(path):
        sheets = sheet_rows(path, sheet)
    elif sheet:
        raise refusal(path, f"is not a workbook, so it has no sheet '{sheet}'")
    else:
        delimiter, rows = text_rows(path, outliner.likeness)
        sheets = {"": rows}
    if not any(sheets.values()):
        raise refusal(path, "is empty")
    blocks = outliner.blocks(path, sheets)
    unclaimed = (fault for each in blocks for fault in _unclaimed(path, each, optional, delimiter))
    if faults := list(islice(chain(unclaimed, _marked(path, blocks)), _MOST_FAULTS)):
        raise InputError(faults)
    cells = (cell for block in blocks for row in block.rows for cell in row.cells)
    decimal = decimal_mark((cell for cell in cells if isinstance(cell, str)), delimiter)
    return [_records(path, block, decimal) for block in blocks]


def refuse_other_units(file: str, sheet: str, titles: Iterable[Row], units: Iterable[str]) -> None:
    """A title or a sheet's name such as "in £m" would change what every figure means."""
    allowed = {unit for text in units for unit in units_in(text)}
    for title in (Row(0, [sheet]), *titles):
        for unit in sorted(units_of_title(title) - allowed):
            problem = (
                f"{quoted(title.text)} states the unit {unit}, which the columns are not read in. "
                "Give the figures in each column's own unit, and take that out of the title."
            )
            raise InputError([Place(file, title.line, sheet).fault(problem)])


def _records(path: Path, block: Block, decimal: DecimalMark) -> Records:
    headed = block.heading.filled()
    rows = (Row(row.line, [row.at(position) for position in headed]) for row in block.rows)
    margin = (
        Row(row.line, [cell])
        for row in block.rows
        for position in range(len(row.cells))
        if position not in headed and isinstance(cell := row.cells[position], str)
    )
    return Records(
        file=str(path),
        sheet=block.sheet,
        headings=tuple(map(as_text, headed.values())),
        heading_line=block.heading.line,
        rows=[row for row in rows if any(cell is not None for cell in row.cells)],
        decimal=decimal,
        titles=(*block.titles, *margin),
    )


def _joined(blocks: list[Records]) -> Records:
    if len(blocks) == 1:
        return blocks[0]
    # A heading that is given twice stays so, for the list's own reader to refuse.
    keys = [numbered(map(label_key, block.headings)) for block in blocks]
    headings: dict[tuple[str, int], str] = {}
    for block, own in zip(blocks, keys, strict=True):
        for key, heading in zip(own, block.headings, strict=True):
            headings.setdefault(key, heading)
    rows = []
    for block, own in zip(blocks, keys, strict=True):
        for row in block.rows:
            cells = dict(zip(own, row.cells, strict=True))
            rows.append(Row(row.line, [cells.get(key) for key in headings]))
    titles = tuple(title for block in blocks for title in block.titles)
    return replace(blocks[0], headings=tuple(headings.values()), rows=rows, titles=titles)


def _unclaimed(
    path: Path, block: Block, optional: Callable[[str], bool], delimiter: str
) -> Iterator[Fault]:
    """Values that no heading claims, and rows of text that stop short."""
    headed = block.heading.filled()
    needed = max((n for n, cell in headed.items() if not optional(as_text(cell))), default=0)
    beside = range(min(headed) - 1, max(headed) + 2)
    claimed = {*headed, *_row_numbers(block)}
    for row in block.rows:
        place = Place(str(path), row.line, block.sheet)
        stray = [
            cell
            for position, cell in enumerate(row.cells)
            if position not in claimed and cell is not None
            # Text that an empty column sets off from a sheet's table is a note in the margin.
            if delimiter or position in beside or not isinstance(cell, str)
        ]
        if stray:
            advice = "Put quotes round any value with a separator in it, and head every column."
            yield place.fault(
                f"this row has a value under no heading: {quoted(as_text(stray[0]))}. "
                + (advice if delimiter else "Head its column, with Notes if it is not to be read.")
            )
        elif delimiter and len(row.cells) <= needed:
            advice = "Is the file cut short? Give every field, even if it is empty."
            yield place.fault(f"this row has fewer fields than headings. {advice}")


def _marked(path: Path, blocks: list[Block]) -> Iterator[Fault]:
    if is_workbook(path):
        from modelgen.parsing.marked_cells import marked_cells

        yield from marked_cells(path, blocks)


def _row_numbers(block: Block) -> list[int]:
    """A first column with no heading that only counts the rows, as pandas writes it."""
    if block.heading.at(0) is not None or not block.rows:
        return []
    counts = [as_text(row.at(0)) for row in block.rows]
    from_zero_or_one = ([str(n + first) for n in range(len(counts))] for first in (0, 1))
    return [0] if counts in from_zero_or_one else []
