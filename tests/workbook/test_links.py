import re
from zipfile import ZipFile

from xlsxwriter import Workbook

from modelgen.workbook import Place, styles
from modelgen.workbook.cell_xml import StripSheet
from modelgen.workbook.fitting import fit
from modelgen.workbook.page import Label, Page
from modelgen.workbook.strips import Strip

LINKS = [
    Label(3, 2, 'R&D <"£">', styles.LINK, link=Place("A & B", 4, 28), tip='"Two"\nlines & <more>'),
    Label(1, 1, "Cover", styles.LINK, link=Place("Cover", 1, 1)),
]


def links_in(path):
    with ZipFile(path) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
    return re.search("<hyperlinks>.*</hyperlinks>", sheet)[0]


def test_links_are_written_as_xlsxwriter_writes_them(tmp_path):
    with Workbook(tmp_path / "theirs.xlsx") as book:
        sheet = book.add_worksheet()
        for row, column, text, _, _, link, tip in LINKS:
            target = "internal:" + link.area().replace("$", "")
            sheet.write_url(row - 1, column - 1, target, None, text, tip or None)
    with Workbook(tmp_path / "ours.xlsx") as book:
        strips = [Strip(each.row, each.column, each.style, [each.text]) for each in LINKS]
        sheet = book.add_worksheet(worksheet_class=StripSheet)
        fitted = fit(strips, Page("Links", styles.NAVY))
        sheet.fill(fitted, LINKS, lambda style: book.add_format(style.properties()))
    assert links_in(tmp_path / "ours.xlsx") == links_in(tmp_path / "theirs.xlsx")
