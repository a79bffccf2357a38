"""The load flows that the studies need: base cases, outages and increments."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from modelgen.methodology.studies.common import INCREMENT_MW, LOAD_POWER_FACTOR
from modelgen.network.areas import NetworkArea, find_areas
from modelgen.network.contingencies import first_outages
from modelgen.network.flows import (
    MVA_AT_MAXIMUM,
    MVA_AT_MINIMUM,
    MW_AT_MAXIMUM,
    Changes,
    Flows,
    LostLoad,
    Secured,
    may_count,
)
from modelgen.network.grid import Contingency, Injection, Network, Node, NodeKind, Scenario
from modelgen.network.solver import DUST_MVA, Solution
from modelgen.progress import start_stage
from modelgen.tables import Array

INCREMENTS = {
    NodeKind.LOAD: INCREMENT_MW * complex(1, math.tan(math.acos(LOAD_POWER_FACTOR))),
    NodeKind.GENERATION: complex(INCREMENT_MW),
}
_CREDIBLE_PU = 0.8, 1.2


def run_load_flows(
    network: Network, kinds: frozenset[str], second: Sequence[Contingency], warnings: list[str]
) -> Flows:
    """Solve all that the studies need. `second` are the N-2 outages, which only FCP has."""
    first = first_outages(network)
    years = range(network.settings.years if "fcp" in kinds else 1)
    tests: dict[tuple[Scenario, int], Sequence[Contingency]] = {
        (Scenario.MAXIMUM, year): first for year in years
    }
    if "lric" in kinds:
        tests[Scenario.MINIMUM, 0] = first
    if second:
        tests |= {(Scenario.MAINTENANCE, year): second for year in years}
    wanted = {NodeKind.LOAD: kinds & {"lric", "nuf"}, NodeKind.GENERATION: kinds & {"lric"}}
    nodes = [node for node in network.nodes if wanted[node.kind] and not node.bus.infeed_pu]

    count = len(network.branches)
    outages = "each branch alone" if network.settings.each_branch_alone else "as listed"
    if network.settings.each_branch_alone and network.contingencies:
        outages = "as listed, and each other branch alone"
    flows = Flows(f"power-grid-model; outages {outages}", np.zeros(count), np.zeros(count))
    flows.secured = {key: Secured.empty(count) for key in tests}
    areas = find_areas(network, [*first, *second])
    cases = sum(map(len, tests.values())) + len(nodes)
    runner = _Runner(flows, start_stage("Load flows", cases))
    for area in areas:
        bases = {
            key: runner.secure(area, area.affected_by(listed), *key)
            for key, listed in tests.items()
        }
        peak, trough = bases[Scenario.MAXIMUM, 0], bases.get((Scenario.MINIMUM, 0))
        flows.base_mw[area.indices] = peak.solution.at_start[0].real
        if "nuf" in kinds:
            runner.without_generation(area, peak)
        runner.increment(area, [node for node in nodes if node.bus in area.inner], peak, trough)
    if runner.odd_voltages:
        _, found = max(runner.odd_voltages)
        warnings.append(f"The voltage is {found}. Check impedances and taps: flows depend on it.")
    return flows


@dataclass(frozen=True)
class _Base:
    name: str
    drawn: Array
    solution: Solution


@dataclass
class _Runner:
    flows: Flows
    advance: Callable[[int], None]
    odd_voltages: list[tuple[float, str]] = field(default_factory=list)

    def secure(
        self, area: NetworkArea, outages: Sequence[Contingency], scenario: Scenario, year: int
    ) -> _Base:
        when = f"at {scenario} demand" + (f" in year {year}" if year else "")
        drawn = area.drawn(lambda each: each.drawn(scenario, year))
        intact = area.batch([f"the intact network {when}"], drawn, area.solver.starting_taps)
        base = area.solver.regulated(intact)
        self._note_voltages(area, intact.names, base)
        found, at = self.flows.secured[scenario, year], area.indices
        found.base[at] = found.worst[at] = area.mva(base)[0]
        for portion in area.portions(len(outages)):
            part = outages[portion]
            names = [f"the contingency '{each.name}' {when}" for each in part]
            batch = area.batch(names, drawn, base.taps[0])
            area.apply(batch, part, scenario, year)
            solution = area.solver.regulated(batch)
            mva = area.mva(solution)
            most = mva.max(axis=0)
            # Dust must not choose between outages that give the same flow.
            blamed = np.array([each.name for each in part], object)[
                (mva > most - DUST_MVA).argmax(0)
            ]
            found.outage[at] = np.where(most > found.worst[at] + DUST_MVA, blamed, found.outage[at])
            found.worst[at] = np.maximum(found.worst[at], most)
            self._note_voltages(area, names, solution)
            cut_off = (solution.voltage == 0) & (area.has_sites | (batch.drawn != 0))
            for row in np.flatnonzero(cut_off.any(axis=1)).tolist():
                self._note_lost_load(area, part[row], solution.voltage[row], scenario, year)
            self.advance(len(part))
        return _Base(when, drawn, base)

    def without_generation(self, area: NetworkArea, peak: _Base) -> None:
        drawn = area.drawn(lambda each: each.maximum[0] if each.node.kind is NodeKind.LOAD else 0)
        batch = area.batch([f"load alone {peak.name}"], drawn, peak.solution.taps[0])
        self.flows.load_only_mw[area.indices] = area.solver.frozen(batch).at_start[0].real

    def increment(
        self, area: NetworkArea, nodes: list[Node], peak: _Base, trough: _Base | None
    ) -> None:
        for portion in area.portions(len(nodes)):
            part = nodes[portion]
            before = np.zeros((len(area.branches), 3))
            after = np.zeros((len(part), *before.shape))
            solution = _incremented(area, part, peak, 1)
            before[:, MVA_AT_MAXIMUM] = area.mva(peak.solution)[0]
            after[..., MVA_AT_MAXIMUM] = area.mva(solution)
            before[:, MW_AT_MAXIMUM] = peak.solution.at_start[0].real
            after[..., MW_AT_MAXIMUM] = solution.at_start.real
            if trough:
                before[:, MVA_AT_MINIMUM] = area.mva(trough.solution)[0]
                after[..., MVA_AT_MINIMUM] = area.mva(_incremented(area, part, trough, -1))
            for node, change in zip(part, after - before, strict=True):
                kept = may_count(change, before).any(axis=1)
                self.flows.changes[node] = Changes(area.indices[kept], change[kept])
            self.advance(len(part))

    def _note_lost_load(
        self, area: NetworkArea, outage: Contingency, voltage: Array, scenario: Scenario, year: int
    ) -> None:
        shares: dict[Injection, float] = {
            each: 1 for each in area.injections if not voltage[area.buses[each.node.bus]]
        }
        for shift in outage.shifts:
            for bus, share in ((shift.injection.node.bus, -shift.share), (shift.to, shift.share)):
                if bus in area.inner and not voltage[area.buses[bus]]:
                    shares[shift.injection] = shares.get(shift.injection, 0) + share
        lost = {
            each: share * each.power(scenario, year).real
            for each, share in shares.items()
            if each.node.kind is NodeKind.LOAD and each.charged
        }
        if sites := tuple(dict.fromkeys(each.site for each, mw in lost.items() if mw > DUST_MVA)):
            self.flows.lost.append(LostLoad(outage.name, scenario, year, sum(lost.values()), sites))

    def _note_voltages(self, area: NetworkArea, names: Sequence[str], solution: Solution) -> None:
        voltage = np.where(solution.voltage > 0, solution.voltage, 1)
        row, column = np.unravel_index(np.abs(voltage - 1).argmax(), voltage.shape)
        worst = float(voltage[row, column])
        if not _CREDIBLE_PU[0] <= worst <= _CREDIBLE_PU[1]:
            where = f"{worst:.2f} pu at '{list(area.buses)[column].name}' for {names[row]}"
            self.odd_voltages.append((abs(worst - 1), where))


def _incremented(area: NetworkArea, nodes: list[Node], base: _Base, direction: int) -> Solution:
    names = [f"the increment at '{node.name}' {base.name}" for node in nodes]
    batch = area.batch(names, base.drawn, base.solution.taps[0])
    for row, node in enumerate(nodes):
        batch.drawn[row, area.buses[node.bus]] += direction * INCREMENTS[node.kind]
    return area.solver.frozen(batch)
