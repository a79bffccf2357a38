"""Last year's tariffs reach the CDCM without retyping."""

import numpy as np
import pytest

import modelgen
from modelgen.errors import ModelgenError
from modelgen.kinds.loading import load_case


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("years")
    for version in ("2024-25", "2025-26"):
        modelgen.example("cdcm", folder / f"{version}.yaml", model_version=version)
    return folder


def assert_holds_the_tariffs_of(path, source):
    held = load_case("cdcm", path, None).given["last_year_tariffs"]
    tariffs = modelgen.results("cdcm", source).table().to_numpy(float)[: len(held)]
    np.testing.assert_array_equal(np.nan_to_num(held), np.nan_to_num(tariffs))
    assert held[0, 0] > 0


def test_rolling_forward_fills_them_in_though_tariffs_are_renamed(folder):
    modelgen.convert("cdcm", folder / "2024-25.yaml", folder / "next.yaml", next_year=True)
    assert_holds_the_tariffs_of(folder / "next.yaml", folder / "2024-25.yaml")


def test_they_come_from_a_schedule_of_charges(folder):
    old, schedule, new = folder / "2024-25.yaml", folder / "schedule.xlsx", folder / "new.yaml"
    modelgen.schedule(old, schedule)
    modelgen.convert("cdcm", folder / "2025-26.yaml", new, last_year=schedule)
    assert_holds_the_tariffs_of(new, old)


def test_another_years_tariffs_are_refused(folder):
    same = folder / "2025-26.yaml"
    with pytest.raises(ModelgenError, match=r"is for 2025/26\. Give the tariffs of 2024/25"):
        modelgen.convert("cdcm", same, folder / "no.yaml", last_year=same)


def test_a_pack_can_start_from_a_cdcm_that_has_them(folder):
    source = folder / "with.yaml"
    modelgen.convert("cdcm", folder / "2025-26.yaml", source, last_year=folder / "2024-25.yaml")
    assert "last_year_tariffs" not in load_case("arp", source, None).given
