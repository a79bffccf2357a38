"""What is timed for each case, what it is compared with, and its target."""

import os
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from modelgen.evaluator.libreoffice import find_libreoffice, recalculating_command

MODELGEN = Path(sys.executable).with_name("modelgen")
SHARED = Path(os.environ.get("MODELGEN_SHARED", "../shared"))
SCENARIOS = (5_000, 20_000)
LIBREOFFICE, IRONCALC, VERIFY = "LibreOffice", "ironcalc", "`verify`"

_IRONCALC = "import ironcalc, sys; ironcalc.load_from_xlsx(sys.argv[1]).evaluate()"
_STOCK = "import formulas, sys; formulas.ExcelModel().loads(sys.argv[1]).finish().calculate()"


@dataclass(frozen=True)
class Job:
    name: str
    command: list
    target: float | None = None  # the most that its ratio may be
    against: str = LIBREOFFICE
    most_megabytes: float | None = None


class Case:
    """One input file's jobs. `build` must come first, since others read its workbook."""

    def __init__(self, name, folder):
        self.kind, self.folder = name.partition("-")[0], folder
        self.source, self.book = folder / f"{name}.yaml", folder / f"{name}.xlsx"

    def build(self, target=None):
        return Job("`build`", [MODELGEN, "build", self.kind, self.source, "-o", self.book], target)

    def results(self, target=None):
        return Job("`results`", [MODELGEN, "results", self.kind, self.source], target)

    def verify(self, target=None, against=LIBREOFFICE):
        return Job(VERIFY, [MODELGEN, "verify", self.book], target, against)

    def audit(self, target=None):
        return Job("`audit`", [MODELGEN, "audit", self.book], target)

    def libreoffice(self):
        command = recalculating_command(find_libreoffice(), self.folder)
        return Job(LIBREOFFICE, [*command, self.book])

    def ironcalc(self):
        return Job(IRONCALC, [sys.executable, "-c", _IRONCALC, self.book])

    def basic_jobs(self):
        return [self.build(), self.libreoffice()]


def _small(case):
    ours = case.build(0.15), case.results(), case.verify(0.15), case.audit(0.3)
    return [*ours, case.libreoffice(), case.ironcalc()]


def _large(case):
    book, golden = case.book, case.folder / "sites.golden"
    cell = "EHV tariffs", "--row", "Site 00001", "--column", "Import capacity charge"
    reviews = {
        "`audit -o`": ["audit", book, "-o", case.folder / "audit.html"],
        "`snapshot`": ["snapshot", book, "-o", golden],
        "`diff`": ["diff", golden, book],
        "`trace`": ["trace", book, *cell],
    }
    return [
        case.build(),
        case.results(0.08),
        case.verify(0.33, IRONCALC),
        *(Job(name, [MODELGEN, *words], 1.5, VERIFY, 500) for name, words in reviews.items()),
        case.libreoffice(),
        case.ironcalc(),
    ]


def _pack(case):
    return [case.build(0.2), case.results(), case.verify(0.2), case.libreoffice(), case.ironcalc()]


def _many_runs(case):
    jobs = case.basic_jobs()
    for count, target in zip(SCENARIOS, (1, None), strict=True):
        changes = case.folder / f"scenarios-{count}.csv"
        command = [MODELGEN, "scenarios", case.kind, case.source, "--changes", changes]
        jobs.append(Job(f"{count:,} `scenarios`", command, target))
    if areas := sorted(SHARED.glob("reference/cdcm/2022-23/*/inputs.yml")):
        command = [MODELGEN, "batch", case.kind, *areas, "-o", case.folder / "areas"]
        jobs.append(Job(f"`batch` of the {len(areas)} real areas", command, 4))
    return jobs


def _linked(case):
    linked, rises = case.folder / "linked.yaml", case.folder / "rises.csv"
    return [
        *case.basic_jobs(),
        Job("`link`", [MODELGEN, "link", linked, "-o", case.folder / "linked"]),
        Job("100 `scenarios`", [MODELGEN, "scenarios", "linked", linked, "--changes", rises]),
    ]


def _stock(case):
    stock = Job("Stock `formulas`", [sys.executable, "-c", _STOCK, case.book])
    return [*case.basic_jobs(), case.verify(), stock]


@dataclass(frozen=True)
class Plan:
    title: str
    inputs: str
    jobs: Callable[[Case], list[Job]]
    rounds: int = 3


CASES = {
    "cdcm": Plan("CDCM", "cdcm", _small),
    "edcm-300": Plan("EDCM, 300 sites", "edcm-300", _small),
    "edcm-3000": Plan("EDCM, 3,000 sites", "edcm-3000", _large, 2),
    "arp": Plan("ARP", "arp", _pack),
    "runs": Plan("CDCM, many runs", "cdcm", _many_runs),
    "linked": Plan("Linked set, 300 sites", "edcm-300", _linked),
    "stock": Plan("CDCM, one run", "cdcm", _stock, 1),
}
MAIN = tuple(CASES)[:4]
