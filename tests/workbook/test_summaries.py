"""Each model's one page, against arithmetic on its results."""

from dataclasses import replace
from io import BytesIO

import numpy as np
import openpyxl
import pytest

from modelgen.methodology.model_versions import version_named
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case
from modelgen.workbook import workbook_bytes
from tests.support.cases import load
from tests.support.titles import calculated, titled


def lines(run, title):
    table = titled(run.case.model, title)
    return dict(zip((row.name for row in table.rows), run.values[table].tolist(), strict=True))


@pytest.fixture(scope="module")
def cdcm():
    return Run(load("cdcm"))


def with_tariffs(run, change):
    last = run.case.given["last_year_tariffs"]
    table = titled(run.case.model, "Last year's tariffs")
    now = np.where(table.applies, calculated(run, "Tariffs")[: len(last)], np.nan)
    return Run(replace(run.case, given={**run.case.given, "last_year_tariffs": change(now)}))


def test_no_change_is_shown_without_last_years_tariffs(cdcm):
    assert not calculated(cdcm, "Change on last year's tariffs").any()
    assert not calculated(cdcm, "The average household's bill")[:, 1:].any()


def test_tariffs_that_were_a_fifth_lower_have_risen_by_a_quarter(cdcm):
    run = with_tariffs(cdcm, lambda now: 0.8 * now)
    np.testing.assert_allclose(calculated(run, "Change on last year's tariffs")[:, 2], 0.25)
    now, before, change = lines(run, "The average household's bill")["Bill"]
    assert now == pytest.approx(calculated(cdcm, "Average bill")[0, 0])
    assert (before, change) == pytest.approx((0.8 * now, 0.2 * now))
    np.testing.assert_array_equal(calculated(run, "Tariffs"), calculated(cdcm, "Tariffs"))


def test_a_tariff_that_is_new_this_year_is_not_counted_as_a_rise(cdcm):
    def only_the_first(now):
        now[1:] = np.nan
        return now / 2

    changes = lines(with_tariffs(cdcm, only_the_first), "Change on last year's tariffs")
    half = calculated(cdcm, "Net revenue")[0, 0] / 2e6
    assert changes["All that are compared"] == pytest.approx([half, half, 1])


@pytest.mark.parametrize("version", ["2021-22", "2027-28"])
def test_the_edcms_summary_adds_up_to_its_revenue(version):
    run = Run(load("edcm", None, version_named(version)))
    steps, running = titled(run.case.model, "From costs to EDCM revenue"), 0
    for line, (figure,) in zip(steps.rows, run.values[steps], strict=True):
        assert not line.is_total or figure == pytest.approx(running), line.name
        running = figure if line.is_total else running + figure
    assert running == pytest.approx(calculated(run, "EDCM revenue").item() / 1e6)
    net = calculated(run, "Net revenue from the site").sum() / 1e6
    assert calculated(run, "Revenue by charge").sum() == pytest.approx(net)
    title = "Sites by band" if version == "2027-28" else "Sites by kind of site"
    sites = np.count_nonzero(run.case.given["site_name"] != "")
    assert calculated(run, title).sum(axis=0)[[0, 2]] == pytest.approx([sites, net])


def test_the_pcdms_shares_of_revenue_come_to_the_whole():
    shares = calculated(Run(load("pcdm")), "Shares of revenue per unit")
    assert shares.sum(axis=0) == pytest.approx([1, 1])


def test_one_sites_workbook_opens_on_its_quote():
    whole = Run(load("edcm"))
    name, *charges = whole.listing().rows[2]
    run = Run(single_site_case(whole, name))
    content = workbook_bytes(run.case.model, run.values)
    sheet = openpyxl.load_workbook(BytesIO(content), data_only=True).active
    assert sheet["B1"].value == f"Quote for {name}"
    shown = {row[1]: row[6] for row in sheet.values}
    assert shown["Import fixed charge (p/day)"] == charges[1]
    assert shown["Import capacity charge (p/kVA/day)"] == charges[2]
    cost = calculated(whole, "Net revenue from the site")[2, 0]
    assert shown["Net cost for the year"] == pytest.approx(cost)
