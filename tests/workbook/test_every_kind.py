"""What holds for the workbook of every kind of model, at the latest model version."""

import re

import pytest

from modelgen import tables as t
from modelgen.methodology.model_versions import version_named
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case
from modelgen.workbook import workbook_bytes
from modelgen.workbook.pages import table_formulas
from modelgen.workbook.plan import WorkbookLayout
from modelgen.xlsx.reader import read_book
from tests.support.cases import load, lric_example

DEAR = (pytest.param(kind, marks=pytest.mark.slow) for kind in ("arp", "loads"))
KINDS = ["cdcm", "edcm", "edcm-lric", "site", "pcdm", "fcp", "lric", "nuf", *DEAR]


@pytest.fixture(scope="module", params=KINDS)
def case(request):
    latest = version_named("latest")
    if request.param == "edcm-lric":
        return lric_example(latest)
    if request.param == "site":
        whole = Run(load("edcm", None, latest))
        return single_site_case(whole, whole.listing().rows[0][0])
    return load(request.param, None, latest)


@pytest.fixture(scope="module")
def book(case, tmp_path_factory):
    path = tmp_path_factory.mktemp("kind") / "model.xlsx"
    path.write_bytes(workbook_bytes(case.model, Run(case).values))
    return path


def test_no_formula_that_leads_to_an_output_is_over_120_characters(case):
    model, places = case.model, WorkbookLayout(case.model).places
    outputs = [each for s in model.sheets if s.role is t.Role.OUTPUTS for each in s.tables]
    too_long = {
        table.title: length
        for table in t.in_order([*outputs, *(model.summary.tables if model.summary else ())])
        for rows, _, formula in table_formulas(table, places)
        if (length := len("=") + max(map(len, formula.down(len(rows))))) > 120
    }
    assert not too_long


@pytest.mark.slow
def test_no_cell_shows_a_programmers_key(book):
    cells = read_book(book)
    texts = {x for x in (*cells.constants.values(), *cells.stored.values()) if isinstance(x, str)}
    assert [text for text in texts if re.search(r"\b[a-z]+_[a-z0-9_]+\b(?!\.csv)", text)] == []


@pytest.mark.slow
def test_a_fresh_workbook_is_read_back_with_no_warning(case, book):
    assert not load(case.model.kind, book).warnings
