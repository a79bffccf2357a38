"""The CDCM's rules from 2022/23 on: names, contributions, adders and the table of DCP 421."""

import numpy as np
import pytest

from modelgen.inputs.changes import Change, changed
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.model_versions import version_named
from modelgen.parsing.tariff_names import tariff_key
from modelgen.tables import Values
from tests.support.cdcm import (
    csv_cells,
    failures,
    findings,
    illustrative_case,
    real_case,
    tariff_cells,
    value_of,
    with_given,
)
from tests.support.engines import three_ways
from tests.support.input_files import faults_of
from tests.support.libreoffice import needs_libreoffice
from tests.support.published import published_rows
from tests.support.shared import REFERENCE, needs_reference

MATCHING = ("revenue-table", "no-contributions", "surplus-scaled")
HOME = "Domestic Aggregated with Residual"


def by_identity(cells):
    return {(tariff_key(name), key): value for (name, key), value in cells.items()}


@needs_reference
@pytest.mark.parametrize(
    "engines",
    [
        ("numpy", "evaluator"),
        pytest.param(("libreoffice",), marks=[needs_libreoffice, pytest.mark.slow]),
    ],
    ids="-".join,
)
def test_tariffs_equal_the_reference(engines, tmp_path):
    cases = [real_case("later", name) for name in MATCHING]
    assert [case.model.version for case in cases] == ["2026-27", "2027-28", "2027-28"]
    for name, case, ways in zip(MATCHING, cases, three_ways(cases, tmp_path, engines), strict=True):
        expected = by_identity(csv_cells(REFERENCE / "cdcm" / "later" / name / "tariffs.csv"))
        assert len(expected) == 411
        for engine, values in ways.items():
            assert by_identity(tariff_cells(case, values)) == expected, (name, engine)
            assert values[case.model.failures.count] == 0, (name, engine)


@needs_reference
def test_a_surplus_that_cannot_be_returned_fails_its_check():
    failed = failures(real_case("later", "surplus-unscaled"))
    assert failed["Unrounded revenue meets the target"].amount == pytest.approx(5.8e6, abs=5e4)


@needs_reference
@pytest.mark.parametrize("version", ["2023-24", "2024-25", "2025-26", "2026-27", "2027-28"])
def test_tariffs_have_their_published_names(version):
    published = [row["tariff"] for row in published_rows(f"tariffs/{version}/UKPN-EPN.csv")]
    (table,) = illustrative_case(version).model.results[0].tables
    ours = [row.name.lower() for row in table.rows]
    assert ours == [name.lower() for name in published[: len(ours)]]


@pytest.mark.parametrize("version", ["2023-24", "2024-25", "2025-26"])
def test_the_same_inputs_give_the_same_tariffs_until_the_revenue_table_changes(version):
    case = illustrative_case()
    later = with_given(illustrative_case(version))
    later.given.update(case.given)
    assert by_identity(tariff_cells(later)) == by_identity(tariff_cells(case))


def test_target_revenue_is_the_signed_sum_of_the_lines():
    real, nominal = np.arange(1.0, 24), [[-3], [-0.5], [7]]
    case = with_given(
        illustrative_case("latest"),
        real_revenue=real[:, None],
        price_conversion_factor=1.25,
        nominal_revenue=nominal,
        edcm_revenue=9e6,
    )
    # Lines 13 and 15 are deducted; lines 10 and 11 are the adders'.
    with_edcm = 1e6 * (1.25 * (real.sum() - 2 * (13 + 15)) + 3.5)
    assert value_of(case, "Allowed revenue, with EDCM revenue") == pytest.approx(with_edcm)
    assert value_of(case, "CDCM target revenue") == pytest.approx(with_edcm - 9e6)
    assert value_of(case, "Costs to pass through")[0] == pytest.approx([12.5e6, 13.75e6])


@pytest.mark.parametrize("version", ["2022-23", "latest"])
def test_the_correction_adds_to_allowed_revenue_pound_for_pound(version):
    case, revenue = (
        illustrative_case(version),
        define_cdcm(VERSIONS[version_named(version)]).allowed,
    )
    cell = revenue.correction
    nil, more = (
        changed(
            case, [Change(cell.table.key, each / cell.pounds, cell.row.name if cell.row else "")]
        )
        for each in (0, 3e6)
    )
    assert Values(more.given)[revenue.total] - Values(nil.given)[revenue.total] == pytest.approx(
        3e6
    )


def test_slips_in_the_revenue_table_are_caught():
    case = illustrative_case("latest")
    (fault,) = faults_of(changed, case, [Change("real_revenue", 84.6e6, "Fast money")])
    assert "10,000" in fault.problem.replace("10000", "10,000")
    negative = changed(case, [Change("real_revenue", -0.2, "Failed Supplier Recovered Costs")])
    assert set(findings(negative)) == {"Deducted lines of revenue are typed as positive"}


def test_contributions_are_nil_unless_given_and_then_are_used_with_a_warning():
    case = illustrative_case("2025-26")
    (table,) = (each for each in case.model.inputs if each.key == "customer_contributions")
    assert table.default == 0
    given = with_given(case, **{table.key: illustrative_case().given[table.key]})
    assert set(findings(given)) == {"Customer contributions are nil"}
    nil, some = (
        [
            tariff_cells(each)["LV Site Specific Band 1", key]
            for key in ("capacity", "exceeded_capacity")
        ]
        for each in (case, given)
    )
    assert some[0] < some[1] == nil[0] == nil[1]


def test_negative_bad_debt_lowers_fixed_charges_and_revenue_still_matches():
    case = illustrative_case("2025-26")
    refund, none = (with_given(case, eligible_bad_debt=each) for each in (-8e6, 0))
    key = "HV Site Specific Band 2", "fixed"
    payers = value_of(case, "Customers who pay")[0, 1]
    fall = tariff_cells(none)[key] - tariff_cells(refund)[key]
    assert fall == pytest.approx(8e8 / 365 / payers, abs=0.01)
    assert not findings(refund)


def test_the_excess_adder_goes_on_after_the_floor():
    surplus = with_given(
        illustrative_case("2023-24"),
        supplier_of_last_resort=1e6,
        correction_factor=-240e6,
        lv_service_model_costs=0,
        customer_contributions=[[0.5], [0.5], [0]],
    )
    before = tariff_cells(surplus)
    assert before[HOME, "fixed"] == 0
    excess = with_given(surplus, excess_supplier_of_last_resort=18e6)
    assert not failures(excess)
    adder = 18e8 / 366 / value_of(excess, "Customers who pay")[0, 0]
    moved = {
        key: new - before[key] for key, new in tariff_cells(excess).items() if new != before[key]
    }
    assert set(moved) == {(f"{at}{HOME}", "fixed") for at in ("", "LDNO LV: ", "LDNO HV: ")}
    assert list(moved.values()) == pytest.approx([adder] * 3, abs=0.01)
    # In the ordinary input, the surplus takes some of it off, in place of unit rates.
    ordinary = tariff_cells(with_given(surplus, supplier_of_last_resort=19e6))
    assert ordinary[HOME, "fixed"] < adder - 0.1
    assert ordinary[HOME, "unit_rate_1"] > before[HOME, "unit_rate_1"]


@pytest.mark.parametrize(("version", "hv"), [("2025-26", 422), ("2026-27", 500)])
def test_the_band_limits_are_those_of_the_year(version, hv):
    assert value_of(illustrative_case(version), "Upper limits of the residual bands")[2, 0] == hv
