"""A workbook that was rolled forward must not pass the blanks of new inputs for zeros."""

import numpy as np
import pytest

import modelgen
from modelgen.errors import InputError
from modelgen.evaluator import recalculate
from modelgen.inputs.roll_forward import left_blank, next_year
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.loading import load_case
from modelgen.methodology.model_versions import MODEL_VERSIONS
from modelgen.workbook import locate
from modelgen.xlsx import Cell, read_book
from tests.support.tamper import set_constants


@pytest.mark.parametrize("kind", ["cdcm", "edcm", "pcdm"])
def test_no_input_that_is_new_since_2023_can_be_left_blank(kind):
    for version in (each for each in MODEL_VERSIONS if each.year >= 2022):
        rolled = next_year(kind_named(kind), load_case(kind, None, version.name)).case
        for table in left_blank(rolled.model, rolled.given):
            assert np.isnan(rolled.given[table.key]).all()
            assert table.entered_afresh or 0 not in table.allowed, table.title


def test_the_workbook_says_what_to_enter_and_fails_until_it_is_entered(tmp_path):
    modelgen.example("pcdm", tmp_path / "old.yaml", model_version="2023-24")
    modelgen.convert("pcdm", tmp_path / "old.yaml", tmp_path / "new.xlsx", next_year=True)
    model = load_case("pcdm", None, "2024-25").model
    places = locate(model)
    cells = {each.key: Cell(*places[each]) for each in model.inputs}
    assert "Enter afresh: Smart meter" in read_book(tmp_path / "new.xlsx").value(
        cells["data_version"]
    )

    def failures(book):
        return recalculate(read_book(book)).values[Cell(*places[model.failures.count])]

    sheet, row, column = cells["price_indices"]
    indices = {Cell(sheet, row, column): 100.0, Cell(sheet, row + 1, column): 160.0}
    partly = set_constants(tmp_path / "new.xlsx", indices, tmp_path / "partly.xlsx")
    assert failures(partly) == 1
    with pytest.raises(InputError, match="Enter its figures, or 0"):
        load_case("pcdm", partly)
    nil = {cells["smart_meter_communication_costs"]: 0.0}
    assert failures(set_constants(partly, nil, tmp_path / "whole.xlsx")) == 0
