"""Our tariffs against those that the DNOs published."""

import csv
import shutil
import zipfile
from pathlib import Path

import pytest

from tests.support.cdcm import csv_cells, real_case, tariff_cells, value_of, with_given
from tests.support.shared import AREAS, REFERENCE, needs_reference
from tools import published as tool

pytestmark = needs_reference

PUBLISHED = REFERENCE / "published"
EARLIER_AREAS = ("SSEN-SEPD", "UKPN-EPN", "UKPN-SPN", "WPD-SWest", "WPD-WestM")


def compare(year, area, case=None):
    """{(area, tariff, component): (ours, published)} for each tariff that was published.

    Some schedules leave a charge of zero blank.
    """
    ours = tariff_cells(case or real_case(year, area))
    path = PUBLISHED / "tariffs" / year / f"{area}.csv"
    published = csv_cells(path)
    with path.open(newline="") as stream:
        listed = {row["tariff"] for row in csv.DictReader(stream)}
    return {
        (area, *cell): (ours[cell], published.get(cell, 0)) for cell in ours if cell[0] in listed
    }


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


def published_adders(area):
    with (PUBLISHED / "adders" / "2022-23.csv").open(newline="") as stream:
        (row,) = (row for row in csv.DictReader(stream) if row["area"] == area)
    return row


def with_published_adders(area):
    row = published_adders(area)
    last_resort = float(row["supplier_of_last_resort"]) + float(
        row["excess_supplier_of_last_resort"] or 0
    )
    return tool.with_adders(
        real_case("2022-23", area), last_resort, float(row["eligible_bad_debt"])
    )


@pytest.fixture
def clones(tmp_path):
    """The files that we hold of the two public repositories, where those have them."""
    inputs, schedules = tmp_path / "inputs" / tool.INPUTS, tmp_path / "rates" / tool.SCHEDULES
    own = tool.AREAS["WPD-SWest"]
    for folder in (inputs, (schedules / own).parent, (schedules / tool.MIRROR).parent):
        folder.mkdir(parents=True)
    for area in AREAS:
        shutil.copy(REFERENCE / "cdcm" / "2022-23" / area / "inputs.yml", inputs / f"{area}.yml")
    shutil.copy(PUBLISHED / "samples" / Path(own).name, schedules / own)
    with zipfile.ZipFile(schedules / tool.MIRROR, "w") as mirror:
        mirror.write(PUBLISHED / "schedules" / "2022-ENC-C.xlsx", "GSP C - Schedule.xlsx")
    return [str(tmp_path / "inputs"), str(tmp_path / "rates")]


@pytest.mark.slow
def test_the_comparison_can_be_repeated_from_the_published_workbooks(clones, capsys):
    assert tool.main([*clones, "--area", "WPD-SWest", "--area", "UKPN-LPN"]) == 0
    said = capsys.readouterr().out
    assert "Of 822 published values, 814 are equal on the archived inputs,\nand 822 once" in said
    assert "with Residual, fixed: ours is 1.2, and 10.86 was published" in said


def test_a_repeat_stops_at_an_area_whose_schedule_is_missing(clones, capsys):
    assert tool.main(clones) == 2
    assert "has 0 files for GSP Group G" in capsys.readouterr().err


def test_2020_21_is_equal():
    pairs = compare_all("2020-21", EARLIER_AREAS)
    assert (len(pairs), differing(pairs)) == (468, {})


def test_2021_22_differs_in_one_fixed_charge_and_its_storage_twin():
    pairs = compare_all("2021-22", EARLIER_AREAS)
    storage = [cell for cell in pairs if "Storage" in cell[1]]
    assert (len(pairs) - len(storage), len(storage)) == (357, 11 * 7)
    assert differing(pairs) == {
        ("WPD-SWest", "LV Sub Site Specific", "fixed"): (10.55, 10.54),
        ("WPD-SWest", "LV Sub Site Specific Storage Import", "fixed"): (10.55, 10.54),
    }


def test_that_charge_is_equal_with_the_ldno_customers_that_the_next_years_adder_implies():
    later = real_case("2022-23", "WPD-SWest")
    ours, payers = (
        value_of(later, title)[0, 1] for title in ("Fixed charge adders", "Customers who pay")
    )
    uncounted = payers * (ours / float(published_adders("WPD-SWest")["eligible_bad_debt"]) - 1)
    case = with_given(real_case("2021-22", "WPD-SWest"), edcm_ldno_demand_customers=uncounted)
    assert differing(compare("2021-22", "WPD-SWest", case)) == {}
