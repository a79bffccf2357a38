"""Writes the illustrative DNO's inputs."""

from pathlib import Path

from modelgen.api.arguments import AnyPath
from modelgen.api.outcomes import Outcome, wrote
from modelgen.errors import ModelgenError
from modelgen.inputs.roll_forward import blank_template
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.linked.set_file import write_example_set
from modelgen.kinds.loading import find_model_version, read_case
from modelgen.kinds.saving import write_yaml
from modelgen.methodology.catalogue import LINKED_SET


def example(
    model: str,
    output: AnyPath,
    *,
    model_version: str | None = None,
    blank: bool = False,
    lric: bool = False,
) -> Outcome:
    """Write inputs to edit: a commented YAML file, or a folder for a network study."""
    name, path, version = model.lower(), Path(output), find_model_version(model_version)
    if lric and name not in ("edcm", LINKED_SET):
        raise ModelgenError("--lric is for the EDCM or a linked set")
    if name == LINKED_SET:
        write_example_set(path, version, "lric" if lric else "fcp", blank)
        return wrote(path, "the inputs of a linked set")
    kind = kind_named(name)
    if kind.folder:
        if blank:
            raise ModelgenError("a study has no blank form: edit the example's files")
        kind.folder.write_example(path)
        return wrote(path, "a folder of illustrative inputs")
    case = read_case(edcm_illustrating("lric") if lric else kind, None, version)
    if blank:
        start = blank_template(kind, case)
        write_yaml(path, start.model, start.given, start.notes)
    else:
        write_yaml(path, case.model, case.given, ["Every figure is invented."])
    return wrote(path, f"{name.upper()} inputs, model version {case.model.version}")
