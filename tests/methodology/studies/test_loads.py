"""Each derivation of the loads study equals arithmetic on the same half hours, in every engine."""

from dataclasses import replace

import numpy as np
import pytest

import modelgen
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.loading import load_case
from modelgen.methodology.studies.loads.model import study_of
from modelgen.runs.calculation import Run
from modelgen.tables import Values
from modelgen.workbook import locate
from modelgen.xlsx import Cell
from tests.support.engines import by_evaluator, three_ways
from tests.support.half_hours import (
    HOMES,
    LIGHTS,
    SITES,
    SOLAR,
    WORKS,
    bands_at,
    by_year,
    clock,
    random_half_hours,
    telling_days,
)
from tests.support.libreoffice import needs_libreoffice
from tests.support.tamper import set_constant

DEMAND = [HOMES, WORKS, LIGHTS]


def close(expected):
    return pytest.approx(np.asarray(expected, dtype=float), rel=1e-9, abs=1e-12)


def assert_all_derivations(data, case, values):
    study = study_of(case.model)
    load, coincidence = (each.loc[DEMAND] for each in data.characteristics())
    assert values[study.factors.load_by_year] == close(load)
    assert values[study.factors.coincidence_by_year] == close(coincidence)
    assert values[study.factors.load][:, 0] == close(load.mean(axis=1))
    assert values[study.factors.coincidence][:, 0] == close(coincidence.mean(axis=1))

    mwh = np.array([data.mwh(group) for group in (*DEMAND, SOLAR)])
    assert values[study.units.mwh] == close(mwh)
    assert values[study.units.shares] == close(mwh / mwh.sum(axis=1, keepdims=True))
    metered, unmetered = bands_at(clock(2022, 2022), data.red)
    hours = [(metered == x).sum() / 2 for x in ("red", "amber", "green")]
    hours += [(unmetered == x).sum() / 2 for x in ("black", "yellow", "green")]
    assert values[study.bands.hours][:, 0] == close(hours)
    assert_levels(data, study.levels, values)
    assert_sites(data, case, study.super_red, values)
    assert values[case.model.failures.count] == 0


def assert_levels(data, levels, values):
    # Circuits take after the substations that feed them.
    sources = ["GSPs"] * 2 + ["132kV/EHV"] * 2 + ["EHV/HV", "132kV/HV", "EHV/HV"] + ["HV/LV"] * 2
    assert values[levels.peaking.value] == close([data.peaking(each) for each in sources])
    peaks = data.peaks()
    ratios = peaks.groupby(["level", "year"])[["kw", "kvar", "n"]].apply(
        lambda x: np.average(x.kvar / np.hypot(x.kw, x.kvar), weights=x.n * x.kvar)
    )
    assert values[levels.reactive.value][:, 0] == close(ratios.groupby("level").mean()[sources])
    sums = (peaks.n * peaks.kw).groupby([peaks.level, peaks.year]).sum()
    system = 2 * by_year(data.frames["groups"]["system"]).max()
    diversity = [
        sums["GSPs"] / system,
        (sums["132kV/EHV"] + sums["132kV/HV"]) / sums["GSPs"],
        sums["EHV/HV"] / sums["132kV/EHV"],
        sums["HV/LV"] / (sums["EHV/HV"] + sums["132kV/HV"]),
    ]
    assert values[levels.diversity.value][:, 0] == close(np.mean(diversity, axis=1) - 1)


def assert_sites(data, case, found, values):
    def latest(name):
        return list(by_year(data.frames[name]))[-1][1].reindex(columns=list(SITES), fill_value=0)

    kw, kvar, export = (
        2 * each[bands_at(each.index)[1] == "black"].mean().to_numpy()
        for each in map(latest, ("site_import_kwh", "site_kvarh", "site_export_kwh"))
    )
    imports, exports = np.array(list(SITES.values())).T
    assert values[found.kw_per_kva][:, 0] == close(kw / imports)
    # The wind farm's reactive flow is over half of its import capacity.
    room = np.sqrt(1 - (kw / imports) ** 2)
    expected = np.clip(kvar / [imports[0], exports[1], imports[2]], -room, room)
    assert values[found.kvar_per_kva][:, 0] == close(expected)
    assert values[found.export_kw][:, 0] == close(export)
    times = latest("site_import_kwh").idxmax()
    assert list(values[found.times][:, 0]) == [f"{x.day} {x:%b %H:%M}" for x in times]
    together = 2 * latest("site_export_kwh").sum(axis=1).max() / exports.sum()
    assert values[Run(case).result("Generation_Coincidence").tables[0]] == close([[together]])


@pytest.fixture(scope="module")
def three_years(tmp_path_factory):
    data = random_half_hours(clock(2022, 2024))
    return data, load_case("loads", data.write(tmp_path_factory.mktemp("years")))


@pytest.fixture(scope="module")
def few_days(tmp_path_factory):
    folder, data = tmp_path_factory.mktemp("days"), random_half_hours(telling_days())
    # The system peaks in the hour that comes twice.
    groups = data.frames["groups"]
    groups.loc[groups.index[groups.index.tz_localize(None).duplicated()][1], "system"] = 9000
    modelgen.build("loads", data.write(folder), folder / "loads.xlsx")
    return data, load_case("loads", folder), folder / "loads.xlsx"


