"""Look-ups by name give the same rows in numpy, the evaluator and LibreOffice."""

import numpy as np
import pytest

from modelgen.errors import InputError
from modelgen.runs.calculation import Run
from modelgen.tables import Values
from tests.support.edcm_sites import KEYS, edcm_case, site_charges
from tests.support.engines import three_ways
from tests.support.libreoffice import needs_libreoffice

# Many of these would find an earlier one if read as a pattern, a number or a comparison.
NAMES = [
    *("AB", "A*", "A?", "*", "?", "A~*", "~", "~~", "A~", "A.", "A+", "[AB]", "(", "\\", "^A"),
    *("100", "1e2", "0100", "100.0", "100%", "1", "TRUE", "1/2", "-1", "+1", "#N/A"),
    *("=AB", "<>AB", ">A", "<B", "=", "=1+1", "@x", "'quoted", 'say "x"', "A B", "A-B"),
    *("Mon", "Môn", "Tŷ Mawr", "Ty Mawr", "x" * 250),
]


def group(name, charge=0):
    flows = dict.fromkeys(("load_kw", "load_kvar", "generation_kw", "generation_kvar"), 0)
    return {"location_name": name, "charge_1": charge, **flows}


def generator(name, location):
    return {
        "site_name": name,
        "location": location,
        "category": "0000",
        "maximum_import_capacity": 0,
        "super_red_kw_per_kva": 0,
        "export_capacity_post_2010": 1000,
        "charge_1_credit_share": 1,
    }


@needs_libreoffice
def test_every_name_finds_its_own_row_and_stays_text(tmp_path):
    groups = [group(name, number) for number, name in enumerate(NAMES, start=1)]
    sites = [generator(name, name.swapcase().replace(" ", "  ")) for name in reversed(NAMES)]
    case = edcm_case(sites, groups, "2020-21", super_red_hours=100)
    (ways,) = three_ways([case], tmp_path)
    for engine, values in ways.items():
        credits = {name: -x["export_super_red"] for name, x in site_charges(case, values).items()}
        assert credits == {name: n for n, name in enumerate(NAMES, start=1)}, engine
        assert values[case.model.failures.count].item() == 0, engine
    assert [row[0] for row in Run(case).listing().rows] == NAMES[::-1]


@pytest.mark.parametrize(
    "pair",
    [("a", "A"), ("a b", "a  b"), ("Straße", "Strasse"), ("Cæs", "Caes"), ("ab", "a\u00adb")],
)
def test_names_that_some_program_would_confuse_are_refused(pair):
    with pytest.raises(InputError, match=r"used twice|repeated"):
        edcm_case([], map(group, pair))


@pytest.mark.parametrize("wanted", ["A*", "A?", "*", "=AB", "A"])
def test_a_pattern_finds_nothing(wanted):
    with pytest.raises(InputError, match="unknown location"):
        edcm_case([generator("Site", wanted)], [group("AB")])


def test_each_scenario_searches_its_own_list():
    case = edcm_case([generator("Site", "B")], [group("A", 1), group("B", 2)], super_red_hours=100)
    names = case.given["location_name"]
    swapped = names[[1, 0, *range(2, len(names))]]
    values = Values({**case.given, "location_name": np.stack([names, swapped])})
    credits = values[case.model.results[0].tables[0]][:, 0, KEYS.index("export_super_red")]
    assert credits.tolist() == [-2, -1]


def test_a_name_too_long_to_search_for_is_refused():
    with pytest.raises(InputError, match="overlong"):
        edcm_case([], [group("x" * 251)])
