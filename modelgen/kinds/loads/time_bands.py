"""Time bands as published, turned into the study's seasons and its band for each half hour."""

from dataclasses import dataclass

import numpy as np

from modelgen.billing.band_files import read_time_bands
from modelgen.kinds.loads.folder import SITES, SUBSTATIONS, TIME_BANDS, LoadsFolder
from modelgen.kinds.loads.years import Year
from modelgen.meters import uk_clock
from modelgen.meters.slots import EPOCH, SLOTS_A_DAY
from modelgen.methodology.studies.loads.days import DAYS
from modelgen.methodology.studies.loads.structure import MOST_SEASONS
from modelgen.methodology.studies.loads.time_bands import SEASON_STARTS, BandInputs
from modelgen.parsing.text import refusal
from modelgen.tables import Array, Input
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, BandTable, TimeBands
from modelgen.time_bands.wording import DATES, WEEKDAYS

_FROM_APRIL = [DATES.index((each.month, each.day)) for each in DAYS]
_MONDAY_AND_SUNDAY = [0, 6]
_FEWEST_SEASONS = 2  # so that a band can be made seasonal in the workbook


@dataclass(frozen=True)
class Seasons:
    metered: Array  # the band's name, by weekdays or weekends and half hour
    unmetered: list[Array]  # the same, for each season
    starts: list[tuple[int, int, int]]  # a day, a month, and the season that starts then

    def inputs(self, tables: BandInputs) -> dict[Input, Array]:
        starts = np.full((len(SEASON_STARTS), 3), np.nan)
        starts[: len(self.starts)] = np.reshape(self.starts, (-1, 3))
        terms = tables.start_day, tables.start_month, tables.season
        bands = {tables.metered: self.metered.T, tables.unmetered: np.vstack(self.unmetered).T}
        return bands | dict(zip(terms, starts.T, strict=True))


def read_bands(folder: LoadsFolder) -> tuple[Seasons | None, BandTable | None]:
    """The CDCM's bands, and the super-red band."""
    tables = folder.tables
    paths = [tables.path / name for name in TIME_BANDS if tables.has(name)]
    if len(paths) > 1:
        raise refusal(paths[1], f"and {paths[0].name} both give time bands. Keep one.")
    path = paths[0] if paths else tables.path / TIME_BANDS[0]
    bands: TimeBands = read_time_bands(path) if paths else {}
    for_cdcm = tables.has(SUBSTATIONS) or METERED in bands or UNMETERED in bands
    for scheme in (*(METERED, UNMETERED) * for_cdcm, *(SUPER_RED,) * tables.has(SITES)):
        if scheme not in bands:
            advice = "`modelgen example loads` writes a file of them."
            raise refusal(path, f"must give the {scheme.name} time bands. {advice}")
    if not for_cdcm:
        return None, bands.get(SUPER_RED)
    for problem in (*bands[METERED].departures(), *bands[UNMETERED].departures()):
        raise refusal(path, problem)
    seasons = _seasons(bands)
    if len(seasons.unmetered) > MOST_SEASONS or len(seasons.starts) > len(SEASON_STARTS):
        limit = f"{MOST_SEASONS} seasons, or {len(SEASON_STARTS)} changes of season in a year"
        raise refusal(path, f"is over the limit of {limit}")
    return seasons, bands.get(SUPER_RED)


def in_super_red(table: BandTable, year: Year) -> Array:
    """Whether each half hour of the year is."""
    days, times = np.divmod(uk_clock(year.slots), SLOTS_A_DAY)
    weekdays = (days + EPOCH.weekday()) % len(WEEKDAYS)
    return np.asarray(table.covered_by(*SUPER_RED.bands)[_FROM_APRIL][year.rows, weekdays, times])


def _names(table: BandTable) -> Array:
    """By date from April, weekdays or weekends, and half hour."""
    bands = table.scheme.bands
    names = np.select(list(map(table.covered_by, bands)), [each.title() for each in bands], "")
    return np.asarray(names[_FROM_APRIL][:, _MONDAY_AND_SUNDAY])


def _seasons(bands: TimeBands) -> Seasons:
    numbers: dict[bytes, int] = {}
    patterns: list[Array] = []
    starts, current = [], 1
    for day, pattern in zip(DAYS, _names(bands[UNMETERED]), strict=True):
        season = numbers.setdefault(pattern.tobytes(), len(numbers) + 1)
        if season > len(patterns):
            patterns.append(pattern)
        if season != current:
            starts.append((day.day, day.month, current := season))
    patterns += patterns[:1] * (_FEWEST_SEASONS - len(patterns))
    return Seasons(_names(bands[METERED])[0], patterns, starts)
