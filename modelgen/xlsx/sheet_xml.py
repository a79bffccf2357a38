"""Reads the cells of one worksheet's XML into a Book."""

import re
from datetime import datetime, timedelta
from math import isfinite
from string import digits
from typing import IO
from xml.etree.ElementTree import Element

from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, Area, Cell, ErrorValue, Value, column_number
from modelgen.xlsx.limits import CELL_BYTES, ITEM_BYTES, MemoryBudget
from modelgen.xlsx.references import move_formula, split_formula
from modelgen.xlsx.xml_pieces import pieces

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_new_tuple = tuple.__new__  # Calling a named tuple's class takes twice as long.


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
        self._last_row = 0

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
        """Every cell comes this way, so the usual kinds are dealt with on the spot."""
        book, sheet, codes = self._book, self._sheet, self._codes
        formulas, constants, stored = book.formulas, book.constants, book.stored
        namespace = row_element.tag.removesuffix("row")
        formula_tag, value_tag = namespace + "f", namespace + "v"
        arrays = self._open_arrays = [area for area in self._open_arrays if area.bottom >= row]
        # Only a cell that is out of order can have been given before.
        last = 0 if row > self._last_row else LAST_COLUMN
        self._last_row = max(row, self._last_row)
        row_digits, is_on_sheet = str(row), 1 <= row <= LAST_ROW
        texts: list[str] = []
        column = size = 0
        for element in row_element:
            address = element.get("r")
            letters = address.rstrip(digits) if address else ""
            column = column_number(letters) if address else column + 1
            if not len(element):
                continue
            if not is_on_sheet or column > LAST_COLUMN:
                raise ValueError(f"row {row}, column {column} is off the sheet")
            if address and address != letters + row_digits:
                raise ValueError(f"cell {address} is filed under row {row}")
            cell = _new_tuple(Cell, (sheet, row, column))
            if column > last:
                last = column
            elif cell in formulas or cell in constants:
                raise ValueError(f"{cell} is given twice")
            size += CELL_BYTES
            text, kind = element.findtext(value_tag), element.get("t")
            value: Value | None
            if not (kind is None and text and isfinite(value := float(text))):
                value = self._value(element, text)
            formula = element.find(formula_tag)
            values = stored
            if arrays and self._join_array(cell):
                pass
            elif formula is None:
                values = constants
            else:
                text = unescape(formula.text or "")
                size += ITEM_BYTES
                texts.append(text)
                formulas[cell] = text.removeprefix("=")
                if formula.get("t"):
                    self._read_group(cell, formula)
            if value is not None:
                values[cell] = value
            if type(value) is str:
                texts.append(value)
            elif code := codes.get(element.get("s")):
                book.number_formats[cell] = code
        self._room.take(size, texts)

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
            return number if isfinite(number) else ErrorValue("#NUM!")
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

    def _read_group(self, cell: Cell, element: Element) -> None:
        """For a formula that other cells may share."""
        kind = element.get("t")
        if kind == "dataTable":  # A what-if table has no formula text; this is how Excel shows one.
            self._book.formulas[cell] = "TABLE()"
        if kind == "shared":
            if formula := self._book.formulas[cell]:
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
