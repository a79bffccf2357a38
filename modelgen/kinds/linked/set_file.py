"""A linked set's file: our YAML, with a section for each of the three models."""

from collections.abc import Callable, Iterable
from pathlib import Path

from modelgen.errors import InputError
from modelgen.inputs import yaml_writer
from modelgen.inputs.roll_forward import blank_template
from modelgen.inputs.yaml_reader import FORMAT, MODEL, MODEL_VERSION, read_own_yaml
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.recognition import says_linked
from modelgen.kinds.linked.set_folder import read_set_folder
from modelgen.kinds.linked.set_inputs import SHARED_INPUTS, LinkedSet, assemble, illustrative_set
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.hand_overs import CDCM, EDCM, LINKED_MODELS
from modelgen.methodology.model_versions import ModelVersion
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.labels import spellings
from modelgen.parsing.text import is_workbook, refusal
from modelgen.parsing.yaml_nodes import Node, Pairs, Scalar, distinct, read_yaml

_SHARED_KEYS = (FORMAT, MODEL_VERSION, *(table.key for table in SHARED_INPUTS))
_TOP_KEYS = spellings((MODEL, *_SHARED_KEYS, *LINKED_MODELS))
_NOT_A_SET = (
    f"is not a linked set, whose file has the line '{MODEL}: {LINKED_SET}'. "
    "`modelgen combine` makes one from the inputs of a CDCM, an EDCM and a PCDM."
)
_NOTE = "Figures that one model takes from another are left out: `modelgen link` finds them."


def load_linked_set(
    path: Path | None = None,
    model_version: ModelVersion | None = None,
    complete_edcm: Callable[[Draft], None] | None = None,
) -> LinkedSet:
    """The three models before the loop is solved, from a set's file or from its folder.

    Without a path, the illustrative DNO. `complete_edcm` fills blanks that a set's file leaves.
    """
    if path is None:
        return illustrative_set(model_version)
    if path.is_dir():
        return read_set_folder(path, model_version)
    top = _top_level(path)
    shared = [pair for key, pair in top.items() if key in _SHARED_KEYS]
    drafts = {}
    for kind in LINKED_MODELS:
        heading, section = top[kind]
        assert isinstance(section, Pairs)
        own = (Scalar(top[MODEL][0].line, MODEL), Scalar(heading.line, kind))
        drafts[kind] = read_own_yaml(path, Pairs(heading.line, [own, *shared, *section.pairs]))
    if complete_edcm:
        complete_edcm(drafts[EDCM])
    return assemble(drafts, model_version)


def write_linked_set(path: Path, linked: LinkedSet, notes: Iterable[str] = ()) -> None:
    yaml_writer.save_yaml(path, linked_set_text(linked, notes))


def linked_set_text(linked: LinkedSet, notes: Iterable[str] = ()) -> str:
    model, given = linked.cdcm.model, linked.cdcm.given
    shared = {table.key: given[table.key] for table in SHARED_INPUTS}
    lines = [
        *yaml_writer.preamble("a linked CDCM, EDCM and PCDM", [_NOTE, *notes]),
        *yaml_writer.header_lines(LINKED_SET, model, given),
        *yaml_writer.input_lines(model, shared),
    ]
    for kind, case in linked.cases.items():
        elsewhere = {*shared, *(x.input.key for x in linked.hand_overs if x.receiver == kind)}
        own = {key: values for key, values in case.given.items() if key not in elsewhere}
        section = [
            *yaml_writer.option_lines(kind_named(kind), case.model, case.given),
            *yaml_writer.input_lines(case.model, own),
            *yaml_writer.evidence_lines(case.evidence),
        ]
        lines += ["", f"# ==== {case.model.title} ====", f"{kind}:"]
        lines += (f"  {line}" if line else "" for line in section)
    return "\n".join(lines) + "\n"


def example_set_text(model_version: ModelVersion | None, method: str, blank: bool) -> str:
    linked = illustrative_set(model_version, method)
    if not blank:
        return linked_set_text(linked, ["Every figure is invented."])
    starts = {kind: blank_template(kind_named(kind), case) for kind, case in linked.cases.items()}
    cases = {kind: start.case for kind, start in starts.items()}
    return linked_set_text(LinkedSet(linked.model_version, **cases), starts[CDCM].notes)


def _top_level(path: Path) -> dict[str, tuple[Scalar, Node]]:
    root = None if is_workbook(path) else read_yaml(path)
    if root is None or not says_linked(root):
        raise refusal(path, _NOT_A_SET)
    draft = Draft(LINKED_SET, str(path))
    top: dict[str, tuple[Scalar, Node]] = {}
    for label, line, node in distinct(root, draft):
        key, place = _TOP_KEYS.find(label), Place(draft.file, line, label)
        if key is None:
            advice = f"Indent it under its model: {', '.join(LINKED_MODELS)}."
            draft.refuse(place, f"this does not belong at the top of a linked set. {advice}")
        elif top.setdefault(key, (Scalar(line, key), node))[1] is not node:
            first = top[key][0].line
            draft.refuse(place, f"this is given twice (first on line {first}). Keep one.")
    for kind in LINKED_MODELS:
        heading, section = top.get(kind, (None, None))
        _check_section(kind, heading, section, draft)
    if draft.faults:
        raise InputError(draft.faults)
    return top


def _check_section(kind: str, heading: Scalar | None, section: Node | None, draft: Draft) -> None:
    if not isinstance(section, Pairs):
        place = Place(draft.file, heading.line if heading else None)
        draft.refuse(place, f"needs a line '{kind}:' with that model's inputs indented under it.")
        return
    for label, _ in section.pairs:
        if _TOP_KEYS.find(label.text or ""):
            place = Place(draft.file, label.line, f"{kind}: {label.text}")
            draft.refuse(place, "a linked set has this once, at the top, with no indent.")
