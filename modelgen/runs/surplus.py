"""Searches for the two remedies for a surplus that the CDCM cannot return."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from modelgen.inputs.case import Case
from modelgen.kinds.linked.fixed_point import settle, settle_each
from modelgen.methodology.cdcm.asset_factor import ASSET_FACTOR
from modelgen.methodology.cdcm.model import Cdcm
from modelgen.methodology.hand_overs import CDCM, HandOver
from modelgen.runs.calculation import Run
from modelgen.tables import Array, Values

_WHOLE = 10_000  # the factor has four decimals
_STRIDE = 100
_MOST_TRIES = 20

Changes = Mapping[str, Array]  # to the CDCM's inputs, by key


@dataclass(frozen=True)
class SurplusSearch:
    """A CDCM, alone or in a linked set, whose loop is settled for every trial."""

    cdcm: Cdcm
    cases: Mapping[str, Case]
    hand_overs: Sequence[HandOver] = ()

    def runs(self, changes: Changes) -> dict[str, Run]:
        cases, _ = settle(self._changed(changes), self.hand_overs)
        return {kind: Run(case) for kind, case in cases.items()}

    def asset_factor(self) -> float | None:
        """The largest at which revenue matches, whatever factor the inputs have.

        Smaller assets move other expenditure on to fixed charges, so a lower factor is not always
        better. Hence it scans down from 1, in hundredths and then within one, and does not bisect.
        """
        if self._first_to_match(np.array([_WHOLE])):
            return 1.0
        near = self._first_to_match(np.append(np.arange(_WHOLE - _STRIDE, 0, -_STRIDE), 1))
        if near is None:
            return None
        above = np.arange(min(near + _STRIDE, _WHOLE) - 1, near, -1)
        return (self._first_to_match(above) or near) / _WHOLE

    def deferral(self) -> int | None:
        """The least, in whole pounds, at the asset factor that the inputs have.

        In a linked set the EDCM takes a part of each pound, so the workbook's figure is a start.
        """
        tried: dict[int, bool] = {}
        pounds = 0
        while pounds not in tried and len(tried) < _MOST_TRIES:
            values, _ = self._tried(self.deferring(pounds))
            room = values[self.cdcm.matching.headroom.amount].item()
            if not math.isfinite(room):
                break
            tried[pounds] = bool(self._matches(values).all())
            if tried[pounds] and not pounds:
                break
            pounds = max(math.ceil(pounds - room), 0)
        return min((pounds for pounds, matched in tried.items() if matched), default=None)

    def deferring(self, pounds: float) -> Changes:
        correction = self.cdcm.allowed.correction
        key, added = correction.table.key, correction.cells * pounds / correction.pounds
        return {key: self.cases[CDCM].given[key] + added}

    def _first_to_match(self, steps: Array) -> int | None:
        values, unsettled = self._tried({ASSET_FACTOR.key: steps.reshape(-1, 1, 1) / _WHOLE})
        matched = steps[self._matches(values).ravel() & ~unsettled]
        return int(matched[0]) if matched.size else None

    def _matches(self, values: Values) -> Array:
        with np.errstate(all="ignore"):
            return np.asarray(self.cdcm.matching.headroom.check.amount.compute(values) == 0)

    def _tried(self, changes: Changes) -> tuple[Values, Array]:
        """The CDCM's values, and whether each trial has not settled."""
        cases, unsettled = self._changed(changes), np.array(False)
        if self.hand_overs:
            cases, unsettled = settle_each(cases, self.hand_overs, {})
        return Values(cases[CDCM].given), unsettled

    def _changed(self, changes: Changes) -> dict[str, Case]:
        case = self.cases[CDCM]
        return {**self.cases, CDCM: replace(case, given={**case.given, **changes})}
