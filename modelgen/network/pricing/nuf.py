"""The inputs of a study of network use factors."""

from collections.abc import Container

from modelgen.errors import ModelgenError
from modelgen.methodology.edcm.terms import EHV_LEVELS
from modelgen.network.flows import MW_AT_MAXIMUM, Flows
from modelgen.network.grid import Charged, Network, NodeKind, Scenario
from modelgen.network.pricing.common import KILO, StudyInputs
from modelgen.tables import Member


def nuf_inputs(network: Network, flows: Flows) -> StudyInputs:
    loads = {node: own for node, own in network.nodes.items() if node.kind is NodeKind.LOAD}
    branches = network.branches
    if not loads or not any(each.level for each in branches):
        raise ModelgenError(
            f"{network.source}: network use factors need some load, and a branch at an EHV level."
        )
    with_edcm = [node for node, own in loads.items() if any(e.charged is Charged.EDCM for e in own)]
    numbers = {node: at for at, node in enumerate(dict.fromkeys([*with_edcm, *loads]), 1)}
    demands = [
        [KILO * sum(e.maximum[0].real for e in loads[node] if e.charged is c) for c in Charged]
        for node in numbers
    ]
    sites = {site: own for site, own in network.edcm_sites.items() if own[0].node in loads}
    connections = [
        (f"{site}: {each.node.bus.name}", number, numbers[each.node], KILO * each.maximum[0].real)
        for number, (site, own) in enumerate(sites.items(), 1)
        for each in own
    ]

    inputs = StudyInputs({"edcm_nodes": len(with_edcm), "past_factor": 0})
    peak = flows.secured[Scenario.MAXIMUM, 0]
    inputs.add_list(
        "branch",
        (each.name for each in branches),
        level=[EHV_LEVELS.index(each.level) + 1 if each.level else 0 for each in branches],
        value=[each.asset_value for each in branches],
        rating=[each.ratings[Scenario.MAXIMUM] for each in branches],
        worst_flow=peak.worst,
        worst_outage=peak.outage,
        base_flow=flows.base_mw,
        load_flow=flows.load_only_mw,
    )
    names = {node: node.bus.name for node in numbers}
    inputs.add_list("node", names.values(), demand=demands)
    inputs.add_list("site", sites)
    inputs.add_rows("connection", connections, "site", "node", "demand")
    inputs.add_pairs(network, flows, names, {MW_AT_MAXIMUM: flows.base_mw})

    pairs = zip(inputs.values["pair_node"], inputs.values["pair_branch"], strict=True)
    mostly_cdcm = [cdcm > edcm for cdcm, edcm in demands]
    reached = {branches[branch - 1].level for node, branch in pairs if mostly_cdcm[node - 1]}
    inputs.options["levels"] = _option({each.level for each in branches})
    inputs.options["cdcm_levels"] = _option(reached)
    return inputs


def _option(levels: Container[Member | None]) -> str:
    return ",".join(each.name for each in EHV_LEVELS if each in levels) or "none"
