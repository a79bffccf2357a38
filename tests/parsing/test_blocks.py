"""However a list is laid out, it is read whole or refused."""

from datetime import datetime
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.styles import Font

from modelgen.errors import InputError
from modelgen.parsing.cells import CellError, as_factor
from modelgen.parsing.lists import read_records
from tests.support.untidy_lists import write_sheets

HEADINGS = ["name", "zone", "capacity", "assets"]
ROWS = [["Ash", "North", 10, 500], ["Box", "South", 20, 0], ["Fir", "North", 30, 700]]
ASH, BOX, FIR = ROWS


@pytest.fixture(params=["csv", "xlsx"])
def read(request, tmp_path):
    def read(*rows):
        path = write_sheets(tmp_path / f"list.{request.param}", {"List": rows})
        return table(read_records(path, ["name"], units=["kVA"]))

    return read


def table(records):
    def plain(cell):
        return float(cell) if isinstance(cell, str) and cell.isdigit() else cell

    return [list(records.headings), *([*map(plain, row.cells)] for row in records.rows)]


def test_blocks_with_other_columns_are_one_list(read):
    short = [["name", "assets", "zone"], ["Ash", 500, "North"]]
    found = read(["Small"], *short, [], ["Large sites", "2022/23"], HEADINGS, BOX, FIR)
    assert found == [
        ["name", "assets", "zone", "capacity"],
        ["Ash", 500, "North", None],
        ["Box", 0, "South", 20],
        ["Fir", 700, "North", 30],
    ]


@pytest.mark.parametrize(
    "title",
    [
        ["Capacities in kVA, for the 500 MW model"],
        ["Issue", 3],
        [None, None, "Import", "Sole use"],
        ["Limit (MW)", 50],
    ],
)
def test_titles_are_passed_over(read, title):
    assert read(title, HEADINGS, *ROWS) == [HEADINGS, *ROWS]


def test_row_numbers_are_passed_over(read):
    assert read([None, *HEADINGS], *([n, *row] for n, row in enumerate(ROWS)))[1:] == ROWS


@pytest.mark.parametrize(
    ("rows", "line", "words"),
    [
        ([ASH, HEADINGS, BOX], 1, "'Ash, North, 10, 500' looks like a row of the list"),
        ([ASH, BOX, HEADINGS], 1, "no headings above it"),
        ([["Ash", "North"], HEADINGS, BOX], 1, "no headings above it"),
        ([["Ash", "H01, H02"], HEADINGS, ["Box", 101, 20]], 1, "no headings above it"),
        ([["Ash", 101], HEADINGS, ["Box", "H01", 20]], 1, "no headings above it"),
        ([HEADINGS[:3], ASH], 2, "under no heading: '500'"),
        ([["capacity", "name"], [10, "Ash", "North"]], 2, "under no heading: 'North'"),
        ([[None, "name", "zone"], [7, "Ash", "North"]], 2, "under no heading: '7'"),
        ([HEADINGS, [*ASH, None, 9]], 2, "under no heading: '9'"),
        ([["Assets in £k"], HEADINGS, ASH], 1, "states the unit £k"),
        ([["Capacity", None, "MVA"], HEADINGS, ASH], 1, "states the unit MVA"),
        ([HEADINGS, ASH, [], ["Large sites (£m)"], HEADINGS, BOX], 4, "states the unit £m"),
    ],
)
def test_what_would_be_lost_or_misread_is_refused(read, rows, line, words):
    with pytest.raises(InputError) as refusal:
        read(*rows)
    assert refusal.value.faults[0].line == line
    assert words in refusal.value.faults[0].problem


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ([HEADINGS[:3], BOX[:3]], "which sheet to read. Name or keep one of: List, More"),
        ([["site", "zone", "assets"], ["Box", "South", 1]], "which sheet"),
        ([[None, *BOX]], "table 'More': 'Box, South, 20, 0' looks like a row"),
    ],
)
def test_a_list_that_may_go_on_in_another_sheet(tmp_path, other, words):
    path = write_sheets(tmp_path / "list.xlsx", {"List": [HEADINGS, ASH], "More": other})
    with pytest.raises(InputError, match=words):
        read_records(path, ["name"])
    assert table(read_records(path, ["name"], "List")) == [HEADINGS, ASH]


