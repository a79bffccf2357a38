"""flows.csv, increments.csv and lost_load.csv: load flows from other software."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from modelgen.network.assets import BRANCHES, BUSES
from modelgen.network.flows import (
    MVA_AT_MAXIMUM,
    MVA_AT_MINIMUM,
    MW_AT_MAXIMUM,
    Changes,
    Flows,
    LostLoad,
    Secured,
)
from modelgen.network.grid import Network, Node, NodeKind, Scenario
from modelgen.parsing.folder import NAME, Column, Folder, by_name
from modelgen.tables import ANY_NUMBER, NOT_NEGATIVE, Range, Text
from modelgen.wording.messages import first_few

FLOWS, INCREMENTS, LOST_LOAD = "flows.csv", "increments.csv", "lost_load.csv"

_MW_KEYS = ("base_mw", "load_only_mw")
FLOW_COLUMNS = (
    Column("branch", NAME, required=True),
    Column("scenario", Text(tuple(Scenario)), required=True),
    Column("year", Range(0, 99, whole=True), default=0),
    Column("base_mva", NOT_NEGATIVE, required=True),
    Column("contingency_mva", NOT_NEGATIVE, required=True),
    Column("contingency", NAME, default=""),
    *(Column(key, ANY_NUMBER) for key in _MW_KEYS),
)
# A 0.1 MW increment cannot move a flow further than this: such a figure is in kVA, or a total.
_CHANGE = Range(-2, 2)
_CHANGES = {
    "max_change_mva": MVA_AT_MAXIMUM,
    "min_change_mva": MVA_AT_MINIMUM,
    "max_change_mw": MW_AT_MAXIMUM,
}
INCREMENT_COLUMNS = (
    Column("bus", NAME, required=True),
    Column("kind", Text(tuple(NodeKind)), required=True),
    Column("branch", NAME, required=True),
    *(Column(key, _CHANGE) for key in _CHANGES),
)
SITE_SEPARATOR = "; "
LOST_LOAD_COLUMNS = (
    Column("contingency", NAME, required=True),
    Column("scenario", Text(tuple(Scenario)), required=True),
    Column("year", Range(0, 99, whole=True), default=0),
    Column("lost_mw", NOT_NEGATIVE, required=True),
    Column("sites", Text(), required=True),
)


def read_flows(folder: Folder, network: Network, kinds: frozenset[str]) -> Flows:
    count = len(network.branches)
    flows = Flows(f"Given in {FLOWS}", np.zeros(count), np.zeros(count))
    rows = folder.rows(FLOWS, FLOW_COLUMNS)
    folder.refuse_repeats(rows, "branch", "scenario", "year")
    named = by_name(network.branches)
    given: dict[tuple[Scenario, int], set[int]] = {}
    for row in rows:
        branch = folder.find(row, "branch", named, BRANCHES)
        if branch is None:
            continue
        key, at = (Scenario(row["scenario"]), int(row["year"])), network.branch_index[branch]
        if key not in given:
            given[key], flows.secured[key] = set(), Secured.empty(count)
        given[key].add(at)
        found = flows.secured[key]
        found.base[at], found.outage[at] = row["base_mva"], row["contingency"]
        found.worst[at] = max(row["base_mva"], row["contingency_mva"])
        if "nuf" in kinds and key == (Scenario.MAXIMUM, 0):
            for column, values in zip(_MW_KEYS, (flows.base_mw, flows.load_only_mw), strict=True):
                values[at] = row.get(column, 0)
                if row[column] is None:
                    folder.refuse(row, column, "this is missing. Network use factors need it.")
    folder.stop_if_refused()
    for scenario, year in _needed(network, kinds, given):
        missing = sorted(set(range(count)) - given.get((scenario, year), set()))
        if missing:
            which = first_few([f"'{network.branches[each].name}'" for each in missing], 1)
            problem = f"there is no row for {which} at {scenario} demand in year {year}."
            folder.faults.append(folder.place(FLOWS).fault(problem))
    folder.stop_if_refused()
    if kinds & {"lric", "nuf"}:
        flows.changes = _read_increments(folder, network, kinds)
    flows.lost = _read_lost_load(folder)
    return flows


def _needed(
    network: Network, kinds: frozenset[str], given: Iterable[tuple[Scenario, int]]
) -> Iterator[tuple[Scenario, int]]:
    second_outages = any(scenario is Scenario.MAINTENANCE for scenario, _ in given)
    for year in range(network.settings.years if "fcp" in kinds else 1):
        yield Scenario.MAXIMUM, year
        if second_outages and "fcp" in kinds:
            yield Scenario.MAINTENANCE, year
    if "lric" in kinds:
        yield Scenario.MINIMUM, 0


def _read_increments(
    folder: Folder, network: Network, kinds: frozenset[str]
) -> dict[Node, Changes]:
    columns = tuple(
        replace(each, required=True) if each.key.endswith("_mva") and "lric" in kinds else each
        for each in INCREMENT_COLUMNS
    )
    rows = folder.rows(INCREMENTS, columns)
    folder.refuse_repeats(rows, "bus", "kind", "branch")
    buses, branches = by_name(network.buses), by_name(network.branches)
    found: dict[Node, dict[int, list[float]]] = {}
    for row in rows:
        bus = folder.find(row, "bus", buses, BUSES)
        branch = folder.find(row, "branch", branches, BRANCHES)
        if bus is None or branch is None:
            continue
        node = Node(bus, NodeKind(row["kind"]))
        if node not in network.nodes:
            folder.refuse(row, "kind", f"injections.csv has no {node.kind} on this bus.")
        if "nuf" in kinds and node.kind is NodeKind.LOAD and row["max_change_mw"] is None:
            folder.refuse(row, "max_change_mw", "this is missing. Network use factors need it.")
        amounts = [row.get(key, 0) for key in _CHANGES]
        found.setdefault(node, {})[network.branch_index[branch]] = amounts
    for node in network.nodes:
        needed = "lric" in kinds or node.kind is NodeKind.LOAD
        if needed and node not in found and not node.bus.infeed_pu:
            problem = f"there is no row for the {node.kind} at '{node.bus.name}'."
            folder.faults.append(folder.place(INCREMENTS).fault(problem))
    folder.stop_if_refused()
    return {
        node: Changes(np.array(list(changes)), np.array(list(changes.values()), dtype=float))
        for node, changes in found.items()
    }


def _read_lost_load(folder: Folder) -> list[LostLoad]:
    return [
        LostLoad(
            row["contingency"],
            Scenario(row["scenario"]),
            int(row["year"]),
            row["lost_mw"],
            tuple(row["sites"].split(SITE_SEPARATOR)),
        )
        for row in folder.rows(LOST_LOAD, LOST_LOAD_COLUMNS, needed=False)
    ]
