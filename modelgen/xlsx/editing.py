"""Edits the cells and rows of an .xlsx file, and keeps every other part of it byte for byte."""

import re
import tempfile
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from html import unescape
from io import BytesIO
from pathlib import Path
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from modelgen.errors import ModelgenError
from modelgen.xlsx import sheet_xml
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Cell, Value
from modelgen.xlsx.reader import opened, part_links, read_book, sheet_parts, workbook_part
from modelgen.xlsx.row_moves import RowMove
from modelgen.xlsx.sheet_text import SheetText

_DEFINED_NAME = re.compile(r"(<definedName\b[^>]*>)([^<]+)(?=</definedName>)")
_CHART_RANGE = re.compile(r"(<c:f>)([^<]+)(?=</c:f>)")
_ANCHOR = re.compile(r"(<xdr:row>)(\d+)(?=</xdr:row>)")
_CHAIN = re.compile(r"<(?:Override|Relationship)\b[^>]*calcChain[^>]*/>")
_IMMOVABLE = {"comments": "notes or comments", "table": "an Excel table"}


class Editor:
    def __init__(self, path: Path) -> None:
        self.path = path
        with opened(path) as (archive, _):
            self._workbook, root = workbook_part(path, archive)
            self._parts = {name: archive.read(name) for name in archive.namelist()}
            self._places = {
                sheet_xml.unescape(sheet.attrib["name"]): part
                for sheet, part in sheet_parts(archive, self._workbook, root)
            }
            self._links = {
                name: list(part_links(archive, part).values())
                for name, part in self._places.items()
            }
        self._sheets: dict[str, SheetText] = {}

    def put(self, cell: Cell, value: Value | None) -> None:
        self._sheet(cell.sheet).put(cell.row, cell.column, value)

    def store(self, cell: Cell, value: Value | None) -> None:
        """Sets a formula's stored value."""
        self._sheet(cell.sheet).store(cell.row, cell.column, value)

    def height(self, sheet: str, row: int) -> float:
        """0 if it is the sheet's usual height."""
        return self._sheet(sheet).height(row)

    def width(self, sheet: str, column: int) -> float:
        return self._sheet(sheet).width(column)

    def heighten(self, sheet: str, row: int, points: float) -> None:
        self._sheet(sheet).heighten(row, points)

    def add_rows(self, sheet: str, below: Mapping[int, Sequence[int]], grow: bool) -> RowMove:
        """Add rows under each row of `below`, modelled on the rows that it lists."""
        move = RowMove(sheet, {row: len(models) for row, models in below.items()}, grow=grow)
        if below:
            self._move(move, ())
        for above, models in below.items():
            for row, model in enumerate(models, start=move.row(above) + 1):
                self._sheet(sheet).fill(row, like=move.row(model))
        return move

    def remove_rows(self, sheet: str, rows: Collection[int]) -> RowMove:
        move = RowMove(sheet, {}, rows)
        if rows:
            self._move(move, set(rows))
        return move

    def calculate_on_opening(self) -> None:
        pattern = re.compile(r'<calcPr\b(?:([^>]*?) fullCalcOnLoad="\w+")?')
        xml = pattern.sub(r'<calcPr fullCalcOnLoad="1"\1', self._text(self._workbook))
        self._parts[self._workbook] = xml.encode()

    def book(self) -> Book:
        """The workbook as it now stands."""
        with tempfile.TemporaryDirectory(prefix="modelgen-") as folder:
            copy = Path(folder, "edited.xlsx")
            copy.write_bytes(self.to_bytes())
            return replace(read_book(copy), file=str(self.path))

    def to_bytes(self) -> bytes:
        """The edited file.

        Without the order of calculation, which lists cells and which programs work out again.
        """
        edited = {
            self._places[name]: x.xml().encode() for name, x in self._sheets.items() if x.edited
        }
        file = BytesIO()
        with ZipFile(file, "w") as archive:
            for name, content in (self._parts | edited).items():
                if name.endswith(("[Content_Types].xml", ".rels")) and b"calcChain" in content:
                    archive.writestr(ZipInfo(name), _CHAIN.sub("", self._text(name)), ZIP_DEFLATED)
                elif not name.endswith("/calcChain.xml"):
                    archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)
        return file.getvalue()

    def _move(self, move: RowMove, removed: Collection[int]) -> None:
        for kind, part in self._links[move.sheet]:
            if kind in _IMMOVABLE:
                raise ModelgenError(
                    f"{self.path}: sheet '{move.sheet}' must gain or lose rows, but it has "
                    f"{_IMMOVABLE[kind]}, which cannot be moved. Take that out of a copy."
                )
            if kind == "drawing":
                # Anchors count rows from 0.
                xml = _ANCHOR.sub(
                    lambda x: f"{x[1]}{move.row(int(x[2]) + 1) - 1}", self._text(part)
                )
                self._parts[part] = xml.encode()
        for name, part in self._places.items():
            if name in self._sheets or name == move.sheet or b"<sheetData" in self._parts[part]:
                self._sheet(name).follow(move)
        self._sheet(move.sheet).renumber(move, removed)

        def moved(found: re.Match[str]) -> str:
            formula = move.formula(unescape(found[2]), "")
            return found[0] if formula == unescape(found[2]) else found[1] + escape(formula)

        charts = (part for part in self._parts if re.search(r"/charts/chart\d*\.xml$", part))
        for part, pattern in {
            self._workbook: _DEFINED_NAME,
            **dict.fromkeys(charts, _CHART_RANGE),
        }.items():
            self._parts[part] = pattern.sub(moved, self._text(part)).encode()

    def _sheet(self, name: str) -> SheetText:
        if name not in self._sheets:
            try:
                self._sheets[name] = SheetText(name, self._text(self._places[name]))
            except (ValueError, LookupError) as error:
                raise self._unusual() from error
        return self._sheets[name]

    def _text(self, part: str) -> str:
        try:
            return self._parts[part].decode()
        except (UnicodeDecodeError, KeyError) as error:
            raise self._unusual() from error

    def _unusual(self) -> ModelgenError:
        return ModelgenError(
            f"{self.path}: is stored in a form that cannot be edited. Open it in a spreadsheet "
            "program, and save it as an Excel Workbook (.xlsx)."
        )
