"""The unmodified `formulas` library as a second opinion."""

import pytest

from modelgen.errors import ModelgenError
from modelgen.evaluator import verify_book
from modelgen.kinds.loading import load_case
from modelgen.runs.building import build_workbook
from tests.evaluator.books import at, write_book
from tests.support.shared import REFERENCE, needs_reference

DATA = {"A1": 1, "A2": 2, "A3": 3, "B1": 1, "B2": "5", "C1": "LV", "C2": "LV Sub", "D1": 1.005}
#: A formula, its right value, and words from the fault that the library shows on it.
FAULTS = [
    ("ROUND(D1,2)", 1.01, "binary neighbour"),
    ("SUMPRODUCT(--(A1:A3>1),A1:A3)", 5, "two signs"),
    ("SUM(B1:B2)", 1, "text"),
    ('SUMIF(C1:C2,"lv*",A1:A2)', 3, "wildcards"),
    ("IF(0.1+0.2=0.3,1,2)", 1, "cancel"),
    ("SUM(INDEX(A1:B3,0,1))", 6, "INDEX"),
]
REAL = {
    "cdcm": "2022-23/ENWL/inputs.yml",
    "edcm": "2022-23/fcp-small/inputs.yml",
    "pcdm": "2022-23/ENWL/inputs.yml",
}


@pytest.fixture(scope="module")
def verified(tmp_path_factory):
    cells = {f"E{row}": (f"={text}", value) for row, (text, value, _) in enumerate(FAULTS, 1)}
    cells |= {
        "F1": ("=E1*2", 2.02),
        "F2": ("=ROUND(D1,2)", 1),
        "R&D 1!A1": ("=ROUND(S!A3/7,2)+SUM(S!A1:A3)", 6.43),
        "R&D 1!A2": ("=S!A2*3", 7),
        "R&D 1!A3": ('=IF(A1>1,"yes",1/0)', "yes"),
    }
    return verify_book(write_book(tmp_path_factory.mktemp("s") / "b.xlsx", DATA | cells), "stock")


def test_it_agrees_with_a_right_value_and_finds_a_wrong_one(verified):
    assert [(each.cell, each.recomputed) for each in verified.mismatches] == [(at("R&D 1!A2"), 6)]
    assert (verified.engine, verified.agreed) == ("stock", 2)


def test_a_known_fault_is_named_where_it_matters(verified):
    for row, (_, _, words) in enumerate(FAULTS, 1):
        assert words in verified.unjudged[at(f"E{row}")].partition("known fault")[2]
    assert verified.unjudged[at("F1")].startswith("depends on S!E1")


def test_a_fault_does_not_pass_a_stored_value_that_is_wrong_in_the_same_way(verified):
    assert "known fault" in verified.unjudged[at("F2")]


def test_a_tiny_input_that_the_library_cuts_short_is_not_blamed(tmp_path):
    tiny = 6.21895807295658e-07
    cells = {"A1": tiny, "B1": ("=A1*1000", tiny * 1000), "A2": 0.5, "B2": ("=A2*1000", 499)}
    result = verify_book(write_book(tmp_path / "b.xlsx", cells), "stock")
    assert "15 decimal places" in result.unjudged[at("B1")]
    assert [each.cell for each in result.mismatches] == [at("B2")]


def test_what_it_cannot_or_should_not_open_is_refused(tmp_path):
    with pytest.raises(ModelgenError, match="another workbook"):
        verify_book(write_book(tmp_path / "a.xlsx", {"A1": ("=[1]S!A1", 1)}), "stock")
    with pytest.raises(ModelgenError, match="cannot calculate"):
        verify_book(write_book(tmp_path / "b.xlsx", {"A1": ("=1+", 1)}), "stock")


@pytest.mark.slow
@needs_reference
@pytest.mark.parametrize("kind", REAL)
def test_it_agrees_with_a_real_model(kind, tmp_path):
    build_workbook(load_case(kind, REFERENCE / kind / REAL[kind]), tmp_path / "b.xlsx")
    result = verify_book(tmp_path / "b.xlsx", "stock")
    assert not result.mismatches, "\n".join(result.lines())
    # ENWL's CDCM has shares of 6e-07, which the library cannot read whole.
    assert [why for why in result.unjudged.values() if "15 decimal places" not in why] == []
    assert result.agreed >= result.formulas - 1 > 500
