"""The loads study's record for the readers."""

from pathlib import Path

from modelgen.inputs.case import Case
from modelgen.inputs.kind import FolderForm, ModelKind
from modelgen.methodology.model_versions import ModelVersion


def _load(path: Path | None, model_version: ModelVersion | None) -> Case:
    # On demand, since the study's workbook is read without any half-hourly file.
    from modelgen.kinds.loads.example import load_example
    from modelgen.kinds.loads.reader import read_folder

    return read_folder(path, model_version) if path else load_example(model_version)


def _write_example(path: Path, model_version: ModelVersion | None) -> None:
    from modelgen.kinds.loads.example import write_example

    write_example(path, model_version)


LOADS_KIND = ModelKind("loads", folder=FolderForm(_load, _write_example))
