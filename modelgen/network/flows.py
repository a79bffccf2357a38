"""The results of load flows, whoever calculated them. Arrays follow the network's branches."""

from dataclasses import dataclass, field

import numpy as np

from modelgen.methodology.studies.common import SMALLEST_CHANGE_MVA, SMALLEST_CHANGE_SHARE
from modelgen.network.grid import Node, Scenario
from modelgen.tables import Array

# The columns of a node's changes in flow.
MVA_AT_MAXIMUM, MVA_AT_MINIMUM, MW_AT_MAXIMUM = range(3)


@dataclass(frozen=True)
class Secured:
    """MVA in one scenario and year."""

    base: Array
    worst: Array  # intact or after any contingency
    outage: Array  # the name of that contingency

    @classmethod
    def empty(cls, branches: int) -> "Secured":
        return cls(np.zeros(branches), np.zeros(branches), np.full(branches, "", object))


@dataclass(frozen=True)
class Changes:
    """What the increments at one node do to the branches that they reach."""

    branches: Array
    amounts: Array


@dataclass(frozen=True)
class LostLoad:
    contingency: str
    scenario: Scenario
    year: int
    mw: float
    sites: tuple[str, ...]


@dataclass
class Flows:
    source: str
    base_mw: Array  # into each branch's start, at maximum demand
    load_only_mw: Array
    secured: dict[tuple[Scenario, int], Secured] = field(default_factory=dict)
    changes: dict[Node, Changes] = field(default_factory=dict)
    lost: list[LostLoad] = field(default_factory=list)


def may_count(change: Array, base: Array) -> Array:
    """Whether a change is near enough to the threshold to be kept. The pricing applies it."""
    limit = np.maximum(SMALLEST_CHANGE_MVA, SMALLEST_CHANGE_SHARE * np.abs(base))
    return np.asarray(np.abs(change) > 0.999 * limit)
