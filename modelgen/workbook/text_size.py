"""How much room a text takes, in digits of the normal font."""

from collections.abc import Iterable
from functools import cache, lru_cache

from modelgen.workbook.styles import FONT_SIZE, Style

_NARROW, _WIDE = frozenset(" !'(),./:;I[]fijlrt|-"), frozenset("%@MWmw")


def widest(texts: Iterable[str]) -> str:
    return max(texts, key=_digits)


@lru_cache(maxsize=50_000)
def lines_needed(text: str, style: Style, room: float) -> int:
    if "\n" not in text and text_width(text, style) <= room:
        return 1
    scale, room = _scale(style), room - style.indent
    lines, space = 0, _digits(" ") * scale
    for paragraph in text.split("\n"):
        used = 0.0
        for word in paragraph.split(" "):
            length = _digits(word) * scale
            if used and used + length > room:
                lines, used = lines + 1, 0.0
            more, used = divmod(used + length, room)
            lines, used = lines + int(more), used + space
        lines += 1
    return lines


def text_width(text: str, style: Style) -> float:
    return _digits(text) * _scale(style) + style.indent


def _scale(style: Style) -> float:
    return (style.font_size or FONT_SIZE) / FONT_SIZE * (1.12 if style.bold else 1.04)


@lru_cache(maxsize=50_000)
def _digits(text: str) -> float:
    """Roughly how many digits a text is as wide as, in Arial."""
    return sum(map(_letter_width, text))


@cache
def _letter_width(letter: str) -> float:
    if letter in _NARROW:
        return 0.55
    return 1.6 if letter in _WIDE or letter > "\u2e7f" else 1.25 if letter.isupper() else 1.0
