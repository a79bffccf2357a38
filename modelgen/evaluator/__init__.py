"""Recomputes a workbook. `formulas` is imported only when something is calculated."""

from importlib import import_module
from typing import TYPE_CHECKING

from modelgen.evaluator.changes import parse_changes
from modelgen.evaluator.libreoffice import find_libreoffice, recalculate_in_libreoffice

if TYPE_CHECKING:
    from modelgen.evaluator.recalculation import Recalculation, recalculate
    from modelgen.evaluator.verifier import verify_book
else:
    _LAZY = {
        "Recalculation": "recalculation",
        "recalculate": "recalculation",
        "verify_book": "verifier",
    }

    def __getattr__(name):
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_LAZY[name]}"), name)


__all__ = [
    "Recalculation",
    "find_libreoffice",
    "parse_changes",
    "recalculate",
    "recalculate_in_libreoffice",
    "verify_book",
]
