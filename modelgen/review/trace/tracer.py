"""Follows a cell back to its inputs, or on to what it feeds, on recomputed values."""

import os
from collections.abc import Iterable

from modelgen.errors import ModelgenError
from modelgen.evaluator.choices import Choice, Outcome
from modelgen.evaluator.operands import Unjudged
from modelgen.evaluator.reach import sources
from modelgen.evaluator.workings import Use, Working, Workings, cells_at, is_refused
from modelgen.progress import start_stage
from modelgen.review.figures import alike, as_in_cell
from modelgen.review.legend import CellRole, Legend
from modelgen.review.phrases import Piece, phrase_of
from modelgen.review.trace.outcome import Link, TraceStep, TraceTree
from modelgen.review.trace.targets import find_cell
from modelgen.xlsx import Area, Book, Cell, read_book
from modelgen.xlsx.cells import LAST_ROW, column_letters, quote_sheet

DEFAULT_DEPTH = 3
_MOST_VALUES_LISTED = 8


def trace_book(
    path: str | os.PathLike[str],
    target: str,
    *,
    row: str | None = None,
    column: str | None = None,
    depth: int | None = DEFAULT_DEPTH,
    dependants: bool = False,
) -> TraceTree:
    """Trace a cell, given as "Sheet!A1", a defined name, or a table's title or number.

    A `depth` of None has no limit. The inputs are always followed to the end.
    """
    if depth is not None and depth < 0:
        raise ModelgenError("the depth cannot be negative")
    tracer = Tracer(read_book(path))
    return tracer.trace(find_cell(tracer.legend, target, row, column), depth, dependants)


