"""The sources and the change log in our YAML."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from modelgen.formats.evidence import Evidence, LogEntry, Provenance
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.labels import spellings
from modelgen.parsing.yaml_nodes import Items, Node, Pairs, Scalar, distinct

SOURCES, CHANGE_LOG = "sources", "change_log"

_GUIDE = """\
# ---- Sources and sign-off ----
# No calculation reads these. Under `sources`, any input's key takes a source, an owner, a date and
# a note. Each item of `change_log` takes change, by, date, signed_off_by and signed_off_on."""


def read_sources(node: Node, place: Place, draft: Draft) -> None:
    if isinstance(node, Pairs):
        for key, line, inner in distinct(node, draft, SOURCES):
            at = replace(place, line=line, row=key)
            texts = _texts(inner, Provenance._fields, at, draft)
            draft.sources[key] = Provenance(**texts), at
    elif not _is_empty(node):
        draft.refuse(place, "this takes inputs' keys, each with lines such as 'source: text'.")


def read_change_log(node: Node, place: Place, draft: Draft) -> None:
    if isinstance(node, Items):
        for number, item in enumerate(node.items, start=1):
            at = replace(place, line=item.line, row=str(number))
            entry = LogEntry(**_texts(item, LogEntry._fields, at, draft))
            draft.log += [entry] * any(entry)
    elif not _is_empty(node):
        draft.refuse(place, "this takes a list, each item of which starts '- change: text'.")


def evidence_lines(evidence: Evidence, quoted: Callable[[str], str]) -> Iterator[str]:
    yield from ("", *_GUIDE.splitlines(), f"{SOURCES}:")
    for key, provenance in evidence.sources.items():
        yield f"  {quoted(key)}:"
        yield from (f"    {k}: {quoted(text)}" for k, text in provenance._asdict().items() if text)
    yield f"{CHANGE_LOG}:"
    for entry in evidence.log:
        first, *rest = (f"{k}: {quoted(text)}" for k, text in entry._asdict().items() if text)
        yield f"  - {first}"
        yield from (f"    {line}" for line in rest)


def _is_empty(node: Node) -> bool:
    if isinstance(node, Scalar):
        return not node.text
    return not (node.items if isinstance(node, Items) else node.pairs)


def _texts(node: Node, fields: Sequence[str], place: Place, draft: Draft) -> dict[str, str]:
    """Text alone stands for the first field."""
    advice = f"Give any of {', '.join(fields)}."
    if isinstance(node, Scalar):
        return {fields[0]: (node.text or "").strip()}
    if isinstance(node, Items):
        draft.refuse(place, f"this takes lines of 'label: text'. {advice}")
        return {}
    known, texts = spellings(fields), {}
    for label, line, inner in distinct(node, draft, place.table):
        field, at = known.find(label), replace(place, line=line, column=label)
        if field is None:
            draft.refuse(at, f"this is not understood. {advice}")
        elif field in texts:
            draft.refuse(at, "this is given twice. Keep one.")
        elif isinstance(inner, Scalar):
            texts[field] = (inner.text or "").strip()
        else:
            draft.refuse(at, "this takes text. Put quotes round it.")
    return texts
