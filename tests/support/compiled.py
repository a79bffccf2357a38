"""Imports of the outside opinions that have compiled parts, some of which Wine 8 cannot load."""

from importlib import import_module

import pytest


def imported(name):
    try:
        return import_module(name)
    except ImportError as error:
        if "DLL load failed" not in str(error):
            raise
        pytest.skip(f"{name} needs a Windows library that this machine lacks")
