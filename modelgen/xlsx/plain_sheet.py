"""Reads a sheet that is spelt as we write it, by pattern, which is quicker than parsing XML.

Any other sheet is left whole to the parser, which would find the same in this one.
"""

import re
from collections import defaultdict
from copy import copy
from io import BytesIO
from math import isfinite
from sys import intern
from typing import IO
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, Cell, Value, column_number
from modelgen.xlsx.limits import CELL_BYTES, ITEM_BYTES, MAX_PIECE_BYTES, MemoryBudget
from modelgen.xlsx.xml_pieces import whole

_BATCH_BYTES = 1 << 16
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"'
_START, _END, _ROW_END = b"<sheetData>", b"</sheetData>", b"</row>"

# A filled cell, a blank, the start of a row, or else all the rest. `(?:x|)` is quicker than `?`.
_ITEM = re.compile(
    r'<c r="([A-Z]+)([0-9]+)" s="([0-9]+)"( t="(?:str|(inlineStr))"|)>(?:<f>([^<=][^<]*)</f>|)'
    r'(?(5)<is><t|<v)(?: xml:space="preserve"|)>([^<]*)(?(5)</t></is>|</v>)</c>'
    r'|<c r="[A-Z]+[0-9]+" s="[0-9]+"/>'
    r'|</row><row r="([1-9][0-9]*)"(?: ht="([1-9][0-9]*\.[0-9])" customHeight="1"|)>'
    r"|(.).*",
    re.DOTALL,
)
# What XML forbids, and what it or a workbook reads as something else.
_CONTROLS = bytes({*range(32)} - {*b"\t\n"})
_SPECIAL = tuple(
    map(re.compile, (r"&(?!lt;|gt;|amp;)", r"_x[0-9A-Fa-f]{4}_", "]]>", "\ufffe", "\uffff"))
)


class PlainSheet:
    """A sheet's cells. Those that are not constants are by column and then by row."""

    def __init__(self, name: str) -> None:
        self.constants: dict[Cell, Value] = {}
        self.formulas: dict[int, dict[int, str]] = defaultdict(dict)
        self.stored: dict[int, dict[int, Value]] = defaultdict(dict)
        self.styles: dict[int, dict[int, str]] = defaultdict(dict)
        self.heights: dict[int, float] = {}
        #: The sheet's XML without its rows.
        self.rest = b""
        self._name, self._row = name, 0

    def read(self, stream: IO[bytes], room: MemoryBudget) -> bool:
        """Whether the sheet is plain. If not, what was read is of no use, and takes no room."""
        trial = copy(room)
        try:
            self._read(stream, trial)
        except (ValueError, ParseError, ExpatError):
            return False
        room.take(room.left - trial.left)
        return True

    def _read(self, stream: IO[bytes], room: MemoryBudget) -> None:
        head, _, held = stream.read(_BATCH_BYTES).partition(_START)
        _check_head(head)
        while _END not in held:
            rows, found, held = held.rpartition(_ROW_END)
            more = stream.read(_BATCH_BYTES)
            if not (found and more):
                raise ValueError("a row is very long, or has no end")
            self._read_rows(rows, room)
            held += more
        rows, _, tail = held.partition(_END)
        if rows.endswith(_ROW_END):
            self._read_rows(rows.removesuffix(_ROW_END), room)
        elif rows:
            raise ValueError("the last row has no end")
        self.rest = head + _START + _END + tail + stream.read(MAX_PIECE_BYTES)
        if stream.read(1):
            raise ValueError("too much follows the rows")

    def _read_rows(self, rows: bytes, room: MemoryBudget) -> None:
        """Whole rows, but for the last one's end tag."""
        xml = (_ROW_END + rows).decode()
        has_controls = len(rows.translate(None, _CONTROLS)) < len(rows)
        if has_controls or not rows.startswith(b"<row ") or any(x.search(xml) for x in _SPECIAL):
            raise ValueError("the text is not plain")
        name, constants = self._name, self.constants
        formulas, stored, styles = self.formulas, self.stored, self.styles
        row, row_digits, last = self._row, "", 0
        texts: list[str] = []
        size = 0
        for item in _ITEM.findall(xml):
            letters, digits, style, is_text, _, formula, text, opened, height, other = item
            if not letters:
                if opened and row < (row := int(opened)) <= LAST_ROW:
                    row_digits, last = opened, 0
                    if height:
                        self.heights[row] = float(height)
                elif opened or other:
                    raise ValueError("a row is out of order, or a cell is not plain")
                continue
            if digits != row_digits or not last < (last := column_number(letters)) <= LAST_COLUMN:
                raise ValueError("a cell is out of order")
            value: Value
            if is_text:
                value = intern(_plain(text) if "&" in text else text)
                texts.append(value)
            elif not isfinite(value := float(text)):
                raise ValueError("a number is too large")
            styles[last][row] = intern(style)
            if formula:
                formulas[last][row] = text = _plain(formula) if "&" in formula else formula
                stored[last][row] = value
                texts.append(text)
                size += CELL_BYTES + ITEM_BYTES
            else:
                constants[Cell(name, row, last)] = value
                size += CELL_BYTES
        self._row = row
        room.take(size, texts)


def _check_head(head: bytes) -> None:
    """The rows must come next, and not within a comment or some other element."""
    if not head.startswith(_DECLARATION):
        raise ValueError("the sheet does not start as ours do")
    root = whole(BytesIO(head + _START + _END + b"</worksheet>"))
    if root.find("*/{*}row") is not None or not root[-1].tag.endswith("}sheetData"):
        raise ValueError("the rows are not where they should be")


def _plain(text: str) -> str:
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
