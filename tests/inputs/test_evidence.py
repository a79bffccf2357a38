"""Sources and the change log go wherever the inputs go, and what a rebuild drops is reported."""

from dataclasses import replace
from datetime import date

import openpyxl
import pytest
import yaml
from openpyxl.comments import Comment

import modelgen
from modelgen.errors import InputError
from modelgen.formats.evidence import Evidence, LogEntry, Provenance
from modelgen.formats.landmarks import EVIDENCE_SHEET
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case
from modelgen.workbook import locate
from modelgen.xlsx import read_book

AWKWARD = Provenance("=SUM(A1:A9)", "0010", "1/4/22", 'no: "yes" <b>&\n#N/A _x0041_ £')
SIGNED = LogEntry("Table 7.3", "Row", "2021-11-30", "Head of pricing", "2021-12-01")
SAID = Evidence({"company": Provenance(owner="Regulation"), "data_version": AWKWARD}, (SIGNED,))


def with_evidence(kind):
    return replace(load_case(kind), evidence=SAID)


def saved(case, path):
    write_yaml(path, case)
    return path


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("evidence") / "pcdm.xlsx"
    build_workbook(with_evidence("pcdm"), path)
    return path


def row_of(sheet, label):
    return next(cell.row for cell in sheet["B"] if cell.value == label)


def test_text_stays_text_from_a_workbook_to_yaml_and_back(book, tmp_path):
    assert not [x for x in read_book(book).formulas if x.sheet == EVIDENCE_SHEET and x.row > 3]
    outcome = modelgen.convert("pcdm", book, tmp_path / "a.yaml")
    assert outcome.warnings == ()
    written = yaml.safe_load((tmp_path / "a.yaml").read_text(encoding="utf-8"))
    assert written["sources"]["data_version"] == AWKWARD._asdict()
    assert written["change_log"][0]["date"] == "2021-11-30"
    assert load_case("pcdm", tmp_path / "a.yaml").evidence == SAID


def test_what_is_typed_on_the_sheet_is_read_and_is_no_finding_or_difference(book, tmp_path):
    edited = openpyxl.load_workbook(book)
    sheet = edited[EVIDENCE_SHEET]
    sheet.insert_rows(row_of(sheet, "Charging year"))
    year = row_of(sheet, "Charging year")
    sheet.cell(year, 4, '=HYPERLINK("licence.pdf")')
    sheet.cell(year, 6, date(2021, 10, 5))
    sheet.cell(sheet.max_row + 3, 2, "Beneath the spare rows")
    edited.save(tmp_path / "typed.xlsx")
    evidence = load_case("pcdm", tmp_path / "typed.xlsx").evidence
    assert evidence.sources["charging_year"] == ('=HYPERLINK("licence.pdf")', "", "2021-10-05", "")
    assert evidence.log == (SIGNED, LogEntry("Beneath the spare rows"))
    verdict = modelgen.audit(tmp_path / "typed.xlsx")
    assert verdict.ok, verdict.report
    compared = modelgen.diff(book, tmp_path / "typed.xlsx")
    assert compared.ok
    assert "0 rows only in the old workbook, and 2 only in the new" in compared.report


def test_whatever_a_rebuild_drops_is_reported(book, tmp_path):
    model = load_case("pcdm").model
    name, row, column = locate(model)[model.identity.year]
    edited = openpyxl.load_workbook(book)
    cell = edited[name].cell(row, column, "=2000+22")
    cell.comment = Comment("From the licence", "Regulation")
    edited[name]["Z9"], edited[name]["Z10"], edited["Checks"]["Z11"] = "A note", 5, "=1+1"
    edited.create_sheet("My workings")["A1"] = 3
    sources = edited[EVIDENCE_SHEET]
    lost = row_of(sources, "Company")
    sources.cell(lost, 2, "The firm")
    edited.save(tmp_path / "noted.xlsx")
    formulas, comments, sheets, strays = load_case("pcdm", tmp_path / "noted.xlsx").warnings
    assert formulas.endswith(f"hold formulas: '{name}'!{cell.coordinate}.")
    assert "comments" in comments
    assert f"'{name}'!{cell.coordinate}." in comments
    assert sheets.endswith(": 'My workings'.")
    places = f"'{EVIDENCE_SHEET}'!B{lost}, '{EVIDENCE_SHEET}'!E{lost}, '{name}'!Z9, '{name}'!Z10"
    assert f": {places}, Checks!Z11." in strays


