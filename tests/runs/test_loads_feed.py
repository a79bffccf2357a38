"""From half-hourly files to tariffs, with nothing typed again."""

from dataclasses import replace

import numpy as np
import pytest

import modelgen
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.loading import load_case
from modelgen.runs.calculation import Run
from modelgen.runs.loads_feed import feed, run_study
from tests.support.commands import modelgen as command
from tests.support.half_hours import HOMES, SITES, WORKS, bands_at, clock, random_half_hours

DOMESTIC = "Domestic Aggregated with Residual"


@pytest.fixture(scope="module")
def data():
    return random_half_hours(clock(2019, 2019))


@pytest.fixture(scope="module")
def folder(data, tmp_path_factory):
    return data.write(tmp_path_factory.mktemp("feed") / "meters")


@pytest.fixture(scope="module")
def study(folder):
    return run_study(folder, load_case("cdcm"))


def test_moving_the_red_band_moves_units_probabilities_and_rates_together(data, tmp_path):
    typed, source, found = modelgen.load("cdcm"), tmp_path / "typed.yaml", []
    typed.save(source)
    forecast = typed.table("volumes").loc[DOMESTIC].iloc[:3].sum()
    for red in ((16, 19), (17, 21)):
        moved, output = replace(data, red=red), tmp_path / f"{red[0]}.yaml"
        command("convert", "cdcm", source, "--loads", moved.write(tmp_path / "m"), "-o", output)
        fed = modelgen.load("cdcm", output)
        units = fed.table("volumes").loc[DOMESTIC].iloc[:3].to_numpy()
        peaking = fed.table("peaking_probabilities")["EHV/HV"].to_numpy()
        assert units == pytest.approx(forecast * moved.mwh(HOMES) / moved.mwh(HOMES).sum())
        assert peaking == pytest.approx(moved.peaking("EHV/HV"))
        hours = (bands_at(clock(2022, 2022), red)[0] == "red").sum() / 2
        assert fed.table("time_band_hours").iloc[0, 0] == hours
        load, coincidence = (each[2019][WORKS] for each in moved.characteristics())
        assert list(fed.table("load_characteristics").loc[WORKS]) == pytest.approx(
            [coincidence, load]
        )
        # Revenue that is not matched fails a check.
        results = modelgen.calculate(fed)
        assert results.failed_checks == ()
        found.append((units[0], peaking[0], results.table().loc[DOMESTIC, "unit_rate_1"]))
    assert all(before != after for before, after in zip(*found, strict=True))
    sources = load_case("cdcm", output).evidence.sources
    assert "The loads study 'm', of half hours in 2019/20." in sources["kvar_per_kva"].source
    assert "As typed before for 'Non-Domestic Aggregated'" in sources["load_characteristics"].source


def test_what_the_study_lacks_is_kept_and_said(study):
    typed = load_case("cdcm")
    fed = feed(typed, study)
    key = "load_characteristics"
    np.testing.assert_array_equal(fed.given[key][2], typed.given[key][2])
    assert "Load characteristics: kept as typed for 'Non-Domestic Aggregated'" in fed.warnings[0]


def test_sites_feed_the_edcm_for_the_hours_that_they_are_connected(data, study):
    name, key = "Quince Wind Farm", "super_red_hours_not_a_customer"
    typed = changed(
        load_case("edcm"), [Change(key, 58, name), Change("days_not_a_customer", 60, name)]
    )
    fed = modelgen.Inputs(feed(typed, study))
    within = bands_at(clock(2019, 2019))[1] == "black"
    kw, export = (
        2 * data.frames[f"site_{x}_kwh"][name][within].mean() for x in ("import", "export")
    )
    assert fed.table("super_red_kw_per_kva").loc[name].item() == pytest.approx(kw / SITES[name][0])
    assert fed.table("super_red_export").loc[name].item() == pytest.approx(export * (258 - 58))


def test_the_arps_observations_are_replaced_in_full(data, study):
    fed = feed(load_case("arp"), study)
    inputs = modelgen.Inputs(fed)
    first, second = (inputs.table(f"observation_{n}_load_characteristics") for n in (1, 2))
    assert first.loc[WORKS, "Load factor"] == pytest.approx(data.characteristics()[0][2019][WORKS])
    assert second.loc[WORKS].isna().all()
    peaking = inputs.table("observation_1_peaking_probabilities")["EHV/HV"]
    assert list(peaking) == pytest.approx(data.peaking("EHV/HV"))
    np.testing.assert_array_equal(fed.given["observed_years"][:, 0], [2019, np.nan, np.nan])
    assert "time bands for year 1 are not the study's" in " ".join(fed.warnings)


def test_a_study_that_fails_a_check_feeds_nothing(data, tmp_path):
    groups = data.frames["groups"].iloc[:200].copy()
    groups.loc[groups["system"].idxmax(), HOMES] = np.nan
    folder = replace(data, frames={"groups": groups}, texts={}).write(tmp_path)
    with pytest.raises(modelgen.ModelgenError, match="a reading at the system's peak"):
        run_study(folder, load_case("cdcm"))
    with pytest.raises(modelgen.ModelgenError, match="--loads is for the CDCM"):
        run_study(folder, load_case("pcdm"))


@pytest.mark.slow
def test_workbooks_alone_carry_the_study_into_a_linked_set(data, folder, tmp_path):
    book, books = tmp_path / "loads.xlsx", tmp_path / "set"
    modelgen.build("loads", folder, book)
    modelgen.link(None, books)
    before = modelgen.results("linked", books).table()
    assert modelgen.link(books, loads=book).ok
    assert not modelgen.results("linked", books).table().equals(before)
    for kind, key in (("cdcm", "peaking_probabilities"), ("edcm", "super_red_export")):
        case = load_case(kind, books / f"{kind}.xlsx")
        assert "The loads study 'loads.xlsx'" in case.evidence.sources[key].source
        assert Run(case).failures == ()
    peaking = modelgen.load("cdcm", books / "cdcm.xlsx").table("peaking_probabilities")
    assert list(peaking["EHV/HV"]) == pytest.approx(data.peaking("EHV/HV"))
    modelgen.convert("linked", books, tmp_path / "set.yaml", loads=folder)
    assert "The loads study 'meters'" in (tmp_path / "set.yaml").read_text(encoding="utf-8")
