import math

import pytest

from modelgen.errors import ModelgenError
from modelgen.evaluator import verify_book
from tests.evaluator.books import at, write_book
from tests.support.libreoffice import needs_libreoffice
from tests.support.shared import REFERENCE, needs_reference
from tests.support.tamper import set_constant, set_constants, set_formula, set_stored_value

VOLUMES, PRICES, DAYS = [10, 20, 30], [1.5, 2.5, 4], 365


@pytest.fixture
def path(tmp_path):
    revenues = [volume * price * DAYS for volume, price in zip(VOLUMES, PRICES, strict=True)]
    cells = {"In!C1": DAYS, "In!D1": "on"}
    for row, (volume, price, revenue) in enumerate(zip(VOLUMES, PRICES, revenues, strict=True), 1):
        cells |= {
            f"In!A{row}": volume,
            f"In!B{row}": price,
            f"A{row}": (f"=In!A{row}*In!B{row}*In!$C$1", revenue),
            f"B{row}": (f"=A{row}/SUM($A$1:$A$3)", revenue / sum(revenues)),
        }
    cells |= {"C1": ("=SUM(In!A1:A3)", 60), "C2": ('=IF(In!D1="on",1,2)', 1)}
    cells |= {"D1": ("=IF(ABS(SUM(B1:B3)-1)<0.001,0,1)", 0)}
    return write_book(tmp_path / "b.xlsx", cells, {"Failed_Checks": "S!$D$1"})


def roots(verification):
    return [each.cell for each in verification.mismatches if each.is_root]


def verified(tmp_path, cells, names=None, engine="formulas"):
    return verify_book(write_book(tmp_path / "v.xlsx", cells, names), engine)


def test_a_sound_workbook_passes(path):
    result = verify_book(path)
    assert (result.ok, result.agreed, result.failed_checks) == (True, 9, 0)
    assert "9 of 9 formulas agree" in result.lines()[0]


def test_an_altered_stored_value_is_named_and_no_input_is_blamed(path):
    result = verify_book(set_stored_value(path, "S!A2", 18251))
    assert (result.exit_status, len(result.mismatches), result.causes) == (1, 1, ())
    assert "  S!A2: stored 18251, recomputed 18250, from =In!A2*In!B2*In!$C$1" in result.lines()


def test_an_altered_reference_comes_before_its_dependants(path):
    result = verify_book(set_formula(path, "S!A3", "In!A2*In!B3*In!$C$1"))
    assert [each.cell.address for each in result.mismatches] == ["A3", "B1", "B2", "B3"]
    assert roots(result) == [at("A3")]


@pytest.mark.parametrize(
    ("cell", "value", "was"),
    [
        ("In!A2", 21, 20),
        ("In!B2", 2.6, 2.5),
        ("In!C1", 366, 365),
        ("In!A3", None, 30),
        ("In!B1", "n/a", 1.5),
        ("In!A1", 0, 10),
        ("In!D1", "off", None),
    ],
)
def test_an_altered_input_is_named(path, cell, value, was):
    result = verify_book(set_constant(path, cell, value))
    assert [(cause.inputs, cause.was) for cause in result.causes] == [((at(cell),), was)]
    assert result.lines()[1].startswith(f"Likely cause: the input {cell} was changed")


def test_two_altered_inputs_are_both_named(path):
    result = verify_book(set_constants(path, {"In!B1": 1, "In!B3": 1}))
    assert {cause.inputs for cause in result.causes} == {(at("In!B1"),), (at("In!B3"),)}


def test_inputs_that_cannot_be_told_apart_are_all_named(tmp_path):
    result = verified(tmp_path, {"A1": 1, "A2": 2, "A3": ("=SUM(A1:A2)", 4)})
    assert str(result.causes[0]) == "one of the inputs S!A1, S!A2 was changed, or else S!A3 was"


@pytest.mark.parametrize(
    ("formula", "stored", "agrees"),
    [
        ("A1-A2", 1.2e-7, True),
        ("A1-A2", 0.01, False),
        ("(A1-A2)/A1", 2e-16, True),
        ("(A1-A2)/A1", 1e-9, False),
        ("MAX(0,IF(A1>0,A1-A2,0))", 1.2e-7, True),
        ("SUM(A2:A3)", 1.2e-7, True),
        ("SUMPRODUCT(A2:A3,A1:A2)", 64, True),
        ("MIN(A1,0.5)", 0.5 + 1e-9, False),
        ("A1*2", 1066e6 + 0.01, False),
        ("1/A1/A1", 0, False),
        ("ROUND(1.005,2)", 1, False),
        ("ROUND(A1-A2,9)", 1.2e-7, False),
        ("A1=A2", 1, True),
        ("A1<A2", 0, True),
        ("A1=A2", 0, False),
        ("A1=A2", 2, False),
        ("A1-A2", "0 ", False),
    ],
)
def test_tolerance_follows_the_operands(tmp_path, formula, stored, agrees):
    cells = {"A1": 533e6, "A2": 533e6, "A3": -533e6, "B1": (f"={formula}", stored)}
    assert verified(tmp_path, cells).ok is agrees


