import random
import re
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter

from modelgen.errors import ModelgenError
from modelgen.xlsx import Area, ErrorValue, limits, read_book, reader
from tests.evaluator.books import at, write_book
from tests.support.tamper import rewrite_parts

SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def path(tmp_path):
    return write_book(tmp_path / "b.xlsx", {"A1": 2, "A2": "x", "B1": ("=A1*3", 6)})


def with_rows(path, rows):
    data = f"<sheetData>{rows}</sheetData>"
    return rewrite_parts(path, {SHEET: lambda xml: re.sub("<sheetData>.*</sheetData>", data, xml)})


def test_everything_is_read(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as workbook:
        sheet = workbook.add_worksheet("S")
        sheet.write_row("A1", [1.5, True, " a\rb_x0041_ ", "#N/A"])
        sheet.write_rich_string("E1", "k", workbook.add_format({"bold": True}), "VA")
        for column, stored in enumerate([3, False, "text", "#N/A"]):
            sheet.write_formula(1, column, "=A1<2", None, stored)
        sheet.set_row(4, options={"hidden": True})
        sheet.set_column("G:H", options={"hidden": True})
        workbook.add_worksheet("A b").hide()
        workbook.define_name("Block", "='A b'!$A$1:$B$3")
        workbook.define_name("S!Local", "=S!$A$1")
        workbook.set_custom_property("Model", "cdcm")
    book = read_book(tmp_path / "b.xlsx")
    assert (book.sheets, book.hidden_sheets) == (["S", "A b"], {"A b"})
    assert list(book.constants.values()) == [1.5, True, " a\rb_x0041_ ", "#N/A", "kVA"]
    assert list(book.stored.values()) == [3, False, "text", ErrorValue("#N/A")]
    assert book.formulas[at("D2")] == "A1<2"
    assert (book.hidden_rows, book.hidden_columns) == ({"S": {5}}, {"S": {7, 8}})
    assert book.named_area("block") == Area("A b", 1, 1, 3, 2)
    assert book.sheet_names == {"S": {"Local": "S!$A$1"}}
    assert book.properties == {"Model": "cdcm"}


def test_shared_formulas_and_cells_without_addresses(path):
    rows = (
        '<row><c><f t="shared" si="0" ref="A1:B2">C1+$C$1</f><v>1</v></c></row>'
        '<row><c t="d"><v>2022-04-01T12:00:00</v></c><c><f t="shared" si="0"/></c>'
        '<c t="str"><f>""</f><v/></c></row>'
    )
    book = read_book(with_rows(path, rows))
    assert book.formulas[at("B2")] == "D2+$C$1"
    assert book.constants == {at("A2"): 44652.5}
    assert book.stored == {at("A1"): 1, at("C2"): ""}


def test_a_save_by_openpyxl_has_no_stored_values(path):
    openpyxl.load_workbook(path).save(path)
    book = read_book(path)
    assert (book.formulas, book.stored) == ({at("B1"): "A1*3"}, {})


def test_empty_rows_to_the_end_of_the_sheet_are_ordinary(path):
    rows = "".join(f'<row r="{row}"/>' for row in range(1, 1048576, 20))
    book = read_book(with_rows(path, rows + '<row r="1048576"><c r="A1048576"><v>1</v></c></row>'))
    assert book.constants == {at("A1048576"): 1}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"a,b\n1,2\n", "not an .xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "encrypted or in the old .xls"),
    ],
)
def test_other_files_are_refused(path, content, message):
    path.write_bytes(content)
    with pytest.raises(ModelgenError, match=message):
        read_book(path)


def test_other_archives_folders_and_missing_files_are_refused(tmp_path):
    with ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(ModelgenError, match="save it as an Excel Workbook"):
        read_book(tmp_path / "a.ods")
    for path, message in ((tmp_path, "is a folder"), (tmp_path / "missing.xlsx", "cannot be read")):
        with pytest.raises(ModelgenError, match=message):
            read_book(path)


@pytest.mark.parametrize(
    "rows",
    [
        '<row r="1"><c r="A1"><v>one</v></c></row>',
        '<row r="1"><c r="A1" t="s"><v>99</v></c></row>',
        '<row r="1"><c r="A1" t="s"><v>-1</v></c></row>',
        '<row r="1"><c r="A11"><v>1</v></c></row>',
        '<row r="1"><c r="A1"><f t="shared" si="7"/></c></row>',
        '<row r="1"><c r="A1"><f>1</f></c><c r="A1"><v>2</v></c></row>',
        '<row r="1"><c r="A1">',
    ],
)
def test_damaged_sheets_are_refused(path, rows):
    with pytest.raises(ModelgenError, match="damaged"):
        read_book(with_rows(path, rows))


def test_corruption_is_refused_or_harmless(path):
    rng, whole, expected = random.Random(1), path.read_bytes(), read_book(path)
    for cut in range(2, len(whole), 499):
        path.write_bytes(whole[:cut])
        with pytest.raises(ModelgenError, match="cut short"):
            read_book(path)
    for _ in range(300):
        damaged = bytearray(whole)
        damaged[rng.randrange(len(whole))] ^= 1 << rng.randrange(8)
        path.write_bytes(damaged)
        try:
            book = read_book(path)
        except ModelgenError:
            continue
        assert book == expected


@pytest.mark.parametrize(
    ("module", "limit"), [(reader, "MAX_FILE_BYTES"), (limits, "MAX_GROWN_BYTES")]
)
def test_limits(path, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 1000)
    with pytest.raises(ModelgenError, match="over the limit"):
        read_book(path)
