"""Which tariffs of one model version stand for those of another: renamed, banded or merged."""

from collections.abc import Sequence

import numpy as np

from modelgen.methodology.tariffs import COMPONENTS, RATES, Tariff, Use
from modelgen.parsing.matching import match_labels
from modelgen.tables import Array, Model

_RATES = list(range(len(RATES)))


def tariffs_of(cdcm: Model) -> list[Tariff]:
    return [each for each in cdcm.results[0].tables[0].rows or () if isinstance(each, Tariff)]


class Succession:
    """How the `target` tariffs follow on from the `source`. Arrays are tariffs by charges."""

    def __init__(self, source: Sequence[Tariff], target: Sequence[Tariff]) -> None:
        self._source, self._target = source, target
        pairs = match_labels(*([each.name for each in side] for side in (source, target)))
        self._namesakes = {later: earlier for earlier, later in pairs}
        self._families: dict[object, tuple[list[int], list[int]]] = {}
        for side, tariffs in enumerate((source, target)):
            for row, tariff in enumerate(tariffs):
                self._families.setdefault(_family(tariff), ([], []))[side].append(row)

    def predecessors(self, row: int) -> list[int]:
        """The source rows of a target row: its namesake, or else those for the same customers."""
        if row in self._namesakes:
            return [self._namesakes[row]]
        tariff = self._target[row]
        family = self._families[_family(tariff)][0]
        if tariff.storage:
            return [each for each in family if not self._source[each].band]
        return [each for each in family if not self._source[each].storage]

    def weights(self, volumes: Array) -> Array:
        """The weight of each source charge in each target charge, by the source's `volumes`.

        Shaped (source rows, charges, target rows, charges).
        """
        has = _has(self._source)
        found = np.zeros((*has.shape, len(self._target), len(COMPONENTS)))
        for row, column in np.argwhere(_has(self._target)).tolist():
            earlier = self.predecessors(row)
            cells = np.ix_(earlier, self._alike(column, earlier, [row]))
            sizes = np.maximum(np.nan_to_num(volumes[cells]), 0) * has[cells]
            sizes = sizes if sizes.any() else has[cells] * 1.0
            found[..., row, column][cells] = sizes / (sizes.sum() or 1)
        return found

    def volumes(self, source: Array, pattern: Array) -> Array:
        """The source's volumes on the target's tariffs, shared as in `pattern` where need be."""
        has, source = _has(self._target), np.nan_to_num(source)
        found = np.zeros(has.shape)
        for earlier, later in self._families.values():
            if len(earlier) == len(later) and all(row in self._namesakes for row in later):
                found[later] = source[[self._namesakes[row] for row in later]]
                continue
            for column in range(len(COMPONENTS)):
                columns = self._alike(column, earlier, later)
                cells = np.ix_(later, columns)
                sizes = np.maximum(np.nan_to_num(pattern[cells]), 0) * has[cells]
                sizes = sizes if sizes.any() else has[cells] * 1.0
                found[cells] = source[np.ix_(earlier, columns)].sum() * sizes / (sizes.sum() or 1)
        return np.where(has, found, np.nan)

    def _alike(self, column: int, earlier: list[int], later: list[int]) -> list[int]:
        """Unit rates are pooled where the tariffs do not all have the same time bands."""
        tariffs = *(self._source[row] for row in earlier), *(self._target[row] for row in later)
        differ = len({each.user.rates for each in tariffs}) > 1
        return _RATES if differ and column in _RATES else [column]


def _family(tariff: Tariff) -> object:
    user = tariff.user
    supply = user.supply if user.use in (Use.SITE_SPECIFIC, Use.GENERATION) else None
    metering = (user.reactive, user.ldno) if user.generation else None
    return tariff.boundary, user.use, user.domestic, supply, metering


def _has(tariffs: Sequence[Tariff]) -> Array:
    return np.array([[tariff.has(each) for each in COMPONENTS] for tariff in tariffs])
