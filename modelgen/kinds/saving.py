"""Writes the inputs of any kind of model as our YAML."""

from collections.abc import Iterable
from pathlib import Path

from modelgen.formats.evidence import NO_EVIDENCE, Evidence
from modelgen.inputs.yaml_writer import Given, inputs_as_yaml, save_yaml
from modelgen.kinds.catalogue import kind_named
from modelgen.tables import Model


def write_yaml(
    path: Path,
    model: Model,
    given: Given,
    notes: Iterable[str] = (),
    evidence: Evidence = NO_EVIDENCE,
) -> None:
    save_yaml(path, yaml_text(model, given, notes, evidence))


def yaml_text(
    model: Model, given: Given, notes: Iterable[str] = (), evidence: Evidence = NO_EVIDENCE
) -> str:
    return inputs_as_yaml(kind_named(model.kind), model, given, notes, evidence)
