"""YAML as plain nodes. Every value stays text, with its line, so `0010` is never a number."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from modelgen.files import MEGABYTE
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.text import read_text, refusal

MAX_YAML_BYTES = 20 * MEGABYTE
MAX_DEPTH = 20
MAX_NODES = 1_000_000  # with every alias counted as all that it stands for

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(slots=True)
class Scalar:
    line: int
    text: str | None


@dataclass(slots=True)
class Items:
    line: int
    items: list["Node"]


@dataclass(slots=True)
class Pairs:
    line: int
    pairs: list[tuple[Scalar, "Node"]]  # a repeated key is kept


Node = Scalar | Items | Pairs


def read_yaml(path: Path) -> Pairs:
    text = read_text(path, MAX_YAML_BYTES)
    try:
        documents = _Composer(path, iter(_LOADER(text).get_event, None)).documents()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        problem = f"is not valid YAML: {error.problem}. Check indents, colons and quotes here."
        raise refusal(path, problem, mark.line + 1 if mark else None) from error
    except (yaml.YAMLError, ValueError) as error:
        raise refusal(path, "has characters that YAML does not allow. Is it YAML?") from error
    if len(documents) > 1:
        raise refusal(path, "holds a second YAML document. Keep one.", documents[1].line)
    if not documents or not isinstance(documents[0], Pairs):
        raise refusal(path, "is not an input file. `modelgen example` writes one to start from.")
    return documents[0]


def distinct(node: Pairs, draft: Draft, table: str = "") -> Iterator[tuple[str, int, Node]]:
    """Each key, its line and its value. A key's second use is a fault."""
    lines: dict[str, int] = {}
    for key, value in node.pairs:
        label = (key.text or "").strip()
        if label in lines:
            place = Place(draft.file, key.line, table or label, label if table else "")
            draft.refuse(place, f"this is given twice (first on line {lines[label]}). Keep one.")
        else:
            lines[label] = key.line
            yield label, key.line, value


def plain_data(node: Node, path: Path) -> object:
    """A node as text, lists and dictionaries."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [plain_data(item, path) for item in node.items]
    return plain_mapping(node, path)


def plain_mapping(node: Pairs, path: Path) -> dict[str | None, object]:
    entries: dict[str | None, object] = {}
    for key, value in node.pairs:
        if key.text in entries:
            raise refusal(path, f"'{key.text}' is given twice. Keep one.", key.line)
        entries[key.text] = plain_data(value, path)
    return entries


class _Composer:
    """PyYAML's own composer has no limits, and deep nesting crashes its fast form."""

    def __init__(self, path: Path, events: Iterator[Any]) -> None:
        self._path, self._events = path, events
        self._anchors: dict[str | None, tuple[Node, int]] = {}
        self._count = 0

    def documents(self) -> list[Node]:
        roots = (self._node(each, 1) for each in self._events if isinstance(each, yaml.NodeEvent))
        return [root for root in roots if not isinstance(root, Scalar) or root.text]

    def _node(self, event: yaml.NodeEvent, depth: int) -> Node:
        line = event.start_mark.line + 1 if event.start_mark else 0
        if depth > MAX_DEPTH:
            raise refusal(self._path, f"is nested beyond the limit of {MAX_DEPTH} levels", line)
        before = self._count
        self._count += 1
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(line, None if not event.style and event.value in _NULLS else event.value)
        elif isinstance(event, yaml.MappingStartEvent):
            node = Pairs(line, self._pairs(depth + 1))
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(line, self._items(depth + 1))
        elif event.anchor in self._anchors:
            node, size = self._anchors[event.anchor]
            self._count = before + size
        else:
            raise refusal(self._path, "has an alias with no finished anchor before it", line)
        if self._count > MAX_NODES:
            problem = f"is over the limit of {MAX_NODES:,} labels and values, counting aliases"
            raise refusal(self._path, problem, line)
        if event.anchor:
            self._anchors[event.anchor] = node, self._count - before
        return node

    def _items(self, depth: int) -> list[Node]:
        items = []
        while isinstance(event := next(self._events), yaml.NodeEvent):
            items.append(self._node(event, depth))
        return items

    def _pairs(self, depth: int) -> list[tuple[Scalar, Node]]:
        pairs = []
        while isinstance(event := next(self._events), yaml.NodeEvent):
            key = self._node(event, depth)
            if not isinstance(key, Scalar):
                raise refusal(self._path, "has a label that is not plain text", key.line)
            pairs.append((key, self._node(next(self._events), depth)))
        return pairs
