"""Schedule 29's rules, on a network small enough to work by hand."""

import numpy as np
import pytest

from modelgen.tables import Values
from tests.support.cdcm import failures, row_of, value_of, with_given
from tests.support.pcdm import discounts, illustrative_pcdm
from tests.support.titles import titled

MILLION = 1e6


def by_row(key, figures):
    (table,) = (each for each in illustrative_pcdm().model.inputs if each.key == key)
    values = np.zeros(table.shape)
    for name, figure in figures.items():
        values[row_of(table, name)] = figure
    return values * MILLION


def small_case(**changes):
    """Every driver is 10% services, 20% mains, 10% HV/LV, 20% HV and 40% above, with no losses.

    Half of every level's cost is direct, and all units are distributed at LV.
    """
    assets = {
        "LV service, overhead": 10,
        "LV pillar, indoors": 20,
        "20kV ring main unit": 10,
        "HV submarine (km)": 20,
        "66kV transformer": 4,
        "33kV pole": 8,
        "66kV breaker": 12,
        "132kV tower": 16,
    }
    register = by_row("asset_register", assets)
    register[:, 1] = 1
    given = {
        "asset_register": register,
        "total_costs": by_row("total_costs", {"Faults": 50, "Stores": 50}),
        "costs_by_level": 0,
        "load_related_costs": 0,
        "further_revenue": 0,
        "net_capex": np.array([30, 10, 20, 40]) * MILLION,
        "lv_services_share_of_capex": 1 / 3,
        "units_distributed": [[10_000], [0], [0]],
        "losses": 0,
        "total_allowed_revenue": 100 * MILLION,
        "net_incentive_revenue": 0,
        "edcm_notional_assets": 0,
        "lv_mains_split": 0.2,
        "hv_split": 0.8,
    }
    return with_given(illustrative_pcdm(), **given | changes)


def edcm_row(found, boundary):
    return [value for (use, at, _), value in found.items() if (use, at) == ("EDCM", boundary)]


def test_cdcm_discounts_follow_paragraphs_40_to_44():
    found = discounts(small_case())
    hv = 0.2 * (1 - 0.8 * 0.5)
    assert found["CDCM", "LV", "LV"] == pytest.approx(0.1 + 0.2 * (1 - 0.2 * 0.5))
    assert found["CDCM", "HV", "LV"] == pytest.approx(0.4 + hv)
    assert found["CDCM", "HV", "LV Sub"] == pytest.approx((0.1 + hv) / 0.7)
    assert found["CDCM", "HV", "HV"] == pytest.approx(hv / 0.6)
    assert not failures(small_case())


@pytest.mark.parametrize(
    ("boundary", "ldno_share"),
    [
        ("HVplus", 0.6),
        ("EHV", 0.64 + 0.08 * 0.5),
        ("132kV/EHV", 0.72),
        ("132kV", 0.84 + 0.16 * 0.5),
        ("0000", 1),
    ],
)
def test_edcm_discounts_follow_paragraph_46(boundary, ldno_share):
    expected = [(ldno_share - below) / (1 - below) for below in (0, 0.3, 0.4, 0.6)]
    assert edcm_row(discounts(small_case()), boundary) == pytest.approx(expected)


def test_hv_generation_behind_an_hvplus_boundary_has_exactly_no_discount():
    assert discounts(illustrative_pcdm())["EDCM", "HVplus", "HV generation"] == 0


def test_edcm_assets_reduce_the_ehv_level_for_the_cdcm_only():
    halved = small_case(cdcm_notional_assets=MILLION, edcm_notional_assets=5 * MILLION)
    found, before = discounts(halved), discounts(small_case())
    assert found["CDCM", "LV", "LV"] == pytest.approx(before["CDCM", "LV", "LV"] / 0.8)
    assert edcm_row(found, "132kV") == edcm_row(before, "132kV")


