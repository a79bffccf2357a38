"""The report prints whole, finds the published figure, and shows it as the workbook does."""

import csv
import re
import subprocess
from decimal import Decimal
from urllib.parse import quote

import pytest

from modelgen.evaluator import find_libreoffice
from modelgen.review.legend import Legend
from modelgen.xlsx import read_book
from tests.review.report.pages import (
    A4_PIXELS,
    address,
    go,
    playwright,
    printed,
    squeezed,
)
from tests.review.workbooks import book_for, cell_of, path_of
from tests.support.libreoffice import needs_libreoffice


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


def test_part_of_a_name_finds_first_the_tariff_that_starts_with_it(open_report):
    page = open_report(path_of("cdcm"))
    for query in ("Domestic", "Non-Domestic"):
        page.fill("#search input", f"{query} fixed charge")
        assert page.locator("#matches a").first.inner_text().startswith(f"Tariffs · {query} Agg")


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
