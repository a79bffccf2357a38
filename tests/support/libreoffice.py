"""The mark for tests that ask LibreOffice for its opinion."""

import pytest

from modelgen.evaluator import find_libreoffice

needs_libreoffice = pytest.mark.skipif(
    find_libreoffice() is None, reason="LibreOffice is not installed: no soffice on the PATH"
)
