"""References that depend on a formula's position or on values, in verifying and in tracing."""

import pytest

from modelgen.evaluator import recalculate, recalculate_in_libreoffice, verify_book
from modelgen.review.trace.tracer import Tracer
from modelgen.xlsx import ErrorValue, read_book
from tests.evaluator.books import at, book_of, calculated, write_book
from tests.support.libreoffice import needs_libreoffice

DATA = {"A1": 1, "A2": 2, "A3": 3, "B1": 10, "B2": 20, "B3": 30, "C1": "r", "C2": "g", "C3": "r"}
DATA |= {"Apr!A1": 100, "May!A1": 200, "Jun!A1": 400, "Jun!D9": 7, "Jun!E9": 8, "Jun!E2": 9}
NAMES = {"Prices": "Jun!$D$9:$F$9", "Filled": "OFFSET(S!$B$1,0,0,COUNT(S!$B$1:$B$9))"}

#: A formula for E2, its value, and the cells that it rests on.
CASES = [
    ("A1:A3*2", 4, "A2"),
    ("Jun!D9:F9", 8, "Jun!E9"),
    ("Jun!D1:F3", 9, "Jun!E2"),
    ("Prices*B:B", 160, "B2 Jun!E9"),
    ("MAX(Prices-1,0)+SUM(Prices)", 22, "Jun!D9 Jun!E9"),
    ("IF(A1,B1:B3,0)", 20, "A1 B2"),
    ("SUM(IF(A1:A3>1,B1:B3,0))", 60, "A2 B1 B2 B3"),
    ("INDEX(B1:B3,A1:A3)", 20, "A2 B2"),
    ("A3:A9+1", ErrorValue("#VALUE!"), ""),
    ("OFFSET(A1,A2,1)", 30, "A2 B3"),
    ("OFFSET(A1,OFFSET(A3,-2,0),1)", 20, "A1 B2"),
    ("SUM(OFFSET(A1:A2,1,0,,A2))", 55, "A2 A3 B2 B3"),
    ("OFFSET(A1:A3,0,1)+1", 21, "B2"),
    ("IFERROR(OFFSET(A1,-A1,0),5)", 5, "A1"),
    ("SUM(Filled)", 60, "B1 B2 B3"),
    ("SUMIF(C1:C3,C1,OFFSET(A1:A3,0,1))", 40, "B1 B2 B3 C1 C2 C3"),
    ("SUM(B1:INDEX(B1:B3,A2))", 30, "A2 B1 B2"),
    ("SUM(INDEX(B:B,2):INDEX(B:B,3))*2", 100, "B2 B3"),
    ("-SUM(INDEX(A1:B3,2,0):A3)", -55, "A2 A3 B2 B3"),
    ("ROW(INDEX(B1:B3,A3))", 3, "A3"),
    ("SUM(Apr:Jun!A1)", 700, "Apr!A1 May!A1 Jun!A1"),
    ("MAX(ABS(A1),Apr:May!A1:A2)", 200, "A1 Apr!A1 May!A1"),
    ('SUMIF(C1:C3,"r",B1)', 40, "B1 B3 C1 C2 C3"),
    ('SUMIF(C1:C2,"r",B2:B9)', 20, "B2 C1 C2"),
    ('SUM(SUMIF(C1:C3,{"r","g"},B1:B3))', 60, "B1 B2 B3 C1 C2 C3"),
]


@pytest.mark.parametrize(("formula", "value", "inputs"), CASES)
def test_the_value_and_the_inputs_traced(formula, value, inputs):
    book = book_of(DATA | {"E2": f"={formula}"}, names=NAMES)
    trace = Tracer(book).trace(at("E2"), None)
    step = trace.steps[at("E2")]
    assert (step.unjudged, step.value) == ("", value)
    filled = {each.cell for each in trace.inputs if each.value is not None}
    assert filled == set(map(at, inputs.split()))
    assert f"={formula}" in "\n".join(trace.lines())


@needs_libreoffice
def test_libreoffice_gives_the_same(tmp_path):
    # Each has a sheet of its own, so as to stand in E2.
    own = {cell: value for cell, value in DATA.items() if "!" not in cell}
    cells = dict(DATA)
    for number, (formula, _, _) in enumerate(CASES):
        cells |= {f"T_{number}!{cell}": x for cell, x in (own | {"E2": f"={formula}"}).items()}
    path = write_book(tmp_path / "b.xlsx", cells, NAMES)
    (theirs,) = recalculate_in_libreoffice([path])
    ours = recalculate(read_book(path)).values
    for number, (formula, value, _) in enumerate(CASES):
        cell = at(f"T_{number}!E2")
        assert theirs.value(cell) == ours[cell] == value, formula


def test_each_cell_of_a_filled_column_finds_its_own_cells():
    cells = dict(DATA)
    for row in (1, 2, 3):
        cells |= {
            f"E{row}": "=$A$1:$A$3*2",
            f"F{row}": f'=SUMIF(C$1:C{row},"r",B$1)',
            f"G{row + 1}": f"=OFFSET(G{row + 1},-1,0)+E{row}",
        }
    values = calculated(cells).values
    assert [values[at(cell)] for cell in ("E1", "E3", "F2", "F3", "G4")] == [2, 6, 10, 40, 12]


def test_a_computed_reference_waits_for_what_it_reads_and_may_be_circular():
    cells = {"A1": "=OFFSET(B1,A2,0)", "A2": "=OFFSET(C1,0,0)", "B2": "=C1*7", "C1": "=1"}
    result = calculated(cells | {"D1": "=OFFSET(D2,-1,0)", "D3": "=OFFSET(A1,D3,0)"})
    assert result.values[at("A1")] == 7
    assert all("circular" in result.unjudged[at(cell)] for cell in ("D1", "D3"))


def test_a_name_that_calculates_is_not_intersected():
    result = calculated(DATA | {"E2": "=SUM(Doubled)"}, names={"Doubled": "S!$A$1:$A$3*2"})
    assert "several values" in result.unjudged[at("E2")]


def test_a_stale_offset_is_found_and_the_cell_that_it_reaches_is_not_blamed(tmp_path):
    result = verify_book(write_book(tmp_path / "b.xlsx", DATA | {"E2": ("=OFFSET(B1,A2,0)", 20)}))
    assert (result.exit_status, result.causes) == (1, ())
