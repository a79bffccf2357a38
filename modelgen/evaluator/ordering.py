"""Puts strips in an order of calculation, and finds circular references, without recursion."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import replace

from modelgen.evaluator.operands import Unjudged
from modelgen.evaluator.program import refused
from modelgen.evaluator.strips import Strip
from modelgen.wording.messages import first_few
from modelgen.xlsx.cells import Area

# A range is a node of its own, so one that every row reads costs one edge a row.
Node = Strip | Area
_CELLS_NAMED = 4


class StripIndex:
    """Finds the strips that lie in an area."""

    def __init__(self, strips: list[Strip]) -> None:
        self._columns: dict[str, dict[int, tuple[list[int], list[Strip]]]] = {}
        for strip in sorted(strips, key=lambda strip: strip.area.top):
            sheet, _, left, bottom, right = strip.area
            columns = self._columns.setdefault(sheet, {})
            for column in range(left, right + 1):
                bottoms, members = columns.setdefault(column, ([], []))
                bottoms.append(bottom)
                members.append(strip)
        self._numbers = {sheet: sorted(columns) for sheet, columns in self._columns.items()}

    def within(self, area: Area) -> Iterator[Strip]:
        sheet, top, left, bottom, right = area
        numbers = self._numbers.get(sheet, [])
        for column in numbers[bisect_left(numbers, left) : bisect_right(numbers, right)]:
            bottoms, members = self._columns[sheet][column]
            for index in range(bisect_left(bottoms, top), len(members)):
                if members[index].area.top > bottom:
                    break
                yield members[index]


def in_order(strips: list[Strip]) -> list[Strip]:
    """Each strip after all that it reads. Cells in a circle get a program that says so."""
    ordered = []
    for group, is_circle in _groups(strips):
        if not is_circle:
            ordered += group
            continue
        # A running total reads its own strip without being circular, so look cell by cell.
        for cells, still_circle in _groups([each for strip in group for each in strip.singles()]):
            ordered += _marked_circular(cells) if still_circle else cells
    return ordered


def _marked_circular(cells: list[Strip]) -> list[Strip]:
    places = sorted(strip.area.first for strip in cells)
    program = refused(Unjudged(f"is in a circular reference ({first_few(places, _CELLS_NAMED)})"))
    return [replace(strip, program=program) for strip in cells]


def _groups(strips: list[Strip]) -> Iterator[tuple[list[Strip], bool]]:
    """Tarjan's strongly connected components, precedents first, and whether each is a circle."""
    index = StripIndex(strips)
    reached: dict[Node, int] = {}
    lowest: dict[Node, int] = {}  # Holds only nodes whose group is still open.
    open_nodes: list[Node] = []
    path: list[tuple[Node, Iterator[Node]]] = []

    def enter(node: Node) -> None:
        reached[node] = lowest[node] = len(reached)
        open_nodes.append(node)
        path.append((node, node.precedents() if isinstance(node, Strip) else index.within(node)))

    for start in strips:
        if start not in reached:
            enter(start)
        while path:
            node, onward = path[-1]
            for other in onward:
                if other not in reached:
                    enter(other)
                    break
                if other in lowest:
                    lowest[node] = min(lowest[node], reached[other])
            else:
                path.pop()
                if lowest[node] < reached[node]:
                    parent = path[-1][0]
                    lowest[parent] = min(lowest[parent], lowest[node])
                    continue
                members: list[Node] = []
                while node in lowest:
                    members.append(open_nodes.pop())
                    del lowest[members[-1]]
                if group := [member for member in members if isinstance(member, Strip)]:
                    yield group, len(members) > 1
