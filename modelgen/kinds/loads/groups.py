"""groups.csv and correction.csv: the years that they cover, and each load's half hours in them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from modelgen.kinds.loads.folder import (
    CORRECTION,
    GROUPS,
    LoadsFolder,
    column_refusal,
    refuse_outside,
)
from modelgen.kinds.loads.outliers import OF_A_GROUP, empty_days, lone_peak
from modelgen.kinds.loads.years import Year, years_of
from modelgen.meters import Series, as_moment, describe
from modelgen.methodology.identity import YEAR
from modelgen.methodology.studies.loads.model import Study
from modelgen.methodology.studies.loads.readings import CORRECTION_FACTOR
from modelgen.methodology.studies.loads.structure import SYSTEM
from modelgen.methodology.tariffs import EndUser, TariffList, Use
from modelgen.parsing.labels import spellings
from modelgen.parsing.tariff_names import tariff_key
from modelgen.parsing.text import refusal
from modelgen.tables import NOT_NEGATIVE, Array, Input, Member, Range
from modelgen.wording.messages import counted, first_few

_NEARLY_WHOLE = 0.9  # of a year's half hours
_UNIT = re.compile(r"\W*kwh\W*$", re.IGNORECASE)
_STORAGE = " Storage Import"


@dataclass(frozen=True)
class Groups:
    years: list[Year]
    columns: dict[Member, list[Series]]  # the system's and each group's, to be added up
    correction: Series | None


def read_groups(folder: LoadsFolder, tariffs: TariffList) -> Groups:
    (path,) = folder.files[GROUPS]
    loads: list[Member] = [SYSTEM, *tariffs.users]
    known = {tariff_key(name): x for x in loads for name in (x.name, *x.aliases)}
    sites = (each for each in tariffs.users if each.use is Use.SITE_SPECIFIC)
    storage: dict[str, Member] = {tariff_key(each.name + _STORAGE): each for each in sites}
    columns: dict[Member, list[Series]] = {}
    keys = set()
    for series in folder.read(path, "kWh").series:
        key = tariff_key(_UNIT.sub("", series.name))
        load = known.get(key) or storage.get(key)
        if load is None:
            advice = spellings(each.name for each in loads).suggestion(series.name)
            problem = "this is not 'system' or a tariff before matching in this model version."
            raise column_refusal(path, series, f"{problem} {advice}")
        if key in keys:
            raise column_refusal(path, series, "this column is given twice. Keep one.")
        keys.add(key)
        if load != SYSTEM:
            refuse_outside(path, series, NOT_NEGATIVE, "Give generation's export as positive.")
        if key in storage:
            added = f"'{series.name}' is added to '{load.name}' (Schedule 16, ¶42)."
            folder.warnings.append(f"{path}: {added}")
        columns.setdefault(load, []).append(series)
    if SYSTEM not in columns:
        raise refusal(path, "has no column 'system', for the load of the whole network")
    if not any(isinstance(each, EndUser) and not each.generation for each in columns):
        raise refusal(path, "has no column for a demand tariff, such as 'Domestic Aggregated'")
    years = _choose_years(folder, columns[SYSTEM][0])
    _report_gaps(folder, [each for parts in columns.values() for each in parts], years)
    for load, (series, *_) in columns.items():
        if not (isinstance(load, EndUser) and load.generation):
            folder.warnings.extend(f"{path}: {each}" for each in _outliers(series, years))
    return Groups(years, columns, _correction(folder))


def group_inputs(study: Study, groups: Groups) -> dict[Input, Array]:
    structure, readings = study.structure, study.readings
    given = {study.calendar.data_years: np.array([each.start for each in groups.years])}
    repeated = np.zeros(study.coverage.repeated.shape)
    for column, (member, year) in enumerate(zip(structure.years, groups.years, strict=True)):
        for row, load in enumerate(structure.series):
            parts = groups.columns[load]
            kwh = np.sum([year.readings(each) for each in parts], axis=0)
            given[readings.kwh[load, member]] = year.grid(kwh)
            repeated[row, column] = sum(np.isin(x.repeated, year.slots).sum() for x in parts)
        if groups.correction:
            given[readings.corrections[member]] = year.grid(year.readings(groups.correction))
    return given | {study.coverage.repeated: repeated}


def _choose_years(folder: LoadsFolder, system: Series) -> list[Year]:
    """The latest that are nearly whole. A part year would weigh as much as a whole one."""
    (path,), wanted = folder.files[GROUPS], int(folder.parameters["years"])
    counts = {year: int(np.isfinite(year.readings(system)).sum()) for year in years_of(system)}
    if not any(counts.values()):
        raise column_refusal(path, system, "this column has no readings.")
    whole = [year for year, count in counts.items() if count >= _NEARLY_WHOLE * len(year.slots)]
    chosen = whole[-wanted:] or [max(reversed(counts), key=counts.__getitem__)]
    if isinstance(YEAR.allowed, Range) and chosen[0].start not in YEAR.allowed:
        raise refusal(path, f"has readings for {chosen[0]}. Give years from 2000/01.")
    for year, count in counts.items():
        if count and year not in whole:
            outcome = "is used, as there is no whole one" if year in chosen else "is left out"
            folder.warnings.append(
                f"{path}: {year} is a part year, with {count:,} of its {len(year.slots):,} half "
                f"hours, and {outcome}. Years run from April to March by UK clock time."
            )
    if older := [str(year) for year in whole if year not in chosen]:
        latest = f"only the latest {counted(wanted, 'year')} of data"
        folder.warnings.append(f"{path}: the study takes {latest}, and not {first_few(older)}.")
    if len(chosen) < wanted:
        folder.warnings.append(
            f"{path}: it has {counted(len(chosen), 'year')} of data, and Schedule 16, ¶43 asks "
            "for three. If there are no more, say how many with the parameter years."
        )
    return chosen


def _report_gaps(folder: LoadsFolder, columns: list[Series], years: list[Year]) -> None:
    expected = np.concatenate([year.slots for year in years])
    sharing: dict[bytes, list[str]] = {}
    for series in columns:
        gaps = expected[np.isnan(np.concatenate([year.readings(series) for year in years]))]
        if len(gaps):
            sharing.setdefault(gaps.tobytes(), []).append(repr(series.name))
    for key, names in sharing.items():
        runs = describe(list(map(as_moment, np.frombuffer(key, expected.dtype))))
        folder.warnings.append(
            f"{folder.files[GROUPS][0]}: a gap in {first_few(names)}: no reading for {runs}."
        )


def _outliers(series: Series, years: list[Year]) -> Iterator[str]:
    for year in years:
        readings = year.readings(series)
        if np.isnan(readings).all():
            continue
        if when := lone_peak(year, readings, OF_A_GROUP):
            yield (
                f"the peak of {series.name!r}, at {when}, is far above nearly every other "
                "reading, and the factors rest on it. Blank it if it is a fault of metering."
            )
        if runs := empty_days(year, readings):
            yield (
                f"{series.name!r} has next to no load for {runs}. If zeros stand for a gap, "
                "leave those cells blank. Otherwise check that they are in kWh."
            )


def _correction(folder: LoadsFolder) -> Series | None:
    for path in folder.files[CORRECTION]:
        factors, *others = folder.read(path, "").series
        if others:
            raise column_refusal(path, others[0], "give only two columns: start and factor.")
        refuse_outside(path, factors, CORRECTION_FACTOR, "Give the factor itself, like 1.02.")
        return factors
    return None
