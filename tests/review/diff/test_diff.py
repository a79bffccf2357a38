import json
import random
import shutil
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml

import modelgen as api
from modelgen.errors import ModelgenError
from modelgen.evaluator import recalculate_in_libreoffice
from modelgen.review.diff.golden_file import golden_text, read_golden
from modelgen.review.diff.snapshot import take_snapshot
from modelgen.xlsx import read_book
from tests.evaluator.books import write_book
from tests.support.cdcm import illustrative_case
from tests.support.commands import modelgen, printed
from tests.support.libreoffice import needs_libreoffice
from tests.support.shared import REFERENCE, needs_reference
from tests.support.tamper import set_constant, set_formula, set_stored_value
from tests.support.titles import cell_in


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    modelgen("build", "cdcm", "-o", folder / "cdcm.xlsx")
    modelgen("snapshot", folder / "cdcm.xlsx", "-o", folder / "cdcm.golden")
    return folder


@pytest.fixture
def copy(issued, tmp_path):
    return shutil.copy(issued / "cdcm.xlsx", tmp_path / "copy.xlsx")


def cell_of(title, row=0, column=0):
    return cell_in(illustrative_case().model, title, row, column)


def changes(*arguments):
    return printed(modelgen("diff", *arguments, status=1))


def test_a_workbook_equals_its_golden_file(issued):
    assert modelgen("diff", issued / "cdcm.xlsx", issued / "cdcm.golden").stdout == ""


def test_a_golden_file_has_each_blocks_formula_once(issued):
    lines = (issued / "cdcm.golden").read_text().splitlines()
    assert sum('"[Annuity rate]*[Network level assets]"' in line for line in lines) == 1


def test_a_changed_input_is_told_from_its_results(issued, tmp_path):
    before = api.load("cdcm")
    after = before.change("volumes", 1e6, row="Domestic Aggregated", column="Rate 1 units")
    api.build(after, tmp_path / "new.xlsx")
    found = changes(issued / "cdcm.golden", tmp_path / "new.xlsx")
    (typed,) = (each for each in found if each["change"] != "result")
    assert list(typed.values())[2:] == [
        "Volume forecasts for the charging year",
        "Domestic Aggregated with Residual",
        "Rate 1 units",
        typed["old"],
        "1000000",
    ]
    assert float(typed["old"]) == before.table("volumes").iloc[0, 0]
    old, new = (api.calculate(each).table().fillna(0) for each in (before, after))
    assert sum(each["table"] == "Tariffs" for each in found) == (old != new).sum().sum() > 0


def test_a_formula_that_gives_the_same_value_still_differs(issued, copy):
    cell = cell_of("Tariffs", 2, 1)
    set_formula(copy, cell, read_book(copy).formulas[cell] + "*1")
    (found,) = changes(issued / "cdcm.xlsx", copy)
    assert (found["change"], found["row"], found["column"], found["new"]) == (
        "formula",
        "Non-Domestic Aggregated No Residual",
        "Unit rate 2",
        "'=[Rounded tariffs]*1",
    )


def test_odd_cells_survive_a_golden_file(copy, tmp_path):
    set_constant(copy, cell_of("Rounded tariffs", 3, 1), 'a "text",\n\u2028é')
    set_formula(copy, cell_of("Tariffs", 2, 1), "1/0")
    set_constant(copy, cell_of("Tariffs", 4, 0), None)
    snapshot = take_snapshot(read_book(copy))
    (tmp_path / "odd.golden").write_bytes(golden_text(snapshot).encode())
    again = read_golden(tmp_path / "odd.golden")
    assert [each.formulas for each in again.tables] == [each.formulas for each in snapshot.tables]
    assert golden_text(again) == golden_text(snapshot)


def test_a_false_stored_value_is_stale(issued, copy, tmp_path):
    set_stored_value(copy, cell_of("Tariffs"), 99)
    (found,) = changes(issued / "cdcm.golden", copy)
    assert found["change"] == "stale"
    assert str(cell_of("Tariffs")) in found["new"]
    modelgen("snapshot", copy, "-o", tmp_path / "new.golden", status=1)


