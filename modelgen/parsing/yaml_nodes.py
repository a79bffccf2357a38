"""YAML as plain nodes. Every value stays text, with its line, so `0010` is never a number."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from modelgen.files import MEGABYTE
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.text import read_text, refusal

MAX_YAML_BYTES = 20 * MEGABYTE
MAX_DEPTH = 20
MAX_NODES = 1_000_000  # with every alias counted as all that it stands for

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True, slots=True)
class Scalar:
    line: int
    text: str | None


@dataclass(frozen=True, slots=True)
class Items:
    line: int
    items: list["Node"]


@dataclass(frozen=True, slots=True)
class Pairs:
    line: int
    pairs: list[tuple[Scalar, "Node"]]  # a repeated key is kept


Node = Scalar | Items | Pairs


def read_yaml(path: Path) -> Pairs:
    text = read_text(path, MAX_YAML_BYTES)
    try:
        documents = _Composer(path, yaml.parse(text, _LOADER)).documents()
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
    """As text, lists and dictionaries."""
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

    def __init__(self, path: Path, events: Iterator[yaml.Event]) -> None:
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
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise refusal(self._path, "has an alias with no finished anchor before it", line)
            node, size = self._anchors[event.anchor]
            self._count_nodes(size, line)
            return node
        before = self._count
        self._count_nodes(1, line)
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(line, None if not event.style and event.value in _NULLS else event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(line, list(self._children(depth)))
        else:
            children = self._children(depth)
            node = Pairs(line, [(self._key(key), next(children)) for key in children])
        if event.anchor:
            self._anchors[event.anchor] = node, self._count - before
        return node

    def _children(self, depth: int) -> Iterator[Node]:
        while isinstance(event := next(self._events), yaml.NodeEvent):
            yield self._node(event, depth + 1)

    def _key(self, node: Node) -> Scalar:
        if not isinstance(node, Scalar):
            raise refusal(self._path, "has a label that is not plain text", node.line)
        return node

    def _count_nodes(self, more: int, line: int) -> None:
        self._count += more
        if self._count > MAX_NODES:
            problem = f"is over the limit of {MAX_NODES:,} labels and values, counting aliases"
            raise refusal(self._path, problem, line)
