"""Programs written against a release keep working.

Each folder here holds a release's interface, and the examples of its manual. Never edit one.
"""

import inspect
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from pkgutil import resolve_name

import pytest

from tests.support.interface import commands, public_names

HERE = Path(__file__).parent
RELEASED = [
    pytest.param(name, entry, id=f"{path.parent.name} {name}")
    for path in sorted(HERE.glob("*/interface.json"))
    for name, entry in json.loads(path.read_text(encoding="utf-8")).items()
]


def named(pattern):
    return [pytest.param(x, id=f"{x.parent.name} {x.name}") for x in sorted(HERE.glob(pattern))]


@pytest.fixture(scope="module")
def present():
    return public_names() | {f"modelgen {name}": each for name, each in commands().items()}


@pytest.mark.parametrize(("name", "then"), RELEASED)
def test_each_name_takes_all_that_it_took(present, name, then):
    now = present[name]
    if isinstance(then, dict):
        for key, old in then.items():
            assert now[key]["default"] == old["default"], key
            assert now[key]["required"] <= old["required"], key
            assert not now[key]["choices"] or set(old["choices"]) <= set(now[key]["choices"]), key
        assert [key for key in now.keys() - then.keys() if now[key]["required"]] == []
    elif then is not None:
        signature = inspect.signature(resolve_name(name))
        by_name = {key: None for key, kind, _ in then if kind == "KEYWORD_ONLY"}
        signature.bind(*(key for key, _, _ in then if key not in by_name), **by_name)
        if all("VAR" not in kind for _, kind, _ in then):
            signature.bind(**{key: None for key, _, default in then if default is None})
        defaults = {key: default for key, _, default in now}
        assert all(defaults[key] == default for key, _, default in then if default is not None)


@pytest.mark.parametrize("program", named("*/*.py.txt"))
def test_a_python_program_runs(program, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(compile(program.read_text(encoding="utf-8"), program, "exec"), {})
    assert list(tmp_path.glob("*.xlsx"))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("sh"), reason="these were written for a POSIX shell")
@pytest.mark.parametrize("script", named("*/*.sh"))
def test_a_script_runs(script, tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["sh", "-ex", script], cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True
    )
    assert done.returncode == 0, done.stderr[-2000:].decode(errors="replace")
