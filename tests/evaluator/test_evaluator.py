import random

import pytest
import xlsxwriter

from modelgen.errors import ModelgenError
from modelgen.evaluator import parse_changes, recalculate
from modelgen.evaluator.store import Store
from modelgen.xlsx import Area, Cell, read_book
from modelgen.xlsx.references import move_formula
from tests.evaluator.books import at, book_of, calculated, write_book


def test_stored_values_are_never_used(tmp_path):
    path = write_book(tmp_path / "b.xlsx", {"A1": 2, "A2": ("=A1*3", 999), "A3": ("=A2+1", 1000)})
    assert recalculate(read_book(path)).values == {at("A2"): 6, at("A3"): 7}


def test_a_long_chain_needs_no_recursion():
    rows = 5000
    cells = {f"A{row}": f"=B{row + 1}+1" for row in range(1, rows)}
    cells |= {f"B{row}": f"=A{row}" for row in range(1, rows + 1)}
    assert calculated(cells).values[at("A1")] == rows - 1


def test_a_long_formula_needs_no_recursion():
    cells = {f"B{row}": "=" + "+".join([f"A{row}"] * 1500) for row in (1, 2)}
    assert calculated({"A1": 1, "A2": 2} | cells).values == {at("B1"): 1500, at("B2"): 3000}


def test_filled_blocks_give_what_their_cells_give_alone():
    rng = random.Random(9)
    data = {f"{c}{row}": rng.randrange(9) for c in "AB" for row in range(1, 30) if row % 7}
    for formula in ("A1*$B$2+B$1%", "SUM(A$5:B1)", "SUM(A1:B3)-MAX($A2)", "ROWS(D$1:D1)+ROW()"):
        block = {f"D{1 + down}": "=" + move_formula(formula, down, 0) for down in range(20)}
        alone = {at(c): calculated(data | {c: text}).values[at(c)] for c, text in block.items()}
        assert calculated(data | block).values == alone


def test_one_odd_formula_in_a_block_is_not_taken_for_its_neighbours():
    cells = {f"A{row}": row for row in range(1, 6)} | {f"B{row}": f"=A{row}" for row in range(1, 6)}
    assert list(calculated(cells | {"B3": "=A4"}).values.values()) == [1, 2, 4, 4, 5]


def test_a_list_read_from_every_row_is_fetched_once(monkeypatch):
    fetched = []
    fetch = Store.grid
    monkeypatch.setattr(Store, "grid", lambda *args: fetched.append(args) or fetch(*args))
    rows, keys, sizes = 2000, "$A$1:$A$2000", "$B$1:$B$2000"
    cells = {}
    for row in range(1, rows + 1):
        cells |= {
            f"A{row}": row % 100,
            f"B{row}": row,
            f"C{row}": f"=COUNTIF({keys},A{row})+INDEX({sizes},MATCH(A{row},{keys},0))",
            f"D{row}": f"=SUMIF({keys},A{row},{sizes})/SUM({sizes})",
        }
    values = calculated(cells).values
    assert values[at("C1234")] == 20 + 34
    assert values[at("D1234")] == sum(range(34, rows, 100)) / sum(range(rows + 1))
    assert len(fetched) == 2


def test_a_cycle_is_named_and_spares_the_rest():
    result = calculated({"A1": "=SUM(B1:B2)", "B2": "=A1", "C1": "=IFERROR(A1,0)", "D1": "=2"})
    assert result.values == {at("D1"): 2}
    assert result.unjudged[at("B2")] == "is in a circular reference (S!A1, S!B2)"
    assert result.unjudged[at("C1")].startswith("depends on S!A1, which is in a circular")


def test_a_cell_that_reads_itself_is_a_cycle():
    assert "circular" in calculated({"A1": "=SUM(A:A)"}).unjudged[at("A1")]


@pytest.mark.parametrize(
    "reader",
    ["A1", "COUNT(A1:A2)", "COUNTA(A:A)", "ISNUMBER(A1)", "COUNTIF(A1:A2,1)", "MATCH(1,A1:A2,0)"],
)
def test_dependants_of_an_unknown_function_are_not_judged(reader):
    result = calculated({"A1": "=NOSUCH()", "A2": 1, "B1": f"=IFERROR({reader},0)"})
    assert result.unjudged[at("B1")].startswith("depends on S!A1, which uses NOSUCH")


