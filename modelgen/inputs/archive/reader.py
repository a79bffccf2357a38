"""Reads an archive file. Each kind of model says what its numbered tables mean."""

from pathlib import Path

from modelgen.inputs.archive.tables import Archive
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import other_kind
from modelgen.methodology.model_versions import ModelVersion
from modelgen.parsing.draft import Draft
from modelgen.parsing.text import refusal
from modelgen.parsing.yaml_nodes import Pairs

# Tables that show what a file is for. An EDCM file may hold other models' tables too.
_TELLTALES = {"edcm": {"911", "913", "935"}, "cdcm": {"1000", "1053"}, "pcdm": {"1300", "1301"}}


def is_archive(root: Pairs) -> bool:
    keys = [key.text or "" for key, _ in root.pairs]
    return 2 * sum(map(str.isdecimal, keys)) > len(keys)


def read_archive(
    kind: ModelKind, path: Path, root: Pairs, model_version: ModelVersion | None
) -> Draft:
    numbers = {key.text for key, _ in root.pairs}
    kinds = [each for each, telltales in _TELLTALES.items() if telltales & numbers]
    found = kinds[0] if kinds and kind.name not in kinds else kind.name
    reader = kind.reader_of(found)
    if reader is None:
        raise other_kind(path, found, kind)
    if reader.translate_archive is None:
        raise refusal(path, f"has numbered tables, but not those of the {kind.name}")
    archive = Archive(root, Draft(found, str(path), blank_is_zero=True))
    reader.translate_archive(archive, model_version)
    archive.refuse_unread()
    return archive.draft
