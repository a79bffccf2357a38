from functools import partial

import numpy as np
import pytest
import yaml

from modelgen.inputs.changes import Change, changed
from modelgen.kinds.saving import yaml_text
from modelgen.methodology.model_versions import VERSION_2020
from modelgen.runs.calculation import Run
from tests.support.cases import load
from tests.support.cdcm import illustrative_case
from tests.support.input_files import assert_same_inputs, edited, example_text, faults_of, written
from tests.support.versions import TRIED_VERSIONS

VERSIONS = [each.name for each in TRIED_VERSIONS]
load_cdcm = partial(load, "cdcm")


def faults_after(folder, *edits):
    return faults_of(load_cdcm, written(folder, edited(example_text(), *edits)))


@pytest.mark.parametrize("version", VERSIONS)
def test_each_version_reads_back_without_loss(tmp_path, version):
    read = load_cdcm(written(tmp_path, example_text(version)))
    assert_same_inputs(read, illustrative_case(version))
    assert ("model_version:" in example_text(version)) == (version == "2020-21-332")


@pytest.mark.parametrize(
    "text",
    ["0010", "=1+1", "null", "No", "a: b # c", 'é "£"\n\u2028x', "- x", "1e3", "x " * 99 + "x"],
)
def test_any_text_reads_back_in_our_reader_and_in_pyyaml(tmp_path, text):
    case = changed(illustrative_case(), [Change("company", text), Change("edcm_revenue", 1e-9)])
    content = yaml_text(case)
    assert load_cdcm(written(tmp_path, content)).given["company"].item() == text
    assert [yaml.safe_load(content)[key] for key in ("company", "edcm_revenue")] == [text, 1e-9]


def test_a_file_that_a_script_has_loaded_and_dumped_reads_the_same(tmp_path):
    dumped = yaml.safe_dump(yaml.safe_load(example_text()), default_flow_style=None)
    assert_same_inputs(load_cdcm(written(tmp_path, dumped)), illustrative_case())


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_encodings_and_windows_line_ends(tmp_path, encoding):
    text = edited(example_text(), ("company: Illustrative", "company: £ é – Illustrative"))
    case = load_cdcm(written(tmp_path, text.replace("\n", "\r\n").encode(encoding)))
    assert case.given["company"].item() == "£ é – Illustrative Power Networks"


def test_labels_and_numbers_as_people_type_them(tmp_path):
    text = edited(
        example_text(),
        ("Domestic Aggregated with Residual:", "DOMESTIC  aggregated or CT with residual :"),
        ("Non-Domestic Aggregated Band 1:", "Non Domestic Aggregated or CT Band 1:"),
        ("Rate 1 units:", "Rate 1 units (MWh):"),
        ("Unmetered green:", "green:"),
        ("2022/23\n", "2022-2023\n"),
        ("transmission_exit_charges: 14200000", "Transmission exit charges: £14,200,000"),
        ("RPI true-up: -1900000", "RPI true-up: (1,900,000)"),
        ("  Gearing: 0.65", "\u00a0 Gearing:\u00a065%"),
        ("power_factor: 0.95\n", ""),
        ("annuity_period: 40", "annuity_period:"),
        ("    MPANs: 1870000", "    MPANs: 1.87e6\n    Import capacity: 0"),
    )
    assert_same_inputs(load_cdcm(written(tmp_path, text)), illustrative_case())


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("MPANs: 1870000", "MPANs: many", ("volumes", "Domestic", "MPANs"), "not a number"),
        ("MPANs: 1870000", "MPANs: .nan", ("volumes", "Domestic", "MPANs"), "not a number"),
        ("MPANs: 1870000", "MPANs: -1", ("volumes", "Domestic", "MPANs"), "at least 0"),
        ("MPANs: 1870000", "MPANs: 1e300", ("volumes", "Domestic", "MPANs"), "real figure"),
        ("MPANs: 1870000", "MPANs: 5%", ("volumes", "Domestic", "MPANs"), "wrong unit"),
        ("MPANs: 1870000", "MPANs:", ("volumes", "Domestic", "MPANs"), "missing"),
        ("MPANs: 1870000", "MPANs: [1]", ("volumes", "Domestic", "MPANs"), "one value"),
        ("MPANs: 1870000", "Import capacity: 3", ("volumes", "Dom", "Import"), "does not apply"),
        ("MPANs: 1870000", "MPAN: 1", ("volumes", "Domestic", "MPAN"), "Did you mean 'MPANs'"),
        ("  Amber: 2740.5", "  Red: 1", ("time_band_hours", "Red", ""), "given twice"),
        ("  Amber: 2740.5", "  RED: 1", ("time_band_hours", "RED", ""), "given twice"),
        ("price_index: 1.281", "days: 365", ("days", "", ""), "given twice"),
        ("power_factor: 0.95", "power_factor: 95", ("power_factor", "", ""), "enter 0.95"),
        ("power_factor: 0.95", "power_factor: 0,95", ("power_factor", "", ""), "decimal point"),
        ("power_factor: 0.95", "powr_factor: 1", ("powr_factor", "", ""), "'power_factor'?"),
        ("days: 365", "days: 365.5", ("days", "", ""), "a whole number"),
        ("days: 365", "days: {Red: 365}", ("days", "Red", ""), "takes one value"),
    ],
)
def test_a_fault_names_its_line_and_place(tmp_path, old, new, place, words):
    line = example_text().partition(old)[0].count("\n") + 1
    (fault,) = (each for each in faults_after(tmp_path, (old, new)) if words in each.problem)
    assert (fault.file, fault.line) == (str(tmp_path / "inputs.yaml"), line)
    for found, start in zip((fault.table, fault.row, fault.column), place, strict=True):
        assert found.startswith(start)
        assert bool(found) == bool(start)


