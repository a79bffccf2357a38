import csv
import json
import random
from io import StringIO

import numpy as np
import pytest

from modelgen.errors import ModelgenError
from modelgen.evaluator import recalculate
from modelgen.review.trace.tracer import Tracer, trace_book
from modelgen.tables import Kind, Text, Values
from modelgen.xlsx import Cell, read_book
from tests.evaluator.books import at, book_of, write_book
from tests.review.workbooks import book_for, case_of, cell_of, path_of, places_of, type_in
from tests.support.commands import modelgen
from tests.support.shared import REFERENCE, needs_reference

NUMBERS = {"A1": 2, "A2": 7, "A3": 5, "B1": "x", "B2": "y", "B3": "x"}


def traced(formula, depth=1, **fields):
    return Tracer(book_of(NUMBERS | {"D1": formula}, **fields)).trace(at("D1"), depth)


def addresses(steps):
    return " ".join(step.cell.address for step in steps)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("=A1-(A2-A3)*2", "A1 [2] − (A2 [7] − A3 [5]) × 2"),
        ("=A1/(A2/A3)", "A1 [2] ÷ (A2 [7] ÷ A3 [5])"),
        ("=ROUND(A1+A2,1)*2", "((A1 [2] + A2 [7]) rounded to 1 decimals) × 2"),
        (
            '=IF(A1>=C9,"{a}",SUM(A1:A3))',
            'if A1 [2] ≥ C9 [blank] then "{a}", otherwise (the sum of A1:A3 [2; 7; 5])',
        ),
        ("=PMT(A1,A2,1)", "PMT(A1 [2], A2 [7], 1)"),
    ],
)
def test_a_formula_is_put_in_words_with_its_numbers(formula, words):
    step = traced(formula).steps[at("D1")]
    assert (step.formula, step.words) == (formula, words)


@pytest.mark.parametrize(
    ("formula", "choices", "inputs", "idle"),
    [
        ("=IF(A1>3,MAX(A2,1),A3)", ["A1 [2] > 3 is false, so IF takes A3 [5]"], "A1 A3", "A2"),
        ("=IF(A1>3,A2)", ["A1 [2] > 3 is false, so IF takes FALSE"], "A1", "A2"),
        ("=MAX(A1,A2,A3)", ["MAX takes A2 [7]"], "A1 A2 A3", ""),
        ("=MIN(A1:A3)", ["MIN takes A1 [2]"], "A1 A2 A3", ""),
        ("=INDEX(A2:A3,A1)", ["INDEX takes A3 [5]"], "A1 A3", "A2"),
        ("=INDEX(A2:B3,A1,2)", ['INDEX takes B3 ["x"]'], "A1 B3", "A2 B2 A3"),
        ('=SUMIF(B1:B3,"x",A1:A3)', ["SUMIF takes 2 of 3 cells"], "A1 B1 B2 A3 B3", "A2"),
        ("=CHOOSE(A1,A2,A3)", ["CHOOSE takes A3 [5]"], "A1 A3", "A2"),
        ("=IFERROR(A1/0,A2)", ["IFERROR takes A2 [7]"], "A1 A2", ""),
        ("=VLOOKUP(7,A1:B2,2,FALSE)", ['VLOOKUP takes B2 ["y"]'], "A1 B1 A2 B2", ""),
        ("=SUM(A:A)+C9", [], "A1 A2 A3 C9", ""),
    ],
)
def test_the_branch_taken_is_named_and_narrows_the_inputs(formula, choices, inputs, idle):
    trace = traced(formula)
    assert list(trace.steps[at("D1")].choices) == choices
    assert addresses(trace.inputs) == inputs
    assert " ".join(cell.address for cell in trace.idle_inputs) == idle


@pytest.mark.parametrize(
    ("formula", "choice", "inputs"),
    [
        ("=IFS(A1>9,B1,A2>6,B2,A3>1,B3)", 'IFS takes B2 ["y"]', "A1 A2 B2"),
        ("=SWITCH(5,A1,B1,A3,B2,A2,B3)", 'SWITCH takes B2 ["y"]', "A1 B2 A3"),
        ("=SWITCH(A1,A2,B1,B3)", 'SWITCH takes B3 ["x"]', "A1 A2 B3"),
    ],
)
def test_a_choice_among_many_rests_on_the_tests_that_were_made(formula, choice, inputs):
    trace = traced(formula)
    assert (trace.steps[at("D1")].choices, addresses(trace.inputs)) == ((choice,), inputs)


