"""An output that is locked, on a full disk or the same as the input loses nothing."""

import errno
import os
from pathlib import Path

import pytest

from tests.support.commands import modelgen

WRITERS = {
    "example": ("example", "pcdm", "-o", "old.yaml"),
    "convert": ("convert", "pcdm", "in.yaml", "-o", "old.yaml"),
    "build": ("build", "pcdm", "in.yaml", "-o", "old.xlsx"),
    "schedule": ("schedule", "-o", "old.xlsx"),
    "snapshot": ("snapshot", "in.xlsx", "-o", "old.txt"),
    "audit": ("audit", "in.xlsx", "-o", "old.html"),
}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    modelgen("example", "pcdm", "-o", folder / "in.yaml")
    modelgen("build", "pcdm", "-o", folder / "in.xlsx")
    modelgen("schedule", "-o", folder / "schedule.xlsx")
    for command in WRITERS.values():
        (folder / command[-1]).write_text("last year's")
    return folder


@pytest.fixture
def refused(inputs, monkeypatch):
    """Runs a command that must exit 2 and leave the folder as it was. Gives its message."""
    monkeypatch.chdir(inputs)

    def refused(*arguments):
        before = {path: path.read_bytes() for path in inputs.iterdir()}
        result = modelgen(*arguments, status=2)
        assert {path: path.read_bytes() for path in inputs.iterdir()} == before
        return result.stderr

    return refused


@pytest.mark.parametrize("command", WRITERS)
@pytest.mark.parametrize(
    ("owner", "step", "code"),
    [(os, "fsync", errno.ENOSPC), (Path, "replace", errno.EACCES)],
    ids=["full disk", "locked, as Windows reports it"],
)
def test_an_output_that_cannot_be_written(refused, monkeypatch, command, owner, step, code):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(owner, step, fail)
    output = WRITERS[command][-1]
    assert f"{output}: cannot write it ({os.strerror(code)})" in refused(*WRITERS[command])


@pytest.mark.parametrize(
    "command",
    [
        ("convert", "pcdm", "in.yaml"),
        ("build", "pcdm", "in.xlsx"),
        ("schedule", "--time-bands", "schedule.xlsx"),
        ("snapshot", "in.xlsx"),
        ("audit", "in.xlsx"),
    ],
    ids=lambda command: command[0],
)
def test_an_output_that_is_the_input_by_another_path(refused, inputs, command):
    said = refused(*command, "-o", inputs / ".." / inputs.name / command[-1])
    assert "is the input too" in said or "not a workbook. Give another name" in said


@pytest.mark.parametrize("command", WRITERS)
def test_a_read_only_file_is_not_replaced(refused, inputs, command):
    output = inputs / WRITERS[command][-1]
    output.chmod(0o444)
    try:
        assert "it is read-only" in refused(*WRITERS[command])
    finally:
        output.chmod(0o644)


@pytest.mark.skipif(os.name == "nt", reason="Windows refuses the swap itself")
def test_a_workbook_that_excel_has_open_is_not_replaced(refused, inputs):
    marker = inputs / "~$old.xlsx"
    marker.write_text("An analyst")
    try:
        assert "open in Excel" in refused(*WRITERS["build"])
    finally:
        marker.unlink()


def test_example_keeps_a_copy_of_each_edited_file_and_of_no_other(tmp_path):
    path = tmp_path / "inputs.yaml"
    for edit in (None, None, "first", "second"):
        if edit:
            path.write_text(edit)
        said = modelgen("example", "pcdm", "-o", path).stderr
        assert ("is kept in" in said) == bool(edit)
    copies = {each.name: each.read_text() for each in tmp_path.iterdir() if each != path}
    assert copies == {"inputs.replaced-1.yaml": "first", "inputs.replaced-2.yaml": "second"}


def test_the_draft_of_a_killed_process_is_cleared_away_but_not_one_in_use(tmp_path):
    old, fresh = (tmp_path / f".modelgen-{digit * 32}.tmp" for digit in "01")
    old.touch()
    fresh.touch()
    os.utime(old, (0, 0))
    modelgen("example", "pcdm", "-o", tmp_path / "inputs.yaml")
    assert (old.exists(), fresh.exists()) == (False, True)
