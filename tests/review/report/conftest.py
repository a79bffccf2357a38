from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from modelgen.methodology.edcm.structure import SITE_NAME
from modelgen.review.audit.auditor import Auditor
from modelgen.runs.building import build_workbook
from tests.review.report.pages import (
    CHROMIUM,
    MARKUP,
    playwright,
)
from tests.review.workbooks import path_of
from tests.support.edcm_sites import generated_case


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@cache
def report_of(book):
    return Auditor.of(book).report().encode(errors="replace")


@pytest.fixture
def open_report(browser, tmp_path):
    """Any console message, script error or request fails the test."""
    page, report, complaints = browser.new_page(offline=True), tmp_path / "report.html", []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("request", lambda r: r.url.startswith(report.as_uri()) or complaints.append(r.url))

    def opened(book, fragment=""):
        report.write_bytes(report_of(book))
        page.goto(report.as_uri() + fragment)
        page.wait_for_selector("body[data-ready]")
        return page

    yield opened
    page.close()
    assert complaints == []


def edcm_of(count):
    """With markup for the names of the company and of the last site."""
    case = generated_case(count)
    renamed = {case.given["company"][0, 0], case.given[SITE_NAME][count - 1, 0]}
    given = {key: values.copy() for key, values in case.given.items()}
    for values in given.values():
        if values.dtype == object:
            values[np.isin(values, list(renamed))] = MARKUP
    return replace(case, given=given)


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    path = tmp_path_factory.mktemp("sites") / "sites.xlsx"
    build_workbook(edcm_of(300), path)
    return path


@pytest.fixture(params=["cdcm", pytest.param("300 sites", marks=pytest.mark.slow)])
def workbook(request):
    return path_of("cdcm") if request.param == "cdcm" else request.getfixturevalue("sites")
