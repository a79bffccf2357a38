"""Column widths, row heights and merged cells, so that nothing is clipped."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.workbook.strips import Strip
from modelgen.workbook.styles import FONT_SIZE, Style

# Widths are in digits of the normal font, and heights in points.
_LEAST_WIDTHS = {NUMBERS: 11.0, LABELS: 34.0}
_LEAST_WIDTH = 13.0
_WIDEST = 64.0
_PADDING = 1.5
_LINE = 1.3  # times the size of the font
_TALLEST = 409.0
ROW_HEIGHT = 15.0

_NARROW, _WIDE = frozenset(" !'(),./:;I[]fijlrt|-"), frozenset("%@MWmw")


@dataclass(frozen=True)
class Fit:
    strips: list[Strip]
    widths: dict[int, float]
    heights: dict[int, float]
    merged: list[Strip]


def fit(strips: Sequence[Strip], least_widths: Mapping[int, float]) -> Fit:
    widths = _widths(strips, least_widths)
    heights: dict[int, float] = defaultdict(lambda: ROW_HEIGHT)
    fitted, merged = [], []
    for strip in strips:
        room = sum(widths[strip.column + each] for each in range(strip.span)) - _PADDING
        if strip.longest and not _is_number(strip):
            texts = [strip.longest] if len(strip.values) == 1 else strip.values
            needs = [_lines(str(text), strip.style, room) for text in texts]
            size = strip.style.font_size or FONT_SIZE
            for row, lines in enumerate(needs, strip.top):
                if lines > 1 or size > FONT_SIZE:
                    height = lines * size * _LINE + (8 if size > FONT_SIZE else 3)
                    heights[row] = min(_TALLEST, max(heights[row], height))
            if max(needs) > 1:
                strip = replace(strip, style=strip.style.but(text_wrap=True))
        fitted.append(strip)
        if strip.span > 1 and strip.style.text_wrap:
            merged.append(strip)
        if strip.style.bg_color:
            # Text runs on over blank cells, which carry its colour.
            blank = Strip(strip.top, 0, strip.style.but(left=0), [""])
            fitted += (replace(blank, column=strip.column + n) for n in range(1, strip.span))
    return Fit(fitted, widths, dict(heights), merged)


def _widths(strips: Sequence[Strip], least: Mapping[int, float]) -> dict[int, float]:
    last = max(strip.column + strip.span - 1 for strip in strips)
    widths = {n: least.get(n, _LEAST_WIDTHS.get(n, _LEAST_WIDTH)) for n in range(1, last + 1)}
    for strip in strips:
        if strip.span > 1 or not strip.longest:
            continue
        text = strip.longest
        if strip.style.text_wrap:
            text = max(text.split(), key=len, default="")
        needed = _length(text, strip.style) + _PADDING
        if _is_number(strip):
            needed += 1  # room to grow
        widths[strip.column] = max(widths[strip.column], round(min(needed, _WIDEST) + 0.05, 1))
    return widths


def _is_number(strip: Strip) -> bool:
    return not isinstance(strip.values[0], str)


def _lines(text: str, style: Style, room: float) -> int:
    if "\n" not in text and _length(text, style) <= room:
        return 1
    scale, room = _scale(style), room - style.indent
    lines = 0
    for paragraph in text.split("\n"):
        used = 0.0
        for word in paragraph.split(" "):
            length = _digits(word) * scale
            if used and used + length > room:
                lines, used = lines + 1, 0.0
            more, used = divmod(used + length, room)
            lines, used = lines + int(more), used + _digits(" ") * scale
        lines += 1
    return lines


def _length(text: str, style: Style) -> float:
    return _digits(text) * _scale(style) + style.indent


def _scale(style: Style) -> float:
    return (style.font_size or FONT_SIZE) / FONT_SIZE * (1.12 if style.bold else 1.04)


@lru_cache(maxsize=50_000)
def _digits(text: str) -> float:
    """Roughly how many digits a text is as wide as, in Arial."""
    return sum(
        0.55 if c in _NARROW else 1.6 if c in _WIDE or c > "\u2e7f" else 1.25 if c.isupper() else 1
        for c in text
    )
