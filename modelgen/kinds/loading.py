"""Loading the inputs of any kind of model."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.reading import case_from, read_draft
from modelgen.inputs.yaml_reader import FOR_A_LINKED_SET
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.methodology.model_versions import VERSION_NAMES, ModelVersion
from modelgen.parsing.text import refusal


def load_case(kind: str, path: Path | None = None, model_version: str | None = None) -> Case:
    """Read and check the inputs of a model.

    Without a path, the illustrative DNO. Without a version, that of the charging year.
    """
    return read_case(kind_named(kind), path, find_model_version(model_version))


def read_case(kind: ModelKind, path: Path | None, model_version: ModelVersion | None) -> Case:
    if kind.folder and not (path and path.is_file() and path.suffix.lower() != ".csv"):
        return kind.folder.load(path, model_version)
    if path and kind.adoption and is_linked_set(path):
        # On demand, since a linked set needs all three models.
        from modelgen.kinds.linked.member import settled_member

        base = settled_member(kind.adoption.source.name, path, model_version)
        return case_from(kind, kind.adoption.draft_from(base), model_version)
    if path and (path / f"{kind.name}.xlsx").is_file():
        problem = f"is a linked set's folder. {FOR_A_LINKED_SET} Or give its {kind.name}.xlsx."
        raise refusal(path, problem)
    return case_from(kind, read_draft(kind, path, model_version), model_version)


def find_model_version(name: str | None) -> ModelVersion | None:
    if name is None:
        return None
    if name in VERSION_NAMES:
        return VERSION_NAMES[name]
    names = ", ".join(VERSION_NAMES)
    raise ModelgenError(f"there is no model version '{name}': choose one of {names}")
