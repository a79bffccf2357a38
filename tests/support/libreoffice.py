"""The mark for tests that ask LibreOffice for its opinion."""

import os

import pytest

from modelgen.evaluator import find_libreoffice

needs_libreoffice = pytest.mark.skipif(
    find_libreoffice() is None, reason="LibreOffice is not installed: no soffice on the PATH"
)


def for_libreoffice(cases, every):
    """It takes seconds for each workbook, so only `make test-all` gives it all of a long list."""
    return list(cases)[:: 1 if os.environ.get("MODELGEN_ALL_CASES") else every]
