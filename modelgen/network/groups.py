"""FCP's network groups, found from the topology (Schedule 17, Annex 1, 6)."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from modelgen.network.grid import (
    HIGHEST_DISTRIBUTION_KV,
    Branch,
    Bus,
    Injection,
    Network,
    NodeKind,
    connected,
)
from modelgen.parsing.folder import Folder

_CLASS_E_MW = 300, 1500


@dataclass(eq=False)
class Group:
    name: str
    buses: list[Bus]
    own: list[Injection] = field(default_factory=list)
    # The transformers that supply it, by the group above them. None is the transmission system.
    supplies: dict["Group | None", list[Branch]] = field(default_factory=dict)
    children: list["Group"] = field(default_factory=list)

    @cached_property
    def injections(self) -> list[Injection]:
        """Its own and those of every group below it, each once."""
        below = (each for child in self.children for each in child.injections)
        return list(dict.fromkeys([*self.own, *below]))

    def demand(self, kind: NodeKind) -> complex:
        return sum((each.maximum[0] for each in self.injections if each.node.kind is kind), 0j)

    @property
    def is_class_e(self) -> bool:
        return _CLASS_E_MW[0] < round(self.demand(NodeKind.LOAD).real, 6) <= _CLASS_E_MW[1]


@dataclass(frozen=True)
class Grouping:
    groups: tuple[Group, ...]
    of_bus: dict[Bus, Group]  # transmission buses are in none


def find_groups(network: Network, folder: Folder) -> Grouping:
    closed = [each for each in network.branches if each.closed]
    circuits = [(each.start, each.end) for each in closed if not each.is_transformer]
    steps_down = [(each.upper, each.lower) for each in closed if each.is_transformer]
    either_way = [*circuits, *((end, start) for start, end in circuits)]
    supplied = _reached((bus for bus in network.buses if bus.infeed_pu), either_way + steps_down)
    steps_up = [(lower, upper) for upper, lower in steps_down]
    in_use = _reached((each.node.bus for each in network.injections), either_way + steps_up)

    distribution = [bus for bus in network.buses if bus.kv <= HIGHEST_DISTRIBUTION_KV]
    zones = connected(distribution, circuits)
    links = [*zones, *_named_together(folder, zones, in_use), *_standby(network, zones, in_use)]
    sources = {lower for _, lower in steps_down}
    groups = [Group(_name(buses, sources), buses) for buses in connected(distribution, links)]
    of_bus = {bus: group for group in groups for bus in group.buses}

    for each in network.injections:
        bus = each.node.bus
        if bus in of_bus:
            of_bus[bus].own.append(each)
        if bus not in supplied:
            _refuse(folder, bus, "", "it is supplied only from a lower voltage, so is in no group.")
    idle = {group for group in groups if in_use.isdisjoint(group.buses)}
    for branch in closed:
        child, parent = of_bus.get(branch.lower), of_bus.get(branch.upper)
        carries = branch.lower in in_use or child in idle
        if child and branch.is_transformer and branch.upper in supplied and carries:
            if parent and parent not in child.supplies:
                parent.children.append(child)
            child.supplies.setdefault(parent, []).append(branch)
    _check_names(folder, groups)
    folder.stop_if_refused()
    return Grouping(tuple(groups), of_bus)


def _reached(starts: Iterable[Bus], steps: Iterable[tuple[Bus, Bus]]) -> set[Bus]:
    onward: dict[Bus, list[Bus]] = {}
    for start, end in steps:
        onward.setdefault(start, []).append(end)
    found = set(starts)
    waiting = list(found)
    while waiting:
        new = set(onward.get(waiting.pop(), ())) - found
        found |= new
        waiting += new
    return found


def _named_together(folder: Folder, zones: list[list[Bus]], in_use: set[Bus]) -> list[list[Bus]]:
    """A name may join parts that the topology leaves apart, but never split one."""
    named: dict[str, list[Bus]] = {}
    for zone in zones:
        with_names = [bus for bus in zone if bus.group]
        for bus in with_names:
            if bus.group.casefold() != with_names[0].group.casefold():
                first = with_names[0]
                problem = f"circuits join it to '{first.name}', which is in '{first.group}'."
                _refuse(folder, bus, "fcp_group", f"{problem} Use one name, or open a circuit.")
        if with_names:
            named.setdefault(with_names[0].group.casefold(), []).append(with_names[0])
    for first, *others in named.values():
        for bus in others:
            if bus.kv != first.kv:
                problem = f"'{first.name}' is in this group at another voltage. Use another name."
                _refuse(folder, bus, "fcp_group", problem)
        if len(in_use.intersection([first, *others])) > 1:
            folder.warnings.append(
                f"The group '{first.group}' is in parts that no closed circuit joins. It is priced "
                "as one, but Schedule 17, Annex 1, 6.3 would make a group of each part."
            )
    folder.stop_if_refused()
    return list(named.values())


def _standby(network: Network, zones: list[list[Bus]], in_use: set[Bus]) -> list[list[Bus]]:
    """An unnamed part without demand joins the one part that its open points can support."""
    first_bus = {bus: zone[0] for zone in zones for bus in zone}
    spare = {zone[0] for zone in zones if not any(bus.group or bus in in_use for bus in zone)}
    supports: dict[Bus, set[Bus]] = {}
    for tie in network.branches:
        for near, far in ((tie.start, tie.end), (tie.end, tie.start)):
            if not tie.is_transformer and first_bus.get(near) in spare and far in in_use:
                supports.setdefault(first_bus[near], set()).add(first_bus[far])
    return [[bus, *others] for bus, others in supports.items() if len(others) == 1]


def _name(buses: list[Bus], sources: set[Bus]) -> str:
    given = [bus.group for bus in buses if bus.group]
    heads = [bus for bus in buses if bus.infeed_pu or bus in sources] or buses
    return given[0] if given else f"{min(bus.name for bus in heads)} group"


def _check_names(folder: Folder, groups: list[Group]) -> None:
    seen: dict[str, Group] = {}
    for group in groups:
        if seen.setdefault(group.name.casefold(), group) is not group:
            _refuse(folder, group.buses[0], "fcp_group", f"two groups are called '{group.name}'.")
        parents = [each.name for each in group.supplies if each]
        for bus in group.buses:
            if bus.parent_group and bus.parent_group.casefold() not in map(str.casefold, parents):
                found = " and ".join(f"'{name}'" for name in parents) or "no other group"
                problem = f"'{group.name}' is supplied from {found}. Mend this, or leave it blank."
                _refuse(folder, bus, "parent_group", problem)


def _refuse(folder: Folder, bus: Bus, column: str, problem: str) -> None:
    folder.faults.append(replace(bus.place, column=column).fault(problem))
