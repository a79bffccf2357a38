"""Sorting, relabelling and cutting inputs either does no harm or fails a check."""

from dataclasses import replace

import numpy as np
import pytest

from modelgen.evaluator import recalculate
from modelgen.runs.building import build_workbook
from modelgen.tables import Input, Kind
from modelgen.workbook import Place, locate
from modelgen.workbook.layout import lay_out
from modelgen.xlsx import Cell, join_formula, read_book, split_formula
from tests.support.cases import load
from tests.support.libreoffice import needs_libreoffice
from tests.support.libreoffice_edits import Edit, edited


@pytest.fixture(scope="module")
def cdcm(tmp_path_factory):
    case, path = load("cdcm"), tmp_path_factory.mktemp("guards") / "cdcm.xlsx"
    build_workbook(case, path)
    return case.model, read_book(path)


def input_cell(model, key, row=0):
    sheet, top, left = locate(model)[next(each for each in model.inputs if each.key == key)]
    return Cell(sheet, top + row, left)


def verdict(model, book, changes=None):
    """The count of failed checks, and the table that the guards name."""
    values = book.constants | recalculate(book, changes).values
    return values[Cell(*locate(model)[model.failures.count])], values[Cell("Input guards", 6, 3)]


def test_a_sorted_table_fails_a_check_and_is_named(cdcm):
    model, book = cdcm
    sheet, top, left = input_cell(model, "other_expenditure")
    cells = [(Cell(sheet, top, at), Cell(sheet, top + 2, at)) for at in (left - 1, left)]
    swapped = {one: book.constants[other] for pair in cells for one, other in (pair, pair[::-1])}
    assert verdict(model, book, swapped) == (1, "General inputs: Other expenditure")


def test_an_overtyped_column_heading_fails_a_check(cdcm):
    model, book = cdcm
    heading = input_cell(model, "load_characteristics", row=-1)
    assert verdict(model, book, {heading: "Load factor"})[0] == 1


def test_an_input_that_is_cut_aside_and_typed_again_fails_a_check(cdcm):
    model, book = cdcm
    old = input_cell(model, "days")
    new = old._replace(column=40)

    def following(formula, sheet):
        texts, references = split_formula(formula)
        for at, each in enumerate(references):
            if each.first == each.last and each.area(sheet).first == old:
                moved = each.first._replace(column=new.column)
                references[at] = each._replace(first=moved, last=moved)
        return join_formula(texts, list(map(str, references)))

    formulas = {cell: following(text, cell.sheet) for cell, text in book.formulas.items()}
    cut = replace(book, formulas=formulas, constants=book.constants | {new: 365.0, old: 366.0})
    assert verdict(model, cut) == (1, "General inputs: Days in the charging year")


def edits_of(case, path, every):
    """Each kind of edit to each of a sample of the input tables, and whether it may do no harm."""
    model = case.model
    grids = [
        (layout.sheet.name, grid)
        for layout in lay_out(model)
        for grid in layout.grids
        if isinstance(grid.tables[0], Input)
    ]
    for number, (sheet, grid) in enumerate(grids):
        table, top = grid.tables[-1], grid.top
        if number % every and not table.named_by:
            continue
        edit = Edit(str(path), model.results[0].name, sheet, "")

        def at(row, column, *size, sheet=sheet):
            return Place(sheet, row, column).cells(*size)

        if grid.height > 1:
            whole = at(top, 1, grid.height, grid.right)
            yield edit._replace(action="sort", first=whole), True
        if grid.height > 1 and not table.named_by:
            labelled = at(top, 2, grid.height, grid.right - 1)
            yield edit._replace(action="sort", first=labelled), True
        if not table.named_by:
            other = at(top + 1, 2) if grid.height > 1 else at(1, 2)
            yield edit._replace(action="swap", first=at(top, 2), second=other), False
        if table.shape[1] > 1:
            first, second = at(top - 1, grid.right), at(top - 1, grid.right - 1)
            yield edit._replace(action="swap", first=first, second=second), False
        given = case.given[table.key]
        filled = table.applies & (np.nan_to_num(given) != 0 if table.kind is Kind.NUMBER else True)
        row, column = np.argwhere(filled if filled.any() else table.applies)[-1].tolist()
        cut = edit._replace(first=at(top + row, grid.lefts[-1] + column), second=at(top + row, 90))
        yield cut._replace(action="cut"), True
        if table.kind is Kind.NUMBER:
            yield cut._replace(action="cut and type"), False
        if row and filled.any() and table.kind is Kind.NUMBER:
            yield cut._replace(action="paste over", second=at(top, grid.lefts[-1] + column)), False


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize(
    ("kind", "every"),
    [("cdcm", 1), ("edcm", 5), ("pcdm", 5), ("arp", 90), ("fcp", 4), ("lric", 4), ("nuf", 4)],
)
def test_no_edit_in_libreoffice_goes_unnoticed(tmp_path, kind, every):
    case, path = load(kind), tmp_path / "book.xlsx"
    build_workbook(case, path)
    trials = list(edits_of(case, path, every))
    untouched = trials[0][0]._replace(action="")
    before, *outcomes, after = edited([untouched, *(e for e, _ in trials), untouched], tmp_path)
    assert before == after == (0, before[1])
    for (edit, may_be_harmless), (failed, rows) in zip(trials, outcomes, strict=True):
        assert failed > 0 or (may_be_harmless and rows == before[1]), edit
