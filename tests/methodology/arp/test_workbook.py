"""The pack as a user has it: a file whose cells are changed, recalculated by LibreOffice."""

from zipfile import ZipFile

import numpy as np
import pytest

from modelgen.evaluator import recalculate
from modelgen.inputs.case import Case
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.methodology.arp.history import input_sheets
from modelgen.methodology.arp.model import pack_of
from modelgen.runs.building import build_workbook
from modelgen.tables import Kind, Values
from modelgen.workbook import locate
from modelgen.xlsx import Cell, read_book
from tests.support import arp
from tests.support.cdcm import findings, illustrative_case, row_of, with_given
from tests.support.commands import modelgen
from tests.support.engines import by_libreoffice
from tests.support.input_files import assert_same_inputs
from tests.support.libreoffice import needs_libreoffice
from tests.support.tamper import set_constants
from tests.support.titles import titled
from tests.support.versions import TRIED_VERSIONS

LINKED = {
    *("price_index", "gross_assets", "lv_service_model_costs", "hv_service_model_costs"),
    *("other_expenditure", "transmission_exit_charges", "edcm_revenue"),
}
COMMENT = '=1+1: "no" # £5\n\n  - é ' + "long " * 90 + "end"
FIRST_VALUE = 6, 3  # C6, as the manual says


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("arp") / "pack.xlsx"
    build_workbook(arp.illustrative_pack(), path)
    return path


def cells_for(changes):
    """From {(key, row, column): value}."""
    model = arp.illustrative_pack().model
    places = {table.key: place for table, place in locate(model).items() if table in model.inputs}
    return {
        Cell(places[key].sheet, places[key].top + row, places[key].left + column): value
        for (key, row, column), value in changes.items()
    }


def upsets():
    """A surplus in year 2 alone, a thin band in year 4 alone, and other inputs of every kind."""
    pack = pack_of(arp.illustrative_pack().model)
    band = row_of(pack.consumption, "HV Site Specific Band 4")
    others = [row_of(pack.consumption, "LDNO HV: HV Site Specific Band 4")]
    return {
        ("year_2_correction_factor", 0, 0): -2e8,
        ("year_4_volumes", band, 3): 1.0,
        **{("year_4_volumes", row, 3): 0.0 for row in others},
        ("year_5_volumes", band, 3): 90.0,
        ("year_5_rate_of_return", 0, 0): 0.05,
        ("observation_2_load_characteristics", 0, 1): None,
        ("typical_consumption", 0, 1): 0.0,
        ("past_2_volumes", 0, 0): None,
        ("growth_volumes", 3, 1): None,
        ("growth_volumes", 4, 1): 1e-9,
        ("growth_gross_assets", 0, 2): 0.0,
        ("rpi", 0, 1): None,
        ("rpi_links", 0, 0): 1.0,
        ("rpi_links", 7, 0): 1.0,
        ("commentary", 0, 0): COMMENT,
        ("commentary", 1, 0): "null",
        ("observed_years", 1, 0): None,
        ("past_3_charging_year", 0, 0): 2011.0,
    }


@pytest.fixture(scope="module")
def edited(book):
    """The inputs read back from a copy of the workbook with the upsets."""
    return load_case("arp", set_constants(book, cells_for(upsets()), book.with_name("upset.xlsx")))


@pytest.fixture(scope="module")
def recalculated(book, edited):
    """One run of LibreOffice: after one RPI cell, after the upsets, and a CDCM pasted over."""
    rpi = set_constants(book, cells_for({("rpi", 0, 2): 0.11}), book.with_name("rpi.xlsx"))
    upset = book.with_name("upset.xlsx")
    cdcm, pasted = illustrative_case(), book.with_name("pasted.xlsx")
    build_workbook(cdcm, pasted)
    set_constants(pasted, pasting(read_book(book), read_book(pasted), "Year 3"))
    models = [arp.illustrative_pack().model, edited.model, cdcm.model]
    found = by_libreoffice(models, [rpi, upset, pasted])
    return dict(zip(("rpi", "upset", "pasted"), found, strict=True))


@pytest.fixture(scope="module")
def upset(edited, recalculated):
    """The inputs of the edited workbook, and its cells."""
    return edited, recalculated["upset"]


