"""What the file holds, read by openpyxl and recomputed by the evaluator and LibreOffice."""

from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile

import numpy as np
import openpyxl
import pytest

from modelgen.evaluator import recalculate, recalculate_in_libreoffice, verify_book
from modelgen.tables import Chart, DefinitionError, Input, Result, Values
from modelgen.workbook import cell_formulas, locate, workbook_bytes
from modelgen.xlsx import Cell, ErrorValue, read_book
from tests.support.cases import load
from tests.support.depots import depot_model, depot_values
from tests.support.libreoffice import needs_libreoffice
from tests.support.titles import titled

MODEL = depot_model()
PLACES = locate(MODEL)
FRONT = ["Cover", "Summary", "Version control", "Model map", "Index", "Named ranges"]
AWKWARD_NAMES = [
    "=1+1", "+A1", "-5", "@SUM(A1)", "0010", "https://example.org", "{=A1}", "#N/A", "#REF!",
    "<r>a&b</r>", "bell\x07", "_x0041_", "two\nlines", " padded ", "Ynys Môn 電", "TRUE",
]  # fmt: skip


def write(folder, given, model=MODEL, name="book.xlsx"):
    path = folder / name
    path.write_bytes(workbook_bytes(model, Values(given)))
    return path


def opened(model, given, **options):
    return openpyxl.load_workbook(BytesIO(workbook_bytes(model, Values(given))), **options)


def first_cell(title):
    return Cell(*PLACES[titled(MODEL, title)])


def texts(sheet):
    return [cell.value for row in sheet.iter_rows() for cell in row if isinstance(cell.value, str)]


@pytest.fixture(scope="module")
def cdcm():
    return load("cdcm")


@pytest.fixture(scope="module")
def cdcm_book(cdcm):
    return opened(cdcm.model, cdcm.given, data_only=True)


@pytest.fixture(scope="module")
def depot_book():
    return opened(MODEL, depot_values())


def test_formulas_are_anchored_to_fill_across_and_down(depot_book):
    sheet = depot_book["Costs & parts"]
    price = first_cell("Price").row
    assert sheet["C8"].value == (
        f"='Depot inputs'!D8*'General inputs'!C${price}/'Fixed inputs'!$C$6"
    )
    assert sheet["D10"].value == (
        f"='Depot inputs'!E10*'General inputs'!D${price}/'Fixed inputs'!$C$6"
    )
    assert sheet["E9"].value == f"=SUM($C9:$D9)/$C${first_cell('Cost of all depots').row}"
    assert depot_book["Bills"]["F9"].value == "=$A9"


def test_the_formulas_without_a_file_are_those_of_the_file(tmp_path, cdcm):
    for model, given in ((MODEL, depot_values()), (cdcm.model, cdcm.given)):
        book = read_book(write(tmp_path, given, model))
        assert book.formulas == cell_formulas(model)
        assert book.stored.keys() == book.formulas.keys()


def test_the_same_inputs_give_the_same_bytes():
    first, second = (workbook_bytes(depot_model(), Values(depot_values())) for _ in range(2))
    assert first == second


def test_inputs_keep_every_digit(tmp_path):
    assert read_book(write(tmp_path, depot_values())).constants[first_cell("Share")] == 0.1 + 0.2


def test_a_value_that_cannot_be_calculated_is_stored_as_an_error(tmp_path):
    book = read_book(write(tmp_path, depot_values(names=())))
    assert isinstance(book.stored[first_cell("Part of the cost")], ErrorValue)


def test_an_error_in_a_check_is_stored_as_one_and_counts_as_a_failure(tmp_path):
    check = replace(MODEL.checks[0], amount=1 / titled(MODEL, "Cost of all depots"))
    model = replace(MODEL, checks=(check, MODEL.checks[1]))
    book = read_book(write(tmp_path, depot_values(names=()), model))
    assert isinstance(book.stored[Cell(*locate(model)[model.failures.states])], ErrorValue)
    assert recalculate(book).values[Cell("Bills", 3, 2)].startswith("DO NOT RELY")


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    length = len(AWKWARD_NAMES)
    given = depot_values(AWKWARD_NAMES, length) | {"company": np.array([["=cmd|x"]], object)}
    return write(tmp_path_factory.mktemp("awkward"), given, depot_model(length))


