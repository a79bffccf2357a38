"""All that the report's script needs, packed small: a formula is given once for each strip.

templates/audit/book.js unpacks it.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from modelgen.evaluator.choices import choices_of
from modelgen.evaluator.operands import Scalar, Unjudged
from modelgen.evaluator.program import Read
from modelgen.evaluator.strips import Strip
from modelgen.evaluator.workings import Workings, is_refused
from modelgen.inputs.workbook.outline import FoundTable
from modelgen.review.audit.findings import Audit
from modelgen.review.figures import alike, measured, plain
from modelgen.review.legend import Legend, holds_inputs, row_name
from modelgen.review.phrases import phrase_of
from modelgen.tables.model import FIXED_INPUTS
from modelgen.wording.display import GENERAL, NOT_SPOKEN, displayed
from modelgen.xlsx import Area, Cell
from modelgen.xlsx.references import row_template

_DIGITS = 10


def report_data(
    audit: Audit, workings: Workings, legend: Legend, results: Sequence[str]
) -> dict[str, object]:
    """All that the report's script needs.

    `results` are the defined names of the published tables, the chief one first.
    """
    book = workings.book
    published = [area for name in results if (area := book.named_area(name))]
    sheets = {name: number for number, name in enumerate(book.sheets)}
    shapes = {id(strip.program): strip for strip in workings.strips}
    shape_numbers = {key: number for number, key in enumerate(shapes)}
    columns = _columns(workings)

    def place(cell: Cell) -> list[int]:
        return [sheets[cell.sheet], cell.row, cell.column]

    def fully(value: Scalar, cell: Cell) -> str:
        return measured(value, legend.naming(cell).unit)

    return {
        "sheets": [
            {
                "name": name,
                "role": "input" if holds_inputs(name) else "fixed" * (name == FIXED_INPUTS),
                "columns": columns[name],
            }
            for name in sheets
        ],
        "results": len(published),
        "unspoken": NOT_SPOKEN,
        "tables": [_table(table, legend, sheets, published) for table in legend.tables],
        "shapes": list(map(_shape, shapes.values())),
        "strips": [
            _strip(strip, shape_numbers[id(strip.program)], workings, sheets)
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
            for cell, stored in book.stored.items()
            if not (alike(stored, workings[cell]) or isinstance(workings[cell], Unjudged))
        ],
    }


def _columns(workings: Workings) -> dict[str, dict[int, dict[int, list[object]]]]:
    """By sheet and column, each run of values under its first row."""
    runs: dict[str, dict[int, dict[int, list[object]]]] = defaultdict(lambda: defaultdict(dict))
    cells = chain(workings.book.constants, workings.book.formulas)
    run: list[object] = []
    last = None
    for sheet, column, row in sorted((sheet, column, row) for sheet, row, column in cells):
        if last != (sheet, column, row - 1):
            run = runs[sheet][column][row] = []
        cell = Cell(sheet, row, column)
        run.append(_value(workings[cell], workings.book.number_formats.get(cell, GENERAL)))
        last = sheet, column, row
    return runs


def _value(value: Scalar, code: str) -> object:
    """A number goes with its displayed figure, unless that is only its own digits."""
    if type(value) is float:
        number = int(value) if value.is_integer() else float(f"{value:.{_DIGITS}g}")
        figure = displayed(value, code)
        return number if type(number) is int and figure == str(number) else [number, figure]
    if isinstance(value, Unjudged):
        return {"unjudged": f"{value.origin} {value.reason}"}
    return plain(value)


def _table(
    table: FoundTable, legend: Legend, sheets: dict[str, int], published: Sequence[Area]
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
        "rows": [[r.position, row_name(table, r), legend.row_unit(table, r)] for r in table.rows],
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


def _strip(strip: Strip, shape: int, workings: Workings, sheets: dict[str, int]) -> list[object]:
    references = [
        [sheets[sheet], first.row, first.column, last.row, last.column]
        + [int(not corner.row_fixed) for corner in (first, last)]
        for sheet, first, last in strip.references
    ]
    template, rows = row_template(workings.book.formulas[strip.area.first])
    outcomes = workings.outcomes(strip) if choices_of(strip.program) else []
    area = [sheets[strip.area.sheet], *strip.area[1:]]
    return [area, int(strip.is_array), shape, template, rows, references, outcomes]
