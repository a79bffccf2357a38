"""The usual sizes of an input's cells, which catch a slip of unit such as £m typed for £."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import numpy as np

from modelgen.tables.definitions import Table
from modelgen.tables.expressions import Array, Expression, operation
from modelgen.tables.functions.cells import absolute, add_up, flag
from modelgen.tables.functions.ranges import highest, lowest
from modelgen.tables.inputs import DUST, Range
from modelgen.tables.tokens import Stretch
from modelgen.tables.views import View

Limits = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Sizes(Range):
    """The least and the most that a cell usually holds, whatever its sign, unless it is zero.

    A slip of 1,000 is sure to be caught only where the most is under 1,000 times the least.
    """

    # The limits of the rows or columns that have their own, by name.
    parts: Mapping[str, Limits] = field(default_factory=dict, hash=False)
    largest: float = 0  # the least for the largest cell, where the others may be small
    never_nil: bool = False  # a table of zeros is unusual too

    def limits(self, table: Table) -> tuple[Array, Array]:
        least, most = (np.full(table.shape, each, float) for each in (self.minimum, self.maximum))
        for way, axis in enumerate((table.rows, table.columns)):
            for index, member in enumerate(axis or ()):
                if member.name in self.parts:
                    cells = (slice(None), index) if way else index
                    least[cells], most[cells] = self.parts[member.name]
        return least, most

    def blocks(self, table: Table) -> Iterator[tuple[View, Limits]]:
        """The table in rectangles, each with the limits that its cells share."""
        least, most = self.limits(table)
        lines = np.stack([least, most], axis=-1).tolist()
        for top, height, line in _runs(lines):
            for left, width, (low, high) in _runs(line):
                cells = Stretch(top, height), Stretch(left, width)
                yield View(table, None, None, table.kind, *cells), (low, high)

    def count_unusual(self, table: Table) -> Expression:
        counts = [_count_outside(block, *limits) for block, limits in self.blocks(table)]
        if self.largest or self.never_nil:
            least = self.largest or self.minimum
            small = (highest(table) < least) & (lowest(table) > -least)
            some = (highest(table) > DUST) | (lowest(table) < -DUST)
            counts.append(flag(small if self.never_nil else small & some))
        return add_up(counts)

    def remarks(self, table: Table, figures: Array) -> dict[tuple[int, int], str]:
        """What is unusual about each cell that is."""
        least, most = self.limits(table)
        found = {}
        for row, column in np.argwhere(_is_outside(figures, least, most)).tolist():
            cell = row, column
            is_large = abs(figures[cell]) > most[cell]
            limit = f"over {most[cell]:,.12g}" if is_large else f"under {least[cell]:,.12g}"
            found[cell] = f"is {figures[cell]:,.12g}, and is rarely {limit}"
        return found


def sizes(
    least: float,
    most: float,
    parts: Mapping[str, Limits] | None = None,
    *,
    largest: float = 0,
    never_nil: bool = False,
) -> Sizes:
    return Sizes(least, most, parts=parts or {}, largest=largest, never_nil=never_nil)


def unusual_in(cells: str, least: float, most: float) -> str:
    """The formula that gives 1 for each unusual cell. Some programs cannot take ABS of many."""
    dust, low, high = (np.format_float_positional(x, trim="-") for x in (DUST, least, most))
    tests = [f"({cells}>{high})", f"({cells}<-{high})"]
    if least:
        tests += f"({cells}>{dust})*({cells}<{low})", f"({cells}<-{dust})*({cells}>-{low})"
    return "+".join(tests)


def _runs(items: list[Any]) -> Iterator[tuple[int, int, Any]]:
    start = 0
    for item, run in groupby(items):
        length = len(list(run))
        yield start, length, item
        start += length


def _is_outside(figures: Array, least: Array | float, most: Array | float) -> Array:
    size = np.abs(figures)
    return np.asarray(((size > DUST) & (size < least)) | (size > most))


def _count_outside(block: View, least: float, most: float) -> Expression:
    if block.is_one_cell:
        size = absolute(block)
        return flag((size > most) | (size > DUST) & (size < least) if least else size > most)

    def count(figures: Array) -> Array:
        return np.asarray(_is_outside(figures, least, most).sum((-2, -1), float, keepdims=True))

    return operation(f"SUMPRODUCT({unusual_in('{0}', least, most)})", count, block)
