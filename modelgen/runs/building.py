"""Writing a case's workbook."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file
from modelgen.inputs.case import Case
from modelgen.runs.calculation import Run
from modelgen.workbook import workbook_bytes


def build_workbook(case: Case, path: Path) -> Run:
    """The workbook is written even if a check fails: it shows the failure itself."""
    if path.suffix.lower() != ".xlsx":
        raise ModelgenError(f"{path}: a workbook's name must end in .xlsx")
    refuse_overwriting(path, *case.other_files)
    run = Run(case)
    replace_file(path, workbook_bytes(case.model, run.values))
    return run
