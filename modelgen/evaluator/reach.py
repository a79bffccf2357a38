"""Finds every cell that a cell rests on, a strip at a time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from heapq import heappop, heappush

from modelgen.evaluator.choices import Outcome, Way, choices_of, outcomes_down
from modelgen.evaluator.program import Read
from modelgen.evaluator.strips import Strip
from modelgen.evaluator.workings import Workings, cells_at
from modelgen.xlsx.cell_map import cells_down
from modelgen.xlsx.cells import LAST_ROW, Area, Cell
from modelgen.xlsx.references import Reference


def sources(workings: Workings, start: Cell, *, live_only: bool) -> Iterator[Cell]:
    """The constants and blanks that a cell reads, however indirectly, or the cell if it is one.

    With `live_only`, none that only branches not taken, or entries not looked up, lead to.
    """
    search = _Search(workings, live_only)
    search.reach_area(start.area)
    search.finish()
    for (sheet, column), rows in search.reached.items():
        formulas = workings.book.formulas.within(Area(sheet, 1, column, LAST_ROW, column))
        yield from cells_down(sheet, column, rows.difference(*(run.rows for run in formulas)))


class _Search:
    def __init__(self, workings: Workings, live_only: bool) -> None:
        self._workings, self._live_only = workings, live_only
        #: The rows of each sheet and column.
        self.reached: dict[tuple[str, int], set[int]] = defaultdict(set)
        self._areas: set[Area] = set()
        # The last to be calculated comes first, so that a strip's readers have all had their turn.
        self._ranks = {strip: -number for number, strip in enumerate(workings.strips)}
        self._queue: list[int] = []
        #: How far down each strip are the cells that have yet to be followed.
        self._waiting: dict[Strip, set[int]] = {}

    def finish(self) -> None:
        while self._queue:
            strip = self._workings.strips[-heappop(self._queue)]
            self._follow(strip, self._waiting.pop(strip))

    def reach_area(self, area: Area) -> None:
        if area not in self._areas:
            self._areas.add(area)
            sheet, top, left, bottom, right = self._workings.clipped(area)
            for column in range(left, right + 1):
                self._reach(sheet, column, range(top, bottom + 1))

    def _reach(self, sheet: str, column: int, rows: Iterable[int]) -> None:
        fresh = set(rows) - self.reached[sheet, column]
        if not fresh:
            return
        self.reached[sheet, column] |= fresh
        first, last = min(fresh), max(fresh)
        for strip in self._workings.index.within(Area(sheet, first, column, last, column)):
            _, top, _, bottom, _ = strip.area
            if own := fresh.intersection(range(max(top, first), min(bottom, last) + 1)):
                if strip not in self._waiting:
                    self._waiting[strip] = set()
                    heappush(self._queue, self._ranks[strip])
                self._waiting[strip].update([0] if strip.is_array else [row - top for row in own])

    def _follow(self, strip: Strip, offsets: set[int]) -> None:
        live = [offsets] * len(strip.program)
        picks: dict[int | None, list[Outcome]] = {}
        # Outer choices come first, and each narrows the cells in which its arguments matter.
        for choice in reversed(choices_of(strip.program)) if self._live_only else ():
            if (made := live[choice.step]) and choice.way in (Way.BRANCH, Way.PICK):
                taken = outcomes_down(choice, strip, self._workings.values)
                if choice.way is Way.PICK:
                    picks[choice.range_step] = taken
                    continue
                for number, steps in enumerate(choice.arguments[1:], 1):
                    chosen = {at for at in made if (arms := taken[at]) is None or number in arms}
                    live[steps.start : steps.stop] = [chosen] * len(steps)
        for number, step in enumerate(strip.program):
            if isinstance(step, Read) and (step.wants_values or not self._live_only):
                reference = strip.references[step.reference]
                if number in picks:
                    self._pick(reference, live[number], picks[number])
                elif live[number]:
                    self._read(reference, live[number])

    def _pick(self, reference: Reference, offsets: set[int], taken: list[Outcome]) -> None:
        is_fixed = reference.first.row_fixed and reference.last.row_fixed
        positions: dict[int, set[int]] = defaultdict(set)
        for offset in offsets:
            if (picked := taken[offset]) is None:
                self.reach_area(reference.moved(offset, 0).area(""))
            else:
                positions[0 if is_fixed else offset].update(picked)
        rows = defaultdict(list)
        for offset, each in positions.items():
            for _, row, column in cells_at(reference.moved(offset, 0).area(""), each):
                rows[column].append(row)
        for column, own in rows.items():
            self._reach(reference.sheet, column, own)

    def _read(self, reference: Reference, offsets: set[int]) -> None:
        sheet, first, last = reference
        if first.row_fixed and last.row_fixed:
            self.reach_area(reference.area(""))
        elif first == last:
            self._reach(sheet, first.column, [first.row + offset for offset in offsets])
        else:
            for offset in offsets:
                self.reach_area(reference.moved(offset, 0).area(""))
