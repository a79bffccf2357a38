"""What release 0.1.0 wrote opens with the same results, audits, and compares by label.

The folders `1` and `0.1.0` hold its files. Most text files in the latter are packed, for size.
"""

import io
import shutil
import tarfile
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest

import modelgen as api
from modelgen.errors import InputError, ModelgenError
from modelgen.inputs.workbook.outline import read_tables
from modelgen.inputs.workbook.stamp import read_stamp
from modelgen.kinds.loading import load_case
from modelgen.releases.records import lay_out, read_record
from modelgen.review.audit import corrections
from modelgen.review.audit.auditor import Auditor
from modelgen.review.audit.recorded import issue_as_recorded
from modelgen.tables import Values
from modelgen.xlsx import read_book
from tests.review.workbooks import audit_book, book_for, found, type_in
from tests.support.commands import modelgen
from tests.support.tamper import set_constant

FIRST, FURTHER = (Path(__file__).with_name(name) for name in ("1", "0.1.0"))
KINDS = "pcdm", "cdcm", "edcm", "arp", "fcp", "lric", "nuf"


def _each(names, quick):
    marks = {name: () if name in quick else pytest.mark.slow for name in names}
    return [pytest.param(name, marks=mark) for name, mark in marks.items()]


def _workbook(name):
    return (FIRST if name in KINDS else FURTHER) / f"{name}.xlsx"


FURTHER_BOOKS = sorted(path.stem for path in FURTHER.glob("*.xlsx"))
ROLLED = [f"{kind}-{year}-{year - 1999}" for kind in KINDS[:3] for year in range(2023, 2029)]


