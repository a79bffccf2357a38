"""Drives the report in the system's Chromium."""

import re
import shutil
import unicodedata
from io import BytesIO

from playwright import sync_api as playwright
from pypdf import PdfReader

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")

A4_PIXELS = round(186 * 96 / 25.4)  # between the margins
MARKUP = '</script><img src=x onerror="console.error(1)"><b>&amp;'


def address(cell):
    return f"{cell.sheet}!{cell.address}"


def expect_cell(page, text):
    playwright.expect(page.locator("#address")).to_have_text(text, timeout=30_000)


def go(page, fragment):
    """Follow a link, and wait until the page has."""
    page.evaluate(
        """link => new Promise((done) => {
            addEventListener("hashchange", done, { once: true });
            location.hash = link;
        }).then(() => null)""",
        fragment,
    )


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text)).casefold()


def printed(page):
    """The text of the page, printed on A4."""
    pieces = []
    for sheet in PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages:
        assert round(sheet.mediabox.width * 25.4 / 72) == 210
        pieces.append(sheet.extract_text())
    return squeezed("".join(pieces))
