"""Each command that reads a workbook or a meter file, under caps on memory and time."""

import json
import subprocess
import sys
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter

from tests.support.billing import HEADINGS, meter_lines, write_schedule

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="caps memory with a Linux limit")

_UNDER_CAPS = """
import json, os, resource, sys
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_AS, (500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from tests.support.commands import modelgen
results = [modelgen(*arguments, status=None) for arguments in json.load(sys.stdin)]
print(json.dumps([(each.exit_code, each.output) for each in results]))
"""
SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"
ROWS_END, TARIFF = "</sheetData>", ("--tariff", "Unmetered Supplies")
LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
SHARED = f'<row><c><f t="shared" si="0" ref="A2:A9">{"B1+" * 2600}1</f></c></row>'
SHARER = '<row><c><f t="shared" si="0"/></c></row>'


def under_caps(commands, root):
    text = json.dumps([list(map(str, each)) for each in commands])
    done = subprocess.run(
        [sys.executable, "-c", _UNDER_CAPS], input=text, capture_output=True, text=True, cwd=root
    )
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)


def padded(source, path, part, before, *runs, method=ZIP_DEFLATED):
    """A copy with more XML put before some of a part's. Each run is a text and its repeats."""
    with ZipFile(source) as old, ZipFile(path, "w", method, compresslevel=3) as new:
        for name in old.namelist():
            content = old.read(name)
            at = content.index(before.encode()) if name == part else 0
            with new.open(name, "w") as stream:
                stream.write(content[:at])
                for text, count in runs if name == part else ():
                    stream.write(text.encode() * count)
                stream.write(content[at:])
    return path


@pytest.fixture
def small(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "small.xlsx") as book:
        book.add_worksheet().write_row("A1", ["start", "import_kwh"])
    return tmp_path / "small.xlsx"


@pytest.fixture
def schedule(tmp_path):
    return write_schedule(tmp_path / "schedule.xlsx")


@pytest.fixture
def meter(tmp_path):
    (tmp_path / "meter.csv").write_text(
        "\n".join([HEADINGS, *meter_lines("2023-12-01T00:00Z", 48)])
    )
    return tmp_path / "meter.csv"


def test_small_workbooks_that_grow_are_refused(small, schedule, meter, tmp_path, pytestconfig):
    # Each is tried by every reader. All but the first are under the limit when unzipped.
    quick = [
        ("unzips to over the limit", SHEET, ROWS_END, *[(" " * 10**6, 50)] * 5),
        ("a text or a list over", STRINGS, "start<", ("x", 30_000_000)),
        ("32,767 characters", STRINGS, "start<", ("x", 32_768)),
        ("a row, a text", SHEET, "</row>", ("<c><v>1</v></c>", 800_000)),
        ("cell formats over", "xl/styles.xml", "</cellXfs>", ("<xf/>", 3_000_000)),
        ("DOCTYPE", STRINGS, "<sst", (f'<!DOCTYPE sst [<!ENTITY e0 "ha">{LAUGHS}]>', 1)),
        ("DOCTYPE", SHEET, "<worksheet", ('<!DOCTYPE a [<!ENTITY e SYSTEM "meter.csv">]>', 1)),
    ]
    # These are tried by one, since all share the code.
    slow = [
        ("so many cells", SHEET, ROWS_END, ("<row>" + "<c><v>1</v></c>" * 1000 + "</row>", 2000)),
        ("so many cells", STRINGS, "</sst>", (f"<si><t>𝄞{'x' * 30_000}</t></si>", 2500)),
        (
            "so many cells",
            SHEET,
            "<sheetData>",
            ('<cols><col min="1" max="16384" hidden="1"/></cols>', 999),
        ),
        ("so many cells", SHEET, ROWS_END, (SHARED, 1), (SHARER, 20_000)),
        ("100 levels", SHEET, ROWS_END, ("<a>", 5_000_000)),
        ("a list over", "xl/workbook.xml", "</sheets>", ("<a/>", 3_000_000)),
    ]
    commands, expected = [], []
    for number, (words, *how) in enumerate(quick + slow):
        path = padded(small, tmp_path / f"{number}.xlsx", *how)
        readers = [
            ("verify", path),
            ("results", "cdcm", path),
            ("bill", path, meter, *TARIFF),
            ("bill", schedule, path, *TARIFF),
        ][: 4 if number < len(quick) else 1]
        commands += readers
        expected += [words] * len(readers)
    commands.append(("verify", padded(small, tmp_path / "b.xlsx", "", "", method=ZIP_BZIP2)))
    expected.append("not zipped as")
    outcomes = under_caps(commands, pytestconfig.rootpath)
    for command, words, (status, said) in zip(commands, expected, outcomes, strict=True):
        assert (status, words in said) == (2, True), (command, said)


def test_a_schedule_with_a_million_empty_rows_is_ordinary(schedule, meter, tmp_path, pytestconfig):
    annex_1 = "xl/worksheets/sheet2.xml"
    long = padded(schedule, tmp_path / "long.xlsx", annex_1, ROWS_END, ("<row/>", 1_048_000))
    commands = [("bill", each, meter, *TARIFF) for each in (schedule, long)]
    plain, with_rows = under_caps(commands, pytestconfig.rootpath)
    assert (plain[0], with_rows) == (0, plain)


def test_meter_files_past_the_limits_are_refused(schedule, tmp_path, pytestconfig):
    line = "2023-12-01T00:00Z,1,0,0,0\n"
    files = {
        "50 MB": line * 2_000_000,
        "10,000,000 cells": "a" + "," * 20_000_000,
        "1,000,000 fields": line * 999_000,
        "not valid CSV": '"' + "x" * 20_000_000,
    }
    commands = []
    for number, text in enumerate(files.values()):
        (tmp_path / f"{number}.csv").write_text(f"{HEADINGS}\n{text}")
        commands.append(("bill", schedule, tmp_path / f"{number}.csv", *TARIFF))
    for words, (status, said) in zip(
        files, under_caps(commands, pytestconfig.rootpath), strict=True
    ):
        assert (status, words in said) == (2, True), said
