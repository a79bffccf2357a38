import pytest

from modelgen.errors import ModelgenError
from modelgen.xlsx import Cell, join_formula, normal_form, parse_cell, split_formula
from modelgen.xlsx.references import move_formula
from tests.evaluator.books import at


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("Inputs!A1", Cell("Inputs", 1, 1)),
        ("'Fixed inputs'!AB12", Cell("Fixed inputs", 12, 28)),
        ("'It''s!'!XFD1048576", Cell("It's!", 1048576, 16384)),
        ("'LV1'!Z2", Cell("LV1", 2, 26)),
    ],
)
def test_addresses_go_both_ways(text, cell):
    assert (parse_cell(text), str(cell)) == (cell, text)


@pytest.mark.parametrize("text", ["A1", "S!A0", "S!XFE1", "S!A1048577", "S!A1:B2", "!A1", ""])
def test_bad_addresses_are_refused(text):
    with pytest.raises(ModelgenError, match="not a cell address"):
        parse_cell(text)


def test_only_references_are_split_out():
    formula = "LOG10(A1)&\"B2\"&'C3 d'!$E$4:F5+1E5+Rate_A1+ZZZ1+T[A1]+SUM($G:H,2:$3)"
    texts, references = split_formula(formula)
    spelt = [str(reference) for reference in references]
    assert spelt == ["A1", "'C3 d'!$E$4:F5", "$G:H", "2:$3"]
    assert join_formula(texts, spelt) == formula


def test_moving_respects_anchors():
    assert move_formula('A1+$A1+A$1+$A$1+SUM(A:A)&"A1"', 2, 1) == 'B3+$A3+B$1+$A$1+SUM(B:B)&"A1"'


def test_a_filled_block_has_one_normal_form():
    assert normal_form("$A2*B$1+T!C3", at("B2")) == "RC1*R1C+T!R[1]C[1]"
    assert normal_form("$A7*D$1+T!E8", at("D7")) == "RC1*R1C+T!R[1]C[1]"


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("sum( 'T'!a1:A1 , 1e-05 )", "SUM(T!A1,0.00001)", True),
        ("IF(TRUE,S!A1,1.0)", "IF(TRUE(),A1,1)", True),
        ("SUM($A:$A)", "SUM($A$1:$A$1048576)", True),
        ('"a b"', '"ab"', False),
        ('"a"', '"A"', False),
        ("A1", "$A1", False),
        ("A1*0.1", "A1*0.10000000001", False),
    ],
)
def test_normal_form_evens_out_spelling_and_nothing_else(one, other, alike):
    assert (normal_form(one, at("C3")) == normal_form(other, at("C3"))) is alike
