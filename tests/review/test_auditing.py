import json
import random
import re
from dataclasses import replace

import openpyxl
import pytest

from modelgen.errors import ModelgenError
from modelgen.review.audit.findings import FindingKind
from modelgen.runs.building import build_workbook
from modelgen.tables import Calculation, Role
from modelgen.workbook import locate
from modelgen.xlsx import Area, Cell, ErrorValue, join_formula, read_book, split_formula
from tests.evaluator.books import write_book
from tests.review.workbooks import (
    audit_book,
    audited,
    book_for,
    case_of,
    cell_of,
    found,
    path_of,
    places_of,
    type_in,
)
from tests.support.commands import modelgen
from tests.support.tamper import rewrite_parts, set_constant

CONSEQUENCES = (FindingKind.STALE, FindingKind.FAILED_CHECK)


def discount(book):
    """A result of the PCDM."""
    area = book.named_area("Discounts")
    return next(cell for cell in area.rows()[1] if type(book_for("pcdm").stored.get(cell)) is float)


def stamped(book, fact, value):
    """Edit both copies of the stamp."""
    book.properties[f"modelgen {fact}"] = value
    label = next(
        c for c, text in book.constants.items() if (c.sheet, text) == ("Version control", fact)
    )
    return type_in(book, label._replace(column=label.column + 1), value)


def test_a_typed_tariff_is_shown_with_its_effect():
    book = book_for("cdcm", stored=False)
    cell = cell_of("cdcm", "Rounded tariffs")
    due = book_for("cdcm").stored[cell]
    audit = audited(type_in(book, cell, due + 0.25))
    assert found(audit)[0] == ("TYPED_OVER", str(cell))
    assert audit.findings[0].naming.column == "Unit rate 1"
    tariffs = [each for each in audit.effects if each.naming.title == "Tariffs"]
    assert [(each.rebuilt, each.change) for each in tariffs] == [(due, 0.25)]


def test_a_tables_own_unit_comes_before_its_columns():
    cell = cell_of("cdcm", "Discount on each component")
    (typed, *_) = audited(type_in(book_for("cdcm", stored=False), cell, 0.25)).findings
    assert (typed.naming.column, typed.naming.unit) == ("Unit rate 1", "%")


def test_a_change_of_input_is_no_finding_even_by_formula():
    cell = cell_of("cdcm", "days")
    assert audited(type_in(book_for("cdcm", stored=False), cell, 366.0)).exit_status == 0
    audit = audited(type_in(book_for("cdcm", stored=False), cell, "=365+1"))
    assert (audit.exit_status, audit.effects) == (0, ())
    assert any(f"{cell} holds the formula =365+1" in note for note in audit.notes)


def test_an_input_that_cannot_be_recomputed_is_not_passed():
    cell = cell_of("cdcm", "days")
    audit = audited(type_in(book_for("cdcm", stored=False), cell, "=[1]Other!A1"))
    assert audit.exit_status == 2
    assert f"{cell} and all that depends on it" in audit.doubts[0]


def test_an_input_changed_without_recalculation_leaves_stale_values():
    cell = cell_of("cdcm", "days")
    audit = audited(type_in(book_for("cdcm"), cell, 366.0))
    assert {each.kind for each in audit.findings} == {FindingKind.STALE}
    assert str(cell) in audit.notes[0]
    assert audit.effects
    assert all(each.is_stale and each.change == 0 for each in audit.effects)


def test_a_forged_stored_value_is_found():
    book = book_for("pcdm")
    book.stored[discount(book)] += 0.01
    assert found(audited(book)) == [("STALE", str(discount(book)))]


def test_a_stored_value_that_alone_is_missing_is_found():
    book = book_for("pcdm")
    del book.stored[discount(book)]
    assert found(audited(book)) == [("STALE", str(discount(book)))]


def test_a_circle_through_an_input_is_one_doubt_that_names_the_input():
    book, cell = book_for("cdcm", stored=False), cell_of("cdcm", "days")
    (doubt,) = audited(type_in(book, cell, f"={cell_of('cdcm', 'Rounded tariffs')}")).doubts
    assert doubt.startswith(f"{cell} and all")
    assert "circular" in doubt


