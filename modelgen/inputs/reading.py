"""From a file of any format to a draft, and from a draft to a case."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.inputs.archive.reader import is_archive, read_archive
from modelgen.inputs.case import Case
from modelgen.inputs.checking import check
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import model_for, other_kind
from modelgen.inputs.yaml_reader import read_own_yaml
from modelgen.methodology.model_versions import RELEASES, Release
from modelgen.parsing.draft import Draft
from modelgen.parsing.text import is_workbook
from modelgen.parsing.yaml_nodes import read_yaml

EXAMPLE_SOURCE = "the illustrative DNO"


def case_from(kind: ModelKind, draft: Draft, release: Release | None = None) -> Case:
    return check(model_for(kind, draft, release), draft)


def read_draft(kind: ModelKind, path: Path | None, release: Release | None = None) -> Draft:
    if path is None:
        return example_draft(kind, release or RELEASES[-1])
    draft = _read_file(kind, path, release)
    if kind.adoption and draft.kind == kind.adoption.source.name:
        draft = kind.adoption.draft_from(case_from(kind.adoption.source, draft, release))
    if draft.kind != kind.name:
        raise other_kind(path, draft.kind, kind)
    return draft


def example_draft(kind: ModelKind, release: Release) -> Draft:
    if kind.example is None:
        raise ModelgenError(f"there is no illustrative input for the {kind.name}: give a file")
    draft = kind.example(release)
    draft.file = EXAMPLE_SOURCE
    return draft


def _read_file(kind: ModelKind, path: Path, release: Release | None) -> Draft:
    if is_workbook(path):
        from modelgen.inputs.workbook.reader import read_workbook

        return read_workbook(kind, path)
    root = read_yaml(path)
    if is_archive(root):
        return read_archive(kind, path, root, release)
    return kind.read_yaml(path, root, release) if kind.read_yaml else read_own_yaml(path, root)
