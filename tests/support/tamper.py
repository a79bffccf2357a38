"""Edits cells in the XML of a workbook that XlsxWriter wrote, and leaves all else untouched.

Each function takes the file, a Cell or "Sheet!A1", and the new content. It edits in place, or
writes a copy to `to`, and returns the path of the edited file.
"""

import re
from pathlib import Path
from xml.etree.ElementTree import fromstring
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from modelgen.xlsx import ErrorValue, parse_cell


def set_constant(path, cell, value, to=None):
    """Type a value over whatever the cell holds, formula included. None blanks the cell."""
    return set_constants(path, {cell: value}, to)


def set_constants(path, values, to=None):
    """Type many values at once."""
    return _edit(path, {cell: _typing(value) for cell, value in values.items()}, to)


def set_stored_value(path, cell, value, to=None):
    """Change what the file says that a formula came to. None drops the stored value."""

    def edit(_kind, content):
        formula = re.search(r"<f\b[^>]*/>|<f\b.*?</f>", content, re.DOTALL)
        assert formula, f"{cell} holds no formula"
        kind, stored = _value_xml(value)
        return kind, formula[0] + stored

    return _edit(path, {cell: edit}, to)


def set_formula(path, cell, formula, to=None):
    """Change a cell's formula and keep its stored value."""

    def edit(kind, content):
        assert kind != "s", f"{cell} holds text, which cannot be kept as a stored value"
        stored = re.search(r"<v>.*</v>", content, re.DOTALL)
        return kind, f"<f>{escape(formula.removeprefix('='))}</f>{stored[0] if stored else ''}"

    return _edit(path, {cell: edit}, to)


def rewrite_parts(path, edits, to=None):
    """Pass the text of each named part of the archive through its function."""
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for name, edit in edits.items():
        parts[name] = edit(parts[name].decode()).encode()
    target = Path(to or path)
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return target


def _value_xml(value):
    if value is None:
        return None, ""
    if isinstance(value, bool):
        return "b", f"<v>{int(value)}</v>"
    if isinstance(value, str | ErrorValue):
        return "str" if isinstance(value, str) else "e", f"<v>{escape(str(value))}</v>"
    return None, f"<v>{float(value)!r}</v>"


def _typing(value):
    if isinstance(value, str):
        return lambda *_: ("inlineStr", f'<is><t xml:space="preserve">{escape(value)}</t></is>')
    return lambda *_: _value_xml(value)


_CELL = re.compile(r'<c r="(\w+)"([^>]*?)(?:/>|>(.*?)</c>)', re.DOTALL)
_KIND = re.compile(r' t="(\w+)"')


def _edit_sheet(edits):
    def edit_cell(match):
        address, attributes, content = match.groups("")
        if address not in edits:
            return match[0]
        old_kind = _KIND.search(attributes)
        kind, content = edits.pop(address)(old_kind and old_kind[1], content)
        attributes = _KIND.sub("", attributes) + (f' t="{kind}"' if kind else "")
        return f'<c r="{address}"{attributes}>{content}</c>'

    def edit(xml):
        xml = _CELL.sub(edit_cell, xml)
        assert not edits, f"the sheet has no cell at {', '.join(edits)}"
        return xml

    return edit


def _edit(path, edits, to):
    with ZipFile(path) as archive:
        workbook = fromstring(archive.read("xl/workbook.xml"))
    sheets = [sheet.get("name") for sheet in workbook.iterfind("{*}sheets/*")]
    by_part = {}
    for place, edit in edits.items():
        cell = parse_cell(str(place))
        part = f"xl/worksheets/sheet{sheets.index(cell.sheet) + 1}.xml"
        by_part.setdefault(part, {})[cell.address] = edit
    return rewrite_parts(path, {part: _edit_sheet(each) for part, each in by_part.items()}, to)