def assert_names_are_text(book):
    rows = range(8, 8 + len(AWKWARD_NAMES))
    assert [book.constants[Cell("Depot inputs", row, 2)] for row in rows] == AWKWARD_NAMES
    assert [book.stored[Cell("Bills", row, 2)] for row in rows] == AWKWARD_NAMES


def test_users_text_stays_text(awkward):
    assert_names_are_text(read_book(awkward))
    assert not verify_book(awkward).mismatches
    assert openpyxl.load_workbook(awkward)["Depot inputs"]["B8"].data_type == "s"


@needs_libreoffice
def test_libreoffice_agrees_with_every_stored_value(tmp_path, awkward):
    failing = depot_values() | {"price": np.array([[1e9, np.nan]]), "days": np.array([[366.0]])}
    paths = [write(tmp_path, depot_values()), write(tmp_path, failing, name="failing.xlsx")]
    *books, with_names = recalculate_in_libreoffice([*paths, awkward])
    assert_names_are_text(with_names)
    for path, theirs in zip(paths, books, strict=True):
        for cell, ours in read_book(path).stored.items():
            expected = ours if isinstance(ours, str) else pytest.approx(ours, rel=1e-12)
            assert theirs.stored[cell] == expected, cell


def test_a_failed_check_shows_on_every_sheet_and_its_advice_on_the_cover(tmp_path):
    book = read_book(write(tmp_path, depot_values()))
    sound = recalculate(book).values
    failing = recalculate(book, {first_cell("Price"): 1e9}).values
    for sheet in book.sheets[1:]:
        assert sound[Cell(sheet, 3, 2)] == "All checks pass."
        assert failing[Cell(sheet, 3, 2)].startswith("DO NOT RELY ON THE RESULTS. Failed checks: 1")
    assert "Costs are affordable" in failing[Cell("Bills", 3, 2)]
    for values, expected in ((sound, False), (failing, True)):
        cover = " ".join(text for cell, text in values.items() if cell.sheet == "Cover")
        assert (MODEL.checks[0].advice in cover) is expected


def test_the_cover_follows_the_inputs(tmp_path):
    book = read_book(write(tmp_path, depot_values()))
    typed = {first_cell("Company"): "Other Ltd", first_cell("Charging year"): 2008.0}
    values = recalculate(book, typed).values
    assert {"Other Ltd", "2008/09"} <= {v for cell, v in values.items() if cell.sheet == "Cover"}


def test_the_cover_gives_the_variant_and_the_notices():
    book = opened(replace(MODEL, variant="Flat"), depot_values(), data_only=True)
    assert book["Bills"]["B2"].value.endswith("Variant: Flat")
    cover = " ".join(texts(book["Cover"]))
    for words in ("Flat", "The depots are invented.", "not the DCUSA Panel's own"):
        assert words in cover


def test_a_result_is_one_named_block_with_its_headings():
    book = opened(MODEL, depot_values(), data_only=True)
    ((sheet, area),) = book.defined_names["Bills"].destinations
    rows = [[cell.value for cell in row] for row in book[sheet][area]]
    headings = ["Depot", "Code of the depot", "Day\n(£/day)", "Night\n(£/day)"]
    assert rows[0] == [*headings, "Place in the list\n(no.)"]
    assert rows[2] == ["South", "0010", pytest.approx(20 * 0.3 / 365), 0, 2]
    assert len(rows) == 9
    assert not rows[-1][0]
    ((sheet, area),) = book.defined_names["Failed_Checks"].destinations
    assert book[sheet][area].value == 0


def test_a_result_whose_tables_cannot_stand_together_is_refused():
    tables = titled(MODEL, "Place in the list"), titled(MODEL, "Share")
    with pytest.raises(DefinitionError, match="tables of its own"):
        locate(replace(MODEL, results=(Result("Mixed", tables, ("a", "b")),)))


def test_a_list_is_one_grid_under_frozen_headings(depot_book):
    for name in ("Depot inputs", "Costs & parts", "Bills"):
        assert depot_book[name].freeze_panes == "C8"
    assert depot_book["Bills"]["B15"].value == "='Depot inputs'!$B15&\"\""
    rules = {str(each.sqref): each.rules for each in depot_book["Bills"].conditional_formatting}
    assert rules["C8:F15"][0].formula == ['$B8=""']


