"""Formatting that disguises a cell is a finding, and honest restyling is none."""

import openpyxl
import pytest
import xlsxwriter
from openpyxl.chart import BarChart
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule, DataBarRule, Rule
from openpyxl.styles import Color, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import BUILTIN_FORMATS, NumberFormat

from modelgen.errors import ModelgenError
from modelgen.review.audit.appearance.formatting import read_appearance
from modelgen.review.audit.appearance.number_codes import misleads
from modelgen.xlsx import read_book
from tests.review.workbooks import audit_book, book_for, cell_of, found, path_of
from tests.support.tamper import rewrite_parts

ACCOUNTING = r'_-[$£-809]* #,##0.00_-;\-[$£-809]* #,##0.00_-;_-[$£-809]* "-"??_-;_-@_-'
HONEST = ["General", "@", "0", "#,##0.000", "#.##", "0.0%", "0.00E+00", '0.0" p/kWh"', ACCOUNTING]
HONEST += ["#,##0_);[Red](#,##0)", "0.0;-0.0;", "+0.0;−0.0;0", '"£"0.00', "0.0;@", "0."]


@pytest.mark.parametrize("code", HONEST)
def test_an_honest_number_format(code):
    assert [misleads(code, value) for value in (1.25, -1.25, 0.0, "LV")] == [""] * 4


@pytest.mark.parametrize(
    ("code", "value", "fault"),
    [
        ('"1.234"', 5.0, "digits"),
        (r"\10.000", 5.0, "digits"),
        ("0.05", 5.0, "digits"),
        ('0;-0;"7"', 0.0, "digits"),
        ("[$9-809]0.0", 5.0, "digits"),
        (";;;", 5.0, "hides"),
        ("0.0;", -5.0, "hides"),
        ('"n/a"', 5.0, "hides"),
        ("[White]0.0", 5.0, "hides"),
        ("#,##0,", 5.0, "scale"),
        ("0.0,,", 5.0, "scale"),
        ('0"."00', 5.0, "scale"),
        ('0.00"%"', 5.0, "scale"),
        ("0%%", 5.0, "scale"),
        ("0.0;0.0", -5.0, "sign"),
        ("-0.0", 5.0, "sign"),
        ('[>4]"-";0.0', 5.0, "size"),
        ("dd/mm/yy", 5.0, "date"),
        ("0;0;0;", "LV", "hides"),
        ('0;0;0;"HV"', "LV", "hides"),
        ('"Not "@', "LV", "adds"),
    ],
)
def test_a_misleading_number_format(code, value, fault):
    assert fault in misleads(code, value)


def conditional(code, test):
    style = DifferentialStyle(numFmt=NumberFormat(200, code))
    return Rule(type="expression", formula=[test], dxf=style)


def test_each_disguise_is_named_and_honest_restyling_is_not(tmp_path):
    workbook = openpyxl.load_workbook(path_of("cdcm"))
    places = [cell_of("cdcm", "Tariffs", row) for row in range(17)]
    sheet, days = workbook[places[0].sheet], cell_of("cdcm", "days")
    cells = [sheet[each.address] for each in places]
    assert round(tariff := book_for("cdcm").stored[places[0]], 1) != tariff
    cells[0].number_format = "0.0"
    cells[1].number_format = '"1.234"'
    cells[2].font = Font(color=Color(theme=0))
    cells[3].font = Font(color=Color(indexed=9))
    cells[4].font = Font(size=1)
    cells[5].fill = PatternFill("solid", fgColor="101010")
    # Like our own rule for spare rows, but of a cell that is always blank.
    blanking = conditional(";;;", f'$Z{cells[6].row}=""')
    sheet.conditional_formatting.add(cells[6].coordinate, blanking)
    bar = DataBarRule("min", None, "max", None, "FF0000", showValue=False)
    sheet.conditional_formatting.add(cells[7].coordinate, bar)
    workbook[days.sheet][days.address].number_format = "0,"
    sheet.row_dimensions[cells[9].row].height = 1
    sheet.column_dimensions["B"].width = 0.1
    workbook["Checks"].add_chart(BarChart(), "C9")

    cells[10].number_format = ACCOUNTING.replace(".00", ".00000")
    cells[11].font, cells[11].fill = Font(color="FFFFFF"), PatternFill("solid", fgColor="C00000")
    hours = cell_of("cdcm", "Hours in each time band")
    workbook[hours.sheet][hours.address].number_format = BUILTIN_FORMATS[44]
    cells[12].comment = Comment("Checked", "")
    yellow = CellIsRule("lessThan", ["0"], fill=PatternFill(bgColor="FFFF00"))
    sheet.conditional_formatting.add("A1:B3 D1:XFD1048576", yellow)
    workbook.save(path := tmp_path / "edited.xlsx")

    merge = f'<mergeCell ref="{places[15].address}:{places[16].address}"/></mergeCells>'
    part = f"xl/worksheets/sheet{workbook.index(sheet) + 1}.xml"
    macros = '<Relationship Id="m" Type="x/vbaProject" Target="vba.bin"/></Relationships>'
    edits = {
        part: lambda xml: xml.replace("</mergeCells>", merge),
        "xl/_rels/workbook.xml.rels": lambda xml: xml.replace("</Relationships>", macros),
    }
    audit = audit_book(rewrite_parts(path, edits))
    assert audit.exit_status == 1
    assert set(found(audit)) == {
        *(("DISGUISED", str(each)) for each in (*places[:8], places[16], days, "Checks")),
        ("HIDDEN", f"'{sheet.title}', row {cells[9].row}"),
        ("HIDDEN", f"'{sheet.title}', column B"),
        ("SETTING", ""),
    }


def test_a_shape_is_found(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "shape.xlsx") as workbook:
        workbook.add_worksheet("S").insert_textbox("B2", "1.234")
    sheet = read_appearance(read_book(tmp_path / "shape.xlsx", with_layouts=True)).sheets["S"]
    assert (sheet.objects, sheet.charts) == (1, [])


def test_damaged_styles_are_refused(tmp_path):
    edit = {"xl/styles.xml": lambda xml: xml.replace('fontId="1"', 'fontId="999"')}
    with pytest.raises(ModelgenError, match="damaged"):
        audit_book(rewrite_parts(path_of("fcp"), edit, to=tmp_path / "damaged.xlsx"))
