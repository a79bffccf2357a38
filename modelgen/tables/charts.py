"""Charts of tables."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from modelgen.tables.axes import DefinitionError, Member, across
from modelgen.tables.definitions import Table, stack, table
from modelgen.tables.expressions import Kind
from modelgen.tables.functions.cells import maximum, minimum, when
from modelgen.tables.functions.ranges import total

Colour = Literal["red", "amber", "green", "black", "yellow", "navy", "blue", "grey", "none"]


@dataclass(frozen=True)
class Chart:
    """A native chart, which follows the cells of its table.

    Lines and columns ("line", "column", "stacked") have a series for each chosen row, along the
    table's columns. Bars ("bar", "stacked bar", "bridge") have a bar for each row, and a series
    for each chosen column.
    """

    title: str
    table: Table
    series: tuple[Member, ...] = ()  # all, if none is chosen
    shape: Literal["line", "column", "stacked", "bar", "stacked bar", "bridge"] = "line"
    categories: Table | None = None  # a row of text to label the columns with, for their headings
    colours: tuple[Colour, ...] = ()  # of the first series, where they have colours of their own

    def __post_init__(self) -> None:
        along = self.table.rows if self.has_bars else self.table.columns
        if not along or self.table.kind is not Kind.NUMBER:
            raise DefinitionError(f"chart '{self.title}' needs a run of numbers to draw")

    @property
    def has_bars(self) -> bool:
        return self.shape in ("bar", "stacked bar", "bridge")

    @property
    def indices(self) -> list[int]:
        """The index of the row or the column of each series."""
        axis = self.table.columns if self.has_bars else self.table.rows
        return [axis.index(each) for each in self.series or axis] if axis else [0]

    @property
    def tables(self) -> tuple[Table, ...]:
        return (self.table,) if self.categories is None else (self.table, self.categories)

    def rewired(self, swaps: Mapping[Table, Table]) -> "Chart":
        categories = (
            None if self.categories is None else swaps.get(self.categories, self.categories)
        )
        return replace(self, table=swaps.get(self.table, self.table), categories=categories)


def bridge(title: str, steps: Table) -> Chart:
    """A waterfall of a statement of one column. Its totals stand on zero, and the rest float."""
    rows, unit, citation = steps.rows, steps.unit, steps.citation
    if rows is None or steps.columns is not None:
        raise DefinitionError(f"bridge '{title}' needs a statement of one column")
    runs, first = [], 0
    for index, row in enumerate(rows):
        first = index if row.is_total else first
        runs.append((row, total(steps[replace(rows, members=rows.members[first : index + 1])])))
    about = "The last total, and the steps since."
    end = stack(f"{title}: where each bar ends", unit, citation, about, runs, rows=rows)
    start = table(f"{title}: where each bar starts", unit, citation, "0 for a total.", end - steps)
    low, high = minimum(start, end), maximum(start, end)
    # A bar that crosses zero is drawn in two parts.
    above, below = maximum(high, 0) - maximum(low, 0), minimum(low, 0) - minimum(high, 0)
    parts = {
        Member("Gap"): maximum(low, 0) + minimum(high, 0),
        Member("Total"): steps,
        Member("Rise above zero"): when(steps > 0, above, 0),
        Member("Rise below zero"): when(steps > 0, below, 0),
        Member("Fall above zero"): when(steps < 0, above, 0),
        Member("Fall below zero"): when(steps < 0, below, 0),
    }
    bars = stack(
        f"{title}: the bars",
        unit,
        citation,
        "What the chart draws. The gap is unseen.",
        parts.items(),
        rows=rows,
        columns=across("Part", parts),
        applies=lambda row, part: row.is_total == (part.name == "Total"),
    )
    colours: tuple[Colour, ...] = ("none", "navy", "blue", "blue", "grey", "grey")
    return Chart(title, bars, shape="bridge", colours=colours)
