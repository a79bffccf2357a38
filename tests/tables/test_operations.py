"""Each operation's numpy form agrees with its formula, in the evaluator and in LibreOffice."""

import numpy as np
import pytest

from modelgen import tables as t
from modelgen.tables.functions.ranges import count_not_numbers, count_not_zero
from tests.support.engines import three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.toy_models import ANYWHERE, toy_case, toy_model

ROWS = t.down("Row", map(t.Member, "abcde"))
COLUMNS = t.across("Column", map(t.Member, "wxyz"))
GROUPS = t.down("Group", map(t.Member, "pqr"))
MIDDLE = COLUMNS.where(lambda member: member.name in "xy")


def _input(key, allowed=t.ANY_NUMBER, **shape):
    return t.input_table(key, key, "", ANYWHERE, "Random.", allowed, **shape)


GRID = _input("grid", rows=ROWS, columns=COLUMNS)
OTHER = _input("other", rows=ROWS, columns=COLUMNS)
GAPPY = _input("gappy", rows=ROWS, columns=COLUMNS, optional=True)
DOWN, ACROSS, ONE = _input("down", rows=ROWS), _input("across", columns=COLUMNS), _input("one")
KEYS = _input("keys", rows=ROWS)
HALVES = _input("halves", rows=ROWS, columns=COLUMNS)
WORDS = _input("words", t.Text(), rows=ROWS)
FAULTY = t.table("faulty", "", ANYWHERE, "With errors.", DOWN / KEYS)
SAFE_KEYS = t.table("safe keys", "", ANYWHERE, "From 1.", KEYS + 1)
FIRST = ROWS.where(lambda member: member.name == "a")
IN_GROUP = {row: t.Member(group) for row, group in zip("abde", "qqqp", strict=True)}
GROUP = t.positions("group", ANYWHERE, ROWS, GROUPS, lambda row: IN_GROUP.get(row.name))
PICKED = t.positions(
    "picked", ANYWHERE, GROUPS, ROWS, lambda row: ROWS.members["rpq".index(row.name)]
)

EXPRESSIONS = {
    "broadcast": DOWN * ACROSS + ONE - GRID,
    "brackets": GRID - (OTHER - DOWN) / (ONE * (ACROSS + 7.5)),
    "division by zero": GRID / OTHER,
    "error carried": 1 / (GRID / OTHER),
    "signs and powers": 1 + -((t.absolute(GRID) + 1) ** -KEYS) - (-OTHER) ** 2 * -2,
    "comparisons": t.flag(GRID < OTHER) + 2 * t.flag(GRID >= DOWN) + 4 * t.flag(GRID <= 0),
    "logic": t.flag(((GRID > 0) & (OTHER > 0) & (DOWN > 0)) | ~t.equal(GRID, OTHER)),
    "branch not taken": t.when(t.equal(OTHER, 0), -1, GRID / OTHER),
    "error in the test": t.when(GRID / OTHER > 0, 1, 2),
    "ratio": t.ratio(GRID + 1, OTHER * 2, DOWN),
    "blank in arithmetic": GAPPY * 2 + 1,
    "is given": t.flag(t.is_given(GAPPY)),
    "minimum": t.minimum(GAPPY, OTHER + 1),
    "maximum": t.maximum(GAPPY, GAPPY[COLUMNS.members[0]]),
    "square root": t.square_root(GRID),
    "remainder": t.remainder(t.rounded(GRID, 0), 4),
    "rounded": t.rounded(HALVES, 3),
    "add up": t.add_up([GRID, DOWN, ACROSS]),
    "row number": t.row_number(ROWS) * ACROSS,
    "window": GRID[MIDDLE] * ACROSS[MIDDLE] + GRID[ROWS.members[2], COLUMNS.members[3]],
    "total": t.total(GRID) + t.total(GAPPY, over=ROWS) + t.total(GRID, over=COLUMNS),
    "product": t.total(GRID, GAPPY, ACROSS, over=COLUMNS) + t.total(GRID, DOWN, over=ROWS),
    "lowest": t.lowest(GAPPY, over=ROWS) + t.lowest(GAPPY),
    "highest": t.highest(GAPPY, over=COLUMNS),
    "count": t.count(GAPPY, over=COLUMNS),
    "average": t.average(GAPPY, over=COLUMNS),
    "capped": t.total_capped(OTHER, GRID, GRID, over=COLUMNS) + t.total_capped(OTHER, GRID, GRID),
    "total where": t.total_where(GRID, KEYS, t.row_number(GROUPS)),
    "count where": t.count_where(KEYS, KEYS),
    "lookup": t.lookup(GRID, row=SAFE_KEYS) + t.lookup(OTHER, column=SAFE_KEYS),
    "lookup both ways": t.lookup(GRID, row=SAFE_KEYS, column=SAFE_KEYS),
    "is given at": t.flag(t.is_given_at(GAPPY, row=SAFE_KEYS, column=t.row_number(ROWS) * 0 + 2)),
    "highest product": t.highest_product(GRID, GAPPY),
    "total where positive": t.total_where_positive(GRID, GAPPY),
    "not numbers": count_not_numbers(FAULTY),
    "not zero": count_not_zero(FAULTY),
    "fixed lookup": t.lookup(GRID, row=PICKED) * t.lookup(OTHER, row=PICKED, column=PICKED),
    "fixed guard": 2 * t.when(t.equal(GROUP, 0), DOWN - 1, t.lookup(GRID, row=GROUP)),
    "fixed total": t.total_where(GRID, GROUP, t.row_number(GROUPS)),
    "fixed pool": t.total_where(GAPPY, GROUP, GROUP),
    "one row": t.lookup(GRID[FIRST], row=KEYS)
    + t.total_where(GRID[FIRST], KEYS[FIRST], KEYS)
    + t.count_where(KEYS[FIRST], KEYS),
    "one cell not zero": count_not_zero(FAULTY[FIRST]),
    "dust": t.flag(GRID > 1e-9),
    "joined": t.joined(WORDS, ' "and" ', WORDS),
    "text branch": t.when(t.equal(WORDS, "LV"), "low", WORDS),
    "text lookup": t.lookup(WORDS, row=SAFE_KEYS),
}
TABLES = {name: t.table(name, "", ANYWHERE, "A probe.", each) for name, each in EXPRESSIONS.items()}


