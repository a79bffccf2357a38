"""What holds for any list of sites."""

import random

import pytest

from modelgen.tables import Values
from tests.support.cdcm import failures
from tests.support.edcm_sites import edcm_case, generated_lists, site_charges
from tests.support.titles import titled

pytestmark = [
    pytest.mark.parametrize("version", ["2020-21", "2020-21-332", "2021-22", "2022-23"]),
    pytest.mark.parametrize("method", ["fcp", "lric"]),
    pytest.mark.parametrize("seed", range(2)),
]


def test_reordering_sites_and_locations_changes_no_tariff(version, method, seed):
    sites, locations = generated_lists(40, method, version, seed)
    shuffled = (random.Random(seed).sample(each, len(each)) for each in (sites, locations))
    expected = site_charges(edcm_case(sites, locations, version))
    assert site_charges(edcm_case(*shuffled, version)) == expected


def test_unrounded_revenue_meets_the_target(version, method, seed):
    sites, locations = generated_lists(40, method, version, seed)
    case = edcm_case(sites, locations, version)
    values, hours = Values(case.given), case.given["super_red_hours"].item()
    rate, fixed, capacity = (
        values[titled(case.model, f"Import {name}")][:, 0]
        for name in ("super-red unit rate", "fixed charge", "capacity charge")
    )
    pence = 0
    for row, site in enumerate(sites):
        kva, days = site["maximum_import_capacity"], 365 - site["days_not_a_customer"]
        kwh = kva * site["super_red_kw_per_kva"] * (hours - site["super_red_hours_not_a_customer"])
        pence += days * (fixed[row] + capacity[row] * kva) + rate[row] * kwh
    due = values[titled(case.model, "Revenue due from import")].item()
    assert pence / 100 == pytest.approx(due, abs=1e-4)
    assert not failures(case)
