"""From an .xlsx file to values. `formulas` is imported only when something is calculated."""

from importlib import import_module
from typing import TYPE_CHECKING

from modelgen.recalc.book import Book
from modelgen.recalc.cells import Area, Cell, ErrorValue, Value, format_value, parse_cell
from modelgen.recalc.changes import parse_changes
from modelgen.recalc.libreoffice import find_libreoffice, recalculate_in_libreoffice
from modelgen.recalc.reader import read_book
from modelgen.recalc.references import Reference, join_formula, normal_form, split_formula
from modelgen.recalc.verification import Cause, Mismatch, Verification

if TYPE_CHECKING:
    from modelgen.recalc.evaluator import Recalculation, recalculate
    from modelgen.recalc.verify import verify_book
else:
    _LAZY = {"Recalculation": "evaluator", "recalculate": "evaluator", "verify_book": "verify"}

    def __getattr__(name):
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_LAZY[name]}"), name)


__all__ = [
    "Area",
    "Book",
    "Cause",
    "Cell",
    "ErrorValue",
    "Mismatch",
    "Recalculation",
    "Reference",
    "Value",
    "Verification",
    "find_libreoffice",
    "format_value",
    "join_formula",
    "normal_form",
    "parse_cell",
    "parse_changes",
    "read_book",
    "recalculate",
    "recalculate_in_libreoffice",
    "split_formula",
    "verify_book",
]
