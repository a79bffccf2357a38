"""A network as it has been read and checked. Power is MW + jMVAr; impedance is per unit."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from modelgen.parsing.draft import Place
from modelgen.tables import Member

T = TypeVar("T", bound=Hashable)

HIGHEST_DISTRIBUTION_KV = 132


class Scenario(StrEnum):
    MAXIMUM = "maximum"
    MINIMUM = "minimum"
    MAINTENANCE = "maintenance"


class NodeKind(StrEnum):
    LOAD = "load"
    GENERATION = "generation"


class Charged(StrEnum):
    CDCM = "CDCM"
    EDCM = "EDCM"


@dataclass(frozen=True, eq=False)
class Bus:
    name: str
    kv: float
    infeed_pu: float | None
    group: str
    parent_group: str
    place: Place


@dataclass(frozen=True)
class TapChanger:
    """A tap changer on the higher-voltage winding. A higher position lowers the secondary."""

    position: int
    step: float
    lowest: int
    highest: int
    target_pu: float | None  # None where the tap is fixed
    deadband_pu: float


@dataclass(frozen=True, eq=False)
class Branch:
    name: str
    start: Bus
    end: Bus
    level: Member | None
    impedance: complex
    charging: float
    tap: TapChanger | None
    closed: bool  # under normal running
    ratings: Mapping[Scenario, float]
    cost: float
    asset_value: float
    sole_use_value: float = 0

    @property
    def is_transformer(self) -> bool:
        return self.start.kv != self.end.kv

    @property
    def lower(self) -> Bus:
        """A transformer's secondary; a circuit's start."""
        return self.end if self.end.kv < self.start.kv else self.start

    @property
    def upper(self) -> Bus:
        return self.start if self.lower is self.end else self.end


@dataclass(frozen=True)
class Node:
    """Where an increment is applied: the load at a bus, or the generation."""

    bus: Bus
    kind: NodeKind

    @property
    def name(self) -> str:
        return f"{self.bus.name} {self.kind}"


@dataclass(frozen=True, eq=False)
class Injection:
    """One site at one bus. Power is positive in the direction of its kind."""

    site: str
    node: Node
    charged: Charged | None  # None for a negative load that stands for diversity
    maximum: tuple[complex, ...]  # in each year of the study
    minimum: complex
    maintenance_share: float
    f_factor: float | None = None  # None where it is not known

    def power(self, scenario: Scenario, year: int = 0) -> complex:
        if scenario is Scenario.MINIMUM:
            return self.minimum
        scaled = scenario is Scenario.MAINTENANCE and self.node.kind is NodeKind.LOAD
        return self.maximum[year] * (self.maintenance_share if scaled else 1)

    def drawn(self, scenario: Scenario, year: int = 0) -> complex:
        """What it takes from the network."""
        return self.power(scenario, year) * (1 if self.node.kind is NodeKind.LOAD else -1)


@dataclass(frozen=True)
class Shift:
    """A share of an injection that leaves its bus: for another, or else curtailed."""

    injection: Injection
    share: float
    to: Bus | None


@dataclass(frozen=True)
class Contingency:
    name: str
    lost: tuple[Branch, ...]
    second_outage: bool = False
    opened: tuple[Branch, ...] = ()
    closed: tuple[Branch, ...] = ()
    shifts: tuple[Shift, ...] = ()


@dataclass(frozen=True)
class Settings:
    base_mva: float
    years: int
    each_branch_alone: bool
    at_secondary: bool  # where a transformer's flow is measured; otherwise at its larger end
    # Values for the study's own inputs, by their keys.
    inputs: Mapping[str, float | str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Network:
    source: str
    settings: Settings
    buses: tuple[Bus, ...]
    branches: tuple[Branch, ...]
    injections: tuple[Injection, ...]
    contingencies: tuple[Contingency, ...]  # those that are listed

    @cached_property
    def nodes(self) -> dict[Node, list[Injection]]:
        """The customers at each node."""
        found: dict[Node, list[Injection]] = {}
        for each in self.injections:
            if each.charged:
                found.setdefault(each.node, []).append(each)
        return found

    @cached_property
    def edcm_sites(self) -> dict[str, list[Injection]]:
        found: dict[str, list[Injection]] = {}
        for each in self.injections:
            if each.charged is Charged.EDCM:
                found.setdefault(each.site, []).append(each)
        return found

    @cached_property
    def branch_index(self) -> dict[Branch, int]:
        return {branch: index for index, branch in enumerate(self.branches)}


def connected(things: Iterable[T], links: Iterable[Iterable[T]]) -> list[list[T]]:
    """The sets that the links join, each in the order of `things`. Links may name others too."""
    sets = {thing: [thing] for thing in things}
    for link in links:
        joined = [thing for thing in link if thing in sets]
        for thing in joined[1:]:
            smaller, larger = sorted((sets[joined[0]], sets[thing]), key=len)
            if smaller is not larger:
                larger += smaller
                sets.update(dict.fromkeys(smaller, larger))
    ordered: dict[int, list[T]] = {}
    for thing, members in sets.items():
        ordered.setdefault(id(members), []).append(thing)
    return list(ordered.values())
