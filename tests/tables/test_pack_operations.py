"""Overlaps, and flags that stand for blanks."""

import numpy as np

from modelgen.tables import (
    ANY_NUMBER,
    Member,
    Values,
    count,
    count_overlapping,
    down,
    flag,
    input_table,
    is_given,
)
from modelgen.tables.presence import reading_flags
from tests.support.toy_models import ANYWHERE

ROWS = down("Row", map(Member, "abcdefgh"))


def column(key, **rest):
    return input_table(key, key, "", ANYWHERE, "Toy.", ANY_NUMBER, rows=ROWS, **rest)


def test_rows_overlap_only_if_they_do_in_every_span():
    random = np.random.default_rng(5)
    starts = random.integers(0, 5, (2, 8))
    stops = starts + random.integers(1, 4, (2, 8))
    given = dict(zip("abcd", np.array([*starts, *stops], float)[..., np.newaxis], strict=True))
    a, b, c, d = map(column, "abcd")
    boxes = [
        {(x, y) for x in range(x0, x1) for y in range(y0, y1)}
        for x0, y0, x1, y1 in zip(*starts, *stops, strict=True)
    ]
    found = count_overlapping((a, c), (b, d)).compute(Values(given))
    assert found[:, 0].tolist() == [sum(bool(own & other) for other in boxes) for own in boxes]


def test_flags_answer_for_blanks():
    optional, flags = column("optional", optional=True), column("flags")
    held = np.array([[1.0, 0, 0, 1, 1, 0, 0, 0]]).T
    values = Values({"optional": np.zeros((8, 1)), "flags": held})
    formula = flag(is_given(optional)) + 10 * count(optional)
    assert (formula.compute(values) == 81).all()
    assert (reading_flags(formula, {optional: flags}).compute(values) == held + 30).all()
