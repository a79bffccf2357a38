"""Solving a linked set, and writing its workbooks."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.files import make_folder, refuse_overwriting, replace_files
from modelgen.kinds.linked.fixed_point import Round, settle
from modelgen.kinds.linked.set_file import load_linked_set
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
    """Without a path, the illustrative DNO. Without a version, that of the charging year."""
    return solve(load_linked_set(path, find_model_version(model_version)))


def solve(linked: LinkedSet) -> SolvedSet:
    """It starts from the hand-over inputs that the cases have, and replaces them."""
    for case in linked.cases.values():
        if case.model.variant:
            raise ModelgenError(f"the variant '{case.model.variant}' cannot be in a linked set")
    cases, rounds = settle(linked.cases, linked.hand_overs)
    return SolvedSet(linked.model_version, rounds=rounds, **cases)


def workbook_name(kind: str) -> str:
    return f"{kind}.xlsx"


def write_solved_set(
    solved: SolvedSet, folder: Path, others: Mapping[Path, bytes] | None = None
) -> list[Path]:
    """Three workbooks, a report and `others`: all of them, or none. A failed check is no bar."""
    # On demand, for the callers that only solve.
    from modelgen.runs.linked.report import report_html
    from modelgen.workbook import workbook_bytes

    contents = dict(others or {}) | {
        folder / workbook_name(kind): workbook_bytes(run.case.model, run.values)
        for kind, run in solved.runs.items()
    }
    contents[folder / REPORT] = report_html(solved.runs, solved.rounds, workbook_name).encode()
    for path in contents:
        refuse_overwriting(path, *solved.files_read)
    make_folder(folder)
    replace_files(contents)
    return list(contents)
