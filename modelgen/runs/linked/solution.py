"""Solving a linked set, and writing its workbooks."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_in_folder
from modelgen.kinds.linked.fixed_point import Round, settle
from modelgen.kinds.linked.recording import with_record
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.linked.set_folder import workbook_name
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.kinds.loading import find_model_version
from modelgen.runs.calculation import Run

REPORT = "hand-overs.html"


@dataclass(frozen=True, eq=False)
class SolvedSet(LinkedSet):
    """Three cases, in which each hand-over input is the other model's output."""

    rounds: tuple[Round, ...]

    @cached_property
    def runs(self) -> dict[str, Run]:
        return {kind: Run(case) for kind, case in self.cases.items()}


def solve_linked_set(path: Path | None = None, model_version: str | None = None) -> SolvedSet:
    """Load a set from its file or its folder, and settle it.

    Without a path, the illustrative DNO. Without a version, that of the charging year.
    """
    return solve(load_linked_set(path, find_model_version(model_version)))


def solve(linked: LinkedSet) -> SolvedSet:
    """Settle a set, starting from the hand-over inputs that its cases have."""
    for case in linked.cases.values():
        if case.model.variant:
            raise ModelgenError(f"the variant '{case.model.variant}' cannot be in a linked set")
    cases, rounds = settle(linked.cases, linked.hand_overs)
    return SolvedSet(linked.model_version, rounds=rounds, **cases)


def write_solved_set(
    solved: SolvedSet,
    folder: Path,
    others: Mapping[Path, bytes] | None = None,
    studies: Mapping[str, Run] | None = None,
) -> tuple[list[Path], Path | None]:
    """Three workbooks, a report and `others`: all of them, or none. A failed check is no bar.

    The report lists the network `studies` that fed the EDCM.
    Gives the files written, and the folder that keeps those replaced, if any were.
    """
    # On demand, for the callers that only solve.
    from modelgen.runs.linked.report import report_html

    runs = {kind: Run(with_record(case)) for kind, case in solved.cases.items()}
    contents = dict(others or {}) | set_workbooks(folder, runs)
    contents[folder / REPORT] = report_html(
        runs, solved.rounds, workbook_name, studies or {}
    ).encode()
    own = {(folder / workbook_name(kind)).resolve() for kind in runs}
    # The set's own workbooks may be replaced, since copies are kept.
    sources = {Path(case.source).resolve() for case in solved.cases.values()} & own
    for path in contents:
        refuse_overwriting(path, *(x for x in solved.files_read if x.resolve() not in sources))
    return list(contents), replace_in_folder(folder, contents)


def set_workbooks(folder: Path, runs: Mapping[str, Run]) -> dict[Path, bytes]:
    from modelgen.runs.building import workbooks_of

    return workbooks_of({folder / workbook_name(kind): run for kind, run in runs.items()})
