import gc

import pytest


@pytest.fixture(autouse=True)
def _sweep_less_often():
    """As the command line does. These tests keep whole workbooks, which are slow to sweep."""
    before = gc.get_threshold()
    gc.set_threshold(100_000, *before[1:])
    yield
    gc.set_threshold(*before)
