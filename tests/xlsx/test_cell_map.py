import random
from copy import copy

from modelgen.xlsx import Area, Cell
from modelgen.xlsx.cell_map import CellMap, Run
from modelgen.xlsx.filled_down import Formulas
from modelgen.xlsx.references import move_formula

CELLS = [Cell("S", row, column) for row in range(1, 13) for column in (1, 2, 4)]


def test_a_cell_map_holds_what_a_dict_would():
    rng, cells, plain = random.Random(1), CellMap(), {}
    for _ in range(300):
        before, was = copy(cells), dict(plain)
        cell, height = rng.choice(CELLS), rng.randint(1, 5)
        rows = range(cell.row, cell.row + height)
        if rng.random() < 0.4:
            run = Run("S", cell.column, rows, [rng.randint(1, 3) for _ in rows])
            cells.put(run)
            plain.update(zip(run.cells(), run.values, strict=True))
        else:
            assert cells.pop(cell, None) == plain.pop(cell, None)
        assert list(cells.items()) == sorted(plain.items())
        assert (len(cells), bool(cells), before) == (len(plain), bool(plain), was)
        assert list(cells.unlike(before)) == sorted(x for x in plain if plain[x] != was.get(x))
        assert cells.down("S", 2, rows) == [plain.get(Cell("S", row, 2)) for row in rows]
        area = Area("S", cell.row, 2, cell.row + 3, 2 + height)
        within = sorted(each for run in cells.within(area) for each in run.cells())
        assert within == sorted(filter(area.holds, plain))


def test_formulas_keep_their_texts_and_a_run_is_one_formula_filled_down():
    filled = """SUM($A$1:A8)*5%&"A8"&'B 8'!$B9"""
    texts = {Cell("S", row, 3): move_formula(filled, row, 0) for row in range(1, 9)}
    texts[Cell("S", 4, 3)] = texts[Cell("S", 3, 3)]
    texts |= {Cell("S", row, 3): "PI()" for row in (9, 10, 12)}
    formulas = Formulas(texts)
    assert formulas == texts
    assert [run.area.address for run in formulas.runs()] == [
        "C1:C3",
        "C4",
        "C5:C8",
        "C9:C10",
        "C12",
    ]
    del formulas[Cell("S", 6, 3)], texts[Cell("S", 6, 3)]
    assert formulas == texts
