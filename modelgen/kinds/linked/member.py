"""One model of a linked set, settled, for work that builds on that model alone."""

from dataclasses import replace
from pathlib import Path

from modelgen.errors import NotSettledError
from modelgen.inputs.case import Case
from modelgen.kinds.linked.fixed_point import settle
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.methodology.model_versions import ModelVersion
from modelgen.tables import Values


def settled_member(kind: str, path: Path, model_version: ModelVersion | None) -> Case:
    """Settle a linked set, and give one of its models.

    Raises `NotSettledError` if another model fails a check, which this one could not show.
    """
    linked = load_linked_set(path, model_version)
    cases, _ = settle(linked.cases, linked.hand_overs)
    for name, other in cases.items():
        if name != kind and (failed := list(other.model.failures.findings(Values(other.given)))):
            problem = f"{path}: the {name.upper()} fails a check, so its figures cannot be used."
            raise NotSettledError("\n".join([problem, *map(str, failed)]))
    warnings = tuple(each for case in cases.values() for each in case.warnings)
    return replace(cases[kind], source=str(path), warnings=warnings, other_files=linked.files_read)
