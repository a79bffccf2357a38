"""Reads off the models' runs what a Schedule of charges shows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

from modelgen.methodology.band_thresholds import THRESHOLDS, Limits
from modelgen.methodology.cdcm.model import cdcm_of
from modelgen.methodology.cdcm.pass_through import ADDERS, pays
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.edcm.structure import LOCATION_NAME, SITE_NAME
from modelgen.methodology.tariff_lists import BANDS
from modelgen.methodology.tariffs import COMPONENTS, FIXED, Tariff
from modelgen.runs.calculation import Run
from modelgen.schedules import contents
from modelgen.schedules.annexes import (
    ALL_THE_WAY,
    BAD_DEBT,
    EHV,
    EXCESS,
    LAST_RESORT,
    LDNO,
    NODAL,
    NODAL_COLUMNS,
    PASS_THROUGH,
    AnnexRow,
)
from modelgen.schedules.contents import ResidualBand
from modelgen.tables import Table

_DUST = 1e-12


def entries(cdcm: Run, edcm: Run | None) -> list[AnnexRow]:
    tariffs = list(_tariffs(cdcm, cdcm.result().tables[0]))
    if edcm:
        tariffs += _tariffs(edcm, edcm_of(edcm.case.model).ldno.tariffs)
    return [
        *(entry for _, entry in tariffs),
        *_adders(cdcm, [tariff for tariff, _ in tariffs]),
        *([*sites(edcm), *_nodal_prices(edcm)] if edcm else ()),
    ]


def sites(edcm: Run) -> Iterator[AnnexRow]:
    listing, table = edcm.listing(), edcm_of(edcm.case.model).band
    bands = {} if table is None else by_site(edcm, table)
    for name, *charges in listing.rows:
        numbers = dict(zip(listing.keys[1:], cast(list[float | None], charges), strict=True))
        band = bands.get(str(name), math.nan)
        yield AnnexRow(str(name), EHV, numbers, band=None if math.isnan(band) else int(band))


def by_site(edcm: Run, table: Table) -> dict[str, float]:
    names, values = edcm.case.given[SITE_NAME][:, 0], edcm.values[table][:, 0]
    return {str(name): float(x) for name, x in zip(names, values, strict=True) if name}


def residual_bands(cdcm: Run, edcm: Run | None) -> list[ResidualBand]:
    """Each band's limits and residual charge. There are none before the residual was banded."""
    model = cdcm_of(cdcm.case.model)
    assert model.matched.rows is not None
    tariffs = cast(Sequence[Tariff], model.matched.rows.members)
    payers = [[x for x in tariffs if x.band == band and x.has(FIXED)] for band in BANDS]
    if (yearly := model.published.yearly_residual) is None:
        return []
    limits = THRESHOLDS[cdcm.case.model_version]
    places = [
        ResidualBand(contents.DOMESTIC, None),
        *_four_bands(contents.LV_WITHOUT_MIC, "kWh", limits.lv_without_mic),
        *_four_bands(contents.LV_WITH_MIC, "kVA", limits.lv_with_mic),
        *_four_bands(contents.HV, "kVA", limits.hv),
    ]
    bands = []
    # Unmetered supplies have no fixed charge, and are not in the published table.
    for band, paying in zip(places, filter(None, payers), strict=True):
        row = tariffs.index(paying[0])
        rates = cdcm.values[model.matching.unit_rates][row].tolist()
        bands.append(
            replace(
                band,
                daily=cdcm.values[model.matching.fixed][row].item(),
                yearly=cdcm.values[yearly][row].item(),
                unit_rates=tuple(rate if abs(rate) > _DUST else 0.0 for rate in rates),
                tariffs=tuple(tariff.name for tariff in paying),
            )
        )
    ehv = _four_bands(contents.DESIGNATED_EHV, "kVA", limits.ehv)
    if edcm:
        own = edcm_of(edcm.case.model)
        assert own.yearly_residual is not None
        tables = own.site_view.from_others["band_residual_charges"], own.yearly_residual
        charges = zip(ehv, *(edcm.values[x].ravel().tolist() for x in tables), strict=True)
        ehv = [replace(band, daily=pence, yearly=pounds) for band, pence, pounds in charges]
    return bands + ehv


def _four_bands(group: str, unit: str, limits: Limits) -> list[ResidualBand]:
    tops = [float(limit) for limit in limits]
    edges = zip((0.0, *tops), (*tops, None), strict=True)
    return [ResidualBand(group, number, unit, *pair) for number, pair in enumerate(edges, start=1)]


def _tariffs(run: Run, table: Table) -> Iterator[tuple[Tariff, AnnexRow]]:
    assert table.rows is not None
    for row, values in zip(table.rows, run.values[table].tolist(), strict=True):
        tariff = cast(Tariff, row)
        charges = {
            component.key: value if tariff.has(component) else None
            for component, value in zip(COMPONENTS, values, strict=True)
        }
        yield tariff, AnnexRow(tariff.name, LDNO if tariff.boundary else ALL_THE_WAY, charges)


def _adders(cdcm: Run, tariffs: list[Tariff]) -> Iterator[AnnexRow]:
    """An LDNO tariff has the adders of its all-the-way tariff (Schedule 16, ¶101 and 103)."""
    model = cdcm_of(cdcm.case.model)
    table, excess = model.hand_over.adders, model.pass_through.excess
    assert table.rows is not None
    for tariff in tariffs:
        row = table.rows.index(tariff.all_the_way)
        last_resort, bad_debt = cdcm.values[table][row].tolist()
        if (ordinary := model.published.ordinary_last_resort) is not None:
            last_resort = cdcm.values[ordinary][row].item()
        late = 0.0 if excess is None else cdcm.values[excess][row].item()
        domestic, demand = (pays(tariff.user, adder) for adder in ADDERS)
        charges = {
            LAST_RESORT: last_resort if domestic else None,
            EXCESS: late or None,
            BAD_DEBT: bad_debt if demand else None,
        }
        yield AnnexRow(tariff.name, PASS_THROUGH, charges)


def _nodal_prices(edcm: Run) -> Iterator[AnnexRow]:
    prices = (edcm.values[each] for each in edcm_of(edcm.case.model).charge_1.nodal_prices)
    columns = (each.ravel().tolist() for each in (edcm.case.given[LOCATION_NAME], *prices))
    keys = [column.key for column in NODAL_COLUMNS]
    for name, *charges in zip(*columns, strict=True):
        if name:
            yield AnnexRow(name, NODAL, dict(zip(keys, charges, strict=True)))
