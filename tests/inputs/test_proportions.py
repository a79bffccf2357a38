"""A slip that leaves a figure of a usual size is found from the figures beside it."""

import csv
from functools import cache

import numpy as np
import pytest

from modelgen.kinds.loading import load_case
from modelgen.tables import Values
from tests.support.cdcm import findings, row_of, with_given
from tests.support.shared import REFERENCE, needs_reference
from tests.support.slips import about_sizes

example = cache(load_case)


def input_of(case, key):
    return next(each for each in case.model.inputs if each.key == key)


def with_row(case, key, row, figures):
    changed = case.given[key].copy()
    changed[row_of(input_of(case, key), row) if isinstance(row, str) else row] = figures
    return with_given(case, **{key: changed})


def scaled(case, key, row, column, factor):
    """The case with a slip, and the name of the row that holds it."""
    table, figures = input_of(case, key), case.given[key].copy()
    if isinstance(row, str):
        row, name = row_of(table, row), row
    else:
        name = Values(case.given).row_names(table.rows)[row]
    figures[row, column] *= factor
    return with_given(case, **{key: figures}), name


@pytest.mark.parametrize(
    ("kind", "key", "row", "column", "factor", "beside"),
    [
        ("cdcm", "volumes", "LDNO LV: LV Generation Aggregated", 1, 1e-3, "Rate 2 units"),
        ("edcm", "cdcm_tariffs", "HV Site Specific Band 1", 0, 1e-3, "Unit rate 2"),
        ("edcm", "cdcm_tariffs", "Unmetered Supplies", 2, 1e-3, "Unit rate 3"),
        ("edcm", "cdcm_tariffs", "HV Site Specific Band 4", 3, 1e-3, "Fixed charge"),
        ("edcm", "cdcm_tariffs", "Non-Domestic Aggregated Band 1", 3, 1e3, "Fixed charge"),
        ("edcm", "cdcm_fixed_charge_adders", "LV Site Specific Band 1", 0, 1e-3, ""),
        ("pcdm", "asset_register", "132kV transformer", 1, 1e-3, "Unit cost"),
        ("pcdm", "asset_register", "HV submarine (km)", 0, 1e3, "Quantity"),
        ("fcp", "branch_flow_n1", 4, 3, 1e-3, ""),
        ("lric", "branch_base_flow", 2, 0, 1e-3, ""),
        ("lric", "branch_contingency_flow", 2, 1, 1e-3, ""),
        ("lric", "node_maximum", 1, 0, 1e-3, ""),
        ("lric", "part_minimum", 0, 0, 1e-3, ""),
        ("nuf", "branch_worst_flow", 2, 0, 1e-3, ""),
        ("nuf", "branch_load_flow", 2, 0, 1e-3, ""),
        ("nuf", "node_demand", 2, 1, 1e-3, ""),
    ],
)
def test_the_row_with_the_slip_is_named(kind, key, row, column, factor, beside):
    case, name = scaled(example(kind), key, row, column, factor)
    (title,) = about_sizes(case)
    assert findings(case)[title].cells == (f"'{name}', '{beside}'" if beside else f"'{name}'",)


def test_last_resort_costs_in_thousands_show_against_the_edcm_s_adders():
    case = example("edcm")
    slipped = with_given(case, pass_through_costs=case.given["pass_through_costs"] * [1e-3, 1])
    assert about_sizes(slipped) == ["Adders are in proportion to their costs"]


@pytest.mark.parametrize(
    ("tariff", "units", "mpans"),
    [
        ("LDNO LV: LV Generation Aggregated", [1, 3, 2], 20),  # roofs that export little
        ("LDNO LV: Non-Domestic Aggregated Band 4", [50, 250, 280], 1),  # near 100 A all year
        ("LDNO HV: LV Sub Generation Aggregated", [500, 0, 0], 1),  # runs only in the red band
    ],
)
def test_volumes_that_a_meter_could_record_are_not_doubted(tariff, units, mpans):
    figures = [*units, mpans, np.nan, np.nan, np.nan]
    assert not about_sizes(with_row(example("cdcm"), "volumes", tariff, figures))


def test_a_branch_on_standby_is_not_doubted():
    assert not about_sizes(with_row(example("lric"), "branch_base_flow", 2, [0.002, 0.001]))


def test_a_fixed_charge_that_a_surplus_has_taken_below_zero_is_not_doubted():
    case, _ = scaled(example("edcm"), "cdcm_tariffs", "HV Site Specific Band 4", 3, -1e-5)
    assert not about_sizes(case)


@needs_reference
@pytest.mark.slow
@pytest.mark.parametrize("year", range(2020, 2028))
def test_published_tariffs_raise_no_warning_of_size(year):
    version = f"{year}-{year % 100 + 1}"
    case = load_case("edcm", None, version)
    table = input_of(case, "cdcm_tariffs")
    paths = list((REFERENCE / "published" / "tariffs" / version).glob("*.csv"))
    assert paths
    for path in paths:
        _, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
        published = {name.lower(): [float(x or 0) for x in charges] for name, *charges in rows}
        figures = case.given[table.key].copy()
        for at, tariff in enumerate(table.rows):
            names = (each.lower() for each in (tariff.name, *tariff.aliases))
            figures[at] = next((published[x] for x in names if x in published), 0)
        assert figures.any(axis=1).mean() > 0.5, path
        figures[~table.applies] = np.nan
        assert not about_sizes(with_given(case, cdcm_tariffs=figures)), path
