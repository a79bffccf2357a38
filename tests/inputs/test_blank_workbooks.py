"""A blank workbook gives no result until it is filled in, and then gives the right one."""

import numpy as np
import openpyxl
import pytest

import modelgen
from modelgen.api import forms
from modelgen.errors import InputError
from modelgen.evaluator import recalculate
from modelgen.inputs.checking import blank_cells, cells_where
from modelgen.inputs.workbook.stamp import read_stamp
from modelgen.kinds.linked.recording import handed_over_keys
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import load_case
from modelgen.methodology.catalogue import define
from modelgen.methodology.model_versions import LATEST_VERSION
from modelgen.workbook import locate
from modelgen.xlsx import Cell, read_book


def fill_in(path, case, leaving=()):
    """Type a case's own inputs into a form, and give the cell that counts its failed checks."""
    stamp = read_stamp(read_book(path))
    model = define(stamp.kind, LATEST_VERSION, stamp.options)
    places, book = locate(model), openpyxl.load_workbook(path)
    for table in model.inputs:
        if table.key in case.given and table.key not in (*leaving, *handed_over_keys(model)):
            values, (sheet, top, left) = case.given[table.key], places[table]
            for row, column in cells_where(~blank_cells(table, values)):
                book[sheet].cell(top + row, left + column).value = values[row, column]
    book.save(path)
    return Cell(*places[model.failures.count])


def test_a_table_that_is_forgotten_is_not_taken_for_zeros(tmp_path):
    path, case = tmp_path / "form.xlsx", load_case("pcdm", None, "latest")
    modelgen.example("pcdm", path, model_version="latest", blank=True)
    failures = fill_in(path, case, leaving=["hv_split"])
    assert recalculate(read_book(path)).values[failures] == 1
    with pytest.raises(InputError, match="HV split"):
        load_case("pcdm", path)
    fill_in(path, case)
    assert recalculate(read_book(path)).values[failures] == 0
    again = load_case("pcdm", path)
    assert (again.model.options, again.warnings) == (case.model.options, ())
    for key, values in case.given.items():
        if values.dtype != object:
            np.testing.assert_allclose(again.given[key], values, rtol=1e-14)


@pytest.mark.slow
def test_a_set_that_is_filled_in_links_to_the_same_tariffs(tmp_path, monkeypatch):
    monkeypatch.setattr(forms, "_LIST_ROWS", 100)
    folder = tmp_path / "ours"
    modelgen.example("linked", folder, model_version="latest", blank=True)
    with pytest.raises(InputError, match="Transmission exit charges") as refused:
        modelgen.link(folder)
    assert "maximum import capacity" in str(refused.value).lower()
    for kind, case in illustrative_set(LATEST_VERSION).cases.items():
        fill_in(folder / f"{kind}.xlsx", case)
    assert modelgen.link(folder).warnings == ()
    due = modelgen.results("linked", model_version="latest")
    output = tmp_path / "sites.csv"
    found = modelgen.results("linked", folder, output, table="EHV_Tariffs")
    assert found.notes == (f"Wrote {output}: EHV_Tariffs.",)
    for name in ("Tariffs", "EHV_Tariffs"):
        assert found.table(name).equals(due.table(name))
    verdict = modelgen.verify(folder)
    assert verdict.ok
    assert all(f"{kind}.xlsx" in verdict.report for kind in ("cdcm", "edcm", "pcdm"))
