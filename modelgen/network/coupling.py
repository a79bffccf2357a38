"""Each EDCM site's point of common coupling, which gives its category and its sole use assets.

These are ¶14.2, 14.3 and 15.6 of Schedules 17 and 18.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from modelgen.methodology.edcm.terms import CATEGORIES
from modelgen.methodology.levels import GSP
from modelgen.network.grid import HIGHEST_DISTRIBUTION_KV, Branch, Bus, Charged, Injection

_BY_LEVELS = {
    frozenset((each.connection, *each.upstream)) - {GSP}: each.name for each in CATEGORIES
}


@dataclass(frozen=True)
class Coupling:
    category: str  # empty where the levels above it are those of no category
    sole_use: frozenset[Branch]

    @property
    def sole_use_value(self) -> float:
        return math.fsum(each.sole_use_value for each in self.sole_use)


def couplings(branches: Iterable[Branch], injections: Sequence[Injection]) -> dict[str, Coupling]:
    """Find each site's point of common coupling.

    By site. One on several buses has the category of its largest connection.
    """
    topology = _Topology(branches, injections)
    found: dict[str, Coupling] = {}
    for each in sorted(injections, key=lambda each: abs(each.maximum[0])):
        if each.charged is Charged.EDCM:
            point, own = topology.common_coupling(each)
            others = found[each.site].sole_use if each.site in found else frozenset()
            found[each.site] = Coupling(topology.category(point), others | own)
    return found


class _Topology:
    def __init__(self, branches: Iterable[Branch], injections: Iterable[Injection]) -> None:
        self.links: dict[Bus, list[tuple[Branch, Bus]]] = {}
        for each in branches:
            self.links.setdefault(each.start, []).append((each, each.end))
            self.links.setdefault(each.end, []).append((each, each.start))
        self.sites: dict[Bus, set[str]] = {}
        for injection in injections:
            if injection.charged:
                self.sites.setdefault(injection.node.bus, set()).add(injection.site)
        # For each bus, the first step of its shortest way to an infeed under normal running.
        self.supply: dict[Bus, tuple[Branch, Bus]] = {}
        reached = [bus for bus in self.links if _is_source(bus)]
        for bus in reached:
            for branch, further in self.links[bus]:
                if branch.closed and further not in self.supply and not _is_source(further):
                    self.supply[further] = branch, bus
                    reached.append(further)

    def common_coupling(self, injection: Injection) -> tuple[Bus, frozenset[Branch]]:
        """The furthest bus with only this site beneath it, and the branches beneath it."""
        point = above = injection.node.bus
        own: frozenset[Branch] = frozenset()
        while above in self.supply and not _is_shared(self.supply[above][0]):
            above = self.supply[above][1]
            if beneath := self._alone_beneath(injection, above):
                point, own = above, beneath
        return point, own

    def _alone_beneath(self, injection: Injection, top: Bus) -> frozenset[Branch]:
        """Nothing if another site could use them. Open points count, since they can be closed."""
        buses, branches = [injection.node.bus], set()
        for bus in buses:
            if _is_source(bus) or self.sites.get(bus, set()) - {injection.site}:
                return frozenset()
            for branch, further in self.links[bus]:
                if _is_shared(branch):
                    return frozenset()
                branches.add(branch)
                if further is not top and further not in buses:
                    buses.append(further)
        return frozenset(branches)

    def category(self, point: Bus) -> str:
        levels = set()
        while point in self.supply:
            branch, point = self.supply[point]
            # A link with no value is within a substation, and so is no circuit.
            if branch.level and (branch.is_transformer or _is_shared(branch)):
                levels.add(branch.level)
        return _BY_LEVELS.get(frozenset(levels), "")


def _is_source(bus: Bus) -> bool:
    return bool(bus.infeed_pu) or bus.kv > HIGHEST_DISTRIBUTION_KV


def _is_shared(branch: Branch) -> bool:
    """Whether the studies price it as a shared asset, or it is part of the transmission system."""
    return bool(branch.cost or branch.asset_value) or branch.upper.kv > HIGHEST_DISTRIBUTION_KV
