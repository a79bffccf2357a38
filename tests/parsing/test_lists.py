from datetime import datetime, time, timedelta

import numpy as np
import openpyxl
import pytest

from modelgen.errors import ModelgenError
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.saving import yaml_text
from modelgen.parsing.lists import read_records
from modelgen.runs.building import build_workbook
from tests.support.input_files import (
    SITES_HEADER,
    assert_same_inputs,
    faults_of,
    read_sites,
    written,
)

INLINE = """site_list:
  - {name: Café works, category: 0010, capacity: 1234.5, assets: {Import: 2000, Export: 5}}
  - {name: "007", category: 0000, capacity: 0}
"""
HEADINGS = "name,category,capacity,assets: Import,assets: Export\n"
CSV = f"{HEADINGS}Café works,0010,1234.5,2000,5\n007,0000,0,,\n"


def inline(folder, text=INLINE):
    return read_sites(written(folder, SITES_HEADER + text))


def from_csv(folder, content):
    written(folder, content, "sites.csv")
    return inline(folder, "site_list: {file: sites.csv}")


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "sites.xlsx")
    return folder / "sites.xlsx"


def test_records_fill_the_first_rows_and_leave_the_rest_blank(tmp_path):
    given = inline(tmp_path).given
    assert given["name"][:, 0].tolist() == ["Café works", "007", "", "", ""]
    assert given["category"][:, 0].tolist() == ["0010", "0000", "", "", ""]
    np.testing.assert_array_equal(given["assets"], [[2000, 5], [0, 0], *[[np.nan] * 2] * 3])


@pytest.mark.parametrize("text", [INLINE, "site_list: []", INLINE.replace(":\n", ":\n  - {}\n")])
def test_a_list_reads_back_without_loss(tmp_path, text):
    case = inline(tmp_path, text)
    assert_same_inputs(read_sites(written(tmp_path, yaml_text(case))), case)


@pytest.mark.parametrize(
    "content",
    [
        CSV,
        CSV.encode("cp1252"),
        CSV.replace("é ", "e\u0301\u00a0").replace("\n", ",Notes\n"),
        CSV.replace(",", "\t").encode("utf-16"),
        CSV.replace(",", ";").replace("1234.5", "1.234,5").replace("2000", "2.000"),
        "sep=|\n" + CSV.replace(",", "|"),
        "Sites, 2022/23\n\n" + CSV.replace("\n", "\r\n,,,,\r\n"),
        CSV.replace("\n", ",\n").replace("1234.5,2000", '"1,234.5","£2,000"'),
        CSV.replace("\n007", f"\n{HEADINGS}007"),
        " Site capacity (kVA) ,ASSETS:export,Name,Category,assets:import\n"
        "1234.5,5, Café works ,10,2000\n0,,007,0,",
    ],
)
def test_a_csv_file_as_people_save_it(tmp_path, content):
    assert_same_inputs(from_csv(tmp_path, content), inline(tmp_path))


def test_a_sheet_with_a_title_a_margin_note_and_codes_as_numbers(tmp_path):
    rows = [
        ["Our sites"],
        [],
        [None, *HEADINGS.strip().split(",")],
        [None, "Café works", 10, 1234.5, 2000, 5, None, "check this"],
        [None, "007", 0, 0],
    ]
    path = workbook(tmp_path, Notes=[["Read me"]], Sites=rows)
    case = inline(tmp_path, "site_list: {file: sites.xlsx, sheet: sites}")
    assert_same_inputs(case, inline(tmp_path))
    assert read_records(path, ["name"]).sheet == "Sites"
    (fault,) = faults_of(inline, tmp_path, "site_list: {file: sites.xlsx}")
    assert "which sheet" in fault.problem
    with pytest.raises(ModelgenError, match="the input too"):
        build_workbook(case, path)


def test_a_date_is_not_taken_for_a_quantity(tmp_path):
    workbook(tmp_path, Sites=[HEADINGS.strip().split(","), ["A", 0, datetime(2022, 2, 1), 1, 1]])
    (fault,) = faults_of(inline, tmp_path, "site_list: {file: sites.xlsx}")
    assert "'2022-02-01' is not a number" in fault.problem


@pytest.mark.parametrize("epoch", [datetime(1899, 12, 30), datetime(1904, 1, 1)])
def test_dates_and_times_read_as_they_show_in_either_calendar(tmp_path, epoch):
    book = openpyxl.Workbook()
    book.epoch = epoch
    book.active.append(["start", time(0, 30), timedelta(days=1), 1])
    book.active["D1"].number_format = "hh:mm"
    book.active.append([datetime(2022, 4, 1, 0, 29, 59, 998_000), 1, 2, 3])
    book.save(tmp_path / "meter.xlsx")
    records = read_records(tmp_path / "meter.xlsx", ["start"])
    assert records.headings == ("start", "00:30", "24:00", "24:00")
    assert records.rows[0].cells == ["2022-04-01 00:30:00", 1, 2, 3]


def test_a_formula_with_no_saved_result_is_not_a_blank(tmp_path):
    workbook(tmp_path, Sites=[HEADINGS.strip().split(","), ["A", 0, 1, "=1+1"]])
    (fault,) = faults_of(inline, tmp_path, "site_list: {file: sites.xlsx}")
    assert "without its result" in fault.problem


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (CSV.replace("1234.5", "1,234.5"), 2, "under no heading"),
        (CSV.removesuffix(",,\n"), 3, "cut short"),
        (CSV.replace("007", '"007'), 3, "quotes"),
        (CSV.replace(",", ";").replace("1234.5", "1,234"), 2, "could be 1234 or 1.234"),
        (CSV.replace("0010", "0011"), 2, "one of 0000, 0010, 1000"),
        (CSV.replace("1234.5", ""), 2, "missing"),
        (CSV.replace("007", "CAFÉ WORKS"), 3, "used twice"),
        (CSV.replace("007", ""), 3, "no name"),
        (CSV.replace("assets: Export", "days"), 2, "does not belong"),
        (CSV + "Total,,1234.5,2000,5\n", 4, "totals"),
        (CSV + "".join(f"{n},0,0,,\n" for n in range(4)), 7, "room for 5"),
    ],
)
def test_a_fault_in_a_csv_file_names_that_file(tmp_path, content, line, words):
    (fault,) = faults_of(from_csv, tmp_path, content)
    assert (fault.file, fault.line) == (str(tmp_path / "sites.csv"), line)
    assert words in fault.problem


def test_a_fault_in_a_record_names_the_row(tmp_path):
    (fault,) = faults_of(inline, tmp_path, INLINE.replace("1234.5", "-1"))
    assert (fault.table, fault.row, fault.column) == ("site_list", "Café works", "capacity")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "list is missing"),
        ("site_list: {file: absent.csv}", "cannot be read"),
        ("site_list: {file: .}", "not a file"),
        ("site_list: []\nsites_list: []", "Did you mean 'site_list'"),
    ],
)
def test_a_list_that_is_not_there(tmp_path, text, words):
    (fault,) = faults_of(inline, tmp_path, text)
    assert words in fault.problem


def test_a_change_finds_a_row_by_its_name(tmp_path):
    case = changed(inline(tmp_path), [Change("assets", 9, "007", "Export")])
    assert case.given["assets"][:2].tolist() == [[2000, 5], [0, 9]]
    (fault,) = faults_of(changed, case, [Change("capacity", 1, "Cafe work")])
    assert "Did you mean 'Café works'" in fault.problem
