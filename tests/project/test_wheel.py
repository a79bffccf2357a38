"""The wheel holds all that the commands need, away from the checkout."""

import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.support.shared import ROOT


def test_the_wheel_has_every_file_and_writes_a_report(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    installed = tmp_path / "installed"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(installed)
    for source, target in (("modelgen", "modelgen"), ("templates", "modelgen/templates")):
        files = (path for path in (ROOT / source).rglob("*.*") if path.suffix != ".pyc")
        names = [path.relative_to(ROOT / source) for path in files]
        assert [name for name in names if not (installed / target / name).exists()] == []

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(installed)}
        command = [sys.executable, *arguments]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    assert python("-c", "import modelgen; print(modelgen.__file__)").startswith(str(installed))
    python("-m", "modelgen", "build", "pcdm", "-o", "pcdm.xlsx")
    python("-m", "modelgen", "audit", "pcdm.xlsx", "-o", "report.html")
    assert "Illustrative Power Networks" in (tmp_path / "report.html").read_text(encoding="utf-8")
