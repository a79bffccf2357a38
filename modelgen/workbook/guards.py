"""The last sheet, whose formulas notice an input table that has been sorted, relabelled or cut.

Formulas find an input by its address. A sort moves labels and values but no reference, so each
label is compared with a copy. A cut takes the references to one cell along, but not those to a
range, so each input is read both ways and the two are compared.
"""

from collections.abc import Iterator

from modelgen.formats import landmarks
from modelgen.tables import Input, Model, Role
from modelgen.workbook import styles
from modelgen.workbook.banner import add_banner
from modelgen.workbook.formula_text import (
    GUARD_COUNT,
    Formula,
    Piece,
    Place,
    column_name,
    sheet_prefix,
)
from modelgen.workbook.layout import BANNER_ROWS, LABELS, NUMBERS, VALUES, Grid, column_headings
from modelgen.workbook.page import Guard, Highlight, Label, Page
from modelgen.workbook.plan import WorkbookLayout

_SOUND, _FAULTY = "In place", "Out of place"
_ABOUT = "Notices an input table that has been sorted, relabelled or cut."
_HOW = (
    "Beneath is a test for each label and each cell of every input table: 0 if it is in its "
    "place, and 1 if not. Only these lines are printed."
)
_SPAN = 9
_TEST = styles.ROW_NUMBER.but(align="right")


def guard_page(plan: WorkbookLayout) -> Page:
    page = Page(landmarks.GUARD_SHEET, styles.TAB_COLOURS[Role.CHECKS], (BANNER_ROWS, LABELS))
    add_banner(page, plan.model, _ABOUT, LABELS + _SPAN)
    top = GUARD_COUNT.top
    page.printed = top + 2, LABELS + _SPAN
    first = row = top + 4
    for layout in plan.layouts:
        for grid in layout.grids:
            if any(isinstance(table, Input) for table in grid.tables):
                row = _guard_grid(page, plan, grid, row) + 1
    titles, states = (
        Place(page.name, first, column).cells(row - first, 1, "$") for column in (LABELS, VALUES)
    )
    count = f'COUNTIF({states},"{_FAULTY}")'
    culprit = f'IF({GUARD_COUNT.cells()}=0,"None",INDEX({titles},MATCH("{_FAULTY}",{states},0)))'
    figure = styles.STRONG.but(align="left")
    page.guards += [
        Guard(top, VALUES, Formula(count), 0.0, figure),
        Guard(top + 1, VALUES, Formula(culprit), "None", figure),
    ]
    page.labels += [
        Label(top, LABELS, "Input tables out of place", styles.STRONG),
        Label(top + 1, LABELS, "The first of them", styles.STRONG),
        Label(top + 2, LABELS, _HOW, styles.NOTE, _SPAN + 1),
    ]
    page.highlights.append(Highlight(first, VALUES, _FAULTY, styles.FAILED, row - first))
    return page


def _guard_grid(page: Page, plan: WorkbookLayout, grid: Grid, row: int) -> int:
    """Add a block of tests that starts at `row`, and return the row after it."""
    table = grid.tables[0]
    sheet = plan.places[table].sheet
    title = f"{sheet}: {grid.rows.name if grid.rows and table.named_by else table.title}"
    # Column C tests the labels, so the test of each value stands one column to the right of it.
    shift = VALUES + 1 - grid.lefts[0]
    columns = range(grid.lefts[0], grid.right + 1)
    in_bulk = isinstance(table, Input) and table.in_bulk
    top = first = row + 1
    if grid.numbered or table.columns:
        headings = Place(sheet, grid.top - 1, NUMBERS).area(1, grid.right)
        for column, text in zip(columns, _headings(plan.model, grid), strict=True):
            copy = Place(page.name, top, column + shift).cells()
            test = Formula(f"IF(INDEX({headings},1,{column})={copy},0,1)")
            page.labels.append(Label(top, column + shift, text, styles.HEADING.but(align="right")))
            page.guards.append(Guard(top + 1, column + shift, test, 0.0, _TEST))
        page.labels.append(Label(top + 1, LABELS, "Column headings", styles.CALCULATED))
        first, top = top + 1, top + 2
    page.row_numbers.append(range(top, top + grid.height))
    # It starts at the row numbers, so no cut of inputs can move it.
    frame = Place(sheet, grid.top, NUMBERS).area(grid.height, grid.right)
    prefix, indexed = sheet_prefix(sheet), (f"INDEX({frame},$A", top)
    tests: dict[int, tuple[Piece, ...]] = {
        column + shift: (prefix + column_name(column), grid.top, "=", *indexed, f",{column})")
        for column in columns
        if not in_bulk
    }
    if not table.named_by:
        page.row_labels[top] = [each.name for each in grid.rows] if grid.rows else [table.title]
        tests[VALUES] = *indexed, f",{LABELS})=$B", top
    elif _order_matters(plan.model, table.named_by):
        tests[VALUES] = *indexed, f",{NUMBERS})=$A", top
    for column, pieces in tests.items():
        formula = Formula("IF(", *pieces, ",0,1)")
        page.guards.append(Guard(top, column, formula, 0.0, _TEST, grid.height))
    due = len(tests) * grid.height + (len(columns) if first < top else 0)
    height, width = top + grid.height - first, len(columns) + 1
    block = Place(page.name, first, VALUES).cells(height, width, "$")
    state = Formula(f'IF(COUNTIF({block},0)={due},"{_SOUND}","{_FAULTY}")')
    page.guards.append(Guard(row, VALUES, state, _SOUND, styles.BAND))
    page.highlights.append(Highlight(first, VALUES, "1", styles.FAILED, height, width))
    page.labels += [
        Label(row, NUMBERS, "Go there", styles.SMALL_LINK, link=plan.places[table]),
        Label(row, LABELS, title, styles.BAND),
    ]
    return top + grid.height


def _headings(model: Model, grid: Grid) -> Iterator[str]:
    for table in grid.tables:
        yield from column_headings(model, table, in_grid=grid.numbered)


def _order_matters(model: Model, named_by: str) -> bool:
    """Sorting a user's list does no harm, unless it is on two sheets or a part of it is special."""
    sheets = {each.sheet for each in model.inputs if each.named_by == named_by}
    lengths = {each.shape[0] for each in model.tables if each.named_by == named_by}
    return len(sheets) > 1 or len(lengths) > 1
