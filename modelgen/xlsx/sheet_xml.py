"""Reads the cells of one worksheet's XML into a Book."""

import math
import re
from datetime import datetime, timedelta
from string import ascii_letters, digits
from typing import IO
from xml.etree.ElementTree import Element

from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, Area, Cell, ErrorValue, Value, column_number
from modelgen.xlsx.limits import CELL_BYTES, ITEM_BYTES, MemoryBudget
from modelgen.xlsx.references import move_formula, split_formula
from modelgen.xlsx.xml_pieces import pieces

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def is_true(flag: str | None) -> bool:
    return flag in ("1", "true")


def unescape(text: str) -> str:
    """Undo the format's `_x000D_` spelling of control characters."""
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def rich_text(element: Element) -> str:
    """The text of a string item, without its formatting or phonetic guides."""
    runs = []
    for child in element:
        if child.tag.endswith("}t"):
            runs.append(child.text or "")
        elif child.tag.endswith("}r"):
            runs.append(child.findtext("{*}t", ""))
    return unescape("".join(runs))


def _is_hidden(element: Element, size: str) -> bool:
    return is_true(element.get("hidden")) or float(element.get(size, 1)) == 0


class SheetReader:
    """Raises ValueError, LookupError or an XML error if the sheet is damaged."""

    def __init__(
        self,
        book: Book,
        sheet: str,
        strings: list[str],
        codes: dict[str | None, str],
        room: MemoryBudget,
    ) -> None:
        self._codes = codes
        self._room = room
        self._book = book
        self._sheet = sheet
        self._strings = strings
        self._shared: dict[str, tuple[Cell, str]] = {}
        self._sharers: list[tuple[Cell, str]] = []
        self._open_arrays: list[Area] = []

    def read(self, stream: IO[bytes]) -> None:
        row = 0
        for element in pieces(stream, depth=2):
            if element.tag.endswith("}row"):
                row = int(element.get("r", row + 1))
                if _is_hidden(element, "ht"):
                    self._room.take(ITEM_BYTES)
                    self._book.hidden_rows.setdefault(self._sheet, set()).add(row)
                if len(element):
                    self._read_row(element, row)
            elif element.tag.endswith("}col") and _is_hidden(element, "width"):
                self._hide_columns(int(element.attrib["min"]), int(element.attrib["max"]))
        self._room.take(sum(len(self._shared[group][1]) for _, group in self._sharers))
        for cell, group in self._sharers:
            origin, formula = self._shared[group]
            self._book.formulas[cell] = move_formula(
                formula, cell.row - origin.row, cell.column - origin.column
            )

    def _hide_columns(self, first: int, last: int) -> None:
        columns = range(max(first, 1), min(last, LAST_COLUMN) + 1)
        self._room.take(ITEM_BYTES * len(columns))
        self._book.hidden_columns.setdefault(self._sheet, set()).update(columns)

    def _read_row(self, row_element: Element, row: int) -> None:
        book, sheet = self._book, self._sheet
        namespace = row_element.tag.removesuffix("row")
        formula_tag, value_tag = namespace + "f", namespace + "v"
        self._open_arrays = [area for area in self._open_arrays if area.bottom >= row]
        row_digits = str(row)
        column = 0
        for element in row_element:
            address = element.get("r")
            column = column_number(address.rstrip(digits)) if address else column + 1
            if not len(element):
                continue
            if not (1 <= row <= LAST_ROW and column <= LAST_COLUMN):
                raise ValueError(f"row {row}, column {column} is off the sheet")
            if address and address.lstrip(ascii_letters) != row_digits:
                raise ValueError(f"cell {address} is filed under row {row}")
            cell = Cell(sheet, row, column)
            if cell in book.formulas or cell in book.constants:
                raise ValueError(f"{cell} is given twice")
            value = self._value(element, element.findtext(value_tag))
            self._room.take(CELL_BYTES, value)
            formula = element.find(formula_tag)
            if self._open_arrays and self._join_array(cell):
                values = book.stored
            elif formula is not None:
                self._read_formula(cell, formula)
                values = book.stored
            else:
                values = book.constants
            if value is not None:
                values[cell] = value
            if type(value) is not str and (code := self._codes.get(element.get("s"))):
                book.number_formats[cell] = code

    def _value(self, element: Element, text: str | None) -> Value | None:
        kind = element.get("t", "n")
        if kind == "inlineStr":
            inline = element.find(element.tag.removesuffix("c") + "is")
            return text if inline is None else rich_text(inline)
        if kind == "str":
            return text and unescape(text)
        if not text:
            return None
        if kind == "n":
            number = float(text)
            return number if math.isfinite(number) else ErrorValue("#NUM!")
        if kind == "s" and "-" not in text:
            return self._strings[int(text)]
        if kind == "b":
            return is_true(text)
        if kind == "e":
            return ErrorValue(text)
        if kind == "d":
            start = datetime(1904, 1, 1) if self._book.dates_from_1904 else datetime(1899, 12, 30)
            return (datetime.fromisoformat(text).replace(tzinfo=None) - start) / timedelta(days=1)
        raise ValueError(f"a cell of type '{kind}' holds '{text}'")

    def _read_formula(self, cell: Cell, element: Element) -> None:
        kind = element.get("t")
        # A what-if table has no formula text; this is how Excel shows one.
        formula = "TABLE()" if kind == "dataTable" else unescape(element.text or "")
        self._room.take(ITEM_BYTES, formula)
        self._book.formulas[cell] = formula = formula.removeprefix("=")
        if kind == "shared":
            if formula:
                self._shared[element.attrib["si"]] = cell, formula
            else:
                self._sharers.append((cell, element.attrib["si"]))
        elif kind in ("array", "dataTable"):
            area = split_formula(element.get("ref", cell.address))[1][0].area(cell.sheet)
            if area.first != cell or area.height * area.width > LAST_ROW:
                raise ValueError(f"the array formula in {cell.address} claims the cells {area}")
            self._book.arrays[cell] = area
            self._open_arrays.append(area)

    def _join_array(self, cell: Cell) -> bool:
        for area in self._open_arrays:
            if area.holds(cell):
                self._book.arrays[cell] = area
                self._book.formulas[cell] = self._book.formulas[area.first]
                return True
        return False
