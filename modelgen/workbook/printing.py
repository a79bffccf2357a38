"""Print set-up: as few pages as stay legible, with no table split that need not be."""

from math import ceil
from typing import Any, NamedTuple

from modelgen.workbook.fitting import ROW_HEIGHT, Fit
from modelgen.workbook.layout import EDGE, LABELS, NUMBERS
from modelgen.workbook.page import Page

_A4 = 9
# The width and the height that A4 holds within the margins, in points.
_PORTRAIT, _LANDSCAPE = (550, 770), (795, 520)
_POINTS_TO_A_DIGIT = 5.6
_SMALLEST_SCALE = 0.52


class _Size(NamedTuple):
    width: float
    height: float

    def scale_on(self, paper: tuple[int, int]) -> float:
        """That at which it fits one page."""
        return min(1, paper[0] / self.width, paper[1] / self.height)


def set_up_printing(sheet: Any, page: Page, fitted: Fit) -> None:
    last = max(strip.top + len(strip.values) - 1 for strip in fitted.strips), max(fitted.widths)
    bottom, right = page.printed or last
    if page.printed:
        sheet.print_area(0, 0, bottom - 1, right - 1)
    width = sum(fitted.widths[each] for each in range(1, right + 1)) * _POINTS_TO_A_DIGIT
    size = _Size(width, _height(fitted, 1, bottom + 1))
    sheet.set_paper(_A4)
    sheet.set_margins(left=0.3, right=0.3, top=0.35, bottom=0.55)
    sheet.set_footer("&L&8&F&C&8&A&R&8Page &P of &N")
    paper = max(_PORTRAIT, _LANDSCAPE, key=size.scale_on)
    if page.on_one_page or size.scale_on(paper) >= _SMALLEST_SCALE:
        sheet.fit_to_pages(1, 1)
    else:
        is_narrow = right <= EDGE or width * _SMALLEST_SCALE <= _PORTRAIT[0]
        paper = _PORTRAIT if is_narrow else _LANDSCAPE
        pages_wide = 1 if is_narrow else ceil(width * _SMALLEST_SCALE / paper[0])
        sheet.fit_to_pages(pages_wide, 0)
        if page.printed_headings:
            sheet.repeat_rows(page.printed_headings[0] - 1, page.printed_headings[-1] - 1)
        if pages_wide > 1:
            sheet.repeat_columns(NUMBERS - 1, LABELS - 1)
        elif not page.printed_headings:
            sheet.set_h_pagebreaks(_breaks(page, fitted, paper[1] / min(1, paper[0] / width)))
    if paper is _LANDSCAPE:
        sheet.set_landscape()


def _height(fitted: Fit, start: int, stop: int) -> float:
    return sum(fitted.heights.get(row, ROW_HEIGHT) for row in range(start, stop))


def _breaks(page: Page, fitted: Fit, room: float) -> list[int]:
    """The last row of each page that ends early, so that a table that can fit on one page does."""
    breaks, used, row = [], 0.0, 1
    for section in page.sections:
        used += _height(fitted, row, section.start)
        row, needed = section.stop, _height(fitted, section.start, section.stop)
        if needed <= room < used + needed and section is not page.sections[0]:
            breaks.append(section.start - 1)
            used = 0
        used = (used + needed) % room
    return breaks
