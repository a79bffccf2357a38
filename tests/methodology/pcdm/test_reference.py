"""Every discount equals that of power-models, three ways."""

import csv

import pytest

from tests.support.engines import sampled, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.pcdm import discounts, real_pcdm
from tests.support.shared import AREAS, REFERENCE, needs_reference

pytestmark = needs_reference

SETS = [(year, area) for year in ("2020-21", "2021-22", "2022-23") for area in AREAS]


def reference_discounts(year, area):
    with (REFERENCE / "pcdm" / year / area / "discounts.csv").open(encoding="utf-8") as stream:
        return {tuple(row[:3]): float(row[3]) for row in list(csv.reader(stream))[1:]}


@pytest.mark.parametrize(
    "engines",
    [("numpy",), ("evaluator",), pytest.param(("libreoffice",), marks=needs_libreoffice)],
    ids="-".join,
)
def test_discounts_equal_the_reference(engines, tmp_path):
    names = SETS if engines == ("numpy",) else sampled(SETS, every=11)
    cases = [real_pcdm(*each) for each in names]
    for name, case, ways in zip(names, cases, three_ways(cases, tmp_path, engines), strict=True):
        expected = reference_discounts(*name)
        assert len(expected) == 24
        for engine, values in ways.items():
            found = discounts(case, values)
            assert list(found) == list(expected)
            assert found == pytest.approx(expected, rel=0, abs=1e-9), (name, engine)
            assert values[case.model.failures.count] == 0, (name, engine)
            assert values[case.model.warnings.count] == 0, (name, engine)