def test_tolerances_and_filters(issued, tmp_path):
    nudged = api.load("cdcm").change(
        "price_index", api.load("cdcm").table("price_index").iat[0, 0] * 1.0001
    )
    api.build(nudged, tmp_path / "new.xlsx")
    pair = issued / "cdcm.golden", tmp_path / "new.xlsx"
    assert changes(*pair, "--table", "tariffs")
    modelgen("diff", *pair, "--table", "tariffs", "--relative", "0.01")
    modelgen("diff", *pair, "--table", "tariffs", "--absolute", "10")
    modelgen("diff", *pair, "--only", "formula")
    assert "Did you mean 'Tariffs'" in modelgen("diff", *pair, "--table", "Tarifs", status=2).stderr


def test_a_save_by_openpyxl_changes_nothing(issued, copy):
    openpyxl.load_workbook(copy).save(copy)
    modelgen("diff", issued / "cdcm.golden", copy)


@needs_libreoffice
def test_a_save_by_libreoffice_changes_nothing(issued, tmp_path):
    (saved,) = recalculate_in_libreoffice([issued / "cdcm.xlsx"], save_in=tmp_path)
    modelgen("diff", issued / "cdcm.golden", saved.file)


def test_versions_are_matched_by_label(issued, tmp_path):
    modelgen("build", "cdcm", "--model-version", "2021-22", "-o", tmp_path / "old.xlsx")
    found = changes(tmp_path / "old.xlsx", issued / "cdcm.xlsx")
    facts = {(each["change"], each["row"], each["old"], each["new"]) for each in found}
    assert ("structure", "", "2021-22", "2022-23") in facts
    assert ("structure", "HV Site Specific Band 4", "absent", "present") in facts
    rewritten = {each["sheet"] for each in found if each["change"] == "formula"}
    # Their formulas name tariffs that were split or renamed. The steps that cost the network moved
    # their cells, but say the same.
    by_tariff = {"Volume adjustments", "SoLR & bad debt adders", "Rounding", "Summary workings"}
    assert rewritten == {"Revenue matching", "Checks", *by_tariff}
    assert any(each["row"] == "Domestic Aggregated with Residual" for each in found)


def test_site_lists_are_matched_by_name(tmp_path):
    before = api.load("edcm")
    api.build(before, tmp_path / "old.xlsx")
    before.save(tmp_path / "edcm.yaml")
    document = yaml.load((tmp_path / "edcm.yaml").read_text(), yaml.BaseLoader)
    gone = document["site_list"].pop(0)
    document["site_list"].reverse()
    document["options"] = {"sites": 70}
    (tmp_path / "edcm.yaml").write_text(json.dumps(document))
    modelgen("build", "edcm", tmp_path / "edcm.yaml", "-o", tmp_path / "new.xlsx")
    found = changes(tmp_path / "old.xlsx", tmp_path / "new.xlsx")
    others = [(each["change"], each["row"]) for each in found if each["change"] != "result"]
    assert others == [("structure", next(iter(gone.values())))]


def test_json_and_junit(issued, copy, tmp_path):
    set_constant(copy, cell_of("Tariffs"), "<a> & _x0001_")
    reports = "--json", tmp_path / "d.json", "--junit", tmp_path / "d.xml"
    changes(issued / "cdcm.golden", copy, *reports)
    document = json.loads((tmp_path / "d.json").read_text())
    assert (document["equal"], document["counts"]["formula"]) == (False, 1)
    suite = ElementTree.parse(tmp_path / "d.xml").getroot()
    assert [case.get("name") for case in suite if len(case)] == ["Tariffs"]
    assert (suite.get("failures"), int(suite.get("tests"))) == ("1", len(suite))


@pytest.mark.parametrize(
    ("kind", "table"),
    [("cdcm", "Tariffs"), ("edcm", "LDNO_Tariffs"), ("edcm", "Tariffs"), ("pcdm", "Discounts")],
)
def test_a_csv_of_results(kind, table, tmp_path):
    book, listing = tmp_path / "book.xlsx", tmp_path / "results.csv"
    modelgen("build", kind, "-o", book)
    heading, first, *rest = modelgen("results", kind, "--table", table).stdout.splitlines()
    listing.write_text("\n".join([heading, first, *rest]))
    modelgen("diff", book, listing)
    listing.write_text("\n".join([heading, first.rpartition(",")[0] + ",77", *rest[:-1]]))
    missing, moved = changes(listing, book)
    assert (missing["old"], missing["new"]) == ("absent", "present")
    assert (moved["old"], moved["column"]) == ("77", heading.rpartition(",")[2])


