"""The illustrative DNO's golden files. As a program, checks them, or rewrites them if told to."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from modelgen.kinds.loading import load_case
from modelgen.methodology.model_versions import MODEL_VERSIONS
from modelgen.review.diff.differences import Tolerance, compare_snapshots
from modelgen.review.diff.golden_file import golden_text, read_golden
from modelgen.review.diff.snapshot import take_snapshot
from modelgen.runs.building import build_workbook
from modelgen.xlsx import read_book
from tools import ROOT

GOLDEN = ROOT / "golden"
LATEST = MODEL_VERSIONS[-1].name

MODELS = {
    f"{kind}-{model_version.name}": (kind, model_version.name)
    for kind in ("cdcm", "edcm")
    for model_version in MODEL_VERSIONS
} | {f"{kind}-{LATEST}": (kind, LATEST) for kind in ("pcdm", "arp", "fcp", "lric", "nuf")}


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
