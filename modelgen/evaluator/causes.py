"""Finds the inputs that would explain mismatches, if edited since the last calculation."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from modelgen.evaluator.operands import Operand, Scalar
from modelgen.evaluator.program import Call
from modelgen.evaluator.recalculation import element, run
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip
from modelgen.evaluator.tolerance import agree
from modelgen.evaluator.verification import Cause
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Area, Cell, ErrorValue

# The search is a courtesy after the verdict, so its effort is bounded.
_MOST_CAUSES = 5
_MOST_ROOTS = 200
_MOST_CANDIDATES = 100
_MOST_GROUPS = 10
_MOST_READERS = 40
_SECANT_STEPS = 12
_CLOSE = 1e-9
# What tariffs are made of. A difference in any other function may lie in the program that saved it.
_EVERYDAY = re.compile(
    r"\W+|U[-+]|ABS|AND|AVERAGE|COUNT(?:A|IFS?)?|IF|IFERROR|INDEX|ISNUMBER|LEN|MATCH|MAX|MIN|MOD"
    r"|NOT|OR|ROUND|ROWS|SQRT|SUM(?:IFS?|PRODUCT)?|[HV]LOOKUP"
)


class _Trial(NamedTuple):
    was: float | None
    #: Whether the value that puts one formula right leaves another wrong.
    is_ruled_out: bool = False


class Detective:
    """Evaluates single formulas on the stored values of their precedents."""

    def __init__(self, book: Book, strips: list[Strip], mismatched: set[Cell]) -> None:
        self._book = book
        self._mismatched = mismatched
        self._stored = Store(book.constants, book.stored)
        self._reads: dict[Area, list[Strip]] = {}
        for strip in strips:
            for area in strip.precedents():
                self._reads.setdefault(area, []).append(strip)
        self._readers = cache(self._find_readers)

    def causes(self, roots: dict[Cell, Strip]) -> list[Cause]:
        """Find the edits of inputs that would explain the mismatches.

        `roots` are the mismatches that read no other mismatch, each with its own strip.
        """
        reads = {
            cell: self._inputs(single)
            for cell, single in islice(roots.items(), _MOST_ROOTS)
            if not (single.computes_places or self._only_stored_value_is_wrong(cell))
        }
        causes: list[Cause] = []
        while len(causes) < _MOST_CAUSES and (cause := self._widest_cause(reads, roots)):
            causes.append(cause)
            reads = {root: inputs for root, inputs in reads.items() if root not in cause.explains}
        return causes

    def _widest_cause(self, reads: dict[Cell, set[Cell]], roots: dict[Cell, Strip]) -> Cause | None:
        read_by: dict[Cell, list[Cell]] = {}
        for root, inputs in reads.items():
            for cell in inputs:
                read_by.setdefault(cell, []).append(root)
        groups: dict[tuple[Cell, ...], list[Cell]] = {}
        for cell in sorted(read_by):
            groups.setdefault(tuple(read_by[cell]), []).append(cell)
        for explained in sorted(groups, key=len, reverse=True)[:_MOST_GROUPS]:
            if cause := self._best(groups[explained], [roots[root] for root in explained]):
                return cause
        return None

    def _inputs(self, single: Strip) -> set[Cell]:
        cells: set[Cell] = set()
        for area in single.precedents():
            # A blank that is read on its own may be an input that was deleted.
            is_one = (area.top, area.left) == (area.bottom, area.right)
            cells.update([area.first] if is_one else self._stored.cells(area))
        return {cell for cell in cells if cell not in self._book.formulas}

    def _find_readers(self, cell: Cell) -> list[Strip]:
        strips = dict.fromkeys(
            strip for area, readers in self._reads.items() if area.holds(cell) for strip in readers
        )
        return list(islice(self._singles_reading(cell, list(strips)), _MOST_READERS))

    def _singles_reading(self, cell: Cell, strips: list[Strip]) -> Iterator[Strip]:
        while strips:  # Halve each strip until the cells that read this one are left.
            strip = strips.pop()
            if any(area.holds(cell) for area in strip.precedents()):
                if strip.length == 1:
                    yield strip
                else:
                    strips += strip.halves()

    def _evaluate(self, single: Strip) -> Operand:
        result = run(single, self._stored)
        assert not isinstance(result, Iterator)
        result = element(result, single, single.area.first)
        return 0.0 if result is None else result

    def _fits(self, single: Strip) -> bool:
        result, stored = self._evaluate(single), self._stored[single.area.first]
        if type(result) is float and type(stored) is float:
            return agree(result, stored, _CLOSE * max(abs(stored), _CLOSE**0.5))
        return result == stored

    def _only_stored_value_is_wrong(self, cell: Cell) -> bool:
        """Whether a dependant's stored value comes from the true value and not the stored one."""
        return any(
            reader.area.first not in self._mismatched and not self._fits(reader)
            for reader in self._readers(cell)
        )

    def _best(self, candidates: list[Cell], roots: list[Strip]) -> Cause | None:
        explained = tuple(root.area.first for root in roots)
        tried = candidates[:_MOST_CANDIDATES]
        trials = {cell: self._solve(cell, roots) for cell in tried}
        solved = {cell: trial.was for cell, trial in trials.items() if trial.was is not None}
        # Some value of an input will fit almost any one result. It takes two to prove anything.
        is_confirmed = bool(solved) and len({self._stored[cell] for cell in explained}) > 1
        if not (is_confirmed or all(map(self._is_beyond_doubt, roots))):
            return None
        if len(solved) == 1 and tried == candidates:
            ((cell, was),) = solved.items()
            return Cause((cell,), explained, self._book.constants.get(cell), was)
        suspects = [*solved, *candidates[_MOST_CANDIDATES:]]
        if not suspects:  # Text, a key or a switch cannot be solved for: go by who reads it.
            suspects = [cell for cell in tried if self._every_reader_differs(cell)]
        if not suspects and len(roots) > 1:
            suspects = [cell for cell in tried if not trials[cell].is_ruled_out]
        now = self._book.constants.get(suspects[0]) if len(suspects) == 1 else None
        return Cause(tuple(suspects), explained, now) if suspects else None

    def _is_beyond_doubt(self, root: Strip) -> bool:
        """Whether every program would have stored our value, had the inputs been as they are."""
        calls = (step.name for step in root.program if isinstance(step, Call))
        return all(map(_EVERYDAY.fullmatch, calls)) and not (
            root.is_array or isinstance(self._stored[root.area.first], ErrorValue)
        )

    def _every_reader_differs(self, cell: Cell) -> bool:
        return all(reader.area.first in self._mismatched for reader in self._readers(cell))

    def _try(self, cell: Cell, value: Scalar) -> None:
        self._stored[cell] = value
        self._stored.shared_grid.cache_clear()

    def _solve(self, cell: Cell, roots: list[Strip]) -> _Trial:
        """The value of the input that makes every formula that reads it give its stored value."""
        now = self._stored[cell]
        readers = [
            reader
            for reader in self._readers(cell)
            if reader.area.first in self._mismatched or self._fits(reader)
        ]
        is_ruled_out = False
        try:
            for root in roots[:3]:
                was = self._secant(cell, now if type(now) is float else 1.0, root)
                if was is not None:
                    self._try(cell, was)
                    if all(map(self._fits, [*roots[:_MOST_READERS], *readers])):
                        return _Trial(was)
                    is_ruled_out |= self._fits(root)
            return _Trial(None, is_ruled_out)
        finally:
            self._try(cell, now)

    def _secant(self, cell: Cell, start: float, root: Strip) -> float | None:
        target = self._stored[root.area.first]
        guess, last = start, None
        for _ in range(_SECANT_STEPS):
            self._try(cell, guess)
            result = self._evaluate(root)
            if type(result) is not float or type(target) is not float:
                return None
            miss = result - target
            if agree(result, target) or (last and miss == last[1]):
                break
            step = miss * (guess - last[0]) / (miss - last[1]) if last else (guess or 1.0) / 100
            guess, last = guess - step, (guess, miss)
        # Solving leaves dust, which would spoil a zero or a whole number.
        return float(f"{guess:.12g}") if abs(guess) > _CLOSE * abs(start) else 0.0
