"""Shares a movement among the parts that changed, as each one's Shapley value.

A part's share is the movement that switching it to its new values makes, averaged over the orders
in which the parts could be switched. The steps of any order add up to the whole movement, so their
averages do too.
"""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import comb

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.methodology.impact.structure import SERVICES, TURNOVER
from modelgen.progress import start_stage
from modelgen.runs.movements.mixtures import Calculated, Mixtures
from modelgen.runs.movements.parts import Part, Parting
from modelgen.runs.movements.sides import NEW, OLD, Side
from modelgen.runs.movements.translation import with_common_sites
from modelgen.tables import Array

# Up to this many parts, every order counts. With more there are too many, and some are drawn.
MOST_EXACT = 10
ORDERS = 128

# From the side whose models were run, their values and the count of states: a line for each state.
Measure = Callable[[int, Calculated, int], Array]


@dataclass(frozen=True)
class Shares:
    parts: tuple[str, ...]
    amounts: Array  # a line for each part
    before: Array
    after: Array
    reshaped: tuple[str, ...]  # inputs whose labels differ, and which move with the model
    method: str


def shares(old: Side, new: Side, parting: Parting, measure: Measure, stage: str) -> Shares:
    """Sites that went are taken out first, and those that came are put in last."""
    first, last = _with_common_sites(old, new), _with_common_sites(new, old)
    mixtures = Mixtures(first, last)
    parts = parting(mixtures.changes(), mixtures.change_of_model)
    parts = _without_restatement(mixtures, parts, measure)
    weights = _weights(len(parts))
    states = sorted(weights)
    advance, sums = start_stage(stage, len(states)), np.zeros((len(parts) + 2, 1))
    for side, batch, values in mixtures.calculated(parts, states):
        lines = np.array([[*weights[x], x == states[0], x == states[-1]] for x in batch], float)
        sums = sums + lines.T @ measure(side, values, len(batch))
        advance(len(batch))
    if not np.isfinite(sums).all():
        raise ModelgenError(
            f"a mixture of {old.source} and {new.source} cannot be calculated, so the movement "
            "cannot be shared out. Explain it in smaller steps."
        )
    names, amounts, (before, after) = [x.name for x in parts], list(sums[:-2]), sums[-2:]
    if first is not old or last is not new:
        inner, before, after = after - before, _alone(OLD, old, measure), _alone(NEW, new, measure)
        names.append(TURNOVER.name)
        amounts.append(after - before - inner)
    orders = "every order" if len(parts) <= MOST_EXACT else f"{ORDERS} fixed orders"
    method = (
        f"Each part is the effect of its inputs, averaged over {orders} of making "
        f"the {len(parts)} changes (its Shapley value). The parts add up to the whole movement."
    )
    table = np.reshape(amounts, (len(names), len(after)))
    return Shares(tuple(names), table, before, after, mixtures.reshaped, method)


def _with_common_sites(own: Side, other: Side) -> Side:
    cases = {kind: with_common_sites(case, other.cases[kind]) for kind, case in own.cases.items()}
    return own if cases == own.cases else replace(own, cases=cases)


def _alone(side: int, own: Side, measure: Measure) -> Array:
    return np.asarray(measure(side, {kind: run.values for kind, run in own.runs.items()}, 1)[0])


def _without_restatement(mixtures: Mixtures, parts: list[Part], measure: Measure) -> list[Part]:
    """Service models that move nothing join another part, lest they alter the orders drawn."""
    names = [part.name for part in parts]
    if SERVICES.name not in names or len(parts) <= MOST_EXACT:
        return parts
    place, full = names.index(SERVICES.name), (1 << len(parts)) - 1
    pairs = (0, 1 << place), (full ^ 1 << place, full)
    found = {
        state: line
        for side, batch, values in mixtures.calculated(parts, [*pairs[0], *pairs[1]])
        for state, line in zip(batch, measure(side, values, len(batch)), strict=True)
    }
    if not all(np.allclose(found[off], found[on], rtol=1e-12, atol=1e-9) for off, on in pairs):
        return parts
    host, *others = (*parts[:place], *parts[place + 1 :])
    return [replace(host, keys=host.keys | parts[place].keys), *others]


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