def test_next_year_has_no_source_or_signature_of_its_own(book, tmp_path):
    modelgen.convert("pcdm", book, tmp_path / "2023.yaml", next_year=True)
    modelgen.convert("pcdm", tmp_path / "2023.yaml", tmp_path / "2023-again.yaml")
    evidence = load_case("pcdm", tmp_path / "2023-again.yaml").evidence
    assert evidence.sources["data_version"] == AWKWARD._replace(source="For 2022/23: =SUM(A1:A9)")
    assert evidence.inherited == ["company", "data_version"]
    assert evidence.log[0] == SIGNED._replace(earlier_year="2022/23")
    assert evidence.own_log == [LogEntry("Rolled forward from 2022/23.", "modelgen")]
    later = evidence.from_year("2023/24")
    assert later.sources == evidence.sources
    assert [each.earlier_year for each in later.log] == ["2022/23", "2023/24"]


def test_a_change_by_a_program_is_logged_unsigned():
    case = changed(with_evidence("pcdm"), [Change("data_version", "Other")])
    assert case.evidence.log == (
        SIGNED,
        LogEntry("Changed by a program: Data version.", "modelgen"),
    )


def test_one_sites_model_takes_no_notes_which_may_be_about_others():
    case = with_evidence("edcm")
    assert not single_site_case(Run(case), case.given["site_name"][0, 0]).evidence


def test_an_arp_takes_its_cdcms_evidence_and_gives_it_back(tmp_path):
    modelgen.convert("arp", saved(with_evidence("cdcm"), tmp_path / "c.yaml"), tmp_path / "a.yaml")
    evidence = load_case("arp", tmp_path / "a.yaml").evidence
    assert evidence.sources == SAID.sources
    assert [each.signed_off_by for each in evidence.log] == ["Head of pricing", ""]
    modelgen.convert("arp", tmp_path / "a.yaml", tmp_path / "y.yaml", year="2023/24")
    assert load_case("cdcm", tmp_path / "y.yaml").evidence.inherited == list(SAID.sources)


@pytest.mark.parametrize("relink", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_each_model_of_a_linked_set_keeps_its_own(tmp_path, relink):
    said = {x: SAID.logging(x) for x in ("cdcm", "edcm", "pcdm")}
    files = [saved(replace(load_case(x), evidence=said[x]), tmp_path / f"{x}.yaml") for x in said]
    modelgen.combine(*files, path := tmp_path / "set.yaml")
    if relink:
        modelgen.link(path, path := tmp_path / "set")
        assert not [each for each in modelgen.link(path).warnings if "not read" in each]
    assert {x: case.evidence for x, case in load_linked_set(path).cases.items()} == said


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("sources:\n  compny: Letter", "no such input. Did you mean 'company'"),
        ("sources:\n  company: A\n  Company: B", "given twice"),
        ("sources:\n  company:\n    author: A", "Give any of source, owner, date, note"),
        ("sources:\n  company:\n    note: [A, B]", "Put quotes round it"),
        ("sources: Letter", "takes inputs' keys"),
        ("change_log:\n  change: A", "takes a list"),
    ],
)
def test_evidence_that_cannot_be_placed_is_refused(tmp_path, text, problem):
    path = saved(load_case("pcdm"), tmp_path / "a.yaml")
    inputs = path.read_text(encoding="utf-8").removesuffix("sources:\nchange_log:\n")
    path.write_text(inputs + text, encoding="utf-8")
    with pytest.raises(InputError, match=problem):
        load_case("pcdm", path)


def test_the_edcm_that_a_network_feeds_keeps_its_sources_and_sign_off(tmp_path):
    source = saved(with_evidence("edcm"), tmp_path / "edcm.yaml")
    modelgen.network_tariffs("fcp", edcm=source, output=tmp_path / "books")
    assert load_case("edcm", tmp_path / "books" / "edcm.xlsx").evidence == SAID
