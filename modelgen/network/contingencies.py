"""contingencies.csv, and the outages that a study tests."""

from collections.abc import Mapping
from itertools import combinations

from modelgen.network.assets import BRANCHES, BUSES
from modelgen.network.demand import INJECTIONS
from modelgen.network.grid import Branch, Bus, Contingency, Injection, Network, Shift
from modelgen.network.groups import Grouping
from modelgen.parsing.folder import NAME, CheckedRow, Column, Folder, by_name
from modelgen.tables import FRACTION, Text
from modelgen.tables.inputs import DUST

CONTINGENCIES = "contingencies.csv"

_FIRST, _SECOND = "N-1", "N-2"
_LOSE, _OPEN, _CLOSE, _CURTAIL, _TRANSFER = "lose", "open", "close", "curtail", "transfer"
COLUMNS = (
    Column("contingency", NAME, required=True),
    Column("test", Text((_FIRST, _SECOND))),
    Column("action", Text((_LOSE, _OPEN, _CLOSE, _CURTAIL, _TRANSFER)), required=True),
    Column("item", NAME, required=True),
    Column("share", FRACTION, "share"),
    Column("to_bus", NAME),
)


def read_contingencies(
    folder: Folder,
    buses: tuple[Bus, ...],
    branches: tuple[Branch, ...],
    injections: tuple[Injection, ...],
) -> tuple[Contingency, ...]:
    sites: dict[str, list[Injection]] = {}
    for each in injections:
        if each.charged:
            sites.setdefault(each.site.casefold(), []).append(each)
    listed: dict[str, list[CheckedRow]] = {}
    for row in folder.rows(CONTINGENCIES, COLUMNS, needed=False):
        listed.setdefault(row["contingency"].casefold(), []).append(row)
    named_buses, named_branches = by_name(buses), by_name(branches)
    found = []
    for rows in listed.values():
        switched = _switching(folder, rows, named_branches)
        tests = {row["test"] for row in rows} - {None}
        if len(tests) > 1:
            folder.refuse(rows[0], "test", "this contingency is both N-1 and N-2. Keep one.")
        if not any(row["action"] == _LOSE for row in rows):
            folder.refuse(rows[0], "action", f"no branch is lost. Add a row with '{_LOSE}'.")
        lost, opened, closed = (tuple(switched[action]) for action in (_LOSE, _OPEN, _CLOSE))
        shifts = _shifts(folder, rows, sites, named_buses)
        name = rows[0]["contingency"]
        found.append(Contingency(name, lost, _SECOND in tests, opened, closed, shifts))
    folder.stop_if_refused()
    return tuple(found)


def first_outages(network: Network) -> list[Contingency]:
    """Those listed, and if asked for, each other branch alone."""
    listed = [each for each in network.contingencies if not each.second_outage]
    if not network.settings.each_branch_alone:
        return listed
    covered = {branch for each in listed for branch in each.lost}
    others = (each for each in network.branches if each.closed and each not in covered)
    return [*listed, *(Contingency(each.name, (each,)) for each in others)]


def second_outages(network: Network, grouping: Grouping, warnings: list[str]) -> list[Contingency]:
    """The N-2 outages, for which only class E groups are tested (Schedule 17, Annex 1, 7.5)."""
    class_e = [group for group in grouping.groups if group.is_class_e]
    found, covered = [], set()
    for each in network.contingencies:
        groups = {grouping.of_bus.get(branch.lower) for branch in each.lost}.intersection(class_e)
        if each.second_outage and groups:
            found.append(each)
            covered |= groups
        elif each.second_outage:
            warnings.append(f"N-2 '{each.name}' is left out: it is in no class E group.")
    for group in class_e:
        if group in covered:
            continue
        start = f"'{group.name}' is a class E group with no N-2 contingency listed"
        if network.settings.each_branch_alone:
            warnings.append(f"{start}: each pair of its branches is tested, with no switching.")
            own = [
                b for b in network.branches if b.closed and grouping.of_bus.get(b.lower) is group
            ]
            pairs = combinations(own, 2)
            found += [Contingency(f"{a.name} and {b.name}", (a, b), True) for a, b in pairs]
        else:
            warnings.append(f"{start}, so its charge 1 may be too low.")
    return found


def _switching(
    folder: Folder, rows: list[CheckedRow], named: Mapping[str, Branch]
) -> dict[str, list[Branch]]:
    switched: dict[str, list[Branch]] = {_LOSE: [], _OPEN: [], _CLOSE: []}
    own = [row for row in rows if row["action"] in switched]
    folder.refuse_repeats(own, "item")
    for row in own:
        for key in ("share", "to_bus"):
            if row[key] is not None:
                folder.refuse(row, key, "this does not apply to a branch. Leave it blank.")
        if branch := folder.find(row, "item", named, BRANCHES):
            switched[row["action"]].append(branch)
            if row["action"] == (_CLOSE if branch.closed else _OPEN):
                state = "closed" if branch.closed else "open"
                folder.refuse(row, "item", f"this branch is normally {state} already.")
    return switched


def _shifts(
    folder: Folder,
    rows: list[CheckedRow],
    sites: Mapping[str, list[Injection]],
    buses: Mapping[str, Bus],
) -> tuple[Shift, ...]:
    shifts: list[Shift] = []
    for row in rows:
        if row["action"] not in (_CURTAIL, _TRANSFER):
            continue
        if (row["to_bus"] is None) == (row["action"] == _TRANSFER):
            folder.refuse(row, "to_bus", "name a bus for a transfer, and only for a transfer.")
        to = row["to_bus"] and folder.find(row, "to_bus", buses, BUSES)
        for injection in folder.find(row, "item", sites, INJECTIONS) or ():
            shifts.append(Shift(injection, row.get("share", 1), to))
            if sum(each.share for each in shifts if each.injection is injection) > 1 + DUST:
                folder.refuse(row, "share", "the shares of this site add up to more than 1.")
    return tuple(shifts)
