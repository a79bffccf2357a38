"""A recalculated workbook that can say what each cell reads, and what reads it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from modelgen.evaluator.choices import Choice, Outcome, Way, choices_of, idle_steps, outcomes
from modelgen.evaluator.names import Names
from modelgen.evaluator.operands import NoValueError, Scalar, Unjudged, as_grid
from modelgen.evaluator.ordering import StripIndex
from modelgen.evaluator.placing import sheets_spanned
from modelgen.evaluator.program import Read
from modelgen.evaluator.recalculation import evaluate
from modelgen.evaluator.strips import Strip
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Area, Cell
from modelgen.xlsx.references import split_formula


class Use(NamedTuple):
    """One reference of a cell's formula."""

    area: Area
    #: False in a branch that was not taken.
    is_live: bool
    #: If only some of its cells matter, as with INDEX and SUMIF: those cells.
    picked: tuple[Cell, ...] | None


class Working(NamedTuple):
    """How one cell came by its value."""

    strip: Strip
    #: By the step of the program that reads each.
    uses: dict[int, Use]
    #: Those outside branches that were not taken.
    choices: list[tuple[Choice, Outcome]]


class Workings:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.ordered, self.values = evaluate(book)

    def __getitem__(self, cell: Cell) -> Scalar:
        return self.values[cell]

    @cached_property
    def strips(self) -> list[Strip]:
        """For following references: a formula that cannot be judged still reads its cells."""
        names = Names(self.book)
        return [self._as_reads(each, names) if is_refused(each) else each for each in self.ordered]

    def working(self, cell: Cell) -> Working | None:
        """How a cell's value was reached, or None unless it holds a formula."""
        if cell in self.book.constants or not (strip := next(self.index.within(cell.area), None)):
            return None
        offset = 0 if strip.is_array else cell.row - strip.area.top
        choices, (taken,) = choices_of(strip.program), outcomes(strip.at_row(cell.row), self.values)
        idle = idle_steps(choices, taken)
        made = [pair for pair in zip(choices, taken, strict=True) if pair[0].step not in idle]
        picks = {choice.range_step: outcome for choice, outcome in made if choice.way is Way.PICK}
        uses = {}
        for number, step in enumerate(strip.program):
            if isinstance(step, Read):
                area = strip.references[step.reference].moved(offset, 0).area("")
                positions = picks.get(number) if step.wants_values else ()
                picked = None if positions is None else cells_at(area, positions)
                uses[number] = Use(area, number not in idle, picked)
        return Working(strip, uses, made)

    def clipped(self, area: Area) -> Area:
        """A range without what is beyond all that its sheet holds."""
        if area.height * area.width == 1:
            return area
        bottom, right = self._extents.get(area.sheet, (0, 0))
        return area._replace(bottom=min(area.bottom, bottom), right=min(area.right, right))

    def readers(self, cell: Cell) -> list[Cell]:
        """The cells whose formulas take in this one, in the workbook's order."""
        found: set[Cell] = set()
        for area, strip, step in self._reads.get(cell.sheet, ()):
            if area.holds(cell):
                reference = strip.references[step.reference]
                for offset in _offsets_reaching(strip, step, cell.row):
                    if reference.moved(offset, 0).area("").holds(cell):
                        found.update(*strip.at_row(strip.area.top + offset).area.rows())
        return sorted(found, key=self.book.position)

    def unjudged(self) -> list[Cell]:
        """The formulas that have no value that can be vouched for, in the workbook's order."""
        cells: list[Cell] = []
        for run in self.book.formulas.runs():
            if Unjudged in map(type, self.values.down(run.sheet, run.column, run.rows)):
                cells += (cell for cell in run.cells() if isinstance(self[cell], Unjudged))
        return sorted(cells, key=self.book.position)

    def _as_reads(self, strip: Strip, names: Names) -> Strip:
        first = strip.area.first
        formula = self.book.formulas[first]
        with suppress(NoValueError):
            formula = names.expand(formula, first)
        references = tuple(
            each._replace(sheet=sheet)
            for each in split_formula(formula)[1]
            for name in sheets_spanned(each.sheet, self.book.sheets) or [each.sheet]
            if (sheet := self.book.find_sheet(name or first.sheet))
        )
        reads = (Read(number, as_grid) for number in range(len(references)))
        return replace(strip, program=(*strip.program, *reads), references=references)

    @cached_property
    def index(self) -> StripIndex:
        return StripIndex(self.strips)

    @cached_property
    def _reads(self) -> dict[str, list[tuple[Area, Strip, Read]]]:
        """By sheet, all that each reference covers down its strip."""
        found: dict[str, list[tuple[Area, Strip, Read]]] = {}
        for strip in self.strips:
            steps = (each for each in strip.program if isinstance(each, Read) and each.wants_values)
            for area, step in zip(strip.precedents(), steps, strict=True):
                found.setdefault(area.sheet, []).append((area, strip, step))
        return found

    @cached_property
    def _extents(self) -> dict[str, tuple[int, int]]:
        """The last row and column of each sheet that hold anything."""
        found: dict[str, tuple[int, int]] = {}
        lasts = (Cell(run.sheet, run.rows[-1], run.column) for run in self.book.formulas.runs())
        for sheet, row, column in chain(self.book.constants, lasts):
            bottom, right = found.get(sheet, (0, 0))
            if row > bottom or column > right:
                found[sheet] = max(row, bottom), max(column, right)
        return found


def is_refused(strip: Strip) -> bool:
    return isinstance(strip.program[0][0], Unjudged)


def cells_at(area: Area, positions: Iterable[int]) -> tuple[Cell, ...]:
    """Positions count from 0, along each row in turn."""
    places = (divmod(position, area.width) for position in positions)
    return tuple(Cell(area.sheet, area.top + down, area.left + across) for down, across in places)


def _offsets_reaching(strip: Strip, step: Read, row: int) -> range:
    """How far down a strip a reference may take in a row."""
    _, first, last = strip.references[step.reference]
    if first.row_fixed or last.row_fixed:
        return range(strip.length)
    top, bottom = sorted((first.row, last.row))
    return range(max(row - bottom, 0), min(row - top + 1, strip.length))
