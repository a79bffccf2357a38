import numpy as np
import pandas as pd
import pytest

import modelgen
from modelgen import proposals
from modelgen.inputs.workbook.stamp import read_stamp
from modelgen.xlsx import read_book
from tests.support.tamper import set_stored_value


@pytest.fixture(scope="module")
def inputs():
    return modelgen.load("cdcm")


def test_a_change_makes_a_checked_copy(inputs):
    dearer = inputs.change("other_expenditure", 1e8, row="direct cost")
    assert dearer.table("other_expenditure").loc["Direct cost", "value"] == 1e8
    assert inputs.table("other_expenditure").loc["Direct cost", "value"] != 1e8
    with pytest.raises(modelgen.InputError, match="out of range"):
        inputs.change("power_factor", 95)


def test_a_frame_is_a_copy(inputs):
    frame = inputs.table("volumes")
    frame.iloc[0, 0] = -1
    assert inputs.table("volumes").iloc[0, 0] > 0
    assert np.isnan(frame.loc["Unmetered Supplies", "MPANs"])


def test_results_are_what_the_workbook_stores(inputs, tmp_path):
    path = tmp_path / "cdcm.xlsx"
    tariffs = modelgen.build(inputs, path).table()
    book = read_book(path)
    heading, *rows = book.named_area("Tariffs").rows()
    stored = {book.value(name): [book.value(cell) for cell in cells] for name, *cells in rows}
    assert list(stored) == list(tariffs.index)
    np.testing.assert_array_equal(np.array(list(stored.values()), float), tariffs)
    assert modelgen.verify(path).ok
    set_stored_value(path, rows[0][1], 0)
    assert not modelgen.verify(path)
    assert str(rows[0][1]) in modelgen.verify(path).report
    assert len(heading) == 8


def test_a_failed_check_is_hard_to_miss(inputs):
    with pytest.warns(RuntimeWarning, match="Failed check"):
        results = modelgen.calculate(inputs.change("correction_factor", -1e9))
    assert len(results.failed_checks) == 2


@pytest.mark.filterwarnings("ignore:Failed check")
def test_an_outcome_is_false_unless_ok_but_the_calls_of_the_first_release_stay_true(tmp_path):
    unsound = modelgen.load("pcdm").change("net_incentive_revenue", 1e12)
    unsound.save(file := tmp_path / "pcdm.yaml")
    for outcome in (
        modelgen.results("pcdm", file),
        modelgen.build("pcdm", file, tmp_path / "a.xlsx"),
    ):
        assert outcome.failed_checks
        assert not outcome
    for outcome in (modelgen.calculate(unsound), modelgen.build(unsound, tmp_path / "b.xlsx")):
        assert outcome
        assert not outcome.ok
    assert modelgen.results("pcdm")
    assert modelgen.versions()
    assert not modelgen.Outcome(judged=False)


def test_a_working_is_found_by_its_title(inputs):
    results = modelgen.calculate(inputs)
    assert results.working("hours in the charging year").iloc[0, 0] == 8760
    with pytest.raises(modelgen.ModelgenError, match="Name the sheet"):
        results.working("Notional network assets")
    assert results.working("Notional network assets", sheet="Unit costs").shape == (1, 9)


def no_premium(step):
    return step.table("Capacity charge")


def test_a_swapped_step_changes_what_follows_and_marks_the_workbook(inputs, tmp_path):
    variant = proposals.swap(inputs, "Exceeded capacity charge", no_premium, name="No premium")
    results = modelgen.build(variant, tmp_path / "variant.xlsx")
    issued, proposed = modelgen.calculate(inputs).table(), results.table()
    assert proposed["exceeded_capacity"].equals(issued["capacity"].rename("exceeded_capacity"))
    assert proposed["fixed"].sum() > issued["fixed"].sum()
    assert results.failed_checks == ()
    book = read_book(tmp_path / "variant.xlsx")
    assert read_stamp(book).variant == "No premium"
    assert any("No premium" in str(book.value(c)) for c in book.constants if c.sheet == "Cover")
    assert modelgen.verify(tmp_path / "variant.xlsx")
    assert modelgen.calculate(modelgen.load("cdcm")).table().equals(issued)


