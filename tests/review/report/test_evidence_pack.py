"""The evidence pack, and the audit of a linked set's folder."""

import hashlib
import html
import re
import shutil
from dataclasses import replace

import pytest

import modelgen
from modelgen.errors import ModelgenError
from modelgen.formats.evidence import Evidence, LogEntry, Provenance
from modelgen.inputs.changes import Change, changed
from modelgen.interpretations import applying_to, bearing_on
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.review.figures import contrasted
from modelgen.review.pack.grids import PrintedFigure, YearTable, grid_of
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.tables import Values
from modelgen.workbook import locate
from modelgen.xlsx import Cell
from tests.review.report.pages import MARKUP, printed, squeezed
from tests.review.workbooks import path_of
from tests.support.tamper import set_constants

TARIFF = "LV Site Specific Band 1"
LOG = LogEntry("Old", signed_off_by="Finance", earlier_year="2021/22"), LogEntry("New volumes")


def words(page):
    text = page.read_text(encoding="utf-8").partition("</style>")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", text)).split())


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A CDCM with a 45-year annuity, compared with one that has the schedule's 40."""
    folder, last = tmp_path_factory.mktemp("pack"), load_case("cdcm")
    write_yaml(folder / "last.yaml", last)
    case = changed(last, [Change("Annuity period", 45), Change("days", 366)])
    evidence = Evidence({"volumes": Provenance(MARKUP, "Pricing")}, LOG)
    run = build_workbook(replace(case, evidence=evidence), folder / "cdcm.xlsx")
    verdict = modelgen.audit(
        folder / "cdcm.xlsx",
        folder / "report.html",
        pack=folder / "pack.html",
        last_year=folder / "last.yaml",
        tariff=TARIFF.lower(),
    )
    return folder, run, verdict


def test_the_contents_lead_to_every_part(made):
    page = (made[0] / "pack.html").read_text(encoding="utf-8")
    listed = re.findall(r'<li value="(\d+)"><a href="#part-\1">([^<]+)', page)
    parts = re.findall(r'<h3 id="part-(\d+)"[^>]*>\1\. CDCM: ([^<]+)', page)
    assert [(n, x.lower()) for n, x in listed] == [(n, x.lower()) for n, x in parts]
    assert (listed[0], listed[-1]) == (("1", "Findings"), ("9", f"Workings for {TARIFF}"))


def test_the_pack_has_what_an_auditor_asks_for(made):
    folder, run, verdict = made
    text = words(folder / "pack.html")
    assert verdict.exit_status == 1
    for name in ("cdcm.xlsx", "last.yaml"):
        assert hashlib.sha256((folder / name).read_bytes()).hexdigest() in text
    for due in (
        "the inputs depart from the schedule: 1 finding",
        "it is 45 years. Schedule 16",
        "Warning: Days differ from the calendar",
        "Annuity period (years) 45 was 40 +12.5%",
        "Not signed off: 1 of this year's 1 logged changes",
        "For 2021/22: Old Finance",
        f"{MARKUP} Pricing 0",
        "Revenue against the target",
        "From allowed revenue to charges",
    ):
        assert due in text
    row = next(each for each in run.listing().rows if each[0] == TARIFF)
    workings = text.partition(f"workings for {TARIFF}")[2]
    assert f"Fixed charge {row[4]:,.2f} p/MPAN/day" in workings
    assert "Annuity period [45 years]" in workings


def test_only_the_interpretations_that_these_inputs_call_on_are_given(made):
    folder, run, _ = made
    model, text = run.case.model, words(folder / "pack.html")
    bearing = bearing_on(model, run.values)
    assert 0 < len(bearing) < len(applying_to(model))
    for each in applying_to(model):
        assert (" ".join(each.text.split()) in text) == (each in bearing)


def test_the_report_has_the_sources_and_the_log_as_text(made):
    page = made[0] / "report.html"
    assert f"{MARKUP} Pricing" in words(page)
    assert "New volumes Not signed off" in words(page)


def test_printing_on_a4_loses_nothing(made, browser):
    page = browser.new_page(offline=True)
    page.goto((made[0] / "pack.html").as_uri())
    page.emulate_media(media="print")
    too_wide = "all => all.filter(x => x.offsetWidth > document.body.offsetWidth + 1).length"
    assert page.locator("table").evaluate_all(too_wide) == 0
    assert page.locator("img, script").count() == 0
    due, paper = page.locator("tbody th, td, .run").all_inner_texts(), printed(page)
    assert len(due) > 3000
    assert [each for each in set(due) if squeezed(each) not in paper] == []


