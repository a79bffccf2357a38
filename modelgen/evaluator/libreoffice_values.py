"""LibreOffice's values for a workbook, less those that prove nothing."""

import re
from collections.abc import Mapping

from modelgen.evaluator.libreoffice import recalculate_in_libreoffice
from modelgen.evaluator.names import Names
from modelgen.evaluator.operands import NoValueError, Scalar, Unjudged
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Area, Cell, ErrorValue
from modelgen.xlsx.references import TEXT, split_formula

_VOLATILE = re.compile(r"\b(NOW|TODAY|RAND|RANDBETWEEN|RANDARRAY|CELL|INFO)\(", re.IGNORECASE)
_UNKNOWN_NAME = ErrorValue("#NAME?")


def libreoffice_values(book: Book) -> dict[Cell, Scalar]:
    """A value or a reason for every formula cell."""
    (saved,) = recalculate_in_libreoffice([book.file])
    # Sheets are matched by position, since LibreOffice may respell a name.
    saved_name = dict(zip(book.sheets, saved.sheets, strict=False))
    names = Names(book)
    values: dict[Cell, Scalar] = {}
    formulas: dict[Cell, str] = {}
    for cell, formula in book.formulas.items():
        value = saved.value(cell._replace(sheet=saved_name.get(cell.sheet, "")))
        stored = book.stored.get(cell)
        # To LibreOffice a truth value is a number with a format.
        if isinstance(stored, bool) and value in (0, 1):
            value = bool(value)
        elif isinstance(stored, float) and isinstance(value, bool):
            value = float(value)
        try:
            formulas[cell] = names.expand(formula, cell)
        except NoValueError as stop:
            reason = stop.result.reason if isinstance(stop.result, Unjudged) else None
        else:
            reason = _objection(formulas[cell], value, stored)
        values[cell] = Unjudged(reason, cell) if reason else value
    _spread(book, formulas, values)
    return values


def _objection(formula: str, value: Scalar, stored: Scalar) -> str | None:
    if volatile := _VOLATILE.search(re.sub(TEXT, "", formula)):
        return f"uses {volatile[1].upper()}, whose value is not fixed by the file"
    if value is None:
        return "was given no value by LibreOffice"
    if value == _UNKNOWN_NAME != stored:
        return "uses or depends on a name or function that LibreOffice does not know"
    return None


def _spread(book: Book, formulas: Mapping[Cell, str], values: dict[Cell, Scalar]) -> None:
    """Mark the dependants of unjudged cells. This reads references only, whatever the function."""
    pending = [cell for cell, value in values.items() if isinstance(value, Unjudged)]
    if not pending:
        return
    of_cell: dict[Cell, list[Cell]] = {}
    of_range: dict[str, dict[Area, list[Cell]]] = {sheet: {} for sheet in book.sheets}
    for cell, formula in formulas.items():
        for reference in split_formula(formula)[1]:
            if sheet := book.find_sheet(reference.sheet or cell.sheet):
                area = reference.area(sheet)._replace(sheet=sheet)
                if reference.first == reference.last:
                    of_cell.setdefault(area.first, []).append(cell)
                else:
                    of_range[sheet].setdefault(area, []).append(cell)
    while pending:
        cell = pending.pop()
        ranges = of_range[cell.sheet]
        readers = of_cell.pop(cell, [])
        for area in [area for area in ranges if area.holds(cell)]:
            readers += ranges.pop(area)
        for reader in readers:
            if not isinstance(values[reader], Unjudged):
                values[reader] = values[cell]
                pending.append(reader)
