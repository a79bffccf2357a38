"""Scenarios that settle a linked set, move allowed revenue, or change a constant."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import modelgen as api
from modelgen import proposals
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.linked import fixed_point
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.runs.linked.solution import solve
from tests.support.commands import modelgen, printed

COLUMNS = ["scenario", "table", "row", "column", "value", "factor"]


def changes(*lines):
    return pd.DataFrame(lines, columns=COLUMNS)


def numbers(found, scenario):
    return found.xs(scenario).drop(columns=["failed_checks", "variant"], errors="ignore")


@pytest.fixture(scope="module")
def inputs():
    return api.load("cdcm")


@pytest.mark.parametrize(("table", "kind"), [("Tariffs", "cdcm"), ("EHV_Tariffs", "edcm")])
def test_a_linked_scenario_equals_editing_the_input_and_linking_again(inputs, table, kind):
    revenue = api.calculate(inputs).working("Total allowed revenue").iat[0, 0]
    correction = inputs.table("correction_factor").iat[0, 0]
    lines = changes(
        ("base", None, None, None, None, None),
        ("revenue", "Allowed revenue", None, None, None, 1.05),
        ("costs", "cdcm: other_expenditure", "Direct cost", None, 7e7, None),
        ("costs", "hv_split", None, None, 0.5, None),
        ("hours", "super_red_hours", None, None, 300, None),
    )
    edits = {
        "base": {},
        "revenue": {"cdcm": Change("correction_factor", correction + revenue * 0.05)},
        "costs": {
            "cdcm": Change("other_expenditure", 7e7, "Direct cost"),
            "pcdm": Change("hv_split", 0.5),
        },
        "hours": {"edcm": Change("super_red_hours", 300)},
    }
    outcome = api.scenarios("linked", changes=lines, table=table)
    assert (outcome.ok, outcome.notes) == (True, ())
    found, linked = outcome.table(), load_linked_set()
    for name, own in edits.items():
        cases = {model: changed(linked.cases[model], [each]) for model, each in own.items()}
        rows = solve(replace(linked, **cases)).runs[kind].listing().rows
        due = np.array([row[1:] for row in rows], float)
        np.testing.assert_array_equal(numbers(found, name), due, name)
    assert not numbers(found, "revenue").equals(numbers(found, "base"))


@pytest.mark.parametrize(
    ("version", "title"),
    [
        ("2022-23", "Total allowed revenue"),
        ("latest", "Revenue to raise from the CDCM and the EDCM"),
    ],
)
def test_allowed_revenue_moves_by_its_factor(version, title):
    lines = changes(("base", *[None] * 5), ("up", "allowed_revenue", None, None, None, 1.05))
    found = api.scenarios(api.load("cdcm", model_version=version), lines, table=title)
    assert found["value"].iloc[1] == pytest.approx(found["value"].iloc[0] * 1.05, rel=1e-12)
    assert not found["failed_checks"].any()


def test_allowed_revenue_moves_on_top_of_a_later_line(inputs):
    lines = changes(
        ("base", "correction_factor", None, None, 0, None),
        ("up", "allowed_revenue", None, None, None, 1.05),
        ("up", "correction_factor", None, None, 0, None),
    )
    title = "Total allowed revenue"
    low, high = api.scenarios(inputs, lines, table=title)["value"]
    assert high - low == pytest.approx(api.calculate(inputs).working(title).iat[0, 0] * 0.05)


def test_a_changed_constant_gives_what_a_proposal_does_and_is_marked():
    inputs, title = api.load("edcm"), "Operating intensity factor"
    lines = changes(("base", *[None] * 5), ("half", title, None, None, 0.5, None))
    with pytest.warns(UserWarning, match="variants, not the methodology in force: 'half'"):
        found = api.scenarios(inputs, lines)
    due = api.calculate(proposals.swap(inputs, title, lambda step: 0.5, name="Half")).table()
    np.testing.assert_array_equal(numbers(found, "half"), due)
    assert not numbers(found, "base").equals(numbers(found, "half"))
    assert dict(found["variant"].groupby("scenario").first()) == {"base": "", "half": title}


def test_an_input_that_the_schedule_fixes_makes_a_variant_only_at_another_value():
    lines = changes(*((str(x), "power_factor", None, None, x, None) for x in (0.95, 0.9)))
    found = api.scenarios("cdcm", changes=lines).table()["variant"]
    assert [bool(found.xs(name).iloc[0]) for name in ("0.95", "0.9")] == [False, True]


def test_the_command_marks_a_variant_and_says_what_one_model_leaves_out(tmp_path):
    title = "Standing charge factors as listed"
    changes(("none", title, None, None, None, 0.5)).to_csv(tmp_path / "c.csv", index=False)
    result = modelgen("scenarios", "cdcm", "--changes", tmp_path / "c.csv")
    assert {line["variant"] for line in printed(result)} == {title}
    assert "leave out how EDCM revenue" in result.stderr


@pytest.mark.parametrize(("model", "version"), [("linked", "2021-22"), ("cdcm", "latest")])
def test_each_example_scenario_gives_tariffs_of_its_own(tmp_path, model, version):
    api.example("scenarios", tmp_path / "changes.csv")
    outcome = api.scenarios(model, None, tmp_path / "changes.csv", model_version=version)
    assert outcome.ok
    assert outcome.table().groupby("scenario").sum().sum(axis=1).nunique() == 5


def test_lines_that_a_linked_set_cannot_take_are_refused():
    refusals = {
        "days": "Write 'cdcm: days'.",
        "edcm: days": "comes from the CDCM",
        "edcm_revenue": "comes from the EDCM",
        "Decimal places of each site charge": "formulas are built on it",
        "Operating intensity": "Did you mean 'Operating intensity factor'",
    }
    lines = changes(*(("a", name, None, None, 1, None) for name in refusals))
    with pytest.raises(api.InputError) as refused:
        api.scenarios("linked", changes=lines)
    for fault, words in zip(refused.value.faults, refusals.values(), strict=True):
        assert words in fault.problem


def test_a_scenario_that_does_not_settle_has_no_results(monkeypatch):
    def cut_short(*arguments):
        monkeypatch.setattr(fixed_point, "MOST_ROUNDS", 2)
        return fixed_point.settle_each(*arguments)

    monkeypatch.setattr("modelgen.runs.scenarios.sweep.settle_each", cut_short)
    outcome = api.scenarios("linked", changes=changes(("a", "hv_split", None, None, 0.5, None)))
    assert (outcome.exit_status, "does not settle in scenario 'a'" in outcome.warnings[0]) == (1, 1)
    assert numbers(outcome.table(), "a").isna().all(axis=None)
