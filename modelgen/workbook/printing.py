"""Print set-up: as few pages as stay legible, with no table split that need not be."""

from math import ceil
from typing import Any, NamedTuple

from modelgen.workbook.fitting import ROW_HEIGHT, Fit
from modelgen.workbook.layout import EDGE, LABELS, NUMBERS
from modelgen.workbook.page import Page

_A4 = 9
# The width and the height that A4 holds within the margins, in points.
_PORTRAIT, _LANDSCAPE = (550, 780), (795, 535)
_POINTS_TO_A_DIGIT = 5.6
_GUTTER = 0.7  # digits, which a column has beyond its width
_SMALLEST_SCALE = 0.48
_MOST_STEPS = 5
_MOST_BREAKS = 1000  # Excel takes few more


class _Size(NamedTuple):
    width: float
    height: float

    def scale_on(self, paper: tuple[int, int]) -> float:
        """That at which it fits one page."""
        return min(1, paper[0] / self.width, paper[1] / self.height)


def set_up_printing(sheet: Any, page: Page, fitted: Fit) -> None:
    bottom, right = page.printed or (fitted.bottom, max(fitted.widths))
    if page.printed:
        sheet.print_area(0, 0, bottom - 1, right - 1)
    width = sum(fitted.widths[n] + _GUTTER for n in range(1, right + 1)) * _POINTS_TO_A_DIGIT
    size = _Size(width, _height(fitted, 1, bottom + 1))
    sheet.set_paper(_A4)
    sheet.set_margins(left=0.3, right=0.3, top=0.25, bottom=0.42)
    sheet.set_footer("&L&8&F&C&8&A&R&8Page &P of &N", {"margin": 0.2})
    paper = max(_PORTRAIT, _LANDSCAPE, key=size.scale_on)
    if page.on_one_page or size.scale_on(paper) >= _SMALLEST_SCALE:
        sheet.fit_to_pages(1, 1)
    else:
        is_narrow = right <= EDGE or width * _SMALLEST_SCALE <= _PORTRAIT[0]
        paper = _PORTRAIT if is_narrow else _LANDSCAPE
        pages_wide = 1 if is_narrow else ceil(width * _SMALLEST_SCALE / paper[0])
        if page.printed_headings:
            sheet.repeat_rows(page.printed_headings[0] - 1, page.printed_headings[-1] - 1)
        if pages_wide > 1:
            sheet.fit_to_pages(pages_wide, 0)
            sheet.repeat_columns(NUMBERS - 1, LABELS - 1)
        else:
            _paginate(sheet, page, fitted, bottom, paper[1], min(1, paper[0] / width))
    if paper is _LANDSCAPE:
        sheet.set_landscape()


def _height(fitted: Fit, start: int, stop: int) -> float:
    return sum(fitted.heights.get(row, ROW_HEIGHT) for row in range(start, stop))


def _paginate(sheet: Any, page: Page, fitted: Fit, bottom: int, height: int, full: float) -> None:
    """Fill the width of the paper, at the scale `full`, unless a little less saves a page."""
    smaller = range(int(100 * full) - 2, int(100 * _SMALLEST_SCALE) - 1, -2)
    scales = [full, *(percent / 100 for percent in smaller[:_MOST_STEPS])]
    ends = {scale: _page_ends(page, fitted, bottom, height / scale) for scale in scales}
    best = min(scales, key=lambda scale: len(ends[scale]))
    if best == full:
        sheet.fit_to_pages(1, 0)
    else:
        sheet.set_print_scale(round(100 * best))
    sheet.set_h_pagebreaks(ends[best][:_MOST_BREAKS])


def _page_ends(page: Page, fitted: Fit, bottom: int, room: float) -> list[int]:
    """The last row of each page but the last. A section that can fit on one page does."""
    repeated = _height(fitted, page.printed_headings.start, page.printed_headings.stop)
    sections = {section.start: section for section in page.sections[1:]}
    ends, used = [], 0.0
    for row in range(1, bottom + 1):
        needed = height = fitted.heights.get(row, ROW_HEIGHT)
        if (
            row in sections
            and (whole := _height(fitted, row, sections[row].stop)) < room - repeated
        ):
            needed = whole
        if used + needed > room:
            ends.append(row - 1)
            used = repeated
        used += height
    return ends
