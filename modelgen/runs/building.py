"""Writing a case's workbook."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file
from modelgen.inputs.case import Case
from modelgen.kinds.linked.recording import handed_over_keys
from modelgen.progress import start_stage
from modelgen.runs.calculation import Run
from modelgen.workbook import workbook_bytes


def build_workbook(case: Case, path: Path) -> Run:
    """The workbook is written even if a check fails: it shows the failure itself."""
    if path.suffix.lower() != ".xlsx":
        raise ModelgenError(f"{path}: a workbook's name must end in .xlsx")
    refuse_overwriting(path, *case.other_files)
    start_stage("Writing the workbook")
    run = Run(case)
    replace_file(path, workbook_of(run))
    return run


def workbook_of(run: Run) -> bytes:
    model = run.case.model
    return workbook_bytes(model, run.values, handed_over_keys(model), run.case.evidence)
