"""What a reader meets: statements, totals, direct references, the summary and the warnings."""

import re
from dataclasses import replace
from io import BytesIO
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

import numpy as np
import openpyxl
import pytest

from modelgen import tables as t
from modelgen.formats import landmarks
from modelgen.review.audit.appearance.formatting import _read_chart
from modelgen.runs.calculation import Run
from modelgen.workbook import cell_formulas, locate, workbook_bytes
from tests.support.cases import load
from tests.support.depots import depot_model, depot_values
from tests.support.titles import calculated, titled
from tests.support.toy_models import ANYWHERE


@pytest.fixture(scope="module")
def run():
    return Run(load("cdcm"))


@pytest.fixture(scope="module")
def content(run):
    return workbook_bytes(run.case.model, run.values)


@pytest.fixture(scope="module")
def book(content):
    return openpyxl.load_workbook(BytesIO(content), data_only=True)


def row_of(sheet, label):
    rows = ([cell for cell in row if cell is not None] for row in sheet.values)
    return next(row for row in rows if label in row)


def test_a_single_figure_is_a_line_with_its_unit_and_paragraph(run, book):
    _, title, value, basis, *_ = row_of(book["General inputs"], "Days in the charging year")
    assert (title, value) == ("Days in the charging year", 365)
    assert basis == "days · Schedule 16, ¶78"


def test_an_ldno_tariff_refers_straight_to_its_all_the_way_tariff(run):
    model = run.case.model
    places = locate(model)
    discounted = titled(model, "Tariffs after LDNO discounts")
    matched = titled(model, "All-the-way tariffs after matching")
    formulas = cell_formulas(model)
    for row, tariff in enumerate(discounted.rows, places[discounted].top):
        source = places[matched].top + matched.rows.index(tariff.all_the_way)
        formula = formulas[places[discounted]._replace(top=row)]
        assert re.match(rf"'Revenue matching'![A-Z]\${source}\*", formula), formula


def test_the_summary_adds_up_to_what_the_tariffs_raise(run, book):
    sheet = book["Summary"]
    millions = calculated(run, "Net revenue").sum() / 1e6
    assert row_of(sheet, "Revenue from tariffs")[1] == pytest.approx(millions)
    *by_charge, in_all = row_of(sheet, "Total")[1:]
    assert sum(by_charge) == pytest.approx(in_all) == pytest.approx(millions)
    residual = calculated(run, "Residual").item() / 1e6
    assert calculated(run, "Residual by band").sum() == pytest.approx(residual)
    *charges, bill = calculated(run, "The average household's bill")[:, 0]
    assert sum(charges) == pytest.approx(bill)
    steps = titled(run.case.model, "From allowed revenue to charges")
    running = run.values[steps][0, 0]
    for line, (figure,) in list(zip(steps.rows, run.values[steps], strict=True))[1:]:
        assert not line.is_total or figure == pytest.approx(running), line.name
        running = figure if line.is_total else running + figure


def test_time_bands_are_drawn_in_their_colours(content):
    drawn = ZipFile(BytesIO(content)).read("xl/charts/chart2.xml").decode()
    pattern = r"<c:ser>.*?<c:v>(.*?)</c:v>.*?srgbClr val=.(\w+)"
    colours = {name: bytes.fromhex(code) for name, code in re.findall(pattern, drawn)}
    red, amber, green = (colours[x] for x in ("Red or black", "Amber or yellow", "Green"))
    assert red[0] > 2 * max(red[1:])
    assert amber[0] > amber[1] > 2 * amber[2]
    assert green[1] == max(green)


def test_a_bar_of_a_bridge_that_crosses_zero_is_drawn_in_two_parts():
    figures = {"Start": 10, "Fall": -15, "Further": -2, "Rise": 8, "End": 1}
    lines = (
        t.line(name, t.fixed(name, "£", ANYWHERE, "", x), is_total=name in ("Start", "End"))
        for name, x in figures.items()
    )
    bars = t.bridge("Bridge", t.statement("Steps", "£", ANYWHERE, "", lines)).table
    # The gap, a total, a rise above and below zero, and a fall above and below it.
    expected = [
        [0, 10, 0, 0, 0, 0],
        [0, 0, 0, 0, 10, -5],
        [-5, 0, 0, 0, 0, -2],
        [0, 0, 1, -7, 0, 0],
        [0, 1, 0, 0, 0, 0],
    ]
    np.testing.assert_array_equal(t.Values({})[bars], expected)


def test_a_workbook_can_open_on_a_summary_of_a_list():
    model = depot_model()
    bill, code = titled(model, "Bill"), titled(model, "Code of the depot")
    rows = (bill, t.Chart("Bills", bill, shape="bar")), (code,)
    model = replace(model, summary=t.Summary("Quote", rows, "Quote", opens=True))
    content = workbook_bytes(model, t.Values(depot_values()))
    sheet = openpyxl.load_workbook(BytesIO(content), data_only=True).active
    assert sheet.title == "Quote"
    assert row_of(sheet, "South")[1] == pytest.approx(20 * 0.3 / 365)
    assert "0010" in {cell for row in sheet.values for cell in row}


def test_the_sheet_name_that_excel_reserves_is_refused():
    with pytest.raises(t.DefinitionError, match="History"):
        t.Sheet("history", t.Role.OUTPUTS, "")


@pytest.mark.parametrize("options", [{}, {"sites": 40, "past_1": "2021-22"}, {"name": "a; 7"}])
def test_options_come_back_from_their_words(options):
    words = landmarks.options_in_words(options)
    assert landmarks.options_from_words(words) == landmarks.options_as_json(options)
    assert ("{" in words) == ("name" in options)


@pytest.mark.parametrize("kind", ["cdcm", "edcm", "pcdm", "arp", "fcp", "lric", "nuf"])
def test_every_warning_states_its_problem(kind):
    checks = load(kind).model.warnings.checks
    assert [each.title for each in checks if each.problem in ("", each.title)] == []


def test_the_name_of_a_row_stands_beside_its_number():
    run = Run(load("edcm"))
    model, places = run.case.model, locate(run.case.model)
    pointers = [each for each in model.tables if each.points_to is not None]
    assert len(pointers) > 5
    for numbers in pointers:
        named = titled(model, f"{numbers.title}, by name")
        names = ["", *run.values[numbers.points_to][:, 0]]
        assert run.values[named][:, 0].tolist() == [names[int(n)] for n in run.values[numbers].flat]
        assert places[named][:2] == places[numbers][:2], numbers.title


@pytest.mark.parametrize(("fall", "starts_at_zero"), [(-5, True), (-150, False)])
def test_a_bridge_of_small_steps_keeps_its_feet(fall, starts_at_zero):
    figures = {"Start": 100, "Fall": fall, "End": 100 + fall}
    lines = (
        t.line(name, t.fixed(name, "£", ANYWHERE, "", x), is_total=name != "Fall")
        for name, x in figures.items()
    )
    chart = t.bridge("Bridge", t.statement("Steps", "£", ANYWHERE, "", lines))
    model = replace(depot_model(), summary=t.Summary("Summary", ((chart,),)))
    content = workbook_bytes(model, t.Values(depot_values()))
    drawn = ZipFile(BytesIO(content)).read("xl/charts/chart1.xml").decode()
    assert ('<c:min val="0"/>' in drawn) == starts_at_zero
    assert not _read_chart(fromstring(drawn)).is_rescaled
    forced = drawn.replace("</c:scaling>", '<c:min val="0"/></c:scaling>')
    assert _read_chart(fromstring(forced)).is_rescaled != starts_at_zero
