"""Where each table goes. This depends on the model alone, never on the values of its inputs."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from modelgen.tables import (
    AnyAxis,
    Chart,
    DefinitionError,
    Model,
    Result,
    Role,
    Sheet,
    Table,
)
from modelgen.workbook.formula_text import Place

NUMBERS, LABELS, VALUES = 1, 2, 3  # columns A, B and C
BANNER_ROWS = 3
# A few sources are named, one to a row. More are numbered, several to a row.
MOST_NAMED_SOURCES = 10
LINKS_TO_A_ROW = 6
CHART_ROWS = 20


@dataclass(frozen=True)
class Grid:
    """Tables side by side, sharing their row labels. Most grids hold one table."""

    tables: tuple[Table, ...]
    top: int  # the first row of values
    lefts: tuple[int, ...]
    # The table numbers stand above the headings, since the tables are described beneath.
    numbered: bool

    @property
    def rows(self) -> AnyAxis | None:
        return self.tables[0].rows

    @property
    def height(self) -> int:
        return self.tables[0].shape[0]

    @property
    def right(self) -> int:
        return self.lefts[-1] + self.tables[-1].shape[1] - 1


@dataclass(frozen=True)
class SheetLayout:
    sheet: Sheet
    grids: tuple[Grid, ...]
    descriptions: dict[Table, int]  # the row of each table's number and title
    charts: dict[Chart, int]  # the first row of each
    frozen_rows: int


def locate(model: Model) -> dict[Table, Place]:
    """The first value cell of every table."""
    return {
        table: Place(layout.sheet.name, grid.top, left)
        for layout in lay_out(model)
        for grid in layout.grids
        for table, left in zip(grid.tables, grid.lefts, strict=True)
    }


def lay_out(model: Model) -> list[SheetLayout]:
    return [_lay_out_sheet(model, sheet) for sheet in model.sheets]


def result_area(result: Result, places: dict[Table, Place]) -> str:
    """The heading row and the rows."""
    first, last = places[result.tables[0]], places[result.tables[-1]]
    left = LABELS if result.label_key else first.left
    height, width = result.tables[-1].shape
    return Place(first.sheet, first.top - 1, left).area(height + 1, last.left + width - left)


def _lay_out_sheet(model: Model, sheet: Sheet) -> SheetLayout:
    groups = list(_side_by_side(model, sheet))
    apart = {table for group in groups for table in group}
    grids: list[Grid] = []
    descriptions, charts = {}, {}
    frozen, row = BANNER_ROWS, BANNER_ROWS + 2
    if len(groups) == 1:
        # Only at the top can a long grid's headings be frozen, so all else goes beneath it.
        grids.append(_grid(groups.pop(), row, numbered=True))
        frozen, row = grids[0].top - 1, grids[0].top + grids[0].height + 1
    for table in sheet.tables:
        for group in groups:
            if table in group and not any(each in descriptions for each in group):
                grids.append(_grid(group, row, numbered=True))
                row = grids[-1].top + grids[-1].height + 1
        descriptions[table] = row
        row += 2 + (0 if sheet.for_pasting else _link_rows(table))
        if table not in apart:
            grids.append(_grid([table], row, numbered=False))
            row = grids[-1].top + grids[-1].height
        row += 1
        for chart in model.charts:
            if chart.table is table:
                charts[chart] = row
                row += CHART_ROWS
    if len(sheet.tables) == 1 and not charts:
        frozen = grids[0].top - 1
    return SheetLayout(sheet, tuple(grids), descriptions, charts, frozen)


def _side_by_side(model: Model, sheet: Sheet) -> Iterator[list[Table]]:
    """The tables that share a grid: a result's, a checklist's, and those over one user's list."""
    groups = [list(each.tables) for each in model.results if each.tables[0] in sheet.tables]
    if sheet.role is Role.CHECKS:
        lists = model.failures, model.warnings
        groups += [[each.amounts, each.states] for each in lists if each.amounts in sheet.tables]
    taken = [table for group in groups for table in group]
    if len(set(taken)) != len(taken) or not set(taken) <= set(sheet.tables):
        raise DefinitionError(f"each result on '{sheet.name}' needs tables of its own, all there")
    for table in sorted(sheet.tables, key=lambda each: not each.holds_names):
        if table.named_by and table not in taken:
            group = next((each for each in groups if each[0].rows == table.rows), None)
            if group is None:
                groups.append([table])
            else:
                group.append(table)
    return (each for each in groups if len(each) > 1 or each[0].named_by)


def _grid(tables: list[Table], row: int, *, numbered: bool) -> Grid:
    # The user types the names of a list where its labels stand.
    lefts = [LABELS if tables[0].holds_names else VALUES]
    for table in tables[:-1]:
        lefts.append(lefts[-1] + table.shape[1])
    headings = 1 + numbered + (numbered and any(table.columns for table in tables))
    return Grid(tuple(tables), row + headings, tuple(lefts), numbered)


def _link_rows(table: Table) -> int:
    count = len(table.sources)
    return count if count <= MOST_NAMED_SOURCES else ceil(count / LINKS_TO_A_ROW)
