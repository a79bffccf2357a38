"""Files that a release wrote still open, whole. Never regenerate them: add a folder instead."""

import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from modelgen.kinds.loading import load_case
from modelgen.runs.calculation import Run
from tests.support.commands import modelgen
from tests.support.titles import calculated

FORMAT_1, FORMAT_2 = (Path(__file__).with_name(name) for name in "12")
INPUTS = {
    "cdcm": "cdcm.yaml",
    "edcm": "edcm.yaml",
    "pcdm": "pcdm.yaml",
    "arp": "arp.yaml",
    "fcp": "network",
    "lric": "network",
    "nuf": "network",
}
# What a study now takes from its folder, but a workbook of format 1 did not hold.
NEW_IN_STUDIES = ("site_category", "site_sole_use_assets", "site_f_factor", "part_minimum")
MODELS = "cdcm", "edcm", "pcdm"


def in_each_format(first, second):
    stored = [(FORMAT_1, kind) for kind in first] + [(FORMAT_2, kind) for kind in second]
    ids = [f"{folder.name}-{kind}" for folder, kind in stored]
    return pytest.mark.parametrize(("folder", "kind"), stored, ids=ids)


@in_each_format(INPUTS, [*MODELS, "arp", "linked"])
def test_an_input_gives_the_results_that_it_gave(folder, kind):
    source = folder / INPUTS.get(kind, f"{kind}.yaml")
    found = pd.read_csv(io.StringIO(modelgen("results", kind, source).stdout))
    expected = pd.read_csv(folder / f"{kind}.csv")
    pd.testing.assert_frame_equal(found, expected, rtol=1e-6, atol=1e-9)


def test_a_packs_history_is_still_complete_whatever_inputs_have_been_added():
    run = Run(load_case("arp", FORMAT_1 / "arp.yaml"))
    states = calculated(run, "History")[:, 1].tolist()
    assert states == ["Given: Illustrative Power Networks"] * 3


@in_each_format(INPUTS, MODELS)
def test_a_workbook_gives_back_every_input(folder, kind):
    from_file = load_case(kind, folder / INPUTS[kind]).given
    from_workbook = load_case(kind, folder / f"{kind}.xlsx").given
    assert from_workbook.keys() == from_file.keys()
    for key, values in from_file.items():
        if key in NEW_IN_STUDIES and folder == FORMAT_1:
            assert pd.isna(from_workbook[key]).all() or (from_workbook[key] == "").all()
        elif values.dtype != object:
            # Load flows differ from one machine to the next in their last digits.
            np.testing.assert_allclose(from_workbook[key], values, 1e-6, 1e-7, err_msg=key)
        elif key != "flow_source":
            assert from_workbook[key].tolist() == values.tolist(), key


@pytest.mark.parametrize("name", ["cdcm.yaml", "cdcm.xlsx"])
def test_sources_and_sign_off_come_back(name):
    evidence = load_case("cdcm", FORMAT_2 / name).evidence
    assert evidence.sources["volumes"][:3] == ("Autumn forecast", "Pricing", "2025-11-03")
    assert [each[:5] for each in evidence.log] == [
        ("Volumes entered.", "Pricing", "2025-11-03", "Regulation", "2025-11-10")
    ]


@in_each_format([*MODELS, "fcp"], MODELS)
def test_a_workbook_is_never_taken_for_a_tampered_one(folder, kind):
    """If this fails after a change to formulas or layout, raise the package's version."""
    audited = modelgen("audit", folder / f"{kind}.xlsx", status=None)
    assert audited.exit_code == 0 or "release" in audited.output
    assert audited.exit_code != 1


@in_each_format(["pcdm"], ["pcdm"])
def test_a_golden_file_equals_its_workbook(folder, kind):
    modelgen("diff", folder / f"{kind}.golden", folder / f"{kind}.xlsx")


def test_a_linked_set_and_time_bands_give_the_schedule_that_they_gave(tmp_path):
    bands, schedule = FORMAT_1 / "time-bands.yaml", tmp_path / "schedule.xlsx"
    modelgen("schedule", FORMAT_1 / "linked.yaml", "--time-bands", bands, "-o", schedule)
    compared = modelgen("diff", FORMAT_1 / "schedule.xlsx", schedule, status=1)
    changes = pd.read_csv(io.StringIO(compared.stdout)).query("sheet != 'Overview'")
    # No charge differs. The template adds sheets, and leaves out tariffs that can have no adder.
    assert set(changes["change"]) == {"structure"}
    assert changes.query("new == 'present'")["row"].isna().all()
    gone = changes.query("new == 'absent'")
    assert set(gone["table"]) == {"Annex 7"}
    assert gone["row"].str.contains("Generation|Unmetered|related MPAN", case=False).all()
