"""Reads an .xlsx file into its constants, formulas and names, within limits of size."""

from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Area, Cell, ErrorValue, Value, format_value, parse_cell
from modelgen.xlsx.reader import read_book
from modelgen.xlsx.references import Reference, join_formula, normal_form, split_formula

__all__ = [
    "Area",
    "Book",
    "Cell",
    "ErrorValue",
    "Reference",
    "Value",
    "format_value",
    "join_formula",
    "normal_form",
    "parse_cell",
    "read_book",
    "split_formula",
]
