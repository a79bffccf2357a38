"""Finds the cells that are merged, and those that are struck through to withdraw them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree.ElementTree import Element

from modelgen.xlsx.cells import Area, Cell, parse_cell
from modelgen.xlsx.reader import opened, parse_part, part_links, sheet_parts, workbook_part
from modelgen.xlsx.references import split_formula
from modelgen.xlsx.sheet_xml import is_true, unescape
from modelgen.xlsx.xml_pieces import pieces


@dataclass
class Markings:
    struck: set[Cell] = field(default_factory=set)  # filled, with a line through some or all
    merged: list[Area] = field(default_factory=list)


def markings_of(path: Path, sheet: str) -> Markings:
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
        found = Markings()
        with archive.open(named[sheet]) as stream:
            for piece in pieces(stream, depth=2):
                if piece.tag.endswith("}mergeCell"):
                    found.merged += (x.area(sheet) for x in split_formula(piece.get("ref", ""))[1])
                found.struck.update(
                    parse_cell(f"_!{cell.get('r')}")._replace(sheet=sheet)
                    for cell in piece.iterfind("{*}c[@r]")
                    if len(cell) and is_struck(cell)
                )
        return found


def _struck_places(elements: Iterable[Element]) -> set[str]:
    return {str(place) for place, each in enumerate(elements) if _has_strike(each)}


def _has_strike(element: Element) -> bool:
    return any(is_true(each.get("val", "1")) for each in element.iterfind(".//{*}strike"))