def test_an_altered_result_is_shown_beside_the_rebuilds(tmp_path):
    run = Run(load_case("pcdm"))
    table = run.result().tables[-1]
    cell = Cell(*locate(run.case.model)[table])
    book = set_constants(path_of("pcdm"), {cell: 0.5}, tmp_path / "typed.xlsx")
    verdict = modelgen.audit(book, pack=tmp_path / "pack.html")
    due, text = f"{run.values[table][0, 0]:.2%}", words(tmp_path / "pack.html")
    assert f"It is 50.00%, where the rebuild has {due}." in verdict.report
    assert "This is not the model as issued" in text
    assert f"{table.rows.members[0].name} {due} 50.00%" in text


def test_a_lists_rows_are_compared_by_name_and_a_small_change_is_not_hidden():
    last = load_case("edcm")
    names = last.given["site_name"][:, 0]
    table = next(x for x in last.model.inputs if x.named_by == "site_name" and x.unit == "kVA")
    given = {key: values.copy() for key, values in last.given.items()}
    for key in ("site_name", table.key):
        given[key][[0, 1]] = given[key][[1, 0]]
    given["site_name"][2, 0] = "Newcomer"
    was = last.given[table.key][1, 0]
    given[table.key][0, 0] = was + 0.25
    grid = grid_of(YearTable(table, Values(given)), YearTable(table, Run(last).values))
    assert grid.rows[0].figures[0] == PrintedFigure(f"{was + 0.25:,}", f"{was:,.0f}")
    assert not any(each.was for each in grid.rows[1].figures)
    assert (grid.rows[2].is_new, grid.gone, grid.changes) == (True, [names[2]], 3)


def test_blank_rows_that_only_one_year_has_are_no_change():
    cases = (load_case("cdcm", None, version) for version in ("2022-23", "2021-22"))
    sides = [
        YearTable(
            next(x for x in case.model.inputs if x.key == "last_year_tariffs"), Run(case).values
        )
        for case in cases
    ]
    assert sides[0].rows != sides[1].rows
    assert grid_of(*sides).changes == 0


def test_figures_are_displayed_unless_that_hides_a_difference():
    assert contrasted([1.5, 21.0837], "0.00", "p/day") == ["1.50 p/day", "21.08 p/day"]
    assert contrasted([21.08, 21.0837], "0.00", "p/day") == ["21.08 p/day", "21.0837 p/day"]
    assert contrasted([0.6, 0.600001], "0.00%", "%") == ["60%", "60.0001%"]


@pytest.mark.parametrize(
    ("options", "problem"),
    [
        ({"tariff": "LV"}, "give --pack too"),
        ({"pack": "pack.pdf"}, "must end in .html"),
        ({"pack": "a.html", "output": "a.html"}, "different files"),
        ({"pack": "a.html", "tariff": "Nobody"}, "no tariff or site 'Nobody'"),
    ],
)
def test_a_bad_request_writes_nothing(tmp_path, monkeypatch, options, problem):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ModelgenError, match=problem):
        modelgen.audit(path_of("pcdm"), **options)
    assert not list(tmp_path.iterdir())


def test_a_folder_must_be_a_linked_set(tmp_path):
    shutil.copy(path_of("pcdm"), tmp_path / "pcdm.xlsx")
    with pytest.raises(ModelgenError, match=r"no cdcm\.xlsx or edcm\.xlsx"):
        modelgen.audit(tmp_path)


@pytest.mark.slow
def test_a_linked_set_passes_until_one_of_its_workbooks_moves(tmp_path):
    folder, pack = tmp_path / "set", tmp_path / "pack.html"
    modelgen.link(None, folder)
    site = load_case("edcm").given["site_name"][0, 0]
    verdict = modelgen.audit(folder, pack=pack, last_year=folder, tariff=[TARIFF, site])
    assert verdict.ok, verdict.report
    text = words(pack)
    assert f"EDCM: workings for {site}" in text
    assert "EDCM: revenue reconciliation" in text
    assert not re.search(r" was [-\d]", text.partition("CDCM: workings")[0])
    model = load_case("cdcm", folder / "cdcm.xlsx").model
    table = next(each for each in model.inputs if each.key == "edcm_revenue")
    book = folder / "cdcm.xlsx"
    set_constants(book, {Cell(*locate(model)[table]): 1e6}, tmp_path / "typed.xlsx").replace(book)
    verdict = modelgen.audit(folder)
    assert verdict.exit_status == 1
    problems = [each["problem"] for each in verdict.as_json()["findings"]]
    assert any(x.startswith("it is 1,000,000 £/year, but the EDCM gives") for x in problems)
    assert "hand_over" in set(verdict.table()["kind"])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["arp", "lric", "nuf"])
def test_every_kind_of_workbook_has_a_pack(tmp_path, kind):
    assert modelgen.audit(path_of(kind), pack=tmp_path / "a.html", last_year=path_of(kind)).ok
    assert f"{kind.upper()}: workings for" in words(tmp_path / "a.html")
