"""Formulas with labels for addresses, which read the same whatever the layout or list length."""

from collections import Counter
from dataclasses import dataclass

from modelgen.inputs.workbook.outline import FoundTable, Line, Outline
from modelgen.xlsx import Area, Cell, join_formula, split_formula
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


@dataclass(frozen=True)
class _Named:
    name: str
    rows: _Lines
    columns: _Lines


class FormulaLabeller:
    def __init__(self, outline: Outline) -> None:
        titles = Counter(table.title for table in outline.tables)
        self._owners: dict[Cell, _Named] = {}
        for table in outline.tables:
            name = table.title if titles[table.title] == 1 else f"{table.sheet}: {table.title}"
            named = _Named(name, _lines("row", table.rows), _lines("column", table.columns))
            self._owners.update(dict.fromkeys(_cells(table), named))

    def __call__(self, formula: str, cell: Cell) -> str:
        texts, references = split_formula(formula)
        labelled = [self._labelled(each, cell) for each in references]
        return join_formula(list(map(plain_spelling, texts)), labelled)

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


def _cells(table: FoundTable) -> list[Cell]:
    return [cell for _, _, cell in table.cells()]
