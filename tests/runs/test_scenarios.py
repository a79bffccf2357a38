import io

import numpy as np
import pandas as pd
import pytest

import modelgen as api
from modelgen.runs.scenarios import stacks
from tests.support.commands import modelgen

CHANGES = """scenario,table,row,column,value,factor
base,,,,,
=100% more,correction_factor,,,"£20,000,000",
cold,volumes,Domestic Aggregated,Rate 1 units,,1.1
cold,loss_adjustment_factors,HV,,1.05,
growth,gross_assets,,,,1.2
broke,correction_factor,,,-1e9,
"""


@pytest.fixture
def changes(tmp_path):
    (tmp_path / "changes.csv").write_text(CHANGES, encoding="utf-8")
    return tmp_path / "changes.csv"


def one_by_one():
    base = api.load("cdcm")
    cell = {"row": "Domestic Aggregated", "column": "Rate 1 units"}
    growth = base
    for level, cost in base.table("gross_assets").iloc[0].dropna().items():
        growth = growth.change("gross_assets", cost * 1.2, column=level)
    return {
        "base": base,
        "=100% more": base.change("correction_factor", 2e7),
        "cold": base.change("volumes", base.table("volumes").iat[0, 0] * 1.1, **cell).change(
            "loss_adjustment_factors", 1.05, column="HV"
        ),
        "growth": growth,
    }


@pytest.mark.parametrize("cells", [1, 10**7])
def test_each_scenario_gives_what_it_gives_alone(changes, monkeypatch, cells):
    monkeypatch.setattr(stacks, "_CELLS_IN_A_BATCH", cells)
    found = api.scenarios(api.load("cdcm"), changes)
    for name, inputs in one_by_one().items():
        alone = api.calculate(inputs).table()
        np.testing.assert_array_equal(found.xs(name).drop(columns="failed_checks"), alone)
    failed = found["failed_checks"].groupby("scenario").max()
    assert list(failed[failed > 0].index) == ["broke"]
    assert found.groupby("scenario")["fixed"].sum().nunique() == 5


@pytest.mark.parametrize("table", ["Tariffs", "Average_Bills"])
def test_the_command_prints_the_same(changes, table):
    result = modelgen("scenarios", "cdcm", "--changes", changes, "--table", table, status=1)
    shown = pd.read_csv(io.StringIO(result.stdout), index_col=[0, 1], float_precision="round_trip")
    expected = api.scenarios(api.load("cdcm"), pd.read_csv(changes), table=table)
    np.testing.assert_array_equal(shown, expected)
    assert "'=100% more" in shown.index
    assert "first in 'broke'" in result.stderr


@pytest.mark.filterwarnings("ignore:.*network use factor")
def test_sites_go_by_name_and_text_can_change():
    base = api.load("edcm")
    categories = base.table("category").iloc[:, 0]
    site = categories.index[categories != "1111"][0]
    lines = [("moved", "category", site, "1111")]
    found = api.scenarios(base, pd.DataFrame(lines, columns=["scenario", "table", "row", "value"]))
    alone = api.calculate(base.change("category", "1111", row=site)).table()
    np.testing.assert_array_equal(found.drop(columns="failed_checks"), alone)
    assert not alone.equals(api.calculate(base).table())


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a,volume,,,1,", "Did you mean 'volumes'"),
        ("a,volumes,Domestic,,1,", "no such row"),
        ("a,days,x,,365,", "has no rows"),
        ("a,power_factor,,,95,", "For 95%, enter 0.95"),
        ("a,power_factor,,,,2", "out of range"),
        ("a,days,,,365,1", "either a value or a factor"),
        ("a,volumes,Unmetered Supplies,MPANs,1,", "does not apply"),
        ("a,charging_year,,,2023,", "cannot change"),
        ("a,company,,,,2", "no number here"),
        (",days,,,365,", "no scenario"),
    ],
)
def test_bad_lines_are_refused_before_any_output(changes, line, message):
    changes.write_text(f"{CHANGES}{line}\n", encoding="utf-8")
    result = modelgen("scenarios", "cdcm", "--changes", changes, status=2)
    assert (result.stdout, "changes.csv:8" in result.stderr) == ("", True)
    assert message in result.stderr


def test_a_result_with_only_text_is_refused(tmp_path):
    path = tmp_path / "base.csv"
    path.write_text("scenario,table,row,column,value\nbase,,,,\n")
    refused = modelgen("scenarios", "fcp", "--changes", path, "--table", "Sites", status=2)
    assert "'Sites' has no numbers" in refused.stderr


def test_a_slip_of_unit_in_a_scenario_is_warned_of_once(tmp_path):
    lines = ["scenario,table,value,Notes", "base,,,", *(f"{n},gross_assets,90,in £m" for n in "ab")]
    (tmp_path / "slip.csv").write_text("\n".join(lines), encoding="utf-8")
    said = modelgen("scenarios", "cdcm", "--changes", tmp_path / "slip.csv", status=None).stderr
    assert said.count("Unusual size") == said.count("network model (first in scenario 'a')") == 1
