"""The forms that pipelines are written against."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import modelgen as api
from modelgen.cli import main
from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.model_versions import MODEL_VERSIONS
from modelgen.xlsx import read_book
from tests.support.cdcm import illustrative_case
from tests.support.commands import modelgen, printed
from tests.support.tamper import set_constant, set_formula, set_stored_value
from tests.support.titles import cell_in

TARIFF = "tariff,unit_rate_1,unit_rate_2,unit_rate_3,fixed,capacity,exceeded_capacity,reactive"


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    path = tmp_path_factory.mktemp("issued") / "cdcm.xlsx"
    modelgen("build", "cdcm", "-o", path)
    return path


def first_cell(title):
    return cell_in(illustrative_case().model, title)


def saved(path, **changes):
    inputs = api.load("cdcm")
    for key, value in changes.items():
        inputs = inputs.change(key, value)
    inputs.save(path)
    return path


@pytest.mark.parametrize(
    "kind", [pytest.param(x, marks=[pytest.mark.slow] * (x in ("arp", "loads"))) for x in KINDS]
)
def test_each_example_builds_verifies_and_prints_its_named_result(kind, tmp_path):
    source, book = tmp_path / "example", tmp_path / "book.xlsx"
    modelgen("example", kind, "-o", source)
    assert "Warning" not in modelgen("build", kind, source, "-o", book).stderr
    modelgen("verify", book)
    shown = modelgen("results", kind, source)
    assert (
        shown.stdout == modelgen("results", kind).stdout == modelgen("results", kind, book).stdout
    )
    saved_book = read_book(book)
    names = {"pcdm": "Discounts", "loads": "Load_Characteristics"}
    name = names.get(kind, "Tariffs" if kind in KINDS[:4] else "Results")
    _, *rows = (
        [saved_book.value(cell) for cell in row] for row in saved_book.named_area(name).rows()
    )
    for stored, line in zip((row for row in rows if row[0]), printed(shown), strict=True):
        for value, text in zip(stored, line.values(), strict=True):
            assert (
                value == pytest.approx(float(text))
                if isinstance(value, float)
                else (value or "") == text
            )
    assert saved_book.value(saved_book.named_area("Failed_Checks").first) == 0


def test_tariffs_are_plain_csv():
    heading, *lines = modelgen("results", "cdcm").stdout.splitlines()
    assert (heading, len(lines)) == (TARIFF, 77)
    assert lines[1].endswith(",,,,")


def test_a_failed_check_still_gives_the_output(tmp_path):
    source, book = saved(tmp_path / "in.yaml", correction_factor=-1e9), tmp_path / "out.xlsx"
    assert "off by" in modelgen("build", "cdcm", source, "-o", book, status=1).stderr
    assert len(printed(modelgen("results", "cdcm", source, status=1))) == 77
    assert "own checks fail" in modelgen("verify", book, status=1).stdout


def test_a_later_year_says_which_rules_it_runs_on(tmp_path):
    source, book = saved(tmp_path / "in.yaml", charging_year=2025), tmp_path / "out.xlsx"
    warning = "The 2022/23 rules are being used for another year"
    assert warning in modelgen("build", "cdcm", source, "-o", book).stderr
    stored = read_book(book).stored
    assert any(warning in str(stored[cell]) for cell in stored if cell.sheet == "Cover")


@pytest.mark.parametrize(
    ("title", "alter"),
    [
        ("Residual", lambda path, cell, to: set_stored_value(path, cell, 5.0, to)),
        ("Annuity rate", lambda path, cell, to: set_formula(path, cell, "$C$7*1", to)),
        ("Price index", lambda path, cell, to: set_constant(path, cell, 1.5, to)),
        ("Volume forecasts for the charging year", lambda p, c, to: set_constant(p, c, 1e6, to)),
    ],
)
def test_verify_names_an_altered_cell(issued, tmp_path, title, alter):
    alter(issued, first_cell(title), tmp_path / "altered.xlsx")
    assert str(first_cell(title)) in modelgen("verify", tmp_path / "altered.xlsx", status=1).stdout


def test_recalc_gives_what_a_rebuild_gives(issued):
    lines = printed(modelgen("recalc", issued, "--set", f"{first_cell('Price index')}=1.5"))
    cell = first_cell("Tariffs")
    found = {(line["sheet"], line["cell"]): line["value"] for line in lines}
    fixed = float(found[cell.sheet, cell._replace(column=cell.column + 3).address])
    assert (
        fixed == api.calculate(api.load("cdcm").change("price_index", 1.5)).table()["fixed"].iloc[0]
    )
    assert len(lines) == len(read_book(issued).formulas)


def test_batch_gives_the_worst_status_and_goes_on(tmp_path):
    sources = [tmp_path / name / "inputs.yaml" for name in ("good", "surplus", "bad")]
    for source in sources:
        source.parent.mkdir()
    saved(sources[0])
    saved(sources[1], correction_factor=-1e9)
    sources[2].write_text("format: 1\n")
    lines = printed(modelgen("batch", "cdcm", *sources, "-o", tmp_path / "out", status=2))
    assert [line["state"] for line in lines] == ["verified", "failed", "refused"]
    assert {path.name for path in (tmp_path / "out").iterdir()} == {"good.xlsx", "surplus.xlsx"}
    modelgen("batch", "cdcm", sources[0], sources[0], "-o", tmp_path / "out", status=2)


def test_versions_lists_every_model_version():
    assert [line["version"] for line in printed(modelgen("versions"))] == [
        r.name for r in MODEL_VERSIONS
    ]


def test_help_imports_no_heavy_library():
    program = (
        "import sys; from modelgen.cli import main; main(['--help'], standalone_mode=False);"
        "print(*sys.modules, file=sys.stderr)"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    heavy = {"numpy", "pandas", "formulas", "xlsxwriter", "openpyxl", "jinja2", "yaml", "scipy"}
    assert heavy.isdisjoint(done.stderr.split())
    assert all(name in done.stdout for name in main.list_commands(None))


def test_printing_a_table_does_not_wait_for_pandas():
    program = (
        "import sys, atexit; from modelgen.cli import main;"
        "atexit.register(lambda: print(*sys.modules, file=sys.stderr)); main(['results', 'pcdm'])"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    assert {"pandas", "xlsxwriter", "numpy"} & set(done.stderr.split()) == {"numpy"}


def test_help_puts_every_command_in_a_group():
    assert "Other commands" not in modelgen("--help").stdout


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_output_that_is_cut_short_is_not_taken_for_a_difference(unbuffered):
    def versions(stream):
        command = [sys.executable, "-m", "modelgen", "versions"]
        environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
        done = subprocess.run(command, stdout=stream, stderr=subprocess.PIPE, env=environment)
        assert (done.returncode, b"Traceback" in done.stderr) == (2, False)
        return done.stderr

    with Path("/dev/full").open("w") as full:
        assert b"not complete" in versions(full)
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as closed:
        assert b"pipe" not in versions(closed)
