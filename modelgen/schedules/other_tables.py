"""Reads the tables of figures that nobody is billed on: Annex 7 and the nodal prices."""

from modelgen.schedules.annexes import ADDER_COLUMNS, NODAL, NODAL_COLUMNS, AnnexRow, plain
from modelgen.schedules.headed_table import HeadedTable
from modelgen.schedules.sheet import PublishedSheet, annex_sheets, sheets_like
from modelgen.xlsx import Book, format_value


def adders_table(book: Book) -> HeadedTable | None:
    for name in annex_sheets(book, 7):
        table = HeadedTable(PublishedSheet.of(book, name), ADDER_COLUMNS)
        table.require([ADDER_COLUMNS[0], ADDER_COLUMNS[-1]])
        return table
    return None


def nodal_table(book: Book) -> HeadedTable | None:
    for name in sheets_like(book, "nodal"):
        table = HeadedTable(PublishedSheet.of(book, name), NODAL_COLUMNS)
        table.require(NODAL_COLUMNS)
        return table
    return None


def named_rows(table: HeadedTable, annex: int = NODAL) -> list[AnnexRow]:
    """Every row with a name, except footnotes. What is not a number counts as empty."""
    rows = []
    for row in table.body():
        name, cells = table.name(row), table.sheet.rows[row]
        is_note = name.startswith("*") or plain(name).split()[:1] in (["note"], ["notes"])
        if name and (table.has_figures(row) or not is_note):
            figures = {key: cells.get(at) for key, at in table.places.items()}
            numbers = {key: x if isinstance(x, float) else None for key, x in figures.items()}
            codes = {
                k: format_value(cells[at]) for k, at in table.code_places.items() if at in cells
            }
            rows.append(AnnexRow(name, annex, numbers, codes, row=row))
    return rows
