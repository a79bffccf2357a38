"""The report, in the system's Chromium."""

import csv
import random
import re
import shutil
import subprocess
import unicodedata
from dataclasses import replace
from decimal import Decimal
from functools import cache
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

import numpy as np
import pytest
from pypdf import PdfReader

from modelgen.evaluator import find_libreoffice
from modelgen.methodology.edcm.structure import SITE_NAME
from modelgen.review.audit.auditor import audit_book
from modelgen.review.legend import Legend
from modelgen.review.trace.tracer import Tracer
from modelgen.runs.building import build_workbook
from modelgen.xlsx import Cell, read_book
from tests.review.workbooks import book_for, cell_of, path_of
from tests.support.edcm_sites import generated_case
from tests.support.libreoffice import needs_libreoffice
from tests.support.tamper import set_constants, set_formula

playwright = pytest.importorskip("playwright.sync_api")
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")

A4_PIXELS = round(186 * 96 / 25.4)  # between the margins
MARKUP = '</script><img src=x onerror="console.error(1)"><b>&amp;'


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@cache
def report_of(book):
    with TemporaryDirectory() as folder:
        audit_book(book, report=Path(folder, "report.html"))
        return Path(folder, "report.html").read_bytes()


@pytest.fixture
def open_report(browser, tmp_path):
    """Any console message, script error or request fails the test."""
    page, report, complaints = browser.new_page(offline=True), tmp_path / "report.html", []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("request", lambda r: r.url.startswith(report.as_uri()) or complaints.append(r.url))

    def opened(book, fragment=""):
        report.write_bytes(report_of(book))
        page.goto(report.as_uri() + fragment)
        page.wait_for_selector("body[data-ready]")
        return page

    yield opened
    page.close()
    assert complaints == []


def address(cell):
    return f"{cell.sheet}!{cell.address}"


def expect_cell(page, text):
    playwright.expect(page.locator("#address")).to_have_text(text, timeout=30_000)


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


def edcm_of(count):
    """With markup for the names of the company and of the last site."""
    case = generated_case(count)
    renamed = {case.given["company"][0, 0], case.given[SITE_NAME][count - 1, 0]}
    given = {key: values.copy() for key, values in case.given.items()}
    for values in given.values():
        if values.dtype == object:
            values[np.isin(values, list(renamed))] = MARKUP
    return replace(case, given=given)


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    path = tmp_path_factory.mktemp("sites") / "sites.xlsx"
    build_workbook(edcm_of(300), path)
    return path


@pytest.fixture(params=["cdcm", pytest.param("300 sites", marks=pytest.mark.slow)])
def workbook(request):
    return path_of("cdcm") if request.param == "cdcm" else request.getfixturevalue("sites")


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
    assert (sections[:2], sections[-1]) == (["findings", "effects"], "map")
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


def go(page, fragment):
    """Follow a link, and wait until the page has."""
    page.evaluate(
        """link => new Promise((done) => {
            addEventListener("hashchange", done, { once: true });
            location.hash = link;
        }).then(() => null)""",
        fragment,
    )


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text)).casefold()


def printed(page):
    """The text of the page, printed on A4."""
    pieces = []
    for sheet in PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages:
        assert round(sheet.mediabox.width * 25.4 / 72) == 210
        pieces.append(sheet.extract_text())
    return squeezed("".join(pieces))


def published(path):
    """The tables of the tariffs, and their rows that have a name."""
    legend = Legend(read_book(path))
    area = legend.book.named_area("Tariffs")
    tables = [t for t in legend.tables if any(area.holds(cell) for *_, cell in t.cells())]
    return legend, tables, [row for row in tables[0].rows if row.label]


def test_printing_loses_nothing(open_report, workbook):
    legend, tables, rows = published(workbook)
    page = open_report(workbook)
    widest = max(legend.tables, key=lambda table: len(table.columns) * bool(table.rows[1:]))
    longest = max(legend.owners, key=lambda cell: len(legend.book.formulas.get(cell, "")))
    for cell in (tables[-1].cell(rows[-1], tables[-1].columns[-1]), longest):
        go(page, f"#cell={quote(address(cell))}")
        paper = printed(page)
        page.evaluate("document.querySelectorAll('aside details').forEach(x => x.open = true)")
        page.wait_for_function("!document.querySelector('aside details ul:empty')")
        lines = page.locator("aside :is(h2, p, code, summary, li > a)").all_text_contents()
        assert len(lines) > 5
        assert [x for x in lines[1:] if squeezed(x) not in paper] == []
    for table in (tables[-1], widest):
        go(page, f"#table={table.number}")
        paper = printed(page)
        labels = [line.label for line in (*table.rows, *table.columns)]
        figures = page.locator("#view td").all_text_contents()
        assert [x for x in {*labels, *figures} if squeezed(x) not in paper] == []
        # Nothing relies on the browser shrinking the page: each part fits 186 mm as it is.
        page.emulate_media(media="print")
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        page.evaluate("document.body.style.width = '186mm'")
        parts = page.locator(".printed table")
        assert max(parts.evaluate_all("all => all.map(x => x.offsetWidth)")) <= A4_PIXELS
        assert page.locator(".printed td").count() == len(figures)
        assert page.locator(".printed tbody th").count() == parts.count() * len(table.rows)
        page.evaluate("dispatchEvent(new Event('afterprint')); document.body.style.width = ''")
        page.emulate_media(media="null")


