"""Mistakes in a definition fail when it is made, and tables land where they belong."""

import re

import numpy as np
import pytest

from modelgen import tables
from modelgen import tables as t
from tests.support.shared import ROOT
from tests.support.toy_models import ANYWHERE, toy_case, toy_model

A, B, C = map(t.Member, "abc")
ROWS, OTHER_ROWS = t.down("Row", [A, B, C]), t.down("Other", [A, B])
SHARES = t.input_table("shares", "Shares", "%", ANYWHERE, "", t.FRACTION, rows=ROWS)
PAIR = t.input_table("pair", "Pair", "", ANYWHERE, "", t.ANY_NUMBER, rows=OTHER_ROWS)
SITES = t.input_table(
    "sites", "Sites", "", ANYWHERE, "", t.Range(0, whole=True), usual=t.Range(10, 100)
)


def table(expression, title="Table"):
    return t.table(title, "", ANYWHERE, "", expression)


def stack(*parts):
    return t.stack("Stack", "", ANYWHERE, "", parts, rows=ROWS)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: SHARES + PAIR, "do not match"),
        (lambda: t.total(SHARES, over=OTHER_ROWS), "do not match"),
        (lambda: bool(SHARES > 0), "no truth value"),
        (lambda: table(SHARES > 0), "all numbers or all text"),
        (lambda: SHARES + "text", "a text is used where a number is due"),
        (lambda: t.total(SHARES * 2), "make the expression a table"),
        (lambda: SHARES[t.Member("z")], "not on one axis"),
        (lambda: SHARES[ROWS.where(lambda row: row != B)], "unbroken run"),
        (lambda: stack((ROWS, 1), (A, 2)), "overlap"),
        (lambda: stack((A, SHARES)), "does not fit"),
        (lambda: t.down("Twice", [A, A]), "two members"),
        (lambda: t.rewire([table(SHARES)], {SHARES: PAIR}), "cannot stand in"),
    ],
)
def test_mistakes_fail_at_once(mistake, message):
    with pytest.raises(t.DefinitionError, match=message):
        mistake()


def test_cells_that_no_part_covers_count_as_zero():
    patchy = stack((A, 5), (C, SHARES[B] * 10))
    values = t.Values({"shares": np.array([[0.1], [0.2], [0.3]])})
    assert patchy.applies[:, 0].tolist() == [True, False, True]
    assert values[table(patchy + 1)][:, 0].tolist() == [6, 1, 3]


def test_rewiring_copies_only_what_depends_on_the_swap():
    constant = table(t.fixed("Ten", "", ANYWHERE, "", 10) + 1)
    result = table(SHARES * constant)
    become = t.rewire([result], {SHARES: table(1 - SHARES)})
    values = t.Values({"shares": np.array([[0.0], [0.5], [1.0]])})
    assert constant not in become
    assert values[become[result]][:, 0].tolist() == [11, 5.5, 0]
    assert values[result][:, 0].tolist() == [0, 5.5, 11]


def test_every_table_comes_after_those_that_it_reads():
    first = table(SHARES * t.fixed("Ten", "", ANYWHERE, "", 10), "First")
    model = toy_model([table(first + 1, "Second")])
    order = {each: number for number, each in enumerate(model.tables)}
    # The Checks sheet alone leads with its verdict, ahead of the workings.
    steps = [each for sheet in model.sheets[:-1] for each in sheet.tables]
    assert all(order[source] < order[each] for each in steps for source in each.sources)
    homes = {each.title: sheet.name for sheet in model.sheets for each in sheet.tables}
    assert (homes["Ten"], homes["Shares"], homes["First"]) == (
        "Fixed inputs",
        "General inputs",
        "Working",
    )


@pytest.mark.parametrize(
    ("share", "sites", "expected"),
    [
        (1.0, 50, set()),
        (-3e-17, 0, set()),
        (1.1, 50, {("Valid input: Shares", False)}),
        (0.5, 50.5, {("Valid input: Sites", False)}),
        (0.5, 5000, {("Usual size: Sites", True)}),
    ],
)
def test_inputs_check_themselves(share, sites, expected):
    model = toy_model([table(SHARES * SITES)])
    given = {"shares": np.full((3, 1), share), "sites": np.full((1, 1), float(sites))}
    findings = model.findings(t.Values(toy_case(model, given).given))
    assert {(each.title, each.warning) for each in findings} == expected


def test_the_manual_lists_every_operation():
    page = (ROOT / "docs" / "table-language.md").read_text(encoding="utf-8")
    homes = {name: getattr(getattr(tables, name), "__module__", "") for name in tables.__all__}
    operations = {name for name, home in homes.items() if ".functions." in home}
    assert (
        set(re.findall(r"`(\w+)`", page.partition("## Operations")[2])) - {"positions"}
        == operations
    )
