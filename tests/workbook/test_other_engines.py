"""Other spreadsheet engines recompute each kind of workbook to the values that it stores."""

import re
import shutil
import subprocess
from functools import cache
from zipfile import ZipFile

import pytest

from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case
from modelgen.workbook import locate
from modelgen.xlsx import Cell, read_book
from tests.support.cases import load, lric_example
from tests.support.compiled import imported
from tests.support.tamper import rewrite_parts

_STORED = re.compile(r'(?: t="\w+")?(><f>[^<]*</f>)<v[^>]*>[^<]*</v>')
SPOILT = 987654.0


def by_ironcalc(path, cells):
    model = imported("ironcalc").load_from_xlsx(str(path))
    model.evaluate()
    sheets = {each["name"]: at for at, each in enumerate(model.get_worksheets_properties())}
    return {cell: model.get_cell_value(sheets[cell.sheet], *cell[1:]) for cell in cells}


def by_formualizer(path, cells):
    book = imported("formualizer").load_workbook(str(path))
    book.evaluate_all()
    return {cell: book.get_value(*cell) for cell in cells}


def by_gnumeric(path, cells):
    if not shutil.which("ssconvert"):
        pytest.skip("Gnumeric is not installed: no ssconvert on the PATH")
    saved = path.with_name("gnumeric.xlsx")
    subprocess.run(["ssconvert", "--recalc", path, saved], check=True, capture_output=True)
    return read_book(saved).stored


def case_of(kind):
    if kind == "site":
        whole = load("edcm")
        return single_site_case(Run(whole), whole.given["site_name"][0, 0])
    return lric_example() if kind == "edcm-lric" else load(kind)


@pytest.fixture(scope="module")
def spoilt(tmp_path_factory):
    """A workbook with a false value beside every formula, so that no engine can echo it."""

    @cache
    def of(kind):
        case, path = case_of(kind), tmp_path_factory.mktemp(kind) / "book.xlsx"
        build_workbook(case, path)
        stored = read_book(path).stored
        with ZipFile(path) as archive:
            sheets = [name for name in archive.namelist() if name.startswith("xl/worksheets/s")]
        counts = []

        def spoil(xml):
            xml, count = _STORED.subn(rf"\1<v>{SPOILT}</v>", xml)
            counts.append(count)
            return xml

        rewrite_parts(path, dict.fromkeys(sheets, spoil))
        assert sum(counts) == len(stored)
        return path, stored, Cell(*locate(case.model)[case.model.failures.count])

    return of


def trials():
    for kind in ("cdcm", "edcm", "arp", "pcdm", "edcm-lric", "site", "fcp", "lric", "nuf"):
        for engine in (by_ironcalc, by_formualizer, by_gnumeric):
            is_quick = kind in ("cdcm", "edcm", "arp") and engine is not by_gnumeric
            marks = () if is_quick else pytest.mark.slow
            yield pytest.param(kind, engine, marks=marks, id=f"{kind}-{engine.__name__}")


def agrees(ours, theirs):
    if isinstance(ours, str):
        return ours == (theirs or "")
    # Differences of sums of many millions are dust, which depends on the order of adding.
    return isinstance(theirs, int | float) and abs(theirs - ours) <= 1e-9 * abs(ours) + 1e-6


@pytest.mark.parametrize(("kind", "engine"), list(trials()))
def test_every_formula_comes_to_its_stored_value(spoilt, kind, engine):
    path, stored, failed_checks = spoilt(kind)
    theirs = engine(path, stored)
    wrong = [(c, v, theirs.get(c)) for c, v in stored.items() if not agrees(v, theirs.get(c))]
    assert not wrong[:5]
    assert theirs[failed_checks] == 0
