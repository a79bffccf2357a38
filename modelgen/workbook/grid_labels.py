"""What stands round a grid of values: headings, row labels, remarks and totals."""

from modelgen.formats import landmarks
from modelgen.tables import AnyAxis, Expression, Fixed, Kind, Member, Model, joined, total
from modelgen.tables.views import View
from modelgen.workbook import styles
from modelgen.workbook.layout import EDGE, LABELS, NUMBERS, Grid, column_headings
from modelgen.workbook.page import Caption, Label, Page
from modelgen.workbook.status import long_text

_REMARK = styles.NOTE.but(indent=1)


def label_grid(page: Page, model: Model, grid: Grid) -> None:
    _label_rows(page, model, grid)
    for table, left in zip(grid.tables, grid.lefts, strict=True):
        style = styles.HEADING.but(align="left" if table.kind is Kind.TEXT else "right")
        style = style.but(indent=int(table.kind is Kind.TEXT and left > LABELS), left=1)
        headings = column_headings(model, table, in_grid=grid.numbered)
        page.labels += (Label(grid.top - 1, *each, style) for each in enumerate(headings, left))
    if grid.dated:
        _add_dates(page, model, grid)
    if any(table.totalled for table in grid.tables):
        _add_totals(page, grid)


def add_dated(page: Page, label: Label, date: Expression | None) -> None:
    """Text that starts with its charging year, if it has one."""
    if date is None:
        page.labels.append(label)
    else:
        text = joined("For ", date, long_text(f". {label.text}"))
        page.captions.append(Caption(label.row, label.column, text, label.style, label.span))


def row_names(model: Model, rows: AnyAxis) -> View:
    """The cells in which the user names the rows of a list."""
    names = next(each for each in model.inputs if each.key == rows.named_by)
    name = names[names.columns.members[0]] if names.columns else names.as_operand()
    assert names.rows is not None
    return name.renamed(rows) if len(names.rows) == len(rows) else name[rows]


def column_total(cells: View, column: int) -> Expression:
    return total(cells[cells.columns.members[column]] if cells.columns else cells)


def _add_dates(page: Page, model: Model, grid: Grid) -> None:
    """The headings beneath stay text, since programs find columns by them."""
    row, style = grid.top - 2, styles.HEADING.but(bottom=0, font_size=0, font_color=styles.NAVY)
    page.labels += [Label(row, NUMBERS, "", style), Label(row, LABELS, "", style)]
    for table, left in zip(grid.tables, grid.lefts, strict=True):
        is_text = table.kind is Kind.TEXT
        look = style.but(align="left" if is_text else "right", indent=int(is_text), left=1)
        for column, name in enumerate([each.name for each in table.columns or ()] or [""], left):
            if name in model.dates:
                page.captions.append(Caption(row, column, model.dates[name], look))
            else:
                page.labels.append(Label(row, column, "", look))


def _label_rows(page: Page, model: Model, grid: Grid) -> None:
    rows, top = grid.rows, grid.top
    page.row_numbers.append(range(top, top + grid.height))
    page.labels.append(Label(top - 1, NUMBERS, landmarks.HEADINGS, styles.HEADING))
    if grid.lefts[0] == LABELS:
        return
    page.labels.append(Label(top - 1, LABELS, rows.name if rows else "", styles.HEADING))
    if rows is None:
        page.row_labels[top] = [grid.tables[0].title]
    elif rows.named_by:
        name = joined(row_names(model, rows), "")
        page.captions.append(Caption(top, LABELS, name, styles.CALCULATED))
        if not any(table in model.inputs for table in grid.tables):
            page.lists.append(grid)
    else:
        if any(member.is_total for member in rows):
            for row, each in enumerate(rows, top):
                style = styles.CALCULATED.but(bold=each.is_total)
                page.labels.append(Label(row, LABELS, each.name, style))
        else:
            page.row_labels[top] = [member.name for member in rows]
        for index, member in enumerate(rows):
            if remark := _remark(grid, index, member):
                span = max(EDGE - grid.right, 2)
                label = Label(top + index, grid.right + 1, remark, _REMARK, span)
                add_dated(page, label, model.date_of(member.name))


def _remark(grid: Grid, index: int, member: Member) -> str:
    first = grid.tables[0]
    if isinstance(first, Fixed) and first.counterparts:
        number = int(first.values[index, 0])
        return first.counterparts.members[number - 1].name if number else "None"
    unit = member.unit if not all(table.unit for table in grid.tables) else ""
    return " ".join(filter(None, [member.note, unit and f"({unit})"]))


def _add_totals(page: Page, grid: Grid) -> None:
    row = grid.stop - 1
    page.labels.append(Label(row, LABELS, "Total", styles.TOTAL))
    for table, left in zip(grid.tables, grid.lefts, strict=True):
        for column in range(table.shape[1]):
            if table.totalled:
                added = column_total(table.as_operand(), column)
                like = table, 0, column
                page.captions.append(Caption(row, left + column, added, styles.TOTAL, like=like))
            else:
                page.labels.append(Label(row, left + column, "", styles.TOTAL))
