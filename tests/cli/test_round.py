"""A year's round for a real area, as an analyst does it: with workbooks alone."""

import shutil
from datetime import date

import openpyxl
import pytest

import modelgen as api
from modelgen.schedules.reading import PublishedSchedule
from modelgen.workbook.layout import locate
from modelgen.xlsx import read_book
from tests.support.commands import modelgen, printed
from tests.support.shared import REFERENCE, needs_reference

DOMESTIC = "Domestic Aggregated with Residual"
LAST = "published/samples/sepd_schedule-of-charges-and-other-tables-april-2022_v1.2.xlsx"
SOURCES = {"cdcm": "SSEN-SEPD", "edcm": "fcp-full", "pcdm": "SSEN-SEPD"}
MORE_REVENUE = 2e7
NEW_SITE = "Hazel Quarry"


class Edit:
    """Types in a workbook's input cells, and saves it."""

    def __init__(self, path):
        self.path, self.book = path, openpyxl.load_workbook(path)
        self.case = api.load(path.stem, path)._case
        self.places = locate(self.case.model)

    def cell(self, key, row=0, column=0):
        at = next(self.places[each] for each in self.case.model.inputs if each.key == key)
        return self.book[at.sheet].cell(at.top + row, at.left + column)

    def save(self):
        self.book.save(self.path)


def raise_revenue(path):
    edit = Edit(path)
    cell = edit.cell("correction_factor")
    cell.value = (cell.value or 0) + MORE_REVENUE
    edit.save()


def add_site(path):
    """A twin of the first site that imports, connected from 1 October."""
    edit = Edit(path)
    given = edit.case.given
    spare = list(given["site_name"][:, 0]).index("")
    twin = int((given["maximum_import_capacity"] > 1000).argmax())
    for table in (each for each in edit.case.model.inputs if each.named_by == "site_name"):
        for column in range(table.shape[1]):
            edit.cell(table.key, spare, column).value = edit.cell(table.key, twin, column).value
    edit.cell("site_name", spare).value = NEW_SITE
    edit.cell("days_not_a_customer", spare).value = 183
    edit.save()


def domestic_fixed(*arguments):
    rows = printed(modelgen("results", *arguments))
    return float(next(row for row in rows if row["tariff"] == DOMESTIC)["fixed"])


@needs_reference
@pytest.mark.slow
def test_the_whole_round(tmp_path):
    prices, coming = tmp_path / "prices", tmp_path / "next"
    impact, published, amended, arp = (
        tmp_path / f"{name}.xlsx" for name in ("impact", "published", "amended", "arp")
    )
    prices.mkdir()
    for kind, name in SOURCES.items():
        source = REFERENCE / kind / "2022-23" / name / "inputs.yml"
        modelgen("build", kind, source, "-o", prices / f"{kind}.xlsx")
    modelgen("link", prices)
    draft = shutil.copytree(prices, tmp_path / "draft")
    first = domestic_fixed("cdcm", prices / "cdcm.xlsx")

    raise_revenue(prices / "cdcm.xlsx")
    unsettled = domestic_fixed("cdcm", prices / "cdcm.xlsx")
    modelgen("link", prices)
    settled = domestic_fixed("cdcm", prices / "cdcm.xlsx")
    assert first < settled < unsettled  # EHV sites take a share once the loop is settled

    changes = api.explain("linked", draft, prices, impact).table()
    assert changes["change"].sum() == pytest.approx(MORE_REVENUE, rel=0.01)
    assert len(changes) == 77 + 300
    assert api.verify(impact).ok

    modelgen("schedule", prices, "--from", REFERENCE / LAST, "--status", "Final", "-o", published)
    (row,) = (x for x in PublishedSchedule(read_book(published)).entries(1) if x.name == DOMESTIC)
    assert settled in row.charges.values()

    modelgen("build", "arp", prices, "-o", arp)
    assert domestic_fixed("arp", arp) == settled

    add_site(prices / "edcm.xlsx")
    modelgen("schedule", prices, "--from", published, "--new-site", NEW_SITE, "-o", amended)
    before, after = (PublishedSchedule(read_book(each)) for each in (published, amended))
    (site,) = (each for each in after.entries(6) if each.name == NEW_SITE)
    assert site.effective == date(2022, 10, 1)
    for annex in (1, 2, 4):
        assert [x.charges for x in after.entries(annex)] == [
            x.charges for x in before.entries(annex)
        ]

    modelgen("convert", "linked", prices, "--next-year", "-o", coming)
    modelgen("link", coming)
    outcome = api.explain("linked", draft, coming, tmp_path / "next.xlsx")
    newcomer = outcome.table().set_index("name").loc[NEW_SITE]
    assert outcome.ok
    assert newcomer["before"] == 0 < newcomer["after"]
    assert api.load("cdcm", coming / "cdcm.xlsx").model_version == "2023-24"