def test_text_in_a_number_cell_is_reported_with_the_effect_of_leaving_it_out():
    book = book_for("cdcm", stored=False)
    cell = cell_of("cdcm", "Hours in each time band")
    audit = audited(type_in(book, cell, f"{book.constants[cell]:,.2f}"))
    assert found(audit)[0] == ("BAD_INPUT", str(cell))
    assert FindingKind.FAILED_CHECK in audit.by_kind()
    issued = book_for("cdcm").stored
    assert audit.effects
    assert all(each.rebuilt == pytest.approx(issued[each.cell]) for each in audit.effects)


@pytest.mark.parametrize("kind", ["edcm", "pcdm", "fcp"])
def test_any_rubbish_in_the_inputs_is_reported_and_not_refused(kind):
    chance, book = random.Random(kind), book_for(kind, stored=False)
    rubbish = ["n/a", True, ErrorValue("#REF!"), -1e300, None]
    for table in case_of(kind).model.inputs:
        type_in(book, cell_of(kind, table.key), chance.choice(rubbish))
    audit = audited(book)
    assert audit.exit_status == 1
    assert FindingKind.BAD_INPUT in audit.by_kind()


def test_a_check_that_was_silenced_still_fails():
    book = type_in(book_for("cdcm", stored=False), cell_of("cdcm", "Hours in each time band"), 5.0)
    failing = [each.cell for each in audited(book).findings]
    for cell in failing:
        type_in(book, cell, 0.0)
    silenced = audited(book).by_kind()[FindingKind.FAILED_CHECK]
    assert [each.cell for each in silenced] == failing != []
    assert "the rebuild does" in silenced[0].problem


def test_a_grey_cell_that_is_read_is_told_from_a_note():
    book = book_for("cdcm", stored=False)
    table = next(each for each in places_of("cdcm") if each.title.startswith("Volume forecasts"))
    row, column = (int(each[0]) for each in (~table.applies).nonzero())
    grey, note = cell_of("cdcm", table.key, row, column), Cell("Rounding", 900, 30)
    audit = audited(type_in(type_in(book, grey, 5.0), note, "Checked"))
    assert ("FILLED_BLANK", str(grey)) in found(audit)
    assert ("ADDED_CELL", str(note)) in found(audit)


def test_swapped_labels_are_found_and_are_no_moved_rows():
    book = book_for("cdcm")
    one = cell_of("cdcm", "Tariffs")._replace(column=2)
    other = one._replace(row=one.row + 1)
    book.constants |= {one: book.constants[other], other: book.constants[one]}
    assert found(audited(book)) == [("CHANGED_LABEL", str(one)), ("CHANGED_LABEL", str(other))]


def test_deleted_and_array_formulas_are_found():
    book = book_for("pcdm", stored=False)
    cell = discount(book)
    book.arrays[cell] = Area(*cell, cell.row + 1, cell.column)
    assert found(audited(book)) == [("CHANGED_FORMULA", str(cell))]
    cleared = type_in(book_for("pcdm", stored=False), cell, None)
    assert found(audited(cleared))[0] == ("CLEARED_FORMULA", str(cell))


def test_changed_and_shadowing_names_are_found():
    book = book_for("pcdm")
    book.names |= {"Failed_Checks": "Cover!$Z$99", "Extra": "Cover!$A$1"}
    book.sheet_names = {"Cover": {"Discounts": "Cover!$A$1", "_xlnm.Print_Area": "Cover!$A$1"}}
    assert found(audited(book)) == [("NAME", n) for n in ("Failed_Checks", "Cover!Discounts")]


def test_what_is_added_hidden_or_set_in_a_real_file_is_found(tmp_path):
    workbook = openpyxl.load_workbook(path_of("pcdm"))
    workbook.create_sheet("Secret").sheet_state = "veryHidden"
    workbook["Checks"].row_dimensions.group(7, 9, hidden=True)
    workbook["Checks"].column_dimensions["T"].hidden = True
    del workbook["Model map"]
    workbook.calculation.calcMode, workbook.calculation.fullPrecision = "manual", False
    workbook.save(tmp_path / "edited.xlsx")
    assert found(audit_book(tmp_path / "edited.xlsx")) == [
        ("SHEET", "'Model map'"),
        ("SHEET", "Secret"),
        ("HIDDEN", "Checks, rows 7 to 9"),
        ("HIDDEN", "Checks, column T"),
        ("HIDDEN", "Secret"),
        ("SETTING", ""),
        ("SETTING", ""),
    ]


