"""The two studies that an EDCM needs, and their workbooks."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from modelgen.files import make_folder, refuse_overwriting, replace_files
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.loading import read_case
from modelgen.methodology.model_versions import ModelVersion
from modelgen.network.opening import open_folder
from modelgen.network.parameters import PARAMETERS
from modelgen.network.pricing.common import distinct
from modelgen.network.study import study_network
from modelgen.runs.building import workbooks_of
from modelgen.runs.calculation import Run


@dataclass(frozen=True)
class Studies:
    charges: Run
    factors: Run

    @property
    def runs(self) -> dict[str, Run]:
        return {run.case.model.kind: run for run in (self.charges, self.factors)}


def run_studies(
    method: str,
    path: Path | None,
    model_version: ModelVersion | None,
    cost_of_capital: float | None = None,
) -> Studies:
    """The folder holds a network, or else the two studies' workbooks, edited or not."""
    folder = open_folder(path, model_version)
    if not folder.has(PARAMETERS) and folder.has(f"{method}.xlsx"):
        books = (
            read_case(kind_named(x), folder.path / f"{x}.xlsx", model_version)
            for x in (method, "nuf")
        )
        return Studies(*map(Run, books))
    study = study_network(folder, method, "nuf", cost_of_capital=cost_of_capital)
    # The two share their warnings about the network, which need saying once.
    return Studies(
        *map(
            Run,
            (
                study.case(method, model_version),
                replace(study, warnings=()).case("nuf", model_version),
            ),
        )
    )


def write_workbooks(folder: Path, runs: Mapping[str, Run]) -> list[Path]:
    """One for each name: all of them, or none."""
    contents = workbook_files(folder, runs)
    make_folder(folder)
    replace_files(contents)
    return list(contents)


def workbook_files(folder: Path, runs: Mapping[str, Run]) -> dict[Path, bytes]:
    stems = distinct(re.sub(r"[^\w -]", "_", name) for name in runs)
    paths = [folder / f"{stem}.xlsx" for stem in stems]
    cases = [run.case for run in runs.values()]
    sources = [path for case in cases for path in case.files_read]
    for path in paths:
        refuse_overwriting(path, *sources)
    return workbooks_of(dict(zip(paths, runs.values(), strict=True)))
