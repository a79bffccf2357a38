"""The forecast file of an Annual Review Pack."""

import numpy as np
import pytest
import yaml

from modelgen.billing.band_files import read_time_bands
from modelgen.errors import ModelgenError
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.time_bands import METERED
from tests.support import arp
from tests.support.cdcm import findings, illustrative_case, value_of
from tests.support.commands import modelgen, printed
from tests.support.input_files import assert_same_inputs, edited, example_text, faults_of, written


def test_one_cdcm_input_gives_a_flat_forecast_with_warnings(tmp_path):
    case = load_case("arp", written(tmp_path, example_text()))
    run = Run(case)
    assert not run.failures
    for words in (
        "is flat",
        "Inflation is not forecast",
        "Past 3",
        "no comment",
        "time bands",
        "observations",
    ):
        assert any(words in warning for warning in run.warnings), words
    assert value_of(case, "History")[:, 1].tolist() == ["Missing"] * 3
    assert np.isnan(case.given["past_1_volumes"]).all()
    common_years = arp.tariffs_by_year(case)[[0, 2, 3, 4]]
    assert (common_years == arp.cdcm_tariffs(illustrative_case())).all()


@pytest.mark.parametrize("version", ["2020-21", "2020-21-332", "2022-23"])
def test_the_example_reads_back_as_the_illustrative_pack(tmp_path, version):
    modelgen("example", "arp", "--model-version", version, "-o", tmp_path / "a.yaml")
    assert_same_inputs(load_case("arp", tmp_path / "a.yaml"), arp.illustrative_pack(version))


def test_written_time_bands_serve_for_billing(tmp_path):
    modelgen("example", "arp", "-o", tmp_path / "a.yaml")
    bands = yaml.safe_load((tmp_path / "a.yaml").read_text("utf-8"))["time_bands"]["2025/26"]
    path = written(tmp_path, yaml.safe_dump({"format": 1, **bands}))
    hours = read_time_bands(path)[METERED].hours(2025)
    assert hours["red"] == 261 * 3.5


def test_history_may_be_a_workbook_have_gaps_and_go_further_back(tmp_path):
    old = illustrative_case("2020-21-332")
    build_workbook(old, tmp_path / "old.xlsx")
    written(tmp_path, edited(example_text("2020-21"), ("r: 2020/21", "r: 2017/18")), "older.yaml")
    case = arp.pack_from(tmp_path, "history: {2020/21: old.xlsx, 2017-18: older.yaml}")
    states = [each.split(":")[0] for each in value_of(case, "History")[:, 1]]
    assert states == ["Missing", "Given", "Missing", "Missing", "Given"]
    assert case.model.options["past_2"] == "2020-21-332"
    np.testing.assert_array_equal(case.given["past_2_volumes"], old.given["volumes"])
    assert [title[:6] for title in findings(case) if "Past" in title] == ["Past 1", "Past 3"]
    with pytest.raises(ModelgenError, match=r"old\.xlsx"):
        build_workbook(case, tmp_path / "old.xlsx")
    write_yaml(tmp_path / "again.yaml", case)
    assert_same_inputs(load_case("arp", tmp_path / "again.yaml"), case)


