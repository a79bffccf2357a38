"""One worksheet's XML, edited as text so that whatever is not touched stays as it is."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from html import unescape
from string import digits
from xml.dom.minidom import parseString
from xml.sax.saxutils import escape

from modelgen.xlsx.cells import (
    LAST_ROW,
    ErrorValue,
    Value,
    column_letters,
    column_number,
    format_value,
)
from modelgen.xlsx.references import move_formula
from modelgen.xlsx.row_moves import RowMove

_DATA, _ROW, _CELL, _FORMULA = (
    re.compile(rf"<{tag}(\s[^>]*?)?(?:/>|>(.*?)</{tag}>)", re.DOTALL)
    for tag in ("sheetData", "row", "c", "f")
)
_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_NO_DATA = "<sheetData/>"


@dataclass
class _Cell:
    attributes: dict[str, str]
    value: str = ""  # its XML
    formula: str | None = None
    formula_attributes: dict[str, str] = field(default_factory=dict)


@dataclass
class _Row:
    attributes: dict[str, str] = field(default_factory=dict)
    cells: dict[int, _Cell] = field(default_factory=dict)


class SheetText:
    """One worksheet's XML, to edit.

    Raises ValueError or LookupError unless the XML is laid out as spreadsheet programs do it.
    """

    def __init__(self, name: str, xml: str) -> None:
        data = _DATA.search(xml)
        if data is None:
            raise ValueError(f"sheet '{name}' has no list of rows")
        self.name, self.edited = name, False
        self._settings = xml[: data.start()] + _NO_DATA + xml[data.end() :]
        self._rows = dict(_parse_rows(data[2] or ""))

    def height(self, row: int) -> float:
        return float(self._rows.get(row, _Row()).attributes.get("ht", 0))

    def width(self, column: int) -> float:
        """In digits."""
        for each in map(_attributes, re.findall(r"<col\s[^>]*", self._settings)):
            if "width" in each and int(each["min"]) <= column <= int(each["max"]):
                return float(each["width"])
        return self._default("defaultColWidth", 9.0)

    def heighten(self, row: int, points: float) -> None:
        """Makes a row at least so high."""
        if points > (self.height(row) or self._default("defaultRowHeight", 15.0)):
            self._rows.setdefault(row, _Row()).attributes |= {
                "ht": f"{points:g}",
                "customHeight": "1",
            }
            self.edited = True

    def put(self, row: int, column: int, value: Value | None) -> None:
        """Put a value in a cell as if typed: it replaces any formula, and keeps the format."""
        cell = self._cell(row, column)
        if cell.formula is not None:
            self._write_out_shared_formulas()
        cell.formula, cell.formula_attributes = None, {}
        cell.attributes.pop("cm", None)
        self.store(row, column, value)
        if isinstance(value, str):
            cell.attributes["t"] = "inlineStr"
            cell.value = f'<is><t xml:space="preserve">{_text(value)}</t></is>'

    def store(self, row: int, column: int, value: Value | None) -> None:
        """What a formula came to."""
        cell = self._cell(row, column)
        cell.attributes.pop("t", None)
        if kind := {str: "str", bool: "b", ErrorValue: "e"}.get(type(value)):
            cell.attributes["t"] = kind
        text = str(int(value)) if isinstance(value, bool) else format_value(value)
        cell.value = "" if value is None else f"<v>{_text(text)}</v>"

    def follow(self, move: RowMove) -> None:
        """Adjusts every reference to the sheet that is moving, which may be this one."""
        if move.sheet == self.name or any(self._moved_formulas(move)):
            self._write_out_shared_formulas()
            for cell, formula in self._moved_formulas(move):
                cell.formula = formula
        settings = parseString(self._settings)
        before = settings.toxml()
        move.apply_to_settings(settings, self.name)
        if settings.toxml() != before:
            self._settings, self.edited = settings.toxml("UTF-8", standalone=True).decode(), True

    def renumber(self, move: RowMove, removed: Collection[int]) -> None:
        kept = {
            move.row(number): row for number, row in self._rows.items() if number not in removed
        }
        self._rows = {number: row for number, row in kept.items() if number <= LAST_ROW}
        for cell in self._formula_cells():
            if area := cell.formula_attributes.get("ref"):
                cell.formula_attributes["ref"] = move.ranges(area)

    def fill(self, number: int, like: int) -> None:
        """A new row with the formats and formulas of another, but not its constants."""
        model = self._rows.get(like, _Row())
        attributes = {key: text for key, text in model.attributes.items() if key != "hidden"}
        cells = {column: _copy(cell, number - like) for column, cell in model.cells.items()}
        self._rows[number] = _Row(attributes, cells)

    def xml(self) -> str:
        rows = "".join(_row_xml(number, self._rows[number]) for number in sorted(self._rows))
        return self._settings.replace(_NO_DATA, f"<sheetData>{rows}</sheetData>", 1)

    def _default(self, name: str, usual: float) -> float:
        found = re.search(r"<sheetFormatPr\s[^>]*", self._settings)
        return float(_attributes(found[0] if found else "").get(name, usual))

    def _cell(self, row: int, column: int) -> _Cell:
        self.edited = True
        line = self._rows.setdefault(row, _Row())
        if column not in line.cells:
            line.attributes.pop("spans", None)
            line.cells[column] = _Cell({k: v for k, v in line.attributes.items() if k == "s"})
        return line.cells[column]

    def _formula_cells(self) -> Iterator[_Cell]:
        return (x for row in self._rows.values() for x in row.cells.values() if x.formula)

    def _moved_formulas(self, move: RowMove) -> Iterator[tuple[_Cell, str]]:
        name = move.sheet.lower().replace("'", "''")
        for cell in self._formula_cells():
            assert cell.formula
            if move.sheet == self.name or name in cell.formula.lower():
                formula = move.formula(cell.formula, self.name)
                if formula != cell.formula or "si" in cell.formula_attributes:
                    yield cell, formula

    def _write_out_shared_formulas(self) -> None:
        self.edited = True
        shared = [
            (number, column, cell)
            for number, row in self._rows.items()
            for column, cell in row.cells.items()
            if cell.formula_attributes.get("t") == "shared"
        ]
        origins = {x.formula_attributes["si"]: (r, c, x.formula) for r, c, x in shared if x.formula}
        for row, column, cell in shared:
            top, left, formula = origins[cell.formula_attributes["si"]]
            cell.formula = cell.formula or move_formula(formula, row - top, column - left)
            cell.formula_attributes = {}


def _parse_rows(xml: str) -> Iterator[tuple[int, _Row]]:
    number = 0
    for found in _ROW.finditer(xml):
        row = _Row(_attributes(found[1]))
        number, column = int(row.attributes.pop("r", number + 1)), 0
        for attributes, content in _CELL.findall(found[2] or ""):
            cell = _Cell(_attributes(attributes), content)
            address = cell.attributes.pop("r", "")
            column = column_number(address.rstrip(digits)) if address else column + 1
            if formula := _FORMULA.search(content):
                cell.value = content.replace(formula[0], "", 1)
                cell.formula = unescape(formula[2] or "")
                cell.formula_attributes = _attributes(formula[1])
            row.cells[column] = cell
        yield number, row


def _copy(cell: _Cell, down: int) -> _Cell:
    if not cell.formula:
        return _Cell({key: text for key, text in cell.attributes.items() if key == "s"})
    return replace(
        cell,
        attributes={key: text for key, text in cell.attributes.items() if key != "t"},
        value="",
        formula=move_formula(cell.formula, down, 0),
        formula_attributes={
            key: move_formula(text, down, 0) if key == "ref" else text
            for key, text in cell.formula_attributes.items()
        },
    )


def _row_xml(number: int, row: _Row) -> str:
    cells = []
    for column, cell in sorted(row.cells.items()):
        formula = ""
        if cell.formula is not None:
            formula = _element("f", cell.formula_attributes, escape(cell.formula))
        address = {"r": f"{column_letters(column)}{number}"}
        cells.append(_element("c", address | cell.attributes, formula + cell.value))
    return _element("row", {"r": str(number)} | row.attributes, "".join(cells))


def _attributes(xml: str | None) -> dict[str, str]:
    return {key: double or single for key, double, single in _ATTRIBUTE.findall(xml or "")}


def _element(tag: str, attributes: Mapping[str, str], content: str) -> str:
    start = tag + "".join(f' {key}="{text}"' for key, text in attributes.items())
    return f"<{start}>{content}</{tag}>" if content else f"<{start}/>"


def _text(text: str) -> str:
    return escape(_UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text))
