"""Why results moved between two sets of inputs, as each input table's Shapley value.

A table's part is the movement that switching it to its new values makes, averaged over the orders
in which the changed tables could be switched. The steps of any order add up to the whole movement,
so their averages do too.
"""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import comb

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.parsing.matching import match_labels
from modelgen.runs.calculation import Run
from modelgen.runs.scenarios.stacks import Frame, frame_of, has_numbers, in_batches
from modelgen.tables import Array, Input, Kind, Values

# Up to this many parts, every order counts. With more there are too many, and some are drawn.
MOST_EXACT = 10
ORDERS = 128

_OLD, _NEW = 0, 1


@dataclass(frozen=True)
class Part:
    name: str
    keys: frozenset[str]
    switches_model: bool = False


@dataclass(frozen=True)
class Movement:
    """One result. Arrays have the rows that both sets of inputs have."""

    frame: Frame  # of the new inputs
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

    @property
    def method(self) -> str:
        count = len(self.parts)
        orders = "every order" if count <= MOST_EXACT else f"{ORDERS} fixed orders"
        return (
            f"Each part is the effect of one input table, averaged over {orders} of making "
            f"the {count} changes (its Shapley value). The parts add up to the whole movement."
        )


class _Tally:
    """One result's movement, added up a batch of states at a time."""

    def __init__(self, old: Frame, new: Frame, parts: int) -> None:
        self._frames = old, new
        self._labels = [[", ".join(texts) for texts in frame.texts] for frame in self._frames]
        pairs = match_labels(*self._labels)
        self._rows = [[pair[side] for pair in pairs] for side in (_OLD, _NEW)]
        # A line for each part, then the figures before and after.
        self.sums = np.zeros((parts + 2, len(pairs), len(new.keys)))

    def add(self, side: int, values: Values, weights: Array) -> None:
        """`weights` has a row for each state of the batch, and a column for each line."""
        numbers = self._frames[side].numbers(values, len(weights))[:, self._rows[side]]
        self.sums += np.tensordot(weights, numbers, (0, 0))

    def movement(self) -> Movement:
        (old, new), (old_rows, new_rows) = self._frames, self._rows
        return Movement(
            frame=new,
            rows=tuple(self._labels[_NEW][row] for row in new_rows),
            applies=old.applies[old_rows] | new.applies[new_rows],
            before=self.sums[-2],
            after=self.sums[-1],
            parts=self.sums[:-2],
            left_out=(*self._left_out(_OLD), *self._left_out(_NEW)),
        )

    def _left_out(self, side: int) -> list[str]:
        matched = set(self._rows[side])
        return [label for row, label in enumerate(self._labels[side]) if row not in matched]


def attribute(old: Case, new: Case) -> Attribution:
    earlier = {table.key: table for table in old.model.inputs}
    shared = [each for each in new.model.inputs if _alike(old, earlier.get(each.key), new, each)]
    parts = _parts(old, new, shared)
    weights = _weights(len(parts))
    states = sorted(weights)
    before, after = states[0], states[-1]
    tallies = [
        _Tally(frame_of(Run(old), result.name), frame_of(Run(new), result.name), len(parts))
        for result in filter(has_numbers, new.model.results)
    ]
    for side, batch, values in _mixed(old, new, parts, states):
        lines = [[*weights[state], state == before, state == after] for state in batch]
        for tally in tallies:
            tally.add(side, values, np.array(lines, float))
    if not all(np.isfinite(tally.sums).all() for tally in tallies):
        raise ModelgenError(
            "a mixture of the two sets of inputs cannot be calculated, so the movement cannot be "
            "shared out. Explain it in smaller steps."
        )
    return Attribution(
        parts=tuple(part.name for part in parts),
        movements=tuple(tally.movement() for tally in tallies),
        reshaped=tuple(each.title for each in new.model.inputs if each not in shared),
    )


def _parts(old: Case, new: Case, shared: Sequence[Input]) -> list[Part]:
    words = (new.model.identity.company, new.model.identity.data_version)
    moved = [
        table
        for table in shared
        if table not in words and not _same(old.given[table.key], new.given[table.key])
    ]
    # An optional input that is filled in as another is cleared makes sense only with it.
    swapped = [
        table
        for table in moved
        if table.optional and table.kind is Kind.NUMBER
        if not _same(np.isnan(old.given[table.key]), np.isnan(new.given[table.key]))
    ]
    groups = [[table] for table in moved if table not in swapped]
    if swapped:
        groups.append(swapped)
    parts = [
        Part("; ".join(table.title for table in group), frozenset(table.key for table in group))
        for group in groups
    ]
    if (old.model.version, old.model.variant) != (new.model.version, new.model.variant):
        return [Part("Model version, with the inputs that it reshapes", frozenset(), True), *parts]
    if old.model.options != new.model.options or len(shared) < len(new.model.inputs):
        return [Part("Lists or options, with the inputs on them", frozenset(), True), *parts]
    return parts


def _alike(old: Case, earlier: Input | None, new: Case, later: Input) -> bool:
    """Whether one's values can stand in the other's cells."""
    if earlier is None or (earlier.rows, earlier.columns) != (later.rows, later.columns):
        return False
    names = later.named_by
    return not names or _same(old.given[names], new.given[names])


def _same(first: Array, second: Array) -> bool:
    return np.array_equal(first, second, equal_nan=first.dtype != object)


def _weights(count: int) -> dict[int, Array]:
    """For each state, whose bits say which parts are switched: its weight in each part."""
    weights = {0: np.zeros(count)}
    for state, part, weight in _steps(count):
        weights.setdefault(state, np.zeros(count))[part] -= weight
        weights.setdefault(state | 1 << part, np.zeros(count))[part] += weight
    return weights


def _steps(count: int) -> Iterator[tuple[int, int, float]]:
    """A state, the part that is switched next, and the share of the orders that do so."""
    if count <= MOST_EXACT:
        for state in range(1 << count):
            for part in (each for each in range(count) if not state >> each & 1):
                yield state, part, 1 / (count * comb(count - 1, state.bit_count()))
        return
    draw = random.Random(0)
    for _ in range(ORDERS // 2):
        # With its reverse, an order shares what any two parts do together exactly in half.
        order = sorted(range(count), key=lambda _: draw.random())
        for way in (order, order[::-1]):
            state = 0
            for part in way:
                yield state, part, 1 / ORDERS
                state |= 1 << part


def _mixed(
    old: Case, new: Case, parts: Sequence[Part], states: Sequence[int]
) -> Iterator[tuple[int, Sequence[int], Values]]:
    """Batches of states: the side whose model they use, the states, and their values."""
    model_bit = sum(1 << number for number, part in enumerate(parts) if part.switches_model)
    for side, case in ((_OLD, old), (_NEW, new)):
        own = [state for state in states if bool(state & model_bit) == side]
        for batch in in_batches(case.model, own):
            given = dict(case.given)
            for number, part in enumerate(parts):
                switched = np.array([state >> number & 1 for state in batch]).reshape(-1, 1, 1)
                for key in part.keys:
                    given[key] = np.where(switched, new.given[key], old.given[key])
            yield side, batch, Values(given)
