"""The illustrative DNO's golden files. As a program, checks them, or rewrites them if told to."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from modelgen.kinds.loading import load_case
from modelgen.methodology.model_versions import DEFAULT_VERSION, LATEST_VERSION, MODEL_VERSIONS
from modelgen.review.diff.differences import Tolerance, compare_snapshots
from modelgen.review.diff.golden_file import golden_text, read_golden
from modelgen.review.diff.snapshot import take_snapshot
from modelgen.runs.building import build_workbook
from modelgen.xlsx import read_book
from tools import ROOT

GOLDEN = ROOT / "golden"
_EARLIER = MODEL_VERSIONS[: MODEL_VERSIONS.index(DEFAULT_VERSION) + 1]
_PINNED = {
    "cdcm": (*_EARLIER, LATEST_VERSION),
    "edcm": (*_EARLIER, LATEST_VERSION),
    "pcdm": (DEFAULT_VERSION, LATEST_VERSION),
} | dict.fromkeys(("arp", "fcp", "lric", "nuf"), (DEFAULT_VERSION,))

MODELS = {
    f"{kind}-{each.name}": (kind, each.name) for kind, pinned in _PINNED.items() for each in pinned
}


def snapshot_of(name, folder):
    kind, version = MODELS[name]
    path = folder / f"{name}.xlsx"
    build_workbook(load_case(kind, None, version), path)
    return take_snapshot(read_book(path))


def differences(name, folder):
    golden = read_golden(GOLDEN / f"{name}.golden")
    return compare_snapshots(golden, snapshot_of(name, folder), Tolerance(1e-9, 1e-6)).differences


def main(folder):
    if sys.argv[1:] == ["--rewrite"]:
        for name in MODELS:
            (GOLDEN / f"{name}.golden").write_bytes(golden_text(snapshot_of(name, folder)).encode())
        return 0
    moved = {name: differences(name, folder) for name in MODELS}
    for name, found in moved.items():
        print(f"{name}: {len(found)} differences", *found[:10], sep="\n  ")
    return int(any(moved.values()))


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
