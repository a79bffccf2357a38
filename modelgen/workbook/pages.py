"""All the sheets of a model's workbook, and the formulas on them."""

import json
from collections.abc import Iterable, Iterator
from itertools import groupby, repeat
from zlib import crc32

from modelgen.formats.landmarks import EVIDENCE_SHEET
from modelgen.tables import Calculation, DefinitionError, Model, Role, Table
from modelgen.tables.axes import length
from modelgen.workbook.evidence_page import evidence_page, link_to_sources
from modelgen.workbook.formula_text import Formula, Place, Places, block_formulas
from modelgen.workbook.front_pages import front_pages
from modelgen.workbook.guards import guard_page
from modelgen.workbook.interpretations_page import interpretation_pages
from modelgen.workbook.page import Caption, Page
from modelgen.workbook.plan import WorkbookLayout
from modelgen.workbook.table_pages import table_page


def all_pages(plan: WorkbookLayout) -> list[Page]:
    of_tables = [table_page(plan, layout) for layout in plan.layouts]
    for page in of_tables:
        link_to_sources(page, plan)
    readings = interpretation_pages(plan, of_tables)
    pages = [*front_pages(plan), *readings, evidence_page(plan), *of_tables, guard_page(plan)]
    if plan.model.results_first:
        outputs = {sheet.name for sheet in plan.model.sheets if sheet.role is Role.OUTPUTS}
        start = 2 if plan.model.summary else 1
        pages[start:] = sorted(pages[start:], key=lambda page: page.name not in outputs)
    if len({page.name.lower() for page in pages}) != len(pages):
        raise DefinitionError(f"two sheets of the {plan.model.kind} share a name")
    return pages


def page_texts(page: Page) -> set[str]:
    return {label.text for label in page.labels}.union(*page.row_labels.values())


def wording_digest(pages: Iterable[Page]) -> str:
    """It changes whenever our own text does, which can happen between releases."""
    texts = [sorted(page_texts(page)) for page in pages if page.name != EVIDENCE_SHEET]
    return f"{crc32(json.dumps(texts).encode()):08x}"


def cell_formulas(model: Model) -> dict[Place, str]:
    """Every formula of the model's workbook, without the "=", captions and labels included."""
    plan = WorkbookLayout(model)
    return {
        Place(sheet, row, column): text
        for page in all_pages(plan)
        for (sheet, top, column), height, formula in page_formulas(page, plan.places)
        for row, text in enumerate(formula.down(height), top)
    }


def page_formulas(page: Page, places: Places) -> Iterator[tuple[Place, int, Formula]]:
    """Each formula that is filled down, after its first cell and its number of rows."""
    for caption in page.captions:
        at = Place(page.name, caption.row, caption.column)
        yield at, caption_height(caption), caption_formula(page, caption, places)
    for guard in page.guards:
        yield Place(page.name, guard.row, guard.column), guard.height, guard.formula
    for table in page.tables:
        _, top, left = places[table]
        for rows, column, formula in table_formulas(table, places):
            start = rows.start
            for applies, run in groupby(table.applies[start : rows.stop, column].tolist()):
                height = len(list(run))
                step = 1 if formula.is_by_cell else height
                for row in range(start, start + height, step) if applies else ():
                    at = Place(page.name, top + row, left + column)
                    yield at, step, formula.moved(row - rows.start)
                start += height


def caption_formula(page: Page, caption: Caption, places: Places) -> Formula:
    at = Place(page.name, caption.row, caption.column)
    tokens = caption.expression.as_operand().tokens()
    (formula,) = block_formulas(tokens, at, (caption_height(caption), 1), places)
    return formula


def caption_height(caption: Caption) -> int:
    return length(caption.expression.rows)


def table_formulas(table: Table, places: Places) -> Iterator[tuple[range, int, Formula]]:
    """For each column of each block: its rows and its column within the table, and its formula."""
    sheet, top, left = places[table]
    for block in table.blocks if isinstance(table, Calculation) else ():
        at = Place(sheet, top + block.rows.start, left + block.columns.start)
        shape = len(block.rows), len(block.columns)
        formulas = block_formulas(block.tokens, at, shape, places)
        yield from zip(repeat(block.rows), block.columns, formulas)
