"""A level with no kVAr data takes the nearest level's (¶51)."""

import numpy as np
import openpyxl

from modelgen.inputs.workbook.outline import read_outline
from modelgen.kinds.loading import load_case
from modelgen.xlsx import read_book
from tests.support.cdcm import failures, findings, illustrative_case, tariff_cells, with_given
from tests.support.engines import three_ways
from tests.support.shared import ROOT

BLANK = np.nan


def with_ratios(*ratios):
    return with_given(illustrative_case(), kvar_per_kva=ratios)


def test_a_blank_takes_the_nearest_level_and_the_higher_in_a_tie(tmp_path):
    gaps = with_ratios(BLANK, 0.1, BLANK, 0.3, BLANK, BLANK, 0.5, BLANK, BLANK)
    filled = with_ratios(0.1, 0.1, 0.1, 0.3, 0.3, 0.5, 0.5, 0.5, 0.5)
    for values in three_ways([gaps], tmp_path, ("numpy", "evaluator"))[0].values():
        assert tariff_cells(gaps, values) == tariff_cells(filled)
    assert not findings(gaps)


def test_a_zero_draws_a_warning_and_no_data_at_all_fails():
    assert (
        findings(with_ratios(0, 0, *[0.2] * 6, 0))["Every level with costs has some kVAr"].amount
        == 2
    )
    assert "Some level has its kVAr for each kVA" in failures(with_ratios(*[BLANK] * 9))


def test_a_blank_in_a_workbook_of_format_1_is_still_zero(tmp_path):
    stored = ROOT / "tests" / "formats" / "1" / "cdcm.xlsx"
    tables = read_outline(read_book(stored)).tables
    (*_, (_, _, cell)) = next(x for x in tables if x.title == "Average kVAr for each kVA").cells()
    book = openpyxl.load_workbook(stored)
    book[cell.sheet].cell(cell.row, cell.column).value = None
    book.save(tmp_path / "edited.xlsx")
    assert load_case("cdcm", tmp_path / "edited.xlsx").given["kvar_per_kva"][0, -1] == 0
