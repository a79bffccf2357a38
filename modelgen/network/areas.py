"""Parts of a network that can be solved apart, since an ideal infeed hides each from the rest."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain

import numpy as np

from modelgen.network.grid import Branch, Bus, Contingency, Network, Scenario, connected
from modelgen.network.solver import FlowBatch, Solution, Solver
from modelgen.tables import Array

_CELLS_IN_A_BATCH = 400_000  # bounds the memory, and paces the progress bar


class NetworkArea:
    def __init__(self, network: Network, parts: Sequence[Bus | Branch]) -> None:
        self.branches = [each for each in parts if isinstance(each, Branch)]
        self.indices = np.array([network.branch_index[each] for each in self.branches])
        inner = [each for each in parts if isinstance(each, Bus)]
        ends = (bus for each in self.branches for bus in (each.start, each.end))
        self.buses = {bus: at for at, bus in enumerate(dict.fromkeys(chain(inner, ends)))}
        self.inner = frozenset(inner)
        self.injections = [each for each in network.injections if each.node.bus in self.inner]
        self.has_sites = self.drawn(lambda _: 1) != 0
        self.solver = Solver(list(self.buses), self.branches, network.settings.base_mva)
        self._position = {branch: at for at, branch in enumerate(self.branches)}
        self._closed = np.array([each.closed for each in self.branches])
        secondary = network.settings.at_secondary
        self._unmeasured = np.array(
            [
                [
                    secondary and each.is_transformer and end is each.upper
                    for end in (each.start, each.end)
                ]
                for each in self.branches
            ]
        ).T

    def affected_by(self, outages: Sequence[Contingency]) -> list[Contingency]:
        return [each for each in outages if each.lost[0] in self._position]

    def drawn(self, power: Callable[..., complex]) -> Array:
        """The power taken at each bus, given that of an injection."""
        found = np.zeros(len(self.buses), dtype=complex)
        for each in self.injections:
            found[self.buses[each.node.bus]] += power(each)
        return found

    def batch(self, names: Sequence[str], drawn: Array, taps: Array) -> FlowBatch:
        """Copies of the intact network, to be changed in place."""
        closed, drawn, taps = (
            np.tile(each, (len(names), 1)) for each in (self._closed, drawn, taps)
        )
        return FlowBatch(names, closed, drawn, taps)

    def apply(
        self, batch: FlowBatch, outages: Sequence[Contingency], scenario: Scenario, year: int
    ) -> None:
        for row, outage in enumerate(outages):
            batch.closed[row, [self._position[each] for each in outage.lost + outage.opened]] = (
                False
            )
            batch.closed[row, [self._position[each] for each in outage.closed]] = True
            for shift in outage.shifts:
                moved = shift.share * shift.injection.drawn(scenario, year)
                for bus, change in ((shift.injection.node.bus, -moved), (shift.to, moved)):
                    if bus in self.inner:
                        batch.drawn[row, self.buses[bus]] += change

    def mva(self, solution: Solution) -> Array:
        sizes = np.abs([solution.at_start, solution.at_end])
        return np.asarray(np.where(self._unmeasured[:, np.newaxis], 0, sizes).max(axis=0))

    def portions(self, count: int) -> Iterator[slice]:
        size = max(1, _CELLS_IN_A_BATCH // (len(self.buses) + len(self.branches)))
        return (slice(start, start + size) for start in range(0, count, size))


def find_areas(network: Network, outages: Sequence[Contingency]) -> list[NetworkArea]:
    things: list[Bus | Branch] = [bus for bus in network.buses if not bus.infeed_pu]
    links: list[Sequence[Bus | Branch]] = [(b, b.start, b.end) for b in network.branches]
    for each in outages:
        buses = [bus for s in each.shifts for bus in (s.injection.node.bus, s.to) if bus]
        links.append([*each.lost, *each.opened, *each.closed, *buses])
    parts = connected([*things, *network.branches], links)
    return [
        NetworkArea(network, part) for part in parts if any(isinstance(p, Branch) for p in part)
    ]
