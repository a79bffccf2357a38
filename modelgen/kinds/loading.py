"""Loading the inputs of any kind of model."""

from pathlib import Path

from modelgen import inputs
from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.methodology.catalogue import KINDS, NETWORK_STUDIES
from modelgen.methodology.model_versions import RELEASES, Release


def load_case(kind: str, path: Path | None = None, model_version: str | None = None) -> Case:
    """Without a path, the illustrative DNO. Without a version, that of the charging year."""
    if kind not in KINDS:
        raise ModelgenError(f"there is no model '{kind}': choose one of {', '.join(KINDS)}")
    release = find_release(model_version)
    if kind in NETWORK_STUDIES and not (path and path.is_file() and path.suffix.lower() != ".csv"):
        from modelgen.network import load_study

        return load_study(kind, path, release)
    return inputs.load(kind, path, release)


def find_release(name: str | None) -> Release | None:
    if name is None:
        return None
    for release in RELEASES:
        if release.name == name:
            return release
    names = ", ".join(release.name for release in RELEASES)
    raise ModelgenError(f"there is no model version '{name}': choose one of {names}")
