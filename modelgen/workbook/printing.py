"""Print set-up."""

from math import ceil
from typing import Any

from modelgen.workbook.fitting import ROW_HEIGHT, Fit
from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.workbook.page import Page

_A4 = 9
# The width and the height that A4 holds within the margins, in points.
_PORTRAIT, _LANDSCAPE = (530, 750), (775, 505)
_POINTS_TO_A_DIGIT = 5.6
_SMALLEST_SCALE = 0.5


def set_up_printing(sheet: Any, page: Page, fitted: Fit) -> None:
    right = max(fitted.widths)
    if page.printed:
        bottom, right = page.printed
        sheet.print_area(0, 0, bottom - 1, right - 1)
    width = sum(fitted.widths[each] for each in range(1, right + 1)) * _POINTS_TO_A_DIGIT
    portrait = width * _SMALLEST_SCALE <= _PORTRAIT[0]
    page_width, page_height = _PORTRAIT if portrait else _LANDSCAPE
    pages_wide = ceil(width * _SMALLEST_SCALE / page_width)
    sheet.set_paper(_A4)
    if not portrait:
        sheet.set_landscape()
    sheet.set_margins(left=0.45, right=0.45, top=0.5, bottom=0.65)
    sheet.set_footer("&L&8&F&C&8&A&R&8Page &P of &N")
    sheet.fit_to_pages(pages_wide, 0 if page.frozen[0] else 1)
    if page.printed_headings:
        sheet.repeat_rows(page.printed_headings[0] - 1, page.printed_headings[-1] - 1)
    if pages_wide > 1:
        sheet.repeat_columns(NUMBERS - 1, LABELS - 1)
    elif not page.printed_headings:
        scale = min(1, page_width / width)
        sheet.set_h_pagebreaks(_breaks(page, fitted, page_height / scale))


def _breaks(page: Page, fitted: Fit, room: float) -> list[int]:
    """The last row of each page, so that a table that can fit on one page does."""
    breaks, first = [], 1
    for section in page.sections:
        used = sum(fitted.heights.get(row, ROW_HEIGHT) for row in range(first, section.stop))
        if used > room and section is not page.sections[0]:
            first = section.start
            breaks.append(first - 1)
    return breaks
