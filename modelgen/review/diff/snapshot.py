"""A workbook's tables by their labels: recomputed values, and formulas free of addresses."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import repeat
from typing import Any

from modelgen.errors import ModelgenError
from modelgen.evaluator.operands import Unjudged
from modelgen.evaluator.recalculation import evaluate
from modelgen.evaluator.store import Store
from modelgen.evaluator.verifier import ENGINES, compare_stored
from modelgen.inputs.workbook.evidence_sheet import evidence_rows, with_evidence_as_text
from modelgen.inputs.workbook.outline import FoundTable, Line, read_outline
from modelgen.parsing.lists import MAX_CELLS
from modelgen.progress import start_stage
from modelgen.review.diff.labelled_formulas import FormulaLabeller
from modelgen.tables import Options
from modelgen.xlsx import Book, Value, normal_form
from modelgen.xlsx.cell_map import Run
from modelgen.xlsx.cells import column_letters

Index = tuple[int, int]  # row and column within a table, from 0


@dataclass(frozen=True)
class TableSnapshot:
    sheet: str
    title: str
    unit: str
    rows: tuple[str, ...]  # a list's spare row, and a table's only row, have no label
    columns: tuple[str, ...]
    values: dict[Index, Value]  # without blanks
    formulas: dict[Index, str]


@dataclass(frozen=True)
class Snapshot:
    file: str
    kind: str  # empty, like the three below, if the workbook is not one of ours
    version: str
    variant: str
    options: Options
    tables: tuple[TableSnapshot, ...]
    # Formulas whose stored value is not what they give, in words.
    stale: tuple[str, ...] = field(default=(), compare=False)
    # The rows of its sources and change log. None for a golden file, which does not keep them.
    evidence: frozenset[tuple[str, ...]] | None = field(default=None, compare=False)


def take_snapshot(book: Book) -> Snapshot:
    book = with_evidence_as_text(book)
    ordered, values = evaluate(book)
    verification = compare_stored(book, ENGINES[0], ordered, values)
    for cell in sorted(verification.unjudged, key=book.position):
        if isinstance(value := values[cell], Unjudged):
            raise ModelgenError(f"{book.file}: cannot be recomputed: {cell} {value.explain(cell)}")
    stale = tuple(map(str, verification.mismatches))
    taken = snapshot_with(book, values)
    return replace(taken, stale=stale, evidence=evidence_rows(book))


def snapshot_with(book: Book, values: Store) -> Snapshot:
    """The snapshot of a workbook whose cells' values are known."""
    outline = read_outline(book)
    stamp = outline.stamp
    layout = outline.tables if stamp else tuple(_whole_sheets(book))
    spell = FormulaLabeller(outline) if stamp else _normal_forms
    tables, advance = [], start_stage("Reading the tables", len(layout))
    for each in layout:
        tables.append(_table(each, book, values, spell))
        advance(1)
    identity = (stamp.kind, stamp.version, stamp.variant) if stamp else ("", "", "")
    return Snapshot(book.file, *identity, stamp.options if stamp else {}, tuple(tables))


@lru_cache(maxsize=1 << 10)
def indices_down(rows: range, column: int) -> tuple[Index, ...]:
    """Tables of one shape share their keys, which would otherwise be most of their memory."""
    return tuple(zip(rows, repeat(column)))


def _table(
    table: FoundTable, book: Book, store: Store, spell: Callable[[Run[str]], Sequence[str]]
) -> TableSnapshot:
    values: dict[Index, Any] = {}
    formulas: dict[Index, str] = {}
    for across, run in table.runs():
        indices = indices_down(run.values, across)
        held = zip(indices, store.down(run.sheet, run.column, run.rows), strict=True)
        values |= {index: value for index, value in held if value is not None}
        for filled in book.formulas.within(run.area):
            first = filled.rows.start - run.rows.start
            formulas.update(
                zip(indices[first : first + len(filled.rows)], spell(filled), strict=True)
            )
    rows = tuple([row.label for row in table.rows])
    columns = tuple(column.label for column in table.columns)
    return TableSnapshot(table.sheet, table.title, table.unit, rows, columns, values, formulas)


def _normal_forms(run: Run[str]) -> list[str]:
    return list(map(normal_form, run.values, run.cells()))


def _whole_sheets(book: Book) -> Iterator[FoundTable]:
    """Someone else's workbook has no labels that we know, so its addresses stand for them."""
    rows: dict[str, set[int]] = defaultdict(set)
    columns: dict[str, set[int]] = defaultdict(set)
    for sheet, row, column in (*book.constants, *book.formulas):
        rows[sheet].add(row)
        columns[sheet].add(column)
    for sheet in book.sheets:
        if len(rows[sheet]) * len(columns[sheet]) > MAX_CELLS:
            raise ModelgenError(
                f"{book.file}: the filled rows and columns of '{sheet}' span over the limit of "
                f"{MAX_CELLS:,} cells"
            )
        down = tuple(Line(row, str(row)) for row in sorted(rows[sheet]))
        across = tuple(Line(column, column_letters(column)) for column in sorted(columns[sheet]))
        yield FoundTable(sheet, "", sheet, "", "", down, across, 0, ())
