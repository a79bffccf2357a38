"""Finds the time bands that stand above an annex's tariffs."""

from modelgen.schedules.annexes import plain
from modelgen.schedules.sheet import Sheet
from modelgen.time_bands import BandTable, Scheme, WordedRow, band_table
from modelgen.xlsx import Cell


def read_band_table(sheet: Sheet, scheme: Scheme, above: int) -> BandTable | None:
    """None if the table is absent or empty. `above` is the row of the tariffs' headings."""
    first = next((cell for cell in _headings(sheet, scheme.bands[0]) if cell.row < above), None)
    if first is None:
        return None
    columns = {}
    for band in scheme.bands:
        # Both tables have a green band: the nearest one to the right is this table's.
        found = [c.column for c in _headings(sheet, band, first.row) if c.column >= first.column]
        if not found:
            raise sheet.refusal(f"no '{band} time band' heading follows this one", first)
        columns[band] = found[0]
    others = [cell.column for cell in sheet.find(" time band$", first.row)]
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
        times = {band: text for band, at in columns.items() if (text := sheet.text(row, at))}
        if times:
            rows.append(WordedRow(days, times))
    return band_table(scheme, rows, f"{sheet.book.file}: sheet '{sheet.name}'") if rows else None


def _headings(sheet: Sheet, band: str, row: int | None = None) -> list[Cell]:
    return list(sheet.find(f"^{plain(band)} time band$", row))
