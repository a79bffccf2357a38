"""injections.csv and forecasts.csv: each site's power in each scenario and year."""

from dataclasses import replace

from modelgen.network.assets import BUSES
from modelgen.network.diversity import (
    SUBSTATIONS,
    Substation,
    diversity_factors,
    negative_loads,
    read_substations,
)
from modelgen.network.grid import Bus, Charged, Injection, Node, NodeKind
from modelgen.network.parameters import MAINTENANCE_SHARE, NEGATIVE_LOAD, NO_DIVERSITY
from modelgen.parsing.folder import NAME, CheckedRow, Column, Folder, by_name
from modelgen.tables import FRACTION, Range, Text
from modelgen.tables.inputs import DUST
from modelgen.wording.messages import first_few

INJECTIONS, FORECASTS = "injections.csv", "forecasts.csv"

_GROWTH = "fcp_annual_growth"
_MW, _MVAR = Range(0, 100_000), Range(-100_000, 100_000)
COLUMNS = (
    Column("site", NAME, required=True),
    Column("bus", NAME, required=True),
    Column("kind", Text(tuple(NodeKind)), required=True),
    Column("class", Text(tuple(Charged)), required=True),
    Column("max_mw", _MW),
    Column("max_mvar", _MVAR),
    Column("min_mw", _MW),
    Column("min_mvar", _MVAR),
    Column(_GROWTH, Range(-0.5, 0.5), "ratio"),
    Column("maintenance_share", MAINTENANCE_SHARE, "share"),
    Column("capacity_mw", _MW),
    Column("f_factor", FRACTION, "ratio"),
    Column("substation", NAME),
)
FORECAST_COLUMNS = (
    Column("site", NAME, required=True),
    Column("bus", NAME),
    Column("year", Range(1, 99, whole=True), required=True),
    Column("max_mw", _MW, required=True),
    Column("max_mvar", _MVAR),
)


def read_injections(
    folder: Folder,
    parameters: CheckedRow,
    buses: tuple[Bus, ...],
    years: int,
    kinds: frozenset[str],
) -> tuple[Injection, ...]:
    if parameters["diversity"] is None and folder.has(SUBSTATIONS):
        problem = f"this is missing. With {SUBSTATIONS}, name the method, or enter 'none'."
        folder.refuse(parameters, "diversity", problem)
    method = parameters.get("diversity", NO_DIVERSITY)
    substations = read_substations(folder, buses, method)
    rows = folder.rows(INJECTIONS, COLUMNS)
    _check_sites(folder, rows, diversified=method != NO_DIVERSITY)
    named, named_buses = by_name(substations), by_name(buses)
    homes: list[Substation | None] = [
        row["substation"] and folder.find(row, "substation", named, SUBSTATIONS) for row in rows
    ]
    found_buses = [folder.find(row, "bus", named_buses, BUSES) for row in rows]
    folder.stop_if_refused()
    forecasts = _read_forecasts(folder, rows)
    if "fcp" in kinds:
        _check_growth(folder, rows, forecasts, years)

    peaks = dict.fromkeys(substations, 0.0)
    for row, home in zip(rows, homes, strict=True):
        if home and row["kind"] == NodeKind.LOAD:
            peaks[home] += row["max_mw"]
    factors = diversity_factors(folder, peaks, method)

    injections = []
    loads: dict[Substation, list[Injection]] = {each: [] for each in substations}
    for number, (row, home, bus) in enumerate(zip(rows, homes, found_buses, strict=True)):
        assert bus
        kind = NodeKind(row["kind"])
        factor = factors[home] if home and kind is NodeKind.LOAD else 1
        maximum = [factor * each for each in _yearly(row, forecasts.get(number, {}), years)]
        minimum = _minimum(row, home, maximum[0])
        if minimum is None and "lric" in kinds:
            rule = "min_mw" if kind is NodeKind.LOAD else "generation_coincidence, with capacity_mw"
            problem = f"this is missing. Enter it, or a substation whose GSP has a {rule}."
            folder.refuse(row, "min_mw", problem)
        share = row.get("maintenance_share", parameters["maintenance_share"])
        charged = Charged(row["class"])
        idle = kind is NodeKind.GENERATION and not maximum[0].real
        f_factor = row.get("f_factor", 0 if idle else None)
        injections.append(
            Injection(
                row["site"], Node(bus, kind), charged, tuple(maximum), minimum or 0, share, f_factor
            )
        )
        if home and kind is NodeKind.LOAD:
            loads[home].append(injections[-1])
    folder.stop_if_refused()
    drawn = [each for each in injections if each.node.kind is NodeKind.LOAD]
    if sum(each.minimum.real - each.maximum[0].real for each in drawn) > DUST:
        problem = "there is more load at minimum demand than at maximum. Are the columns swapped?"
        folder.warnings.append(f"{rows[0].place.file}: {problem}")
    return *injections, *(negative_loads(folder, loads) if method == NEGATIVE_LOAD else ())


