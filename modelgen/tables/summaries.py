"""A model's answer on one page."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from modelgen.tables.axes import DefinitionError
from modelgen.tables.charts import Chart
from modelgen.tables.definitions import Table
from modelgen.tables.expressions import Expression

Panel = Table | Chart

_MOST_COLUMNS = {1: 9, 2: 3}  # of a table, by the number of panels in its row


@dataclass(frozen=True)
class Summary:
    """A model's answer on one page.

    Rows of one or two panels, on the sheet after the Cover. It only shows other cells.
    """

    title: str
    rows: tuple[tuple[Panel, ...], ...]
    sheet: str = "Summary"
    opens: bool = False  # the workbook opens here, and not on the Cover
    subject: Expression | None = None  # a cell of text that completes the title
    # Figures for the Schedule of charges. They stand with the workings, and not on the page.
    published: tuple[Table, ...] = ()

    def __post_init__(self) -> None:
        for row in self.rows:
            if len(row) not in _MOST_COLUMNS:
                raise DefinitionError(f"each row of '{self.title}' needs one panel or two")
            for panel in row:
                if isinstance(panel, Table) and panel.shape[1] > _MOST_COLUMNS[len(row)]:
                    raise DefinitionError(f"'{panel.title}' is too wide for its place")

    @property
    def tables(self) -> tuple[Table, ...]:
        panels = (panel for row in self.rows for panel in row)
        shown = (each.tables if isinstance(each, Chart) else (each,) for each in panels)
        return tuple(table for tables in shown for table in tables)

    def rewired(self, swaps: Mapping[Table, Table]) -> "Summary":
        def moved(panel: Panel) -> Panel:
            return panel.rewired(swaps) if isinstance(panel, Chart) else swaps.get(panel, panel)

        rows = tuple(tuple(map(moved, row)) for row in self.rows)
        subject = None if self.subject is None else self.subject.rewired(swaps)
        published = tuple(swaps.get(each, each) for each in self.published)
        return replace(self, rows=rows, subject=subject, published=published)
