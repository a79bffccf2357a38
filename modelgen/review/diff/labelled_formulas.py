"""Formulas with labels for addresses, which read the same whatever the layout or list length."""

from collections import Counter
from dataclasses import dataclass
from itertools import islice
from sys import intern

from modelgen.inputs.workbook.outline import Line, Outline
from modelgen.xlsx import Area, Cell, join_formula, split_formula
from modelgen.xlsx.cell_map import CellMap, Run
from modelgen.xlsx.references import Reference, plain_spelling


@dataclass(frozen=True)
class _Lines:
    """A table's rows, or its columns."""

    noun: str
    labels: tuple[str, ...]
    indices: dict[int, int]  # by position on the sheet

    def part(self, first: int, last: int, is_fixed: bool, own: "_Lines", at: int) -> str | None:
        """The words for the rows, or the columns, that a reference covers.

        Empty where it goes without saying; None if the reference strays out of the table.
        """
        if first not in self.indices or last not in self.indices:
            return None
        start, end = self.indices[first], self.indices[last]
        if self.labels == ("",):
            return ""
        if start != end:
            whole = end - start + 1 == len(self.labels)
            return f"all {self.noun}s" if whole else f"{self._name(start)} to {self._name(end)}"
        if is_fixed:
            return self._name(start)
        here = own.indices[at]
        label = self.labels[start]
        if label == own.labels[here] and (label or start == here):
            return ""
        return f"{self.noun} {start - here:+}"

    def _name(self, index: int) -> str:
        return self.labels[index] or f"{self.noun} {index + 1}"


@dataclass(frozen=True, eq=False)
class _Named:
    name: str
    rows: _Lines
    columns: _Lines


class FormulaLabeller:
    def __init__(self, outline: Outline) -> None:
        titles = Counter(table.title for table in outline.tables)
        self._owners: CellMap[_Named] = CellMap()
        rows = {id(table.rows): table.rows for table in outline.tables}  # shared across a grid
        lines = {key: _lines("row", each) for key, each in rows.items()}
        for table in outline.tables:
            name = table.title if titles[table.title] == 1 else f"{table.sheet}: {table.title}"
            named = _Named(name, lines[id(table.rows)], _lines("column", table.columns))
            for _, (sheet, column, span, _) in table.runs():
                self._owners.put(Run(sheet, column, span, [named] * len(span)))

    def __call__(self, run: Run[str]) -> list[str]:
        """For each cell of a formula that is filled down within a table."""
        texts, references = split_formula(run.values[0])
        texts = list(map(plain_spelling, texts))
        columns = [self._down(each, run) for each in references]
        if all(len(each) == 1 for each in columns):
            return [join_formula(texts, [each[0] for each in columns])] * len(run.rows)
        rows = zip(*(each * (len(run.rows) // len(each)) for each in columns), strict=True)
        return [intern(join_formula(texts, list(labelled))) for labelled in rows]

    def _down(self, reference: Reference, run: Run[str]) -> list[str]:
        """The reference's label in each cell; or only one, if all are bound to be the same."""
        cells = enumerate(run.cells())
        count = 1 if len(run.rows) == 1 or self._is_steady(reference, run) else None
        return [self._labelled(reference.moved(n, 0), cell) for n, cell in islice(cells, count)]

    def _is_steady(self, reference: Reference, run: Run[str]) -> bool:
        _, first, last = reference
        area, length = reference.area(run.sheet), len(run.rows)
        if first.row_fixed and last.row_fixed:
            return area.first in self._owners
        if first.row_fixed or last.row_fixed or area.height > 1:
            return False
        targets = set(self._owners.down(area.sheet, area.left, range(area.top, area.top + length)))
        owns = set(self._owners.down(run.sheet, run.column, run.rows))
        if len(targets) > 1 or len(owns) > 1:
            return False
        target, own = targets.pop(), owns.pop()
        if target is None or own is None:
            return area == Area(run.sheet, run.rows.start, 1, run.rows.start, 1)
        start, here = target.rows.indices[area.top], own.rows.indices[run.rows.start]
        span = slice(start, start + length)
        return start == here and target.rows.labels[span] == own.rows.labels[span]

    def _labelled(self, reference: Reference, cell: Cell) -> str:
        area = reference.area(cell.sheet)
        target, own = self._owners.get(area.first), self._owners[cell]
        if target is None:
            is_row_number = area == Area(cell.sheet, cell.row, 1, cell.row, 1)
            return "[row number]" if is_row_number else str(reference)
        corner = reference.first
        parts = (
            target.rows.part(area.top, area.bottom, corner.row_fixed, own.rows, cell.row),
            target.columns.part(
                area.left, area.right, corner.column_fixed, own.columns, cell.column
            ),
        )
        if None in parts:
            return str(reference)
        return f"[{' | '.join(filter(None, (target.name, *parts)))}]"


def _lines(noun: str, lines: tuple[Line, ...]) -> _Lines:
    indices = {line.position: index for index, line in enumerate(lines)}
    return _Lines(noun, tuple(line.label for line in lines), indices)