def test_a_row_given_with_one_cell_is_not_ignored():
    with pytest.raises(ModelgenError, match="either one cell"):
        trace_book(path_of("fcp"), "Failed_Checks", row="Any")


def test_defined_names_are_followed():
    assert addresses(traced("=Rate*2", names={"Rate": "S!$A$2"}).inputs) == "A2"


@pytest.mark.parametrize("formula", ["=BESSELJ(A2)", "=[1]T!A1+A2", "=D1+A2"])
def test_what_cannot_be_judged_is_said_and_still_followed(formula):
    trace = traced(formula, depth=None)
    assert (trace.exit_status, addresses(trace.inputs)) == (2, "A2")
    assert "Cannot be judged" in "\n".join(trace.lines())


def test_values_are_recomputed_and_a_stale_one_is_pointed_out():
    step = traced("=A1*A2", stored={at("D1"): 99.0}).steps[at("D1")]
    assert (step.value, step.stale) == (14, 99)


def test_a_long_chain_is_followed_as_deep_as_asked():
    cells = {"A1": 1} | {f"A{row}": f"=A{row - 1}+1" for row in range(2, 1501)}
    tracer = Tracer(book_of(cells))
    assert addresses(tracer.trace(at("A1500"), 2).steps.values()) == "A1500 A1499 A1498"
    assert "S!A1 = 1" in tracer.trace(at("A1500"), None).lines()[-3]


def test_dependants_are_found_through_filled_and_anchored_references():
    filled = {f"C{row}": f"=SUM(A$1:A{row})" for row in (1, 2, 3)}
    book = book_of(
        NUMBERS | filled | {"D1": "=IF(TRUE,1,A2)", "D2": "=ROWS(A1:A3)", "T!A1": "=S!C3"}
    )
    trace = Tracer(book).trace(at("A2"), None, dependants=True)
    links = [(str(link.area), link.is_live) for link in trace.links[at("A2")]]
    assert links == [("S!C2", True), ("S!C3", True), ("S!D1", False)]
    assert at("T!A1") in trace.steps


def _changed(table, given):
    """Each cell that applies, with other values for it."""
    for row, column in np.argwhere(table.applies).tolist():
        now = given[row, column]
        if isinstance(table.allowed, Text):
            others = table.allowed.choices[:3] or ("Other", "")
        else:
            others = (1.0, 0.0) if np.isnan(now) or now == 0 else (now * 3, 0.0)
        yield from ((row, column, other) for other in others)


@pytest.mark.parametrize("kind", ["cdcm", "edcm", "pcdm", "fcp"])
def test_the_inputs_listed_include_every_one_whose_change_moves_a_result(kind):
    """numpy changes each input in turn; it shares no code with the trace."""
    case, tracer = case_of(kind), Tracer(book_for(kind))
    base = Values(case.given)
    results = [t for t in case.model.results[0].tables if t.kind is Kind.NUMBER]
    figures = [(t, *at) for t in results for at in np.argwhere(base[t] != 0).tolist()]
    movers = {each: set() for each in random.Random(kind).sample(figures, min(12, len(figures)))}
    every = set()
    for table in case.model.inputs:
        changes = list(_changed(table, case.given[table.key]))
        batch = np.repeat(case.given[table.key][None], len(changes), axis=0)
        for number, (row, column, other) in enumerate(changes):
            batch[number, row, column] = other
        cells = [cell_of(kind, table.key, row, column) for row, column, _ in changes]
        every.update(cells)
        values = Values({**case.given, table.key: batch})
        for (result, row, column), moving in movers.items():
            now = np.broadcast_to(values[result][..., row, column], len(changes))
            same = np.isclose(now, base[result][row, column], rtol=1e-12, atol=0)
            moving.update(cell for cell, still in zip(cells, same, strict=True) if not still)
    assert any(movers.values())
    for (result, row, column), moving in movers.items():
        sheet, top, left = places_of(kind)[result]
        listed = set(tracer.inputs(Cell(sheet, top + row, left + column))[0])
        assert moving <= listed
        assert not every <= listed


