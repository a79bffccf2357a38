"""Reads how a workbook's sheets are formatted, and what lies over them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from modelgen.review.audit.appearance.styles import Look, Styles
from modelgen.xlsx import Area, Book, split_formula
from modelgen.xlsx.cells import LAST_COLUMN
from modelgen.xlsx.reader import opened, parse_part, part_links, sheet_parts, workbook_part
from modelgen.xlsx.sheet_xml import unescape


class Rule(NamedTuple):
    """A conditional format."""

    areas: list[Area]
    look: Look
    test: str  # its formula, if it goes by one


class Validation(NamedTuple):
    areas: list[Area]
    type: str
    operator: str
    limits: tuple[str, ...]
    refuses: bool  # rather than only warns, or says nothing


class DrawnChart(NamedTuple):
    title: str
    #: The cells of each one's name, categories and values; empty text for any that are typed in.
    series: list[tuple[str, ...]]
    is_rescaled: bool


@dataclass
class SheetAppearance:
    heights: dict[int, float] = field(default_factory=dict)
    widths: dict[int, float] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    validations: list[Validation] = field(default_factory=list)
    charts: list[DrawnChart] = field(default_factory=list)
    #: Pictures, shapes, text boxes and controls.
    objects: int = 0


class Appearance(NamedTuple):
    sheets: dict[str, SheetAppearance]
    #: By the style of a cell, as the book spells it.
    looks: dict[str, Look]
    has_macros: bool


def read_appearance(book: Book) -> Appearance:
    """Read the formatting of a book that was read with its layouts."""
    path = Path(book.file)
    with opened(path) as (archive, _):
        part, workbook = workbook_part(path, archive)
        parts = dict(part_links(archive, part).values())
        styles = Styles(*(_root(archive, parts.get(each)) for each in ("styles", "theme")))
        sheets = {}
        for sheet, sheet_part in sheet_parts(archive, part, workbook):
            name = unescape(sheet.attrib["name"])
            sheets[name] = _read_sheet(archive, sheet_part, book, name, styles)
        used = set().union(*(run.values for run in book.styles.runs()))
        looks = {each: styles.of_cells[int(each or 0)] for each in used}
        return Appearance(sheets, looks, "vbaProject" in parts)


def _root(archive: ZipFile, part: str | None) -> Element:
    return parse_part(archive, part) if part else Element("absent")


def _read_sheet(
    archive: ZipFile, part: str, book: Book, name: str, styles: Styles
) -> SheetAppearance:
    sheet = SheetAppearance(heights=book.row_heights[name])
    _read_layout(sheet, book, name, styles)
    for kind, target in part_links(archive, part).values():
        sheet.objects += kind in ("image", "ctrlProp", "control", "oleObject")
        for anchor in _root(archive, target) if kind == "drawing" else ():
            frame = anchor.find("{*}graphicFrame//{*}chart")
            sheet.objects += frame is None
            for link in frame.attrib.values() if frame is not None else ():
                _, chart = part_links(archive, target).get(link, ("", None))
                sheet.charts.append(_read_chart(_root(archive, chart)))
    return sheet


def _read_chart(chart: Element) -> DrawnChart:
    title = "".join(each.text or "" for each in chart.iterfind("{*}chart/{*}title//{*}t"))
    series = [
        tuple(each.findtext(f"{{*}}{part}//{{*}}f", "") for part in ("tx", "cat", "val"))
        for each in chart.iterfind(".//{*}ser")
    ]
    scale = ".//{*}valAx/{*}scaling/{*}"
    limits = ("max", "logBase", "orientation[@val='maxMin']")
    is_cut = any(chart.find(scale + each) is not None for each in limits)
    # The writer starts some axes at zero, which hides nothing unless a figure is below it.
    figures = [each.text or "" for each in chart.iterfind(".//{*}ser/{*}val//{*}v")]
    for least in chart.iterfind(scale + "min"):
        is_cut |= least.get("val") != "0" or any(each.startswith("-") for each in figures)
    return DrawnChart(title, series, is_cut)


def _read_layout(sheet: SheetAppearance, book: Book, name: str, styles: Styles) -> None:
    worksheet = book.layouts[name]
    for usual in worksheet.iterfind("{*}sheetFormatPr[@customHeight]"):
        rows = set().union(*(run.rows for run in book.styles.runs(name)))
        sheet.heights = dict.fromkeys(rows, float(usual.attrib["defaultRowHeight"])) | sheet.heights
    for usual in worksheet.iterfind("{*}sheetFormatPr[@defaultColWidth]"):
        columns = {run.column for run in book.styles.runs(name)}
        sheet.widths = dict.fromkeys(columns, float(usual.attrib["defaultColWidth"]))
    for each in worksheet.iterfind("{*}cols/{*}col[@width]"):
        span = range(max(int(each.attrib["min"]), 1), min(int(each.attrib["max"]), LAST_COLUMN) + 1)
        sheet.widths |= dict.fromkeys(span, float(each.attrib["width"]))
    for each in worksheet.iterfind("{*}mergeCells/*"):
        sheet.merged += _areas(each.attrib["ref"], name)
    for each in worksheet.iterfind("{*}dataValidations/*"):
        shows_error = each.get("showErrorMessage") in ("1", "true")
        sheet.validations.append(
            Validation(
                list(_areas(each.get("sqref", ""), name)),
                each.get("type", ""),
                each.get("operator", "between"),
                tuple(limit.text or "" for limit in each),
                shows_error and each.get("errorStyle", "stop") == "stop",
            )
        )
    # Newer kinds of rule are in an extension, with their cells and formulas spelt another way.
    for group in worksheet.iterfind(".//{*}conditionalFormatting"):
        areas = list(_areas(group.get("sqref") or group.findtext("{*}sqref", ""), name))
        for rule in group.iterfind("{*}cfRule"):
            test = rule.findtext("{*}formula", "") if rule.get("type") == "expression" else ""
            sheet.rules.append(Rule(areas, styles.of_rule(rule), test))


def _areas(addresses: str, sheet: str) -> Iterator[Area]:
    return (each.area(sheet) for each in split_formula(addresses)[1])
