"""The Model map: a box for each sheet, in stages down which the calculation flows."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from modelgen.tables import Model, Role, Sheet
from modelgen.tables.numbering import sheet_numbers
from modelgen.workbook import styles
from modelgen.workbook.banner import add_banner
from modelgen.workbook.formula_text import Place
from modelgen.workbook.layout import BANNER_ROWS, LABELS, NUMBERS
from modelgen.workbook.page import Label, Page
from modelgen.workbook.plan import WorkbookLayout

MODEL_MAP = "Model map"

_ABOUT = "Calculation flows downwards. Each box names the sheets just upstream of it."
_TO_A_ROW = 4
_RIGHT = LABELS + 2 * (_TO_A_ROW - 1)  # a narrow column stands between each two boxes
_FILLS = {
    Role.INPUTS: styles.INPUT.bg_color,
    Role.CALCULATIONS: styles.PALE_BLUE,
    Role.OUTPUTS: styles.RESULT.bg_color,
    Role.CHECKS: "#F6DEDB",
}
_ARROW = styles.NOTE.but(align="center", valign="bottom", text_wrap=True)
_MOST_NAMED = 4


def model_map(plan: WorkbookLayout) -> Page:
    model = plan.model
    page = Page(MODEL_MAP, styles.NAVY)
    page.least_widths |= {at: 2 if at % 2 else 34 for at in range(LABELS, _RIGHT + 1)}
    add_banner(page, model, _ABOUT, _RIGHT)
    boxed = {box.name: (box, numbers, first) for box, numbers, first in _boxes(model)}
    sheets = [box for box, _, _ in boxed.values()]
    feeders, stages = _flow(sheets)
    row = BANNER_ROWS + 2
    ordered = sorted(sheets, key=lambda sheet: stages[sheet.name])
    for stage, group in groupby(ordered, key=lambda sheet: stages[sheet.name]):
        page.labels.append(Label(row + 1, NUMBERS, f"Stage {stage + 1}", styles.NOTE))
        boxes = list(group)
        for first in range(0, len(boxes), _TO_A_ROW):
            for place, sheet in enumerate(boxes[first : first + _TO_A_ROW]):
                at = Place(MODEL_MAP, row, LABELS + 2 * place)
                page.labels += _box(*boxed[sheet.name], feeders[sheet.name], at)
            row += 3
    return page


def _boxes(model: Model) -> Iterator[tuple[Sheet, str, str]]:
    """Each sheet, or each group as if it were one: with its numbers, and the sheet to link to."""
    numbers = sheet_numbers(model)
    numbered = ((numbers[sheet.name], sheet) for sheet in model.sheets)
    for name, run in groupby(numbered, lambda x: x[1].group or x[1].name):
        (number, first), *others = members = list(run)
        if not others:
            yield first, str(number), first.name
            continue
        about = "; ".join(sheet.name for _, sheet in members)
        tables = tuple(table for _, sheet in members for table in sheet.tables)
        yield Sheet(name, first.role, about, tables), f"{number}–{others[-1][0]}", first.name


def _box(sheet: Sheet, number: str, target: str, feeders: list[str], at: Place) -> list[Label]:
    _, row, column = at
    look = {"bg_color": _FILLS[sheet.role], "align": "center", "text_wrap": True}
    named = ", ".join(feeders) if len(feeders) <= _MOST_NAMED else f"{len(feeders)} sheets above"
    title = styles.LINK.but(bold=True, **look)
    return [
        Label(row, column, f"{named}\n▼" if feeders else "", _ARROW),
        Label(row + 1, column, f"{number}. {sheet.name}", title, link=Place(target, 1, 1)),
        Label(row + 2, column, sheet.about, styles.NOTE.but(bottom=1, **look)),
    ]


def _flow(sheets: Sequence[Sheet]) -> tuple[dict[str, list[str]], dict[str, int]]:
    """For each sheet: those that it reads and none of its other sources does, and its stage."""
    homes = {table: sheet.name for sheet in sheets for table in sheet.tables}
    upstream: dict[str, set[str]] = {}
    feeders: dict[str, list[str]] = {}
    stages: dict[str, int] = {}
    for sheet in sheets:
        sources = {homes[each] for table in sheet.tables for each in table.sources}
        read = [name for name in stages if name in sources]
        indirect = {name for each in read for name in upstream[each]}
        upstream[sheet.name] = indirect.union(read)
        feeders[sheet.name] = [name for name in read if name not in indirect]
        after = stages if sheet.role is Role.CHECKS else read
        stages[sheet.name] = max((stages[name] + 1 for name in after), default=0)
    return feeders, stages
