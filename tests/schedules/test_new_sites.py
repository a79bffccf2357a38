"""A site that connects during the year is priced, and no published charge moves."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from modelgen.kinds.linked.set_file import load_linked_set, write_linked_set
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.schedule.publication import publish
from modelgen.schedules import SITE_KEYS, PublishedSchedule
from modelgen.xlsx import read_book
from tests.support.commands import modelgen

NEW = "Newcomer"


def with_a_site(edcm, published=()):
    """A copy of the first site, connected from 1 October. `published` are rows of charges."""
    given = {key: values.copy() for key, values in edcm.given.items()}
    spare = given["site_name"][:, 0].tolist().index("")
    for table in edcm.model.inputs:
        if table.rows is not None and table.rows.named_by == "site_name":
            given[table.key][spare] = given[table.key][0]
    given["site_name"][spare], given["days_not_a_customer"][spare] = NEW, 183
    for key, column in zip(SITE_KEYS, zip(*published, strict=True), strict=False):
        given[key] = given[key].astype(object if key == "site" else float)
        given[key][: len(column), 0] = [value or 0.0 for value in column]
    return replace(edcm, given=given)


@pytest.fixture(scope="module")
def year(tmp_path_factory):
    folder, solved = tmp_path_factory.mktemp("mid-year"), solve(load_linked_set())
    (folder / "published.xlsx").write_bytes(publish(solved.runs, status="Final").content)
    return folder, solved


@pytest.mark.parametrize("lists_charges", [False, True])
def test_it_goes_into_annex_6_at_the_price_of_the_published_edcm(year, lists_charges):
    folder, solved = year
    edcm = with_a_site(solved.edcm, solved.runs["edcm"].listing().rows * lists_charges)
    source, last, new = (folder / name for name in ("set.yaml", "published.xlsx", "new.xlsx"))
    write_linked_set(source, replace(solved, edcm=edcm))
    (folder / "codes.csv").write_text(f"name,import_llfc\n{NEW},X01\n")
    options = [
        "--identifiers",
        folder / "codes.csv",
        *["--new-site", "newcomer"] * (not lists_charges),
    ]
    result = modelgen("schedule", source, "--from", last, "-o", new, *options)
    assert "differ from Annex 1" not in result.stderr

    before, after = read_book(last), read_book(new)
    (row,) = PublishedSchedule(after).entries(6)
    assert (row.name, row.effective, row.llfcs) == (NEW, date(2022, 10, 1), {"x01"})
    expected = np.array(Run(edcm).listing().rows[-1][1:], dtype=float)
    assert np.array_equal(np.array([x or 0 for x in row.charges.values()]), np.nan_to_num(expected))
    assert before.constants.items() < after.constants.items()
    added = after.constants.keys() - before.constants.keys()
    assert {(cell.sheet, cell.row) for cell in added} == {("Annex 6 New or Amended EHV", row.row)}
    if lists_charges:
        assert "with --from" in modelgen("schedule", source, "-o", new, status=2).stderr


def test_an_unknown_site_is_refused(year):
    last = year[0] / "published.xlsx"
    options = ("--from", last, "--new-site", "Nowhere", "-o", year[0] / "other.xlsx")
    assert "there is no site 'Nowhere'" in modelgen("schedule", *options, status=2).stderr
