"""Reads the cells of one worksheet's XML into a Book."""

import re
from collections import defaultdict
from datetime import datetime, timedelta
from io import BytesIO
from math import isfinite
from string import digits
from sys import intern
from typing import IO
from xml.etree.ElementTree import Element

from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, Area, Cell, ErrorValue, Value, column_number
from modelgen.xlsx.limits import CELL_BYTES, ITEM_BYTES, RUN_BYTES, MemoryBudget
from modelgen.xlsx.plain_sheet import PlainSheet
from modelgen.xlsx.references import move_formula, split_formula
from modelgen.xlsx.xml_pieces import pieces, rows_then_rest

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
    """Reads one worksheet's cells.

    Raises ValueError, LookupError or an XML error if the sheet is damaged.
    """

    def __init__(self, book: Book, sheet: str, strings: list[str], room: MemoryBudget) -> None:
        self._room = room
        self._book = book
        self._sheet = sheet
        self._strings = strings
        self._shared: dict[str, tuple[Cell, str]] = {}
        self._sharers: list[tuple[Cell, str]] = []
        self._open_arrays: list[Area] = []
        self._last_row = 0
        # By column and row, until the sheet is finished and they can be kept as runs.
        self._formulas: dict[int, dict[int, str]] = defaultdict(dict)
        self._stored: dict[int, dict[int, Value]] = defaultdict(dict)
        self._styles: dict[int, dict[int, str]] = defaultdict(dict)

    def read(self, stream: IO[bytes], with_layout: bool) -> None:
        book, sheet = self._book, self._sheet
        row, heights = 0, {}
        if (plain := PlainSheet(sheet)).read(stream, self._room):
            book.constants |= plain.constants
            self._formulas, self._stored, self._styles = plain.formulas, plain.stored, plain.styles
            stream, heights, self._last_row = BytesIO(plain.rest), plain.heights, LAST_ROW
        else:
            del plain
            stream.seek(0)
        for element in rows_then_rest(stream) if with_layout else pieces(stream, depth=2):
            if element.tag.endswith("}row"):
                row = int(element.get("r", row + 1))
                if _is_hidden(element, "ht"):
                    self._room.take(ITEM_BYTES)
                    book.hidden_rows.setdefault(sheet, set()).add(row)
                if with_layout and (height := element.get("ht")):
                    heights[row] = float(height)
                if len(element):
                    self._read_row(element, row)
            elif element.tag.endswith("}col"):
                self._read_column(element)
        if with_layout:  # The last element was the root.
            book.layouts[sheet], book.row_heights[sheet] = element, heights
            for each in element.iterfind("*/{*}col"):
                self._read_column(each)
        self._write_out_shared_formulas()
        for column, formulas in self._formulas.items():
            book.formulas.put_column(sheet, column, formulas)
        for column, stored in self._stored.items():
            book.stored.put_column(sheet, column, stored)
        for column, styles in self._styles.items():
            book.styles.put_column(sheet, column, styles)
        kept = book.formulas, book.stored, book.styles
        self._room.take(sum(RUN_BYTES for each in kept for _ in each.runs(sheet)))

    def _write_out_shared_formulas(self) -> None:
        self._room.take(sum(len(self._shared[group][1]) for _, group in self._sharers))
        for cell, group in self._sharers:
            origin, formula = self._shared[group]
            self._formulas[cell.column][cell.row] = move_formula(
                formula, cell.row - origin.row, cell.column - origin.column
            )

    def _read_column(self, element: Element) -> None:
        if _is_hidden(element, "width"):
            first, last = int(element.attrib["min"]), int(element.attrib["max"])
            columns = range(max(first, 1), min(last, LAST_COLUMN) + 1)
            self._room.take(ITEM_BYTES * len(columns))
            self._book.hidden_columns.setdefault(self._sheet, set()).update(columns)

    def _read_row(self, row_element: Element, row: int) -> None:
        """Every cell comes this way, so the usual kinds are dealt with on the spot."""
        sheet, constants = self._sheet, self._book.constants
        formulas, stored, styles = self._formulas, self._stored, self._styles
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
            if column > last:
                last = column
            elif row in formulas.get(column, ()) or (sheet, row, column) in constants:
                raise ValueError(f"{Cell(sheet, row, column)} is given twice")
            size += CELL_BYTES
            styles[column][row] = intern(element.get("s", ""))
            text, kind = element.findtext(value_tag), element.get("t")
            value: Value | None
            if not (kind is None and text and isfinite(value := float(text))):
                value = self._value(element, text)
                if type(value) is str:
                    texts.append(value)
            formula = element.find(formula_tag)
            if arrays and self._join_array(Cell(sheet, row, column)):
                pass
            elif formula is not None:
                text = formulas[column][row] = unescape(formula.text or "").removeprefix("=")
                size += ITEM_BYTES
                texts.append(text)
                if formula.get("t"):
                    self._read_group(Cell(sheet, row, column), formula)
            else:
                if value is not None:
                    constants[Cell(sheet, row, column)] = value
                continue
            if value is not None:
                stored[column][row] = value
        self._room.take(size, texts)

    def _value(self, element: Element, text: str | None) -> Value | None:
        kind = element.get("t", "n")
        if kind == "inlineStr":
            inline = element.find(element.tag.removesuffix("c") + "is")
            return text if inline is None else rich_text(inline)
        if kind == "str":
            return text and intern(unescape(text))  # A list's names are repeated on every sheet.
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
            self._formulas[cell.column][cell.row] = "TABLE()"
        if kind == "shared":
            if formula := self._formulas[cell.column][cell.row]:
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
                self._formulas[cell.column][cell.row] = self._formulas[area.left][area.top]
                return True
        return False
