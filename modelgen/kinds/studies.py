"""The network studies' records for the readers."""

from functools import partial
from pathlib import Path

from modelgen.inputs.case import Case
from modelgen.inputs.kind import FolderForm, ModelKind
from modelgen.methodology.model_versions import ModelVersion


def study_kind(name: str) -> ModelKind:
    return ModelKind(name, folder=FolderForm(partial(_load, name), _write_example))


def _load(name: str, path: Path | None, model_version: ModelVersion | None) -> Case:
    # On demand, since a study's workbook is read without any load flow.
    from modelgen.network import load_study

    return load_study(name, path, model_version)


def _write_example(path: Path, model_version: ModelVersion | None) -> None:
    from modelgen.network import write_example

    write_example(path, model_version)
