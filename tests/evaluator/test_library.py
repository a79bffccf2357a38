"""The seam with the pinned `formulas`, and its stock model as a second opinion."""

import subprocess
import sys
from importlib.metadata import version

import pytest

from modelgen.evaluator import recalculate
from modelgen.evaluator.library import from_library, kernel, parse
from modelgen.evaluator.operands import BAD_VALUE, NoValueError
from modelgen.xlsx import read_book
from tests.evaluator.books import write_book


def test_the_release_is_the_one_whose_internals_we_know():
    assert version("formulas") == "1.3.4"


@pytest.mark.parametrize(
    ("skeleton", "postfix"),
    [
        ("_a_+_b_*_c_", "_A_ _B_ _C_ *2 +2"),
        ("_a_--_b_^_c_", "_A_ _B_ U-1 _C_ ^2 -2"),
        ("IF(--_a_>=_b_,,PI())", "_A_ U-1 U-1 _B_ >=2  PI0 IF3"),
    ],
)
def test_the_parser_gives_postfix(skeleton, postfix):
    tokens = parse(skeleton)
    assert " ".join(f"{name}{'' if n is None else n}" for name, n in tokens) == postfix


def test_kernels_come_without_the_wrapping_that_hides_exceptions():
    assert kernel("logic", "IF")(False, 1, 2) == 2
    with pytest.raises(TypeError):
        kernel("operators", "*")("a", "b")


def test_the_librarys_errors_become_ours():
    with pytest.raises(NoValueError) as caught:
        from_library("text", "LEFT")("abc", -1)
    assert caught.value.result == BAD_VALUE


def test_stock_model_agrees(tmp_path):
    from formulas import ExcelModel

    cells = {}
    for row, (key, size) in enumerate([(1, 2.5), (2, 40), (1, 0), (3, 7.25)], 1):
        cells |= {
            f"In!A{row}": key,
            f"In!B{row}": size,
            f"A{row}": f"=IF(In!B{row}=0,0,SUMIF(In!$A$1:$A$4,In!A{row},In!$B$1:$B$4)/In!B{row})",
            f"B{row}": f"=ROUND(A{row}^2/SUMPRODUCT($A$1:$A$4,In!$B$1:$B$4),3)+SUM(A$1:A{row})",
            f"C{row}": f"=MAX(B{row},INDEX($B$1:$B$4,MATCH(In!A{row},In!$A$1:$A$4,0)))-In!Z1",
        }
    path = write_book(tmp_path / "small.xlsx", cells)
    stock = ExcelModel().loads(str(path)).finish().calculate()
    ours = recalculate(read_book(path)).values
    assert len(ours) == 12
    for cell, value in ours.items():
        assert value == pytest.approx(stock[f"'[small.xlsx]S'!{cell.address}"].value[0, 0], 1e-13)


def test_reading_needs_no_formulas_and_verifying_no_scipy(tmp_path):
    path = write_book(tmp_path / "b.xlsx", {"A1": 2, "A2": ("=MAX(A1,SUM(A1,1),COUNT(A1))", 3)})
    script = (
        "import sys; from modelgen import evaluator, xlsx; xlsx.read_book(sys.argv[1]);"
        "assert 'formulas' not in sys.modules; assert evaluator.verify_book(sys.argv[1]).ok;"
        "assert not {'scipy', 'openpyxl'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, path], check=True)
