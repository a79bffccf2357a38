"""The sheets that hold a model's tables."""

from collections.abc import Sequence

from modelgen.formats import landmarks
from modelgen.tables import Input, Kind, Model, Role, Sheet, Table
from modelgen.workbook import styles
from modelgen.workbook.banner import add_banner
from modelgen.workbook.formula_text import Place
from modelgen.workbook.grid_labels import add_dated, label_grid
from modelgen.workbook.layout import (
    BANNER_ROWS,
    CHART_ROWS,
    EDGE,
    LABELS,
    MOST_NAMED_SOURCES,
    NAMED_TO_A_ROW,
    NUMBERED_TO_A_ROW,
    NUMBERS,
    VALUES,
    Grid,
    SheetLayout,
)
from modelgen.workbook.page import Caption, Frame, Highlight, Label, Page
from modelgen.workbook.plan import WorkbookLayout

_ABOUT = VALUES + landmarks.TO_EXPLANATION
_GAP = 7.0  # points, between tables
_SAMPLE_ROWS = 30  # of readings in bulk, which would fill hundreds of pages
_ORPHANS = 6  # the fewest rows of a table to leave at the foot of a page
_LINK_COLUMNS = ((LABELS, 1), (VALUES, 4), (VALUES + 4, EDGE - VALUES - 3))  # and their spans


def table_page(plan: WorkbookLayout, layout: SheetLayout) -> Page:
    sheet = layout.sheet
    page = Page(sheet.name, _tab_colour(plan.model, sheet), (layout.frozen_rows, LABELS))
    page.tables += sheet.tables
    page.sections += layout.sections
    for chart, row in layout.charts.items():
        page.charts[chart] = Frame(row, LABELS, CHART_ROWS - 1, EDGE - NUMBERS)
    right = max(EDGE, *(grid.right for grid in layout.grids))
    page.printed = layout.sections[-1].stop - 1, right
    about, first = sheet.about, layout.grids[0]
    # A long table may be split if it has one column, or if its headings are on every page.
    split = [x.top for x in layout.grids if x.right == VALUES and x.height > 2 * _ORPHANS]
    if all(isinstance(table, Input) and table.in_bulk for table in sheet.tables):
        page.printed = first.top + _SAMPLE_ROWS - 1, EDGE
        about += " Only the first few are printed."
    if not sheet.printed:
        page.printed = BANNER_ROWS, EDGE
        about += " To print more than these lines, clear the print area."
    elif sheet.role is Role.CHECKS:
        last = plan.places[plan.model.warnings.states]
        page.printed = last.top + len(plan.model.warnings.checks) - 1, right
        about += " Their workings are beneath the lists, and are not printed."
    elif layout.frozen_rows == first.top - 1 and first.numbered:
        about += " Descriptions, and any other tables, are beneath the rows."
        page.printed_headings = range(BANNER_ROWS + 2, layout.frozen_rows + 1)
    elif layout.frozen_rows == first.top - 1:
        page.printed_headings = range(layout.frozen_rows - first.dated, layout.frozen_rows + 1)
    elif layout.frozen_headings:
        # Paper gets one row of headings, or a split table might stand under another's.
        row, headed = max(enumerate(layout.frozen_headings.values(), BANNER_ROWS + 1), key=_bulk)
        page.printed_headings = range(row, row + 1)
        split = [grid.top for grid in layout.grids if grid.tables[0] in headed]
    page.sections = [
        range(rows.start, next((top + _ORPHANS for top in split if top in rows), rows.stop))
        for rows in page.sections
    ]
    add_banner(page, plan.model, about, right, why=sheet.role is Role.OUTPUTS)
    _freeze_headings(page, plan, layout)
    _narrow_gaps(page, layout)
    _add_links(page, plan, "Gives", layout.gives, layout.frozen_rows + 1)
    for row in layout.statements:
        _head_statement(page, row, reads=sheet.role is not Role.INPUTS)
    for grid in layout.grids:
        for table in grid.tables:
            row = layout.descriptions[table]
            if grid.is_line:
                _describe_line(page, plan, table, row)
            else:
                _describe(page, plan, table, row, right, apart=grid.top < row)
            if grid.is_line or sheet.for_pasting:
                _link_beside(page, plan, table, row, EDGE if grid.is_line else right)
            else:
                _add_links(page, plan, "Reads", table.sources, row + 2)
        if not grid.is_line:
            label_grid(page, plan.model, grid)
        if grid.numbered:
            _number_tables(page, plan, layout, grid)
    if sheet.role is Role.CHECKS:
        _finish_checks(page, plan)
    return page


def _bulk(headed: tuple[int, list[Table]]) -> int:
    return sum(table.shape[0] * table.shape[1] for table in headed[1])


def _tab_colour(model: Model, sheet: Sheet) -> str:
    """Groups take turns at two shades of their role's colour."""
    if not sheet.group:
        return styles.TAB_COLOURS[sheet.role]
    groups = list(dict.fromkeys(each.group for each in model.sheets if each.group))
    return styles.GROUP_COLOURS[sheet.role][groups.index(sheet.group) % 2]


def _narrow_gaps(page: Page, layout: SheetLayout) -> None:
    starts = {rows.start for rows in layout.sections}
    for row in (rows.stop for rows in layout.sections[:-1] if rows.stop not in starts):
        page.labels.append(Label(row, NUMBERS, "", styles.PLAIN))
        page.least_heights[row] = _GAP


