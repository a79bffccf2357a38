"""What Excel does to a workbook unasked, and what an auditor asks of one."""

import re

import openpyxl
import pytest

from modelgen.tables import Values
from modelgen.xlsx import Cell
from tests.review.workbooks import (
    audit_book,
    audited,
    book_for,
    case_of,
    cell_of,
    found,
    path_of,
    type_in,
)
from tests.support.tamper import rewrite_parts


def test_a_name_that_excel_adds_is_a_note_unless_a_formula_uses_it():
    book = book_for("pcdm", stored=False)
    book.sheet_names = {"Cover": {"OLE_LINK1": "Cover!$B$2", "Z_1A_.wvu.PrintArea": "Cover!$A$1"}}
    audit = audited(book)
    assert audit.exit_status == 0
    assert any("Cover!OLE_LINK1" in note for note in audit.notes)
    book.names["Share"] = "0.7"
    type_in(book, cell_of("pcdm", "hv_split"), "=Share")
    assert found(audited(book)) == [("NAME", "Share")]


def test_a_formula_typed_again_as_an_array_of_one_cell_is_the_same_formula():
    book = book_for("pcdm")
    cell = next(
        cell for cell, text in book.formulas.items() if text.startswith("IF(") and cell.row > 20
    )
    book.arrays[cell] = cell.area
    assert found(audited(book)) == []
    book.formulas[cell] += "+0"
    assert found(audited(book)) == [("CHANGED_FORMULA", str(cell))]


@pytest.mark.parametrize("first_column", [1, 2])
def test_a_sort_is_reported_as_a_sort_with_its_effect_on_the_tariffs(first_column):
    book, top = book_for("cdcm", stored=False), cell_of("cdcm", "other_expenditure")
    rows = sorted(
        range(top.row, top.row + 3), key=lambda row: -book.constants[top._replace(row=row)]
    )
    rows = rows if rows != sorted(rows) else rows[::-1]
    book.constants |= {
        Cell(top.sheet, row, column): book.constants[Cell(top.sheet, source, column)]
        for row, source in enumerate(rows, top.row)
        for column in range(first_column, top.column + 1)
    }
    audit = audited(book)
    assert [kind for kind, _ in found(audit) if kind != "FAILED_CHECK"] == ["SORTED"]
    issued = book_for("cdcm").stored
    assert audit.effects
    assert all(each.rebuilt == pytest.approx(issued[each.cell]) for each in audit.effects)


def test_a_value_that_the_schedule_fixes_is_a_finding_and_a_warning():
    book, case = book_for("cdcm", stored=False), case_of("cdcm")
    typed = {"annuity_period": 45.0, "indirect_cost_share": 0.0, "power_factor": 0.9}
    cells = {key: cell_of("cdcm", key) for key in typed}
    before = audited(book).notes
    for key, value in typed.items():
        type_in(book, cells[key], value)
    audit = audited(book)
    assert audit.exit_status == 1
    assert set(found(audit)) == {("DEPARTURE", str(cell)) for cell in cells.values()}
    assert "it is 0.00%. Schedule 16, ¶39 sets it at 60%." in [
        each.problem for each in audit.findings
    ]
    given = case.given | {key: case.given[key] * 0 + value for key, value in typed.items()}
    warnings = [
        str(each) for each in case.model.findings(Values(given)) if "sets it at" in each.advice
    ]
    assert len(warnings) == len(typed)
    assert set(audit.notes) - set(before) >= set(warnings)


@pytest.mark.parametrize(
    ("part", "value"), [("formula2", "100"), ("errorStyle", "warning"), ("sqref", "Z1")]
)
def test_weakened_data_validation_is_found(part, value, tmp_path):
    workbook, cell = openpyxl.load_workbook(path_of("pcdm")), cell_of("pcdm", "hv_split")
    rules = workbook[cell.sheet].data_validations.dataValidation
    setattr(next(rule for rule in rules if cell.address in rule.sqref), part, value)
    workbook.save(tmp_path / "edited.xlsx")
    assert found(audit_book(tmp_path / "edited.xlsx")) == [("VALIDATION", str(cell))]


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (r"(<c:val><c:numRef><c:f>[^<]*\$)\d+", r"\g<1>999"),
        (r"(<c:valAx>.*?<c:scaling>)", r'\1<c:min val="5"/>'),
    ],
)
def test_a_chart_that_shows_other_cells_or_is_cut_short_is_found(pattern, replacement, tmp_path):
    edit = {"xl/charts/chart1.xml": lambda text: re.sub(pattern, replacement, text, count=1)}
    rewrite_parts(path_of("cdcm"), edit, tmp_path / "edited.xlsx")
    assert [kind for kind, _ in found(audit_book(tmp_path / "edited.xlsx"))] == ["CHART"]
