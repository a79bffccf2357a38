"""A single-line diagram: a tree from each infeed, left to right, then the other links."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from modelgen.network.grid import Branch, Bus, Network

COLUMN, ROW = 215, 66
_APART = 13  # between branches in parallel
_OVERHANG = 13
# Generous widths in 12-point Arial: of a letter, and of the voltage and figure after a name.
_CAPITAL, _SMALL, _AFTER_NAME = 9.5, 6.8, 105

Point = tuple[float, float]


@dataclass(frozen=True)
class Busbar:
    x: float
    top: float
    bottom: float


@dataclass(frozen=True)
class Route:
    path: str  # as in SVG
    middle: Point


@dataclass(frozen=True)
class Diagram:
    busbars: dict[Bus, Busbar]
    routes: dict[Branch, Route]
    width: float
    height: float


def lay_out(network: Network) -> Diagram:
    between: dict[frozenset[Bus], list[Branch]] = {}
    for branch in network.branches:
        between.setdefault(frozenset((branch.start, branch.end)), []).append(branch)
    roots, children, depth = _trees(network)

    # Each bus's subtree has a band of rows to itself.
    first_row: dict[Bus, int] = {}
    row, waiting = 0, list(reversed(roots))
    while waiting:
        bus = waiting.pop()
        first_row[bus] = row
        row += not children[bus]
        waiting += reversed(children[bus])
    widths = [float(COLUMN)] * (max(depth.values()) + 1)
    for bus in network.buses:
        widths[depth[bus]] = max(widths[depth[bus]], _label_width(bus))
    edges = list(accumulate(widths, initial=0.0))
    busbars, routes = {}, {}
    for bus in network.buses:
        last = first_row[children[bus][-1]] if children[bus] else first_row[bus]
        top, bottom = first_row[bus] * ROW - _OVERHANG, last * ROW + _OVERHANG
        busbars[bus] = Busbar(edges[depth[bus]], top, bottom)
    for bus, below in children.items():
        for child in below:
            left, right = busbars[bus].x, busbars[child].x
            for branch, offset in _spread(between.pop(frozenset((bus, child)))):
                y = first_row[child] * ROW + offset
                routes[branch] = Route(f"M{left:g} {y:g}H{right:g}", (right - 0.38 * COLUMN, y))
    for branches in between.values():
        ends = sorted((branches[0].start, branches[0].end), key=lambda bus: busbars[bus].top)
        for branch, offset in _spread(branches):
            routes[branch] = _curve(busbars[ends[0]], busbars[ends[1]], offset)
    return Diagram(busbars, routes, edges[-1], row * ROW)


def _label_width(bus: Bus) -> float:
    return round(_AFTER_NAME + sum(_CAPITAL if x.isupper() else _SMALL for x in bus.name))


def _trees(network: Network) -> tuple[list[Bus], dict[Bus, list[Bus]], dict[Bus, int]]:
    """Breadth first along closed branches. What they do not reach starts a tree of its own."""
    neighbours: dict[Bus, list[Bus]] = {bus: [] for bus in network.buses}
    for branch in network.branches:
        if branch.closed:
            neighbours[branch.upper].append(branch.lower)
            neighbours[branch.lower].append(branch.upper)
    children: dict[Bus, list[Bus]] = {bus: [] for bus in network.buses}
    roots: list[Bus] = []
    depth: dict[Bus, int] = {}
    for starts in ([bus for bus in network.buses if bus.infeed_pu], *([b] for b in network.buses)):
        waiting = deque(bus for bus in starts if bus not in depth)
        roots += waiting
        depth |= dict.fromkeys(waiting, 0)
        while waiting:
            bus = waiting.popleft()
            for other in neighbours[bus]:
                if other not in depth:
                    depth[other] = depth[bus] + 1
                    children[bus].append(other)
                    waiting.append(other)
    return roots, children, depth


def _spread(branches: list[Branch]) -> Iterator[tuple[Branch, float]]:
    gap = min(_APART, 2 * _OVERHANG / len(branches))
    return ((each, gap * (at - (len(branches) - 1) / 2)) for at, each in enumerate(branches))


def _curve(upper: Busbar, lower: Busbar, offset: float) -> Route:
    """From the foot of one busbar to another, clear of the tree's straight lines."""
    (x1, y1), (x2, y2) = (upper.x, upper.bottom - 2), (lower.x, lower.top + 2)
    reach = COLUMN / 4 + offset
    out, back = (-reach, -reach) if x1 == x2 else (reach, -reach) if x1 < x2 else (-reach, reach)
    path = f"M{x1:g} {y1:g}C{x1 + out:g} {y1:g} {x2 + back:g} {y2 + offset:g} {x2:g} {y2:g}"
    return Route(path, ((x1 + x2) / 2 + 3 * (out + back) / 8, (y1 + y2) / 2 + 3 * offset / 8))
