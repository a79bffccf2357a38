"""Narrowing the columns of a long sheet, so that it prints upright at a legible size."""

from collections.abc import Callable, Mapping, Sequence

from modelgen.workbook.layout import EDGE, LABELS, NUMBERS
from modelgen.workbook.page import Page
from modelgen.workbook.paper import excess
from modelgen.workbook.strips import Strip
from modelgen.workbook.styles import Style

_FEW_ROWS = 60  # these fit one page on its side
_UNUSED, _NARROWEST = 4.0, 9.0
_WRAPPED_VALUE, _WRAPPED_LABEL = 14.0, 42.0
_MOST_WRAPPED = 15  # rows: a longer column of text would become hard to read
_SPARE = 0.5


def narrowed(
    widths: dict[int, float],
    strips: Sequence[Strip],
    page: Page,
    width_for: Callable[[str, Style], float],
) -> dict[int, float]:
    """Spare room goes first, and then text is wrapped. If that is not enough, nothing changes."""
    bottom, right = page.printed or (0, 0)
    if not page.tables or right != EDGE or bottom <= _FEW_ROWS:
        return widths
    columns = range(NUMBERS, EDGE + 1)
    if excess(widths[n] for n in columns) <= 0:
        return widths
    whole, unwrappable = dict.fromkeys(columns, _UNUSED), dict.fromkeys(columns, _UNUSED)
    for strip in strips:
        if strip.span == 1 and strip.longest and (at := strip.column) <= EDGE:
            needed = max(_NARROWEST, width_for(strip.longest, strip.style))
            whole[at] = max(whole[at], needed)
            if isinstance(strip.values[0], str) and at == LABELS:
                needed = min(needed, _WRAPPED_LABEL)
            elif isinstance(strip.values[0], str) and len(strip.values) <= _MOST_WRAPPED:
                needed = min(needed, _WRAPPED_VALUE)
            unwrappable[at] = max(unwrappable[at], needed)
    found: Mapping[int, float] = {n: widths[n] for n in columns}
    for least in (whole, unwrappable | {LABELS: whole[LABELS]}, unwrappable):
        slack = {n: max(0, found[n] - least[n]) for n in columns}
        if (needed := excess(found.values()) + _SPARE) <= sum(slack.values()):
            share = needed / sum(slack.values())
            return widths | {n: round(found[n] - share * slack[n], 1) for n in columns}
        found = {n: found[n] - slack[n] for n in columns}
    return widths
