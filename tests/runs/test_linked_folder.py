"""The folder that `link` wrote is an ordinary input, and its workbooks know when they are stale."""

import shutil

import pytest

import modelgen as api
from modelgen.evaluator import recalculate
from modelgen.kinds.linked.recording import needs_linking
from modelgen.kinds.loading import load_case
from modelgen.workbook import locate
from modelgen.xlsx import Cell, read_book
from tests.support.commands import modelgen
from tests.support.tamper import set_constant

BOOKS = ("cdcm.xlsx", "edcm.xlsx", "pcdm.xlsx")


@pytest.fixture(scope="module")
def linked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("linked")
    api.example("linked", folder / "set.yaml")
    assert api.link(folder / "set.yaml", folder / "prices").warnings == ()
    return folder


@pytest.fixture
def prices(linked, tmp_path):
    return shutil.copytree(linked / "prices", tmp_path / "prices")


def input_cell(book, key):
    model = load_case(book.stem, book).model
    return Cell(*locate(model)[next(each for each in model.inputs if each.key == key)])


def cover(book, changes):
    values = recalculate(read_book(book), changes).values
    return " ".join(str(value) for cell, value in values.items() if cell.sheet == "Cover")


def test_an_edited_folder_settles_as_the_edited_file_does_and_keeps_what_it_replaces(
    linked, prices, tmp_path
):
    book = prices / "cdcm.xlsx"
    set_constant(book, input_cell(book, "correction_factor"), 2e7, book)
    assert needs_linking(load_case("cdcm", book))
    before = {path.name: path.read_bytes() for path in prices.iterdir()}
    said = modelgen("link", prices).stderr
    assert str(prices / "replaced-1") in said
    assert "typed over" not in said
    assert {path.name: path.read_bytes() for path in (prices / "replaced-1").iterdir()} == before

    lines = (linked / "set.yaml").read_text(encoding="utf-8").splitlines()
    edited = ["  correction_factor: 2e7" if "correction_factor:" in x else x for x in lines]
    (tmp_path / "set.yaml").write_text("\n".join(edited), encoding="utf-8")
    due = api.results("linked", tmp_path / "set.yaml")
    for kind, name in (("cdcm", "Tariffs"), ("edcm", "EHV_Tariffs")):
        found = api.results(kind, prices / f"{kind}.xlsx")
        assert found.warnings == ()
        assert found.table().equals(due.table(name))
    assert not due.table("EHV_Tariffs").equals(api.results("linked").table("EHV_Tariffs"))


def test_cells_say_when_outputs_have_moved_even_if_their_total_has_not(linked):
    book = linked / "prices" / "cdcm.xlsx"
    first = input_cell(book, "other_expenditure")
    last = first._replace(row=first.row + 2)
    held = read_book(book).constants
    assert "have moved since" not in cover(book, {})
    assert "have moved since" in cover(book, {first: held[first] + 1e3, last: held[last] - 1e3})


def test_a_hand_over_that_was_typed_over_is_named_and_left_out(linked, prices):
    book = prices / "edcm.xlsx"
    cell = input_cell(book, "allowed_revenue")
    assert "typed over" in cover(book, {cell: 5e8})
    set_constant(book, cell, 5e8, book)
    found = api.results("linked", prices, table="EHV_Tariffs")
    assert any("from the CDCM' has been typed over" in each for each in found.warnings)
    assert found.table().equals(api.results("linked").table("EHV_Tariffs"))


def test_the_arp_and_a_site_take_the_settled_figures(linked, tmp_path):
    due = api.results("linked")
    forecast = api.results("arp", linked / "set.yaml").table()
    assert forecast.loc["2022/23"].equals(due.table())
    name = due.table("EHV_Tariffs").index[0]
    assert api.site(linked / "set.yaml", name, tmp_path / "site.xlsx").ok
    assert api.results("edcm", tmp_path / "site.xlsx").table().equals(due.table("EHV_Tariffs")[:1])


@pytest.mark.slow
def test_a_forecast_may_start_from_the_folder_or_from_its_cdcm(linked):
    for base in ("prices", "prices/cdcm.xlsx"):
        (linked / "arp.yaml").write_text(f"format: 2\nmodel: arp\nbase: {base}\n")
        forecast = api.results("arp", linked / "arp.yaml").table()
        assert forecast.loc["2022/23"].equals(api.results("linked").table())


@pytest.mark.slow
def test_a_set_rolls_forward_as_workbooks_or_as_a_file(linked, tmp_path):
    for output in ("next", "next.yaml"):
        api.convert("linked", linked / "set.yaml", tmp_path / output, next_year=True)
    case = load_case("pcdm", tmp_path / "next" / "pcdm.xlsx")
    assert case.given["charging_year"].item() == 2023
    assert needs_linking(case)
    from_books, from_file = (api.results("linked", tmp_path / x) for x in ("next", "next.yaml"))
    for name in ("Tariffs", "EHV_Tariffs", "LDNO_Tariffs"):
        assert from_books.table(name).equals(from_file.table(name))


def test_one_linked_workbook_rolls_forward_as_an_ordinary_workbook(linked, tmp_path):
    api.convert("pcdm", linked / "prices" / "pcdm.xlsx", tmp_path / "next.xlsx", next_year=True)
    case = load_case("pcdm", tmp_path / "next.xlsx")
    assert (case.given["charging_year"].item(), needs_linking(case)) == (2023, False)


def test_a_folder_that_is_no_set_is_refused(prices, tmp_path):
    (prices / "edcm.xlsx").unlink()
    assert "it has no edcm.xlsx" in modelgen("link", prices, status=2).stderr
    modelgen("link", tmp_path / "misspelt", status=2)
    assert not (tmp_path / "misspelt").exists()


@pytest.mark.slow
@pytest.mark.parametrize("name", BOOKS)
def test_a_linked_workbook_is_the_model_as_issued(linked, name):
    verdict = api.audit(linked / "prices" / name)
    assert verdict.ok, verdict.report


def test_one_model_given_a_whole_set_says_what_to_give(tmp_path):
    (tmp_path / "cdcm.xlsx").touch()
    (tmp_path / "set.yaml").write_text("format: 2\nmodel: linked\n", encoding="utf-8")
    for source in (tmp_path, tmp_path / "set.yaml"):
        refused = modelgen("results", "cdcm", source, status=2)
        assert "`modelgen results linked`" in refused.stderr