def test_all_faults_come_at_once(tmp_path):
    data = yaml.safe_load(example_text())
    del data["gross_assets"], data["volumes"]["HV Site Specific Band 2"]
    data["days"], data["price_index"] = 400, "high"
    faults = faults_of(load_cdcm, written(tmp_path, yaml.safe_dump(data)))
    assert {(each.table, each.row) for each in faults} == {
        ("gross_assets", ""),
        ("volumes", "HV Site Specific Band 2"),
        ("days", ""),
        ("price_index", ""),
    }


def test_a_check_can_refuse_a_file(tmp_path):
    (fault,) = faults_after(tmp_path, ("Gearing: 0.65", "Gearing:"))
    assert fault.table == "rate_of_return"
    assert "all four" in fault.problem


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("format: 2", "format: 3", "Install a later modelgen"),
        ("format: 2", "", "needs the line 'format: 2'"),
        ("model: cdcm", "model: pcdm", "for the pcdm, not the cdcm"),
        ("model: cdcm", "model: other", "one of cdcm"),
        ("model: cdcm", "model: cdcm\nmodel_version: 2030-31", "no version '2030-31'"),
        ("model: cdcm", "model: cdcm\noptions: {sites: 5}", "no option 'sites'"),
        ("model: cdcm", "model: cdcm\n---\na: b", "second YAML document"),
        ("model: cdcm", "model: cdcm\n\tdays: 1", "not valid YAML"),
        ("charging_year: 2022/23", "", "charging year is missing"),
    ],
)
def test_a_file_that_cannot_be_read_further(tmp_path, old, new, words):
    (fault,) = faults_after(tmp_path, (old, new))
    assert words in fault.problem


def test_a_year_before_the_first_version_needs_a_version(tmp_path):
    path = written(tmp_path, edited(example_text("2020-21"), ("year: 2020/21", "year: 2018/19")))
    assert "--model-version 2020-21" in faults_of(load_cdcm, path)[0].problem
    case = load_cdcm(path, VERSION_2020)
    assert_same_inputs(load_cdcm(written(tmp_path, yaml_text(case))), case)


def test_a_later_year_runs_on_the_latest_rules_with_a_warning(tmp_path):
    run = Run(
        load_cdcm(written(tmp_path, edited(example_text("latest"), ("r: 2027/28", "r: 2031/32"))))
    )
    assert run.case.model.version == "2027-28"
    (warning,) = run.warnings
    assert warning == (
        "Warning: The 2027/28 rules are being used for another year. "
        "They are the latest that modelgen has, so check whether DCUSA differs."
    )


def test_millions_typed_for_pounds_give_a_warning(tmp_path):
    text = edited(example_text(), ("exit_charges: 14200000", "exit_charges: 14.2"))
    (warning,) = Run(load_cdcm(written(tmp_path, text))).warnings
    assert "Transmission exit charges" in warning


def test_a_change_touches_one_cell_of_a_copy():
    case = illustrative_case()
    new = changed(case, [Change("volumes", np.int64(7), "domestic aggregated", "MPANs")])
    moved = np.nan_to_num(new.given["volumes"] - case.given["volumes"])
    assert np.argwhere(moved).tolist() == [[0, 3]]
    assert (case.given["volumes"][0, 3], new.given["volumes"][0, 3]) == (1_870_000, 7)
    by_column = changed(case, [Change("gross_assets", "£5,000", column="HV")])
    assert by_column.given["gross_assets"][0, 6] == 5000


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (Change("power_factor", 95), "out of range"),
        (Change("power_factor", float("nan")), "not a number"),
        (Change("power_factor", True), "not a number"),
        (Change("price_index", None), "missing"),
        (Change("cost_of_capital", None), "a value for each term"),
        (Change("cost_of_capital", None, "Gearing"), "all four"),
        (Change("gross_assets", 1, "GSPs"), "does not apply"),
        (Change("volume", 1), "Did you mean 'volumes'"),
    ],
)
def test_a_change_is_checked_like_a_file(change, words):
    (fault,) = faults_of(changed, illustrative_case(), [change])
    assert words in fault.problem