def test_a_swap_may_build_on_the_issued_step(inputs, tmp_path):
    def discounted(step):
        return step.issued * (1 - step.constant("Discount", {"HV Site Specific": 1}, "%"))

    variant = proposals.swap(inputs, "Reactive power charge", discounted, name="Free at HV")
    issued = modelgen.calculate(inputs).table()["reactive"]
    proposed = modelgen.build(variant, tmp_path / "variant.xlsx").table()["reactive"]
    assert proposed.equals(issued.mask(issued.index.str.contains("HV Site Specific"), 0))
    assert modelgen.verify(tmp_path / "variant.xlsx")


@pytest.mark.parametrize(
    ("title", "formula", "message"),
    [
        ("Capacity charge", lambda step: step.table("Residual"), "is calculated from"),
        ("Annuity rate", no_premium, "cannot stand for"),
        ("Price index", no_premium, "is an input"),
        ("Capacity charges", no_premium, "Did you mean 'Capacity charge'"),
        ("Capacity charge", lambda step: step.constant("C", {"HV": 1}), "has no 'HV'"),
    ],
)
def test_a_swap_that_cannot_work_is_refused(inputs, title, formula, message):
    with pytest.raises(modelgen.ModelgenError, match=message):
        proposals.swap(inputs, title, formula, name="Wrong")


def test_the_file_that_was_loaded_is_never_replaced(tmp_path):
    modelgen.load("cdcm").save(tmp_path / "in.yaml")
    with pytest.raises(modelgen.ModelgenError, match="the input too"):
        modelgen.load("cdcm", tmp_path / "in.yaml").change("days", 366).save(tmp_path / "in.yaml")


def test_saving_a_variant_says_that_its_formulas_are_left_out(tmp_path):
    variant = proposals.swap(modelgen.load("cdcm"), "Annuity rate", lambda step: 0.1, name="Flat")
    with pytest.warns(UserWarning, match="not the variant 'Flat'"):
        variant.save(tmp_path / "in.yaml")


def test_values_that_python_cannot_use_are_refused():
    inputs = modelgen.load("cdcm")
    with pytest.raises(modelgen.InputError):
        inputs.change("price_index", 10**400)
    with pytest.raises(modelgen.ModelgenError, match="gives None"):
        proposals.swap(inputs, "Annuity rate", lambda step: None, name="No return")


@pytest.fixture(scope="module")
def gate(tmp_path_factory):
    folder = tmp_path_factory.mktemp("gate")
    modelgen.example("pcdm", folder / "in.yaml")
    assert modelgen.build("pcdm", folder / "in.yaml", folder / "a.xlsx").written == (
        folder / "a.xlsx",
    )
    assert modelgen.snapshot(folder / "a.xlsx", folder / "a.golden").ok
    return folder


def test_a_golden_file_gates_a_test_and_nothing_is_printed(gate, tmp_path, capfd):
    modelgen.assert_matches(gate / "a.xlsx", gate / "a.golden")
    modelgen.build(modelgen.load("pcdm").change("hv_split", 0.5), tmp_path / "b.xlsx")
    with pytest.raises(AssertionError, match=r"(?s)change +sheet.*\ninput .* 0\.85 +0\.5"):
        modelgen.assert_matches(tmp_path / "b.xlsx", gate / "a.golden")
    verdict = modelgen.diff(gate / "a.golden", tmp_path / "b.xlsx", only="input")
    assert (verdict.ok, verdict.exit_status, list(verdict.table()["new"])) == (False, 1, [0.5])
    assert capfd.readouterr() == ("", "")


def test_a_lone_path_that_exists_is_never_taken_for_the_output(gate):
    with pytest.raises(modelgen.ModelgenError, match="say where to write"):
        modelgen.build("pcdm", gate / "a.xlsx")
    with pytest.raises(modelgen.ModelgenError, match="the input too"):
        modelgen.build("pcdm", gate / "a.xlsx", gate / "a.xlsx")


def test_a_fault_says_where_it_is(inputs):
    with pytest.raises(modelgen.InputError) as refused:
        inputs.change("other_expenditure", "lots", row="Direct cost")
    (fault,) = refused.value.faults
    assert isinstance(fault, modelgen.Fault)
    assert (fault.table, fault.row) == ("other_expenditure", "Direct cost")


def test_progress_goes_to_the_callback_until_the_block_ends():
    seen = []
    changes = pd.DataFrame({"scenario": ["a", "b"], "table": "hv_split", "value": [0.5, 0.6]})
    with modelgen.reporting_progress(seen.append):
        modelgen.scenarios("pcdm", changes=changes)
    modelgen.scenarios("pcdm", changes=changes)
    assert [(each.done, each.total) for each in seen] == [(0, 2), (2, 2)]
