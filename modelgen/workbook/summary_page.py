"""The one-page summary: small tables and charts side by side, each showing other cells."""

from modelgen.tables import UNCITED, Chart, Kind, Summary, Table, joined
from modelgen.workbook import status, styles
from modelgen.workbook.grid_labels import column_total, row_names
from modelgen.workbook.layout import BANNER_ROWS, LABELS
from modelgen.workbook.page import Caption, Frame, Label, Page
from modelgen.workbook.plan import WorkbookLayout

# Two halves of six columns, with a gap between. A panel alone in its row takes all thirteen.
_HALF, _WHOLE = 6, 13
_GAP = LABELS + _HALF
_ROW_HEIGHT, _WIDTH = 14.25, 9.5
_LEAST_CHART_ROWS = 13
_FEW_LINES = 4  # more need room to be told apart, and a longer legend
_CHART_MARGIN = 5  # rows, for a chart's title and its axis
_TITLE = styles.BANNER.but(font_size=16)
_LINE, _TOTAL = (each.but(valign="vcenter") for each in (styles.CALCULATED, styles.TOTAL))
_NOTE = styles.NOTE.but(font_size=8, valign="vcenter")


def summary_page(plan: WorkbookLayout, summary: Summary) -> Page:
    widths = dict.fromkeys(range(LABELS, LABELS + _WHOLE), _WIDTH)
    page = Page(summary.sheet, styles.NAVY, least_widths=widths | {1: 1.5, _GAP: 2})
    if summary.subject is None:
        page.labels.append(Label(1, LABELS, summary.title, _TITLE, _WHOLE))
    else:
        title = joined(summary.title, summary.subject)
        page.captions.append(Caption(1, LABELS, title, _TITLE, _WHOLE))
    page.captions.append(Caption(2, LABELS, status.whose(plan.model), styles.SUBTITLE, _WHOLE))
    status.add_state(page, plan.model, BANNER_ROWS, LABELS, _WHOLE, why=True)
    row = BANNER_ROWS + 2
    for panels in summary.rows:
        height, width = max(map(_height, panels)), _HALF if len(panels) > 1 else _WHOLE
        for panel, column in zip(panels, (LABELS, _GAP + 1), strict=False):
            frame = Frame(row, column, height, width)
            if isinstance(panel, Chart):
                page.charts[panel] = frame
            else:
                _show(page, plan, panel, frame)
        row += height + 1
    page.least_heights = dict.fromkeys(range(BANNER_ROWS, row), _ROW_HEIGHT)
    page.on_one_page = True
    page.printed = row - 2, LABELS + _WHOLE - 1
    return page


def _height(panel: Table | Chart) -> int:
    if isinstance(panel, Chart):
        if panel.shape == "line" and len(panel.indices) > _FEW_LINES:
            return _LEAST_CHART_ROWS + _CHART_MARGIN
        return max(_LEAST_CHART_ROWS, panel.has_bars * panel.table.shape[0] + _CHART_MARGIN)
    return 3 + panel.shape[0] + panel.totalled  # with its title, its headings and its note


def _show(page: Page, plan: WorkbookLayout, table: Table, frame: Frame) -> None:
    top, left, _, width = frame
    usable = [column for column in range(left, left + width) if column != _GAP]
    is_text = table.kind is Kind.TEXT
    # Text takes the room that the labels can spare. Numbers take a column each, at the right.
    span = (len(usable) - 2) // table.shape[1] if is_text and width == _HALF else 1
    columns = usable[-table.shape[1] * span :: span]
    by_line = bool(table.rows and not table.unit and any(each.unit for each in table.rows))
    label_span = columns[0] - left
    names = [each.name for each in table.columns] if table.columns else [table.unit]
    page.labels += [
        Label(top, left, table.title, styles.BAND, width, plan.targets[table], table.about),
        Label(top + 1, left, table.unit if table.columns else "", styles.HEADING, label_span),
    ]
    for index, (name, column) in enumerate(zip(names, columns, strict=True)):
        unit = "" if table.unit or by_line else table.unit_at(0, index)
        heading = styles.HEADING.but(align="left" if is_text else "right")
        text = f"{name}\n({unit})" if unit else name
        if name in plan.model.dates:
            page.captions.append(Caption(top + 1, column, plan.model.dates[name], heading, span))
        else:
            page.labels.append(Label(top + 1, column, text, heading, span))
    # A table across the whole page rules through the gap between the halves.
    gaps = [_GAP] if columns[0] < _GAP < columns[-1] else []
    page.labels += (Label(top + 1, gap, "", styles.HEADING) for gap in gaps)
    row = top + 2
    for index in range(table.shape[0]):
        style = _label_row(page, plan, table, index, Frame(row, left, 1, label_span))
        page.labels += (Label(row, gap, "", style) for gap in gaps)
        for across, column in enumerate(columns):
            cell, like = table.cell(index, across), (table, index, across)
            if not table.applies[index, across]:
                page.labels.append(Label(row, column, "", style, span))
            elif is_text:
                page.captions.append(Caption(row, column, joined(cell, ""), style, span))
            else:
                page.captions.append(Caption(row, column, cell, style, like=like, nil=True))
        row += 1
    if table.totalled:
        page.labels.append(Label(row, left, "Total", _TOTAL, label_span))
        page.labels += (Label(row, gap, "", _TOTAL) for gap in gaps)
        for across, column in enumerate(columns):
            added = column_total(table.as_operand(), across)
            page.captions.append(
                Caption(row, column, added, _TOTAL, like=(table, 0, across), nil=True)
            )
        row += 1
    basis = "" if table.citation == UNCITED else f"; {table.citation}"
    source = f"{table.about} {plan.names[table]}{basis}."
    page.labels.append(Label(row, left, source, _NOTE, width))


def _label_row(
    page: Page, plan: WorkbookLayout, table: Table, index: int, at: Frame
) -> styles.Style:
    """Label a row of a table, and return the style of its cells."""
    member = table.rows.members[index] if table.rows else None
    style = _TOTAL if member and member.is_total else _LINE
    if table.rows and member and table.named_by:
        name = joined(row_names(plan.model, table.rows)[member], "")
        page.captions.append(Caption(at.row, at.column, name, style, at.width))
    else:
        unit = f" ({member.unit})" if member and member.unit and not table.unit else ""
        text = member.name + unit if member else table.title
        page.labels.append(Label(at.row, at.column, text, style, at.width))
    return style
