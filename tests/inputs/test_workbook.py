"""A workbook of ours, edited and saved as people do, as the input."""

import random
from dataclasses import replace

import numpy as np
import openpyxl
import pytest

import modelgen
from modelgen.errors import ModelgenError
from modelgen.evaluator import recalculate_in_libreoffice
from modelgen.inputs import model_selection
from modelgen.inputs.workbook.reader import read_workbook
from modelgen.kinds.edcm import kind
from modelgen.kinds.edcm.kind import EDCM_KIND
from modelgen.tables import Kind, Values
from modelgen.workbook import workbook_bytes
from tests.support import tamper
from tests.support.cases import load
from tests.support.depots import depot_model, depot_values
from tests.support.libreoffice import needs_libreoffice
from tests.support.titles import cell_in
from tests.support.versions import TRIED_VERSIONS

MODEL = depot_model()
GIVEN = depot_values()


def cell(title, down=0, across=0):
    return cell_in(MODEL, title, down, across)


def assert_same(case, given, tolerance=1e-15):
    for table in case.model.inputs:
        found, due = case.given[table.key], given[table.key]
        if table.kind is Kind.TEXT:
            assert found.tolist() == due.tolist(), table
        else:
            np.testing.assert_allclose(found, due, rtol=tolerance, err_msg=table.key)


class Depots:
    """The depots' workbook, to edit with openpyxl and read back."""

    def __init__(self, path):
        self.path = path
        path.write_bytes(workbook_bytes(MODEL, Values(GIVEN)))
        self.book = openpyxl.load_workbook(path)

    def __setitem__(self, at, value):
        self.book[at.sheet].cell(at.row, at.column).value = value

    def load(self):
        self.book.save(self.path)
        return load("edcm", self.path)


@pytest.fixture
def depots(tmp_path, monkeypatch):
    def define(kind, model_version, options):
        return depot_model(options["depots"])

    monkeypatch.setattr(model_selection, "define", define)
    monkeypatch.setattr(
        kind, "EDCM_KIND", replace(EDCM_KIND, implied_options=lambda draft: {"depots": 20})
    )
    return Depots(tmp_path / "depots.xlsx")


def test_a_backup_of_an_input_sheet_is_named_and_not_read(depots):
    price = cell("Price")
    backup = depots.book.copy_worksheet(depots.book[price.sheet])
    backup.title = f"{price.sheet} (2)"
    depots[price._replace(sheet=backup.title)] = 123
    case = depots.load()
    assert_same(case, GIVEN)
    assert f"'{backup.title}' is a copy of '{price.sheet}'" in "".join(case.warnings)
    depots.book[price.sheet].title = "Other inputs"
    with pytest.raises(ModelgenError, match=r"more than once on 'Other inputs' and .* \(2\)'"):
        depots.load()


def test_inputs_come_back_exactly(depots):
    case = load("edcm", depots.path)
    assert_same(case, GIVEN, tolerance=0)
    assert not case.warnings


@needs_libreoffice
@pytest.mark.slow
def test_inputs_survive_a_save_by_libreoffice(tmp_path):
    cases = [load("cdcm", None, TRIED_VERSIONS[0]), load("cdcm"), load("edcm")]
    paths = [tmp_path / f"{number}.xlsx" for number in range(len(cases))]
    for case, path in zip(cases, paths, strict=True):
        path.write_bytes(workbook_bytes(case.model, Values(case.given)))
    recalculate_in_libreoffice(paths, save_in=tmp_path / "saved")
    for case, path in zip(cases, paths, strict=True):
        again = load(case.model.kind, tmp_path / "saved" / path.name)
        assert (again.model.version, again.warnings) == (case.model.version, ())
        assert_same(again, case.given, tolerance=1e-14)  # LibreOffice keeps 15 digits


@pytest.mark.parametrize(
    "model_version", TRIED_VERSIONS, ids=lambda model_version: model_version.name
)
def test_every_version_of_the_cdcm_comes_back_exactly(tmp_path, model_version):
    case = load("cdcm", None, model_version)
    (tmp_path / "book.xlsx").write_bytes(workbook_bytes(case.model, Values(case.given)))
    again = load("cdcm", tmp_path / "book.xlsx")
    assert again.model.version == model_version.name
    assert_same(again, case.given, tolerance=0)


