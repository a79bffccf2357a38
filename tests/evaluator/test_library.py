"""The seam with the pinned `formulas`, and its stock model as a second opinion."""

import subprocess
import sys
from importlib.metadata import version

import pytest

from modelgen.evaluator.library import from_library, kernel, parse
from modelgen.evaluator.operands import BAD_VALUE, NoValueError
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


def test_reading_needs_no_formulas_and_verifying_no_scipy(tmp_path):
    path = write_book(tmp_path / "b.xlsx", {"A1": 2, "A2": ("=MAX(A1,SUM(A1,1),COUNT(A1))", 3)})
    script = (
        "import sys; from modelgen import evaluator, xlsx; xlsx.read_book(sys.argv[1]);"
        "assert 'formulas' not in sys.modules; assert evaluator.verify_book(sys.argv[1]).ok;"
        "assert not {'scipy', 'openpyxl'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, path], check=True)
