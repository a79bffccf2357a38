import numpy as np
import pytest
import yaml

from modelgen.runs.calculation import Run
from tests.support.cases import load
from tests.support.cdcm import illustrative_case, value_of
from tests.support.commands import modelgen
from tests.support.input_files import (
    assert_same_inputs,
    example_text,
    faults_of,
    keys_after,
    written,
)
from tests.support.versions import TRIED_VERSIONS

VERSIONS = [each.name for each in TRIED_VERSIONS]


@pytest.mark.parametrize("version", VERSIONS)
def test_the_illustrative_dno_passes_every_check_and_uses_every_tariff(version):
    run = Run(illustrative_case(version))
    assert (run.failures, run.warnings) == ((), ())
    assert (np.nansum(run.case.given["volumes"], axis=1) > 0).all()
    assert (value_of(run.case, "Costs to pass through")[0, 0] > 0) == (version != "2020-21")


@pytest.mark.parametrize("kind", ["cdcm", "pcdm", "edcm", "arp"])
def test_example_writes_the_default_inputs(tmp_path, kind):
    modelgen("example", kind, "-o", tmp_path / "a.yaml")
    assert_same_inputs(load(kind, tmp_path / "a.yaml"), load(kind))


@pytest.mark.parametrize("kind", ["cdcm", "pcdm", "edcm", "arp"])
def test_a_blank_template_has_every_key_and_is_refused_until_filled(tmp_path, kind):
    blank, full = tmp_path / "blank.yaml", tmp_path / "full.yaml"
    modelgen("example", kind, "--blank", "-o", blank)
    modelgen("example", kind, "-o", full)
    template, filled = (yaml.safe_load(each.read_bytes()) for each in (blank, full))
    assert template.keys() == filled.keys()
    assert "company" in {fault.table for fault in faults_of(load, kind, blank)}
    filled_in = written(tmp_path, yaml.safe_dump(template | filled))
    assert_same_inputs(load(kind, filled_in), load(kind))


def test_a_blank_arp_leaves_the_price_index_following_rpi(tmp_path):
    modelgen("example", "arp", "--blank", "-o", tmp_path / "a.yaml")
    forecast = yaml.safe_load((tmp_path / "a.yaml").read_bytes())["forecast"]
    assert forecast == {"price_index": {"follows_rpi": True}}


def test_convert_takes_a_workbook_back_to_yaml(tmp_path):
    modelgen("build", "cdcm", "--model-version", "2020-21-332", "-o", tmp_path / "a.xlsx")
    modelgen("convert", "cdcm", tmp_path / "a.xlsx", "-o", tmp_path / "a.yaml")
    assert (tmp_path / "a.yaml").read_text(encoding="utf-8") == example_text("2020-21-332")


def test_next_year_moves_the_year_and_days_and_keeps_the_figures(tmp_path):
    source, rolled = written(tmp_path, example_text()), tmp_path / "next.yaml"
    result = modelgen("convert", "cdcm", source, "--next-year", "-o", rolled)
    assert "Update at least: volumes" in result.stderr
    old, new = (yaml.safe_load(each.read_bytes()) for each in (source, rolled))
    assert new.pop("last_year_tariffs") != old.pop("last_year_tariffs")
    assert new == old | {"charging_year": "2023/24", "days": 366, "data_version": None}


def test_next_year_into_new_tariffs_leaves_blanks_and_says_so(tmp_path):
    source, rolled = written(tmp_path, example_text("2021-22")), tmp_path / "next.yaml"
    result = modelgen("convert", "cdcm", source, "--next-year", "-o", rolled)
    assert keys_after("needs new values in", result.stderr) == ["volumes", "related_mpan_split"]
    assert keys_after("left out of", result.stderr) == ["volumes"]
    volumes = yaml.safe_load(rolled.read_bytes())["volumes"]
    assert volumes["Domestic Aggregated with Residual"]["MPANs"] == 1_870_000
    assert set(volumes["HV Site Specific Band 1"].values()) == {None}


@pytest.mark.parametrize("output", ["inputs.yaml", "book.xlsx", "absent/out.yaml"])
def test_a_bad_output_is_refused_and_loses_nothing(tmp_path, output):
    source = written(tmp_path, "# my note\n" + example_text())
    modelgen("convert", "cdcm", source, "-o", tmp_path / output, status=2)
    assert list(tmp_path.iterdir()) == [source]
    assert source.read_text(encoding="utf-8").startswith("# my note")


def test_a_tables_own_unit_is_stated_not_that_of_its_columns():
    comment = example_text().partition("\nrelated_mpan_split:")[0].rpartition("\n\n")[2]
    assert "Unit: fraction." in comment