def _basis(table: Table) -> str:
    return landmarks.BEFORE_CITATION.join(filter(None, [table.unit, str(table.citation)]))


def _describe(
    page: Page, plan: WorkbookLayout, table: Table, row: int, right: int, *, apart: bool
) -> None:
    page.labels += [
        Label(row, NUMBERS, plan.names[table], styles.BAND.but(font_size=9)),
        Label(row, LABELS, table.title, styles.BAND),
        Label(row, VALUES, _basis(table), styles.BAND_NOTE, right - LABELS),
    ]
    # On a sheet that is for one year, the banner says which.
    date = plan.model.date_of(table.title) if plan.model.date_of(page.name) is None else None
    add_dated(page, Label(row + 1, LABELS, table.about, styles.NOTE, right - NUMBERS), date)
    if apart:
        to_values = Label(row + 1, NUMBERS, "Values", styles.SMALL_LINK, link=plan.places[table])
        page.labels.append(to_values)


def _head_statement(page: Page, row: int, *, reads: bool) -> None:
    style = styles.BAND.but(font_size=9)
    page.labels += [
        Label(row, NUMBERS, landmarks.STATEMENT, style),
        Label(row, LABELS, "Item", style),
        Label(row, VALUES, landmarks.ONLY_COLUMN, style.but(align="right")),
        Label(row, VALUES + 1, "Unit and basis", style.but(indent=1), _ABOUT - VALUES - 1),
        Label(row, _ABOUT, "What it is", style, EDGE - _ABOUT + 1),
    ]
    if reads:
        page.labels.append(Label(row, EDGE + 1, "Reads", style))


def _describe_line(page: Page, plan: WorkbookLayout, table: Table, row: int) -> None:
    note = styles.NOTE.but(bottom=1)
    page.labels += [
        Label(row, NUMBERS, plan.names[table], styles.ROW_NUMBER),
        Label(row, LABELS, table.title, styles.CALCULATED),
        Label(row, VALUES + 1, _basis(table), note.but(indent=1), _ABOUT - VALUES - 1),
        Label(row, _ABOUT, table.about, note, EDGE - _ABOUT + 1),
    ]


def _freeze_headings(page: Page, plan: WorkbookLayout, layout: SheetLayout) -> None:
    style = styles.HEADING.but(bold=False, font_color=styles.GREY, align="right")
    for row, (headings, tables) in enumerate(layout.frozen_headings.items(), BANNER_ROWS + 1):
        numbers = ", ".join(plan.names[t].split()[-1] for t in layout.sheet.tables if t in tables)
        texts = f"Columns of table{'s' * (len(tables) > 1)} {numbers}", *headings
        for column, text in enumerate(texts, LABELS):
            if text in plan.model.dates:
                page.captions.append(Caption(row, column, plan.model.dates[text], style))
            else:
                page.labels.append(Label(row, column, text, style))


def _link(plan: WorkbookLayout, table: Table, row: int, column: int, span: int = 0) -> Label:
    """With a span it names the table, and without one it only gives its number."""
    name, target = plan.names[table], plan.targets[table]
    text = f"{name}: {table.title}" if span else f"→ {name}"
    style = styles.SMALL_LINK.but(text_wrap=span == 1)
    return Label(row, column, text, style, span or 1, target, f"{target.sheet}: {table.title}")


def _link_beside(page: Page, plan: WorkbookLayout, table: Table, row: int, right: int) -> None:
    page.labels += (_link(plan, t, row, at) for at, t in enumerate(table.sources, right + 1))


def _add_links(
    page: Page, plan: WorkbookLayout, word: str, tables: Sequence[Table], row: int
) -> None:
    if tables:
        page.labels.append(Label(row, NUMBERS, word, styles.NOTE))
    if len(tables) > MOST_NAMED_SOURCES:
        for index, table in enumerate(tables):
            down, across = divmod(index, NUMBERED_TO_A_ROW)
            page.labels.append(_link(plan, table, row + down, VALUES + across))
        return
    for at, start in enumerate(range(0, len(tables), NAMED_TO_A_ROW), row):
        # LibreOffice does not wrap a link, so the longest goes last, with the rest of the row.
        *others, last = sorted(tables[start : start + NAMED_TO_A_ROW], key=lambda t: len(t.title))
        places = zip(others, _LINK_COLUMNS, strict=False)
        page.labels += (_link(plan, table, at, *place) for table, place in places)
        column, _ = _LINK_COLUMNS[len(others)]
        page.labels.append(_link(plan, last, at, column, EDGE - column + 1))


def _number_tables(page: Page, plan: WorkbookLayout, layout: SheetLayout, grid: Grid) -> None:
    titled = any(table.columns for table in grid.tables)
    row = grid.top - 2 - titled - grid.dated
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
    for checklist, word, style in (
        (model.failures, "FAILED", styles.FAILED),
        (model.warnings, "Warning", styles.WARNED),
    ):
        _, top, left = plan.places[checklist.states]
        heading = styles.HEADING.but(indent=1)
        page.labels.append(Label(top - 1, left + 1, "If it is not OK", heading, EDGE - left))
        page.highlights.append(Highlight(top, left, word, style, len(checklist.checks)))


_GRID_NUMBER = styles.BAND_NOTE.but(underline=True, left=1)
_GRID_TITLE = styles.BAND.but(font_size=9, left=1, valign="top")
