"""What a filter or a partial list must not hide, and the size of each change."""

import json
import shutil
from xml.etree import ElementTree

import pytest

import modelgen as api
from modelgen.errors import ModelgenError
from modelgen.xlsx import read_book
from tests.review.workbooks import path_of
from tests.support.commands import modelgen, printed
from tests.support.tamper import set_stored_value


@pytest.fixture(scope="module")
def golden(tmp_path_factory):
    path = tmp_path_factory.mktemp("golden") / "pcdm.golden"
    api.snapshot(path_of("pcdm"), path)
    return path


@pytest.fixture(scope="module")
def listed():
    """The results' headings and rows, as CSV cells."""
    return [line.split(",") for line in modelgen("results", "pcdm").stdout.splitlines()]


def _written(path, rows):
    path.write_text("\n".join(map(",".join, rows)), encoding="utf-8")
    return path


def test_no_filter_hides_a_stale_value(golden, tmp_path):
    copy = shutil.copy(path_of("pcdm"), tmp_path / "stale.xlsx")
    book = read_book(copy)
    area = book.named_area(next(iter(book.names)))
    set_stored_value(copy, area.first._replace(row=area.top + 1, column=area.right), 9.999)
    found = api.diff(golden, copy, table="Company", only="input")
    assert not found.ok
    assert set(found.table()["change"]) == {"stale"}


def test_each_change_has_its_size_beside_the_usual_columns(golden, listed, tmp_path):
    headings, first, *rest = listed
    old = float(first[-1])
    path = _written(tmp_path / "moved.csv", [headings, [*first[:-1], str(old * 1.25)], *rest])
    reports = "--json", tmp_path / "d.json", "--junit", tmp_path / "d.xml"
    (plain,) = printed(modelgen("diff", golden, path, *reports, status=1))
    (sized,) = printed(modelgen("diff", golden, path, "--sizes", status=1))
    assert list(plain) == ["change", "sheet", "table", "row", "column", "old", "new"]
    assert list(sized) == [*plain, "difference", "percent"]
    (written,) = json.loads((tmp_path / "d.json").read_text())["differences"]
    for each in (sized, written):
        assert float(each["difference"]) == pytest.approx(old / 4)
        assert float(each["percent"]) == pytest.approx(25)
    assert "+25%" in (tmp_path / "d.xml").read_text()


def test_a_column_left_out_is_in_every_report_and_a_renamed_one_is_refused(tmp_path):
    api.snapshot(path_of("cdcm"), golden := tmp_path / "cdcm.golden")
    rows = [line.split(",") for line in modelgen("results", "cdcm").stdout.splitlines()]
    short = _written(tmp_path / "short.csv", [row[:-1] for row in rows])
    found = api.diff(golden, short, json=tmp_path / "d.json", junit=tmp_path / "d.xml")
    note = "The file has no column for: reactive."
    assert note in found.report
    assert note in json.loads((tmp_path / "d.json").read_text())["notes"]
    assert note in ElementTree.parse(tmp_path / "d.xml").findtext("system-out")
    rows[0][1:4] = "red", "amber", "green"
    with pytest.raises(ModelgenError, match="has figures under red, amber, green"):
        api.diff(golden, _written(tmp_path / "rag.csv", rows))
