"""Which rules a file runs on, and how it is moved to later ones."""

from dataclasses import replace

import pytest
import yaml

import modelgen
from modelgen.errors import ModelgenError
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import yaml_text
from modelgen.methodology import model_versions
from modelgen.methodology.catalogue import NETWORK_STUDIES, define
from modelgen.methodology.cdcm.pass_through import no_adders
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.model_versions import LATEST_VERSION, MODEL_VERSIONS, ModelVersion
from modelgen.methodology.version_descriptions import DESCRIPTIONS
from tests.support.archive import archived
from tests.support.cdcm import illustrative_case, tariff_cells
from tests.support.input_files import (
    assert_same_inputs,
    edited,
    example_text,
    faults_of,
    keys_after,
    written,
)
from tests.support.shared import ROOT

STORED = ROOT / "tests" / "formats" / "1"


def stored_for(folder, name, year):
    """A stored file of format 1, with its charging year changed by hand."""
    text = (STORED / name).read_text(encoding="utf-8")
    return written(folder, edited(text, ("charging_year: 2022/23", f"charging_year: {year}")), name)


def test_each_version_says_for_itself_how_it_was_checked():
    assert set(DESCRIPTIONS.changes) == set(MODEL_VERSIONS)


def test_a_released_format_gains_no_versions():
    """A version added after a release needs the next `since_format`."""
    last = {each.since_format: each.name for each in MODEL_VERSIONS}
    assert (last[1], last[2]) == ("2022-23", "2027-28")


@pytest.mark.parametrize("kind", ["cdcm", "edcm", "pcdm"])
def test_format_1_stays_on_its_rules_and_says_how_to_move_on(kind, tmp_path):
    case = load_case(kind, stored_for(tmp_path, f"{kind}.yaml", "2026/27"))
    (warning,) = case.warnings
    assert case.model.version == "2022-23"
    assert "--model-version 2026-27" in warning
    assert 'model_version: "2022-23"' in yaml_text(case)
    assert not load_case(kind, STORED / f"{kind}.yaml").warnings


def test_a_linked_set_of_format_1_stays_too_and_says_so_once(tmp_path):
    linked = load_linked_set(stored_for(tmp_path, "linked.yaml", "2027/28"))
    assert {case.model.version for case in linked.cases.values()} == {"2022-23"}
    assert sum(len(case.warnings) for case in linked.cases.values()) == 1


def test_a_forecast_of_format_1_keeps_its_base_and_its_past_years(tmp_path):
    lines = stored_for(tmp_path, "cdcm.yaml", "2027/28").read_text(encoding="utf-8").splitlines()
    base = "".join(f"  {line}\n" for line in lines if not line.startswith(("format", "model")))
    history = "history:\n  2026/27:\n    price_index: 1.3\n"
    case = load_case("arp", written(tmp_path, f"format: 1\nmodel: arp\n{history}base:\n{base}"))
    assert {case.model.version, *case.model.options.values()} == {"2022-23"}
    assert case.given["past_1_price_index"] == 1.3
    assert len(case.warnings) == 1


@pytest.mark.parametrize("kind", NETWORK_STUDIES)
def test_a_network_folder_needs_no_new_format_while_no_version_changes_a_study(kind):
    options = load_case(kind, STORED / f"{kind}.xlsx").model.options
    first, last = (define(kind, each, options) for each in (MODEL_VERSIONS[0], LATEST_VERSION))
    assert [each.title for each in first.tables] == [each.title for each in last.tables]


def test_a_year_changed_by_hand_picks_its_version(tmp_path):
    text = edited(example_text(), ("r: 2022/23", "r: 2025/26"))
    case = load_case("cdcm", written(tmp_path, text))
    assert (case.model.version, case.warnings) == ("2025-26", ())


def test_inputs_of_another_version_than_their_years_get_one_fault(tmp_path):
    text = edited(example_text(), ("r: 2022/23", "r: 2027/28"))
    (fault,) = faults_of(load_case, "cdcm", written(tmp_path, text))
    assert "'model_version: 2025-26'" in fault.problem


def test_files_written_now_keep_their_rules_when_a_later_version_comes(tmp_path, monkeypatch):
    own = written(tmp_path, example_text("latest"))
    by_hand = written(
        tmp_path, edited(example_text("latest"), ("r: 2027/28", "r: 2028/29")), "h.yaml"
    )
    rolled = tmp_path / "rolled.yaml"
    modelgen.convert("cdcm", own, rolled, next_year=True)
    before = [tariff_cells(load_case("cdcm", each)) for each in (by_hand, rolled)]

    toy = ModelVersion("2028-29", 2028, since_format=LATEST_VERSION.since_format + 1)
    monkeypatch.setattr(model_versions, "MODEL_VERSIONS", (*MODEL_VERSIONS, toy))
    monkeypatch.setitem(model_versions.VERSION_NAMES, toy.name, toy)
    monkeypatch.setitem(VERSIONS.changes, toy, replace(VERSIONS[toy], pass_through=no_adders))

    after = [load_case("cdcm", each) for each in (by_hand, rolled)]
    assert [tariff_cells(each) for each in after] == before
    assert [len(each.warnings) for each in after] == [1, 0]
    assert tariff_cells(load_case("cdcm", None, toy.name)) != before[0]


