"""Print set-up: as few pages as stay legible, with no table split that need not be."""

from itertools import accumulate
from math import ceil
from typing import Any, NamedTuple

from modelgen.workbook.fitting import ROW_HEIGHT, Fit
from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.workbook.page import Page
from modelgen.workbook.paper import LANDSCAPE, PORTRAIT, SMALLEST_SCALE, printed_width

_A4 = 9
_STEP = 3  # per cent, between the scales that are tried
_MOST_BREAKS = 1000  # Excel takes few more


class _Print(NamedTuple):
    paper: tuple[int, int]
    percent: int
    fills_width: bool
    ends: list[int]  # the last row of each page but the last


def set_up_printing(sheet: Any, page: Page, fitted: Fit) -> None:
    bottom, right = page.printed or (fitted.bottom, max(fitted.widths))
    if page.printed:
        sheet.print_area(0, 0, bottom - 1, right - 1)
    width = printed_width(fitted.widths[n] for n in range(1, right + 1))
    heights = (fitted.heights.get(row, ROW_HEIGHT) for row in range(1, bottom + 1))
    depths = [0.0, *accumulate(heights)]  # to the foot of each row
    sheet.set_paper(_A4)
    sheet.set_margins(left=0.27, right=0.27, top=0.25, bottom=0.42)
    sheet.set_footer("&L&9&F&C&9&A&R&9Page &P of &N", {"margin": 0.2})

    def on_one_page(paper: tuple[int, int]) -> float:
        return min(1, paper[0] / width, paper[1] / depths[-1])

    paper = max(PORTRAIT, LANDSCAPE, key=on_one_page)
    if page.on_one_page or on_one_page(paper) >= SMALLEST_SCALE:
        sheet.fit_to_pages(1, 1)
    else:
        if page.printed_headings:
            sheet.repeat_rows(page.printed_headings[0] - 1, page.printed_headings[-1] - 1)
        if ways := [x for each in (PORTRAIT, LANDSCAPE) for x in _ways(page, each, width, depths)]:
            paper, percent, fills, ends = min(ways, key=lambda x: (len(x.ends), -x.percent))
            sheet.fit_to_pages(1, 0) if fills else sheet.set_print_scale(percent)
            sheet.set_h_pagebreaks(ends[:_MOST_BREAKS])
        else:
            paper, labels = LANDSCAPE, printed_width(fitted.widths[n] for n in (NUMBERS, LABELS))
            sheet.fit_to_pages(ceil((width - labels) / (paper[0] / SMALLEST_SCALE - labels)), 0)
            sheet.repeat_columns(NUMBERS - 1, LABELS - 1)
    if paper is LANDSCAPE:
        sheet.set_landscape()


def _ways(page: Page, paper: tuple[int, int], width: float, depths: list[float]) -> list[_Print]:
    """The legible ways to print one page wide: filling the paper, or smaller to save a page."""
    full, least = min(1, paper[0] / width), round(100 * SMALLEST_SCALE)
    if full < SMALLEST_SCALE:
        return []
    ways = [_Print(paper, int(100 * full), True, _page_ends(page, depths, paper[1] / full))]
    return ways + [
        _Print(paper, percent, False, _page_ends(page, depths, 100 * paper[1] / percent))
        for percent in range(least, int(100 * full), _STEP)
    ]


def _page_ends(page: Page, depths: list[float], room: float) -> list[int]:
    """A section that can fit on one page does."""
    headings, bottom = page.printed_headings, len(depths) - 1
    repeated = depths[headings[-1]] - depths[headings[0] - 1] if headings else 0
    feet = {each.start: depths[min(each.stop - 1, bottom)] for each in page.sections[1:]}
    ends, limit = [], room
    for row in range(1, bottom + 1):
        top, foot = depths[row - 1], feet.get(row, depths[row])
        if (foot if foot - top < room - repeated else depths[row]) > limit:
            ends.append(row - 1)
            limit = top + room - repeated
    return ends
