"""The flows and loads behind network use factors, against each other."""

from modelgen.methodology.studies.nuf.inputs import EDCM, Branches, Connections, Nodes
from modelgen.methodology.studies.proportions import SLIGHT_KW, SLIGHT_MVA, dwarfed, in_proportion
from modelgen.tables import Check, absolute, row_number, total_where

_MARGIN = 10  # on a bound that physics sets, since the figures may come from different runs


def proportions(branches: Branches, nodes: Nodes, connections: Connections | None) -> list[Check]:
    base, load = branches.base_flow, branches.load_flow
    over_worst = (absolute(base) > SLIGHT_MVA) & (absolute(base) > _MARGIN * branches.worst_flow)
    # Generation can swamp a small load, but it then turns the flow round.
    swamped = (base * load > 0) & dwarfed(load, base, SLIGHT_MVA)
    checks = [
        in_proportion(
            "Flows of branches",
            over_worst | swamped,
            "a base flow is far over the contingency flow, or over the flow with no generation",
        )
    ]
    if connections:
        assert nodes.demand.rows is not None
        of_sites = total_where(connections.demand, connections.node, row_number(nodes.demand.rows))
        odd = dwarfed(nodes.demand[EDCM], of_sites, SLIGHT_KW)
        odd |= dwarfed(of_sites, nodes.demand[EDCM], SLIGHT_KW)
        where = "a node's EDCM demand is far from that of the sites on it"
        checks.append(in_proportion("Loads of nodes", odd, where))
    return checks
