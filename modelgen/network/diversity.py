"""substations.csv: diversity, and the factors for minimum demand (Schedule 18, Annex 1, 5)."""

from dataclasses import dataclass, replace

from modelgen.network.assets import BUSES
from modelgen.network.grid import Bus, Injection, Node, NodeKind, Scenario
from modelgen.network.parameters import HIERARCHICAL, NEGATIVE_LOAD, NO_DIVERSITY, SINGLE
from modelgen.parsing.folder import NAME, CheckedRow, Column, Folder, by_name
from modelgen.tables import NOT_NEGATIVE, POSITIVE

SUBSTATIONS = "substations.csv"
COLUMNS = (
    Column("substation", NAME, required=True),
    Column("parent", NAME),
    Column("bus", NAME),
    Column("max_mw", POSITIVE, required=True),
    Column("min_mw", NOT_NEGATIVE),
    Column("losses_mw", NOT_NEGATIVE, default=0),
    Column("generation_coincidence", NOT_NEGATIVE, "ratio"),
)


@dataclass(eq=False)
class Substation:
    name: str
    row: CheckedRow
    bus: Bus | None
    parent: "Substation | None" = None

    @property
    def chain(self) -> list["Substation"]:
        """This one, then each above it. The last is the grid supply point."""
        found = [self]
        while found[-1].parent and found[-1].parent not in found:
            found.append(found[-1].parent)
        return found

    @property
    def minimum_share(self) -> float | None:
        gsp = self.chain[-1].row
        return None if gsp["min_mw"] is None else float(gsp["min_mw"] / gsp["max_mw"])

    @property
    def coincidence(self) -> float | None:
        factor = self.chain[-1].row["generation_coincidence"]
        return None if factor is None else min(1.0, float(factor))


def read_substations(folder: Folder, buses: tuple[Bus, ...], method: str) -> list[Substation]:
    rows = folder.rows(SUBSTATIONS, COLUMNS, needed=method != NO_DIVERSITY)
    folder.refuse_repeats(rows, "substation")
    named_buses = by_name(buses)
    found = [
        Substation(
            row["substation"], row, row["bus"] and folder.find(row, "bus", named_buses, BUSES)
        )
        for row in rows
    ]
    named = by_name(found)
    for each in found:
        row = each.row
        each.parent = row["parent"] and folder.find(row, "parent", named, SUBSTATIONS)
        if method == NEGATIVE_LOAD and not row["bus"]:
            folder.refuse(row, "bus", "this is missing. Name the bus for the negative load.")
        if row.get("min_mw", 0) > row["max_mw"]:
            folder.refuse(row, "min_mw", "this is over max_mw.")
        for key in ("min_mw", "generation_coincidence"):
            if row["parent"] and row[key] is not None:
                folder.refuse(row, key, "only a grid supply point, with no parent, has this.")
    for each in found:
        if each.chain[-1].parent:
            folder.refuse(each.row, "parent", "the parents go round in a circle.")
    folder.stop_if_refused()
    return found


def diversity_factors(
    folder: Folder, peaks: dict[Substation, float], method: str
) -> dict[Substation, float]:
    """The net factor on each substation's own loads, whose maximum demands add up to `peaks`."""
    if method == HIERARCHICAL:
        beneath = _next_level_down(peaks)
    elif method == SINGLE:
        beneath = {each: 0.0 for each in peaks if not each.parent}
        for each, peak in peaks.items():
            beneath[each.chain[-1]] += peak + each.row["losses_mw"]
    else:
        return dict.fromkeys(peaks, 1.0)
    _warn_of_shortfall(folder, beneath)
    net = dict.fromkeys(peaks, 1.0)
    for each in peaks:
        for above in each.chain:
            if beneath.get(above):
                net[each] *= above.row["max_mw"] / beneath[above]
    return net


def negative_loads(folder: Folder, loads: dict[Substation, list[Injection]]) -> list[Injection]:
    """Each keeps its proportion to the loads beneath it, in every year and scenario."""
    beneath = _next_level_down({each: _mw(own, Scenario.MAXIMUM) for each, own in loads.items()})
    _warn_of_shortfall(folder, beneath)
    found = []
    for each in loads:
        served = [load for below, own in loads.items() if each in below.chain for load in own]
        peak = _mw(served, Scenario.MAXIMUM)
        if peak and each.bus:
            share = (each.row["max_mw"] - beneath[each]) / peak
            years = range(len(served[0].maximum))
            found.append(
                replace(
                    served[0],
                    site=f"Diversity at {each.name}",
                    node=Node(each.bus, NodeKind.LOAD),
                    charged=None,
                    maximum=tuple(share * _mw(served, Scenario.MAXIMUM, year) for year in years),
                    minimum=share * _mw(served, Scenario.MINIMUM),
                    maintenance_share=_mw(served, Scenario.MAINTENANCE) / peak,
                )
            )
    return found


def _mw(loads: list[Injection], scenario: Scenario, year: int = 0) -> float:
    return sum(each.power(scenario, year).real for each in loads)


def _next_level_down(peaks: dict[Substation, float]) -> dict[Substation, float]:
    beneath = {each: peak + each.row["losses_mw"] for each, peak in peaks.items()}
    for each in peaks:
        if each.parent:
            beneath[each.parent] += each.row["max_mw"]
    return beneath


def _warn_of_shortfall(folder: Folder, beneath: dict[Substation, float]) -> None:
    for each, total in beneath.items():
        if each.row["max_mw"] > total * (1 + 1e-9):
            folder.warnings.append(
                f"{each.row.place.file}: the maximum demand of '{each.name}' is over the "
                f"{total:g} MW beneath it, so diversity adds load. Is a site missing?"
            )
