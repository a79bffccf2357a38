"""Where each table goes. This depends on the model alone, never on the values of its inputs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import ceil
from typing import NamedTuple

from modelgen.formats import landmarks
from modelgen.tables import (
    AnyAxis,
    Chart,
    DefinitionError,
    Fixed,
    Input,
    Model,
    Result,
    Role,
    Sheet,
    Table,
)
from modelgen.workbook.formula_text import Place

NUMBERS, LABELS, VALUES = 1, 2, 3  # columns A, B and C
EDGE = 11  # the last column of a page, unless a table is wider
BANNER_ROWS = 3
# A few sources are named. More are only numbered, in a column each.
MOST_NAMED_SOURCES = 10
NAMED_TO_A_ROW, NUMBERED_TO_A_ROW = 3, EDGE - LABELS
CHART_ROWS = 22
_SCREENFUL = 24  # rows: the headings of a longer table would scroll out of sight
_MOST_FROZEN_HEADINGS = 3
_FEW_TABLES = 4
_BROADEST_RUN = 8  # columns: more would not print upright
_LONG_FIGURES = "£", "£/year", "MWh"


class Grid(NamedTuple):
    """Tables side by side, sharing their row labels. Most grids hold one table."""

    tables: tuple[Table, ...]
    top: int  # the first row of values
    lefts: tuple[int, ...]
    # The table numbers stand above the headings, since the tables are described apart.
    numbered: bool = False
    is_line: bool = False  # one cell of a statement, in the row of its title
    dated: bool = False  # a row of charging years stands above the headings

    @property
    def rows(self) -> AnyAxis | None:
        return self.tables[0].rows

    @property
    def height(self) -> int:
        return self.tables[0].shape[0]

    @property
    def stop(self) -> int:
        """The row after its last, totals included."""
        return self.top + self.height + any(table.totalled for table in self.tables)

    @property
    def right(self) -> int:
        return self.lefts[-1] + self.tables[-1].shape[1] - 1


@dataclass
class SheetLayout:
    sheet: Sheet
    grids: list[Grid] = field(default_factory=list)
    descriptions: dict[Table, int] = field(default_factory=dict)  # the row of each title
    statements: list[int] = field(default_factory=list)  # the heading row of each
    charts: dict[Chart, int] = field(default_factory=dict)  # the first row of each
    sections: list[range] = field(default_factory=list)  # rows best printed on one page
    frozen_rows: int = BANNER_ROWS
    # Copies of long tables' headings, frozen beneath the banner, with the tables that they fit.
    frozen_headings: dict[tuple[str, ...], list[Table]] = field(default_factory=dict)
    # What later sheets take from this one. Links to these stand in the rows after the frozen ones.
    gives: tuple[Table, ...] = ()


def locate(model: Model) -> dict[Table, Place]:
    """The first value cell of every table."""
    return places_in(lay_out(model))


def places_in(layouts: Sequence[SheetLayout]) -> dict[Table, Place]:
    return {
        table: Place(layout.sheet.name, grid.top, left)
        for layout in layouts
        for grid in layout.grids
        for table, left in zip(grid.tables, grid.lefts, strict=True)
    }


def lay_out(model: Model) -> list[SheetLayout]:
    homes = {table: sheet.name for sheet in model.sheets for table in sheet.tables}
    passed_on = {
        source
        for table, home in homes.items()
        for source in table.sources
        if home not in (homes[source], model.sheets[-1].name)
    }
    return [_lay_out_sheet(model, sheet, passed_on) for sheet in model.sheets]


def result_area(result: Result, places: dict[Table, Place]) -> str:
    """The heading row and the rows."""
    first, last = places[result.tables[0]], places[result.tables[-1]]
    left = LABELS if result.label_key else first.left
    height, width = result.tables[-1].shape
    return Place(first.sheet, first.top - 1, left).area(height + 1, last.left + width - left)


def column_headings(model: Model, table: Table, *, in_grid: bool) -> list[str]:
    alone = in_grid or any(table in result.tables for result in model.results)
    if table.columns:
        units = [table.unit * alone if table.unit else each.unit for each in table.columns]
        return list(map(_heading, (each.name for each in table.columns), units))
    return [_heading(table.title, table.unit) if alone else table.unit or landmarks.ONLY_COLUMN]


def link_rows(tables: Sequence[Table]) -> int:
    """The rows that links to these tables take."""
    count = len(tables)
    return ceil(count / (NAMED_TO_A_ROW if count <= MOST_NAMED_SOURCES else NUMBERED_TO_A_ROW))


def _heading(name: str, unit: str) -> str:
    return f"{name}{landmarks.BEFORE_UNIT}{unit})" if unit not in ("", name) else name


def _lay_out_sheet(model: Model, sheet: Sheet, passed_on: set[Table]) -> SheetLayout:
    groups = list(_side_by_side(model, sheet))
    apart = {table for group in groups for table in group}
    special = apart | {table for each in model.results for table in each.tables}
    special |= {chart.table for chart in model.charts}
    runs = _runs(sheet, special)
    stacker = _Stacker(model, SheetLayout(sheet))
    layout = stacker.layout
    if len(groups) == 1:
        # Only at the top can a long grid's own headings be frozen, so all else goes beneath it.
        stacker.add_grid(groups.pop())
        layout.frozen_rows = layout.grids[0].top - 1
    elif len(sheet.tables) > 1 and sheet.role is not Role.CHECKS:
        layout.frozen_headings = _long_headings([*groups, *(r for r in runs if r[0] not in apart)])
        layout.frozen_rows += len(layout.frozen_headings)
        if sheet.role is Role.CALCULATIONS and len(runs) > _FEW_TABLES and not sheet.for_pasting:
            given = [table for table in sheet.tables if table in passed_on]
            layout.gives = tuple(given[-MOST_NAMED_SOURCES:])
        stacker.row = layout.frozen_rows + link_rows(layout.gives) + 2
    for run in runs:
        first = run[0]
        for group in [each for each in groups if first in each]:
            groups.remove(group)
            stacker.add_grid(group)
        if _is_one_cell(first) and first not in special:
            stacker.add_statement(run)
        else:
            stacker.add_tables(run, with_values=first not in apart)
    if len(sheet.tables) == 1 and not layout.charts and not layout.statements:
        layout.frozen_rows = layout.grids[0].top - 1
    return layout


class _Stacker:
    """Fills a sheet from the top down."""

    def __init__(self, model: Model, layout: SheetLayout) -> None:
        self.model, self.layout, self.row = model, layout, BANNER_ROWS + 2

    def add_grid(self, tables: list[Table]) -> None:
        grid = _grid(self.model, tables, self.row, numbered=True)
        self.layout.grids.append(grid)
        self._close(self.row, grid.stop)

    def add_statement(self, tables: list[Table]) -> None:
        self.layout.statements.append(self.row)
        for row, table in enumerate(tables, self.row + 1):
            self.layout.descriptions[table] = row
            self.layout.grids.append(Grid((table,), row, (VALUES,), is_line=True))
        self._close(self.row, self.row + 1 + len(tables))

    def add_tables(self, tables: list[Table], *, with_values: bool) -> None:
        row = self.row
        for table in tables:
            if row > self.row:
                self.layout.sections.append(range(self.row, row))
            self.row = self.layout.descriptions[table] = row
            row += 2 + (0 if self.layout.sheet.for_pasting else link_rows(table.sources))
        if with_values:
            self.layout.grids.append(_grid(self.model, tables, row, numbered=len(tables) > 1))
            row = self.layout.grids[-1].stop
        self._close(self.row, row)
        for chart in self.model.charts:
            if chart.table in tables:
                self.layout.charts[chart] = self.row
                self._close(self.row, self.row + CHART_ROWS - 1)

    def _close(self, start: int, stop: int) -> None:
        self.layout.sections.append(range(start, stop))
        self.row = stop + 1


def _runs(sheet: Sheet, special: set[Table]) -> list[list[Table]]:
    """Neighbours that stand together: single figures, or narrow workings over the same rows."""

    def joins(run: list[Table], table: Table) -> bool:
        pair = run[-1], table
        if special.intersection(pair):
            return False
        if all(map(_is_one_cell, pair)):
            return True
        alone = any(isinstance(t, Input) or (isinstance(t, Fixed) and t.counterparts) for t in pair)
        fits = sum(map(_breadth, (*run, table))) <= _BROADEST_RUN
        is_alike = table.rows is not None and table.rows == run[-1].rows
        return is_alike and fits and not alone and not sheet.for_pasting

    runs: list[list[Table]] = []
    for table in sheet.tables:
        if runs and joins(runs[-1], table):
            runs[-1].append(table)
        else:
            runs.append([table])
    return runs


def _breadth(table: Table) -> float:
    """In columns of the usual width."""
    return table.shape[1] * (1.2 if table.unit in _LONG_FIGURES else 1)


def _is_one_cell(table: Table) -> bool:
    return table.rows is None and table.columns is None


def _long_headings(runs: list[list[Table]]) -> dict[tuple[str, ...], list[Table]]:
    """The headings that the most rows of long tables stand under."""
    found: dict[tuple[str, ...], list[Table]] = {}
    rows: Counter[tuple[str, ...]] = Counter()
    for run in runs:
        names = [[each.name for each in t.columns] if t.columns else [t.title] for t in run]
        headings = tuple(name for each in names for name in each)[run[0].holds_names :]
        if run[0].nominal_height > _SCREENFUL and len(headings) > 1:
            found.setdefault(headings, []).extend(run)
            rows[headings] += run[0].nominal_height
    for short in sorted(found, key=len):
        if longer := next((h for h in found if h != short and h[: len(short)] == short), None):
            found[longer] += found.pop(short)
            rows[longer] += rows.pop(short)
    chosen = dict(rows.most_common(_MOST_FROZEN_HEADINGS))
    return {headings: tables for headings, tables in found.items() if headings in chosen}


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


def _grid(model: Model, tables: list[Table], row: int, *, numbered: bool) -> Grid:
    # The user types the names of a list where its labels stand.
    lefts = [LABELS if tables[0].holds_names else VALUES]
    for table in tables[:-1]:
        lefts.append(lefts[-1] + table.shape[1])
    headings = 1 + numbered + (numbered and any(table.columns for table in tables))
    names = (each.name for table in tables for each in table.columns or ())
    dated = any(name in model.dates for name in names)
    return Grid(tuple(tables), row + headings + dated, tuple(lefts), numbered, dated=dated)
