"""An attribution as lines of a table, and one figure's as a waterfall chart."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.parsing.labels import spellings
from modelgen.parsing.matching import match_labels
from modelgen.runs.movements.attribution import Attribution
from modelgen.templating import render

HEADINGS = ("row", "column", "unit", "part", "amount")
BEFORE, AFTER = "Before", "After"

# Parts are differences of sums, so a table with no effect leaves dust.
_DECIMALS = 10
_MOST_BARS = 14
_CHART_WIDTH = 380


@dataclass(frozen=True)
class Figure:
    row: str
    column: str
    unit: str
    before: float
    parts: tuple[tuple[str, float], ...]  # the largest first
    after: float

    def lines(self) -> Iterator[tuple[str, str, str, str, float]]:
        for part, amount in ((BEFORE, self.before), *self.parts, (AFTER, self.after)):
            yield self.row, self.column, self.unit, part, amount


def figures(attribution: Attribution, row: str = "", column: str = "") -> list[Figure]:
    """Every figure, or those of one row or column."""
    movements = attribution.movements
    row = _choose(row, [each for moved in movements for each in moved.rows], "row")
    column = _choose(column, [key for moved in movements for key in moved.frame.keys], "column")
    found = []
    for moved in movements:
        parts = moved.parts.round(_DECIMALS)
        for down, across in np.argwhere(moved.applies).tolist():
            label, key = moved.rows[down], moved.frame.keys[across]
            if row in ("", label) and column in ("", key):
                amounts = zip(attribution.parts, parts[:, down, across].tolist(), strict=True)
                ranked = [(part, amount) for part, amount in amounts if amount]
                ranked.sort(key=lambda part: -abs(part[1]))
                before, after = float(moved.before[down, across]), float(moved.after[down, across])
                unit = moved.frame.units[across]
                found.append(Figure(label, key, unit, before, tuple(ranked), after))
    if not found:
        raise ModelgenError("the two sets of inputs have no such figure in common")
    return found


def waterfall(figure: Figure, method: str) -> str:
    parts = list(figure.parts)
    if len(parts) > _MOST_BARS:
        small = parts[_MOST_BARS - 1 :]
        parts[_MOST_BARS - 1 :] = [(f"{len(small)} smaller parts", sum(each for _, each in small))]
    levels = list(accumulate((amount for _, amount in parts), initial=figure.before))
    low, span = min(levels), max(levels) - min(levels) or 1
    across = [(level - low) / span * _CHART_WIDTH for level in levels]
    bars = [
        {"name": name, "amount": amount, "start": start, "end": end}
        for (name, amount), start, end in zip(parts, across, across[1:], strict=False)
    ]
    decimals = 3 if span < 10 else 2
    context = {"first": across[0], "last": across[-1], "decimals": decimals, "method": method}
    return render("waterfall.svg.j2", figure=figure, bars=bars, **context)


def _choose(label: str, among: list[str], noun: str) -> str:
    if not label:
        return ""
    names = list(dict.fromkeys(among))
    for _, index in match_labels([label], names):
        return names[index]
    hint = spellings(names).suggestion(label)
    raise ModelgenError(
        f"the two sets of inputs have no {noun} '{label}' in common. {hint}".strip()
    )
