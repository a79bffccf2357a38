"""Solving and writing a linked set."""

import html
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from openpyxl.utils import range_boundaries

from modelgen.errors import ModelgenError
from modelgen.evaluator import recalculate, recalculate_in_libreoffice
from modelgen.kinds.linked import fixed_point
from modelgen.kinds.linked.set_file import write_linked_set
from modelgen.kinds.linked.set_inputs import LinkedSet, illustrative_set
from modelgen.methodology.model_versions import VERSION_2022
from modelgen.runs.linked.solution import solve, solve_linked_set, write_solved_set
from modelgen.wording.display import displayed
from modelgen.xlsx import Cell, read_book, split_formula
from tests.support.cases import load
from tests.support.cdcm import with_given
from tests.support.commands import modelgen
from tests.support.engines import SheetValues, sampled
from tests.support.libreoffice import needs_libreoffice
from tests.support.titles import titled
from tests.support.versions import TRIED_VERSIONS

KINDS = ("cdcm", "edcm", "pcdm")
FILES = ["cdcm.xlsx", "edcm.xlsx", "hand-overs.html", "pcdm.xlsx"]

# Each receiver's input, with its sender and the title of the table on the sender's output sheet.
DUE = {
    ("cdcm", "edcm_revenue"): ("edcm", "EDCM revenue"),
    ("cdcm", "ldno_discounts"): ("pcdm", "LDNO discounts for the CDCM"),
    ("pcdm", "cdcm_notional_assets"): ("cdcm", "Notional network assets"),
    ("pcdm", "edcm_notional_assets"): ("edcm", "EDCM notional assets"),
    ("edcm", "ldno_discounts"): ("pcdm", "LDNO discounts for the EDCM"),
    ("edcm", "days"): ("cdcm", "Days in the charging year"),
    ("edcm", "allowed_revenue"): ("cdcm", "Allowed revenue, with EDCM revenue"),
    ("edcm", "transmission_exit_charges"): ("cdcm", "Transmission exit charges"),
    ("edcm", "other_expenditure"): ("cdcm", "Other expenditure"),
    ("edcm", "diversity_allowances_to_gsp_group"): (
        "cdcm",
        "Diversity allowances from the GSP group",
    ),
    ("edcm", "loss_adjustment_factors"): ("cdcm", "Loss adjustment factors"),
    ("edcm", "cdcm_peak_load"): ("cdcm", "System simultaneous maximum load"),
    ("edcm", "cdcm_network_assets"): ("cdcm", "Notional network assets"),
    ("edcm", "cdcm_lv_service_assets"): ("cdcm", "Notional LV service assets"),
    ("edcm", "cdcm_hv_service_assets"): ("cdcm", "Notional HV service assets"),
    ("edcm", "cdcm_tariffs"): ("cdcm", "All-the-way tariffs before adders and rounding"),
}
WITH_STEP_5 = {
    ("edcm", "pass_through_costs"): ("cdcm", "Costs passed through by Step 5"),
    ("edcm", "cdcm_fixed_charge_adders"): ("cdcm", "Both Step 5 adders"),
}


@cache
def solved_example(model_version=VERSION_2022, method="fcp"):
    return solve(illustrative_set(model_version, method))


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("set")
    write_solved_set(solved_example(), folder)
    return folder


def by_label(table, values):
    """The cells that apply, by the names of their row and column."""
    rows, columns = (
        [x.name for x in axis] if axis else [""] for axis in (table.rows, table.columns)
    )
    return {(rows[r], columns[c]): values[table][r, c] for r, c in np.argwhere(table.applies)}


