"""The files of a loads folder, its parameters, and its half hours a column at a time."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from modelgen.errors import Fault, InputError, ModelgenError
from modelgen.kinds.loads.years import Year
from modelgen.meters import (
    ZONES,
    Conventions,
    HalfHours,
    Series,
    as_moment,
    check_for_registers,
    read_columns,
)
from modelgen.meters.slots import on_the_clock
from modelgen.meters.stamps import DATE_ORDERS
from modelgen.methodology.identity import COMPANY, DATA_VERSION, YEAR
from modelgen.methodology.studies.loads.network_levels import BY_LOAD
from modelgen.methodology.studies.loads.sites import EXPORT_THRESHOLD
from modelgen.methodology.studies.loads.structure import MOST_YEARS
from modelgen.methodology.studies.loads.system_peak import PEAK_DAYS
from modelgen.parsing.folder import CheckedRow, Column, Folder
from modelgen.parsing.labels import Labels
from modelgen.parsing.text import refusal
from modelgen.progress import start_stage
from modelgen.tables import Array, Range, Text
from modelgen.tables.inputs import DUST
from modelgen.wording.messages import first_few

FORMAT = 1
PARAMETERS, GROUPS, CORRECTION = "parameters.csv", "groups.csv", "correction.csv"
SUBSTATIONS, SITES = "substations.csv", "sites.csv"
TIME_BANDS = ("time_bands.yaml", "time_bands.yml", "time_bands.xlsx")
# Each starts the names of any number of files, such as substation_kwh_2024.csv.
SUBSTATION_KWH, SUBSTATION_KVARH = "substation_kwh", "substation_kvarh"
SITE_IMPORT, SITE_EXPORT, SITE_KVARH = "site_import_kwh", "site_export_kwh", "site_kvarh"
LISTED_IN = dict.fromkeys((SUBSTATION_KWH, SUBSTATION_KVARH), SUBSTATIONS)
LISTED_IN |= dict.fromkeys((SITE_IMPORT, SITE_EXPORT, SITE_KVARH), SITES)

MODEL_INPUTS = {
    "status": DATA_VERSION,
    **{each.key: each for each in (COMPANY, YEAR, PEAK_DAYS, BY_LOAD, EXPORT_THRESHOLD)},
}
KNOWN = (
    Column("format", Range(1, whole=True), default=FORMAT),
    *(Column(key, each.allowed, each.unit) for key, each in MODEL_INPUTS.items()),
    Column("years", Range(1, MOST_YEARS, whole=True), default=MOST_YEARS),
    Column("time_zone", Text(tuple(ZONES))),
    Column("date_order", Text(tuple(DATE_ORDERS))),
    Column("stamps", Text(("start", "end"))),
)
# Named like one of the study's files, in whatever format.
_OURS = re.compile("group|correction|substation|site|parameter|time.?band", re.IGNORECASE)
_OPTION = re.compile(r"--(time-zone|date-order|stamps)")
_COLUMN_OPTION = re.compile(r"[,;] or [^;.]*--column[^.]*")


@dataclass(frozen=True)
class Piece:
    """What one file has of one column in one year."""

    row: int  # of the list, from 0
    year: int  # its index among those that were asked for
    file: str
    values: Array  # NaN where this file has no reading


@dataclass
class LoadsFolder:
    tables: Folder
    parameters: CheckedRow
    files: dict[str, list[Path]]  # of half hours, by their name or its start
    advance: Callable[[int], None]

    @property
    def warnings(self) -> list[str]:
        return self.tables.warnings

    def read(self, path: Path, unit: str) -> HalfHours:
        zone, order, stamps = (self.parameters[x] for x in ("time_zone", "date_order", "stamps"))
        try:
            found = read_columns(path, Conventions(ZONES.get(zone), order, stamps), (unit,))
        except InputError as error:
            faults = (replace(x, problem=_for_a_folder(x.problem)) for x in error.faults)
            raise InputError(faults) from error
        doubts = check_for_registers(path, found.series) if unit else []
        self.warnings.extend(f"{path}: {_for_a_folder(x)}" for x in (*found.warnings, *doubts))
        if repeated := [each for each in found.series if len(each.repeated)]:
            first = on_the_clock(as_moment(repeated[0].repeated[0]))
            self.warnings.append(
                f"{path}: duplicate half hours, such as {first}, have the same values and are "
                f"counted once: see {first_few([repr(each.name) for each in repeated])}."
            )
        self.advance(path.stat().st_size)
        return found

    def pieces(
        self, start: str, names: Sequence[str], years: Sequence[Year], *, signed: bool = True
    ) -> Iterator[Piece]:
        """Each column's readings in each year, from the files whose names have this start.

        Only one file is held at a time, so keep no piece.
        """
        unit = "kVArh" if start.endswith("kvarh") else "kWh"
        rows = Labels((row, (name, f"{name} {unit}")) for row, name in enumerate(names))
        seen: dict[tuple[int, int], Array] = {}

        def of_file(path: Path) -> Iterator[Piece]:
            for series in self.read(path, unit).series:
                row = rows.find(series.name)
                if row is None:
                    problem = f"this is not in {LISTED_IN[start]}. Add it, or mend the name."
                    raise column_refusal(path, series, f"{problem} {rows.suggestion(series.name)}")
                if not signed:
                    refuse_outside(path, series, Range(0), "Give import and export apart.")
                for index, year in enumerate(years):
                    values = year.readings(series)
                    given = ~np.isnan(values)
                    if not given.any():
                        continue
                    before = seen.setdefault((row, index), np.zeros_like(given))
                    if (twice := before & given).any():
                        when = on_the_clock(as_moment(year.slots[twice.argmax()]))
                        problem = f"another file or column has its reading for {when}. Keep one."
                        raise column_refusal(path, series, problem)
                    before |= given
                    # A copy, since a view would keep the whole file in memory.
                    yield Piece(row, index, path.name, values.copy())

        for path in self.files[start]:
            yield from of_file(path)


def column_refusal(path: Path, series: Series, problem: str) -> InputError:
    return InputError([Fault(problem.strip(), str(path), column=series.name)])


def refuse_outside(path: Path, series: Series, allowed: Range, advice: str) -> None:
    wrong = (series.values < allowed.minimum - DUST) | (series.values > allowed.maximum)
    if wrong.any():
        at = wrong.argmax()
        reading = f"the reading for {on_the_clock(as_moment(series.starts[at]))}"
        problem = f"{reading} is {series.values[at]:.12g}, but must be {allowed}. {advice}"
        raise column_refusal(path, series, problem)


def open_folder(path: Path) -> LoadsFolder:
    if path.is_file():
        raise ModelgenError(f"{path}: this is one file. Give the folder that holds {GROUPS}.")
    if not (path / GROUPS).is_file():
        lack = f"it has no {GROUPS}" if path.is_dir() else "there is no such folder"
        raise ModelgenError(f"{path}: {lack}. `modelgen example loads -o FOLDER` writes one.")
    tables = Folder(path)
    files: dict[str, list[Path]] = {name: [] for name in (GROUPS, CORRECTION, *LISTED_IN)}
    for file in sorted(path.iterdir()):
        starts = (x for x in LISTED_IN if file.name.lower().startswith(x))
        name = next(starts, file.name) if file.suffix.lower() in (".csv", ".xlsx") else ""
        if name in files:
            files[name].append(file)
        elif file.name in (PARAMETERS, SUBSTATIONS, SITES, *TIME_BANDS):
            continue
        elif file.suffix.lower() in (".csv", ".tsv", ".yaml", ".yml") or _OURS.match(file.name):
            tables.warnings.append(f"{file} is not a file of a loads study, and is not read.")
    for start, listing in LISTED_IN.items():
        if files[start] and not tables.has(listing):
            raise refusal(files[start][0], f"needs {listing} beside it, to list its columns")
    parameters = tables.parameters(PARAMETERS, KNOWN, FORMAT, needed=False)
    size = sum(file.stat().st_size for each in files.values() for file in each)
    return LoadsFolder(tables, parameters, files, start_stage("Reading half hours", size))


def _for_a_folder(message: str) -> str:
    """What `bill` takes as options, a folder has as parameters."""
    plain = _COLUMN_OPTION.sub("", message).replace("start,import_kwh", "start and then each load")
    return _OPTION.sub(lambda x: f"the parameter {x[1].replace('-', '_')} (in {PARAMETERS})", plain)
