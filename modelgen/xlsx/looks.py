"""Reads what a reader of a sheet sees and a Book lacks: strike-through and number formats."""

import re
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from modelgen.xlsx.cells import Cell, parse_cell
from modelgen.xlsx.reader import opened, parse_part, part_links, sheet_parts, workbook_part
from modelgen.xlsx.sheet_xml import is_true, unescape
from modelgen.xlsx.xml_pieces import pieces

# Of the standard formats, which a file does not spell out.
_STANDARD = {"1": "0", "3": "0", "37": "0", "38": "0"} | dict.fromkeys(
    ("2", "4", "7", "8", "39", "40", "43", "44"), "0.00"
)
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')


class Look(NamedTuple):
    struck: bool = False  # through all of its text, or some
    decimals: int | None = None  # those that its number format shows, if it fixes them


def read_looks(path: Path, sheet: str) -> dict[Cell, Look]:
    """For the filled cells of one sheet."""
    with opened(path) as (archive, _):
        part, workbook = workbook_part(path, archive)
        parts = dict(part_links(archive, part).values())
        styles = _styles(parse_part(archive, parts["styles"])) if "styles" in parts else {}
        struck_texts = _struck_texts(archive, parts.get("sharedStrings"))
        named = {unescape(x.attrib["name"]): at for x, at in sheet_parts(archive, part, workbook)}
        looks = {}
        with archive.open(named[sheet]) as stream:
            for row in pieces(stream, depth=2):
                for cell in row.iterfind("{*}c[@r]"):
                    if not len(cell):
                        continue
                    look = styles.get(cell.get("s", "0"), Look())
                    shared = cell.findtext("{*}v") if cell.get("t") == "s" else None
                    if shared in struck_texts or _is_struck(cell):
                        look = look._replace(struck=True)
                    looks[parse_cell(f"_!{cell.get('r')}")._replace(sheet=sheet)] = look
        return looks


def _styles(root: Element) -> dict[str, Look]:
    codes = _STANDARD | {
        each.attrib["numFmtId"]: each.get("formatCode", "")
        for each in root.iterfind("{*}numFmts/*")
    }
    struck = {str(n) for n, font in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(font)}
    return {
        str(number): Look(
            style.get("fontId", "0") in struck, _decimals(codes.get(style.get("numFmtId", ""), ""))
        )
        for number, style in enumerate(root.iterfind("{*}cellXfs/*"))
    }


def _struck_texts(archive: ZipFile, part: str | None) -> set[str]:
    if part is None:
        return set()
    with archive.open(part) as stream:
        return {str(n) for n, text in enumerate(pieces(stream, depth=1)) if _is_struck(text)}


def _is_struck(element: Element) -> bool:
    return any(is_true(each.get("val", "1")) for each in element.iterfind(".//{*}strike"))


def _decimals(code: str) -> int | None:
    positive = _LITERALS.sub("", code).split(";")[0]
    digits = re.search(r"[0#?](?:\.([0#?]*))?[^0#?%Ee]*$", positive)
    return len(digits[1] or "") if digits else None