def assert_hand_overs_agree(solved, cells):
    """`cells` has every cell's value in each workbook."""
    models = {kind: case.model for kind, case in solved.cases.items()}
    values = {kind: SheetValues(models[kind], cells[kind]) for kind in KINDS}
    due = DUE if solved.model_version.name == "2020-21" else DUE | WITH_STEP_5
    assert len(solved.hand_overs) == len(due)
    for (receiver, key), (sender, title) in due.items():
        (table,) = (each for each in models[receiver].inputs if each.key == key)
        (sheet,) = (each for each in models[sender].sheets if "to other models" in each.name)
        (output,) = (each for each in sheet.tables if each.title == title)
        taken, sent = by_label(table, values[receiver]), by_label(output, values[sender])
        assert taken == pytest.approx({x: sent[x] for x in taken}, rel=1e-11, abs=1e-11), key
    for kind in KINDS:
        assert values[kind][models[kind].failures.count] == 0, kind


def recomputed(path):
    book = read_book(path)
    found = recalculate(book)
    assert not found.unjudged
    return book.constants | found.values


@pytest.mark.parametrize(
    ("model_version", "method"),
    [*((each, "fcp") for each in sampled(TRIED_VERSIONS, every=4)), (VERSION_2022, "lric")],
    ids=lambda each: getattr(each, "name", each),
)
def test_each_input_is_the_other_workbooks_recomputed_output(model_version, method, tmp_path):
    solved = solved_example(model_version, method)
    write_solved_set(solved, tmp_path)
    assert {case.model.version for case in solved.cases.values()} == {model_version.name}
    assert_hand_overs_agree(solved, {kind: recomputed(tmp_path / f"{kind}.xlsx") for kind in KINDS})


@needs_libreoffice
@pytest.mark.slow
def test_they_are_equal_in_libreoffice_too(written):
    paths = [written / f"{kind}.xlsx" for kind in KINDS]
    books = zip(KINDS, recalculate_in_libreoffice(paths), strict=True)
    cells = {kind: book.constants | book.stored for kind, book in books}
    assert_hand_overs_agree(solved_example(), cells)


def test_the_answer_does_not_depend_on_where_the_search_starts():
    start = illustrative_set()
    far = solve(replace(start, cdcm=with_given(start.cdcm, ldno_discounts=0.9, edcm_revenue=9e7)))
    for kind, run in solved_example().runs.items():
        if kind != "pcdm":
            assert far.runs[kind].listing() == run.listing()
    assert len(solve(solved_example()).rounds) == 1


@pytest.mark.parametrize("model_version", TRIED_VERSIONS, ids=lambda each: each.name)
def test_each_illustrative_model_alone_has_nearly_the_sets_figures(model_version):
    solved = solved_example(model_version, "fcp")
    alone = {kind: load(kind, None, model_version).given for kind in KINDS}
    for each in solved.hand_overs:
        key = each.input.key
        settled = solved.cases[each.receiver].given[key]
        np.testing.assert_allclose(alone[each.receiver][key], settled, 1e-3, 1e-3, err_msg=key)


def test_the_two_methodologies_raise_allowed_revenue_between_them():
    runs = solved_example().runs

    def line(kind, title, row):
        return by_label(titled(runs[kind].case.model, title), runs[kind].values)[row, ""]

    raised = (
        line("cdcm", "Revenue against the target", "Revenue from unrounded tariffs")
        + line(
            "cdcm", "Revenue against the target", "Pass-through raised by the EDCM's LDNO tariffs"
        )
        + line("edcm", "Revenue summary", "Net revenue from all sites")
    )
    assert raised == pytest.approx(runs["edcm"].case.given["allowed_revenue"].item(), abs=0.01)


def test_a_variant_is_not_solved_as_if_it_were_the_standard_model():
    start = illustrative_set()
    variant = replace(start.cdcm, model=replace(start.cdcm.model, variant="DCP 1"))
    with pytest.raises(ModelgenError, match="variant 'DCP 1'"):
        solve(replace(start, cdcm=variant))


