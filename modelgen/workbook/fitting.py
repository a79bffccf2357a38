"""Column widths, row heights and merged cells, so that nothing is clipped."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.workbook.narrowing import narrowed
from modelgen.workbook.page import Page
from modelgen.workbook.strips import Strip
from modelgen.workbook.styles import FONT_SIZE, Style
from modelgen.workbook.text_size import lines_needed, text_width

# Widths are in digits of the normal font, and heights in points.
_LEAST_WIDTHS = {NUMBERS: 9.0, LABELS: 34.0}
_LEAST_WIDTH = 11.0
_WIDEST = 54.0  # longer text is wrapped
_PADDING = 0.7  # beyond the gutter that every column has
_LINE = 1.25  # times the size of the font
_TALLEST = 409.0
ROW_HEIGHT = 12.0


class Fit(NamedTuple):
    strips: Sequence[Strip]
    widths: dict[int, float]
    heights: dict[int, float]
    merged: list[Strip]
    bottom: int  # the last row


def fit(strips: Sequence[Strip], page: Page) -> Fit:
    """Strips whose text is too long for its cells are given a style that wraps it."""
    widths = narrowed(_widths(strips, page.least_widths), strips, page, _width_for)
    heights: dict[int, float] = defaultdict(lambda: ROW_HEIGHT, page.least_heights)

    @cache
    def room(column: int, span: int) -> float:
        return sum(widths[column + each] for each in range(span)) - _PADDING

    for strip in strips:
        if strip.longest and isinstance(strip.values[0], str):
            style, width = strip.style, room(strip.column, strip.span)
            wraps = lines_needed(strip.longest, style, width) > 1
            if wraps or style.font_size > FONT_SIZE:
                _heighten(strip, width, heights)
            if wraps:
                strip.style = style.but(text_wrap=True)
    merged = [strip for strip in strips if strip.span > 1 and strip.style.text_wrap]
    bottom = max([strip.top + len(strip.values) for strip in strips]) - 1
    return Fit(strips, widths, dict(heights), merged, bottom)


def _heighten(strip: Strip, room: float, heights: dict[int, float]) -> None:
    size = strip.style.font_size or FONT_SIZE
    texts = [strip.longest] if len(strip.values) == 1 else strip.values
    for row, text in enumerate(texts, strip.top):
        lines = lines_needed(str(text), strip.style, room)
        if lines > 1 or size > FONT_SIZE:
            height = lines * size * _LINE + (8 if size > FONT_SIZE else 2)
            heights[row] = min(_TALLEST, max(heights[row], height))


def _widths(strips: Sequence[Strip], least: Mapping[int, float]) -> dict[int, float]:
    last = max([strip.column + strip.span for strip in strips]) - 1
    widths = {n: least.get(n, _LEAST_WIDTHS.get(n, _LEAST_WIDTH)) for n in range(1, last + 1)}
    for strip in strips:
        if strip.span == 1 and strip.longest:
            needed = _width_for(strip.longest, strip.style)
            if needed > widths[strip.column]:
                widths[strip.column] = needed
    return widths


@lru_cache(maxsize=50_000)
def _width_for(text: str, style: Style) -> float:
    if style.text_wrap:
        text = max(text.split(), key=len, default="")
    return round(min(text_width(text, style) + _PADDING, _WIDEST) + 0.05, 1)
