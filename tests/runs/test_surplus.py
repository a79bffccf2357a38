"""Headroom, the two remedies for a surplus, and the floor in a shortfall."""

from dataclasses import replace

import pytest

import modelgen as api
from modelgen.kinds.linked.set_file import write_linked_set
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.saving import write_yaml
from modelgen.runs.linked.solution import solve, write_solved_set
from tests.support.cdcm import (
    failures,
    findings,
    illustrative_case,
    real_case,
    tariff_cells,
    value_of,
    with_given,
)
from tests.support.commands import modelgen
from tests.support.shared import REFERENCE, needs_reference

HOME = "Domestic Aggregated with Residual"


def with_more_revenue(case, pounds):
    if "correction_factor" in case.given:
        return with_given(case, correction_factor=case.given["correction_factor"] + pounds)
    extra = [[pounds / 1e6], [0], [0]]
    return with_given(case, nominal_revenue=case.given["nominal_revenue"] + extra)


def in_surplus(case, beyond_headroom=20e6):
    return with_more_revenue(case, -value_of(case, "Headroom").item() - beyond_headroom)


def saved(case, folder):
    write_yaml(folder / "cdcm.yaml", case)
    return folder / "cdcm.yaml"


@pytest.mark.parametrize("version", ["2020-21", "2022-23", "2027-28"])
def test_each_remedy_makes_revenue_match_and_a_little_less_does_not(version, tmp_path):
    case = in_surplus(illustrative_case(version))
    found = api.surplus(saved(case, tmp_path))
    assert found.ok
    assert found.deferral == pytest.approx(20e6, abs=1)
    assert not failures(with_more_revenue(case, found.deferral))
    assert failures(with_more_revenue(case, found.deferral - 100))
    if version == "2020-21":
        return  # Unit rates are all at zero, so the factor acts on little but capacity charges.
    assert not failures(with_given(case, asset_factor=found.asset_factor))
    assert failures(with_given(case, asset_factor=found.asset_factor + 1e-4))


def test_revenue_that_matches_needs_no_remedy(tmp_path):
    result = modelgen("surplus", saved(illustrative_case(), tmp_path))
    assert result.stdout.split() == ["remedy,value", "asset_factor,1", "deferral,0"]
    assert "headroom is £" in result.stderr


def test_a_target_below_running_costs_has_no_factor(tmp_path):
    case = illustrative_case()
    case = with_more_revenue(case, 1e6 - value_of(case, "CDCM target revenue").item())
    result = modelgen("surplus", saved(case, tmp_path))
    assert result.stdout.split()[1] == "asset_factor,"
    assert "No asset factor is low enough" in result.stderr


def test_a_failure_that_is_no_surplus_is_reported(tmp_path):
    case = with_given(illustrative_case(), time_band_hours=1000)
    assert "fill the year" in modelgen("surplus", saved(case, tmp_path), status=1).stderr


@needs_reference
def test_the_factor_is_the_one_found_by_hand_with_the_generator():
    source = REFERENCE / "cdcm/later/surplus-unscaled/inputs.yml"
    assert "asset_factor,0.9246" in modelgen("surplus", source).stdout
    scaled = with_given(real_case("later", "surplus-unscaled"), asset_factor=0.9246)
    assert tariff_cells(scaled) == tariff_cells(real_case("later", "surplus-scaled"))


def test_a_factor_is_warned_of_before_2027_and_where_it_is_not_needed():
    early, late = illustrative_case("2026-27"), illustrative_case("2027-28")
    too_low = "The asset factor is no lower than matching needs"
    assert "The asset factor is 1" in findings(with_given(early, asset_factor=0.99))
    assert too_low in findings(with_given(late, asset_factor=0.99))
    assert too_low not in findings(with_given(in_surplus(late, 0), asset_factor=0.9999))


def test_a_linked_set_is_settled_for_each_remedy(tmp_path):
    linked = illustrative_set()
    linked = replace(linked, cdcm=in_surplus(solve(linked).cdcm))
    write_linked_set(tmp_path / "set.yaml", linked)
    found = api.surplus(tmp_path / "set.yaml")

    def fails(cdcm):
        return bool(failures(solve(replace(linked, cdcm=cdcm)).cdcm))

    assert not fails(with_more_revenue(linked.cdcm, found.deferral))
    assert fails(with_more_revenue(linked.cdcm, found.deferral - 1000))
    assert not fails(with_given(linked.cdcm, asset_factor=found.asset_factor))
    assert fails(with_given(linked.cdcm, asset_factor=found.asset_factor + 1e-4))


@pytest.mark.slow
def test_a_linked_folder_gives_what_its_file_gives(tmp_path):
    linked = illustrative_set()
    linked = replace(linked, cdcm=in_surplus(solve(linked).cdcm))
    write_linked_set(tmp_path / "set.yaml", linked)
    write_solved_set(solve(linked), tmp_path / "set")
    from_file, from_folder = (api.surplus(tmp_path / each) for each in ("set.yaml", "set"))
    assert from_folder.asset_factor == from_file.asset_factor < 1
    assert from_folder.deferral == pytest.approx(from_file.deferral, abs=1)


def test_the_floor_in_a_shortfall_is_warned_of_and_can_be_lifted():
    case = with_more_revenue(illustrative_case(), -105e6)
    case = with_given(case, supplier_of_last_resort=-60e6)
    lifted = with_given(case, floor_in_surplus_only=1)
    assert value_of(case, "Residual").item() > 0
    title = "No fixed charge is floored in a shortfall"
    # 4.398 before matching, a residual charge of 2.521 and a refund of 8.406.
    assert findings(case)[title].amount == pytest.approx(8.406 - 4.398 - 2.521, abs=2e-3)
    assert [tariff_cells(x)[HOME, "fixed"] for x in (case, lifted)] == [0, -1.49]
    assert [tariff_cells(x)[HOME, "unit_rate_1"] for x in (case, lifted)] == [7.212, 7.414]
    assert not findings(lifted)
