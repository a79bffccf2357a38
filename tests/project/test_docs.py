"""The manual's commands and programs run as written, and its links and references hold."""

import re
import shlex
import subprocess
import sys

import pytest

from modelgen.cli import main
from tests.support.commands import modelgen
from tests.support.shared import ROOT
from tools.references import FOLDER, pages

README = ROOT / "README.md"
PAGES = [README, ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
# What sh and PowerShell both pass on as it stands: a plain word, or text in double quotes.
# PowerShell splits an option that has a dot in it, such as -o=a.xlsx.
ARGUMENT = r'(?:--?\w[\w-]*|[\w./][\w./:=+%-]*|"[^"$`\\!“”]+")'
COMMAND = re.compile(rf"modelgen(?: +{ARGUMENT})*")


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return [text for each, text in BLOCK.findall(text_of(page)) if each == language]


def commands(page):
    return [line for text in blocks(page, "sh") for line in text.splitlines() if line]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def with_examples():
    return [
        pytest.param(page, id=page.name, marks=() if page == README else pytest.mark.slow)
        for page in PAGES
        if commands(page) or blocks(page, "python")
    ]


@pytest.mark.parametrize("page", with_examples())
def test_examples_run_in_order_in_an_empty_folder(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in commands(page):
        modelgen(*shlex.split(line)[1:])
    if programs := blocks(page, "python"):
        command = [sys.executable, "-X", "utf8", "-c", "\n".join(programs)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr[-2000:]


def test_no_example_needs_a_particular_shell():
    lines = [(page.name, line) for page in PAGES for line in commands(page)]
    assert [each for each in lines if not COMMAND.fullmatch(each[1])] == []


@pytest.mark.parametrize(
    "ending",
    [
        "> a.csv",
        "| head",
        "&& ls",
        "*.yaml",
        "\\",
        "<<END",
        "'a b'",
        '"$x"',
        "a,b",
        "# c",
        "-o=a.b",
    ],
)
def test_the_syntax_of_one_shell_is_refused(ending):
    assert COMMAND.fullmatch('modelgen trace a/b.xlsx "A (b)" --depth 1')
    assert not COMMAND.fullmatch(f"modelgen results cdcm {ending}")


def test_every_command_is_shown():
    shown = {line.split()[1] for page in PAGES for line in commands(page)}
    assert set(main.list_commands(None)) - shown == set()


def test_links_lead_somewhere_and_reach_every_page_and_picture():
    links = [
        (page.name, (page.parent / path).resolve() if path else page, anchor)
        for page in PAGES
        for path, anchor in LINK.findall(BLOCK.sub("", text_of(page)))
    ]
    assert [link for link in links if not link[1].exists()] == []
    assert [link for link in links if link[2] and link[2] not in anchors(link[1])] == []
    wanted = {*PAGES[1:], *(ROOT / "docs" / "images").iterdir()}
    assert wanted - {target for _, target, _ in links} == set()


def test_the_generated_references_are_current():
    assert {path.name: text_of(path) for path in FOLDER.iterdir()} == pages(), "run `make docs`"
