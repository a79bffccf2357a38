"""Rules that no reference case covers, against arithmetic done here."""

import numpy as np
import pytest

from modelgen.kinds.loading import load_case
from modelgen.methodology.tariffs import COMPONENTS
from tests.support.cdcm import (
    failures,
    findings,
    illustrative_case,
    real_case,
    row_of,
    tariff_cells,
    value_of,
    with_given,
)
from tests.support.shared import AREAS, needs_reference
from tests.support.titles import titled

VERSIONS = ("2020-21", "2020-21-332", "2021-22", "2022-23")
MPANS = 3


def revenue(case, title="Tariffs before rounding"):
    """£ a year: p/kWh on MWh, and p/day on MPANs and kVA."""
    days = case.given["days"].item()
    pounds = np.array([days / 100 if each.daily else 10 for each in COMPONENTS])
    return np.nansum(value_of(case, title) * case.given["volumes"] * pounds)


def target(case):
    given = {key: np.nansum(v) for key, v in case.given.items() if v.dtype != object}
    added = "pass_through_items supplier_of_last_resort eligible_bad_debt incentives"
    return (
        given["base_revenue"] * given["price_index"]
        + sum(given[key] for key in added.split())
        + given["correction_factor"]
        + given["other_revenue"]
        - given["edcm_revenue"]
        - given["other_revenue_outside_cdcm"]
    )


def alone(case):
    """No LDNO customers under the EDCM, so that CDCM tariffs raise all the target."""
    keys = {"edcm_ldno_domestic_customers", "edcm_ldno_demand_customers"} & set(case.given)
    return with_given(case, **dict.fromkeys(keys, 0))


def with_target(case, share):
    change = (share - 1) * target(case)
    return with_given(case, correction_factor=case.given["correction_factor"] + change)


@pytest.mark.parametrize("version", VERSIONS)
def test_the_illustrative_dno_is_clean_and_meets_its_target(version):
    case = illustrative_case(version)
    assert (findings(case), case.warnings) == ({}, ())
    assert revenue(alone(case)) == pytest.approx(target(case), abs=0.01)


def test_cost_of_capital_follows_table_3():
    terms = [[0.65], [0.0178], [0.06], [0.19]]
    case = with_given(illustrative_case(), rate_of_return=np.nan, cost_of_capital=terms)
    rate = 0.0375  # 0.65 × 1.78% + 0.35 × 6% / 0.81 = 3.7496%
    assert value_of(case, "Rate of return") == rate
    assert value_of(case, "Annuity rate") == pytest.approx(rate / (1 - (1 + rate) ** -40))


def test_a_typed_rate_wins_with_a_warning():
    terms = [[0.65], [0.0178], [0.06], [0.19]]
    case = with_given(illustrative_case(), rate_of_return=0.05, cost_of_capital=terms)
    assert value_of(case, "Rate of return") == 0.05
    assert findings(case)["The typed rate of return is the cost of capital"].warning


def test_a_zero_rate_repays_in_equal_parts_and_no_rate_fails():
    case = with_given(illustrative_case(), cost_of_capital=np.nan)
    assert value_of(with_given(case, rate_of_return=0), "Annuity rate") == 1 / 40
    assert "There is a rate of return" in failures(with_given(case, rate_of_return=np.nan))


def test_step_5_shares_its_costs_with_the_edcms_ldno_customers():
    case = with_given(
        illustrative_case(),
        supplier_of_last_resort=7e7,
        eligible_bad_debt=3e6,
        edcm_ldno_domestic_customers=50_000,
        edcm_ldno_demand_customers=54_000,
    )
    tariffs = titled(case.model, "Tariffs").rows
    mpans = dict(zip((each.name for each in tariffs), case.given["volumes"][:, MPANS], strict=True))
    domestic = sum(n for name, n in mpans.items() if name.endswith("with Residual"))
    demand = np.nansum([n for name, n in mpans.items() if "Generation" not in name])
    last_resort = 100 * 7e7 / 365 / (domestic + 50_000)
    bad_debt = 100 * 3e6 / 365 / (demand + 54_000)
    assert value_of(case, "Fixed charge adders")[0] == pytest.approx([last_resort, bad_debt])
    elsewhere = (last_resort * 50_000 + bad_debt * 54_000) * 365 / 100
    assert revenue(case) == pytest.approx(target(case) - elsewhere, abs=0.01)
    assert not failures(case)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_surplus_is_returned_without_a_negative_charge(version):
    case = alone(illustrative_case(version))
    before = target(case) - value_of(case, "Residual").item()
    case = with_target(case, 0.85 * before / target(case))
    demand = [v for (name, _), v in tariff_cells(case).items() if "Generation" not in name]
    assert value_of(case, "Rates held at zero").any()
    assert min(demand) == 0
    assert revenue(case) == pytest.approx(target(case), abs=0.01)
    assert not failures(case)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_surplus_that_cannot_be_returned_fails_and_says_by_how_much(version):
    case = with_target(alone(illustrative_case(version)), 0.02)
    excess = revenue(case) - target(case)
    failed = failures(case)
    assert excess > 1e6
    deferral = -failed["The residual is matched in full"].amount
    assert not failures(with_target(case, 1 + deferral / target(case)))
    assert failures(with_target(case, 1 + (deferral - 1000) / target(case)))
    assert failed["Unrounded revenue meets the target"].amount == pytest.approx(excess)


