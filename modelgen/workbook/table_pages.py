"""The sheets that hold a model's tables."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from modelgen import landmarks
from modelgen.tables import AnyAxis, Kind, Model, Role, Table, joined
from modelgen.tables.numbering import table_numbers
from modelgen.workbook import status, styles
from modelgen.workbook.formula_text import Place
from modelgen.workbook.layout import (
    BANNER_ROWS,
    CHART_ROWS,
    LABELS,
    LINKS_TO_A_ROW,
    MOST_NAMED_SOURCES,
    NUMBERS,
    VALUES,
    Grid,
    SheetLayout,
    lay_out,
    locate,
)
from modelgen.workbook.page import Caption, Highlight, Label, Page

COVER, INDEX = "Cover", "Index"
_ADVICE_SPAN = LINKS_TO_A_ROW - 2


@dataclass(frozen=True)
class WorkbookLayout:
    """A model with the place and the number of each of its tables."""

    model: Model
    handed_over: Collection[str] = ()  # the keys of the inputs that other models gave

    @cached_property
    def layouts(self) -> list[SheetLayout]:
        return lay_out(self.model)

    @cached_property
    def places(self) -> dict[Table, Place]:
        return locate(self.model)

    @cached_property
    def names(self) -> dict[Table, str]:
        numbers = table_numbers(self.model)
        return {table: f"{landmarks.TABLE} {number}" for table, number in numbers.items()}

    @cached_property
    def targets(self) -> dict[Table, Place]:
        """Where a link to each table leads: to its title, or to its number in a wide grid."""
        found: dict[Table, Place] = {}
        for layout in self.layouts:
            name = layout.sheet.name
            found |= {each: Place(name, row, NUMBERS) for each, row in layout.descriptions.items()}
            for grid in layout.grids:
                if grid.numbered:
                    found |= {each: self.places[each] for each in grid.tables}
        return found


def add_banner(page: Page, model: Model, about: str, right: int, *, why: bool = False) -> None:
    span = right - NUMBERS
    page.labels += [
        Label(1, NUMBERS, "Index", _SIGNPOST, link=Place(INDEX, 1, 1)),
        Label(1, LABELS, page.name, styles.BANNER),
        Label(1, VALUES, about, styles.SUBTITLE, span - 1),
        Label(2, NUMBERS, "Cover", _SIGNPOST, link=Place(COVER, 1, 1)),
        Label(3, NUMBERS, "Checks", _SIGNPOST, link=Place(model.sheets[-1].name, 1, 1)),
    ]
    page.captions.append(Caption(2, LABELS, status.whose(model), styles.SUBTITLE, span))
    status.add_state(page, model, 3, LABELS, span, why=why)


def table_page(plan: WorkbookLayout, layout: SheetLayout) -> Page:
    sheet = layout.sheet
    page = Page(sheet.name, styles.TAB_COLOURS[sheet.role], (layout.frozen_rows, LABELS))
    page.tables += sheet.tables
    page.charts |= layout.charts
    right = max(VALUES + LINKS_TO_A_ROW - 1, *(grid.right for grid in layout.grids))
    about = sheet.about
    if layout.grids[0].numbered and layout.frozen_rows > BANNER_ROWS:
        about += " Descriptions, and any other tables, are beneath the rows."
        page.printed_headings = range(BANNER_ROWS + 2, layout.frozen_rows + 1)
    elif layout.frozen_rows > BANNER_ROWS:
        page.printed_headings = range(layout.frozen_rows, layout.frozen_rows + 1)
    add_banner(page, plan.model, about, right, why=sheet.role is Role.OUTPUTS)
    grids = {table: grid for grid in layout.grids for table in grid.tables}
    for table, row in layout.descriptions.items():
        grid = grids[table]
        _describe(page, plan, table, row, right, apart=grid.numbered)
        (_link_beside if sheet.for_pasting else _link_beneath)(page, plan, table, row, right)
        page.sections.append(range(row, row + 1 if grid.numbered else grid.top + grid.height))
    page.sections += (range(row, row + CHART_ROWS) for row in layout.charts.values())
    page.sections.sort(key=lambda rows: rows.start)
    for grid in layout.grids:
        _label_rows(page, plan.model, grid, right)
        _label_columns(page, plan.model, grid)
        if grid.numbered:
            _number_tables(page, plan, layout, grid)
    if sheet.role is Role.CHECKS:
        _finish_checks(page, plan)
    return page


def _describe(
    page: Page, plan: WorkbookLayout, table: Table, row: int, right: int, *, apart: bool
) -> None:
    basis = landmarks.BEFORE_CITATION.join(filter(None, [table.unit, str(table.citation)]))
    page.labels += [
        Label(row, NUMBERS, plan.names[table], styles.BAND),
        Label(row, LABELS, table.title, styles.BAND),
        Label(row, VALUES, basis, styles.BAND_NOTE, right - LABELS),
        Label(row + 1, LABELS, table.about, styles.NOTE, right - NUMBERS),
    ]
    if apart:
        to_values = Label(row + 1, NUMBERS, "Values", styles.SMALL_LINK, link=plan.places[table])
        page.labels.append(to_values)


def _link_beside(page: Page, plan: WorkbookLayout, table: Table, row: int, right: int) -> None:
    for column, source in enumerate(table.sources, right + 1):
        text, target = f"→ {plan.names[source]}", plan.targets[source]
        tip = f"{target.sheet}: {source.title}"
        page.labels.append(Label(row, column, text, styles.SMALL_LINK, 1, target, tip))


def _link_beneath(page: Page, plan: WorkbookLayout, table: Table, row: int, right: int) -> None:
    if table.sources:
        page.labels.append(Label(row + 2, NUMBERS, "Reads", styles.NOTE))
    for index, source in enumerate(table.sources):
        name, target = plan.names[source], plan.targets[source]
        if len(table.sources) <= MOST_NAMED_SOURCES:
            down, column, text, span = index, LABELS, f"{name}: {source.title}", right - NUMBERS
        else:
            down, across = divmod(index, LINKS_TO_A_ROW)
            column, text, span = VALUES + across, f"→ {name}", 1
        tip = f"{target.sheet}: {source.title}"
        link = Label(row + 2 + down, column, text, styles.SMALL_LINK, span, target, tip)
        page.labels.append(link)


def _label_rows(page: Page, model: Model, grid: Grid, right: int) -> None:
    rows, top = grid.rows, grid.top
    page.row_numbers.append(range(top, top + grid.height))
    page.labels.append(Label(top - 1, NUMBERS, landmarks.HEADINGS, styles.HEADING))
    if grid.lefts[0] == LABELS:
        return
    page.labels.append(Label(top - 1, LABELS, rows.name if rows else "", styles.HEADING))
    if rows is None:
        page.row_labels[top] = [grid.tables[0].title]
    elif rows.named_by:
        _label_list(page, model, grid, rows)
    else:
        page.row_labels[top] = [member.name for member in rows]
        for row, member in enumerate(rows, top):
            unit = member.unit if not all(table.unit for table in grid.tables) else ""
            if remark := " ".join(filter(None, [member.note, unit and f"({unit})"])):
                span = max(right - grid.right, 2)
                page.labels.append(Label(row, grid.right + 1, remark, _REMARK, span))


def _label_list(page: Page, model: Model, grid: Grid, rows: AnyAxis) -> None:
    names = next(each for each in model.inputs if each.key == rows.named_by)
    name = names[names.columns.members[0]] if names.columns else names.as_operand()
    assert names.rows is not None
    name = name.renamed(rows) if len(names.rows) == len(rows) else name[rows]
    page.captions.append(Caption(grid.top, LABELS, joined(name, ""), styles.CALCULATED))
    if not any(table in model.inputs for table in grid.tables):
        page.lists.append(grid)


def column_headings(model: Model, table: Table, *, in_grid: bool) -> list[str]:
    alone = in_grid or any(table in result.tables for result in model.results)
    if table.columns:
        units = [table.unit * alone if table.unit else each.unit for each in table.columns]
        return list(map(_heading, (each.name for each in table.columns), units))
    return [_heading(table.title, table.unit) if alone else table.unit or landmarks.ONLY_COLUMN]


def _label_columns(page: Page, model: Model, grid: Grid) -> None:
    for table, left in zip(grid.tables, grid.lefts, strict=True):
        style = styles.HEADING.but(align="left" if table.kind is Kind.TEXT else "right")
        style = style.but(indent=int(table.kind is Kind.TEXT and left > LABELS), left=1)
        headings = column_headings(model, table, in_grid=grid.numbered)
        page.labels += (Label(grid.top - 1, *each, style) for each in enumerate(headings, left))


def _number_tables(page: Page, plan: WorkbookLayout, layout: SheetLayout, grid: Grid) -> None:
    titled = any(table.columns for table in grid.tables)
    row = grid.top - 2 - titled
    for column in range(NUMBERS, grid.lefts[0]):
        page.labels.append(Label(row, column, landmarks.TABLE * (column == NUMBERS), styles.BAND))
        if titled:
            page.labels.append(Label(row + 1, column, "", styles.BAND))
    for table, left in zip(grid.tables, grid.lefts, strict=True):
        width, name = table.shape[1], plan.names[table]
        target = Place(page.name, layout.descriptions[table], NUMBERS)
        tip = f"{table.citation}. {table.about}"
        over_numbers = width == 1 and table.kind is Kind.NUMBER
        style = _GRID_NUMBER.but(align="right" if over_numbers else "left")
        page.labels.append(Label(row, left, name, style, width, target, tip))
        if titled:
            title = table.title if table.columns else ""
            page.labels.append(Label(row + 1, left, title, _GRID_TITLE, width))


def _finish_checks(page: Page, plan: WorkbookLayout) -> None:
    model = plan.model
    page.least_widths[VALUES + LINKS_TO_A_ROW - 1] = 44
    for checklist, word, style in (
        (model.failures, "FAILED", styles.FAILED),
        (model.warnings, "Warning", styles.WARNED),
    ):
        _, top, left = plan.places[checklist.states]
        advice = Label(
            top - 1, left + 1, "If it is not OK", styles.HEADING.but(indent=1), _ADVICE_SPAN
        )
        page.labels.append(advice)
        page.highlights.append(Highlight(top, left, word, style, len(checklist.checks)))


def _heading(name: str, unit: str) -> str:
    return f"{name}{landmarks.BEFORE_UNIT}{unit})" if unit not in ("", name) else name


_SIGNPOST = styles.SMALL_LINK.but(bg_color=styles.PALE_BLUE, valign="vcenter")
_REMARK = styles.NOTE.but(indent=1)
_GRID_NUMBER = styles.BAND_NOTE.but(underline=True, left=1)
_GRID_TITLE = styles.BAND.but(font_size=9, left=1, valign="top")
