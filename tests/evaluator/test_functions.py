"""The meaning of each function, held against LibreOffice."""

import random
import re
from fractions import Fraction

import pytest

from modelgen.evaluator import recalculate, recalculate_in_libreoffice, verify_book
from modelgen.evaluator.functions import FUNCTIONS
from modelgen.xlsx import ErrorValue, read_book
from tests.evaluator.books import at, calculated, write_book
from tests.evaluator.probes import AS_EXCEL, AS_LIBREOFFICE, DATA, NAMES, REFUSED
from tests.support.libreoffice import needs_libreoffice

PROBES = re.split(r"\n|  ", AS_LIBREOFFICE.strip())


def random_formula(rng, depth):
    """A numeric formula of the kind that the workbook writer emits."""
    if depth == 0:
        return rng.choice(["A1", "A2", "$A$3", "G2", "M1", "M2", "M3", "Z1", "H2", "0", "2.5"])
    shape = rng.choice(
        [
            "@+@",
            "@-@",
            "@*@",
            "@/@",
            "(@-@)",
            "(@+@)",
            "-@",
            "(@)^2",
            "-(@)^2",
            "ABS(@)",
            "SQRT(ABS(@))",
            "ROUND(@,2)",
            "INT(@)",
            "MIN(@,@)",
            "MAX(@,H1:H3)",
            "SUM(@,M1:M3,@)",
            "IF(@>@,@,@)",
            "IF(@=@,@,@)",
            "IF(AND(@<=@,@<>0),@,@)",
            "IF(OR(NOT(@),@>=1),@,@)",
            "AVERAGE(@,B1:B3)",
            "SUMPRODUCT(M1:M3,H1:H3)*@",
            "SUMIF(D1:D3,A2,M1:M3)-@",
            "COUNTIF(D1:D4,A1)/@",
            "INDEX(G1:G3,MATCH(2,A1:A3,0))+@",
        ]
    )
    return re.sub("@", lambda _: random_formula(rng, rng.randrange(depth)), shape)


def same(ours, theirs):
    if isinstance(ours, float | bool) and isinstance(theirs, float | bool):
        return float(ours) == pytest.approx(float(theirs), rel=1e-11, abs=0)
    return ours == theirs


def test_every_function_has_a_probe():
    tried = set(re.findall(r"([A-Z][A-Z0-9.]*)\(", " ".join([*PROBES, *AS_EXCEL, "NA()"])))
    assert {name for name in FUNCTIONS if re.fullmatch(r"[A-Z][\w.]*", name)} <= tried


@needs_libreoffice
def test_probes_and_random_formulas_agree_with_libreoffice(tmp_path):
    rng = random.Random(16)
    formulas = PROBES + [random_formula(rng, 4) for _ in range(400)]
    cells = {
        f"AA{row}": formula if formula.startswith("{") else f"={formula}"
        for row, formula in enumerate(formulas, 10)
    }
    path = write_book(tmp_path / "probes.xlsx", DATA | cells, NAMES)
    ours = recalculate(read_book(path))
    (theirs,) = recalculate_in_libreoffice([path])
    results = {
        formula: (ours.values.get(at(cell), ours.unjudged.get(at(cell))), theirs.value(at(cell)))
        for cell, formula in cells.items()
    }
    assert {formula: pair for formula, pair in results.items() if not same(*pair)} == {}


@pytest.mark.parametrize(("formula", "expected"), AS_EXCEL.items())
def test_where_libreoffice_differs_from_excel(formula, expected):
    value = calculated(DATA | {"AA9": f"={formula}"}).values[at("AA9")]
    expected = ErrorValue(expected) if str(expected).startswith("#") else expected
    assert (type(value), value) == (type(expected), expected)


@pytest.mark.parametrize(("formula", "reason"), REFUSED.items())
def test_refused_by_name(formula, reason):
    result = calculated(DATA | {"AA9": f"={formula}"}, names=NAMES)
    assert at("AA9") not in result.values
    assert reason in result.unjudged[at("AA9")]


def test_decimal_halves_round_away_from_zero():
    rng = random.Random(4)
    cells, expected = {}, {}
    for row in range(1, 3001):
        units, sign = rng.randrange(10**6), rng.choice([1, -1])
        half = sign * Fraction(2 * units + 1, 2000)
        cells |= {f"A{row}": float(half / 8), f"B{row}": f"=ROUND(A{row}*0.8*10,3)"}
        expected[at(f"B{row}")] = sign * (units + 1) / 1000
    assert calculated(cells).values == expected


def test_dates_are_refused_where_day_zero_is_in_1904():
    assert "1904" in calculated({"A1": "=YEAR(44661)"}, dates_from_1904=True).unjudged[at("A1")]


@pytest.mark.parametrize(("stored", "status"), [(0.10000004, 0), (0.100001, 1)])
def test_a_rate_found_by_iteration_need_only_be_as_close_as_excel_gets(stored, status, tmp_path):
    cells = {"A1": -100, "A2": 110, "B1": ("=IRR(A1:A2)", stored), "B2": ("=B1*2", stored * 2)}
    assert verify_book(write_book(tmp_path / "rate.xlsx", cells)).exit_status == status


def test_line_breaks_count_in_text_and_not_between_terms():
    assert calculated({"A1": '=LEN("a\nb")+\n1'}).values[at("A1")] == 4
