import pytest

from modelgen.errors import ModelgenError
from modelgen.evaluator import libreoffice, recalculate_in_libreoffice
from modelgen.xlsx import normal_form, read_book
from tests.evaluator.books import at, write_book
from tests.support.libreoffice import needs_libreoffice


@pytest.fixture
def path(tmp_path):
    formula = "=IF(TRUE, sum('S'!A1:A1)*3e0, 1e-05)"
    return write_book(tmp_path / "b.xlsx", {"A1": 2, "B1": (formula, 999)})


@needs_libreoffice
def test_files_of_one_name_are_each_recalculated(tmp_path, path):
    (tmp_path / "other").mkdir()
    other = write_book(tmp_path / "other" / path.name, {"B1": ("=7", 999)})
    books = recalculate_in_libreoffice([path, other], save_in=tmp_path / "kept")
    cell = at("B1")
    assert [book.stored[cell] for book in books] == [6, 7]
    saved, original = read_book(tmp_path / "kept" / "0.xlsx"), read_book(path)
    assert saved.formulas != original.formulas
    assert normal_form(saved.formulas[cell], cell) == normal_form(original.formulas[cell], cell)


@needs_libreoffice
def test_the_canary_notices_when_nothing_is_recalculated(path, monkeypatch):
    never = libreoffice._SETTINGS.replace("<value>0</value>", "<value>1</value>")
    monkeypatch.setattr(libreoffice, "_SETTINGS", never)
    with pytest.raises(ModelgenError, match="kept stored values"):
        recalculate_in_libreoffice([path])


@needs_libreoffice
def test_timeout(path):
    with pytest.raises(ModelgenError, match="was stopped"):
        recalculate_in_libreoffice([path], timeout=0)


def test_not_installed(path, monkeypatch):
    monkeypatch.setattr(libreoffice, "find_libreoffice", lambda: None)
    with pytest.raises(ModelgenError, match="not installed"):
        recalculate_in_libreoffice([path])
