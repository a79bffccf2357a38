"""Where each cell of the issued tables is in a workbook of another layout, by their labels."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from modelgen.inputs.workbook.outline import FoundTable, Line, read_tables
from modelgen.parsing.labels import label_key
from modelgen.review.audit.findings import AuditFinding, FindingKind
from modelgen.review.audit.issued import Issued
from modelgen.tables import AnyAxis, Table
from modelgen.workbook.layout import NUMBERS
from modelgen.xlsx import Area, Book, Cell, join_formula, split_formula
from modelgen.xlsx.references import Reference


class Relocation:
    def __init__(self, issued: Issued, book: Book) -> None:
        self._issued = issued
        self._found = read_tables(book)
        self._pairs = dict(_paired(issued, self._found))
        self._cells: dict[Cell, Cell] = {}
        self._row_numbers: dict[Cell, Cell] = {}
        self._areas = cache(self._area)
        for table, found in self._pairs.items():
            columns = _positions(table.columns, found.columns)
            for row, down in _positions(table.rows, found.rows).items():
                for column, across in columns.items():
                    self._cells[issued.cell(table, row, column)] = Cell(found.sheet, down, across)
                number = issued.cell(table, row, 0)._replace(column=NUMBERS)
                self._row_numbers[number] = Cell(found.sheet, down, found.label_column - 1)

    @property
    def is_still(self) -> bool:
        """Whether every table is where it is issued."""
        return all(self._cells.get(cell) == cell for cell in self._issued.slots)

    def cell(self, issued: Cell) -> Cell | None:
        return self._cells.get(issued)

    def formula(self, issued: str, sheet: str) -> str:
        """An issued formula, as it would be in this layout."""
        texts, references = split_formula(issued)
        return join_formula(texts, [str(self._reference(each, sheet)) for each in references])

    def unmatched(self) -> Iterator[AuditFinding]:
        for table in self._issued.model.tables:
            cells = (
                self._issued.cell(table, *at) for at in zip(*table.applies.nonzero(), strict=True)
            )
            if table not in self._pairs:
                yield AuditFinding(
                    FindingKind.TABLE, "this table is not in the workbook.", part=table.title
                )
            elif not all(cell in self._cells for cell in cells):
                yield AuditFinding(
                    FindingKind.TABLE, "it lacks some rows or columns.", part=table.title
                )
        taken = set(map(id, self._pairs.values()))
        for found in self._found:
            if id(found) not in taken:
                yield AuditFinding(
                    FindingKind.TABLE, "this table is not in the issued model.", part=found.title
                )

    def _reference(self, reference: Reference, own_sheet: str) -> Reference:
        area = self._areas(reference.area(own_sheet))
        if area is None:
            return reference
        return Reference(
            area.sheet,
            reference.first._replace(row=area.top, column=area.left),
            reference.last._replace(row=area.bottom, column=area.right),
        )

    def _area(self, issued: Area) -> Area | None:
        """What spans the same cells, even if their rows or columns are in another order."""
        edges = issued._replace(bottom=issued.top), issued._replace(right=issued.left)
        moves = self._row_numbers if issued.left == NUMBERS else self._cells
        cells = [moves.get(cell) for edge in edges for row in edge.rows() for cell in row]
        if not all(cells):
            return None
        sheets, rows, columns = zip(*filter(None, cells), strict=True)
        return Area(sheets[0], min(rows), min(columns), max(rows), max(columns))


def _paired(issued: Issued, found: Sequence[FoundTable]) -> Iterator[tuple[Table, FoundTable]]:
    """By title and sheet, then by title alone. Namesakes pair off in order."""
    due, held = list(issued.model.tables), list(found)
    for by_sheet in (True, False):
        waiting = defaultdict(list)
        for each in held:
            waiting[label_key(each.title), each.sheet * by_sheet].append(each)
        left = []
        for table in due:
            if namesakes := waiting[label_key(table.title), issued.corners[table].sheet * by_sheet]:
                yield table, namesakes.pop(0)
            else:
                left.append(table)
        due, held = left, [each for namesakes in waiting.values() for each in namesakes]


def _positions(axis: AnyAxis | None, lines: Sequence[Line]) -> dict[int, int]:
    """For each member that is there, by its index, its row or column on the sheet."""
    if axis is None:
        return {0: lines[0].position} if len(lines) == 1 else {}
    if axis.named_by:
        numbered = {line.number: line.position for line in lines}
        return {at: numbered[at + 1] for at in range(len(axis)) if at + 1 in numbered}
    labelled = {line.label: line.position for line in lines}
    return {at: labelled[each.name] for at, each in enumerate(axis) if each.name in labelled}