def test_no_ldno_gets_a_share_of_incentives_or_exit_charges():
    costs = by_row("total_costs", {"Faults": 50, "Stores": 50, "Transmission exit charges": 6})
    found = discounts(small_case(total_costs=costs, net_incentive_revenue=4 * MILLION))
    assert found["EDCM", "0000", "LV demand"] == pytest.approx(0.9)
    assert found["EDCM", "0000", "HV generation"] == pytest.approx(0.36 / (0.36 + 0.1))


def test_a_net_penalty_cannot_take_a_discount_over_100_per_cent():
    case = small_case(net_incentive_revenue=-5 * MILLION)
    assert edcm_row(discounts(case), "0000") == [1, 1, 1, 1]
    assert discounts(case)["EDCM", "HVplus", "LV demand"] == pytest.approx(0.6 * 1.05)
    assert not failures(case)


def test_units_are_adjusted_for_losses_as_in_paragraph_26():
    case = small_case(units_distributed=[[6000], [4000], [4000]], losses=1000)
    hv = 6000 + 4000 * 9500 / 10_000
    expected = [6000, 6000, 6000, hv, hv + 4000 * 9250 / 10_000]
    assert value_of(case, "Units flowing through each level")[0] == pytest.approx(expected)


def test_licence_fees_are_an_indirect_cost_of_lv_services():
    costs = by_row("total_costs", {"Faults": 50, "Stores": 50, "Ofgem licence fees": 10})
    case = small_case(total_costs=costs)
    expensed = 50 * (1 - 0.235) + 50 * (1 - 0.5257)
    assert value_of(case, "Expensed proportions (CDCM)")[0, 0] == pytest.approx(
        (0.1 * expensed + 10) / (expensed + 10)
    )
    assert value_of(case, "Direct proportions (CDCM)")[0] == pytest.approx([15 / 40, 0.5, 0.5, 0.5])


def test_a_negative_cost_counts_as_expensed_but_not_in_the_direct_proportion():
    case = small_case(costs_by_level=by_row("costs_by_level", {"Metering": [0, 0, -1, 0]}))
    expensed = 0.2 * (50 * (1 - 0.235) + 50 * (1 - 0.5257)) - 1
    values = Values(case.given)
    assert values[titled(case.model, "Expensed costs by level (EDCM)")][0, 3] == pytest.approx(
        expensed * MILLION
    )
    assert value_of(case, "Direct proportions (EDCM)")[0, 2] == pytest.approx(0.5)


def test_hv_breakers_stay_at_hv_but_count_in_the_split_of_ehv():
    register = small_case().given["asset_register"].copy()
    register[:, 0] += by_row("asset_register", {"20kV breaker, pole-mounted": 10})[:, 0]
    case = small_case(asset_register=register)
    assert value_of(case, "MEAV by level")[0] / MILLION == pytest.approx([10, 20, 10, 30, 40])
    assert value_of(case, "Shares of EHV and 132kV MEAV")[0] == pytest.approx(
        np.array([14, 8, 12, 16]) / 50
    )


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"asset_register": 0}, "Every level has assets"),
        ({"cdcm_notional_assets": 0}, "The CDCM has assets above HV"),
        ({"net_capex": 0}, "There is net capital expenditure"),
        ({"total_costs": 0}, "Every level has expensed costs (CDCM)"),
        ({"units_distributed": [[0], [1], [1]]}, "Units are distributed at LV"),
        ({"net_incentive_revenue": 1e9}, "There is revenue to share"),
        ({"net_capex": [-9e7, 1e7, 2e7, 9e7]}, "Discounts are between 0 and 100% (CDCM)"),
        ({"net_capex": [9e7, 1e7, 2e7, -9e7]}, "Discounts are between 0 and 100% (EDCM)"),
    ],
)
def test_inputs_that_give_meaningless_discounts_fail_a_check(changes, check):
    assert check in failures(small_case(**changes))