def test_three_years_with_a_leap_year_in_numpy(three_years):
    data, case = three_years
    assert_all_derivations(data, case, Values(case.given))
    assert Run(case).warnings == ()


@pytest.mark.slow
@needs_libreoffice
def test_three_years_with_a_leap_year_in_the_evaluator_and_libreoffice(three_years, tmp_path):
    data, case = three_years
    for values in three_ways([case], tmp_path, ("evaluator", "libreoffice"))[0].values():
        assert_all_derivations(data, case, values)
        assert (values.errors, values[case.model.warnings.count]) == ([], 0)


def test_the_clock_changes_are_named(three_years):
    _, case = three_years
    assert Values(case.given)[study_of(case.model).calendar.changes].tolist() == [
        ["30 Oct", "29 Oct", "27 Oct", "30 Oct"],
        ["26 Mar", "31 Mar", "30 Mar", "26 Mar"],
    ]


def test_the_peaks_of_three_days_can_be_averaged(three_years):
    data, case = three_years
    values = Values(changed(case, [Change("peak_days", 3)]).given)
    expected = data.characteristics(peak_days=3)[1].loc[DEMAND]
    assert values[study_of(case.model).factors.coincidence_by_year] == close(expected)


def test_scaling_a_groups_load_leaves_its_factors_alone(three_years):
    _, case = three_years
    study, chance = study_of(case.model), np.random.default_rng(2)
    scaled = {
        x.key: case.given[x.key] * chance.uniform(0.01, 90) for x in study.readings.kwh.values()
    }
    before, after = Values(case.given), Values({**case.given, **scaled})
    for table in (study.factors.load_by_year, study.factors.coincidence_by_year):
        assert after[table] == close(before[table])


def test_a_band_moved_in_the_workbook_moves_what_rests_on_it(few_days):
    data, case, book = few_days
    sheet, top, left = locate(case.model)[study_of(case.model).bands.inputs.metered]
    other = locate(case.model)[study_of(case.model).bands.inputs.unmetered]
    edits = {}
    for row in (32, 33, 38, 39):
        edits[Cell(sheet, top + row, left)] = "Amber" if row < 38 else "Red"
        edits[Cell(sheet, other.top + row, other.left + 2)] = "Yellow" if row < 38 else "Black"
    moved = replace(data, red=(17, 20))
    assert moved.mwh(HOMES)[0] != data.mwh(HOMES)[0]
    assert list(moved.peaking("EHV/HV")) != list(data.peaking("EHV/HV"))
    assert_all_derivations(moved, case, by_evaluator(case.model, book, edits))


@pytest.mark.slow
def test_its_workbook_is_read_back_whole(few_days):
    _, case, book = few_days
    again = load_case("loads", book)
    assert again.warnings == ()
    for key, cells in case.given.items():
        np.testing.assert_array_equal(again.given[key], cells, key)


@pytest.mark.slow
def test_its_workbook_is_audited_and_traced(few_days, tmp_path):
    _, case, book = few_days
    places, study = locate(case.model), study_of(case.model)
    assert modelgen.audit(book).ok
    assert (
        "Average load"
        in modelgen.trace(book, str(Cell(*places[study.factors.load_by_year]))).report
    )
    cell = Cell(*places[study.factors.load])
    edited = modelgen.audit(set_constant(book, cell, 0.5, to=tmp_path / "edited.xlsx"))
    assert not edited.ok
    assert str(cell) in edited.report
    reading = Cell(*places[list(study.readings.kwh.values())[1]])
    with pytest.raises(modelgen.InputError, match=r"row '1 Apr', column '00:00'"):
        load_case("loads", set_constant(book, reading, -5.0, to=tmp_path / "negative.xlsx"))


@pytest.mark.parametrize(
    ("change", "title"),
    [
        (("year_1_hv_site_specific", None, "29 Oct", "01:30 again"), "a reading at the system's"),
        (("year_1_gsp_group_correction", None, "5 Dec", "03:00"), "correction is complete"),
        (("data_years", 2022, "Year 1"), "Readings fit the calendar"),
        (("metered_time_bands", "", "03:00", "Weekdays"), "has its time bands"),
        (("season_start_month", 4, "Start 2"), "seasons are in order"),
        (("substation_day", None, "Grid", "Year 1"), "its level and its time"),
        (("year_1_system", None), "The system has a peak"),
    ],
)
def test_each_check_can_fail(few_days, change, title):
    _, case, _ = few_days
    key, value, *labels = change
    table = next(each for each in case.model.inputs if each.key == key)
    names = [
        list(case.given[x.named_by][:, 0]) if x.named_by else [each.name for each in x]
        for x in (table.rows, table.columns)
        if x
    ]
    cells = case.given[key].copy()
    at = tuple(each.index(label) for each, label in zip(names, labels, strict=False))
    cells.reshape([len(each) for each in names])[at] = np.nan if value is None else value
    assert Run(case).failures == ()
    assert title in " ".join(Run(replace(case, given={**case.given, key: cells})).failures)