@pytest.fixture(scope="module")
def texts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("texts")
    with tarfile.open(FURTHER / "texts.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    for path in FURTHER.glob("*.csv"):
        shutil.copy(path, folder)
    return folder


def _assert_same_results(name, source, texts):
    done = modelgen("results", name.partition("-")[0], source)
    expected = pd.read_csv(texts / f"{name}.csv")
    now = pd.read_csv(io.StringIO(done.stdout))
    pd.testing.assert_frame_equal(now, expected, rtol=1e-9, atol=1e-12)
    return done.stderr


@pytest.mark.parametrize("name", _each(ROLLED, ROLLED[4::6]))
def test_a_file_rolled_forward_gives_the_results_that_it_gave(name, texts):
    _assert_same_results(name, texts / f"{name}.yaml", texts)


@pytest.mark.parametrize("name", _each(FURTHER_BOOKS, ["nuf-caps", "pcdm-2027-28"]))
def test_a_workbook_gives_the_results_that_it_gave_with_no_word_of_changes(name, texts):
    assert "modelgen audit" not in _assert_same_results(name, _workbook(name), texts)


def test_a_workbook_that_has_lost_an_input_with_a_default_is_refused(tmp_path):
    book = read_book(_workbook("fcp"))
    (cell,) = (
        cell
        for cell, text in book.constants.items()
        if cell.sheet == "General inputs" and text == "Most load cut off by one contingency"
        if str(book.constants.get(cell._replace(column=1))).startswith("Table")
    )
    set_constant(_workbook("fcp"), cell, None, tmp_path / "lost.xlsx")
    with pytest.raises(InputError, match="cannot be found"):
        load_case("fcp", tmp_path / "lost.xlsx")


@pytest.mark.parametrize("name", _each([*KINDS, *FURTHER_BOOKS], ["pcdm", "fcp", "nuf-one-node"]))
def test_an_untouched_workbook_passes_and_an_altered_one_is_caught_at_its_cell(name):
    untouched = audit_book(_workbook(name))
    assert (untouched.exit_status, found(untouched), untouched.effects) == (0, [], ())
    assert "This release gives the same results from these inputs." in untouched.notes

    book = replace(read_book(_workbook(name)), stored={})
    result = book.named_area(issue_as_recorded(read_stamp(book)).model.results[0].name)
    typed = result.first._replace(row=result.top + 1, column=result.right)
    typed = max(cell for cell in book.formulas if result.holds(cell) and cell <= typed)
    *_, changed = (cell for cell in book.formulas if cell.sheet == "Checks")
    type_in(type_in(book, typed, 12.5), changed, f"={book.formulas[changed]}*1")
    audit = Auditor(book).audit
    assert audit.exit_status == 1
    assert found(audit)[:2] == [("TYPED_OVER", str(typed)), ("CHANGED_FORMULA", str(changed))]
    assert [each.cell for each in audit.effects] == [typed]


@pytest.mark.slow
def test_a_pack_with_a_long_and_mixed_history_reads_each_year_from_its_own_version():
    past = ["2021-22"] * 3 + ["2022-23"] * 2 + ["2021-22", "2020-21-332", "2022-23"]
    options = {f"past_{back}": each for back, each in enumerate(past, 1)}
    found = lay_out(read_record("0.1.0", "arp"), "2020-21", options)
    abouts = {name: about for name, (_, about) in found.sheets.items()}
    for back, version in enumerate(past, 1):
        assert f"the {version} CDCM" in abouts[f"Past {back} inputs by customer type"]


def test_a_changed_constant_is_caught_and_a_changed_input_is_not():
    book = replace(read_book(_workbook("pcdm")), stored={})
    issued = issue_as_recorded(read_stamp(book))
    numbers = [cell for cell in issued.slots if type(book.constants.get(cell)) is float]
    constant = next(cell for cell in numbers if cell not in issued.inputs)
    given = next(cell for cell in numbers if cell in issued.inputs and book.constants[cell] > 1e6)
    book.constants[given] *= 1.01
    assert found(Auditor(book).audit) == []
    book.constants[constant] += 1
    assert found(Auditor(book).audit)[0] == ("CHANGED_FIXED_INPUT", str(constant))


@pytest.mark.parametrize("release", ["0.1.0", "../0.1.0"])
def test_a_stamp_that_names_an_earlier_release_passes_nothing(release):
    book = book_for("pcdm", stored=False)
    ours = read_stamp(book).generator
    for holder in (book.constants, book.properties):
        holder |= {key: release for key, value in holder.items() if value == ours}
    cell = next(cell for cell in book.formulas if cell.row > 10)
    assert Auditor(type_in(book, cell, 1.0)).audit.exit_status != 0


def test_a_result_that_has_since_been_corrected_is_said_to_be(monkeypatch):
    monkeypatch.setattr(
        corrections,
        "Values",
        lambda given: Values(given | {"hv_split": given["hv_split"] * 0.9}),
    )
    audit = audit_book(_workbook("pcdm"))
    assert audit.exit_status == 0
    assert any(each.startswith("Results that have since been corrected") for each in audit.notes)
    assert any(each.startswith("Corrected: ") and "HV" in each for each in audit.notes)


def test_the_report_and_the_trace_work(tmp_path):
    modelgen("audit", _workbook("fcp"), "-o", tmp_path / "report.html")
    assert "This is the model as issued." in (tmp_path / "report.html").read_text(encoding="utf-8")
    table = next(
        each for each in read_tables(read_book(_workbook("fcp"))) if each.title == "Charge 1"
    )
    cell = table.cell(table.rows[0], table.columns[0])
    assert "Schedule 17" in modelgen("trace", _workbook("fcp"), str(cell)).stdout


@pytest.mark.parametrize("kind", _each(KINDS, ["pcdm"]))
def test_a_golden_file_compares_by_label_with_a_workbook_built_now(kind, texts, tmp_path):
    golden = FIRST / "pcdm.golden" if kind == "pcdm" else texts / f"{kind}.golden"
    api.build(kind, _workbook(kind), tmp_path / "now.xlsx")
    titles = {
        table.title
        for result in load_case(kind, _workbook(kind)).model.results
        for table in result.tables
    }
    verdict = api.diff(golden, tmp_path / "now.xlsx")
    changes = verdict.table().query("old != 'absent' or row != '' or column != ''")
    assert changes[changes["table"].isin(titles)].to_dict("records") == []
    values = changes.query("change in ('input', 'result') and sheet != 'Checks'")
    # A past year's nine kVAr ratios may now be blank, so they are not counted as needed.
    counts = values["table"] == "Past values given"
    assert (values[counts]["old"] - values[counts]["new"]).tolist() == [9] * 3 * (kind == "arp")
    assert values[~counts].to_dict("records") == []
    assert "different releases of modelgen" in verdict.notes[0]


@pytest.mark.parametrize("kind", _each(KINDS, ["pcdm", "fcp"]))
def test_a_golden_file_compares_with_the_results_that_it_gave(kind, texts):
    golden = FIRST / "pcdm.golden" if kind == "pcdm" else texts / f"{kind}.golden"
    assert api.diff(golden, FIRST / f"{kind}.csv").ok


def test_a_result_that_is_all_text_compares_and_one_added_since_is_refused(texts, tmp_path):
    for name in ("Sites", "Site_Figures"):
        listed = modelgen("results", "fcp", _workbook("fcp"), "--table", name).stdout
        (tmp_path / f"{name}.csv").write_text(listed, encoding="utf-8")
    assert api.diff(texts / "fcp.golden", tmp_path / "Sites.csv").ok
    with pytest.raises(ModelgenError, match="or a CSV headed"):
        api.diff(texts / "fcp.golden", tmp_path / "Site_Figures.csv")