def pasting(pack, cdcm, year):
    """Every value from C6 to column K of the last row, blanks and headings included."""
    homes = {
        f"{year} by customer type": "Inputs by customer type",
        f"{year} by network level": "Inputs by network level",
        f"{year} general": "General inputs",
    }
    cells = {}
    for source, target in homes.items():
        used = (*pack.constants, *pack.formulas, *cdcm.constants)
        for _, row, column in (cell for cell in used if cell.sheet in (source, target)):
            here, value = Cell(target, row, column), pack.value(Cell(source, row, column))
            inside = row >= FIRST_VALUE[0] and FIRST_VALUE[1] <= column <= last_column(source)
            if inside and value != cdcm.value(here):
                cells[here] = value
    return cells


def last_column(sheet):
    return {"type": 10, "level": 11, "general": 3}[sheet.split()[-1]]


@pytest.mark.slow
def test_verify_passes(book):
    assert "own checks pass" in modelgen("verify", book).output


@needs_libreoffice
@pytest.mark.slow
def test_one_rpi_cell_moves_what_is_linked_in_that_year_and_later(recalculated):
    case, after = arp.illustrative_pack(), recalculated["rpi"]
    assert not after.errors
    for source in pack_of(case.model).cdcm.inputs:
        if source.kind is Kind.NUMBER:
            rise = 1.11 / 1.031 if source.key in LINKED else 1
            factors = np.array([1, 1, rise, rise, rise]).reshape(5, 1, 1)
            expected = arp.input_by_year(case, source.key) * factors
            np.testing.assert_allclose(arp.input_by_year(case, source.key, after), expected)
    for old, new in (
        (arp.tariffs_by_year(case), arp.tariffs_by_year(case, after)),
        (arp.result(case, "Typical_Bills").T, arp.result(case, "Typical_Bills", after).T),
    ):
        moved = [not np.allclose(a, b, rtol=1e-12) for a, b in zip(old, new, strict=True)]
        assert moved == [False, False, True, True, True]


@needs_libreoffice
@pytest.mark.slow
def test_a_surplus_and_a_thin_band_are_handled_in_their_own_years(upset):
    case, cells = upset
    assert not cells.errors
    assert cells[case.model.failures.count].item() == 0
    residuals = [cells[titled(case.model, f"Year {n}: Residual")].item() for n in range(1, 6)]
    assert [each < 0 for each in residuals] == [False, True, False, False, False]
    tariffs = arp.tariffs_by_year(case, cells)
    third, fourth = (
        row_of(pack_of(case.model).consumption, f"HV Site Specific Band {n}") for n in (3, 4)
    )
    grouped = tariffs[:, third, 3] == tariffs[:, fourth, 3]
    assert grouped[[0, 2, 3, 4]].tolist() == [False, False, True, False]
    for index, span in enumerate(arp.spans_of(case)):
        np.testing.assert_array_equal(tariffs[index], arp.cdcm_tariffs(arp.standalone(case, span)))
    assert "Past 2: Its inputs are given" in findings(case)


@needs_libreoffice
@pytest.mark.slow
def test_libreoffice_agrees_with_every_table_of_an_edited_pack(upset):
    case, cells = upset
    values = Values(case.given)
    for table in case.model.tables:
        if table.kind is Kind.TEXT:
            assert cells[table].tolist() == values[table].tolist(), table.title
        else:
            np.testing.assert_allclose(cells[table], values[table], 1e-9, 1e-5, err_msg=table.title)


@needs_libreoffice
@pytest.mark.slow
def test_a_year_pasted_into_the_cdcm_gives_its_tariffs(book, recalculated):
    expected, cdcm = arp.tariffs_by_year(arp.illustrative_pack())[2], illustrative_case()
    np.testing.assert_array_equal(arp.cdcm_tariffs(cdcm, recalculated["pasted"]), expected)
    assert recalculated["pasted"][cdcm.model.failures.count].item() == 0
    read_back = load_case("cdcm", book.with_name("pasted.xlsx"))
    np.testing.assert_array_equal(arp.cdcm_tariffs(read_back), expected)


