"""Writes the inputs of any kind of model as our YAML."""

from collections.abc import Iterable
from pathlib import Path

from modelgen.inputs.case import Case
from modelgen.inputs.yaml_writer import inputs_as_yaml, save_yaml
from modelgen.kinds.catalogue import kind_named


def write_yaml(path: Path, case: Case, notes: Iterable[str] = ()) -> None:
    save_yaml(path, yaml_text(case, notes))


def yaml_text(case: Case, notes: Iterable[str] = ()) -> str:
    return inputs_as_yaml(kind_named(case.model.kind), case, notes)
