"""Results and working tables as files for Excel."""

import codecs

import openpyxl
import pytest

import modelgen as api
from tests.support.commands import modelgen, printed


def test_a_csv_file_is_what_is_printed_with_a_byte_order_mark(tmp_path):
    shown = modelgen("results", "pcdm").stdout_bytes.replace(b"\r\n", b"\n")
    done = modelgen("results", "pcdm", "-o", tmp_path / "out.csv")
    assert done.stdout == ""
    assert not shown.startswith(codecs.BOM_UTF8)
    assert (tmp_path / "out.csv").read_bytes() == codecs.BOM_UTF8 + shown
    assert "will take the text '0000' for a number" in done.stderr


def test_text_stays_text_and_numbers_are_numbers_in_a_workbook(tmp_path):
    inputs = api.load("edcm")
    for row, name in enumerate(["=1+1", "0042", "Tŷ Gwyn £"], 1):
        inputs = inputs.change("site_name", name, row=str(row))
    due = api.results(inputs, output=tmp_path / "out.xlsx").table()
    heading, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.rows
    assert [cell.value for cell in heading] == ["site", *due.columns]
    assert [(row[0].value, row[0].data_type) for row in rows[:3]] == [
        (name, "s") for name in ("=1+1", "0042", "Tŷ Gwyn £")
    ]
    assert [[cell.value for cell in row[1:]] for row in rows] == due.to_numpy().tolist()


def test_a_workbook_of_results_that_fail_a_check_opens_on_the_failure(tmp_path):
    inputs = api.load("cdcm").change("correction_factor", -1e9)
    with pytest.warns(RuntimeWarning):
        assert not api.results(inputs, output=tmp_path / "out.xlsx").ok
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert "DO NOT RELY" in sheet["B1"].value


def test_a_working_table_is_found_by_its_title_and_its_sheet():
    (line,) = printed(modelgen("results", "cdcm", "--table", "hours in the charging year"))
    assert line["value"] == str(365 * 24)
    title = ("--table", "Notional network assets")
    assert "Name the sheet" in modelgen("results", "cdcm", *title, status=2).stderr
    assert len(printed(modelgen("results", "cdcm", *title, "--sheet", "Unit costs"))) == 1
    assert "Its results are Tariffs" in modelgen("results", "cdcm", "--table", "x", status=2).stderr


def test_a_table_that_two_linked_models_have_needs_its_model():
    found = api.results("linked")
    with pytest.raises(api.ModelgenError, match="Write 'cdcm: Failed checks' or"):
        found.table("Failed checks")
    assert found.table("pcdm: Failed checks").iloc[0, 0] == 0


def test_a_table_never_replaces_its_input(tmp_path):
    modelgen("build", "pcdm", "-o", tmp_path / "in.xlsx")
    for name, words in (("in.xlsx", "the input too"), ("out.txt", "end in .csv or .xlsx")):
        said = modelgen("results", "pcdm", tmp_path / "in.xlsx", "-o", tmp_path / name, status=2)
        assert words in said.stderr
