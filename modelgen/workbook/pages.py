"""All the sheets of a model's workbook, and the formulas on them."""

from collections.abc import Iterator

from modelgen.tables import Calculation, DefinitionError, Model, Role, Table
from modelgen.tables.axes import length
from modelgen.workbook.evidence_page import evidence_page, link_to_sources
from modelgen.workbook.formula_text import Formula, Place, Places, block_formulas
from modelgen.workbook.front_pages import front_pages
from modelgen.workbook.guards import guard_page
from modelgen.workbook.interpretations_page import interpretation_pages
from modelgen.workbook.page import Caption, Page
from modelgen.workbook.table_pages import WorkbookLayout, table_page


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


def cell_formulas(model: Model) -> dict[Place, str]:
    """Every formula of the model's workbook, without the "=", captions and labels included."""
    plan = WorkbookLayout(model)
    found = {}
    for page in all_pages(plan):
        for caption in page.captions:
            texts = caption_formula(page, caption, plan.places).down(caption_height(caption))
            for row, text in enumerate(texts, caption.row):
                found[Place(page.name, row, caption.column)] = text
        for guard in page.guards:
            for row, text in enumerate(guard.formula.down(guard.height), guard.row):
                found[Place(page.name, row, guard.column)] = text
        for table in page.tables:
            _, top, left = plan.places[table]
            for rows, column, formula in table_formulas(table, plan.places):
                applies = table.applies[:, column].tolist()
                for row, text in zip(rows, formula.down(len(rows)), strict=True):
                    if applies[row]:
                        found[Place(page.name, top + row, left + column)] = text
    return found


def caption_formula(page: Page, caption: Caption, places: Places) -> Formula:
    at = Place(page.name, caption.row, caption.column)
    ((_, _, formula),) = block_formulas(
        caption.expression, at, (caption_height(caption), 1), places
    )
    return formula


def caption_height(caption: Caption) -> int:
    return length(caption.expression.rows)


def table_formulas(table: Table, places: Places) -> Iterator[tuple[range, int, Formula]]:
    """For each column of each block: its rows and its column within the table, and its formula."""
    sheet, top, left = places[table]
    for block in table.blocks if isinstance(table, Calculation) else ():
        at = Place(sheet, top + block.rows.start, left + block.columns.start)
        down, across = block.rows.start, block.columns.start
        shape = len(block.rows), len(block.columns)
        for rows, column, formula in block_formulas(block.expression, at, shape, places):
            yield range(down + rows.start, down + rows.stop), across + column, formula
