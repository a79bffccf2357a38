"""Whether a number format shows a value as it is."""

import re
from functools import cache
from typing import NamedTuple

from modelgen.xlsx import Value

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|e[+-]0+|.', re.IGNORECASE | re.DOTALL)
# The forms below are of a section's outline, in which each digit's place is 0.
_FIGURE = re.compile(r"G|(?:0+(?:,0+)*)?(?:\.(?P<decimals>0*))?(?<!^)(?P<exponent>E)?")
_PLACES = re.compile(r"[0G.](?:.*[0GE])?\.?")
_OUTLINE = {"general": "G", "@": "G", **dict.fromkeys("0#?", "0"), **{c: c for c in ".,%"}}
_MINUS_SIGNS = "-−–("
_WHITES = ("[white]", "[color2]", "[color 2]")


class _Section(NamedTuple):
    """One of a format's parts: for positive numbers, negative ones, zero or text."""

    outline: str  # L stands for literal text
    literal: str
    is_white: bool
    is_conditional: bool
    is_for_text: bool
    is_date: bool


def misleads(code: str, value: Value, decimals: int = 0) -> str:
    """What the format does wrong with this value, if anything. `decimals` must all be shown."""
    if isinstance(value, str):
        return _text_fault(code)
    if type(value) is not float:
        return ""
    return _number_fault(code, (value > 0) - (value < 0), decimals)


@cache
def _text_fault(code: str) -> str:
    sections = _sections(code)
    section = sections[min(3, len(sections) - 1)]
    if len(sections) < 4 and not section.is_for_text:
        return ""
    if section.is_white or "G" not in section.outline:
        return "hides the text"
    return "adds to the text" if section.literal.strip() else ""


@cache
def _number_fault(code: str, sign: int, decimals: int) -> str:
    sections = _sections(code)
    if any(each.is_conditional for each in sections):
        return "depends on the size of the figure"
    if len(sections) > 1 and sections[-1].is_for_text:
        sections = sections[:-1]
    position = {1: 0, -1: 1, 0: 2}[sign]
    section = sections[position if position < len(sections) else 0]
    if any(map(str.isnumeric, section.literal)):
        return "shows digits of its own"
    if section.is_date:
        return "shows the figure as a date or a time"
    if sign == 0:  # A dash or a blank is a usual way to show it.
        return ""
    has_minus = any(each in section.literal for each in _MINUS_SIGNS)
    figure_fault = _figure_fault(section, decimals)
    if not figure_fault and has_minus != (sign < 0 and len(sections) > 1):
        return "shows the wrong sign"
    return figure_fault


def _figure_fault(section: _Section, decimals: int) -> str:
    outline = section.outline
    places = _PLACES.search(outline)
    if section.is_white or not places or places[0] == ".":
        return "hides the figure"
    figure = _FIGURE.fullmatch(places[0])
    is_scaled = "," in outline[places.end() :] or outline.count("%") > 1
    if not figure or is_scaled or set(section.literal) & set(".%"):
        return "shows the figure at another scale"
    shown = len(figure["decimals"] or "") + 2 * outline.count("%")
    return "rounds the figure further" if figure[0] != "G" and shown < decimals else ""


@cache
def _sections(code: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token.lower())
    return list(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    outline, literal = "", ""
    for token in tokens:
        if token in _OUTLINE:
            outline += _OUTLINE[token]
        elif token[:2] in ("e+", "e-"):
            outline += "E"
        elif text := _literal(token):
            outline, literal = outline + "L", literal + text
    return _Section(
        outline,
        literal,
        is_white=any(each in _WHITES for each in tokens),
        is_conditional=any(each[:2] in ("[<", "[>", "[=") for each in tokens),
        is_for_text="@" in tokens,
        is_date=any(re.fullmatch(r"[dmyhs]|\[[hms]+\]", each) for each in tokens),
    )


def _literal(token: str) -> str:
    """What a token prints. Padding, colours and conditions print nothing."""
    if token.startswith("[$"):  # a currency and its locale, as in [$£-809]
        return token[2:-1].partition("-")[0]
    if token[0] in "[_":
        return ""
    return token.strip('"') if token[0] == '"' else token[-1]
