"""From an .xlsx file to values. `formulas` is imported only when something is calculated."""

from modelgen.recalc.book import Book
from modelgen.recalc.cells import Area, Cell, ErrorValue, Value, format_value, parse_cell
from modelgen.recalc.libreoffice import find_libreoffice, recalculate_in_libreoffice
from modelgen.recalc.reader import read_book
from modelgen.recalc.references import Reference, join_formula, normal_form, split_formula

__all__ = [
    "Area",
    "Book",
    "Cell",
    "ErrorValue",
    "Reference",
    "Value",
    "find_libreoffice",
    "format_value",
    "join_formula",
    "normal_form",
    "parse_cell",
    "read_book",
    "recalculate_in_libreoffice",
    "split_formula",
]
