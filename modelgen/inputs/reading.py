"""From a file of any format to a draft, and from a draft to a case."""

from functools import partial
from pathlib import Path

from modelgen.errors import InputError, ModelgenError
from modelgen.inputs.archive.reader import is_archive, read_archive
from modelgen.inputs.case import Case
from modelgen.inputs.checking import check
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import model_for, other_kind
from modelgen.inputs.version_fitting import misfit, on_fitting_version
from modelgen.inputs.yaml_reader import read_own_yaml
from modelgen.methodology.model_versions import DEFAULT_VERSION, ModelVersion
from modelgen.parsing.draft import Draft
from modelgen.parsing.text import is_workbook
from modelgen.parsing.yaml_nodes import read_yaml

EXAMPLE_SOURCE = "the illustrative DNO"


def case_from(kind: ModelKind, draft: Draft, model_version: ModelVersion | None = None) -> Case:
    model = model_for(kind, draft, model_version)
    try:
        return check(model, draft)
    except InputError as error:
        if model_version or draft.version or not draft.file_format:
            raise
        raise misfit(kind, draft, model.version, error) from None


def read_draft(
    kind: ModelKind, path: Path | None, model_version: ModelVersion | None = None
) -> Draft:
    if path is None:
        return example_draft(kind, model_version or DEFAULT_VERSION)
    draft = _read_file(kind, path, model_version)
    if kind.adoption and draft.kind == kind.adoption.source.name:
        draft = kind.adoption.draft_from(case_from(kind.adoption.source, draft, model_version))
    if draft.kind != kind.name:
        raise other_kind(path, draft.kind, kind)
    return draft


def example_draft(kind: ModelKind, model_version: ModelVersion) -> Draft:
    if kind.example is None:
        raise ModelgenError(f"there is no illustrative input for the {kind.name}: give a file")
    draft = kind.example(model_version)
    draft.file = EXAMPLE_SOURCE
    return draft


def _read_file(kind: ModelKind, path: Path, model_version: ModelVersion | None) -> Draft:
    if is_workbook(path):
        from modelgen.inputs.workbook.reader import read_workbook

        return read_workbook(kind, path)
    root = read_yaml(path)
    if is_archive(root):
        read = partial(read_archive, kind, path, root)
        return read(model_version) if model_version else on_fitting_version(kind, read)
    return (
        kind.read_yaml(path, root, model_version) if kind.read_yaml else read_own_yaml(path, root)
    )
