"""Reading a network from its folder."""

from modelgen.network.assets import read_branches, read_buses
from modelgen.network.contingencies import CONTINGENCIES, first_outages, read_contingencies
from modelgen.network.coupling import Coupling, couplings
from modelgen.network.demand import read_injections
from modelgen.network.flow_files import FLOWS
from modelgen.network.grid import Network, connected
from modelgen.network.parameters import read_parameters, settings
from modelgen.parsing.folder import CheckedRow, Folder
from modelgen.wording.messages import first_few


def read_network(folder: Folder, parameters: CheckedRow, kinds: frozenset[str]) -> Network:
    """Read and check a network. The studies in `kinds` decide what must be given."""
    to_solve = not folder.has(FLOWS)
    chosen = settings(folder, parameters, has_list=folder.has(CONTINGENCIES) or not to_solve)
    buses = read_buses(folder, parameters)
    branches = read_branches(folder, buses, to_solve=to_solve)
    injections = read_injections(folder, parameters, buses, chosen.years, kinds)
    contingencies = read_contingencies(folder, buses, branches, injections)
    network = Network(str(folder.path), chosen, buses, branches, injections, contingencies)
    _check_supply(folder, network)
    _check_sole_use(folder, network)
    if to_solve:
        _check_outages(folder, network, stated=parameters["contingencies"] is not None)
    folder.stop_if_refused()
    return network


def read_couplings(folder: Folder) -> dict[str, Coupling]:
    """Each site's point of common coupling, from the layout alone, with no rates or flows."""
    parameters = read_parameters(folder)
    buses = read_buses(folder, parameters)
    branches = read_branches(folder, buses, to_solve=False)
    return couplings(branches, read_injections(folder, parameters, buses, 1, frozenset()))


def _check_sole_use(folder: Folder, network: Network) -> None:
    if valued := [each for each in network.branches if each.sole_use_value]:
        found = couplings(network.branches, network.injections).values()
        sole_use = {branch for each in found for branch in each.sole_use}
        if others := [each.name for each in valued if each not in sole_use]:
            folder.warnings.append(
                f"The sole_use_gbp of {first_few(others)} is not used: a sole use branch serves "
                "one EDCM site alone, and has no cost_gbp or asset_value_gbp."
            )


def _check_supply(folder: Folder, network: Network) -> None:
    used = {each.node.bus for each in network.injections}
    links = ((each.start, each.end) for each in network.branches if each.closed)
    for island in connected(network.buses, links):
        if not any(bus.infeed_pu for bus in island):
            problem = "there is a site on this bus, but no closed branches lead to an infeed."
            folder.faults += [bus.place.fault(problem) for bus in island if bus in used]


def _check_outages(folder: Folder, network: Network, *, stated: bool) -> None:
    if network.settings.each_branch_alone:
        if not stated:
            folder.warnings.append(
                f"There is no {CONTINGENCIES}, so each branch is lost alone, with no switching."
            )
        return
    lost = {branch for each in first_outages(network) for branch in each.lost}
    never = [b.name for b in network.branches if b.closed and b.cost and b not in lost]
    if not lost:
        folder.faults.append(folder.place(CONTINGENCIES).fault("it lists no N-1 contingency."))
    elif never:
        folder.warnings.append(f"No N-1 contingency loses {first_few(never)}.")
