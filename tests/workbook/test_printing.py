"""The CDCM on paper, as LibreOffice prints it."""

import re
import subprocess
from math import hypot

import pytest
from pypdf import PdfReader

from modelgen.evaluator import find_libreoffice
from modelgen.methodology.model_versions import version_named
from modelgen.runs.calculation import Run
from modelgen.workbook import workbook_bytes
from tests.support.cases import load
from tests.support.libreoffice import needs_libreoffice


def printed(content, folder):
    book = folder / "model.xlsx"
    book.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = find_libreoffice(), profile, "--convert-to", "pdf", "--outdir", folder, book
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return PdfReader(book.with_suffix(".pdf")).pages


def texts_with_sizes(page):
    found = []

    def note(text, page_matrix, text_matrix, _font, size):
        if text.strip():
            found.append((text, size * hypot(*text_matrix[:2]) * hypot(*page_matrix[:2])))

    page.extract_text(visitor_text=note)
    return found


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("version", ["2022-23", "latest"])
def test_the_cdcm_prints_legibly_on_sixty_pages_at_most(version, tmp_path):
    run = Run(load("cdcm", None, version_named(version)))
    pages = printed(workbook_bytes(run.case.model, run.values), tmp_path)
    assert len(pages) <= 60
    on_pages = [texts_with_sizes(page) for page in pages]
    texts = [each for page in on_pages for each in page]
    assert min(size for _, size in texts) > 5.3
    assert min(size for text, size in texts if re.fullmatch(r"\s*-?[\d,]+\.\d{3}\s*", text)) > 5.9
    words = " ".join(text for text, _ in texts)
    assert "###" not in words
    # Its last row shows that the whole of the tariff table is there.
    assert run.listing().rows[-1][0] in words