def test_a_formula_in_an_input_is_recomputed_whatever_is_stored(depots):
    tamper.set_formula(depots.path, cell("Price"), f"{cell('Units')}/8")
    assert load("edcm", depots.path).given["price"][0, 0] == 12.5


def test_inserted_rows_and_columns_and_notes_do_no_harm(depots):
    general = depots.book["General inputs"]
    depots[cell("Price", 0, 4)] = 99
    depots[cell("Price", -1, 4)] = "Last year"
    depots[cell("Price", 1, -1)] = "Agreed in November"
    general.insert_rows(cell("Price").row, 2)
    general.insert_cols(3)
    general.insert_cols(1)
    general["A9"] = "Checked"
    depots[cell("Units", 1, 3)] = "A note in the margin"
    depots.book["Share inputs"].insert_rows(cell("Share").row + 1)
    depots.book["Share inputs"].title = "Renamed"
    case = depots.load()
    assert_same(case, GIVEN)
    # openpyxl moves cells without adjusting the formulas that read them.
    results, strays = case.warnings
    assert "not those that its inputs give" in results
    assert "entries outside the inputs are not read" in strays


def test_our_own_earlier_wording_is_not_taken_for_a_users(depots):
    earlier = replace(MODEL, outline=tuple(replace(x, about="Old words.") for x in MODEL.outline))
    depots.path.write_bytes(workbook_bytes(earlier, Values(GIVEN)))
    depots.book = openpyxl.load_workbook(depots.path)
    assert depots.load().warnings == ()
    typed = cell("Price", 0, 9), cell("Price", 0, 10)
    depots[typed[0]], depots[typed[1]] = "Agreed in November", 99
    (warning,) = depots.load().warnings
    assert f"built from it: {typed[0]}, {typed[1]}. " in warning


def test_a_note_typed_over_our_present_wording_is_named(depots):
    about = cell("Price")._replace(row=1, column=3)
    assert depots.book[about.sheet]["C1"].value
    depots[about] = "Agreed in November"
    (warning,) = depots.load().warnings
    assert f"built from it: {about}. " in warning


def test_a_spare_row_can_be_filled_in_as_a_spreadsheet_stores_it(depots):
    depots[cell("Depot name", 3)] = 42
    depots[cell("Code", 3)] = 10
    depots[cell("Units", 3)] = "1,234"
    given = depots.load().given
    assert (given["depot"][3, 0], given["code"][3, 0]) == ("42", "0010")
    assert given["units"][3].tolist() == [1234, 0]


def test_a_row_beyond_the_list_needs_a_number_and_then_lengthens_it(depots):
    depots[cell("Depot name", 8)] = "West"
    depots[cell("Units", 8)] = 7
    with pytest.raises(ModelgenError, match=r"'West'.*no number"):
        depots.load()
    depots[cell("Depot name", 8, -1)] = 9
    depots[cell("Share", 8, -2)] = 9
    depots[cell("Share", 8)] = 0.5
    given = depots.load().given
    assert (given["depot"][8, 0], given["units"][8, 0], given["share"][8, 0]) == ("West", 7, 0.5)


def test_a_total_beneath_a_list_is_passed_over_with_a_warning(depots):
    depots[cell("Depot name", 8)] = "Total"
    depots[cell("Units", 8)] = "=SUM(D8:D15)"
    case = depots.load()
    assert_same(case, GIVEN)
    assert "row 16 of 'Depot inputs' was added" in case.warnings[0]


@pytest.mark.parametrize("title", ["Pence in a pound", "Cost"])
def test_a_change_outside_the_inputs_is_not_lost_in_silence(depots, title):
    depots[cell(title)] = 99
    assert f"{cell(title)}, in '{title}', has been changed" in depots.load().warnings[0]


