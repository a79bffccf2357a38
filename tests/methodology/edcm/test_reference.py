"""Every rounded charge equals that of the independent implementation, three ways."""

import csv

import numpy as np
import pytest

from modelgen.kinds.loading import load_case
from modelgen.methodology.edcm.model import edcm_of
from modelgen.parsing.labels import label_key
from modelgen.runs.calculation import Run
from tests.support.edcm_sites import KEYS, site_charges
from tests.support.engines import sampled, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.shared import REFERENCE, needs_reference

pytestmark = needs_reference

# Each case, with its counts of sites and of LDNO tariffs.
CASES = {
    "2022-23/fcp-small": (24, 145),
    "2022-23/lric-small": (24, 145),
    "2022-23/fcp-full": (300, 145),
    "2022-23/lric-full": (300, 145),
    "2022-23/negative-residual": (24, 145),
    "2021-22/fcp-small": (24, 65),
    "2021-22/lric-small": (24, 65),
    "2020-21/fcp-small": (24, 135),
    "2020-21/lric-small": (24, 135),
}


def load(name, version=None):
    return load_case("edcm", REFERENCE / "edcm" / name / "inputs.yml", version)


def rows(name, file):
    with (REFERENCE / "edcm" / name / file).open(encoding="utf-8", newline="") as stream:
        return list(csv.reader(stream))


@pytest.mark.parametrize("name", CASES)
def test_site_and_ldno_charges(name, tmp_path):
    case = load(name)
    (ways,) = three_ways([case], tmp_path, ("numpy", "evaluator"))
    for values in ways.values():
        assert_equal_to_reference(name, case, values)


@needs_libreoffice
def test_the_same_in_libreoffice(tmp_path):
    names = sampled(CASES, every=5)
    cases = list(map(load, names))
    found = three_ways(cases, tmp_path, ("libreoffice",))
    for name, case, ways in zip(names, cases, found, strict=True):
        assert_equal_to_reference(name, case, ways["libreoffice"])


def assert_equal_to_reference(name, case, values):
    ldno = edcm_of(case.model).ldno.tariffs
    _, *sites = rows(name, "tariffs.csv")
    _, *tariffs = rows(name, "ldno_tariffs.csv")
    assert (len(sites), len(tariffs)) == CASES[name]
    expected = {site: dict(zip(KEYS, map(float, row), strict=True)) for site, *row in sites}
    assert site_charges(case, values) == expected
    found = np.where(ldno.applies, values[ldno], None).tolist()
    assert found == [[float(text) if text else None for text in row[2:]] for row in tariffs]
    assert values[case.model.failures.count].item() == 0


@pytest.mark.parametrize("name", [each for each in CASES if "fcp-small" in each])
def test_headings_and_labels(name):
    run = Run(load(name))
    assert list(run.listing().keys) == rows(name, "tariffs.csv")[0]
    listing = run.listing("LDNO_Tariffs")
    headings, *tariffs = rows(name, "ldno_tariffs.csv")
    assert list(listing.keys) == headings
    ours = [(row[0], label_key(row[1]).removesuffix("withresidual")) for row in listing.rows]
    assert ours == [(row[0], label_key(row[1])) for row in tariffs]


def test_a_file_without_the_adders_that_are_due_draws_a_warning():
    (warning,) = Run(load("2021-22/fcp-small")).warnings
    assert "25.3" in warning


def test_version_332_without_costs_equals_version_3():
    usual, directed = (Run(load("2020-21/lric-small", x)) for x in (None, "2020-21-332"))
    for name in ("Tariffs", "LDNO_Tariffs"):
        assert directed.listing(name) == usual.listing(name)
    assert not directed.warnings
