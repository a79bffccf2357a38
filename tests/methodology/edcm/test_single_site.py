"""The workbook for one site gives its eight charges, and tells nothing of any other."""

import re
from dataclasses import replace
from zipfile import ZipFile

import numpy as np
import pytest

from modelgen.kinds.saving import write_yaml
from modelgen.methodology.edcm.model import edcm_of
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case
from modelgen.tables import Calculation
from modelgen.tables.tokens import Reference
from tests.methodology.edcm.by_hand import plain_case, site
from tests.support.cases import load
from tests.support.cdcm import findings
from tests.support.commands import modelgen
from tests.support.edcm_sites import KEYS, edcm_case, generated_case, generated_lists, site_charges
from tests.support.engines import three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.titles import titled

VERSIONS = ("2020-21", "2020-21-332", "2021-22", "2022-23")
MODELS = [(method, version) for method in ("fcp", "lric") for version in VERSIONS]


@pytest.mark.parametrize(("method", "version"), MODELS)
def test_every_site_gets_its_charges_exactly(method, version):
    whole = Run(generated_case(40, method, version))
    for name, expected in site_charges(whole.case).items():
        alone = Run(single_site_case(whole, name))
        assert site_charges(alone.case, alone.values) == {name: expected}
        # Some generated sites have figures of an unusual size, alone or not.
        assert {each.title for each in alone.findings} <= {
            each.title for each in whole.findings if each.title.startswith("Usual size")
        }


def test_the_yearly_cost_is_the_charges_times_the_forecasts():
    whole = Run(plain_case([site("A", band=1, days_not_a_customer=65), site("B", band=1)]))
    alone, charge = Run(single_site_case(whole, "A")), site_charges(whole.case)["A"]
    daily = charge["import_fixed"] + 10_000 * charge["import_capacity"]
    pence = 300 * daily + 0.6 * 10_000 * 250 * charge["import_super_red"]
    found = alone.values[titled(alone.case.model, "Net revenue from the site")].item()
    assert found == pytest.approx(pence / 100)


def test_a_customer_who_tries_another_category_is_told_of_a_missing_factor():
    case = single_site_case(Run(plain_case([site("A", band=2), site("B", band=2)])), "A")
    assert not findings(case)
    tried = replace(case, given={**case.given, "category": np.array([["1100"]], dtype=object)})
    assert list(findings(tried)) == ["No missing network use factor"]


@needs_libreoffice
def test_the_workbook_gives_them_too(tmp_path):
    wholes = [Run(generated_case(40, *each)) for each in [("fcp", "2022-23"), ("lric", "2021-22")]]
    names = [f"Site {number:05d}" for number in range(2, 2 + len(wholes))]
    cases = list(map(single_site_case, wholes, names))
    for whole, name, case, ways in zip(
        wholes, names, cases, three_ways(cases, tmp_path), strict=True
    ):
        for engine, values in ways.items():
            assert site_charges(case, values) == {name: site_charges(whole.case)[name]}, engine
            assert values[case.model.failures.count].item() == 0


@pytest.mark.parametrize(("method", "version"), MODELS)
def test_no_charge_rests_on_a_total_over_the_one_site(method, version):
    model = single_site_case(Run(generated_case(6, method, version)), "Site 00001").model
    calculations = (x for x in model.tables if isinstance(x, Calculation))
    totals = [
        table
        for table in calculations
        for block in table.blocks
        for token in block.expression.tokens()
        if isinstance(token, Reference) and token.table.rows and token.table.rows.named_by
        if not token.rows.follows and table not in model.sheets[-1].tables
    ]
    # The quote only restates the one row.
    quote = {"Charges", "Yearly cost", "What the cost assumes"}
    assert {table.title for table in totals} - quote == {"Fault: repeated or overlong site name"}


@pytest.mark.parametrize("method", ["fcp", "lric"])
def test_nothing_in_the_file_is_about_another_site(tmp_path, method):
    sites, locations = generated_lists(20, method)
    for number, each in enumerate(sites):
        each |= {"maximum_import_capacity": 20_000.125 + number, "sole_use_assets": 7e5 + number}
    whole = Run(edcm_case(sites, locations))
    build_workbook(single_site_case(whole, "Site 00007"), tmp_path / "site.xlsx")
    with ZipFile(tmp_path / "site.xlsx") as book:
        text = "".join(book.read(name).decode() for name in book.namelist())
    assert set(re.findall(r"Site \d{5}|(?:Group|Point) \d+", text)) == {"Site 00007"}
    assert set(re.findall(r">(200\d\d\.125|7000\d\d)(?:\.0)?<", text)) == {"20006.125", "700006"}
    assert "fill in a spare row" not in text
    numbers = np.array(re.findall(r"<v>(-?[\d.]+)</v>", text), dtype=float)
    edcm = edcm_of(whole.case.model)
    for total in (edcm.target.target, edcm.target.residual, edcm.hand_over.assets):
        assert not np.isclose(numbers, whole.values[total].item()).any()


def test_the_command_writes_a_workbook_that_reads_back(tmp_path):
    source, book = tmp_path / "edcm.yaml", tmp_path / "site.xlsx"
    modelgen("example", "edcm", "--lric", "-o", source)
    modelgen("site", source, "oak chemicals", "-o", book)
    modelgen("verify", book)
    expected = site_charges(load("edcm", source))["Oak Chemicals"]
    assert site_charges(load("edcm", book)) == {"Oak Chemicals": expected}

    modelgen("site", book, "Oak Chemicals", "-o", tmp_path / "again.xlsx", status=2)
    misspelt = modelgen("site", source, "Oak Chemical", "-o", tmp_path / "again.xlsx", status=2)
    assert "Did you mean 'Oak Chemicals'?" in misspelt.stderr


@pytest.mark.parametrize(
    ("band", "published", "status"), [(0, [], 1), (1, [dict.fromkeys(KEYS, 1) | {"site": "A"}], 2)]
)
def test_no_workbook_for_unsound_rates_or_frozen_charges(tmp_path, band, published, status):
    case = plain_case([site("A", band=band), site("B", band=band)], published=published)
    write_yaml(tmp_path / "edcm.yaml", case)
    modelgen("site", tmp_path / "edcm.yaml", "A", "-o", tmp_path / "A.xlsx", status=status)
    assert not (tmp_path / "A.xlsx").exists()
