"""Work that is cut short never passes for agreement or for a difference."""

import multiprocessing
import os
import signal
import time
from pathlib import PureWindowsPath

import pytest

from modelgen import Progress
from modelgen.cli import progress_line
from modelgen.runs import batch
from tests.support.commands import modelgen


def raising(error):
    def fail(*_):
        raise error

    return fail


@pytest.mark.parametrize(
    ("mishap", "status", "words"),
    [
        (raising(KeyboardInterrupt()), 130, "Interrupted"),
        (lambda _: signal.raise_signal(signal.SIGTERM), 143, "Stopped"),
        (raising(MemoryError()), 2, "not enough memory"),
        (raising(KeyError("slip")), 2, "modelgen itself went wrong (KeyError"),
        (raising(EOFError()), 2, "modelgen itself went wrong"),
    ],
)
def test_a_mishap_while_writing_leaves_nothing(tmp_path, monkeypatch, mishap, status, words):
    monkeypatch.setattr(os, "fsync", mishap)
    said = modelgen(
        "example", "pcdm", "-o", tmp_path / "in.yaml", status=status, may_crash=True
    ).stderr
    assert words in said
    assert "Traceback" not in said
    assert list(tmp_path.iterdir()) == []


def test_a_traceback_is_given_when_asked_for(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", raising(KeyError("slip")))
    with pytest.raises(AssertionError, match="Traceback"):
        modelgen("example", "pcdm", "-o", tmp_path / "in.yaml", status=2)


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="workers need the patch")
def test_a_worker_that_dies_while_writing(tmp_path, monkeypatch):
    modelgen("example", "pcdm", "-o", tmp_path / "in.yaml")
    monkeypatch.setattr(os, "fsync", lambda _: os._exit(9))
    result = modelgen("batch", "pcdm", tmp_path / "in.yaml", "-o", tmp_path / "out", status=2)
    assert "a worker was stopped" in result.stderr
    assert list((tmp_path / "out").iterdir()) == []


def test_a_slip_of_ours_is_not_blamed_on_a_files_options(tmp_path, monkeypatch):
    modelgen("example", "edcm", "-o", tmp_path / "in.yaml")
    with (tmp_path / "in.yaml").open("a") as file:
        file.write("\noptions: {sites: 60}\n")
    monkeypatch.setattr("modelgen.inputs.model_selection.define", raising(KeyError("slip")))
    result = modelgen("results", "edcm", tmp_path / "in.yaml", status=2, may_crash=True)
    assert "modelgen itself went wrong" in result.stderr


def test_batch_names_hold_no_drive():
    sources = [r"C:\work\i.yaml", r"Z:\data\i.yaml", r"\\server\share\i.yaml"]
    names = batch.workbook_names(list(map(PureWindowsPath, sources)))
    assert names == ["C-work", "Z-data", "server share"]


@pytest.mark.parametrize(("done", "words"), [(1, "Load flows 25%"), (4, "Working (")])
def test_long_work_shows_its_progress_on_a_terminal_and_wipes_it(monkeypatch, capsys, done, words):
    monkeypatch.setattr(progress_line, "_QUIET_SECONDS", 0.01)
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    line, shown = progress_line.ProgressLine(), ""
    line.start()
    line.update(Progress("Load flows", done, 4))
    for _ in range(500):
        if words in (shown := capsys.readouterr().err):
            break
        time.sleep(0.01)
    line.stop()
    assert words in shown
    assert capsys.readouterr().err.endswith(" \r")
