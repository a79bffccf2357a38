import pytest

from modelgen.methodology.model_versions import DEFAULT_VERSION, LATEST_VERSION
from tools import golden
from tools.golden import BASES, GOLDEN, SUFFIX, differences

_QUICK = (DEFAULT_VERSION.name, LATEST_VERSION.name)


def _marked(name):
    is_quick = name.endswith(_QUICK) and not name.startswith("arp")
    return pytest.param(name, marks=() if is_quick else pytest.mark.slow)


@pytest.mark.parametrize("name", list(map(_marked, BASES)))
def test_the_illustrative_dno_has_not_moved(name):
    assert differences(name)[:10] == []


def test_every_golden_file_is_checked():
    assert {path.name for path in GOLDEN.iterdir()} == {name + SUFFIX for name in BASES}


def test_a_moved_formula_value_or_table_is_seen(monkeypatch):
    before = {"a": ['formula "1", "1", "[x]"'], "b": ['row "", 1.5'], "c": [], "d": ['row "", 2']}
    after = {
        "a": ['formula "1", "1", "[y]"'],
        "b": ['row "", 1.501'],
        "d": ['row "", 2.0000000001'],
    }
    monkeypatch.setattr(golden, "stored", lambda name: before)
    monkeypatch.setattr(golden, "built", lambda name: after)
    assert [each[0] for each in differences("any")] == ["a", "b", "c"]
