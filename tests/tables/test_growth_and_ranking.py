"""EXP, LN, INT and LARGE agree in numpy, the evaluator and LibreOffice."""

import math

import numpy as np

from modelgen.tables import (
    ANY_NUMBER,
    Member,
    across,
    down,
    exponential,
    input_table,
    logarithm,
    ranked,
    row_number,
    table,
    whole_part,
)
from tests.support.engines import three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.toy_models import ANYWHERE, toy_case, toy_model

NUMBERS = np.array([[2.5, 0.0], [-1.5, 7.0], [2.5, 1.0], [0.25, 3.0]])


@needs_libreoffice
def test_three_ways(tmp_path):
    rows, columns = down("Row", map(Member, "abcd")), across("Column", map(Member, "xy"))
    given = input_table("n", "N", "", ANYWHERE, "", ANY_NUMBER, rows=rows, columns=columns)
    expected = [
        (exponential(given), np.vectorize(math.exp)(NUMBERS)),
        (logarithm(given), [[math.log(x) if x > 0 else np.nan for x in row] for row in NUMBERS]),
        (whole_part(given), [[2, 0], [-2, 7], [2, 1], [0, 3]]),
        (ranked(given, row_number(rows)), [[2.5, 7], [2.5, 3], [0.25, 1], [-1.5, 0]]),
        (ranked(given, 2 * row_number(rows)), [[2.5, 3], [-1.5, 0], *[[np.nan] * 2] * 2]),
    ]
    tables = [table(str(at), "", ANYWHERE, "", each) for at, (each, _) in enumerate(expected)]
    (engines,) = three_ways([toy_case(toy_model(tables), {"n": NUMBERS})], tmp_path)
    for values in engines.values():
        for each, (_, numbers) in zip(tables, expected, strict=True):
            np.testing.assert_allclose(values[each], numbers, rtol=1e-12)
