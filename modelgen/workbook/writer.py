"""Writing the .xlsx file."""

from collections.abc import Callable, Collection
from datetime import datetime
from functools import cache
from typing import Any

from modelgen.formats import landmarks
from modelgen.formats.evidence import NO_EVIDENCE, Evidence
from modelgen.tables import DefinitionError, Input, Model, Values
from modelgen.workbook.cell_xml import StripSheet
from modelgen.workbook.drawing import draw
from modelgen.workbook.fitting import ROW_HEIGHT, Fit, fit
from modelgen.workbook.formula_text import Place, is_empty
from modelgen.workbook.front_pages import defined_names, stamp
from modelgen.workbook.layout import LABELS, VALUES
from modelgen.workbook.packing import PackedBook
from modelgen.workbook.page import Page
from modelgen.workbook.pages import all_pages, wording_digest
from modelgen.workbook.plan import WorkbookLayout
from modelgen.workbook.printing import set_up_printing
from modelgen.workbook.strips import page_strips
from modelgen.workbook.styles import FONT, FONT_SIZE, UNSEEN, UNUSUAL, Style
from modelgen.workbook.validation import unusual_sizes, validations

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same inputs give the same bytes
_LONGEST_PROPERTY = 255

Formats = Callable[[Style], Any]


def workbook_bytes(
    model: Model,
    values: Values,
    handed_over: Collection[str] = (),
    evidence: Evidence = NO_EVIDENCE,
) -> bytes:
    """The whole workbook, with the value from `values` stored beside each formula.

    `handed_over` holds the keys of the inputs that the other models of a linked set gave.
    """
    plan = WorkbookLayout(model, handed_over, evidence)
    font = {"font_name": FONT, "font_size": FONT_SIZE}
    book = PackedBook({"default_format_properties": font})
    formats = cache(lambda style: book.add_format(style.properties()))
    pages = all_pages(plan)
    for page in pages:
        sheet = book.add_worksheet(page.name, worksheet_class=StripSheet)
        fitted = fit(list(page_strips(page, plan, values)), page)
        _write_cells(sheet, page, fitted, formats)
        _write_rules(sheet, page, plan, formats)
        for chart, frame in page.charts.items():
            draw(book, sheet, chart, frame, fitted, plan.places, values)
        if model.summary and model.summary.opens and page.name == model.summary.sheet:
            sheet.activate()
    for name, area in defined_names(plan).items():
        _succeed(book.define_name(name, f"={area}"), f"the name {name}")
    book.set_properties({"title": model.title, "created": _CREATED})
    for name, value in (stamp(model) | {landmarks.WORDING: wording_digest(pages)}).items():
        # Version control has what is too long for a property.
        if 0 < len(value) <= _LONGEST_PROPERTY:
            book.set_custom_property(landmarks.PROPERTY + name, value, "text")
    return book.to_bytes()


def _write_cells(sheet: Any, page: Page, fitted: Fit, formats: Formats) -> None:
    sheet.fill(fitted, [label for label in page.labels if label.link], formats)
    sheet.set_default_row(ROW_HEIGHT)
    for row, height in fitted.heights.items() if page.charts else ():
        sheet.set_row(row - 1, height)  # XlsxWriter places charts by these
    for column, width in fitted.widths.items():
        sheet.set_column(column - 1, column - 1, width)
    for strip in fitted.merged:
        row, column = strip.top - 1, strip.column - 1
        sheet.merge_range(row, column, row, column + strip.span - 1, "", formats(strip.style))
    if any(page.frozen):
        sheet.freeze_panes(*page.frozen)
    sheet.hide_gridlines(2)
    sheet.set_tab_color(page.tab_colour)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    set_up_printing(sheet, page, fitted)


def _write_rules(sheet: Any, page: Page, plan: WorkbookLayout, formats: Formats) -> None:
    for each in page.highlights:
        area = Place(page.name, each.row, each.column).cells(each.height, each.width)
        rule = {"type": "text", "criteria": "containing", "value": each.words, "stop_if_true": True}
        _succeed(sheet.conditional_format(area, rule | {"format": formats(each.style)}), area)
    for grid in page.lists:
        area = Place(page.name, grid.top, VALUES).cells(grid.height, grid.right - LABELS)
        rule = {"type": "formula", "criteria": is_empty(grid.top, LABELS)}
        _succeed(sheet.conditional_format(area, rule | {"format": formats(UNSEEN)}), area)
    for table in page.tables:
        at = plan.places[table]
        for area, test in unusual_sizes(table, at) if isinstance(table, Input) else ():
            rule = {"type": "formula", "criteria": test, "format": formats(UNUSUAL)}
            _succeed(sheet.conditional_format(area, rule), area)
        for options in validations(table, at) if isinstance(table, Input) else ():
            first = at.top - 1, at.left - 1
            _succeed(sheet.data_validation(*first, *first, options), f"the rule of {table.title}")


def _succeed(code: int | None, what: str) -> None:
    """XlsxWriter reports a failure by its return code alone."""
    if code:
        raise DefinitionError(f"{what} cannot be written to a workbook")
