"""The Annual Review Pack of Illustrative Power Networks. Every figure is invented."""

from dataclasses import replace

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.reading import case_from, example_draft
from modelgen.kinds.arp.example_commentary import COMMENTARY, HELD
from modelgen.kinds.arp.forecast import drafting
from modelgen.kinds.arp.forecast.periods import add_time_bands
from modelgen.kinds.cdcm.kind import CDCM_KIND
from modelgen.methodology.arp.commentary import forecast_inputs
from modelgen.methodology.arp.drivers import INDEX_NAME, INFLATION, RPI
from modelgen.methodology.arp.history import LEAST_YEARS, usual_version
from modelgen.methodology.arp.model import Pack, define_pack
from modelgen.methodology.arp.observations import OBSERVED_YEARS
from modelgen.methodology.arp.years import FIRST, YEARS
from modelgen.methodology.cdcm.inputs import PEAKING
from modelgen.methodology.cdcm.time_bands import OWN_BANDS
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2023,
    InForce,
    ModelVersion,
    days_in,
)
from modelgen.parsing.draft import Draft, Place
from modelgen.tables import Array, Input, Kind
from modelgen.time_bands import METERED, UNMETERED, TimeBands, from_mapping

_INFLATION = InForce(
    {
        VERSION_2020: (RPI, (0.026, 0.034, 0.031, 0.029, 0.03)),
        VERSION_2023: ("CPIH", (0.022, 0.021, 0.02, 0.02, 0.02)),
    }
)
_PAST_INFLATION = 0.024
_LINKED = (
    *("gross_assets", "lv_service_model_costs", "hv_service_model_costs"),
    *("other_expenditure", "transmission_exit_charges", "edcm_revenue"),
)
# One figure, or one for each column or row.
_GROWTH = {
    "volumes": [[-0.005, 0.004, 0.018, 0.006, 0.01, 0, -0.01]],
    "other_expenditure": [[-0.005], [-0.01], [0]],
    "transmission_exit_charges": 0.02,
    "edcm_ldno_domestic_customers": 0.08,
    "edcm_ldno_demand_customers": 0.08,
}
# By the year's number: multiples of the charging year's values.
_TYPED = {
    "supplier_of_last_resort": {2: 0.4, 3: 0},
    "correction_factor": {2: -0.5, 3: 0},
    "base_revenue": {3: 1.06},
    "real_revenue": {2: 1.06},
    "nominal_revenue": {2: -0.5, 3: 0},
}
_HOUSEHOLD_KWH = 2900
_NEW_BANDS_FROM = YEARS.members[3]
_PEAK_UNITS_GAINED, _AMBER_PEAKS_LOST = 0.16, 0.2


def example(model_version: ModelVersion) -> Draft:
    base = case_from(CDCM_KIND, example_draft(CDCM_KIND, model_version))
    draft = drafting.start_draft(base, "")
    for back in range(1, LEAST_YEARS + 1):
        drafting.add_past_year(draft, back, _past(model_version.year - back))
    pack = define_pack(model_version, draft.options)
    index, rates = _INFLATION[model_version]
    _add(draft, INDEX_NAME, index)
    _add(draft, INFLATION, [rates])
    _add(
        draft,
        pack.comments,
        [[COMMENTARY.get(each.key, HELD)] for each in forecast_inputs(pack.cdcm)],
    )
    _add_drivers(draft, pack, base)
    add_time_bands(draft, FIRST, _time_bands("19:00"), Place())
    add_time_bands(draft, _NEW_BANDS_FROM, _time_bands("19:30"), Place())
    _add_longer_peak(draft, pack, base)
    _add(draft, OBSERVED_YEARS, [[model_version.year - back] for back in (5.0, 4.0, 3.0)])
    for source, observed in pack.observed.items():
        typed = base.given[source.key]
        for table, side in zip(observed.years, (1, 0, -1), strict=True):
            _add(draft, table, np.round(typed + side * _swing(source, typed), 12))
    _add(draft, pack.consumption, _household(pack.consumption, base))
    return draft


def _add(draft: Draft, table: Input, values: object) -> None:
    cells = np.array(values, dtype=object if table.kind is Kind.TEXT else float)
    drafting.add_values(draft, table, np.broadcast_to(cells, table.shape), Place(table=table.key))


