"""One area's tariffs and EHV sites, with their new volumes and each side's charges."""

from dataclasses import dataclass

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.methodology.constants import KILO_PER_MEGA
from modelgen.methodology.edcm import terms
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.edcm.structure import SINGLE_SITE, SITE_NAME
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.methodology.impact.structure import EXPORT_CAPACITY, EXPORT_FIXED, EXPORT_RATE
from modelgen.methodology.tariffs import CAPACITY, EXCEEDED, FIXED, RATE_1, Tariff
from modelgen.runs.calculation import Run
from modelgen.runs.movements.mixtures import Calculated
from modelgen.runs.movements.sides import NEW, OLD, Side
from modelgen.runs.movements.succession import Succession, tariffs_of
from modelgen.runs.movements.translation import VOLUMES
from modelgen.tables import AnyAxis, Array, Model, Table
from modelgen.wording.messages import first_few

_SITE_CHARGES = {
    RATE_1: terms.IMPORT_SUPER_RED,
    FIXED: terms.IMPORT_FIXED,
    CAPACITY: terms.IMPORT_CAPACITY,
    EXCEEDED: terms.IMPORT_EXCEEDED,
    EXPORT_RATE: terms.EXPORT_SUPER_RED,
    EXPORT_FIXED: terms.EXPORT_FIXED,
    EXPORT_CAPACITY: terms.EXPORT_CAPACITY,
}


@dataclass(frozen=True)
class Payer:
    name: str
    compared_with: str
    tariff: Tariff | None = None  # None for an EHV site


class Tariffs:
    """The new CDCM's. Arrays have a column for each of `charges`, and NaN where none applies."""

    def __init__(self, old: Side, new: Side, charges: AnyAxis) -> None:
        self._sides, self._width = (old, new), len(charges)
        self._lists = [tariffs_of(side.cases[CDCM].model) for side in self._sides]
        succession = Succession(*self._lists)
        self._weights = succession.weights(old.cases[CDCM].given[VOLUMES])
        self.payers = [
            Payer(each.name, self._origin(each, succession.predecessors(row)), each)
            for row, each in enumerate(self._lists[NEW])
        ]
        self.volumes = self._widened(new.cases[CDCM].given[VOLUMES])

    def charges(self, side: int, values: Calculated) -> Array:
        return self._on_new_rows(
            side, values[CDCM][_published(self._sides[side].cases[CDCM].model)]
        )

    def charges_at(self, boundary: str, side: int) -> Array:
        """The charges, with an LDNO's at the boundary in place of each all-the-way tariff's."""
        runs = self._sides[side].runs
        tables = {CDCM: _published(runs[CDCM].case.model)}
        if EDCM in runs:
            tables[EDCM] = runs[EDCM].result("LDNO_Tariffs").tables[-1]
        offered = {
            tariff.name: charges
            for kind, table in tables.items()
            for tariff, charges in zip(table.rows or (), runs[kind].values[table], strict=True)
        }
        names = ((each.at(boundary).name, each.name) for each in self._lists[side])
        return self._on_new_rows(side, np.array([offered.get(x, offered[own]) for x, own in names]))

    def _on_new_rows(self, side: int, charges: Array) -> Array:
        return self._widened(np.tensordot(charges, self._weights) if side == OLD else charges)

    def _widened(self, numbers: Array) -> Array:
        applies = _published(self._sides[NEW].cases[CDCM].model).applies
        found = np.full((*numbers.shape[:-1], self._width), np.nan)
        found[..., : applies.shape[1]] = np.where(applies, numbers, np.nan)
        return found

    def _origin(self, tariff: Tariff, rows: list[int]) -> str:
        names = [self._lists[OLD][row].name for row in rows]
        if len(names) > 1:
            return f"The average of {first_few(names)}"
        return "Nothing: it is new" if not names else "" if names == [tariff.name] else names[0]


class Sites:
    """The new EDCM's, then those that have gone. A site pays nothing on a side that lacks it."""

    def __init__(self, old: Side, new: Side, charges: AnyAxis) -> None:
        self._runs, self._charges = (old.runs[EDCM], new.runs[EDCM]), charges
        for case in (run.case for run in self._runs):
            if case.model.options.get(SINGLE_SITE):
                raise ModelgenError(f"{case.source} is one site's model. Give the whole EDCM.")
        self._rows = before, after = [
            {name: row for row, name in enumerate(run.case.given[SITE_NAME][:, 0]) if name}
            for run in self._runs
        ]
        gone = "Nothing after: it has gone"
        self.payers = [Payer(x, "" if x in before else "Nothing: it is new") for x in after]
        self.payers += (Payer(name, gone) for name in before if name not in after)
        earlier, later = (self._in_order(x, self._volumes(self._runs[x])) for x in (OLD, NEW))
        self.volumes = np.concatenate([later[: len(after)], earlier[len(after) :]])

    def charges(self, side: int, values: Calculated) -> Array:
        table = _published(self._runs[side].case.model)
        numbers = values[EDCM][table]
        columns = {x: numbers[..., terms.CHARGES.index(own)] for x, own in _SITE_CHARGES.items()}
        blank = np.full(numbers.shape[:-1], np.nan)
        return self._in_order(side, np.stack([columns.get(x, blank) for x in self._charges], -1))

    def _volumes(self, run: Run) -> Array:
        capacity, kilo = edcm_of(run.case.model).site_view.capacity, KILO_PER_MEGA.values
        columns = {
            RATE_1: run.values[capacity.super_red_import] / kilo,
            FIXED: run.values[capacity.year_share],
            CAPACITY: run.values[capacity.imports],
            EXPORT_RATE: run.values[capacity.super_red_export] / kilo,
            EXPORT_FIXED: run.values[capacity.year_share],
            EXPORT_CAPACITY: run.values[capacity.exports],
        }
        blank = np.full(columns[FIXED].shape, np.nan)
        return np.hstack([columns.get(each, blank) for each in self._charges])

    def _in_order(self, side: int, numbers: Array) -> Array:
        rows = np.array([self._rows[side].get(each.name, -1) for each in self.payers], int)
        blank = np.where([each in _SITE_CHARGES for each in self._charges], 0, np.nan)
        return np.where(rows[:, np.newaxis] < 0, blank, numbers[..., rows, :])


def _published(model: Model) -> Table:
    return model.results[0].tables[0]
