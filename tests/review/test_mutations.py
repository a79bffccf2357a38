"""Seeded single edits, each of which the audit must name; and saves, which are no edit."""

import random
import re

import openpyxl
import pytest

from modelgen.evaluator import recalculate_in_libreoffice
from modelgen.methodology.catalogue import CHARGING_MODELS, NETWORK_STUDIES
from modelgen.review.audit.edits import FullComparison
from modelgen.review.audit.issued import issue
from modelgen.tables import Fixed
from modelgen.xlsx import Cell
from tests.review.workbooks import audit_book, book_for, case_of, found, path_of, places_of, type_in
from tests.support.engines import sampled
from tests.support.libreoffice import needs_libreoffice
from tests.support.tamper import set_constant, set_formula

# The loads study holds a year of half hours, so a cut-down one is audited with its own tests.
KINDS = (*CHARGING_MODELS, *NETWORK_STUDIES)
# Edits of each sort in each model. The ARP is the CDCM five times over, and is slow.
EACH = dict.fromkeys(KINDS, 4) | {"arp": 1}
EVERY_KIND = [pytest.param(x, marks=[pytest.mark.slow] * (x == "arp")) for x in KINDS]
_TEXT_OR_SHEET = r"\"[^\"]*\"|'[^']*'"
_SWAPS = {"+": "-", "-": "+", "*": "/", "/": "*", "<": ">", ">": "<"}


def _change_one(pattern, change):
    def mutate(formula, value, chance):
        matches = [m for m in re.finditer(f"{_TEXT_OR_SHEET}|({pattern})", formula) if m[1]]
        if not matches:
            return None
        match = chance.choice(matches)
        return f"={formula[: match.start()]}{change(match[1])}{formula[match.end() :]}"

    return mutate


def _row_moved(step):
    return lambda text: re.sub(r"\d+$", lambda row: str(int(row[0]) + step), text)


MUTATIONS = {
    "its own value pasted": lambda formula, value, chance: value,
    "a constant": lambda formula, value, chance: chance.random(),
    "a shifted reference": _change_one(r"\b[A-Z]{1,2}\$?\d+\b(?!\()", _row_moved(1)),
    "a shortened range": _change_one(r":\$?[A-Z]{1,2}\$\d+", _row_moved(-1)),
    "a swapped operator": _change_one(r"[-+*/]|[<>](?![=>])(?<!<>)", _SWAPS.get),
    "a lost anchor": _change_one(r"\$", lambda _: ""),
    "times one": lambda formula, value, chance: f"=({formula})*1",
}


def edits_of(kind):
    """Each is a cell and what is typed into it."""
    chance, book = random.Random(kind), book_for(kind)
    cells = [cell for cell, value in book.stored.items() if type(value) is float]
    for mutate in MUTATIONS.values():
        chance.shuffle(cells)
        typed = ((cell, mutate(book.formulas[cell], book.stored[cell], chance)) for cell in cells)
        possible = (edit for edit in typed if edit[1] is not None)
        yield from (next(possible) for _ in range(EACH[kind]))
    fixed = [Cell(*at) for table, at in places_of(kind).items() if isinstance(table, Fixed)]
    numbers = [cell for cell in fixed if type(book.constants.get(cell)) is float]
    for cell in chance.choices(numbers, k=EACH[kind]):
        yield cell, book.constants[cell] * (1 + 1e-12) or 1e-12


@pytest.mark.parametrize("kind", EVERY_KIND)
def test_every_edit_is_named_and_nothing_else_is(kind):
    issued, edits = issue(case_of(kind).model), list(edits_of(kind))
    assert len(edits) // EACH[kind] * sum(EACH.values()) >= 200
    for cell, typed in edits:
        named = FullComparison(issued, type_in(book_for(kind), cell, typed)).edits()
        assert [each.cell for each in named] == [cell], typed


@pytest.mark.parametrize("kind", ["fcp", "pcdm"])
def test_a_sample_of_the_edits_is_named_in_real_files(kind, tmp_path):
    for cell, typed in list(edits_of(kind))[:: EACH[kind]]:
        edit = set_formula if isinstance(typed, str) else set_constant
        audit = audit_book(edit(path_of(kind), cell, typed, to=tmp_path / "edited.xlsx"))
        assert (audit.exit_status, audit.findings[0].cell) == (1, cell), typed


@pytest.mark.parametrize("kind", KINDS)
def test_an_untouched_workbook_passes(kind):
    audit = audit_book(path_of(kind))
    assert (found(audit), audit.effects, audit.exit_status) == ([], (), 0)
    assert audit.results > 0


@pytest.mark.parametrize("kind", EVERY_KIND)
def test_a_save_by_openpyxl_is_no_edit(kind, tmp_path):
    openpyxl.load_workbook(path_of(kind)).save(tmp_path / "saved.xlsx")
    audit = audit_book(tmp_path / "saved.xlsx")
    assert (found(audit), audit.effects, audit.exit_status) == ([], (), 0)
    assert any("stores no values" in note for note in audit.notes)


@needs_libreoffice
def test_a_save_by_libreoffice_is_no_edit(tmp_path):
    kinds = sampled(KINDS, every=4)
    recalculate_in_libreoffice(list(map(path_of, kinds)), save_in=tmp_path)
    for number, kind in enumerate(kinds):
        audit = audit_book(tmp_path / f"{number}.xlsx")
        assert (found(audit), audit.effects, audit.exit_status) == ([], (), 0), kind