def test_no_change_to_all_the_inputs_left_out_moves_a_tariff():
    book, tariff = book_for("cdcm"), cell_of("cdcm", "Tariffs")
    listed = set(Tracer(book).inputs(tariff)[0])
    others = {
        c: v * 2 + 1 for c, v in book.constants.items() if type(v) is float and c not in listed
    }
    assert len(others) > 1000
    assert recalculate(book, others).values[tariff] == book.stored[tariff]


def test_a_cell_is_found_by_name_and_shown_with_its_labels():
    row, cell = "Domestic Aggregated with Residual", cell_of("cdcm", "Tariffs")
    trace = trace_book(path_of("cdcm"), "tariffs", row=row.upper(), column="unit rate 1", depth=1)
    heading, place, formula = trace.lines()[:3]
    assert heading == f"Tariffs · {row} · Unit rate 1 = {book_for('cdcm').stored[cell]} p/kWh"
    assert f"{cell} · Table " in place
    assert "Schedule 16, ¶" in place
    assert formula.endswith(f"={book_for('cdcm').formulas[cell]}")


@pytest.mark.parametrize("kind", ["cdcm", "edcm", "pcdm"])
def test_every_table_is_named_as_the_model_names_it(kind):
    legend = Tracer(book_for(kind)).legend
    for table, place in places_of(kind).items():
        naming = legend.naming(Cell(*place))
        units = [axis.members[0].unit for axis in (table.columns, table.rows) if axis]
        assert (naming.title, naming.citation) == (table.title, str(table.citation))
        assert naming.unit in (list(filter(None, [table.unit, *units])) or [""]), table
        assert legend.about(legend.owners[Cell(*place)][0]) == table.about


def test_a_constant_typed_over_a_formula_is_listed_as_such():
    cell = cell_of("cdcm", "Rounded tariffs")
    trace = Tracer(type_in(book_for("cdcm"), cell, 9.0)).trace(cell_of("cdcm", "Tariffs"), 1)
    assert [(step.cell, step.role) for step in trace.inputs] == [(cell, "constant")]


@pytest.mark.parametrize(
    ("target", "labels", "message"),
    [
        ("Fixd inputs!C8", {}, "Did you mean 'Fixed inputs'"),
        ("Discunts", {}, "Did you mean 'Discounts'"),
        ("Charging yaer", {}, "Did you mean 'Charging year'"),
        ("Discounts", {}, "say which row"),
        ("Check amount", {"row": "zzz"}, "there is no row 'zzz'. It has"),
        ("Checks!C7", {"row": "x"}, "either"),
        ("Checks!7C", {}, "not a cell address"),
    ],
)
def test_a_near_miss_gets_a_suggestion(target, labels, message):
    with pytest.raises(ModelgenError, match=message):
        trace_book(path_of("pcdm"), target, **labels)


def test_the_command_prints_a_tree_a_list_or_json():
    def run(*options):
        return modelgen("trace", path_of("pcdm"), "Failed_Checks", *options).stdout

    assert run().startswith("Failed checks = 0\n")
    document = json.loads(run("--json", "--depth", "1"))
    first, *others = document["steps"]
    assert {cell for link in first["links"] for cell in link["cells"]} == {
        s["cell"] for s in others
    }
    assert all(step["links"] is None for step in others)
    assert len(list(csv.reader(StringIO(run("--inputs"))))) == 1 + len(document["inputs"]) > 100


@needs_reference
def test_other_peoples_workbooks_are_traced_to_the_values_that_excel_stored():
    for path in sorted((REFERENCE / "published" / "samples").glob("*.xlsx")):
        book = read_book(path)
        tracer = Tracer(book)
        for cell in random.Random(0).sample(list(book.formulas), 4):
            trace = tracer.trace(cell, None)
            assert trace.lines()
            assert (trace.exit_status, trace.steps[cell].stale) == (0, None)


def test_a_lists_empty_rows_are_counted_and_not_drawn(tmp_path):
    cells = {"A1": ('=""', ""), "A2": ('="Elm"', "Elm"), "A3": ('=""', "")}
    book = write_book(tmp_path / "b.xlsx", cells | {"B1": ('=MATCH("Elm",A1:A3,0)', 2)})
    text = "\n".join(trace_book(book, "S!B1").lines())
    assert "3 cells, 2 of them empty" in text
    assert ("S!A2 = " in text, "S!A1 = " in text) == (True, False)
