"""Parses a workbook's XML a piece at a time, so that the memory needed is bounded."""

from collections.abc import Callable, Iterator
from typing import IO
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from xml.parsers import expat

from modelgen.files import MEGABYTE
from modelgen.xlsx.limits import MAX_NESTING, MAX_PIECE_BYTES, LimitError

_PROLOGUE_BYTES = 1 << 16
_CHUNK_BYTES = 1 << 14  # so that its elements are still in the processor's cache when they are read


def whole(stream: IO[bytes]) -> Element:
    """A part that is small enough to be one piece."""
    (root,) = pieces(stream, depth=0)
    return root


def pieces(stream: IO[bytes], depth: int) -> Iterator[Element]:
    """Yield each element that is `depth` below the root when it is finished, and forget it."""
    return _parse(stream, lambda holder, growing: _detach(holder, depth, growing=growing))


def rows_then_rest(stream: IO[bytes]) -> Iterator[Element]:
    """Yield each row of a worksheet and forget it, and then yield the root with all else."""

    def take(holder: Element, growing: bool) -> list[Element]:
        lists = holder.iterfind("*/{*}sheetData")
        rows = [row for each in lists for row in _detach(each, 0, growing=growing)]
        return rows if growing else [*rows, *holder]

    return _parse(stream, take)


def _parse(stream: IO[bytes], take: Callable[[Element, bool], list[Element]]) -> Iterator[Element]:
    builder = TreeBuilder()
    # A parent of our own gives a handle on the tree while it grows, with no event per element.
    holder = builder.start("holder", {})
    parser = XMLParser(target=builder)
    chunk, held = stream.read(_PROLOGUE_BYTES), 0
    _check_prologue(chunk)
    while chunk:
        parser.feed(chunk)
        _check_nesting(holder)
        finished = take(holder, True)
        held = 0 if finished else held + len(chunk)
        if held > MAX_PIECE_BYTES:
            raise LimitError(
                f"has a row, a text or a list over the limit of {MAX_PIECE_BYTES // MEGABYTE} MB"
            )
        yield from finished
        chunk = stream.read(_CHUNK_BYTES)
    parser.close()
    yield from take(holder, False)


def _detach(parent: Element, depth: int, *, growing: bool) -> list[Element]:
    """In an element that is still growing, the last child may be unfinished."""
    finished = parent[:-1] if growing else parent[:]
    del parent[: len(finished)]
    if depth == 0:
        return finished
    found = [each for child in finished for each in _detach(child, depth - 1, growing=False)]
    return found + [each for last in parent for each in _detach(last, depth - 1, growing=True)]


def _check_nesting(element: Element) -> None:
    for _ in range(MAX_NESTING):
        if not len(element):
            return
        element = element[-1]
    raise LimitError(f"has XML over the limit of {MAX_NESTING} levels")


def _check_prologue(start: bytes) -> None:
    """Entities are declared before the root. They can grow without limit, or name other files."""

    def refuse(*_: object) -> None:
        raise ValueError("its XML has a DOCTYPE, which a workbook may not have")

    elements: list[str] = []
    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda name, _: elements.append(name)
    for at in range(0, len(start), 1024):
        parser.Parse(start[at : at + 1024])
        if elements:
            return
    raise ValueError("a part does not start with XML")
