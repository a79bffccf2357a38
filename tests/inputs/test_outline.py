"""Finding the stamp and the tables in a file, whatever has been done to it."""

from dataclasses import replace

import openpyxl
import pytest

from modelgen.errors import ModelgenError
from modelgen.inputs.workbook.outline import read_outline
from modelgen.tables import Values
from modelgen.workbook import locate, workbook_bytes
from modelgen.xlsx import Book, Cell, read_book
from tests.support.cases import load
from tests.support.depots import depot_model, depot_values


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "book.xlsx"
    path.write_bytes(workbook_bytes(replace(depot_model(), variant="Flat"), Values(depot_values())))
    return path


def set_fact(book, name, value):
    row = next(
        c.row for c, v in book.constants.items() if (c.sheet, v) == ("Version control", name)
    )
    book.constants[Cell("Version control", row, 3)] = value


def test_every_table_is_found_where_it_was_written(tmp_path):
    cdcm = load("cdcm")
    for model, given in ((cdcm.model, cdcm.given), (depot_model(), depot_values())):
        (tmp_path / "book.xlsx").write_bytes(workbook_bytes(model, Values(given)))
        tables, places = read_outline(read_book(tmp_path / "book.xlsx")).tables, locate(model)
        for found, table in zip(tables, model.tables, strict=True):
            described = table.title, table.unit, str(table.citation)
            assert (found.title, found.unit, found.citation) == described
            assert found.cell(found.rows[0], found.columns[0]) == places[table]
            assert (len(found.rows), len(found.columns)) == table.shape
            for lines, axis in ((found.rows, table.rows), (found.columns, table.columns)):
                if not (axis and axis.named_by):
                    labels = [member.name for member in axis] if axis else [""]
                    assert [line.label for line in lines] == labels


def test_a_list_has_its_names_even_with_no_stored_values(path):
    openpyxl.load_workbook(path).save(path)
    bill = next(each for each in read_outline(read_book(path)).tables if each.title == "Bill")
    assert [row.label for row in bill.rows] == ["North", "South", "East", *[""] * 5]


@pytest.mark.parametrize("lost", ["nothing", "properties", "sheet"])
def test_the_stamp_is_kept_twice(path, lost):
    book = read_book(path)
    if lost == "properties":
        book.properties.clear()
    if lost == "sheet":
        book.sheets.remove("Version control")
    stamp = read_outline(book).stamp
    facts = stamp.format, stamp.kind, stamp.version, stamp.options, stamp.variant
    assert facts == (2, "edcm", "2022-23", {"depots": 8}, "Flat")


def test_another_workbook_has_no_stamp():
    outline = read_outline(Book(sheets=["Data"], constants={Cell("Data", 1, 1): "Table 1.1"}))
    assert (outline.stamp, outline.tables) == (None, ())


@pytest.mark.parametrize(
    ("name", "value", "keep_properties", "message"),
    [
        ("Workbook format", 3.0, True, "format 3.*later modelgen"),
        ("Workbook format", "one", False, "not a workbook format"),
        ("Model version", "2021-22", True, "'2021-22' there but '2022-23'"),
        ("Options", '{"a":' * 5000, False, "cannot be read"),
        ("Options", '{"depots": 1.5}', False, "cannot be read"),
    ],
    ids=["later", "word", "conflict", "nested", "fraction"],
)
def test_a_stamp_that_cannot_be_trusted_is_refused(path, name, value, keep_properties, message):
    book = read_book(path)
    set_fact(book, name, value)
    if not keep_properties:
        book.properties.clear()
    with pytest.raises(ModelgenError, match=message):
        read_outline(book)
