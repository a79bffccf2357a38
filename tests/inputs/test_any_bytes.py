"""Whatever a file holds, a reader gives a result or a refusal, within its limits."""

import random
import subprocess
import sys
from collections import Counter

import pytest
import yaml

from modelgen.errors import ModelgenError
from modelgen.inputs.changes import Change, changed
from modelgen.parsing.lists import MAX_ROWS, read_records
from modelgen.parsing.text import MAX_TEXT_BYTES
from modelgen.parsing.yaml_nodes import MAX_YAML_BYTES
from tests.support.archive import archived
from tests.support.cases import load
from tests.support.cdcm import illustrative_case
from tests.support.input_files import SITES_HEADER, example_text, read_sites, written

SPLINTERS = [
    *(each.encode() for each in ":-[]{}&*!|>'\"%@`#,;?\t\n\0£\u2028\ufeff"),
    *(
        b"\xff",
        b"&a ",
        b"*a",
        b"!!binary ",
        b"1e999",
        b"---\n",
        b"? ",
        b"\n  - ",
        b"file: ",
        b"<<: ",
    ),
]
LIST = b'Sites\nname,category,capacity\n"A, B",0010,"1,234.5"\nC,0,7\n'
INLINE = b"site_list:\n- {name: A, category: 10, capacity: 1, assets: {Import: 2}}\n- name: B\n"


def damaged(content, chance):
    at = chance.randrange(len(content))
    lines = content.splitlines(keepends=True)
    line = chance.randrange(len(lines))
    return chance.choice(
        [
            content[:at],
            content[:at] + chance.choice(SPLINTERS) + content[at + chance.randrange(3) :],
            content[:at] + content[at + chance.randrange(200) :],
            b"".join([*lines[:line], chance.choice(lines), *lines[line:]]),
            b"".join([*lines[:line], lines[line].lstrip(), *lines[line + 1 :]]),
            b"".join(chance.choices(SPLINTERS, k=8)),
            chance.randbytes(chance.randrange(60)),
        ]
    )


def try_damaged(folder, name, content, read, times):
    chance, outcomes = random.Random(name), Counter()
    for _ in range(times):
        try:
            read(written(folder, damaged(content, chance), name))
            outcomes["read"] += 1
        except ModelgenError as error:
            outcomes["refused" if str(folder) in str(error) else str(error)] += 1
    assert outcomes.keys() == {"read", "refused"}


def test_our_yaml(tmp_path):
    try_damaged(tmp_path, "a.yaml", example_text().encode(), lambda path: load("cdcm", path), 100)


def test_a_list_in_our_yaml(tmp_path):
    try_damaged(tmp_path, "b.yaml", SITES_HEADER.encode() + INLINE, read_sites, 500)


def test_a_list_in_a_csv_file(tmp_path):
    pointer = written(tmp_path, SITES_HEADER + "site_list: {file: c.csv}")
    try_damaged(tmp_path, "c.csv", LIST, lambda _: read_sites(pointer), 500)


def test_the_archives_yaml(tmp_path):
    case = changed(illustrative_case(), [Change("rate_of_return", 0.04)])
    content = yaml.dump(archived(case), Dumper=yaml.CSafeDumper).encode()
    try_damaged(tmp_path, "d.yml", content, lambda path: load("cdcm", path), 60)


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        (b"", "a.yaml", "is empty"),
        (b"%PDF-1.7\n\0\x81", "a.yaml", "not a text file"),
        (b"a,b\n1,2\n", "a.csv", "not an input file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "a.dat", "encrypted or in the old .xls"),
        (b"PK\x03\x04 and no more", "a.xlsx", "cut short"),
        (b"a: &a [*a]", "a.yaml", "alias"),
    ],
)
def test_a_file_of_the_wrong_sort(tmp_path, content, name, words):
    with pytest.raises(ModelgenError, match=words):
        load("cdcm", written(tmp_path, content, name))


def test_a_million_empty_rows_are_an_ordinary_file(tmp_path):
    path = written(tmp_path, "a,b\n1,2\n" + ",,,,,,,,,,,\n" * (MAX_ROWS + 1), "a.csv")
    assert [row.cells for row in read_records(path).rows] == [["1", "2"]]


_UNDER_CAPS = """
import os, resource, sys
from pathlib import Path
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_AS, (800_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from modelgen.errors import InputError
from modelgen.kinds.loading import load_case as load
from modelgen.parsing.lists import read_records
for path in map(Path, sys.argv[1:]):
    try:
        read_records(path) if path.suffix == ".csv" else load("cdcm", path)
    except InputError as error:
        print(error.faults[-1].problem)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory with a Linux limit")
def test_limits_hold_under_caps_on_memory_and_time(tmp_path):
    aliases = "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 10}]\n" for n in range(12))
    files = {
        "deep.yaml": ("a: " + "[\n " * 1_000_000, "20 levels"),
        "aliases.yaml": (f"a0: &a0 x\n{aliases}", "counting aliases"),
        "large.yaml": ("#" * (MAX_YAML_BYTES + 1), "20 MB"),
        "faults.yaml": (SITES_HEADER + "".join(f"k{n}: 1\n" for n in range(9999)), "are more"),
        "large.csv": ("x" * (MAX_TEXT_BYTES + 1), "50 MB"),
        "wide.csv": ("a" + "," * 20_000_000, "10,000,000 cells"),
        "long.csv": ("a\n" * (MAX_ROWS + 1), "1,000,000 rows"),
    }
    paths = [written(tmp_path, content, name) for name, (content, _) in files.items()]
    run = subprocess.run(
        [sys.executable, "-c", _UNDER_CAPS, *paths], capture_output=True, text=True
    )
    assert run.stderr == ""
    for problem, (_, words) in zip(run.stdout.splitlines(), files.values(), strict=True):
        assert words in problem