def test_noise_is_carried_to_dependants_but_may_not_change_a_branch(tmp_path):
    cells = {"A1": 533e6, "B1": ("=A1-A1", 1e-7), "B2": ("=SUM(B1:C1)*100", 1e-5)}
    cells |= {"B3": ("=B1*100", 1e-3), "B4": ("=IF(B1=0,0,1/B1)", 1e7)}
    assert roots(verified(tmp_path, cells)) == [at("B3"), at("B4")]


@pytest.mark.parametrize(
    ("content", "name"),
    [(("=1+1", 2), "S!$A$1"), (("=1/0", "#DIV/0!"), "S!$A$1"), (("=0", 0), "#REF!")],
)
def test_the_workbooks_own_checks_count(tmp_path, content, name):
    result = verified(tmp_path, {"A1": content}, {"Failed_Checks": name})
    assert (result.mismatches, result.exit_status) == ((), 1)
    assert "own checks fail" in result.lines()[-1]


def test_a_workbook_that_stores_only_zeros_was_never_calculated(tmp_path):
    result = verified(tmp_path, {"A1": 3, "B1": ("=A1", 0), "B2": ("=A1*2", 0)})
    assert (result.exit_status, result.causes) == (1, ())
    assert "never calculated" in result.lines()[1]


@pytest.mark.parametrize(
    "cells",
    [
        {"B1": ("=SINH(A1)", 5)},
        {"B1": ("=SINH(A1)", 5), "B2": ("=COSH(A1)", 9)},
        {"B1": ("=1/A1", "#DIV/0!")},
    ],
)
def test_no_input_is_blamed_where_the_saving_program_may_simply_differ(tmp_path, cells):
    result = verified(tmp_path, {"A1": 3} | cells)
    assert (result.exit_status, result.causes) == (1, ())


def test_an_input_is_blamed_in_any_function_if_one_value_fits_two_results(tmp_path):
    cells = {"A1": 3, "B1": ("=SINH(A1)", math.sinh(2)), "B2": ("=COSH(A1)", math.cosh(2))}
    assert [(each.inputs, each.was) for each in verified(tmp_path, cells).causes] == [
        ((at("A1"),), 2)
    ]


def test_which_of_two_errors_prevails_is_not_judged(tmp_path):
    result = verified(tmp_path, {"A1": ("=1/0+NA()", "#N/A")})
    assert (result.exit_status, result.mismatches) == (2, ())


def test_unjudged_cells_never_pass(tmp_path):
    result = verified(tmp_path, {"A1": ("=A2", 1), "A2": ("=[1]S!A1", 1), "A3": ("=1", 1)})
    assert (result.ok, result.exit_status, result.agreed) == (False, 2, 1)
    assert result.lines()[2:] == [
        "  S!A2 links to another workbook",
        "  S!A1 depends on S!A2, which links to another workbook",
    ]


def test_missing_stored_values(tmp_path, path):
    assert list(verify_book(set_stored_value(path, "S!A1", None)).unjudged) == [at("A1")]
    with pytest.raises(ModelgenError, match="stores no value"):
        verify_book(set_stored_value(write_book(path, {"A1": "=1"}), "S!A1", None))
    with pytest.raises(ModelgenError, match="no formulas"):
        verified(tmp_path, {"A1": 1})


@needs_libreoffice
def test_libreoffice_as_the_engine(tmp_path):
    cells = {
        "A1": 533e6,
        "A2": ("=OFFSET(A1,0,0)/3", 533e6 / 3),
        "A3": ("=A1-A1", 1e-7),
        "A4": ("=A1>0", True),
        "B1": ("=A1*2", 999),
        "C1": ("=IF(NOW()>0,1,1)", 1),
        "C2": ("=SUM(C1:D1)", 1),
        "C3": ("=IFERROR([1]S!A1,0)", 0),
    }
    result = verified(tmp_path, cells, engine="libreoffice")
    assert [(each.cell, each.recomputed) for each in result.mismatches] == [(at("B1"), 1066e6)]
    assert set(result.unjudged) == {at("C1"), at("C2"), at("C3")}


@needs_reference
@pytest.mark.parametrize("company", ["SWEB", "london", "sepd"])
def test_files_saved_by_excel(company):
    (sample,) = (REFERENCE / "published" / "samples").glob(f"{company}*.xlsx")
    result = verify_book(sample)
    assert result.ok, "\n".join(result.lines())