def _check_sites(folder: Folder, rows: list[CheckedRow], *, diversified: bool) -> None:
    folder.refuse_repeats(rows, "site", "bus")
    firsts: dict[str, CheckedRow] = {}
    for row in rows:
        first = firsts.setdefault(row["site"].casefold(), row)
        for key in ("site", "kind", "class"):
            if row[key] != first[key]:
                problem = f"line {first.place.line} has '{first[key]}' for this site. Use one."
                folder.refuse(row, key, problem)
        if row["kind"] == NodeKind.LOAD:
            due = ["max_mw", "max_mvar", *(["substation"] if diversified else [])]
            # An EDCM site that is modelled as load may export too.
            barred = ["capacity_mw", *(["f_factor"] if row["class"] == Charged.CDCM else [])]
        else:
            due = ["max_mw"] if row["capacity_mw"] is None else []
            barred = ["maintenance_share"]
            if row[_GROWTH]:
                problem = "generation does not grow in a study, so this is not used."
                folder.warnings.append(str(replace(row.place, column=_GROWTH).fault(problem)))
            if row["f_factor"] is not None and row["max_mw"] is not None:
                folder.refuse(row, "f_factor", "max_mw is given too. Keep one.")
        if row["min_mvar"] is not None:
            due.append("min_mw")
        for key in due:
            if row[key] is None:
                folder.refuse(row, key, "this value is missing.")
        for key in barred:
            if row[key]:
                folder.refuse(row, key, f"this does not apply to {row['kind']}. Leave it blank.")


def _read_forecasts(folder: Folder, sites: list[CheckedRow]) -> dict[int, dict[int, CheckedRow]]:
    """By the number of the site's row, then by year."""
    named: dict[str, list[int]] = {}
    for number, site in enumerate(sites):
        named.setdefault(site["site"].casefold(), []).append(number)
    forecasts: dict[int, dict[int, CheckedRow]] = {}
    for row in folder.rows(FORECASTS, FORECAST_COLUMNS, needed=False):
        numbers = folder.find(row, "site", named, INJECTIONS)
        if numbers is None:
            continue
        bus = row.get("bus", "").casefold()
        numbers = [each for each in numbers if bus in ("", sites[each]["bus"].casefold())]
        if len(numbers) != 1:
            folder.refuse(row, "bus", f"name one of this site's buses in {INJECTIONS}.")
        elif sites[numbers[0]]["kind"] != NodeKind.LOAD:
            folder.refuse(row, "site", "only load changes over the study. Remove this row.")
        elif forecasts.setdefault(numbers[0], {}).setdefault(int(row["year"]), row) is not row:
            folder.refuse(row, "year", "this is given twice. Keep one.")
    folder.stop_if_refused()
    return forecasts


def _check_growth(
    folder: Folder, sites: list[CheckedRow], forecasts: dict[int, dict[int, CheckedRow]], years: int
) -> None:
    """Demand left flat by oversight would put off reinforcements, and lower charge 1."""
    flat = []
    for number, row in enumerate(sites):
        if row["kind"] != NodeKind.LOAD or row[_GROWTH] is not None:
            continue
        if number not in forecasts:
            flat += [row["site"]] if row["class"] == Charged.CDCM else []
        elif gaps := [year for year in range(1, years) if year not in forecasts[number]]:
            problem = f"this is missing, and {FORECASTS} has no year {gaps[0]} for this site."
            folder.refuse(row, _GROWTH, f"{problem} Give one of them. Enter 0 for no growth.")
    file = sites[0].place.file
    if not forecasts and not any(row[_GROWTH] for row in sites):
        folder.warnings.append(f"{file}: there is no growth, and no {FORECASTS}.")
    elif flat:
        folder.warnings.append(f"{file}: no growth or forecast is given for {first_few(flat)}.")


def _yearly(row: CheckedRow, forecasts: dict[int, CheckedRow], years: int) -> list[complex]:
    """A year without a forecast grows from the year before."""
    growth = row.get(_GROWTH, 0) if row["kind"] == NodeKind.LOAD else 0
    secure = row.get("capacity_mw", 0) * row.get("f_factor", 0)
    powers = [complex(row.get("max_mw", secure), row.get("max_mvar", 0))]
    for year in range(1, years):
        if forecast := forecasts.get(year):
            powers.append(_power(forecast["max_mw"], forecast["max_mvar"], powers[-1]))
        else:
            powers.append(powers[-1] * (1 + growth))
    return powers


def _minimum(row: CheckedRow, home: Substation | None, maximum: complex) -> complex | None:
    if row["min_mw"] is not None:
        return _power(row["min_mw"], row["min_mvar"], maximum)
    if home and row["kind"] == NodeKind.LOAD and home.minimum_share is not None:
        return maximum * home.minimum_share
    if home and row["capacity_mw"] is not None and home.coincidence is not None:
        return _power(row["capacity_mw"] * home.coincidence, None, maximum)
    return None


def _power(mw: float, mvar: float | None, like: complex) -> complex:
    """Without its own reactive power, it keeps the power factor of `like`."""
    if mvar is None:
        mvar = mw * like.imag / like.real if like.real else 0
    return complex(mw, mvar)