def test_inputs_are_validated(depot_book):
    def rules(sheet):
        return {str(each.sqref): each for each in depot_book[sheet].data_validations.dataValidation}

    share, code = rules("Share inputs")["C7:C14"], rules("Depot inputs")["C8:C15"]
    assert (share.type, share.formula1, share.formula2) == ("decimal", "0", "1")
    assert (code.type, code.formula1) == ("list", '"0010,1100"')
    assert depot_book["Depot inputs"]["C15"].number_format == "@"
    assert rules("General inputs")[f"D{first_cell('Price').row}"].type == "textLength"


def test_a_chart_reads_its_rows_and_the_cover_links_to_a_featured_table(cdcm):
    volumes = titled(cdcm.model, "Units by rate")
    chart = Chart("Units", volumes, volumes.rows.members[2:4], "column")
    model = replace(cdcm.model, charts=(chart,), summary=None, featured=(volumes,))
    content = workbook_bytes(model, Values(cdcm.given))
    sheet, top, _ = locate(model)[volumes]
    drawn = ZipFile(BytesIO(content)).read("xl/charts/chart1.xml").decode()
    for row in (2, 3):
        assert f"'{sheet}'!$C${top + row}:$E${top + row}" in drawn
        assert f"<c:v>{Values(cdcm.given)[volumes][row, 0]}</c:v>" in drawn
    cover = openpyxl.load_workbook(BytesIO(content))["Cover"]
    link = next(cell for cell in cover["B"] if cell.value == volumes.title).hyperlink
    assert link.location.startswith(f"'{sheet}'!")


def test_sheets_come_in_order(cdcm, cdcm_book):
    assert cdcm_book.sheetnames == [
        *FRONT,
        "Interpretations",
        "Sources and sign-off",
        *(each.name for each in cdcm.model.sheets),
        "Input guards",
    ]


def test_only_inputs_are_yellow_and_what_does_not_apply_is_blank_and_grey(cdcm, cdcm_book):
    for table, (sheet, top, left) in locate(cdcm.model).items():
        for (row, column), applies in np.ndenumerate(table.applies):
            cell = cdcm_book[sheet].cell(top + row, left + column)
            colour = cell.fill.fgColor.rgb
            assert (colour == "FFFFF6CC") == (applies and isinstance(table, Input))
            assert (colour == "FFD9D9D9" and cell.value is None) == (not applies)


def test_every_table_is_described_and_links_to_what_it_reads(cdcm, cdcm_book):
    for sheet in cdcm.model.sheets:
        page = cdcm_book[sheet.name]
        shown = texts(page)
        tips = {c.hyperlink.tooltip for row in page.iter_rows() for c in row if c.hyperlink}
        for table in sheet.tables:
            assert {table.title, table.about} <= set(shown)
            assert any(table.unit in text and str(table.citation) in text for text in shown)
            for source in table.sources:
                assert any(tip and tip.endswith(f": {source.title}") for tip in tips)


def test_every_link_leads_to_what_it_names(cdcm_book):
    links = [c for sheet in cdcm_book for row in sheet.iter_rows() for c in row if c.hyperlink]
    assert len(links) > 500
    for cell in links:
        sheet, address = cell.hyperlink.location.rsplit("!", 1)
        target = cdcm_book[sheet.strip("'")][address]
        if str(target.value).startswith("Table ") and cell.value.startswith("Table "):
            assert cell.value.partition(":")[0] == target.value


def test_tariffs_show_their_decimals_and_revenue_its_own_unit(cdcm, cdcm_book):
    places = locate(cdcm.model)
    sheet, top, left = places[cdcm.model.results[0].tables[0]]
    formats = [cdcm_book[sheet].cell(top, left + step).number_format for step in (0, 3)]
    assert formats == ["#,##0.000", "#,##0.00"]
    sheet, top, left = places[titled(cdcm.model, "Revenue from rounded tariffs by component")]
    assert "p/kWh" not in cdcm_book[sheet].cell(top - 1, left).value


def test_columns_widen_for_large_numbers_and_long_names():
    given = depot_values(["A depot with a name that runs on for rather a long way"])
    sheet = opened(MODEL, given | {"units": given["units"] * 1e15})["Depot inputs"]
    assert sheet.column_dimensions["D"].width > len("100,000,000,000,000,000")
    assert sheet.column_dimensions["B"].width > 45
