"""A site that connects during the year is priced, and no published charge moves."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from modelgen.kinds.linked.set_file import load_linked_set, write_linked_set
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.schedule.figures import sites
from modelgen.runs.schedule.new_sites import as_published, repricing
from modelgen.runs.schedule.publication import publish
from modelgen.schedules import SITE_KEYS, PublishedSchedule
from modelgen.xlsx import read_book
from tests.support.commands import modelgen, printed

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


@pytest.fixture(scope="module")
def joined(year):
    folder, solved = year
    write_linked_set(folder / "joined.yaml", replace(solved, edcm=with_a_site(solved.edcm)))
    return folder / "joined.yaml"


def test_repricing_a_final_schedule_of_the_same_year_is_warned_of(year, joined):
    folder, solved = year
    last = PublishedSchedule(read_book(folder / "published.xlsx"))
    assert not list(repricing(last, solved.runs))
    result = modelgen("schedule", joined, "--from", last.book.file, "-o", folder / "again.xlsx")
    pairs = zip(
        last.entries(1), PublishedSchedule(read_book(folder / "again.xlsx")).entries(1), strict=True
    )
    moved = sum(was.charges != now.charges for was, now in pairs)
    assert f"changes {moved} of its Annex 1 tariffs" in result.stderr


@pytest.mark.slow
def test_a_sites_own_workbook_has_the_charges_of_the_schedule(year, joined):
    folder, solved = year
    last, amended, book = (folder / f"{name}.xlsx" for name in ("published", "amended", "own"))
    modelgen("schedule", joined, "--from", last, "--new-site", NEW, "-o", amended)
    schedule, linked = PublishedSchedule(read_book(amended)), load_linked_set(joined)
    resettled = {x.name: x.charges for x in sites(solve(linked).runs["edcm"])}
    for row in (schedule.entries(6)[0], schedule.entries(2)[0]):
        for source in (linked, with_a_site(solved.edcm)):
            runs, warnings = as_published(source, schedule, row.name)
            charges = {x.name: x.charges for x in sites(runs["edcm"])}[row.name]
            assert (
                nil_as_zero(charges) == nil_as_zero(row.charges) != nil_as_zero(resettled[row.name])
            )
            assert not warnings
    modelgen("site", joined, NEW, "--published", amended, "-o", book)
    (own,) = printed(modelgen("results", "edcm", book))
    assert float(own["import_fixed"]) == schedule.entries(6)[0].charges["import_fixed"]

    given = linked.edcm.given
    dearer = replace(linked.edcm, given={**given, "sole_use_assets": given["sole_use_assets"] * 2})
    (warning,) = as_published(replace(linked, edcm=dearer), schedule, NEW)[1]
    assert "are not those in" in warning


def nil_as_zero(charges):
    return {key: charge or 0 for key, charge in charges.items()}


def test_an_unknown_site_is_refused(year):
    last = year[0] / "published.xlsx"
    options = ("--from", last, "--new-site", "Nowhere", "-o", year[0] / "other.xlsx")
    assert "there is no site 'Nowhere'" in modelgen("schedule", *options, status=2).stderr
