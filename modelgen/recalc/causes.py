"""Finds the inputs that would explain mismatches, if edited since the last calculation."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from modelgen.recalc.book import Book
from modelgen.recalc.cells import Cell
from modelgen.recalc.evaluator import element, run
from modelgen.recalc.operands import Operand, Scalar
from modelgen.recalc.store import Store
from modelgen.recalc.strips import Strip
from modelgen.recalc.tolerance import agree
from modelgen.recalc.verification import Cause

# The search is a courtesy after the verdict, so its effort is bounded.
_MOST_CAUSES = 5
_MOST_ROOTS = 200
_MOST_CANDIDATES = 100
_MOST_READERS = 40
_SECANT_STEPS = 12
_CLOSE = 1e-9


class Detective:
    """Evaluates single formulas on the stored values of their precedents."""

    def __init__(self, book: Book, strips: list[Strip], mismatched: set[Cell]) -> None:
        self._book = book
        self._mismatched = mismatched
        self._stored = Store(book.constants, book.stored)
        self._reads = [(area, strip) for strip in strips for area in set(strip.precedents())]

    def causes(self, roots: dict[Cell, Strip]) -> list[Cause]:
        """`roots` are the mismatches that read no other mismatch, each with its own strip."""
        reads = {
            cell: self._inputs(single)
            for cell, single in islice(roots.items(), _MOST_ROOTS)
            if not self._only_stored_value_is_wrong(cell)
        }
        causes = []
        for _ in range(_MOST_CAUSES):
            votes = Counter(each for inputs in reads.values() for each in inputs)
            if not votes:
                break
            most = max(votes.values())
            leaders = sorted(cell for cell, count in votes.items() if count == most)
            explained = [root for root, inputs in reads.items() if leaders[0] in inputs]
            candidates = [cell for cell in leaders if all(cell in reads[x] for x in explained)]
            if cause := self._best(candidates, [roots[root] for root in explained]):
                causes.append(cause)
            reads = {root: inputs for root, inputs in reads.items() if root not in explained}
        return causes

    def _inputs(self, single: Strip) -> set[Cell]:
        cells: set[Cell] = set()
        for area in single.precedents():
            # A blank that is read on its own may be an input that was deleted.
            is_one = (area.top, area.left) == (area.bottom, area.right)
            cells.update([area.first] if is_one else self._stored.cells(area))
        return {cell for cell in cells if cell not in self._book.formulas}

    def _readers(self, cell: Cell) -> list[Strip]:
        strips = dict.fromkeys(strip for area, strip in self._reads if area.holds(cell))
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
        result = element(result, single.area, single.area.first)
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
        solved = {cell: was for cell in tried if (was := self._solve(cell, roots)) is not None}
        if len(solved) == 1 and tried == candidates:
            ((cell, was),) = solved.items()
            return Cause((cell,), explained, self._book.constants.get(cell), was)
        suspects = [*solved, *candidates[_MOST_CANDIDATES:]]
        if not suspects:  # Text, a key or a switch cannot be solved for: go by who reads it.
            suspects = [cell for cell in tried if self._every_reader_differs(cell)]
        if not suspects and len(roots) > 1:
            suspects = candidates
        now = self._book.constants.get(suspects[0]) if len(suspects) == 1 else None
        return Cause(tuple(suspects), explained, now) if suspects else None

    def _every_reader_differs(self, cell: Cell) -> bool:
        return all(reader.area.first in self._mismatched for reader in self._readers(cell))

    def _try(self, cell: Cell, value: Scalar) -> None:
        self._stored[cell] = value
        self._stored.shared_grid.cache_clear()

    def _solve(self, cell: Cell, roots: list[Strip]) -> float | None:
        """The value of the input that makes every formula that reads it give its stored value."""
        now = self._stored[cell]
        readers = [
            reader
            for reader in self._readers(cell)
            if reader.area.first in self._mismatched or self._fits(reader)
        ]
        try:
            for root in roots[:3]:
                was = self._secant(cell, now if type(now) is float else 1.0, root)
                if was is not None:
                    self._try(cell, was)
                    if all(map(self._fits, [*roots[:_MOST_READERS], *readers])):
                        return was
            return None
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
