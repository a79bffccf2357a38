"""Finds the time bands that stand above an annex's tariffs."""

import re

from modelgen.schedules.annexes import plain
from modelgen.schedules.sheet import PublishedSheet
from modelgen.time_bands import SCHEMES, BandTable, Scheme, WordedRow, band_table
from modelgen.xlsx import Cell

_HEADINGS = {band: f"{band} time band" for scheme in SCHEMES for band in scheme.bands}
_PLACEHOLDER = re.compile(r"\[[A-Za-z ]+\]")  # the template has "[Start] - [End]"


def read_band_table(sheet: PublishedSheet, scheme: Scheme, above: int) -> BandTable | None:
    """Read one table of time bands.

    None if the table is absent or not filled in. `above` is the row of the tariffs' headings.
    """
    tops = (row for row in sheet.rows if row < above)
    first = next((cell for row in tops for cell in _headings(sheet, scheme.bands[0], row)), None)
    if first is None:
        return None
    columns = {}
    for band in scheme.bands:
        # Both tables have a green band: the nearest one to the right is this table's.
        found = [c.column for c in _headings(sheet, band, first.row) if c.column >= first.column]
        if not found:
            raise sheet.refusal(f"no '{band} time band' heading follows this one", first)
        columns[band] = found[0]
    others = [cell.column for band in _HEADINGS for cell in _headings(sheet, band, first.row)]
    left_edge = max((column for column in others if column < first.column), default=0)

    rows = []
    days = ""
    for row in (number for number in sheet.rows if first.row < number < above):
        labels = [
            sheet.text(row, column)
            for column in sheet.rows[row]
            if left_edge < column < first.column
        ]
        if labels and plain(labels[0]).startswith("note"):
            break
        # Days that are merged over several rows stand in the first of them.
        days = " ".join(labels) or days
        times = {band: text for band, at in columns.items() if (text := _times(sheet, row, at))}
        if times:
            rows.append(WordedRow(days, times))
    if all(_PLACEHOLDER.match(text) for row in rows for text in row.times.values()):
        return None
    return band_table(scheme, rows, f"{sheet.book.file}: sheet '{sheet.name}'")


def band_cells(sheet: PublishedSheet, above: int) -> list[str]:
    """The days and times of a sheet's time bands in order, unparsed and evenly spelt."""
    tops = [row for row in sheet.rows if row < above and any(sheet.find(" time band$", row))]
    rows = (row for row in sheet.rows if tops and tops[0] < row < above)
    texts = (_times(sheet, row, column) for row in rows for column in sheet.rows[row])
    return [" ".join(re.sub("[-–]", " to ", text).split()) for text in texts if text]


def _times(sheet: PublishedSheet, row: int, column: int) -> str:
    """A link to an empty cell gives 0, which the cell's format hides."""
    return "" if sheet.value(row, column) == 0 else sheet.text(row, column)


def _headings(sheet: PublishedSheet, band: str, row: int) -> list[Cell]:
    return list(sheet.find_misspelt(_HEADINGS[band], _HEADINGS.values(), row))
