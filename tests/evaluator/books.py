"""Small workbooks for tests, from a mapping of addresses to contents."""

from dataclasses import replace

import xlsxwriter

from modelgen.evaluator import recalculate
from modelgen.xlsx import Book, parse_cell


def at(address):
    """A cell; the sheet is S unless named."""
    return parse_cell(address if "!" in address else f"S!{address}")


def write_book(path, cells, names=None):
    """Text starting "=" or "{=" is a formula, and a pair is a formula with its stored value."""
    with xlsxwriter.Workbook(path) as workbook:
        for address, content in cells.items():
            name, row, column = at(address)
            sheet = workbook.get_worksheet_by_name(name) or workbook.add_worksheet(name)
            if isinstance(content, tuple):
                sheet.write_formula(row - 1, column - 1, content[0], None, content[1])
            else:
                sheet.write(row - 1, column - 1, content)
        for name, definition in (names or {}).items():
            workbook.define_name(name, f"={definition}")
    return path


def book_of(cells, **fields):
    """The same as a Book, with no file."""
    book, formulas = Book(file="test.xlsx", **fields), {}
    for address, content in cells.items():
        cell = at(address)
        if cell.sheet not in book.sheets:
            book.sheets.append(cell.sheet)
        if isinstance(content, str) and content.startswith("="):
            formulas[cell] = content[1:]
        else:
            book.constants[cell] = float(content) if type(content) is int else content
    return replace(book, formulas=formulas)


def calculated(cells, **fields):
    return recalculate(book_of(cells, **fields))
