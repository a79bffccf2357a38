"""Every figure on the way from the inputs to one row of a model's first result."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from modelgen.review.audit.auditor import Auditor
from modelgen.review.pack.grids import PrintedFigure, PrintedGrid, PrintedRow, is_figures
from modelgen.review.trace.outcome import Link, TraceStep
from modelgen.review.trace.tracer import Tracer
from modelgen.tables import Table
from modelgen.xlsx import Cell, normal_form
from modelgen.xlsx.cells import column_letters

# A total down a longer table is over all tariffs or sites, and following it would print them all.
_TALLEST_FOLLOWED = 12


class StepGroup(NamedTuple):
    """Cells of one table that share a formula, or have none."""

    example: TraceStep
    steps: Sequence[TraceStep]


@dataclass(frozen=True)
class Stage:
    table: Table | None  # None for cells outside the tables, which only an altered formula reads
    runs: Sequence[StepGroup]

    @property
    def grid(self) -> PrintedGrid:
        """Its figures, with the sheet's row numbers and column letters before the labels."""
        steps = {step.cell: step for run in self.runs for step in run.steps}
        rows = {(x.sheet, x.row): step.naming.row for x, step in sorted(steps.items())}
        columns = dict(sorted((x.column, step.naming.column) for x, step in steps.items()))
        lines = []
        for (sheet, row), label in rows.items():
            cells = (Cell(sheet, row, column) for column in columns)
            figures = [PrintedFigure(steps[x].figure if x in steps else "") for x in cells]
            lines.append(
                PrintedRow(f"{row} · {sheet if self.table is None else label}".strip(" ·"), figures)
            )
        headings = (f"{column_letters(at)} · {label}".strip(" ·") for at, label in columns.items())
        return PrintedGrid(list(headings), lines)


@dataclass(frozen=True)
class TariffWorkings:
    name: str
    charges: Sequence[TraceStep]
    stages: Sequence[Stage]  # in the order of the workbook's tables


def priced_rows(auditor: Auditor) -> dict[str, list[Cell]]:
    """The cells of each tariff, site or other row of the first result, by its name."""
    rebuild, rows = auditor.rebuild, defaultdict(list)
    tables = set(filter(is_figures, rebuild.model.results[0].tables))
    for origin in rebuild.results():
        table, row, _ = rebuild.issued.slots[origin]
        is_spare = table.named_by and not rebuild.given[table.named_by][row, 0]
        if table in tables and not is_spare and (cell := rebuild.places.cell(origin)):
            rows[rebuild.naming(origin).row or table.title].append(cell)
    return dict(rows)


def tariff_workings(auditor: Auditor, name: str, cells: Sequence[Cell]) -> TariffWorkings:
    """Every figure on the way to one tariff or site.

    From the workbook's own formulas, so an altered one is shown as it is.
    """
    tracer = Tracer(auditor.book, auditor.workings)
    slots, origins = auditor.rebuild.issued.slots, auditor.comparison.origins
    runs: dict[Table | None, dict[str, list[TraceStep]]] = defaultdict(lambda: defaultdict(list))
    for cell in sorted(_behind(tracer, cells)):
        origin = origins.get(cell)
        table = slots[origin][0] if origin in slots else None
        is_label = table is None and origin is not None
        if not is_label and auditor.workings[cell] is not None:
            formula = auditor.book.formulas.get(cell)
            runs[table][normal_form(formula, cell) if formula else ""].append(tracer.step(cell))
    stages = [
        Stage(table, [StepGroup(_example(steps), steps) for steps in runs[table].values()])
        for table in (None, *auditor.rebuild.model.tables)
        if table in runs
    ]
    return TariffWorkings(name, [tracer.step(each) for each in cells], stages)


def _example(steps: Sequence[TraceStep]) -> TraceStep:
    """A nil figure shows little of how a formula works."""
    return next((each for each in steps if each.value), steps[0])


def _behind(tracer: Tracer, cells: Sequence[Cell]) -> set[Cell]:
    seen, waiting = set(cells), list(cells)
    while waiting:
        fresh = set(_followed(tracer.precedents(waiting.pop()))) - seen
        seen |= fresh
        waiting += fresh
    return seen


def _followed(links: Sequence[Link]) -> Iterator[Cell]:
    for link in links:
        is_total = link.area.height > _TALLEST_FOLLOWED and len({x.row for x in link.cells}) > 1
        if link.is_live and not is_total:
            yield from link.cells
