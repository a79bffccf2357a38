"""The reference data, which is not part of the project."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SHARED = Path(os.environ.get("MODELGEN_SHARED", ROOT.parent / "shared"))
REFERENCE = SHARED / "reference"

AREAS = (
    "ENWL",
    "NPG-Northeast",
    "NPG-Yorkshire",
    "SPEN-SPD",
    "SPEN-SPM",
    "SSEN-SEPD",
    "SSEN-SHEPD",
    "UKPN-EPN",
    "UKPN-LPN",
    "UKPN-SPN",
    "WPD-EastM",
    "WPD-SWales",
    "WPD-SWest",
    "WPD-WestM",
)

needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="no reference data: set MODELGEN_SHARED to its folder"
)
