"""An attribution as lines of a table, and one figure's as a waterfall chart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.parsing.labels import spellings
from modelgen.parsing.matching import match_labels
from modelgen.runs.movements.attribution import Attribution, Movement
from modelgen.tables import Kind
from modelgen.wording.display import displayed, with_unit
from modelgen.wording.messages import first_few
from modelgen.wording.templating import render
from modelgen.workbook.number_formats import number_format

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
    code: str  # the workbook's number format

    def lines(self) -> Iterator[tuple[str, str, str, str, float]]:
        for part, amount in ((BEFORE, self.before), *self.parts, (AFTER, self.after)):
            yield self.row, self.column, self.unit, part, amount


def figures(attribution: Attribution, row: str = "", column: str = "") -> list[Figure]:
    """Every figure, or those of one row or column."""
    movements = attribution.movements
    row = _choose(row, [each for moved in movements for each in moved.rows], "row")
    column = _choose(column, [key for moved in movements for key in moved.form.keys], "column")
    found = []
    for moved in movements:
        parts, codes = moved.parts.round(_DECIMALS), _codes(moved)
        for down, across in np.argwhere(moved.applies).tolist():
            label, key = moved.rows[down], moved.form.keys[across]
            if row in ("", label) and column in ("", key):
                amounts = zip(attribution.parts, parts[:, down, across].tolist(), strict=True)
                ranked = [(part, amount) for part, amount in amounts if amount]
                ranked.sort(key=lambda part: -abs(part[1]))
                before, after = float(moved.before[down, across]), float(moved.after[down, across])
                unit = moved.form.units[across]
                found.append(Figure(label, key, unit, before, tuple(ranked), after, codes[across]))
    if not found:
        raise ModelgenError("the two sets of inputs have no such figure in common")
    return found


def _codes(moved: Movement) -> list[str]:
    """For each column. In a workbook, a table's figures that are in one unit share a format."""
    form = moved.form
    numeric = (each for each in form.result.tables if each.kind is Kind.NUMBER)
    tables = [each for each in numeric for _ in range(each.shape[1])]
    columns = list(zip(tables, form.units, form.decimals, strict=True))
    codes = []
    for table, unit, decimals in columns:
        alike = [other is table and own == unit for other, own, _ in columns]
        codes.append(number_format(table, unit, decimals, moved.after[:, alike]))
    return codes


def last_moved(chosen: Sequence[Figure]) -> Figure:
    """The last figure that moved, or the very last if none did."""
    moved = (each for each in reversed(chosen) if round(each.after - each.before, _DECIMALS))
    return next(moved, chosen[-1])


def waterfall(figure: Figure, method: str, captions: tuple[str, str]) -> str:
    """A figure's waterfall chart, as SVG. `captions` say what came before and after."""
    parts = list(figure.parts)
    if len(parts) > _MOST_BARS:
        small = parts[_MOST_BARS - 1 :]
        parts[_MOST_BARS - 1 :] = [(f"{len(small)} smaller parts", sum(each for _, each in small))]
    levels = list(accumulate((amount for _, amount in parts), initial=figure.before))
    low, span = min(levels), max(levels) - min(levels) or 1
    across = [(level - low) / span * _CHART_WIDTH for level in levels]
    bars = [
        {
            "name": name,
            "amount": amount,
            "label": _change(amount, figure),
            "start": start,
            "end": end,
        }
        for (name, amount), start, end in zip(parts, across, across[1:], strict=False)
    ]
    moved = _change(figure.after - figure.before, figure)
    return render(
        "waterfall.svg.j2",
        figure=figure,
        bars=bars,
        first=across[0],
        last=across[-1],
        before=displayed(figure.before, figure.code),
        after=displayed(figure.after, figure.code),
        moved=with_unit(moved, "percentage points" if figure.unit == "%" else figure.unit),
        method=method,
        captions=captions,
    )


def _change(amount: float, figure: Figure) -> str:
    """A percentage moves by points."""
    return ("-" if amount < 0 else "+") + displayed(abs(amount), figure.code).removesuffix("%")


def _choose(label: str, among: list[str], noun: str) -> str:
    if not label:
        return ""
    names = list(dict.fromkeys(among))
    for _, index in match_labels([label], names):
        return names[index]
    hint = spellings(names).suggestion(label)
    if names and not hint:
        hint = f"They have {first_few([repr(each) for each in names])}."
    raise ModelgenError(
        f"the two sets of inputs have no {noun} '{label}' in common. {hint}".strip()
    )
