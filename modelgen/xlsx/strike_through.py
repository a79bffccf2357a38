"""Finds the cells that are struck through, which is how publishers withdraw a row."""

from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element

from modelgen.xlsx.cells import Cell, parse_cell
from modelgen.xlsx.reader import opened, parse_part, part_links, sheet_parts, workbook_part
from modelgen.xlsx.sheet_xml import is_true, unescape
from modelgen.xlsx.xml_pieces import pieces


def struck_cells(path: Path, sheet: str) -> set[Cell]:
    """The filled cells of one sheet with a line through all of their text, or some."""
    with opened(path) as (archive, _):
        part, workbook = workbook_part(path, archive)
        parts = dict(part_links(archive, part).values())
        styles, texts = set[str](), set[str]()
        if "styles" in parts:
            root = parse_part(archive, parts["styles"])
            fonts = _struck_places(root.iterfind("{*}fonts/*"))
            formats = enumerate(root.iterfind("{*}cellXfs/*"))
            styles = {str(place) for place, each in formats if each.get("fontId", "0") in fonts}
        if "sharedStrings" in parts:
            with archive.open(parts["sharedStrings"]) as stream:
                texts = _struck_places(pieces(stream, depth=1))

        def is_struck(cell: Element) -> bool:
            shared = cell.findtext("{*}v") if cell.get("t") == "s" else None
            return cell.get("s", "0") in styles or shared in texts or _has_strike(cell)

        named = {unescape(x.attrib["name"]): at for x, at in sheet_parts(archive, part, workbook)}
        with archive.open(named[sheet]) as stream:
            return {
                parse_cell(f"_!{cell.get('r')}")._replace(sheet=sheet)
                for row in pieces(stream, depth=2)
                for cell in row.iterfind("{*}c[@r]")
                if len(cell) and is_struck(cell)
            }


def _struck_places(elements: Iterable[Element]) -> set[str]:
    return {str(place) for place, each in enumerate(elements) if _has_strike(each)}


def _has_strike(element: Element) -> bool:
    return any(is_true(each.get("val", "1")) for each in element.iterfind(".//{*}strike"))