def test_growth_of_a_cell_beats_its_row_and_that_beats_its_column(tmp_path):
    text = """forecast:
  volumes:
    growth:
      Non-Domestic Aggregated No Residual: {MPANs: 3%}
      Domestic Aggregated with Residual: 2%
      MPANs: 1%
"""
    growth = arp.pack_from(tmp_path, text).given["growth_volumes"][[0, 2, 3], 2:4]
    np.testing.assert_array_equal(growth, [[0.02, 0.02], [np.nan, 0.03], [np.nan, 0.01]])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("rip: {}", "Use one of 'base', 'index', 'inflation'"),
        ("rpi: 3%", "lines of 'label: value'"),
        ("rpi: {2023/24: 3}", "For 3%, enter 0.03"),
        ("rpi: {2027/28: 3%}", "a year from 2022/23 to 2026/27"),
        ("rpi: {2023/25: 3%}", "not a charging year"),
        ("rpi: {2023/24: 3%, 2023-24: 4%}", "given twice"),
        ("forecast: {volume: {growth: 1%}}", "Did you mean 'volumes'"),
        ("forecast: {volumes: {grow: 1%}}", "not understood"),
        ("forecast: {volumes: 1%}", "lines of 'label: value'"),
        ("forecast: {volumes: {growth: 2}}", "For 2%, enter 0.02"),
        ("forecast: {volumes: {growth: {MPAN: 1%}}}", "Did you mean 'MPANs'"),
        ("forecast: {volumes: {growth: {MPANs: 1%, mpans: 2%}}}", "given twice"),
        ("forecast: {volumes: {growth: {Unmetered Supplies: {MPANs: 1%}}}}", "does not apply"),
        ("forecast: {volumes: {growth: {2024/25: 1%}}}", "the same in every year"),
        ("forecast: {volumes: {growth: [1%, 2%]}}", "one value"),
        ("forecast: {volumes: {follows_rpi: {MPANs: yes}}}", "one switch"),
        ("forecast: {volumes: {2024/25: 5}}", "a value for each tariff"),
        ("forecast: {days: {growth: 1%}}", "cannot grow"),
        ("forecast: {price_index: {follows_rpi: maybe}}", "yes or no"),
        ("forecast: {price_index: {2022/23: 1.3}}", "Change it there"),
        ("forecast: {power_factor: {2024/25: 95}}", "out of range"),
        ("forecast: {incentives: {2024/25: {Quality: 5}}}", "no such row"),
        ("forecast: {days: {commentary: {a: b}}}", "one value"),
        ("history: [base.yaml]", "lines of 'label: value'"),
        ("history: {2021/22: base.yaml}", "is for 2022/23"),
        ("history: {2022/23: base.yaml}", "2013/14 to 2021/22"),
        ("history: {2021/22: forecast.yaml}", "not the cdcm"),
        ("history: {2021/22: absent.yaml}", "cannot be read"),
        ("history: {2021/22: }", "name of a CDCM input file"),
        ("time_bands: {2022/23: {metered: [{days: Weekdays, red: 16:00 to 19:00}]}}", "a gap"),
        ("time_bands: {2022/23: {metered: [{days: Every day, green: all day}]}}", "all times"),
        ("observations: {2016: , 2017: , 2018: , 2019: }", "three years"),
        ("observations: {2018/19: {volumes: }}", "'load_characteristics'"),
        ("typical_consumption: {Unmetered Supplies: {Rate 1 units: -1}}", "out of range"),
    ],
)
def test_bad_input_is_refused_in_one_message(tmp_path, text, words):
    (fault,) = faults_of(arp.pack_from, tmp_path, text)
    assert words in fault.problem
    assert not fault.table.startswith(("year_", "observation_"))
    assert "absent" in text or "forecast.yaml" in text or fault.line == 4


@pytest.mark.parametrize(("line", "words"), [("", "'base:'"), ("base: a.yaml", "not the cdcm")])
def test_a_base_is_needed_and_cannot_be_the_file_itself(tmp_path, line, words):
    path = written(tmp_path, f"format: 1\nmodel: arp\n{line}\n", "a.yaml")
    assert words in modelgen("results", "arp", path, status=2).stderr


def test_a_year_is_exported_as_a_cdcm_input(tmp_path):
    path = arp.forecast_file(tmp_path, "rpi: {2023/24: 5%, 2024/25: 3%}")
    modelgen("convert", "arp", path, "--year", "2024/25", "-o", tmp_path / "year.yaml")
    rows = printed(modelgen("results", "arp", path))
    own = [row for row in rows if row.pop("year") == "2024/25"]
    assert own == printed(modelgen("results", "cdcm", tmp_path / "year.yaml"))
    refused = modelgen("convert", "arp", path, "--year", "3", "-o", tmp_path / "x.yaml", status=2)
    assert "2022/23, 2023/24" in refused.stderr
    modelgen("convert", "arp", path, "--year", "2024/25", "-o", tmp_path / "base.yaml", status=2)
    assert (tmp_path / "base.yaml").read_text("utf-8") == example_text()


def test_a_year_taken_out_is_told_how_to_cross_to_the_new_revenue_table(tmp_path):
    base, year, moved = (tmp_path / f"{name}.yaml" for name in ("base", "year", "moved"))
    modelgen("example", "cdcm", "--model-version", "2025-26", "-o", base)
    taken = modelgen("convert", "arp", base, "--year", "2026/27", "-o", year)
    assert "convert them with --model-version 2026-27." in taken.stderr
    result = modelgen("convert", "cdcm", year, "--model-version", "2026-27", "-o", moved)
    assert "needs new values in: 'Allowed revenue in real prices'" in result.stderr