def moved(book, sheet, *, name=None, row=10**7, column=10**7, by=1):
    """As a spreadsheet program renames a sheet, or inserts or deletes a row or a column."""

    def shifted(place):
        down, across = by * (place.row >= row), by * (place.column >= column)
        return place._replace(row=place.row + down, column=place.column + across)

    def adjusted(formula, own):
        texts, references = split_formula(formula)
        for at, each in enumerate(references):
            if (each.sheet or own) == sheet:
                ends = {"first": shifted(each.first), "last": shifted(each.last)}
                references[at] = each._replace(sheet=each.sheet and (name or sheet), **ends)
        return join_formula(texts, list(map(str, references)))

    def placed(contents):
        kept = {c: v for c, v in contents.items() if by > 0 or (c.sheet, c.row) != (sheet, row)}
        return {
            shifted(c)._replace(sheet=name or sheet) if c.sheet == sheet else c: value
            for c, value in kept.items()
        }

    return replace(
        book,
        sheets=[name or sheet if each == sheet else each for each in book.sheets],
        constants=placed(book.constants),
        stored=placed(book.stored),
        formulas=placed({c: adjusted(text, c.sheet) for c, text in book.formulas.items()}),
        names={key: adjusted(text, "") for key, text in book.names.items()},
    )


@pytest.mark.parametrize(
    ("kind", "sheet", "move", "place"),
    [
        ("cdcm", "Inputs by customer type", {"row": 12}, "'Inputs by customer type', row 12"),
        ("cdcm", "Fixed inputs", {"row": 4, "by": 3}, "'Fixed inputs', rows 4 to 6"),
        ("cdcm", "Tariff summary", {"column": 5}, "'Tariff summary', column E"),
        ("pcdm", "Checks", {"column": 1}, "Checks, column A"),
        ("pcdm", "Index", {"row": 20, "by": -1}, "Index, row 20"),
        ("pcdm", "Checks", {"name": "Tests"}, "Tests"),
    ],
)
def test_a_move_is_one_finding(kind, sheet, move, place):
    audit = audited(moved(book_for(kind), sheet, **move))
    assert [each.place for each in audit.findings if each.kind not in CONSEQUENCES] == [place]
    assert any(each.kind.name == "FAILED_CHECK" for each in audit.findings) == ("type" in sheet)


def test_a_row_inserted_in_a_list_is_found_with_what_was_typed_in_it():
    names = next(t for t in case_of("edcm").model.inputs if t.rows and t.rows.named_by == t.key)
    cell = cell_of("edcm", names.key, row=3)
    book = type_in(moved(book_for("edcm", stored=False), cell.sheet, row=cell.row), cell, "New")
    places = [each.place for each in audited(book).findings]
    assert str(cell) in places
    assert any(re.search(f"row {cell.row}$", each) for each in places)
    assert len(places) < 5


def another_layout(tmp_path, monkeypatch, **changes):
    """The PCDM with its sheets renamed and its tables in another order."""
    case = case_of("pcdm")
    outline = tuple(
        replace(sheet, tables=sheet.tables[::-1])
        if sheet.role is Role.INPUTS
        else replace(sheet, name=f"Old {number}")
        for number, sheet in enumerate(case.model.outline)
    )
    model = replace(case.model, outline=outline, **changes)
    if not changes:
        monkeypatch.setattr("modelgen.workbook.front_pages.version", lambda _: "0.0.1")
    build_workbook(replace(case, model=model), tmp_path / "other.xlsx")
    table = next(t for t in model.results[0].tables if isinstance(t, Calculation) and t.unit == "%")
    return read_book(tmp_path / "other.xlsx"), Cell(*locate(model)[table])