@pytest.mark.parametrize(
    ("edit", "title", "value", "words"),
    [
        (tamper.set_formula, "Annuity rate", "0.07", "Unit rate 1) shows"),
        (tamper.set_formula, "Annuity rate", "[1]Rates!A1", "cannot be recomputed"),
        (tamper.set_formula, "Rounded tariffs", "1.234", "shows 1.234, but the inputs give"),
        (tamper.set_constant, "Price index", 1.5, "Fixed charge) shows"),
    ],
)
def test_other_results_than_the_workbook_shows_are_not_given_in_silence(
    tmp_path, edit, title, value, words
):
    case, path = load("cdcm"), tmp_path / "book.xlsx"
    path.write_bytes(workbook_bytes(case.model, Values(case.given)))
    edit(path, cell_in(case.model, title), value)
    with pytest.warns(UserWarning, match="not those that its inputs give") as issued:
        modelgen.load("cdcm", path)
    assert words in str(issued[0].message)


@pytest.mark.parametrize(
    ("at", "value", "message"),
    [
        (cell("Share"), 95, r"'Share inputs'!C7: table 'Share', row 'North': 95 is out of range"),
        (cell("Price"), "ten", "table 'Price'.*'ten'"),
        (cell("Price"), True, "not a number"),
        (cell("Price"), "=1/0", "#DIV/0!"),
        (cell("Price"), "=[1]Prices!A1", "formula cannot be used"),
        (cell("Price", 0, 1), 3, "does not apply"),
        (cell("Price", -1), "Daytime", "column 'Day': this column cannot be found"),
        (cell("Price", -1, 3), "Day", "more than once"),
        (cell("Price", -3, -1), "Cost", "table 'Price': this table cannot be found"),
        (cell("Depot name", 1, -1), 1, "row numbers are not all different"),
        (cell("Share", 0, -1), "South", "row 1 is 'North'"),
        (cell("Depot name", 1), "North", "used twice"),
    ],
)
def test_what_cannot_be_right_is_refused_by_name(depots, at, value, message):
    depots[at] = value
    with pytest.raises(ModelgenError, match=message):
        depots.load()


def test_sorting_one_sheet_of_a_list_alone_is_refused(depots):
    sheet = depots.book["Depot inputs"]
    for first, second in zip(sheet[8], sheet[9], strict=True):
        first.value, second.value = second.value, first.value
    with pytest.raises(ModelgenError, match="Make the two agree"):
        depots.load()


def test_deleting_a_row_from_one_sheet_of_a_list_is_refused(depots):
    depots.book["Share inputs"].delete_rows(cell("Share", 2).row)
    with pytest.raises(ModelgenError, match=r"row 'East'.*cannot be found"):
        depots.load()


def test_a_later_format_is_refused(depots):
    later = {"docProps/custom.xml": lambda xml: xml.replace(">2<", ">3<")}
    with pytest.raises(ModelgenError, match=r"format 3.*later modelgen"):
        read_workbook(EDCM_KIND, tamper.rewrite_parts(depots.path, later))


def test_another_workbook_is_refused(tmp_path):
    openpyxl.Workbook().save(tmp_path / "other.xlsx")
    with pytest.raises(ModelgenError, match="not a workbook that modelgen generated"):
        load("cdcm", tmp_path / "other.xlsx")


def test_any_edits_give_a_case_or_a_refusal(depots):
    chance = random.Random(1)
    junk = [None, 0, -1.5, 1e300, True, "Row", "Table", "Table 2.1", "=B8", '=A:A&""', "#N/A"]
    outcomes = set()
    for _ in range(40):
        edits = []
        for _ in range(chance.randint(1, 6)):
            name = chance.choice(["Depot inputs", "Share inputs", "Fixed inputs", "Bills"])
            target = depots.book[name].cell(chance.randint(5, 16), chance.randint(1, 5))
            edits.append((target, target.value))
            target.value = chance.choice(junk)
        try:
            outcomes.add(type(depots.load()).__name__)
        except ModelgenError:
            outcomes.add("refusal")
        for target, value in reversed(edits):
            target.value = value
    assert outcomes == {"Case", "refusal"}