def test_latest_is_a_name_and_the_default_does_not_move(tmp_path):
    assert load_case("cdcm").model.version == "2022-23"
    text = edited(example_text("latest"), ("model: cdcm", "model: cdcm\nmodel_version: latest"))
    assert load_case("cdcm", written(tmp_path, text)).model.version == LATEST_VERSION.name


@pytest.mark.parametrize(
    ("year", "how"), [("2025/26", {"next_year": True}), ("2026/27", {"model_version": "2026-27"})]
)
def test_moving_across_the_new_revenue_table_says_what_to_enter_afresh(year, how, tmp_path):
    moved = tmp_path / "moved.yaml"
    modelgen.convert("cdcm", stored_for(tmp_path, "cdcm.yaml", year), moved, **how)
    text = moved.read_text(encoding="utf-8")
    notes = " ".join(text.partition("\nformat")[0].replace("#", " ").split())
    fresh = ["real_revenue", "price_conversion_factor", "nominal_revenue"]
    assert "needs new values in: 'Allowed revenue in real prices' (real_revenue), " in notes
    assert keys_after("needs new values in", notes) == fresh
    assert keys_after("left out of", notes)[:2] == ["base_revenue", "price_index"]
    assert keys_after("usually 0 in model version 2026-27", notes) == ["customer_contributions"]
    assert [each.table for each in faults_of(load_case, "cdcm", moved)] == fresh
    old, new = (yaml.safe_load(each)["volumes"] for each in (example_text(), text))
    assert list(new.values()) == list(old.values())
    assert "Non-Domestic Aggregated or CT Band 1" in new


def test_a_linked_set_is_moved_on_whole(tmp_path):
    old, moved = stored_for(tmp_path, "linked.yaml", "2027/28"), tmp_path / "moved.yaml"
    outcome = modelgen.convert("linked", old, moved, model_version="latest")
    assert {note[:4] for note in outcome.notes if "needs new values" in note} == {"CDCM", "PCDM"}
    assert not outcome.warnings
    assert "cdcm: real_revenue" in {each.table for each in faults_of(load_linked_set, moved)}


def test_a_set_for_a_year_after_the_latest_says_so_once(tmp_path):
    own, later = tmp_path / "own.yaml", tmp_path / "later.yaml"
    modelgen.example("linked", own, model_version="latest")
    modelgen.convert("linked", own, later, next_year=True)
    said = modelgen.link(later, tmp_path / "set").warnings
    assert sum("The 2027/28 rules are being used for another year" in each for each in said) == 1


def archive_for(folder, version, year, edit=lambda tables: None):
    case = changed(illustrative_case(version), [Change("rate_of_return", 0.04)])
    tables = archived(case)
    tables[1000][2]["Row"] = year
    edit(tables)
    return written(folder, yaml.dump(tables, Dumper=yaml.CSafeDumper), f"{version}.yml")


@pytest.mark.parametrize(
    ("tables", "year", "fits"), [("2022-23", 2027, "2025-26"), ("2021-22", 2020, "2021-22")]
)
def test_an_archive_file_runs_on_the_latest_version_that_it_fits(tables, year, fits, tmp_path):
    case = load_case("cdcm", archive_for(tmp_path, tables, year))
    (warning,) = case.warnings
    assert case.model.version == fits
    assert f"runs on model version {fits}" in warning


def test_an_archive_file_is_not_moved_from_a_version_that_was_asked_for(tmp_path):
    assert faults_of(load_case, "cdcm", archive_for(tmp_path, "2022-23", 2027), "latest")


def test_an_archives_row_of_legal_references_changes_nothing(tmp_path):
    plain = load_case("cdcm", archive_for(tmp_path, "latest", 2027))
    assert (plain.model.version, plain.warnings) == ("2027-28", ())

    def cite(tables):
        tables[1020][1]["Legal text reference"] = tables[1055][1]["Legal text reference"] = "¶38"

    assert_same_inputs(load_case("cdcm", archive_for(tmp_path, "latest", 2027, cite)), plain)


def test_skipping_years_is_explained_and_can_give_a_workbook(tmp_path):
    old, moved = STORED / "cdcm.yaml", tmp_path / "moved.xlsx"
    with pytest.raises(ModelgenError, match="To skip years, give --model-version alone"):
        modelgen.convert("cdcm", old, moved, model_version="latest", next_year=True)
    modelgen.convert("cdcm", old, moved, model_version="latest")
    faults = faults_of(lambda path: load_case("cdcm", path), moved)
    assert "Allowed revenue in real prices" in {each.table for each in faults}