@needs_reference
def test_a_published_schedule_shows_the_adder_gap(tmp_path):
    inputs = REFERENCE / "cdcm" / "2022-23" / "WPD-SWest" / "inputs.yml"
    (sample,) = (REFERENCE / "published" / "samples").glob("SWEB*")
    modelgen("build", "cdcm", inputs, "-o", tmp_path / "cdcm.xlsx")
    assert [each["column"] for each in changes(tmp_path / "cdcm.xlsx", sample)] == ["fixed"] * 4


def test_other_peoples_workbooks_go_by_address(tmp_path):
    old = write_book(tmp_path / "old.xlsx", {"A1": 2, "B2": ("=A1*3", 6)})
    new = write_book(tmp_path / "new.xlsx", {"A1": 4, "B2": ("=A1*3", 12)})
    found = [list(each.values()) for each in changes(old, new)]
    assert found == [
        ["input", "S", "S", "1", "A", "2", "4"],
        ["result", "S", "S", "2", "B", "6", "12"],
    ]
    unknown = write_book(tmp_path / "odd.xlsx", {"A1": "=NOSUCH(1)"})
    assert "NOSUCH" in modelgen("diff", old, unknown, status=2).stderr


def test_a_damaged_golden_file_is_refused_or_read(issued, tmp_path):
    lines = (issued / "cdcm.golden").read_bytes().split(b"\n\ntable")
    whole = b"\n\ntable".join(lines[:8]) + b"\nend 7\n"
    path, rng = tmp_path / "damaged.golden", random.Random(6)
    path.write_bytes(b"\xef\xbb\xbf" + whole.replace(b"\n", b"\r\n"))
    assert len(read_golden(path).tables) == 7
    for cut in rng.sample(range(len(whole) - 2), 50):
        path.write_bytes(whole[:cut])
        with pytest.raises(ModelgenError):
            read_golden(path)
    refused = 0
    for _ in range(300):
        at = rng.randrange(len(whole))
        path.write_bytes(
            whole[:at] + rng.choice([b"[", b",", b"\n", b"9e999", b'"', b"-"]) + whole[at + 1 :]
        )
        try:
            read_golden(path)
        except ModelgenError:
            refused += 1
    assert refused > 100


def test_a_later_golden_format_is_refused(issued, tmp_path):
    later = tmp_path / "later.golden"
    later.write_text((issued / "cdcm.golden").read_text().replace("format 1", "format 2", 1))
    assert "later modelgen" in modelgen("diff", later, later, status=2).stderr


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--relative", "nan"], "must be a number"),
        (["--absolute", "nan"], "must be a number"),
        (["--json", "out", "--junit", "./out"], "different files"),
        (["--json", "other.xlsx"], "not a workbook"),
        (["--only", "input"], "nothing is compared"),
    ],
)
def test_options_that_would_mislead_or_lose_a_file_are_refused(
    issued, tmp_path, monkeypatch, options, words
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "t.csv").write_text(modelgen("results", "cdcm").stdout)
    assert words in modelgen("diff", issued / "cdcm.golden", "t.csv", *options, status=2).stderr


def test_a_snapshot_never_replaces_a_workbook(issued, copy):
    modelgen("snapshot", issued / "cdcm.xlsx", "-o", copy, status=2)
    assert copy.read_bytes() == (issued / "cdcm.xlsx").read_bytes()


@pytest.mark.parametrize("heading", ["Fixed charge (p/day)", "fixd"])
def test_a_misnamed_column_is_not_passed_over(issued, tmp_path, heading):
    (tmp_path / "t.csv").write_text(modelgen("results", "cdcm").stdout.replace("fixed", heading))
    assert (
        "'fixed'" in modelgen("diff", issued / "cdcm.golden", tmp_path / "t.csv", status=2).stderr
    )


def test_a_sheet_that_is_too_sparse_to_tabulate_is_refused(tmp_path):
    book = openpyxl.Workbook()
    for step in range(1, 4000):
        book.active.cell(step, step, step)
    book.save(tmp_path / "sparse.xlsx")
    result = modelgen("snapshot", tmp_path / "sparse.xlsx", "-o", tmp_path / "out", status=2)
    assert "over the limit" in result.stderr