def test_the_report_points_to_cells_that_agree_and_keeps_text_as_text(tmp_path):
    company = np.array([["<b>Tom & Co</b>"]], dtype=object)
    cases = {
        kind: replace(case, given={**case.given, "company": company})
        for kind, case in illustrative_set().cases.items()
    }
    write_solved_set(solve(LinkedSet(VERSION_2022, **cases)), tmp_path)
    page = (tmp_path / "hand-overs.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Tom &amp; Co&lt;/b&gt;" in page
    assert "<b>" not in page
    books = {f"{kind}.xlsx": read_book(tmp_path / f"{kind}.xlsx") for kind in KINDS}

    def block(file, address):
        sheet, area = html.unescape(address).rsplit("!", 1)
        left, top, right, bottom = range_boundaries(area)
        places = ((r, c) for r in range(top, bottom + 1) for c in range(left, right + 1))
        return [books[file].value(Cell(sheet.strip("'"), *place)) for place in places]

    links = re.findall(r"From (\S+) <code>(.+?)</code> to (\S+) <code>(.+?)</code>", page)
    assert len(links) == len(DUE | WITH_STEP_5)
    for sender, origin, receiver, destination in links:
        pairs = zip(block(sender, origin), block(receiver, destination), strict=True)
        sent, taken = zip(*(pair for pair in pairs if pair[1] is not None), strict=True)
        assert taken == pytest.approx(sent, rel=1e-11)
    sections = page.split('<section id="hand-over-')[1:]
    for section, (_, _, receiver, destination) in zip(sections, links, strict=True):
        book = books[receiver]
        (reference,) = split_formula(html.unescape(destination))[1]
        cells = (
            cell for row in reference.area("").rows() for cell in row if cell in book.constants
        )
        figures = [displayed(book.constants[cell], book.number_format(cell)) for cell in cells]
        assert re.findall("<td>([^<]+)</td>", section) == figures


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def old_outputs(folder):
    for name in FILES:
        (folder / name).write_text("old")
    return contents(folder)


def test_the_command_writes_four_files_and_the_same_bytes_from_the_example_file(written, tmp_path):
    write_linked_set(tmp_path / "set.yaml", illustrative_set())
    modelgen("link", tmp_path / "set.yaml", "-o", tmp_path / "new")
    assert sorted(contents(tmp_path / "new")) == FILES
    assert contents(tmp_path / "new") == contents(written)


def test_a_failed_check_is_reported_but_the_files_are_written(tmp_path):
    start = illustrative_set()
    faulty = replace(start, cdcm=with_given(start.cdcm, peaking_probabilities=0.9))
    write_linked_set(tmp_path / "set.yaml", faulty)
    result = modelgen("link", tmp_path / "set.yaml", "-o", tmp_path, status=1)
    assert "cdcm: Failed check" in result.stderr
    assert "do not publish" in (tmp_path / "hand-overs.html").read_text(encoding="utf-8")


def test_a_loop_that_has_not_settled_fails_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(fixed_point, "MOST_ROUNDS", 2)
    before = old_outputs(tmp_path)
    result = modelgen("link", "-o", tmp_path, status=1)
    assert re.search("not settled.*'EDCM revenue' from the EDCM to the CDCM", result.stderr)
    assert contents(tmp_path) == before


def test_a_workbook_that_is_locked_leaves_every_old_file_in_place(tmp_path, monkeypatch):
    old_outputs(tmp_path)
    (tmp_path / "edcm.xlsx").unlink()
    before, swap = contents(tmp_path), Path.replace

    def locked(self, target):
        if target.name == "pcdm.xlsx":
            raise PermissionError(13, "Permission denied")
        return swap(self, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(ModelgenError, match=r"pcdm\.xlsx: cannot write it"):
        write_solved_set(solved_example(), tmp_path)
    assert contents(tmp_path) == before


def test_an_output_is_never_written_over_an_input(tmp_path):
    source = tmp_path / "hand-overs.html"
    write_linked_set(source, illustrative_set())
    with pytest.raises(ModelgenError, match="this is the input too"):
        write_solved_set(solve_linked_set(source), tmp_path)
    assert list(contents(tmp_path)) == [source.name]