def test_a_sheet_of_workings_is_passed_over(tmp_path):
    sheets = {"Workings": [["Growth", 1.02], [1, 2, 3]], "List": [HEADINGS, *ROWS]}
    path = write_sheets(tmp_path / "list.xlsx", sheets)
    assert table(read_records(path, ["name"])) == [HEADINGS, *ROWS]


def marked(tmp_path, struck=(), merged=()):
    rows = [["Sites"], [*HEADINGS, "Notes"], [*ASH, "Was 400"], BOX, FIR]
    path = write_sheets(tmp_path / "list.xlsx", {"List": rows})
    book = openpyxl.load_workbook(path)
    for cell in struck:
        book["List"][cell].font = Font(strike=True)
    for cells in merged:
        book["List"].merge_cells(cells)
    book.save(path)
    return read_records(path, ["name"])


@pytest.mark.parametrize(
    ("marks", "words"),
    [
        ({"struck": ["A4", "B4"]}, r":4: .*column 'name': 'Box' is struck through"),
        ({"struck": ["D5"]}, r":5: .*column 'assets': '700' is struck through"),
        ({"merged": ["B3:B4"]}, r":3: .*column 'zone': 'North' is merged over B3:B4"),
        ({"merged": ["C5:D5"]}, r":5: .*column 'capacity': '30' is merged over C5:D5"),
    ],
)
def test_a_cell_that_shows_other_than_it_holds_is_refused(tmp_path, marks, words):
    with pytest.raises(InputError, match=words):
        marked(tmp_path, **marks)


def test_titles_and_notes_may_be_struck_through_or_merged(tmp_path):
    records = marked(tmp_path, struck=["A1", "E3", "E5"], merged=["A1:E1", "E3:E5"])
    assert [row[:4] for row in table(records)] == [HEADINGS, *ROWS]


def test_strict_open_xml(tmp_path):
    rows = [["name", "since"], ["Ash", datetime(2004, 5, 6)]]
    with (
        ZipFile(write_sheets(tmp_path / "usual.xlsx", {"List": rows})) as usual,
        ZipFile(tmp_path / "strict.xlsx", "w") as strict,
    ):
        for name in usual.namelist():
            text = usual.read(name).decode()
            for part in ("spreadsheetml", "officeDocument"):
                text = text.replace(
                    f"schemas.openxmlformats.org/{part}/2006", f"purl.oclc.org/ooxml/{part}"
                )
            strict.writestr(name, text)
    assert table(read_records(tmp_path / "strict.xlsx"))[1] == ["Ash", "2004-05-06"]


@pytest.mark.parametrize("text", ["+10%", "-5%", "10%", "+0.1"])
def test_a_factor_that_reads_as_a_change_is_refused(text):
    with pytest.raises(CellError, match="a change or a multiple"):
        as_factor(text)


def test_a_factor_shown_as_a_percentage(tmp_path):
    book = openpyxl.Workbook()
    for row in (["up", "down", "tenth"], [0.1, 0.9, 0.1]):
        book.active.append(row)
    book.active["A2"].number_format = book.active["B2"].number_format = "+0%"
    book.save(tmp_path / "factors.xlsx")
    up, down, tenth = read_records(tmp_path / "factors.xlsx").rows[0].cells
    assert [as_factor(each) for each in (down, tenth, "110%")] == [0.9, 0.1, 1.1]
    with pytest.raises(CellError, match=r"Enter 1\.1 to change it by \+10%"):
        as_factor(up)
