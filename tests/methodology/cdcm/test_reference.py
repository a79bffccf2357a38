"""Every rounded tariff equals that of power-models, three ways."""

import pytest

from tests.support.cdcm import csv_cells, failures, real_case, tariff_cells, with_given
from tests.support.engines import sampled, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.shared import AREAS, REFERENCE, needs_reference

pytestmark = needs_reference

EXTRAS = ("surplus", "thin-band", "thin-band-lowest")


def reference_cells(folder, name):
    cells = csv_cells(REFERENCE / "cdcm" / folder / name / "tariffs.csv")
    if folder in ("2022-23", "extra"):
        # The generator keeps the name that the tariff had before it was published with a residual.
        return {
            (
                f"{tariff} with Residual" if tariff.endswith("Domestic Aggregated") else tariff,
                key,
            ): v
            for (tariff, key), v in cells.items()
        }
    return cells


def comparable(cells):
    """The generator has no Storage Import tariffs, and spells some names in other capitals."""
    return {(name.lower(), key): v for (name, key), v in cells.items() if "Storage" not in name}


@pytest.mark.parametrize(
    "engines",
    [("numpy",), ("evaluator",), pytest.param(("libreoffice",), marks=needs_libreoffice)],
    ids="-".join,
)
@pytest.mark.parametrize(
    ("folder", "names", "count"),
    [
        ("2022-23", AREAS, 5754),
        ("extra", EXTRAS, 1233),
        ("2021-22", AREAS, 2338),
        ("2020-21", AREAS, 3206),
    ],
    ids=["2022-23", "extra", "2021-22", "2020-21"],
)
def test_tariffs_equal_the_reference(folder, names, count, engines, tmp_path):
    assert sum(len(comparable(reference_cells(folder, name))) for name in names) == count
    if engines != ("numpy",):
        names = sampled(names, every=5 if folder == "2022-23" else 14)
    cases = [real_case(folder, name) for name in names]
    for name, case, ways in zip(names, cases, three_ways(cases, tmp_path, engines), strict=True):
        expected = comparable(reference_cells(folder, name))
        for engine, values in ways.items():
            assert comparable(tariff_cells(case, values)) == expected, (name, engine)
            assert values[case.model.failures.count] == 0, (name, engine)


@pytest.mark.parametrize("name", EXTRAS[1:])
def test_thin_bands_are_grouped_without_being_told(name):
    imposed = real_case("extra", name)
    automatic = with_given(imposed, imposed_band_grouping=0)
    ungrouped = with_given(imposed, imposed_band_grouping=1)
    assert imposed.given["imposed_band_grouping"].any()
    assert comparable(tariff_cells(automatic)) == comparable(reference_cells("extra", name))
    assert tariff_cells(ungrouped) != tariff_cells(automatic)
    assert set(failures(ungrouped)) == {"No group of bands is thin"}
