"""The impact workbook's inputs, from the two sides of each area."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.methodology.constants import KILO_PER_MEGA, PENCE_PER_POUND
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.methodology.identity import COMPANY, DATA_VERSION, DAYS, YEAR
from modelgen.methodology.impact import margins
from modelgen.methodology.impact.model import define_impact
from modelgen.methodology.impact.structure import CDCM_BOUNDARIES, EHV_SITES, Structure, group_of
from modelgen.methodology.model_versions import charging_year
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.methodology.tariffs import TariffList
from modelgen.runs.movements.mixtures import Calculated
from modelgen.runs.movements.parts import by_cause
from modelgen.runs.movements.payers import Payer, Sites, Tariffs
from modelgen.runs.movements.shapley import shares
from modelgen.runs.movements.sides import NEW, OLD, Side
from modelgen.tables import Array, Member
from modelgen.wording.messages import counted

_REVENUE = {CDCM: "Net revenue", EDCM: "Net revenue from the site"}
_BOUNDARIES = {each.name: number for number, each in enumerate(CDCM_BOUNDARIES, 1)}

Rows = dict[str, list[object]]  # for each input, its rows so far


def impact_case(areas: Mapping[str, tuple[Side, Side]]) -> Case:
    """The inputs of an impact workbook.

    `areas` has the old side and the new by each area's name, which is empty for one alone.
    """
    first = next(iter(areas.values()))[NEW]
    version = first.first.model_version
    names = tuple(filter(None, areas))
    structure = Structure(0, CDCM in first.cases, EDCM in first.cases, names)
    tariffs = TARIFF_LISTS[version]
    _check_tariffs(areas, tariffs)
    of_tariffs: Rows = {}
    of_sites: Rows = {}
    for number, (name, (old, new)) in enumerate(areas.items(), 1):
        area = _Area(structure, name, number, old, new)
        _extend(of_tariffs, area.own_rows())
        for payers, rows in area.payer_rows():
            _extend(of_tariffs if isinstance(payers, Tariffs) else of_sites, rows)
            if isinstance(payers, Tariffs):
                _extend(of_tariffs, _ldno_rows(structure, tariffs, payers))
    _extend(of_tariffs, of_sites)
    listed = of_tariffs.pop("name", [])
    if not listed:
        raise ModelgenError("neither set of inputs has a site, so there is no impact to show")
    # Until here, each row's all-the-way row is counted from its own.
    parents = np.arange(1, len(listed) + 1) + np.array(of_tariffs["parent"])
    cells = {**of_tariffs, **_identity(list(areas.values())), "name": listed, "parent": parents}
    model = define_impact(version, replace(structure, length=len(listed)))
    given = {
        each.key: np.array(cells[each.key], empty_table(each).dtype).reshape(each.shape)
        for each in model.inputs
    }
    files = tuple(path for sides in areas.values() for side in sides for path in side.files_read)
    return Case(model, given, "the impact", other_files=files)


class _Area:
    def __init__(self, structure: Structure, name: str, number: int, old: Side, new: Side) -> None:
        self._structure, self._name, self._number, self._sides = structure, name, number, (old, new)
        kinds: dict[str, type[Tariffs | Sites]] = {CDCM: Tariffs, EDCM: Sites}
        self._lists = [
            make(old, new, structure.charges) for kind, make in kinds.items() if kind in new.cases
        ]
        self._days = new.first.given[DAYS.key].item()

    def own_rows(self) -> Rows:
        sides = self._sides
        return {
            "sources": [[side.caption for side in sides]],
            "days": [self._days],
            "revenue": [list(map(_revenue, sides))],
            "failed_checks": [[sum(len(x.failures) for x in side.runs.values()) for side in sides]],
        }

    def payer_rows(self) -> list[tuple[Tariffs | Sites, Rows]]:
        found = shares(*self._sides, by_cause, self._payments, f"Causes {self._name}".strip())
        amounts, nothing = dict(zip(found.parts, found.amounts, strict=True)), 0 * found.after
        causes = np.transpose([amounts.get(x.name, nothing) for x in self._structure.causes])
        pieces = np.vsplit(causes.round(6) + 0.0, [len(self._lists[0].payers)])
        return [(x, self._rows(x, own)) for x, own in zip(self._lists, pieces, strict=False)]

    def _payments(self, side: int, values: Calculated, count: int) -> Array:
        daily = [each.unit.endswith("/day") for each in self._structure.charges]
        pounds = np.where(daily, self._days, KILO_PER_MEGA.values) / PENCE_PER_POUND.values
        paid = []
        for each in self._lists:
            charged = np.where(np.isnan(each.volumes), 0, each.charges(side, values) * each.volumes)
            paid.append(np.broadcast_to((charged * pounds).sum(-1), (count, len(each.payers))))
        return np.hstack(paid)

    def _rows(self, listed: Tariffs | Sites, causes: Array) -> Rows:
        payers, prefix = listed.payers, f"{self._name}: " if self._name else ""
        old, new = (
            listed.charges(side, {kind: run.values for kind, run in own.runs.items()})
            for side, own in enumerate(self._sides)
        )
        rows = {each.name: row for row, each in enumerate(payers)}
        return {
            "name": [prefix + each.name for each in payers],
            "compared_with": [each.compared_with for each in payers],
            "old_charges": old.tolist(),
            "new_charges": new.tolist(),
            "volumes": listed.volumes.tolist(),
            "area": [self._number] * len(payers),
            "group": [self._structure.groups.index(_group(each)) + 1 for each in payers],
            "boundary": [_BOUNDARIES.get(x.tariff.boundary, 0) if x.tariff else 0 for x in payers],
            "parent": [
                rows[x.tariff.all_the_way.name] - rows[x.name] if x.tariff else 0 for x in payers
            ],
            "causes": causes.tolist(),
        }


def _group(payer: Payer) -> Member:
    return group_of(payer.tariff) if payer.tariff else EHV_SITES


def _ldno_rows(structure: Structure, tariffs: TariffList, listed: Tariffs) -> Rows:
    cells = tariffs.published.index(margins.household(tariffs)), slice(len(margins.HOME_CHARGES))
    return {
        key: [np.nan_to_num(listed.charges_at(x.name, side)[cells]) for x in structure.boundaries]
        for side, key in ((OLD, margins.OLD_KEY), (NEW, margins.NEW_KEY))
    }


def _revenue(side: Side) -> float:
    """As the models have it, which the workbook checks its own sum against."""
    return sum(
        float(run.values[table].sum())
        for kind, run in side.runs.items()
        for table in run.case.model.tables
        if table.title == _REVENUE.get(kind)
    )


def _identity(areas: Sequence[tuple[Side, Side]]) -> Rows:
    old, new = areas[0]
    years = " or ".join(sorted({charging_year(each.year) for each, _ in areas}))
    if len(areas) > 1:
        company, label = counted(len(areas), "area"), f"Against {years}"
    else:
        company = new.company
        whose = f"{old.company}, " * (old.company != new.company)
        label = f"{new.source.name} against {old.source.name} ({whose}{years})"
    return {COMPANY.key: [company], YEAR.key: [new.year], DATA_VERSION.key: [label]}


def _check_tariffs(areas: Mapping[str, tuple[Side, Side]], tariffs: TariffList) -> None:
    first = next(iter(areas.values()))[NEW]
    for _, new in areas.values():
        cdcm = new.cases.get(CDCM)
        is_alike = not cdcm or cdcm.model.results[0].tables[0].rows == tariffs.published
        if not is_alike or new.year != first.year:
            raise ModelgenError(
                f"{new.source} differs from {first.source} in its year or its tariffs. The new "
                "inputs of every area must be for one year and one model version."
            )


def _extend(rows: Rows, more: Rows) -> None:
    for key, own in more.items():
        rows.setdefault(key, []).extend(own)
