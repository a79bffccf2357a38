"""Our tariffs against those that the DNOs published."""

import csv

import pytest

from modelgen.methodology.cdcm.pass_through import ADDERS
from tests.support.cdcm import csv_cells, real_case, tariff_cells, value_of, with_given
from tests.support.shared import AREAS, REFERENCE, needs_reference

pytestmark = needs_reference

PUBLISHED = REFERENCE / "published"
EARLIER_AREAS = ("SSEN-SEPD", "UKPN-EPN", "UKPN-SPN", "WPD-SWest", "WPD-WestM")


def compare(year, area, case=None):
    """{(area, tariff, component): (ours, published)} for each published figure that we set."""
    ours = tariff_cells(case or real_case(year, area))
    published = csv_cells(PUBLISHED / "tariffs" / year / f"{area}.csv")
    return {(area, *cell): (ours[cell], published[cell]) for cell in ours if cell in published}


def compare_all(year, areas):
    return {cell: pair for area in areas for cell, pair in compare(year, area).items()}


def differing(pairs):
    return {cell: pair for cell, pair in pairs.items() if pair[0] != pair[1]}


def test_2022_23_differs_only_in_23_fixed_charges():
    pairs = compare_all("2022-23", AREAS)
    assert (len(pairs), len(differing(pairs))) == (5754, 23)
    assert {component for *_, component in differing(pairs)} == {"fixed"}


@pytest.mark.parametrize("area", AREAS)
def test_2022_23_is_equal_with_the_step_5_inputs_that_the_published_adders_imply(area):
    assert differing(compare("2022-23", area, with_published_adders(area))) == {}


def with_published_adders(area):
    """Costs that give Annex 7's adders, with allowed revenue moved to leave the residual alone."""
    with (PUBLISHED / "adders" / "2022-23.csv").open(newline="") as stream:
        (row,) = (row for row in csv.DictReader(stream) if row["area"] == area)
    last_resort = float(row["supplier_of_last_resort"]) + float(
        row["excess_supplier_of_last_resort"] or 0
    )
    case = real_case("2022-23", area)
    (payers,) = value_of(case, "Customers who pay")
    assert len(payers) == len(ADDERS)
    pounds_for_a_penny_a_day = payers * 365 / 100
    return with_given(
        case,
        supplier_of_last_resort=last_resort * pounds_for_a_penny_a_day[0],
        eligible_bad_debt=float(row["eligible_bad_debt"]) * pounds_for_a_penny_a_day[1],
    )


def test_2020_21_is_equal():
    pairs = compare_all("2020-21", EARLIER_AREAS)
    assert (len(pairs), differing(pairs)) == (468, {})


def test_2021_22_differs_in_one_fixed_charge_and_its_storage_twin():
    pairs = compare_all("2021-22", EARLIER_AREAS)
    storage = [cell for cell in pairs if "Storage" in cell[1]]
    assert (len(pairs) - len(storage), len(storage)) == (357, 105)
    assert differing(pairs) == {
        ("WPD-SWest", "LV Sub Site Specific", "fixed"): (10.55, 10.54),
        ("WPD-SWest", "LV Sub Site Specific Storage Import", "fixed"): (10.55, 10.54),
    }
