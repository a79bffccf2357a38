import itertools
from xml.etree import ElementTree

import numpy as np
import pytest

import modelgen as api
from modelgen.runs.movements import attribution, shapley
from modelgen.runs.movements.explanation import Figure, last_moved, waterfall
from modelgen.runs.movements.sides import side_of
from tests.support.commands import modelgen, printed
from tests.support.shared import REFERENCE, needs_reference

DOMESTIC = "Domestic Aggregated with Residual"
CHANGES = {"correction_factor": -6e7, "indirect_cost_share": 0.9, "transmission_exit_charges": 5e7}


def with_changes(keys):
    inputs = api.load("cdcm")
    for key in keys:
        inputs = inputs.change(key, CHANGES[key])
    return inputs


def left_over(lines):
    signs = lines["part"].map({"After": -1}).fillna(1)
    return (lines["amount"] * signs).groupby([lines["row"], lines["column"]]).sum().abs().max()


def test_parts_are_the_average_over_every_order():
    def bill(keys):
        return api.calculate(with_changes(keys)).table("Average_Bills").loc[DOMESTIC].item()

    orders = list(itertools.permutations(CHANGES))
    expected = [
        np.mean([bill(o[: o.index(key) + 1]) - bill(o[: o.index(key)]) for o in orders])
        for key in CHANGES
    ]
    lines = api.explain(with_changes([]), with_changes(CHANGES))
    found = lines[(lines["row"] == DOMESTIC) & (lines["column"] == "average_bill")]["amount"]
    assert [found.iloc[0], found.iloc[-1]] == [bill([]), bill(CHANGES)]
    assert list(found.iloc[1:-1]) == pytest.approx(sorted(expected, key=abs, reverse=True))
    assert left_over(lines) < 1e-8


def test_drawn_orders_add_up_and_come_close(monkeypatch):
    old, new = (side_of(with_changes(keys)._case) for keys in ([], CHANGES))
    exact = attribution.attribute(old, new).movements[1]
    monkeypatch.setattr(shapley, "MOST_EXACT", 0)
    drawn = attribution.attribute(old, new).movements[1]
    np.testing.assert_allclose(drawn.parts.sum(0), exact.after - exact.before, atol=1e-8)
    np.testing.assert_allclose(drawn.parts[:, 0], exact.parts[:, 0], atol=0.01)


def test_a_typed_rate_that_replaces_the_terms_is_one_part():
    old = api.load("cdcm")
    new = old.change("rate_of_return", 0.06)
    for term in old.table("cost_of_capital").index:
        new = new.change("cost_of_capital", None, row=term)
    parts = set(api.explain(old, new)["part"]) - {"Before", "After"}
    assert parts == {"Rate of return, if typed; Cost of capital terms"}


def test_nothing_changed_means_no_part():
    assert set(api.explain(api.load("pcdm"), api.load("pcdm"))["part"]) == {"Before", "After"}


@pytest.mark.parametrize("kind", ["fcp", "lric"])
def test_a_study_is_explained_though_its_sites_have_only_text(kind):
    old = api.load(kind)
    lines = api.explain(old, old.change("discount_rate", 0.06))
    assert len(set(lines["part"]) - {"Before", "After"}) == 1
    assert left_over(lines) < 1e-6


def test_edcm_sites_across_versions():
    old, new = api.load("edcm", model_version="2021-22"), api.load("edcm")
    lines = api.explain(old, new)
    assert set(api.calculate(new).table().index) <= set(lines["row"])
    assert left_over(lines) < 1e-7


@needs_reference
@pytest.mark.parametrize(
    ("old", "new"), [("2021-22/ENWL", "2022-23/ENWL"), ("2022-23/SPEN-SPM", "extra/surplus")]
)
def test_a_real_move_leaves_nothing_over(old, new):
    before, after = (api.load("cdcm", REFERENCE / "cdcm" / e / "inputs.yml") for e in (old, new))
    lines = api.explain(before, after)
    fixed = lines[(lines["row"] == DOMESTIC) & (lines["column"] == "fixed")]["amount"]
    ends = [api.calculate(each).table()["fixed"].iloc[0] for each in (before, after)]
    assert [fixed.iloc[0], fixed.iloc[-1]] == ends
    assert len(fixed) > 3
    assert left_over(lines) < 1e-8


def test_the_command_draws_a_waterfall(tmp_path):
    old, new, chart = (tmp_path / name for name in ("old.yaml", "new.yaml", "chart.svg"))
    with_changes([]).save(old)
    with_changes(CHANGES).save(new)
    result = modelgen(
        "explain", "cdcm", old, new, "--row", DOMESTIC, "--column", "fixed", "-o", chart
    )
    texts = [each.text for each in ElementTree.parse(chart).iterfind(".//{*}text")]
    assert len(printed(result)) == 5
    for line in printed(result)[1:-1]:
        assert texts[texts.index(line["part"]) + 1] == f"{float(line['amount']):+.2f}"
    assert "every order" in result.stderr
    assert [each[-23:] for each in texts if ".yaml" in each] == [
        f"CDCM 2022/23 ({name})" for name in ("old.yaml", "new.yaml")
    ]
    assert (
        "Did you mean" in modelgen("explain", "cdcm", old, new, "--column", "fix", status=2).stderr
    )
    lost = modelgen("explain", "cdcm", old, new, "--row", "Homes", status=2)
    assert f"They have '{DOMESTIC}', " in lost.stderr


def test_a_waterfall_shows_a_percentage_as_the_workbook_does():
    discount = Figure("LV", "discount", "%", 0.151, (("Costs", 0.078),), 0.229, "0.00%")
    texts = [each.text for each in ElementTree.fromstring(waterfall(discount, "", ("", ""))).iter()]
    assert {"15.10%", "+7.80", "22.90%", "Discount moved by +7.80 percentage points"} <= set(texts)


def test_a_figure_that_did_not_move_is_not_the_one_drawn():
    moved, still = (Figure("A", "fixed", "p/day", 1, (), after, "0.00") for after in (2, 1))
    assert last_moved([moved, still]) is moved