def test_a_typed_rate_of_return_pastes_over_cost_of_capital_terms():
    case = with_given(arp.illustrative_pack(), rate_of_return=0.05, cost_of_capital=np.nan)
    values, pack = Values(case.given), pack_of(case.model)
    blocks = [table for x in case.model.sheets if x.for_pasting for table in x.tables]
    sources = [table for sheet in input_sheets(pack.cdcm) for table in sheet.tables]
    third = zip(sources, blocks[2 * len(sources) :], strict=False)
    given = {x.key: np.where(x.applies, values[block], np.nan) for x, block in third}
    pasted = Case(pack.cdcm, given, "pasted")
    np.testing.assert_array_equal(arp.cdcm_tariffs(pasted), arp.tariffs_by_year(case, values)[2])
    assert set(findings(pasted)) == {"The rules are those of the charging year"}
    # The zeros that stand for blank terms must not pass for a cost of capital of 0%.
    assert "There is a rate of return" in findings(with_given(pasted, rate_of_return=np.nan))


@pytest.mark.parametrize("version", [each.name for each in TRIED_VERSIONS])
def test_every_year_past_or_forecast_has_the_cells_of_its_cdcm(version):
    pack = pack_of(arp.illustrative_pack(version).model)
    places, sheets = locate(pack.model), pack.model.sheets
    forecast = [sheet for sheet in sheets if sheet.for_pasting]
    past = [sheet for each in pack.history.years for sheet in each.sheets]
    cdcms = [pack.cdcm] * 5 + [each.cdcm for each in pack.history.years]
    theirs = [(locate(cdcm), sheet) for cdcm in cdcms for sheet in input_sheets(cdcm)]
    for own, (due, sheet) in zip(forecast + past, theirs, strict=True):
        cells = [(places[each][1:], each.shape) for each in own.tables]
        assert cells == [(due[each][1:], each.shape) for each in sheet.tables]
        assert all(at >= FIRST_VALUE and at[1] >= FIRST_VALUE[1] for at, _ in cells)


def test_a_sheet_of_results_has_no_workings_under_its_frozen_headings():
    model = arp.illustrative_pack().model
    assert {each.tables for each in model.results} <= {sheet.tables for sheet in model.sheets}


def test_the_cover_links_to_the_household_bill_and_the_charts_are_native(book):
    with ZipFile(book) as parts:
        assert "location=\"'Household bill'!" in parts.read("xl/worksheets/sheet1.xml").decode()
        charts = [parts.read(x).decode() for x in parts.namelist() if "charts/chart" in x]
    assert len(charts) == 9
    assert all("<c:v>2024/25</c:v>" in each for each in charts)


def test_the_results_are_in_front_and_the_workings_are_not_printed(book):
    assert list(read_book(book).sheets)[:4] == [
        "Cover",
        "Summary",
        "Household bill",
        "Tariff summary",
    ]
    with ZipFile(book) as parts:
        areas = parts.read("xl/workbook.xml").decode()
    assert "'Year 3 CDCM'!$A$1:$K$3<" in areas
    assert "'Year 3 general'!$A$1:$K$3<" not in areas


@pytest.mark.slow
def test_headings_and_banners_follow_the_year_that_is_typed(book):
    moved = cells_for({("charging_year", 0, 0): 2030.0})
    cells = recalculate(read_book(set_constants(book, moved, book.with_name("moved.xlsx")))).values

    def texts(sheet):
        return [x for cell, x in cells.items() if cell.sheet == sheet and isinstance(x, str)]

    for sheet in ("Summary", "Household bill", "Typical bills", "RPI inputs"):
        assert {"2030/31", "2034/35"} <= set(texts(sheet)), sheet
    for sheet, year in (("Year 3 typed inputs", "2032/33"), ("Past 2 general inputs", "2028/29")):
        assert any(each.startswith(f"For {year}. ") for each in texts(sheet)), sheet


def test_the_summary_shows_the_bill_and_the_revenue_of_each_years_own_cdcm():
    case = arp.illustrative_pack()
    values = Values(case.given)
    *causes, bill, change, _ = values[titled(case.model, "What a household pays")]
    np.testing.assert_allclose(np.sum(causes, axis=0), bill)
    np.testing.assert_allclose(change[1:], np.diff(bill))
    third = arp.standalone(case, "2024/25")
    residual = Values(third.given)[titled(third.model, "Residual")].item()
    assert values[titled(case.model, "Revenue to be raised")][2, 2] == pytest.approx(residual / 1e6)


def test_an_edited_workbook_converts_to_yaml_without_loss(edited, tmp_path):
    write_yaml(tmp_path / "pack.yaml", edited)
    again = load_case("arp", tmp_path / "pack.yaml")
    assert_same_inputs(again, edited)
    assert again.given["commentary"][0, 0] == COMMENT
