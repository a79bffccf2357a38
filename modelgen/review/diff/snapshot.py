"""A workbook's tables by their labels: recomputed values, and formulas free of addresses."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from modelgen.errors import ModelgenError
from modelgen.evaluator.verifier import recalculate_and_verify
from modelgen.inputs.workbook.evidence_sheet import evidence_rows, with_evidence_as_text
from modelgen.inputs.workbook.outline import FoundTable, Line, read_outline
from modelgen.parsing.lists import MAX_CELLS
from modelgen.review.diff.labelled_formulas import FormulaLabeller
from modelgen.tables import Options
from modelgen.xlsx import Book, Cell, Value, normal_form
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
    found, verification = recalculate_and_verify(book)
    for cell, reason in found.unjudged.items():
        raise ModelgenError(f"{book.file}: cannot be recomputed: {cell} {reason}")
    stale = tuple(map(str, verification.mismatches))
    taken = snapshot_with(book, book.constants | found.values)
    return replace(taken, stale=stale, evidence=evidence_rows(book))


def snapshot_with(book: Book, values: dict[Cell, Value]) -> Snapshot:
    """The snapshot of a workbook whose cells' values are known."""
    outline = read_outline(book)
    stamp = outline.stamp
    layout = outline.tables if stamp else tuple(_whole_sheets(book))
    spell = FormulaLabeller(outline) if stamp else normal_form
    tables = []
    for each in layout:
        cells = _filled_cells(each, values)
        formulas = {
            index: spell(book.formulas[cell], cell)
            for index, cell in cells
            if cell in book.formulas
        }
        tables.append(
            TableSnapshot(
                each.sheet,
                each.title,
                each.unit,
                tuple(row.label for row in each.rows),
                tuple(column.label for column in each.columns),
                {index: values[cell] for index, cell in cells},
                formulas,
            )
        )
    identity = (stamp.kind, stamp.version, stamp.variant) if stamp else ("", "", "")
    return Snapshot(book.file, *identity, stamp.options if stamp else {}, tuple(tables))


def _filled_cells(table: FoundTable, values: dict[Cell, Value]) -> list[tuple[Index, Cell]]:
    return [
        ((down, across), cell)
        for down, row in enumerate(table.rows)
        for across, column in enumerate(table.columns)
        if (cell := table.cell(row, column)) in values
    ]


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