def shown_by_libreoffice(path, folder):
    """Each sheet's rows of text, as displayed."""
    every_sheet = "csv:Text - txt - csv (StarCalc):44,34,76,1,,2057,false,true,true,false,false,-1"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [find_libreoffice(), profile, "--headless", "--convert-to", every_sheet]
    subprocess.run([*command, "--outdir", folder, path], check=True, capture_output=True)
    sheets = {}
    for file in folder.glob("*.csv"):
        with file.open(encoding="utf-8", newline="") as stream:
            sheets[file.stem.removeprefix(f"{path.stem}-")] = list(csv.reader(stream))
    return sheets


@pytest.mark.slow
@needs_libreoffice
def test_every_figure_is_as_the_workbook_displays_it(open_report, workbook, tmp_path):
    legend, page = Legend(read_book(workbook)), open_report(workbook)
    theirs, ours = shown_by_libreoffice(workbook, tmp_path), {}
    for table in legend.tables:
        go(page, f"#table={table.number}")
        ours |= page.evaluate(
            "Object.fromEntries([...document.querySelectorAll('#view td')]"
            ".map(each => [each.id, each.textContent]))"
        )
    book = legend.book
    pairs = {
        cell: (
            ours[f"cell-{book.sheets.index(cell.sheet)}-{cell.row}-{cell.column}"],
            theirs[cell.sheet][cell.row - 1][cell.column - 1],
        )
        for cell in legend.owners
        if type(book.value(cell)) is float
    }
    assert len(pairs) > 5000
    for cell, pair in pairs.items():
        if pair[0] != pair[1]:
            # A value a hair under a half is a half at Excel's 15 digits, but not to LibreOffice.
            up, down = (abs(Decimal(re.sub("[,%]", "", each))) for each in pair)
            held = abs(Decimal(f"{book.value(cell):.15g}")) * (100 if "%" in pair[0] else 1)
            assert up - held == held - down > 0, f"{cell}: {pair}"


FIRST_HITS = """queries => queries.map((query) => {
    const box = document.querySelector("#search input");
    box.value = query;
    box.dispatchEvent(new Event("input"));
    return decodeURIComponent(document.querySelector("#matches a")?.hash);
})"""


def test_a_name_and_a_charge_find_the_published_figure_first(open_report, workbook):
    legend, tables, rows = published(workbook)
    wanted = {
        f"{row.label} {column.label or table.title}": f"#cell={address(table.cell(row, column))}"
        for table in tables
        for row in rows
        for column in table.columns
    }
    assert len(wanted) > 200
    page = open_report(workbook)
    assert dict(zip(wanted, page.evaluate(FIRST_HITS, list(wanted)), strict=True)) == wanted
    area = legend.book.named_area("Tariffs")
    for row, hit in zip(rows, page.evaluate(FIRST_HITS, [x.label for x in rows]), strict=True):
        assert re.fullmatch(rf"#cell={area.sheet}![A-Z]+{row.position}", hit), row.label


def test_a_paragraph_is_found_within_a_range(open_report):
    page, legend = open_report(path_of("cdcm")), Legend(book_for("cdcm"))
    citations = {f"#table={table.number}": table.citation for table in legend.tables}
    spans = (re.search(r"¶(\d+)–(\d+)$", each) for each in citations.values())
    first = next(int(span[1]) for span in spans if span and int(span[2]) - int(span[1]) > 1)
    for query in (f"¶{first + 1}", f"paragraph {first + 1}"):
        page.fill("#search input", query)
        hits = page.locator("#matches a").evaluate_all("all => all.map(each => each.hash)")
        assert any(f"¶{first}–" in citations[hit] for hit in hits)
    page.fill("#search input", "¶9999")
    assert page.inner_text("#matches") == "Nothing matches."


def test_a_small_screen_cuts_no_label_and_shows_no_part_of_a_figure(open_report):
    page = open_report(path_of("cdcm"), f"#cell={quote(address(cell_of('cdcm', 'Tariffs')))}")
    page.set_viewport_size({"width": 1280, "height": 720})
    assert page.locator("#view tbody th").evaluate_all(
        "all => all.every(each => each.scrollWidth <= each.clientWidth)"
    )
    page.locator("#view .scroller").evaluate("each => each.scrollLeft = 60")
    first, second = (page.locator("#view td").nth(at) for at in (0, 1))
    playwright.expect(first).to_have_css("color", "rgba(0, 0, 0, 0)")
    playwright.expect(second).not_to_have_css("color", "rgba(0, 0, 0, 0)")


def test_back_returns_to_the_place_and_each_page_has_its_title(open_report):
    page = open_report(path_of("cdcm"))
    page.set_viewport_size({"width": 1280, "height": 720})
    card, titles = page.locator(".card").last, [page.title()]
    card.scroll_into_view_if_needed()
    place = page.evaluate("document.querySelector('main').scrollTop")
    card.click()
    page.wait_for_selector("#view h1")
    titles.append(page.title())
    page.go_back()
    playwright.expect(card).to_be_focused()
    assert page.evaluate("document.querySelector('main').scrollTop") == place > 0

    start = cell_of("cdcm", "Rounded tariffs", row=30)
    go(page, f"#cell={quote(address(start))}")
    titles.append(page.title())
    page.locator("#precedents a").first.click()
    page.wait_for_function("title => document.title !== title", arg=titles[-1])
    page.go_back()
    playwright.expect(page.locator("#precedents a").first).to_be_focused()
    playwright.expect(page.locator("td[aria-selected]")).to_be_in_viewport()
    assert len(set(titles)) == 3
    assert titles[-1].startswith("Rounded tariffs")


@pytest.mark.parametrize("link", ["#cell=Nowhere!A1", "#table=99.9", "#sheet=Nowhere"])
def test_a_dead_link_says_so(open_report, link):
    page = open_report(path_of("cdcm"), link)
    assert link.partition("=")[2] in page.inner_text("[role=alert]")
    go(page, "#map")
    assert page.locator("[role=alert]").is_hidden()
