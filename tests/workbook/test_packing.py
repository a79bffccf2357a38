from datetime import datetime
from io import BytesIO
from zipfile import ZipFile

from xlsxwriter import Workbook

from modelgen.workbook.packing import PackedBook


def fill(book):
    book.set_properties({"created": datetime(2000, 1, 1)})
    book.set_custom_property("Model", "toy")
    for name in ("First", "Second"):
        sheet, chart = book.add_worksheet(name), book.add_chart({"type": "line"})
        sheet.write_column(0, 0, [1, 2, "£ →"])
        chart.add_series({"values": [name, 0, 0, 1, 0]})
        sheet.insert_chart(5, 0, chart)


def parts(content):
    with ZipFile(BytesIO(content)) as archive:
        return [(each.filename, each.date_time, archive.read(each)) for each in archive.infolist()]


def test_the_parts_are_those_that_xlsxwriter_packs_itself():
    file, ours = BytesIO(), PackedBook({})
    with Workbook(file, {"in_memory": True}) as theirs:
        fill(theirs)
    fill(ours)
    assert parts(ours.to_bytes()) == parts(file.getvalue())
