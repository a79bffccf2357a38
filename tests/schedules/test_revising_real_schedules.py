"""`--from` on the DNOs' own workbooks. What must not change is compared without our editor."""

import re
from collections import Counter
from dataclasses import replace
from zipfile import ZipFile

import pytest

from modelgen.evaluator import find_libreoffice, recalculate, recalculate_in_libreoffice
from modelgen.kinds.linked.combination import combine
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.schedule.publication import publish_on
from modelgen.schedules import PublishedSchedule, site_rows, tariff_rows
from modelgen.xlsx import read_book
from tests.support.published import PUBLISHED
from tests.support.shared import REFERENCE, needs_reference

pytestmark = [needs_reference, pytest.mark.slow]
DECIDED = re.compile(r"Overview|Annex [1247]|Nodal| ?Residual|TNUoS|Charge Calc")
DNOS = re.compile("SWEB|london|sepd|WPD|SPEN|UKPN")


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    """SEPD's CDCM with 300 sites, which take the names of two in three of each schedule's."""
    areas = {"cdcm": "SSEN-SEPD", "edcm": "fcp-full", "pcdm": "SSEN-SEPD"}
    paths = {
        kind: REFERENCE / kind / "2022-23" / area / "inputs.yml" for kind, area in areas.items()
    }
    runs, folder, cases = solve(combine(paths).linked).runs, tmp_path_factory.mktemp("from"), []
    for path in sorted(each for each in PUBLISHED.glob("s*/*.xlsx") if DNOS.search(each.name)):
        last, edcm = PublishedSchedule(read_book(path)), runs["edcm"].case
        counts = Counter(site.name.casefold() for site in last.entries(2))
        kept = [
            x for n, x in enumerate(last.entries(2)) if n % 3 and counts[x.name.casefold()] == 1
        ]
        names = edcm.given["site_name"].astype(object)
        names[: len(kept), 0] = [site.name for site in reversed(kept)]
        own = runs | {
            "edcm": Run(replace(edcm, given={**edcm.given, "site_name": names.astype(str)}))
        }
        (folder / path.name).write_bytes(publish_on(last, own, "Final").content)
        cases.append((last.book, read_book(folder / path.name), own, kept))
    assert len(cases) == 9
    return cases


def by_name(rows):
    return {name.casefold(): [charge or 0 for charge in charges] for name, *charges in rows}


def test_the_charges_are_the_models_and_the_codes_stay(revised):
    for old, new, runs, kept in revised:
        higher = runs["edcm"].listing("LDNO_Tariffs").rows
        named = ((f"LDNO {boundary}: {name}", *rest) for boundary, name, *rest in higher)
        assert by_name(tariff_rows(new)) == by_name([*runs["cdcm"].listing().rows, *named])
        assert by_name(site_rows(new)) == by_name(runs["edcm"].listing().rows)
        before, after = PublishedSchedule(old), PublishedSchedule(new)
        codes = {site.name: site.identifiers for site in after.entries(2)}
        assert all(codes[site.name].items() >= site.identifiers.items() for site in kept)
        for annex in (1, 4):
            was, now = ([x.identifiers for x in each.entries(annex)] for each in (before, after))
            assert was == now
        assert (after.in_force(1)[0].year, after.status) == (2022, "Final")


def test_everything_else_is_as_it_was(revised):
    for old, new, *_ in revised:
        assert (old.sheets, list(old.names)) == (new.sheets, list(new.names))
        for sheet, names in old.sheet_names.items():
            assert list(names) == list(new.sheet_names[sheet])
            assert DECIDED.match(sheet) or names == new.sheet_names[sheet]
        others = [
            {x: v for x, v in b.constants.items() if not DECIDED.match(x.sheet)} for b in (old, new)
        ]
        assert others[0] == others[1]
        assert {x for x in old.formulas if not DECIDED.match(x.sheet)} <= set(new.formulas)
        assert not any(
            "#REF!" in formula
            for formula in set(new.formulas.values()) - set(old.formulas.values())
        )
        with ZipFile(old.file) as was, ZipFile(new.file) as now:
            assert set(was.namelist()) - set(now.namelist()) == {"xl/calcChain.xml"}
            edited = re.compile(r"worksheets/sheet|workbook\.xml|Content_Types")
            for part in (each for each in now.namelist() if not edited.search(each)):
                assert was.read(part) == now.read(part), part


@pytest.mark.skipif(not find_libreoffice(), reason="LibreOffice is not installed")
def test_libreoffice_gives_the_stored_values(revised):
    """Except where it also fails to give Excel's in the original, as our evaluator does not.

    SEPD's calculator looks a blank cell up among the charges. Excel matches it with a zero.
    """
    recalculated = recalculate_in_libreoffice([new.file for _, new, *_ in revised], timeout=900)
    for (old, new, *_), theirs in zip(revised, recalculated, strict=True):
        assert set(new.stored) == set(new.formulas)
        if wrong := differing(new, theirs.value):
            (original,) = recalculate_in_libreoffice([old.file], timeout=900)
            assert wrong <= differing(old, original.value), new.file
            assert not wrong & differing(old, recalculate(old).values.get), new.file


def differing(book, value_of):
    return {
        cell
        for cell, stored in book.stored.items()
        if (stored or 0) != pytest.approx(value_of(cell) or 0)
    }
