"""Passing figures round a loop of models until none of them changes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from modelgen.errors import NotSettledError
from modelgen.inputs.case import Case
from modelgen.methodology.hand_overs import HandOver
from modelgen.runs.calculation import Run
from modelgen.tables import Array

# A share of each figure, or of 1 for a smaller figure. It is well above the dust of arithmetic.
TOLERANCE = 1e-12
MOST_ROUNDS = 50


@dataclass(frozen=True, eq=False)
class Transfer:
    hand_over: HandOver
    sent: Array
    change: float  # the largest among its cells, measured as `TOLERANCE` is

    @property
    def moved(self) -> bool:
        return self.change > TOLERANCE


Round = tuple[Transfer, ...]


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
        rounds.append(_round(cases, hand_overs))
        if not any(transfer.moved for transfer in rounds[-1]):
            return cases, tuple(rounds)
        state = b"".join(cases[x.receiver].given[x.input.key].tobytes() for x in hand_overs)
        earlier = seen.setdefault(state, len(rounds))
        if earlier != len(rounds):
            raise NotSettledError(
                f"the linked set does not settle: round {len(rounds)} repeats round {earlier}, "
                "as happens when a rounded charge or a threshold tips back and forth. "
                f"{_still_moving(rounds[earlier:])} A small change to an input may end the cycle."
            )
    raise NotSettledError(
        f"the linked set has not settled after {MOST_ROUNDS} rounds. {_still_moving(rounds[-1:])}"
    )


def _round(cases: dict[str, Case], hand_overs: Sequence[HandOver]) -> Round:
    transfers = []
    for sender in list(cases):
        run = Run(cases[sender])
        for each in (each for each in hand_overs if each.sender == sender):
            receiver, key = cases[each.receiver], each.input.key
            sent, applies = each.sent(run.values), each.input.applies
            if not np.isfinite(sent[applies]).all():
                problem = f"the {sender.upper()} cannot calculate '{each.output.title}'"
                lines = [f"the linked set does not settle: {problem}.", *run.failures]
                raise NotSettledError("\n".join(lines))
            change = abs(sent - receiver.given[key]) / np.maximum(abs(sent), 1)
            transfers.append(Transfer(each, sent, np.nan_to_num(change[applies], nan=1).max()))
            if transfers[-1].moved:
                cases[each.receiver] = replace(receiver, given={**receiver.given, key: sent})
    return tuple(transfers)


def _still_moving(rounds: Sequence[Round]) -> str:
    largest: dict[HandOver, float] = {}
    for transfer in (each for transfers in rounds for each in transfers if each.moved):
        largest[transfer.hand_over] = max(largest.get(transfer.hand_over, 0), transfer.change)
    moving = (
        f"'{each.output.title}' from the {each.sender.upper()} to the {each.receiver.upper()} "
        f"(by {change:.2g} of its size)"
        for each, change in largest.items()
    )
    return f"Still moving: {'; '.join(moving)}."
