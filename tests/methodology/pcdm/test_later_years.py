"""Smart meter communication costs (DCP 395), and the discounts of 2023/24 to 2027/28."""

import csv
from dataclasses import replace
from itertools import groupby

import pytest

from modelgen.errors import InputError
from modelgen.kinds.loading import load_case
from modelgen.tables import Values
from tests.methodology.pcdm.test_reference import reference_discounts
from tests.support.cdcm import findings, value_of, with_given
from tests.support.engines import three_ways
from tests.support.pcdm import discounts, illustrative_pcdm, real_pcdm
from tests.support.shared import REFERENCE, needs_reference
from tests.support.titles import titled

YEARS = ("2023-24", "2024-25", "2025-26", "2026-27", "2027-28")
COSTS = "smart_meter_communication_costs"


def records(name):
    with (REFERENCE / name).open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def test_the_costs_count_like_licence_fees_in_2007_prices(tmp_path):
    later = with_given(illustrative_pcdm("2027-28"), price_indices=[[80], [200]], **{COSTS: 5e6})
    fees = later.given["total_costs"].copy()
    fees[-1] += 2e6
    earlier = replace(illustrative_pcdm("2023-24"), given={**later.given, "total_costs": fees})
    for values in three_ways([later], tmp_path, ("numpy", "evaluator"))[0].values():
        assert discounts(later, values) == pytest.approx(discounts(earlier), rel=1e-12)
    assert discounts(later) != pytest.approx(discounts(with_given(later, **{COSTS: 0})))


def test_indices_the_wrong_way_round_draw_a_warning():
    case = illustrative_pcdm("2027-28")
    assert not findings(case)
    assert "price indices" in str(findings(with_given(case, price_indices=[[202], [100]])))


@needs_reference
def test_every_later_case_equals_the_generator_and_fits_the_published_tariffs():
    ranges = {
        tuple(row.values())[:5]: (float(row["lowest"]), float(row["highest"]))
        for row in records("published/implied_discounts.csv")
    }
    cases = [(year, each.name) for year in YEARS for each in (REFERENCE / "pcdm" / year).iterdir()]
    assert len(cases) == 50
    for name in cases:
        case = real_pcdm(*name)
        found = discounts(case)
        assert (case.model.version, len(found)) == (name[0], 24)
        assert not findings(case), name
        assert found == pytest.approx(reference_discounts(*name), rel=0, abs=1e-9), name
        for key, discount in found.items():
            lowest, highest = ranges[*name, *key]
            assert lowest - 2e-9 <= discount <= highest + 2e-9, (name, key)


@needs_reference
def test_an_archive_file_cannot_hold_the_costs_among_those_of_2007(tmp_path):
    text = (REFERENCE / "pcdm/2025-26/ENWL/inputs.yml").read_text(encoding="utf-8")
    path = tmp_path / "inputs.yml"
    path.write_text(text.replace("Licence Costs: 0", "Licence Costs: 5", 1), encoding="utf-8")
    with pytest.raises(InputError, match="table 1336"):
        load_case("pcdm", path)


def panel_cell(case, name):
    """Our figure for a cell of the Panel's model, by its description."""
    if name.startswith("EDCM discount"):
        _, boundary, user = name.split(", ")
        return discounts(case)["EDCM", boundary.removesuffix(" boundary"), user]
    if name.startswith("Allocation to"):
        level = name.removeprefix("Allocation to ").removesuffix(", EDCM pass")
        table = titled(case.model, "Allocations (EDCM)")
        return Values(case.given)[table][0, [each.name for each in table.columns].index(level)]
    assert name.endswith("(u), CDCM pass")
    return value_of(case, "Revenue not to share, as a share (CDCM)").item()


def fitted(case, cell):
    """The case with the smart meter cost that gives one cell, by the secant method."""

    def gap(cost):
        found = panel_cell(with_given(case, **{COSTS: cost}), cell["identified_as"])
        return found - float(cell["value"])

    before, cost = 0, case.given[COSTS].item()
    while abs(cost - before) > 1e-4 and gap(cost) != gap(before):
        before, cost = cost, cost - gap(cost) * (cost - before) / (gap(cost) - gap(before))
    return with_given(case, **{COSTS: cost})


@needs_reference
def test_cells_of_the_panels_own_workbooks():
    checked = 0
    for name, cells in groupby(records("pcdm/panel_cells.csv"), lambda x: (x["year"], x["area"])):
        case = real_pcdm(*name)
        for cell in cells:
            value = float(cell["value"])
            if cell["role"] == "input":  # the EHV reduction ratio
                assets = case.given["cdcm_notional_assets"].sum() * (1 / value - 1)
                case = with_given(case, edcm_notional_assets=assets)
            elif cell["role"] == "check":
                found = panel_cell(case, cell["identified_as"])
                assert found == pytest.approx(value, rel=0, abs=1e-12), cell
                checked += 1
            else:
                case = fitted(case, cell)
    assert checked == 17