class Tracer:
    def __init__(self, book: Book, workings: Workings | None = None) -> None:
        self.book, self.legend, self.workings = book, Legend(book), workings or Workings(book)

    def trace(self, cell: Cell, depth: int | None, dependants: bool = False) -> TraceTree:
        start_stage("Tracing")
        steps: dict[Cell, TraceStep] = {}
        links: dict[Cell, tuple[Link, ...]] = {}
        level, reached = [cell], 0
        while level:
            steps |= {each: self.step(each) for each in level}
            if reached == depth:
                break
            links |= {
                each: self._onward(each) if dependants else self.precedents(each) for each in level
            }
            found = (other for each in level for link in links[each] for other in link.cells)
            level, reached = (
                [each for each in dict.fromkeys(found) if each not in steps],
                reached + 1,
            )
        inputs, idle = self.inputs(cell)
        return TraceTree(
            file=self.book.file,
            cell=cell,
            dependants=dependants,
            steps=steps,
            links=links,
            inputs=tuple(map(self._input_step, inputs)),
            idle_inputs=tuple(idle),
        )

    def inputs(self, cell: Cell) -> tuple[list[Cell], list[Cell]]:
        """The constants that a cell rests on; then those that it would on other branches.

        Nothing outside the first list can move the cell while all in that list stay as they are.
        """
        live = set(filter(self._is_source, sources(self.workings, cell, live_only=True)))
        others = (x for x in sources(self.workings, cell, live_only=False) if x not in live)
        idle = filter(self._is_source, others)
        return sorted(live, key=self.book.position), sorted(idle, key=self.book.position)

    def step(self, cell: Cell) -> TraceStep:
        value, working = self.workings[cell], self.workings.working(cell)
        words, choices = "", []
        if working and not is_refused(working.strip):
            pieces = phrase_of(working.strip.program)
            words = self._words(cell, working, pieces)
            said = (self._choice(cell, working, pieces, *each) for each in working.choices)
            choices = list(filter(None, said))
        stored, naming = self.book.stored.get(cell), self.legend.naming(cell)
        return TraceStep(
            cell=cell,
            naming=naming,
            role=self.legend.role(cell),
            value=None if isinstance(value, Unjudged) else value,
            formula=f"={self.book.formulas[cell]}" if working else "",
            words=words,
            choices=tuple(choices),
            unjudged=value.explain(cell) if isinstance(value, Unjudged) else "",
            stale=None if isinstance(value, Unjudged) or alike(value, stored) else stored,
            figure=as_in_cell(value, self.book, cell, naming.unit),
        )

    def _input_step(self, cell: Cell) -> TraceStep:
        """With only what a list of inputs gives, since there may be 100,000."""
        naming, role = self.legend.naming(cell), self.legend.role(cell)
        return TraceStep(cell, naming, role, self.book.constants.get(cell), "", "", (), "", None)

    def _figure(self, cell: Cell, *, with_unit: bool) -> str:
        unit = self.legend.naming(cell).unit if with_unit else ""
        return as_in_cell(self.workings[cell], self.book, cell, unit)

    def _is_source(self, cell: Cell) -> bool:
        """The blanks of our own calculations are cells that do not apply."""
        is_blank = cell not in self.book.constants and self.legend.role(cell) is CellRole.BLANK
        return not (is_blank and cell in self.legend.owners)

    def precedents(self, cell: Cell) -> tuple[Link, ...]:
        working = self.workings.working(cell)
        uses = working.uses.values() if working else ()
        live = {use.area for use in uses if use.is_live}
        links = []
        for use in dict.fromkeys(uses):
            if use.is_live or use.area not in live:
                cells = use.picked
                if cells is None and use.area.height * use.area.width == 1:
                    cells = (use.area.first,)
                elif cells is None:
                    cells = tuple(self.workings.values.cells(use.area))
                links.append(Link(use.area, self._name(use.area), cells, use.is_live))
        return tuple(links)

    def _onward(self, cell: Cell) -> tuple[Link, ...]:
        links = []
        for reader in self.workings.readers(cell):
            working = self.workings.working(reader)
            assert working
            areas = (area for use in working.uses.values() for area in _live_areas(use))
            is_live = any(area.holds(cell) for area in areas)
            links.append(Link(reader.area, "", (reader,), is_live))
        return tuple(sorted(links, key=lambda link: not link.is_live))

    def _words(self, cell: Cell, working: Working, pieces: Iterable[Piece]) -> str:
        return "".join(
            self._filled(working.uses[step].area, cell) if text is None else text
            for step, text in pieces
        )

    def _choice(
        self, cell: Cell, working: Working, pieces: Iterable[Piece], choice: Choice, taken: Outcome
    ) -> str:
        if taken is None:
            return ""
        if choice.range_step is not None:
            area = working.uses[choice.range_step].area
            cells = cells_at(area, taken)
            if len(cells) != 1:
                return f"{choice.function} takes {len(cells)} of {area.height * area.width} cells"
            return f"{choice.function} takes {self._filled(cells[0].area, cell)}"
        arms = dict(enumerate(choice.arguments))
        words = self._words(cell, working, (p for p in pieces if p.step in arms.get(taken[0], ())))
        if choice.function == "IF":
            truth = "true" if taken == (1,) else "false"
            test = self._words(cell, working, (p for p in pieces if p.step in arms[0]))
            return f"{test} is {truth}, so IF takes {words or 'FALSE'}"
        if choice.function in ("IFERROR", "IFNA") and taken == (0,):
            return f"{choice.function} has nothing to catch"
        return f"{choice.function} takes {words}"

    def _filled(self, area: Area, reader: Cell) -> str:
        """A reference's name, then its values."""
        size = area.height * area.width
        values = f"{size:,} cells"
        if area.height == LAST_ROW:
            return self._name(area, reader)
        if size <= _MOST_VALUES_LISTED:
            cells = (cell for row in area.rows() for cell in row)
            values = "; ".join(self._figure(cell, with_unit=size == 1) for cell in cells)
        return f"{self._name(area, reader)} [{values}]"

    def _name(self, area: Area, reader: Cell | None = None) -> str:
        """Labels are left out where the reader has the same, or the range spans several."""
        first, last = map(
            self.legend.naming, (area.first, Cell(area.sheet, area.bottom, area.right))
        )
        if not first.title or first.number != last.number:
            address = area.address
            if area.height == LAST_ROW:
                address = f"{column_letters(area.left)}:{column_letters(area.right)}"
            is_near = reader and reader.sheet == area.sheet
            return address if is_near else f"{quote_sheet(area.sheet)}!{address}"
        own = self.legend.naming(reader) if reader else None
        pairs = (first.row, last.row), (first.column, last.column)
        known = ("", own.row, own.column) if own else ("",)
        labels = [one for one, other in pairs if one == other and one not in known]
        return f"{first.title} ({', '.join(labels)})" if labels else first.title


def _live_areas(use: Use) -> list[Area]:
    if not use.is_live:
        return []
    return [use.area] if use.picked is None else [cell.area for cell in use.picked]
