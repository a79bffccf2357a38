"""The inputs of an LRIC study, with its hybrid nodes (Schedule 18, Annex 1, 8.18)."""

import numpy as np

from modelgen.network.flows import MVA_AT_MAXIMUM, MVA_AT_MINIMUM, Flows
from modelgen.network.grid import Network, Scenario
from modelgen.network.pricing.common import StudyInputs, kilo

_SCENARIOS = Scenario.MAXIMUM, Scenario.MINIMUM


def lric_inputs(network: Network, flows: Flows) -> StudyInputs:
    numbers = {node: number for number, node in enumerate(network.nodes, 1)}
    nodes = [
        (
            node.name,
            node.bus.name,
            node.kind.value,
            node.bus.kv,
            *(kilo(-sum(each.drawn(scenario) for each in customers)) for scenario in _SCENARIOS),
        )
        for node, customers in network.nodes.items()
    ]
    sites, parts = [], []
    for site, connections in network.edcm_sites.items():
        first = connections[0].node
        if len(connections) == 1:
            sites.append(numbers[first])
            continue
        name = f"Hybrid for {site}"
        nodes.append((name, name, first.kind.value, first.bus.kv, (0, 0), (0, 0)))
        sites.append(len(nodes))
        for each in connections:
            powers = (kilo(-each.drawn(scenario)) for scenario in _SCENARIOS)
            parts.append((f"{site}: {each.node.bus.name}", len(nodes), numbers[each.node], *powers))

    inputs = StudyInputs()
    branches = network.branches
    peak, trough = secured = [flows.secured[scenario, 0] for scenario in _SCENARIOS]
    inputs.add_list(
        "branch",
        (each.name for each in branches),
        kv=[each.lower.kv for each in branches],
        cost=[each.cost for each in branches],
        rating=[[each.ratings[scenario] for scenario in _SCENARIOS] for each in branches],
        base_flow=np.column_stack([each.base for each in secured]),
        contingency_flow=np.column_stack([each.worst for each in secured]),
        worst_outage=np.column_stack([each.outage for each in secured]),
    )
    inputs.add_rows("node", nodes, "bus", "kind", "kv", "maximum", "minimum")
    inputs.add_rows("part", parts, "hybrid", "node", "maximum", "minimum")
    inputs.add_sites(network, sites)
    bases = {MVA_AT_MAXIMUM: peak.base, MVA_AT_MINIMUM: trough.base}
    inputs.add_pairs(network, flows, {node: node.name for node in network.nodes}, bases)
    return inputs
