"""The inputs of an FCP study, with its hybrid groups (Schedule 17, Annex 1, 9.4 to 9.6)."""

from collections.abc import Mapping

import numpy as np

from modelgen.network.flows import Flows
from modelgen.network.grid import Network, NodeKind, Scenario
from modelgen.network.groups import Group, Grouping
from modelgen.network.pricing.common import StudyInputs, kilo

Weights = dict[Group | None, float]  # in MVA; None is the transmission system


def fcp_inputs(network: Network, flows: Flows, grouping: Grouping) -> StudyInputs:
    base = flows.secured[Scenario.MAXIMUM, 0].base
    supplies: dict[Group, Weights] = {
        group: {
            parent: sum(base[network.branch_index[each]] for each in transformers)
            for parent, transformers in group.supplies.items()
        }
        for group in grouping.groups
    }
    locations = _Locations(supplies)
    parents = [locations.number(f"Hybrid parent of {g.name}", supplies[g]) for g in grouping.groups]
    sites = []
    for site, connections in network.edcm_sites.items():
        weights: Weights = {}
        for each in connections:
            group = grouping.of_bus.get(each.node.bus)
            weights[group] = weights.get(group, 0) + abs(each.maximum[0])
        sites.append(locations.number(f"Hybrid for {site}", weights))
    groups = [
        (
            group.name,
            parent,
            (*kilo(-group.demand(NodeKind.LOAD)), *kilo(group.demand(NodeKind.GENERATION))),
        )
        for group, parent in zip(grouping.groups, parents, strict=True)
    ]
    hybrids = [(name, parent, (0, 0, 0, 0)) for name, parent in locations.hybrids]

    years = range(network.settings.years)
    second_outages = (Scenario.MAINTENANCE, 0) in flows.secured
    inputs = StudyInputs({"years": len(years), "second_outages": int(second_outages)})
    inputs.add_rows("group", [*groups, *hybrids], "parent", "demand")
    inputs.add_rows("part", locations.parts, "hybrid", "group", "weight")
    inputs.add_sites(network, sites)
    branches = network.branches
    inputs.add_list(
        "branch",
        (each.name for each in branches),
        group=[locations.numbers[grouping.of_bus.get(each.lower)] for each in branches],
        cost=[each.cost for each in branches],
        worst_outage=flows.secured[Scenario.MAXIMUM, years[-1]].outage,
    )
    tests = {"n1": Scenario.MAXIMUM} | ({"n2": Scenario.MAINTENANCE} if second_outages else {})
    for key, scenario in tests.items():
        worst = [flows.secured[scenario, year].worst for year in years]
        inputs.values[f"branch_flow_{key}"] = np.column_stack(worst)
        inputs.values[f"branch_rating_{key}"] = [each.ratings[scenario] for each in branches]
    return inputs


class _Locations:
    """Row numbers in the list of groups. A hybrid is made where one group will not do."""

    def __init__(self, supplies: Mapping[Group, Weights]) -> None:
        self._supplies = supplies
        self.numbers: dict[Group | None, int] = {None: 0}
        self.numbers |= {group: number for number, group in enumerate(supplies, 1)}
        self.hybrids: list[tuple[str, int]] = []
        self.parts: list[tuple[str, int, int, float]] = []

    def number(self, name: str, weights: Weights) -> int:
        if len(weights) < 2:
            return self.numbers[next(iter(weights), None)]
        if not any(weights.values()):
            weights = dict.fromkeys(weights, 1)
        above: Weights = {}
        for group, weight in weights.items():
            parents = (self._supplies[group] if group else {}) or {None: 1}
            supplied = sum(parents.values())
            for parent, flow in parents.items():
                share = flow / supplied if supplied else 1 / len(parents)
                above[parent] = above.get(parent, 0) + weight * share
        grandparent = self.number(f"{name}, one up", above)
        self.hybrids.append((name, grandparent))
        number = len(self._supplies) + len(self.hybrids)
        for group, weight in weights.items():
            label = f"{name}: {group.name if group else 'infeed'}"
            self.parts.append((label, number, self.numbers[group], weight))
        return number