def _add_drivers(draft: Draft, pack: Pack, base: Case) -> None:
    drivers = pack.drivers
    for source, lines in drivers.lines.items():
        for line in lines if source.key in (pack.revenue.price_index.key, *_LINKED) else ():
            draft.add(drivers.links.key, (line.name,), 1.0, Place())
        if source.key in _GROWTH:
            _add(draft, drivers.growth[source], _GROWTH[source.key])
        for number, multiple in _TYPED.get(source.key, {}).items():
            typed = drivers.typed[YEARS.members[number - 1]][source]
            decimals = 1 if source.unit.startswith("£m") else 0
            _add(draft, typed, np.round(multiple * base.given[source.key], decimals))


def _add_longer_peak(draft: Draft, pack: Pack, base: Case) -> None:
    """With the new time bands, some units and some peaks move from amber to red."""
    typed = pack.drivers.typed[_NEW_BANDS_FROM]
    (volumes,) = (table for source, table in typed.items() if source.key == "volumes")
    growth = (1 + np.array(_GROWTH["volumes"])) ** YEARS.index(_NEW_BANDS_FROM)
    units = base.given["volumes"] * growth
    units[:, :2] += _PEAK_UNITS_GAINED * np.outer(units[:, 0], (1, -1))
    units[~volumes.applies[:, 2]] = units[:, 2:] = np.nan  # fewer rates are not time bands
    _add(draft, volumes, np.round(units, 1))
    chances = base.given[PEAKING.key].copy()
    chances[:2] += _AMBER_PEAKS_LOST * np.outer((1, -1), chances[1])
    chances[2:] = np.nan
    _add(draft, typed[PEAKING], np.round(chances, 12))


def _time_bands(peak_ends: str) -> TimeBands:
    peak, shoulders = f"16:00 to {peak_ends}", f"07:30 to 16:00; {peak_ends} to 21:00"
    rest = {"days": "Every day", "green": "all other times"}
    return from_mapping(
        {
            "metered": [{"days": "Weekdays", "red": peak, "amber": shoulders}, rest],
            "unmetered": [
                {"days": "Weekdays, November to February", "black": peak, "yellow": shoulders},
                {"days": "Weekdays, March to October", "yellow": "07:30 to 21:00"},
                rest,
            ],
        }
    )


def _past(year: int) -> Case:
    """A year before the first model version is that version's, at lower prices."""
    model_version = usual_version(year)
    case = case_from(CDCM_KIND, example_draft(CDCM_KIND, model_version))
    bands, index = _time_bands("19:00"), VERSIONS[model_version].allowed_revenue().price_index.key
    changes = {
        "charging_year": [year],
        "days": [days_in(year)],
        "time_band_hours": [*bands[METERED].hours(year).values()],
        "unmetered_time_band_hours": [*bands[UNMETERED].hours(year).values()],
        index: [
            round(
                case.given[index].item() * (1 + _PAST_INFLATION) ** (year - model_version.year), 3
            )
        ],
    }
    own = {key: np.array(values, dtype=float)[:, np.newaxis] for key, values in changes.items()}
    return replace(case, given={**case.given, **own})


def _swing(source: Input, typed: Array) -> Array:
    """How far a year strays from the average. Shares of time bands keep their sum."""
    if source is not PEAKING and source.columns != OWN_BANDS:
        return np.asarray(0.04 * np.minimum(typed, 1 - typed))
    by_band = typed if source is PEAKING else typed.T
    signs = np.array([[1], [-1], [0], [1]])[: len(by_band)]
    swing = 0.1 * np.minimum(by_band[0], by_band[1]) * signs
    return np.asarray(swing if source is PEAKING else swing.T)


def _household(typed: Input, base: Case) -> Array:
    """A typed consumption for LDNOs' households, in the mix of rates of the company's own."""
    assert typed.rows
    units = np.nan_to_num(base.given["volumes"][0, :3])
    cells = np.full(typed.shape, np.nan)
    own = typed.rows.members[0].name
    rows = [index for index, each in enumerate(typed.rows) if each.name.endswith(f": {own}")]
    cells[rows, :3] = np.round(_HOUSEHOLD_KWH * units / units.sum())
    return cells
