"""Passing figures round a loop of models until none of them changes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from modelgen.errors import NotSettledError
from modelgen.inputs.case import Case
from modelgen.methodology.hand_overs import HandOver
from modelgen.tables import Array, Table, Values

# A share of each figure, or of 1 for a smaller figure. It is well above the dust of arithmetic.
TOLERANCE = 1e-12
MOST_ROUNDS = 50


@dataclass(frozen=True, eq=False)
class Transfer:
    hand_over: HandOver
    sent: Array
    # The largest among its cells, measured as `TOLERANCE` is, for each scenario if there are any.
    # It is infinite where the figures cannot be calculated, and those are not handed over.
    change: Array

    @property
    def moved(self) -> bool:
        return bool((self.change > TOLERANCE).any())


Round = tuple[Transfer, ...]
Held = Mapping[str, Mapping[Table, Array]]  # for each model, as `Values` takes them


def settle(
    start: Mapping[str, Case], hand_overs: Sequence[HandOver]
) -> tuple[dict[str, Case], tuple[Round, ...]]:
    """Calculate each model in turn and hand its figures over, until a round alters nothing.

    A figure within the tolerance is left as it is. So the last round checks the very cases that
    are returned, and no dust can tip a rounded charge afterwards.
    """
    cases, rounds = dict(start), list[Round]()
    seen: dict[bytes, int] = {}
    while len(rounds) < MOST_ROUNDS:
        rounds.append(tuple(_calculable(each, cases) for each in _round(cases, hand_overs, {})))
        if not any(transfer.moved for transfer in rounds[-1]):
            return cases, tuple(rounds)
        earlier = seen.setdefault(_state(cases, hand_overs), len(rounds))
        if earlier != len(rounds):
            raise NotSettledError(
                f"the linked set does not settle: round {len(rounds)} repeats round {earlier}, "
                "as happens when a rounded charge or a threshold tips back and forth. "
                f"{_still_moving(rounds[earlier:])} A small change to an input may end the cycle."
            )
    raise NotSettledError(
        f"the linked set has not settled after {MOST_ROUNDS} rounds. {_still_moving(rounds[-1:])}"
    )


def settle_each(
    start: Mapping[str, Case], hand_overs: Sequence[HandOver], held: Held
) -> tuple[dict[str, Case], Array]:
    """Settle inputs that have a leading axis of scenarios, each just as `settle` would.

    Gives too whether each has not settled.
    """
    cases, seen = dict(start), set[bytes]()
    for _ in range(MOST_ROUNDS):
        changes = np.broadcast_arrays(*(x.change for x in _round(cases, hand_overs, held)))
        unsettled = np.max(changes, axis=0) > TOLERANCE
        if not unsettled.any() or (state := _state(cases, hand_overs)) in seen:
            break
        seen.add(state)
    return cases, unsettled


def _round(
    cases: dict[str, Case], hand_overs: Sequence[HandOver], held: Held
) -> Iterator[Transfer]:
    for sender in list(cases):
        values = Values(cases[sender].given, held.get(sender))
        for each in (each for each in hand_overs if each.sender == sender):
            receiver, key, applies = cases[each.receiver], each.input.key, each.input.applies
            sent, had = each.sent(values), receiver.given[key]
            gaps = np.nan_to_num(abs(sent - had) / np.maximum(abs(sent), 1), nan=1)
            is_sound = np.isfinite(sent[..., applies]).all(axis=-1)
            change = np.where(is_sound, gaps[..., applies].max(axis=-1), np.inf)
            if (taken := is_sound & (change > TOLERANCE)).any():
                figures = np.where(taken[..., np.newaxis, np.newaxis], sent, had)
                cases[each.receiver] = replace(receiver, given={**receiver.given, key: figures})
            yield Transfer(each, sent, change[()])


def _calculable(transfer: Transfer, cases: Mapping[str, Case]) -> Transfer:
    if np.isfinite(transfer.change):
        return transfer
    each = transfer.hand_over
    case = cases[each.sender]
    problem = f"the {each.sender.upper()} cannot calculate '{each.output.title}'"
    failures = map(str, case.model.failures.findings(Values(case.given)))
    raise NotSettledError("\n".join([f"the linked set does not settle: {problem}.", *failures]))


def _state(cases: Mapping[str, Case], hand_overs: Sequence[HandOver]) -> bytes:
    return b"".join(cases[each.receiver].given[each.input.key].tobytes() for each in hand_overs)


def _still_moving(rounds: Sequence[Round]) -> str:
    largest: dict[HandOver, float] = {}
    for transfer in (each for transfers in rounds for each in transfers if each.moved):
        so_far = largest.get(transfer.hand_over, 0)
        largest[transfer.hand_over] = max(so_far, float(transfer.change))
    moving = (
        f"'{each.output.title}' from the {each.sender.upper()} to the {each.receiver.upper()} "
        f"(by {change:.2g} of its size)"
        for each, change in largest.items()
    )
    return f"Still moving: {'; '.join(moving)}."
