"""All that the report's script needs, packed small: a formula is given once for each strip.

templates/audit/book.js unpacks it.
"""

import json
import operator
from collections.abc import Sequence
from functools import lru_cache, partial

from modelgen.evaluator.choices import Outcome, choices_of, outcomes_down
from modelgen.evaluator.operands import Scalar, Unjudged
from modelgen.evaluator.program import Read
from modelgen.evaluator.strips import Strip
from modelgen.evaluator.verifier import in_question
from modelgen.evaluator.workings import Workings, is_refused
from modelgen.inputs.workbook.outline import FoundTable
from modelgen.review.audit.findings import Audit
from modelgen.review.figures import alike, measured, plain
from modelgen.review.legend import Legend, holds_inputs, row_name
from modelgen.review.phrases import phrase_of
from modelgen.tables.placement import FIXED_INPUTS
from modelgen.wording.display import GENERAL, NOT_SPOKEN, displayed
from modelgen.xlsx import Area, Cell
from modelgen.xlsx.cell_map import spans
from modelgen.xlsx.references import row_template

_DIGITS = 10


def report_json(audit: Audit, workings: Workings, legend: Legend, results: Sequence[str]) -> str:
    """All that the report's script needs.

    `results` are the defined names of the published tables, the chief one first.
    """
    # The bulky parts are functions, so that each is made only as it is written, and then freed.
    data = _report_data(audit, workings, legend, results)
    return json.dumps(data, separators=(",", ":"), default=operator.call, check_circular=False)


def _report_data(
    audit: Audit, workings: Workings, legend: Legend, results: Sequence[str]
) -> dict[str, object]:
    book = workings.book
    published = [area for name in results if (area := book.named_area(name))]
    sheets = {name: number for number, name in enumerate(book.sheets)}
    shapes = {id(strip.program): strip for strip in workings.strips}
    shape_numbers = {key: number for number, key in enumerate(shapes)}
    grids = {id(table.rows): table for table in legend.tables}  # Tables side by side share rows.
    grid_numbers = {key: number for number, key in enumerate(grids)}

    def place(cell: Cell) -> list[int]:
        return [sheets[cell.sheet], cell.row, cell.column]

    def fully(value: Scalar, cell: Cell) -> str:
        return measured(value, legend.naming(cell).unit)

    return {
        "sheets": [
            {
                "name": name,
                "role": "input" if holds_inputs(name) else "fixed" * (name == FIXED_INPUTS),
                "columns": _columns(workings, name),
            }
            for name in sheets
        ],
        "results": len(published),
        "unspoken": NOT_SPOKEN,
        "grids": [partial(_rows, table, legend) for table in grids.values()],
        "tables": [
            _table(table, legend, sheets, published, grid_numbers[id(table.rows)])
            for table in legend.tables
        ],
        "shapes": list(map(_shape, shapes.values())),
        "strips": [
            partial(_strip, strip, shape_numbers[id(strip.program)], workings, sheets)
            for strip in workings.strips
        ],
        "findings": [
            [place(each.cell), each.kind.value, each.problem, each.issued]
            for each in audit.findings
            if each.cell
        ],
        "rebuilt": [
            [place(each.cell), fully(each.rebuilt, each.cell)]
            for each in audit.effects
            if each.cell
        ],
        "stale": [
            [place(cell), fully(stored, cell)]
            for cell in in_question(book, workings.values)
            if (stored := book.stored.get(cell)) is not None
            if not (alike(stored, workings[cell]) or isinstance(workings[cell], Unjudged))
        ],
    }


def _columns(workings: Workings, sheet: str) -> dict[int, dict[int, object]]:
    """By column, each run of values under its first row."""
    return {
        column: {rows.start: partial(_run, workings, sheet, column, rows) for rows in spans(values)}
        for column, values in sorted(workings.values.columns(sheet).items())
        if values
    }


def _run(workings: Workings, sheet: str, column: int, rows: range) -> list[object]:
    book = workings.book
    formats, styles = book.style_formats, book.styles.down(sheet, column, rows)
    codes = [formats.get(style or "", GENERAL) for style in styles]
    return list(map(_value, workings.values.down(sheet, column, rows), codes))


@lru_cache(maxsize=1 << 14, typed=True)
def _value(value: Scalar, code: str) -> object:
    """A number goes with its displayed figure, unless that is only its own digits."""
    if type(value) is float:
        number = int(value) if value.is_integer() else float(f"{value:.{_DIGITS}g}")
        figure = displayed(value, code)
        return number if type(number) is int and figure == str(number) else [number, figure]
    if isinstance(value, Unjudged):
        return {"unjudged": f"{value.origin} {value.reason}"}
    return plain(value)


def _rows(table: FoundTable, legend: Legend) -> list[object]:
    return [(row.position, row_name(table, row), legend.row_unit(table, row)) for row in table.rows]


def _table(
    table: FoundTable,
    legend: Legend,
    sheets: dict[str, int],
    published: Sequence[Area],
    grid: int,
) -> dict[str, object]:
    corners = [table.cell(row, column) for row in table.rows[:1] for column in table.columns[:1]]
    ranks = (at for at, area in enumerate(published) if any(map(area.holds, corners)))
    return {
        "result": next(ranks, len(published)),
        "sheet": sheets[table.sheet],
        "number": table.number,
        "title": table.title,
        "unit": table.unit,
        "citation": table.citation,
        "about": legend.about(table),
        "labelColumn": table.label_column,
        "rows": grid,
        "columns": [[each.position, each.label, each.unit] for each in table.columns],
    }


def _shape(strip: Strip) -> dict[str, object]:
    program = strip.program
    return {
        "pieces": [] if is_refused(strip) else phrase_of(program),
        "reads": [
            [number, step.reference, step.wants_values]
            for number, step in enumerate(program)
            if isinstance(step, Read)
        ],
        "choices": [
            {
                "name": each.function,
                "way": each.way,
                "step": each.step,
                "arms": [[steps.start, steps.stop] for steps in each.arguments],
                "rangeStep": each.range_step,
            }
            for each in choices_of(program)
        ],
    }


def _packed(outcomes: list[Outcome]) -> tuple[list[Outcome], list[int]]:
    """The different outcomes of a choice, and then which of them each cell has."""
    numbers: dict[Outcome, int] = {}
    picked = [numbers.setdefault(each, len(numbers)) for each in outcomes]
    return list(numbers), picked


def _strip(strip: Strip, shape: int, workings: Workings, sheets: dict[str, int]) -> list[object]:
    references = [
        [sheets[sheet], first.row, first.column, last.row, last.column]
        + [int(not corner.row_fixed) for corner in (first, last)]
        for sheet, first, last in strip.references
    ]
    template, rows = row_template(workings.book.formulas[strip.area.first])
    taken = [_packed(outcomes_down(x, strip, workings.values)) for x in choices_of(strip.program)]
    area = [sheets[strip.area.sheet], *strip.area[1:]]
    return [area, int(strip.is_array), shape, template, rows, references, taken]