def test_names_of_a_sheet_come_first_and_may_be_relative():
    names = {"x": "1", "Above": "S!A1048576", "Loop": "Loop+Loop", "Far": "[1]S!$A$1"}
    cells = {"A1": "=x", "A2": "=Above+1", "A3": "=Above+1", "T!A1": "=x", "B1": "=Loop"}
    result = calculated(cells | {"B2": "=Far"}, names=names, sheet_names={"S": {"X": "5"}})
    assert list(result.values.values()) == [5, 6, 7, 1]
    assert "itself" in result.unjudged[at("B1")]
    assert "another workbook" in result.unjudged[at("B2")]


def test_a_relative_name_wraps_at_the_edge_of_the_sheet():
    result = calculated({"A1": "=Above+1", "A2": "=Above+1"}, names={"Above": "S!A1048576"})
    assert list(result.values.values()) == [1, 2]


def test_an_array_fills_cells_that_the_file_leaves_out():
    area = Area("S", 1, 1, 2, 1)
    assert calculated({"A1": "={1;2}", "B1": "=A2"}, arrays={at("A1"): area}).values[at("B1")] == 2
    assert calculated({"A1": "=ROW()", "B1": "=A2"}, arrays={at("A1"): area}).values == {}


def test_an_array_formula_fills_its_area(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as workbook:
        sheet = workbook.add_worksheet("S")
        sheet.write_column("A1", [1, 2])
        sheet.write_array_formula("B1:C2", "{=A1:A2*{10,100}}")
        sheet.write("D1", "=C2+1")
    book = read_book(tmp_path / "b.xlsx")
    assert list(recalculate(book).values.values()) == [10, 100, 201, 20, 200]
    with pytest.raises(ModelgenError, match="array formula"):
        recalculate(book, {at("C2"): 1})


def test_an_array_is_padded_with_errors_unless_its_formula_would_see_them():
    area = Area("S", 3, 1, 3, 3)
    arrays = dict.fromkeys(area.rows()[0], area)

    def filled_with(formula):
        cells = {"A1": 1, "B1": "x"} | dict.fromkeys(("A3", "B3", "C3"), formula)
        return list(map(str, calculated(cells, arrays=arrays).values.values()))

    assert filled_with("=A1:B1") == ["1.0", "x", "#N/A"]
    assert filled_with("=ISNUMBER(A1:B1)") == ["True", "False"]
    assert filled_with("=N(A1:B1)") == []


def test_settings_that_change_results_are_refused():
    assert calculated({"A1": "=1"}, precision_as_displayed=True).values == {}
    assert calculated({"A1": '=TEXT(99,"yyyy")'}, dates_from_1904=True).values == {}


def test_changes_are_as_if_typed_and_leave_the_book_alone():
    book = book_of({"A1": 2, "A2": "=A1*3", "A3": "=A2+B1"})
    assert recalculate(book, parse_changes(["s!a1=5", "S!B1=50%"])).values[at("A3")] == 15.5
    assert recalculate(book, {at("A2"): 1}).values == {at("A2"): 1, at("A3"): 1}
    assert recalculate(book, {at("A1"): None}).values[at("A3")] == 0
    assert recalculate(book).values[at("A3")] == 6


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-1e3", -1000),
        ("true", True),
        ("", None),
        ("LV Sub", "LV Sub"),
        ('"5"', "5"),
        ("a=b", "a=b"),
    ],
)
def test_values_of_changes(text, value):
    assert parse_changes([f"'A=b'!$C$2={text}"]) == {Cell("A=b", 2, 3): value}


@pytest.mark.parametrize(
    "texts",
    [
        ["A1=5"],
        ["S!A1"],
        ["S!A0=1"],
        ["S!A1=1,5"],
        ["S!A1=£5"],
        ["S!A1=nan"],
        ["S!A1==A2"],
        ["S!A1=1e999"],
        ["Nowhere!A1=1"],
        ["S!A1=1", "S!A1=2"],
        ["S!A1=1", "s!A1=2"],
    ],
)
def test_doubtful_changes_are_refused(texts):
    with pytest.raises(ModelgenError):
        recalculate(book_of({"A2": "=A1"}), parse_changes(texts))