def random_given(seed):
    rng = np.random.default_rng(seed)

    def numbers(*shape):
        # Few distinct values, so that ties and zeros are common.
        return rng.choice([-3.25, -1.0, 0.0, 0.0, 0.5, 2.0, rng.normal() * 100], shape)

    return {
        "grid": numbers(5, 4),
        "other": numbers(5, 4),
        "gappy": np.where(rng.random((5, 4)) < 0.6, np.nan, numbers(5, 4)),
        "down": numbers(5, 1),
        "across": numbers(1, 4),
        "one": numbers(1, 1),
        "keys": rng.integers(0, 4, (5, 1)).astype(float),
        "halves": (rng.integers(-(10**5), 10**5, (5, 4)) * 10 + 5) / 10**4,
        "words": rng.choice(["lv", "LV", "", "=1+1", "0010"], (5, 1)).astype(object),
    }


@pytest.mark.parametrize(
    "engine", ["evaluator", pytest.param("libreoffice", marks=needs_libreoffice)]
)
def test_formulas_give_what_numpy_gives(engine, tmp_path):
    model = toy_model(TABLES.values())
    cases = [toy_case(model, random_given(seed)) for seed in range(8)]
    for found in three_ways(cases, tmp_path, ("numpy", engine)):
        for name, table in TABLES.items():
            ours, theirs = found["numpy"][table], found[engine][table]
            if table.kind is t.Kind.TEXT:
                assert ours.tolist() == theirs.tolist(), name
            else:
                np.testing.assert_allclose(ours, theirs, rtol=1e-12, atol=1e-12, err_msg=name)


def test_scenarios_give_what_each_gives_alone():
    alone = [random_given(seed) for seed in range(5)]
    together = t.Values({key: np.stack([each[key] for each in alone]) for key in alone[0]})
    for number, given in enumerate(alone):
        for name, table in TABLES.items():
            np.testing.assert_array_equal(together[table][number], t.Values(given)[table], name)


def test_decimal_halves_round_away_from_zero():
    thousandths = np.arange(-200_000, 200_000).reshape(-1, 1, 1)
    halves = (thousandths * 10 + 5) / 10**4
    table = t.table("rounded", "", ANYWHERE, "", t.rounded(ONE, 3))
    expected = np.where(thousandths < 0, thousandths, thousandths + 1) / 1000
    np.testing.assert_array_equal(t.Values({"one": halves})[table], expected)


def test_a_hair_under_a_half_rounds_down():
    table = t.table("rounded", "", ANYWHERE, "", t.rounded(ONE, 2))
    assert t.Values({"one": np.array([[1.005 - 1e-12]])})[table] == 1.0
