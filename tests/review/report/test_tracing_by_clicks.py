"""The report, in the system's Chromium."""

import random
from dataclasses import replace
from urllib.parse import quote

import pytest

from modelgen.review.trace.tracer import Tracer
from modelgen.xlsx import Cell, read_book
from tests.review.report.pages import (
    MARKUP,
    address,
    expect_cell,
    playwright,
    printed,
)
from tests.review.workbooks import book_for, cell_of, path_of
from tests.support.tamper import set_constants, set_formula


def walk_to_an_input(page, book, start):
    """Click along the shortest chain of precedents that the trace knows."""
    trace = Tracer(book).trace(start, 30)
    chains = {start: []}
    for cell in (queue := [start]):
        if trace.steps[cell].role == "input" and type(trace.steps[cell].value) is float:
            break
        for link in trace.links[cell]:
            fresh = [each for each in link.cells if link.is_live and each not in chains]
            chains |= {each: [*chains[cell], each] for each in fresh}
            queue += fresh
    for step in chains[cell]:
        for closed in page.locator("#precedents details:not([open]) summary").element_handles():
            closed.click()
        link = "#cell=" + quote(address(step), safe="!'()*")
        page.locator(f'#precedents a[href="{link}"]').first.click()
        expect_cell(page, address(step))
    assert page.inner_text("#role") == "Input"
    return chains[cell]


def test_a_tariff_leads_to_an_input_by_clicks_and_back_again(open_report):
    page, tariff = open_report(path_of("cdcm")), cell_of("cdcm", "Tariffs", row=2)
    assert page.inner_text("h1") == "This is the model as issued."
    page.click("text=Trace the Tariffs")
    page.locator("#view tbody tr").nth(2).locator("td").first.click()
    expect_cell(page, address(tariff))
    assert page.inner_text("#value") == f"{book_for('cdcm').stored[tariff]:.3f} p/kWh"
    *_, reader, source = walk_to_an_input(page, book_for("cdcm"), tariff)
    page.go_back()
    expect_cell(page, address(reader))
    page.go_forward()
    page.reload()  # as from a shared link
    expect_cell(page, address(source))
    page.locator("#dependants a").first.click()
    playwright.expect(page.locator("#formula")).to_be_visible()


def test_a_300_site_edcm_can_be_walked_and_its_names_stay_text(open_report, tmp_path, sites):
    page, book = open_report(sites), read_book(sites)
    assert (tmp_path / "report.html").stat().st_size < 3_000_000
    assert page.inner_text(".brand span").startswith(MARKUP)
    page.click("text=Trace the Tariffs")
    last = page.locator("#view tbody tr").nth(299)
    assert last.locator("th").text_content().strip() == MARKUP
    last.locator("td").last.click()
    area = book.named_area("Tariffs")
    expect_cell(page, address(tariff := Cell(area.sheet, area.top + 300, area.right)))
    assert MARKUP in page.inner_text("#inspector")
    assert walk_to_an_input(page, book, tariff)
    page.fill("#search input", "onerror")
    assert MARKUP in page.inner_text("#matches")
    assert page.locator("img").count() == 0


def test_the_keyboard_alone_is_enough(open_report):
    page, tariff = open_report(path_of("cdcm")), cell_of("cdcm", "Rounded tariffs", 1, 1)
    for key in ("Tab", "Enter", "Tab"):  # past the list of sheets
        page.keyboard.press(key)
    assert page.inner_text(":focus") == "Trace the Tariffs"
    page.keyboard.press("/")
    page.keyboard.type("rounded tariffs")
    page.keyboard.press("Enter")
    page.wait_for_selector("td:focus")
    for key in ("ArrowDown", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect_cell(page, address(tariff))
    for key in ("Tab", "Tab", "Enter"):  # past Close, to the first name in the words
        page.keyboard.press(key)
    expect_cell(page, address(cell_of("cdcm", "Tariffs before rounding", 1, 1)))
    page.keyboard.press("Escape")
    playwright.expect(page.locator("#inspector")).to_be_hidden()


def test_findings_come_first_and_lead_to_their_cells(open_report, tmp_path):
    cell, label = cell_of("cdcm", "Rounded tariffs"), Cell("Cover", 1, 2)
    edited = set_constants(path_of("cdcm"), {cell: 1.5, label: MARKUP}, to=tmp_path / "a.xlsx")
    page = open_report(set_formula(edited, cell._replace(row=cell.row + 1), "=BESSELJ(A1)"))
    sections = page.eval_on_selector_all("#overview section[id]", "all => all.map(each => each.id)")
    assert (sections[:2], sections[-2:]) == (["findings", "effects"], ["map", "coverage"])
    assert MARKUP in page.inner_text("#findings")
    for place, words in (
        (cell, "typed over"),
        (label, MARKUP),
        (cell._replace(row=cell.row + 1), "BESSELJ"),
    ):
        page.locator("#findings").get_by_role("link", name=str(place), exact=True).click()
        expect_cell(page, address(place))
        assert words in page.inner_text("#inspector")
        assert page.locator("td.flagged[aria-selected]").count() == 1
        assert place != cell or "†1.500" in printed(page)
        page.go_back()
    assert page.locator("img").count() == 0


@pytest.mark.parametrize("kind", ["cdcm", "edcm"])
def test_the_page_says_what_the_trace_says(kind, open_report):
    page, tracer = open_report(path_of(kind)), Tracer(replace(book_for(kind), stored={}))
    cells = [c for c in tracer.book.formulas if c in tracer.legend.owners]
    choosing = [c for c in cells if "IF(" in tracer.book.formulas[c]]
    for cell in random.Random(kind).sample(cells, 6) + random.Random(kind).sample(choosing, 6):
        page.evaluate("link => { location.hash = link }", f"#cell={quote(address(cell))}")
        expect_cell(page, address(cell))
        trace = tracer.trace(cell, 0)
        assert page.text_content("#formula code") == trace.steps[cell].formula
        assert page.locator(".choice").count() == len(trace.steps[cell].choices)
        page.click("#sources button")
        count = sum(step.role == "input" for step in trace.inputs)
        assert (f"{count:,} input" in page.inner_text("#sources")) or count == 0
