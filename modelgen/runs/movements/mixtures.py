"""The models' values for mixtures of old and new inputs. A linked set is settled for each."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from modelgen.kinds.linked.fixed_point import settle_each
from modelgen.runs.movements.parts import LISTS, MODEL_VERSION, ChangedInput, Part
from modelgen.runs.movements.sides import NEW, OLD, Side
from modelgen.runs.movements.translation import carries_revenue, same, translated
from modelgen.runs.scenarios.stacks import in_batches
from modelgen.tables import Array, Input, Kind, Values

Calculated = Mapping[str, Values]  # for each model


class Mixtures:
    """Calculates the models on mixtures of old and new inputs.

    A state is a number whose bits say which parts have been switched to the new side.
    """

    def __init__(self, old: Side, new: Side) -> None:
        self._sides = old, new
        # For each side's models, the other side's inputs.
        self._others = [
            {kind: translated(other.cases[kind], case) for kind, case in own.cases.items()}
            for own, other in ((old, new), (new, old))
        ]

    @property
    def reshaped(self) -> tuple[str, ...]:
        """The inputs that can only be switched with the model."""
        others, new = self._others[NEW], self._sides[NEW]
        return tuple(x.title for kind, x in _own_inputs(new) if x.key not in others[kind])

    @property
    def change_of_model(self) -> str:
        """The name of the change of model, if there is one."""
        old, new = ([case.model for case in side.cases.values()] for side in self._sides)
        if [(x.version, x.variant) for x in old] != [(x.version, x.variant) for x in new]:
            return MODEL_VERSION
        return (
            LISTS if self.reshaped or [x.options for x in old] != [x.options for x in new] else ""
        )

    def changes(self) -> list[ChangedInput]:
        found: dict[tuple[str, str], ChangedInput] = {}
        for side, opposite in ((NEW, OLD), (OLD, NEW)):
            for kind, table in _own_inputs(self._sides[side]):
                case, twin = (self._sides[each].cases[kind] for each in (side, opposite))
                own = case.given[table.key]
                other = self._others[side][kind].get(table.key, own)
                if not same(own, other):
                    carries = carries_revenue(table.key, twin, case, other)
                    change = ChangedInput(kind, table, _is_swapped(table, own, other), carries)
                    found.setdefault((kind, table.key), change)
        return list(found.values())

    def calculated(
        self, parts: Sequence[Part], states: Sequence[int]
    ) -> Iterator[tuple[int, Sequence[int], Calculated]]:
        """Batches of states: the side whose models they use, the states, and their values."""
        model_bit = sum(1 << number for number, part in enumerate(parts) if part.switches_model)
        for side, own in enumerate(self._sides):
            models = (case.model for case in own.cases.values())
            largest = max(models, key=lambda model: sum(x.applies.size for x in model.tables))
            chosen = [state for state in states if bool(state & model_bit) == side]
            for batch in in_batches(largest, chosen):
                yield side, batch, self._batch(side, parts, batch)

    def _batch(self, side: int, parts: Sequence[Part], states: Sequence[int]) -> Calculated:
        own = self._sides[side]
        given = {kind: dict(case.given) for kind, case in own.cases.items()}
        for number, part in enumerate(parts):
            kept = np.array([(state >> number & 1) == side for state in states]).reshape(-1, 1, 1)
            for kind, key in part.keys:
                if key in (others := self._others[side][kind]):
                    given[kind][key] = np.where(kept, given[kind][key], others[key])
        cases = {kind: replace(case, given=given[kind]) for kind, case in own.cases.items()}
        if own.hand_overs:
            # A mixture whose rounded charges tip back and forth is taken at its last round.
            cases, _ = settle_each(cases, own.hand_overs, {})
        return {kind: Values(case.given) for kind, case in cases.items()}


def _own_inputs(side: Side) -> Iterator[tuple[str, Input]]:
    """Without the hand-overs, and the words that no result reads."""
    handed = {(each.receiver, each.input.key) for each in side.hand_overs}
    for kind, case in side.cases.items():
        words = case.model.identity.company, case.model.identity.data_version
        for table in case.model.inputs:
            if table not in words and (kind, table.key) not in handed:
                yield kind, table


def _is_swapped(table: Input, own: Array, other: Array) -> bool:
    """An optional input that is filled in as another is cleared makes sense only with it."""
    is_optional = table.optional and table.kind is Kind.NUMBER
    return is_optional and not same(np.isnan(own), np.isnan(other))
