"""Why each result moved between two sets of inputs."""

from dataclasses import dataclass

import numpy as np

from modelgen.parsing.matching import match_labels
from modelgen.runs.movements.mixtures import Calculated
from modelgen.runs.movements.parts import by_table
from modelgen.runs.movements.shapley import shares
from modelgen.runs.movements.sides import NEW, OLD, Side
from modelgen.runs.scenarios.stacks import ResultForm, form_of, has_numbers
from modelgen.tables import Array


@dataclass(frozen=True)
class Movement:
    """One result. Arrays have the rows that both sets of inputs have."""

    form: ResultForm  # of the new inputs
    rows: tuple[str, ...]
    applies: Array
    before: Array
    after: Array
    parts: Array  # (parts, rows, columns)
    left_out: tuple[str, ...]  # rows that only one set has


@dataclass(frozen=True)
class Attribution:
    parts: tuple[str, ...]
    movements: tuple[Movement, ...]
    reshaped: tuple[str, ...]  # inputs whose labels differ, and which move with the model
    method: str


class _Pairing:
    """The rows of one result that both sides have."""

    def __init__(self, kind: str, old: ResultForm, new: ResultForm) -> None:
        self._kind, self._forms = kind, (old, new)
        self._labels = [[", ".join(texts) for texts in form.texts] for form in self._forms]
        pairs = match_labels(*self._labels)
        self._rows = [[pair[side] for pair in pairs] for side in (OLD, NEW)]
        self._shape = len(pairs), len(new.keys)
        self.size = len(pairs) * len(new.keys)

    def numbers(self, side: int, values: Calculated, count: int) -> Array:
        numbers = self._forms[side].numbers(values[self._kind], count)[:, self._rows[side]]
        return numbers.reshape(count, self.size)

    def movement(self, lines: Array) -> Movement:
        """One result's movement, from `lines` that hold the parts and then before and after."""
        (old, new), (old_rows, new_rows) = self._forms, self._rows
        lines = lines.reshape(len(lines), *self._shape)
        return Movement(
            form=new,
            rows=tuple(self._labels[NEW][row] for row in new_rows),
            applies=old.applies[old_rows] | new.applies[new_rows],
            before=lines[-2],
            after=lines[-1],
            parts=lines[:-2],
            left_out=(*self._left_out(OLD), *self._left_out(NEW)),
        )

    def _left_out(self, side: int) -> list[str]:
        matched = set(self._rows[side])
        return [label for row, label in enumerate(self._labels[side]) if row not in matched]


def attribute(old: Side, new: Side) -> Attribution:
    pairings = [
        _Pairing(kind, form_of(old.runs[kind], result.name), form_of(run, result.name))
        for kind, run in new.runs.items()
        for result in filter(has_numbers, run.case.model.results)
    ]

    def measure(side: int, values: Calculated, count: int) -> Array:
        return np.hstack([each.numbers(side, values, count) for each in pairings])

    found = shares(old, new, by_table, measure, "Mixtures of the inputs")
    lines = np.vstack([found.amounts, found.before, found.after])
    pieces = np.hsplit(lines, np.cumsum([each.size for each in pairings])[:-1])
    movements = tuple(each.movement(own) for each, own in zip(pairings, pieces, strict=True))
    return Attribution(found.parts, movements, found.reshaped, found.method)
