"""The sheet on which people record each input's source, and log and sign off their changes."""

from collections.abc import Sequence

from modelgen.formats import landmarks
from modelgen.tables import Role
from modelgen.workbook import styles
from modelgen.workbook.banner import add_banner
from modelgen.workbook.formula_text import Place
from modelgen.workbook.layout import BANNER_ROWS, LABELS, NUMBERS, VALUES
from modelgen.workbook.page import Label, Page
from modelgen.workbook.plan import WorkbookLayout

_ABOUT = "Where each input came from, and who changed and signed what. No formula reads it."
_SOURCES = "Sources: one row for each input table"
_LOG = "Change log: one row for each change. Add rows beneath as you need them"
_WIDTHS = {NUMBERS: 8, LABELS: 56, 3: 24, 4: 36, 5: 18, 6: 13, 7: 32}
_RIGHT = max(_WIDTHS)
_SPARE_ENTRIES = 8
_OURS = styles.CALCULATED.but(font_size=9, text_wrap=True)
# In a cell formatted as text, a date stays as it is typed and =A is no formula.
_THEIRS = styles.INPUT.but(font_size=9, text_wrap=True, num_format="@")
_FIRST_SOURCE = BANNER_ROWS + 4


def evidence_page(plan: WorkbookLayout) -> Page:
    page = Page(landmarks.EVIDENCE_SHEET, styles.TAB_COLOURS[Role.INPUTS], (BANNER_ROWS, 0))
    page.least_widths |= _WIDTHS
    add_banner(page, plan.model, _ABOUT, _RIGHT)
    headings = landmarks.SOURCE_OF, landmarks.SOURCE_SHEET, *landmarks.SOURCE_HEADINGS
    _head(page, _FIRST_SOURCE - 2, _SOURCES, headings)
    for row, table in enumerate(plan.model.inputs, _FIRST_SOURCE):
        number = plan.names[table].removeprefix(landmarks.TABLE).strip()
        link = styles.SMALL_LINK.but(bottom=1, text_wrap=True)
        page.labels += [
            Label(row, NUMBERS, number, _OURS),
            Label(row, LABELS, table.title, link, link=plan.targets[table]),
            Label(row, VALUES, table.sheet, _OURS),
        ]
        said = plan.evidence.sources.get(table.key, [""] * len(landmarks.SOURCE_HEADINGS))
        _fill(page, row, VALUES + 1, said)
    top = _FIRST_SOURCE + len(plan.model.inputs) + 1
    _head(page, top, _LOG, landmarks.LOG_HEADINGS)
    spare = [[""] * len(landmarks.LOG_HEADINGS)] * _SPARE_ENTRIES
    for row, entry in enumerate((*plan.evidence.log, *spare), top + 2):
        _fill(page, row, LABELS, entry)
    page.sections += [range(1, top), range(top, row + 1)]
    return page


def link_to_sources(page: Page, plan: WorkbookLayout) -> None:
    """Give each input table on a page a link to its row, beneath its number or else beside it."""
    rows = {table: row for row, table in enumerate(plan.model.inputs, _FIRST_SOURCE)}
    layout = next(each for each in plan.layouts if each.sheet.name == page.name)
    for grid in layout.grids:
        for table in filter(rows.__contains__, grid.tables):
            assert page.printed
            row = layout.descriptions[table]
            at = (row + 1, NUMBERS) if grid.top > row else (row, page.printed[1] + 1)
            target = Place(landmarks.EVIDENCE_SHEET, rows[table], VALUES + 1)  # type: ignore[index]
            page.labels.append(Label(*at, "Source", styles.SMALL_LINK, link=target))


def _head(page: Page, row: int, title: str, headings: Sequence[str]) -> None:
    page.labels.append(Label(row, NUMBERS, title, styles.BAND, _RIGHT))
    page.labels += (Label(row + 1, *x, styles.HEADING) for x in enumerate(("", *headings), NUMBERS))


def _fill(page: Page, row: int, left: int, texts: Sequence[str]) -> None:
    page.labels += (Label(row, *each, _THEIRS) for each in enumerate(texts, left))
