import pytest

from tools.golden import GOLDEN, MODELS, differences


@pytest.mark.parametrize("name", MODELS)
def test_the_illustrative_dno_has_not_moved(name, tmp_path):
    assert differences(name, tmp_path)[:10] == ()


def test_every_golden_file_is_checked():
    assert {path.stem for path in GOLDEN.glob("*.golden")} == set(MODELS)
