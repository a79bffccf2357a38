"""From a file of any format to a draft, and from a draft to a case."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.inputs.archive import is_archive, read_archive
from modelgen.inputs.case import Case
from modelgen.inputs.checking import check
from modelgen.inputs.hooks import hook
from modelgen.inputs.model_selection import model_for
from modelgen.inputs.yaml_reader import read_own_yaml
from modelgen.methodology.model_versions import RELEASES, Release
from modelgen.parsing.draft import Draft
from modelgen.parsing.text import is_workbook, refusal
from modelgen.parsing.yaml_nodes import read_yaml

EXAMPLES = Path(__file__).with_name("examples")
EXAMPLE_SOURCE = "the illustrative DNO"


def case_from(draft: Draft, release: Release | None = None) -> Case:
    return check(model_for(draft, release), draft)


def read_draft(kind: str, path: Path | None, release: Release | None = None) -> Draft:
    if path is None:
        return _example(kind, release or RELEASES[-1])
    draft = _read_file(kind, path, release)
    if draft.kind != kind and (adopt := hook("structure", kind, "adopt")):
        draft = adopt(draft, release)
    if draft.kind != kind:
        raise refusal(path, f"holds inputs for the {draft.kind}, not the {kind}")
    return draft


def _read_file(kind: str, path: Path, release: Release | None) -> Draft:
    if is_workbook(path):
        from modelgen.inputs.workbook.reader import read_workbook

        return read_workbook(path)
    root = read_yaml(path)
    if is_archive(root):
        return read_archive(kind, path, root, release)
    read = hook("structure", kind, "read")
    return read(path, root, release) if read else read_own_yaml(path, root)


def _example(kind: str, release: Release) -> Draft:
    draft: Draft
    if make := hook("example", kind, "example"):
        draft = make(release)
    elif (path := EXAMPLES / f"{kind}.yaml").is_file():
        draft = _read_file(kind, path, release)
    else:
        raise ModelgenError(f"there is no illustrative input for the {kind}: give a file")
    draft.file = EXAMPLE_SOURCE
    return draft
