"""Reading our own YAML."""

from dataclasses import replace
from pathlib import Path

from modelgen.inputs.evidence_yaml import CHANGE_LOG, SOURCES, read_change_log, read_sources
from modelgen.inputs.user_lists import FILE
from modelgen.methodology.catalogue import KINDS, LINKED_SET
from modelgen.methodology.model_versions import LATEST_VERSION
from modelgen.parsing.draft import Draft, Entry, Place
from modelgen.parsing.labels import label_key
from modelgen.parsing.text import refusal
from modelgen.parsing.yaml_nodes import Items, Node, Pairs, Scalar, distinct

FORMAT_VERSION = LATEST_VERSION.since_format
FORMAT, MODEL, MODEL_VERSION, OPTIONS = "format", "model", "model_version", "options"
EVIDENCE_READERS = {label_key(SOURCES): read_sources, label_key(CHANGE_LOG): read_change_log}

_HEADER = {label_key(key): key for key in (FORMAT, MODEL, MODEL_VERSION, OPTIONS)}
FOR_A_LINKED_SET = (
    f"Give '{LINKED_SET}' as the model, as in `modelgen results {LINKED_SET}`, or write its "
    "workbooks with `modelgen link`."
)


def read_own_yaml(path: Path, root: Pairs) -> Draft:
    draft = Draft("", str(path))
    header: dict[str, Node] = {}
    tables = []
    for key, line, node in distinct(root, draft):
        name = _HEADER.get(label_key(key))
        if name and name not in header:
            header[name] = node
        else:
            tables.append((Place(draft.file, line, key), node))
    _read_header(path, header, draft)
    for place, node in tables:
        if read := EVIDENCE_READERS.get(label_key(place.table)):
            read(node, place, draft)
        elif isinstance(node, Items):
            _read_records(node, place, draft)
        elif isinstance(node, Pairs) and any(key.text == FILE for key, _ in node.pairs):
            # On demand, since few files point to others.
            from modelgen.inputs.list_files import read_list_file

            read_list_file(path, node, place, draft)
        else:
            _read_cells(node, place.table, (), place, draft)
    return draft


def check_format(
    path: Path, stated: str, known: int, line: int | None = None, advice: str = ""
) -> None:
    if stated.isdecimal() and float(stated) > known:
        problem = f"is in format {stated}, and this modelgen reads {known}"
        raise refusal(path, f"{problem}. Install a later modelgen.", line)
    if stated not in map(str, range(1, known + 1)):
        raise refusal(path, f"needs the line '{FORMAT}: {known}'.{advice}", line)


def _read_header(path: Path, header: dict[str, Node], draft: Draft) -> None:
    def text(key: str) -> str:
        node = header.get(key, Scalar(0, None))
        if not isinstance(node, Scalar):
            raise refusal(path, f"'{key}' takes one value", node.line)
        return (node.text or "").strip()

    line = header[FORMAT].line if FORMAT in header else None
    advice = " `modelgen example` writes a file to start from."
    check_format(path, text(FORMAT), FORMAT_VERSION, line, advice)
    draft.file_format = int(text(FORMAT))
    draft.kind, draft.version = text(MODEL).lower(), text(MODEL_VERSION)
    if draft.kind == LINKED_SET:
        raise refusal(path, f"is a linked set of three models. {FOR_A_LINKED_SET}")
    if draft.kind not in KINDS:
        problem = f"needs a line '{MODEL}:' with one of {', '.join(KINDS)}"
        raise refusal(path, problem, header[MODEL].line if MODEL in header else None)
    options = header.get(OPTIONS, Pairs(0, []))
    if not isinstance(options, Pairs):
        raise refusal(path, f"'{OPTIONS}' takes lines of 'name: value'", options.line)
    for name, line, node in distinct(options, draft, OPTIONS):
        if not isinstance(node, Scalar) or not node.text:
            raise refusal(path, f"the option '{name}' takes one value", line)
        whole = node.text.isdecimal() and len(node.text) < 20
        draft.options[name] = int(node.text) if whole else node.text


def _read_cells(
    node: Node, key: str, labels: tuple[str, ...], place: Place, draft: Draft, list_key: str = ""
) -> None:
    """`labels` are those met on the way down to `node`."""
    if isinstance(node, Scalar):
        draft.entries.append(Entry(key, labels, node.text, place, ".", list_key))
    elif isinstance(node, Items) or len(labels) == 2:
        draft.refuse(place, "this takes one value, or lines of 'label: value'.")
    else:
        for label, line, inner in distinct(node, draft, place.table):
            row, column = place.row, place.column
            if labels:
                column = ": ".join(filter(None, [column, label]))
            else:
                row = label
            within = Place(place.file, line, place.table, row, column)
            _read_cells(inner, key, (*labels, label), within, draft, list_key)


def _read_records(records: Items, place: Place, draft: Draft) -> None:
    draft.lists[place.table] = place
    for number, record in enumerate(records.items, start=1):
        row = replace(place, line=record.line, row=str(number))
        if not isinstance(record, Pairs):
            draft.refuse(row, "each item of a list takes lines of 'label: value'.")
            continue
        labels = (row.row,)
        for key, line, node in distinct(record, draft, place.table):
            cell = Place(place.file, line, place.table, row.row, key)
            _read_cells(node, key, labels, cell, draft, place.table)
