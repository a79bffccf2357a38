"""Writing a case's workbook."""

from collections.abc import Mapping
from pathlib import Path

from modelgen.files import refuse_overwriting, replace_file, require_suffix
from modelgen.inputs.case import Case
from modelgen.kinds.linked.recording import handed_over_keys
from modelgen.progress import start_stage
from modelgen.runs.calculation import Run
from modelgen.workbook import workbook_bytes


def build_workbook(case: Case, path: Path) -> Run:
    """Write a case's workbook, even if a check fails, since it shows the failure itself."""
    require_suffix(path, "workbook", ".xlsx")
    refuse_overwriting(path, *case.other_files)
    start_stage("Writing the workbook")
    run = Run(case)
    replace_file(path, workbook_of(run))
    return run


def workbooks_of(runs: Mapping[Path, Run]) -> dict[Path, bytes]:
    """The content of each workbook, for files that are replaced together."""
    advance, contents = start_stage("Writing workbooks", len(runs)), {}
    for path, run in runs.items():
        contents[path] = workbook_of(run)
        advance(1)
    return contents


def workbook_of(run: Run) -> bytes:
    model = run.case.model
    return workbook_bytes(model, run.values, handed_over_keys(model), run.case.evidence)
