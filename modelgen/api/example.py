"""Writes the illustrative DNO's inputs."""

from pathlib import Path

from modelgen.api.arguments import AnyPath
from modelgen.api.outcomes import Outcome, keeping, wrote
from modelgen.errors import ModelgenError
from modelgen.files import replace_keeping_copy, require_suffix
from modelgen.inputs.roll_forward import Start, blank_template
from modelgen.inputs.yaml_writer import refuse_other_formats
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.illustrative.other_examples import OTHER_EXAMPLES
from modelgen.kinds.linked.set_file import example_set_text
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import find_model_version, read_case
from modelgen.kinds.saving import yaml_text
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.hand_overs import LINKED_MODELS
from modelgen.methodology.model_versions import DEFAULT_VERSION


def example(
    model: str,
    output: AnyPath,
    *,
    model_version: str | None = None,
    blank: bool = False,
    lric: bool = False,
) -> Outcome:
    """Write inputs to edit: a commented YAML file, a CSV file, or a folder for a study.

    With `blank`, `output` may be a workbook, or for a linked set a folder of them.
    If the file holds anything else already, a copy of that is kept beside it.
    """
    name, path, version = model.lower(), Path(output), find_model_version(model_version)
    if lric and name not in ("edcm", LINKED_SET):
        raise ModelgenError("--lric is for the EDCM or a linked set")
    if other := OTHER_EXAMPLES.get(name):
        if blank:
            raise ModelgenError(f"`example {name}` has no blank form: edit the example")
        require_suffix(path, f"{name} example", *other.suffixes)
        content = other.content(version or DEFAULT_VERSION)
        return keeping(wrote(path, other.what), replace_keeping_copy(path, content))
    if name == LINKED_SET:
        method = "lric" if lric else "fcp"
        if blank and not path.suffix:
            from modelgen.api.forms import write_forms

            return write_forms(illustrative_set(version, method), path)
        text = example_set_text(version, method, blank)
        return _saved(path, text, "the inputs of a linked set")
    kind = kind_named(name)
    if kind.folder:
        if blank:
            raise ModelgenError("a study has no blank form: edit the example's files")
        kind.folder.write_example(path, version)
        return wrote(path, "a folder of illustrative inputs")
    case = read_case(edcm_illustrating("lric") if lric else kind, None, version)
    if blank and name in LINKED_MODELS and path.suffix.lower() == ".xlsx":
        from modelgen.api.forms import write_form

        return write_form(case, path)
    start = blank_template(kind, case) if blank else Start(case, ("Every figure is invented.",))
    text = yaml_text(start.case, start.notes)
    return _saved(path, text, f"{name.upper()} inputs, model version {case.model.version}")


def _saved(path: Path, text: str, what: str) -> Outcome:
    refuse_other_formats(path)
    return keeping(wrote(path, what), replace_keeping_copy(path, text.encode()))
