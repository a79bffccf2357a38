"""The manual's commands and programs run as written, and its links and references hold."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from modelgen.cli import main
from tests.support.shared import ROOT
from tools.references import FOLDER, pages

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(sh|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


@pytest.mark.parametrize("page", list(filter(blocks, PAGES)), ids=lambda page: page.name)
def test_commands_run_in_order_in_an_empty_folder(page, tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    programs = "\n".join(text for language, text in blocks(page) if language == "python")
    commands = "\n".join(text for language, text in blocks(page) if language == "sh")
    for command in (["sh", "-exc", commands], [sys.executable, "-c", programs]):
        done = subprocess.run(
            command, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr[-2000:]


def test_every_command_is_shown():
    shown = "\n".join(text for page in PAGES for _, text in blocks(page))
    assert [name for name in main.list_commands(None) if f"modelgen {name}" not in shown] == []


def test_links_lead_somewhere():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
    assert set(PAGES[1:]) <= {(page.parent / link).resolve() for page, link in links}


def test_the_generated_references_are_current():
    on_disk = {path.name: path.read_text(encoding="utf-8") for path in FOLDER.iterdir()}
    assert on_disk == pages(), "run `make docs`"
