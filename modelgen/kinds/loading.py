"""Loading the inputs of any kind of model."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.reading import case_from, read_draft
from modelgen.kinds.catalogue import kind_named
from modelgen.methodology.model_versions import RELEASES, Release


def load_case(kind: str, path: Path | None = None, model_version: str | None = None) -> Case:
    """Without a path, the illustrative DNO. Without a version, that of the charging year."""
    return read_case(kind_named(kind), path, find_release(model_version))


def read_case(kind: ModelKind, path: Path | None, release: Release | None) -> Case:
    if kind.folder and not (path and path.is_file() and path.suffix.lower() != ".csv"):
        return kind.folder.load(path, release)
    return case_from(kind, read_draft(kind, path, release), release)


def find_release(name: str | None) -> Release | None:
    if name is None:
        return None
    for release in RELEASES:
        if release.name == name:
            return release
    names = ", ".join(release.name for release in RELEASES)
    raise ModelgenError(f"there is no model version '{name}': choose one of {names}")
