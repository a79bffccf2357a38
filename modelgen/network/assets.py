"""buses.csv and branches.csv."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from modelgen.methodology import levels
from modelgen.methodology.edcm.terms import EHV_LEVELS
from modelgen.network.grid import HIGHEST_DISTRIBUTION_KV, Branch, Bus, Scenario, TapChanger
from modelgen.network.parameters import VOLTAGE
from modelgen.network.sections import composite_rows
from modelgen.parsing.folder import NAME, YES, YES_OR_NO, CheckedRow, Column, Folder, by_name
from modelgen.tables import NOT_NEGATIVE, POSITIVE, Member, Range, Text

BUSES, BRANCHES = "buses.csv", "branches.csv"

_LOWEST_EHV_KV = 22
_LOWEST_LIKE_132_KV = 66  # ¶15.5
_LEAST_TURNS_RATIO = 1.1  # under this, one of the two voltages is probably mistyped
_WINDINGS = 3
_NO_LEVEL = "none"
_TAP = Range(-100, 100, whole=True)
_IMPEDANCES = ("r_pu", "x_pu")

BUS_COLUMNS = (
    Column("bus", NAME, required=True),
    Column("kv", Range(0, 1000, above_minimum=True), required=True),
    Column("infeed_pu", VOLTAGE, "ratio"),
    Column("fcp_group", NAME, default=""),
    Column("parent_group", NAME, default=""),
)
BRANCH_COLUMNS = (
    Column("branch", NAME, required=True),
    Column("from", NAME, required=True),
    Column("to", NAME, required=True),
    Column("level", Text((*(each.name for each in EHV_LEVELS), _NO_LEVEL))),
    # A winding in the star of a three-winding transformer can have a negative impedance.
    *(Column(key, Range(-100, 100), "ratio", default=0) for key in _IMPEDANCES),
    Column("b_pu", Range(-100, 100), "ratio", default=0),
    Column("winter_mva", POSITIVE, required=True),
    Column("summer_mva", POSITIVE, required=True),
    Column("maintenance_mva", POSITIVE),
    Column("cost_gbp", NOT_NEGATIVE, "£", required=True),
    Column("asset_value_gbp", NOT_NEGATIVE, "£"),
    Column("sole_use_gbp", NOT_NEGATIVE, "£", default=0),
    Column("normally_open", YES_OR_NO),
    Column("tap", _TAP),
    Column("tap_step", Range(0, 0.1, above_minimum=True), "ratio"),
    Column("tap_min", _TAP),
    Column("tap_max", _TAP),
    Column("target_pu", VOLTAGE, "ratio"),
    Column("deadband_pu", Range(0, 0.2, above_minimum=True), "ratio"),
)


def read_buses(folder: Folder, parameters: CheckedRow) -> tuple[Bus, ...]:
    rows = folder.rows(BUSES, BUS_COLUMNS)
    folder.refuse_repeats(rows, "bus")
    buses = [
        Bus(
            row["bus"],
            row["kv"],
            row["infeed_pu"],
            row["fcp_group"],
            row["parent_group"],
            row.place,
        )
        for row in rows
    ]
    if parameters["slack_bus"]:
        if slack := folder.find(parameters, "slack_bus", by_name(buses), BUSES):
            voltage = parameters.get("slack_voltage_pu", slack.infeed_pu or 1)
            if slack.infeed_pu not in (None, voltage):
                folder.refuse(parameters, "slack_voltage_pu", f"{BUSES} gives another. Keep one.")
            buses = [replace(bus, infeed_pu=voltage) if bus is slack else bus for bus in buses]
    elif not any(bus.infeed_pu for bus in buses):
        problem = f"there is no infeed. Name one here, or give its 'infeed_pu' in {BUSES}."
        folder.refuse(parameters, "slack_bus", problem)
    elif parameters["slack_voltage_pu"]:
        folder.refuse(parameters, "slack_voltage_pu", "there is no slack_bus to have it. Name one.")
    folder.stop_if_refused()
    return tuple(buses)


def branch_columns(*, to_solve: bool) -> tuple[Column, ...]:
    return tuple(
        replace(each, required=to_solve) if each.key in _IMPEDANCES else each
        for each in BRANCH_COLUMNS
    )


def read_branches(folder: Folder, buses: tuple[Bus, ...], *, to_solve: bool) -> tuple[Branch, ...]:
    rows = composite_rows(folder, BRANCHES, branch_columns(to_solve=to_solve))
    folder.refuse_repeats(rows, "branch")
    named = by_name(buses)
    branches = []
    for row in rows:
        start, end = (folder.find(row, key, named, BUSES) for key in ("from", "to"))
        if start and start is end:
            folder.refuse(row, "to", "both ends are on one bus. Name the other end.")
        elif start and end:
            branches.append(_branch(folder, row, start, end))
    folder.stop_if_refused()
    folder.warnings += (f"{rows[0].place.file}: {each}" for each in _oddities(branches))
    return tuple(branches)


def _oddities(branches: list[Branch]) -> Iterator[str]:
    ends = Counter(bus for each in branches for bus in (each.start, each.end))
    windings = {bus for each in branches if each.is_transformer for bus in (each.start, each.end)}
    stars = {bus for bus in windings if ends[bus] == _WINDINGS}
    for each in branches:
        high, low = each.upper.kv, each.lower.kv
        if low < high < low * _LEAST_TURNS_RATIO:
            yield f"'{each.name}' joins {high:g} and {low:g} kV, so it counts as a transformer."
        negative = min(each.impedance.real, each.impedance.imag) < 0
        if negative and stars.isdisjoint((each.start, each.end)):
            yield f"'{each.name}' has a negative impedance, but is no winding of a star."


def _branch(folder: Folder, row: CheckedRow, start: Bus, end: Bus) -> Branch:
    return Branch(
        name=row["branch"],
        start=start,
        end=end,
        level=_level(folder, row, *sorted((start.kv, end.kv))),
        impedance=complex(row["r_pu"], row["x_pu"]),
        charging=row["b_pu"],
        tap=_tap_changer(folder, row, is_transformer=start.kv != end.kv),
        closed=row["normally_open"] not in YES,
        ratings={
            Scenario.MAXIMUM: row["winter_mva"],
            Scenario.MINIMUM: row["summer_mva"],
            Scenario.MAINTENANCE: row.get("maintenance_mva", row["summer_mva"]),
        },
        cost=row["cost_gbp"],
        asset_value=row.get("asset_value_gbp", row["cost_gbp"]),
        sole_use_value=row["sole_use_gbp"],
    )


def _level(folder: Folder, row: CheckedRow, lower: float, upper: float) -> Member | None:
    usual = _level_between(lower, upper, HIGHEST_DISTRIBUTION_KV)
    given = next((each for each in EHV_LEVELS if each.name == row["level"]), None)
    where = f"{row.place.file}:{row.place.line}: '{row['branch']}'"
    if row["level"] is None and usual is None and row["cost_gbp"]:
        folder.warnings.append(
            f"{where} has a cost, but its voltage puts it in no EHV level, so it is left out of "
            "network use factors. Transmission assets should cost nothing."
        )
    if given not in (None, usual, _level_between(lower, upper, _LOWEST_LIKE_132_KV)):
        voltages = f"{upper:g}/{lower:g}" if upper != lower else f"{upper:g}"
        folder.warnings.append(f"{where} is at {voltages} kV, but at level {row['level']}.")
    return usual if row["level"] is None else given


def _level_between(lower: float, upper: float, top_kv: float) -> Member | None:
    """By the voltages of ¶15.4, with `top_kv` and above counted as 132kV."""
    if not _LOWEST_EHV_KV <= upper <= HIGHEST_DISTRIBUTION_KV:
        return None
    if lower == upper:
        return levels.CIRCUITS_132KV if upper >= top_kv else levels.CIRCUITS_EHV
    if upper >= top_kv:
        return (
            levels.SUBSTATIONS_132KV_HV if lower < _LOWEST_EHV_KV else levels.SUBSTATIONS_132KV_EHV
        )
    return levels.SUBSTATIONS_EHV_HV if lower < _LOWEST_EHV_KV else levels.CIRCUITS_EHV


def _tap_changer(folder: Folder, row: CheckedRow, *, is_transformer: bool) -> TapChanger | None:
    step = row["tap_step"]
    if step is None:
        if row["tap"] or row["target_pu"]:
            folder.refuse(row, "tap_step", "this is missing. A tap changer needs it, like 0.0125.")
        return None
    position = int(row.get("tap", 0))
    lowest, highest = (int(row.get(key, position)) for key in ("tap_min", "tap_max"))
    deadband = row.get("deadband_pu", step)
    rules = (
        ("tap_step", is_transformer, "only a branch between two voltages can have taps."),
        ("x_pu", row["x_pu"] > 0 or not (row["x_pu"] or row["r_pu"]), "with taps, enter above 0."),
        ("b_pu", not row["b_pu"], "a transformer with taps has no charging. Leave it blank."),
        ("tap", lowest <= position <= highest, "this is not between tap_min and tap_max."),
        ("tap_step", max(-lowest, highest) * step <= 0.5, "the taps reach over 50%. Check it."),
        ("tap_max", not row["target_pu"] or lowest < highest, "a target needs a range of taps."),
        ("deadband_pu", 2 * deadband > step, "the taps would hunt. Enter over half a step."),
    )
    for column, holds, problem in rules:
        if not holds:
            folder.refuse(row, column, problem)
    return TapChanger(position, step, lowest, highest, row["target_pu"], deadband)