def test_another_release_with_another_layout_is_told_from_a_tampered_workbook(
    tmp_path, monkeypatch
):
    book, cell = another_layout(tmp_path, monkeypatch)
    audit = audited(book)
    assert (audit.exit_status, found(audit), audit.effects) == (2, [], ())
    assert "another release wrote it: modelgen 0.0.1" in audit.doubts[0]

    audit = audited(type_in(book, cell, 0.5))
    assert (audit.exit_status, found(audit)[0]) == (2, ("TYPED_OVER", str(cell)))
    assert [(each.cell, each.recomputed) for each in audit.effects] == [(cell, 0.5)]


def test_a_variant_is_never_passed(tmp_path, monkeypatch):
    same_formulas = audited(stamped(book_for("pcdm"), "Variant", "DCP 999"))
    other = audited(another_layout(tmp_path, monkeypatch, variant="DCP 999")[0])
    for audit in (same_formulas, other):
        assert audit.exit_status == 2
        assert "variant 'DCP 999', which cannot be rebuilt" in audit.doubts[0]


def test_another_release_passes_if_nothing_differs(tmp_path, monkeypatch):
    monkeypatch.setattr("modelgen.workbook.front_pages.version", lambda _: "0.0.1")
    build_workbook(case_of("pcdm"), tmp_path / "old.xlsx")
    assert audit_book(tmp_path / "old.xlsx").exit_status == 0


@pytest.mark.parametrize(
    ("fact", "value", "status"),
    [("Generator version", "0.0.1", 2), ("Variant", "x", 2), ("Model version", "2021-22", 1)],
)
def test_no_edit_of_the_stamp_hides_an_edit(fact, value, status):
    book = book_for("pcdm", stored=False)
    audit = audited(stamped(type_in(book, discount(book), 0.5), fact, value))
    assert audit.exit_status == status
    assert ("TYPED_OVER", str(discount(book))) in found(audit)
    assert discount(book) in [each.cell for each in audit.effects]


def test_a_stamp_whose_copies_disagree_is_in_doubt():
    book = book_for("pcdm")
    book.properties["modelgen Generator version"] = "9"
    assert "stamp is in doubt" in audited(book).doubts[0]


@pytest.mark.parametrize(
    ("fact", "value", "message"),
    [
        ("Model", "other", "cannot be judged"),
        ("Model version", "1999", "cannot be judged"),
        ("Workbook format", "99", "Install a later modelgen"),
        ("Options", '{"sites": 100000000}', "cannot be judged"),
    ],
)
def test_a_model_that_cannot_be_rebuilt_is_refused(fact, value, message):
    with pytest.raises(ModelgenError, match=message):
        audited(stamped(book_for("pcdm"), fact, value))


def test_the_command_exits_by_the_contract_and_damages_nothing(tmp_path):
    cell = discount(book_for("pcdm"))
    edited = set_constant(path_of("pcdm"), cell, 0.5, to=tmp_path / "edited.xlsx")
    modelgen("audit", path_of("pcdm"))
    result = modelgen("audit", edited, "-o", tmp_path / "report.html", status=1)
    assert str(cell) in result.stdout
    assert "not the model as issued" in (tmp_path / "report.html").read_text(encoding="utf-8")
    document = json.loads(modelgen("audit", edited, "--json", status=1).stdout)
    assert document["findings"][0]["kind"] == "typed_over"

    before = edited.read_bytes()
    modelgen("audit", edited, "-o", edited, status=2)
    assert edited.read_bytes() == before
    cut = rewrite_parts(edited, {"xl/workbook.xml": lambda xml: xml[:99]})
    for bad in (cut, tmp_path / "none.xlsx", write_book(tmp_path / "foreign.xlsx", {"A1": 1})):
        assert str(bad) in modelgen("audit", bad, status=2).stderr


def test_a_list_sorted_with_its_row_numbers_is_a_change_of_inputs():
    book = book_for("edcm", stored=False)
    first = cell_of("edcm", "site_name")
    swap = {first.row: first.row + 5, first.row + 5: first.row}
    book.constants = {
        cell._replace(row=swap.get(cell.row, cell.row))
        if cell.sheet == first.sheet
        else cell: value
        for cell, value in book.constants.items()
    }
    assert found(audited(book)) == []
    assert found(audited(type_in(book, first._replace(column=1), 2.0))) != []