def test_storage_import_is_the_site_specific_tariff_without_the_adder():
    case = illustrative_case("2021-22")
    table = titled(case.model, "Tariffs before rounding")
    tariffs, adder = value_of(case, table.title), value_of(case, "Unit adder").item()
    assert (len(table.rows), adder > 0) == (44, True)
    for level in ("LV", "LV Sub", "HV"):
        site = tariffs[row_of(table, f"{level} Site Specific")]
        storage = tariffs[row_of(table, f"{level} Site Specific Storage Import")]
        assert site - storage == pytest.approx([adder] * 3 + [0] * 4)


def _without_and_with_step_5(load):
    no_costs = {"supplier_of_last_resort": 0, "eligible_bad_debt": 0}
    plain, directed = (with_given(alone(load(each)), **no_costs) for each in VERSIONS[:2])
    return plain, directed


@needs_reference
@pytest.mark.parametrize("area", AREAS)
def test_version_332_with_no_costs_is_version_3(area):
    plain, directed = _without_and_with_step_5(lambda version: real_case("2020-21", area, version))
    assert directed.model.version == "2020-21-332"
    assert tariff_cells(directed) == tariff_cells(plain)


def test_version_332_recovers_its_costs_on_fixed_charges():
    free = with_given(
        alone(load_case("cdcm", None, "2020-21-332")),
        supplier_of_last_resort=0,
        eligible_bad_debt=0,
    )
    costly = with_given(free, supplier_of_last_resort=4e6, eligible_bad_debt=1e6)
    before, after = tariff_cells(free), tariff_cells(costly)
    assert revenue(costly) - revenue(free) == pytest.approx(5e6, abs=0.01)
    assert {key for (name, key), v in after.items() if v != before[name, key]} == {"fixed"}


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"time_band_hours": 100}, "Time bands fill the year"),
        ({"unmetered_time_band_hours": 100}, "Unmetered time bands fill the year"),
        ({"peaking_probabilities": 0.2}, "Peaking probabilities add up to 100%"),
        ({"peaking_probabilities": [[0], [0], [1], [1]]}, "Black is within red and amber"),
        ({"related_mpan_split": 0.1}, "Related MPAN splits add up to 100%"),
        ({"load_characteristics": 0}, "Every tariff with units has a load factor"),
        ({"volumes": 0}, "There is net demand at system peak"),
        (
            {"edcm_ldno_domestic_customers": 2, "edcm_ldno_demand_customers": 1},
            "LDNO demand customers include the domestic ones",
        ),
    ],
)
def test_each_check_can_fail(change, check):
    assert check in failures(with_given(illustrative_case(), **change))


def test_a_level_with_no_peaking_probabilities_weighs_every_hour_alike():
    case = with_given(illustrative_case(), peaking_probabilities=0)
    np.testing.assert_allclose(value_of(case, "Time band coefficients"), 1)
    assert "Black has peaking probabilities" not in findings(case)


@pytest.mark.parametrize("level", [0, -1], ids=["GSP", "LV circuits"])
def test_a_black_probability_that_is_left_out_is_warned_of(level):
    peaking = illustrative_case().given["peaking_probabilities"].copy()
    peaking[-1, level] = 0
    case = with_given(illustrative_case(), peaking_probabilities=peaking)
    assert findings(case)["Black has peaking probabilities"].warning


def test_a_shortfall_leaves_metered_unit_rates_alone_even_if_one_is_negative():
    case = with_given(illustrative_case(), transmission_exit_charges=-4e8)
    before = value_of(case, "All-the-way tariffs before matching")[0, :3]
    assert before.min() < 0 < value_of(case, "Residual").item()
    assert value_of(case, "All-the-way tariffs after matching")[0, :3].tolist() == before.tolist()
