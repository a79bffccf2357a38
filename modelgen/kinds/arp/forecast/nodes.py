"""Walking the parts of a forecast file."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from modelgen.errors import InputError
from modelgen.inputs.yaml_reader import FORMAT, FORMAT_VERSION, MODEL, read_own_yaml
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.labels import Labels, label_key
from modelgen.parsing.yaml_nodes import Node, Pairs, Scalar, distinct
from modelgen.tables import Input

T = TypeVar("T")


def lines_of(node: Node, place: Place, draft: Draft) -> Iterator[tuple[str, Node, Place]]:
    if isinstance(node, Pairs):
        for label, line, value in distinct(node, draft, place.table):
            at = replace(place, row=label) if place.table else replace(place, table=label)
            yield label, value, replace(at, line=line)
    elif not isinstance(node, Scalar) or node.text:
        draft.refuse(place, "this takes lines of 'label: value'. See `modelgen example arp`.")


def named(
    node: Node,
    things: Labels[T],
    place: Place,
    draft: Draft,
    why_not: Callable[[str], str] = lambda _: "",
) -> Iterator[tuple[T, Node, Place]]:
    """Each entry of a mapping, with the thing that its label names.

    `why_not` may explain a label that is not among the things.
    """
    seen = set()
    for label, value, at in lines_of(node, place, draft):
        thing = things.find(label)
        if thing is None:
            draft.refuse(at, f"this does not belong here. {why_not(label) or things.advice(label)}")
        elif thing in seen:
            draft.refuse(at, "this is given twice. Keep one.")
        else:
            seen.add(thing)
            yield thing, value, at


def by_key(inputs: Iterable[Input]) -> Labels[Input]:
    return Labels((each, (each.key, each.title)) for each in inputs)


def own_yaml(
    path: Path, kind: str, pairs: list[tuple[Scalar, Node]], file_format: int | None = None
) -> Draft:
    """Part of the file, read as if it were a file of its own."""
    header = {FORMAT: str(file_format or FORMAT_VERSION), MODEL: kind}
    own = {label_key(key.text or "") for key, _ in pairs}
    lines = [(Scalar(0, key), Scalar(0, text)) for key, text in header.items() if key not in own]
    return read_own_yaml(path, Pairs(0, [*lines, *pairs]))


def file_named(path: Path, node: Node, place: Place) -> Path:
    if not isinstance(node, Scalar) or not node.text or "\0" in node.text:
        raise InputError([place.fault("give the name of a CDCM input file, or its contents.")])
    return path.parent / node.text.strip().replace("\\", "/")
