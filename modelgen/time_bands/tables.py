"""A table of time bands, checked so that each half hour is in one band and no more."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from modelgen.errors import Fault, InputError
from modelgen.time_bands.clock import UK, half_hours_of_year
from modelgen.time_bands.wording import (
    DATES,
    HALF_HOURS_A_DAY,
    MONTHS,
    WEEKDAYS,
    MonthDay,
    WordingError,
    clock_time,
    parse_days,
    parse_times,
)

MAX_ROWS, MAX_CHARACTERS = 100, 1000  # in a table, and in one of its cells

_NO_BAND, _SATURDAY = -1, 5
_PLACE_IN_YEAR = {each: place for place, each in enumerate(DATES)}


@dataclass(frozen=True)
class Scheme:
    """The bands that go together, in the order of the unit rates."""

    key: str
    bands: tuple[str, ...]
    complete: bool = True  # whether they must cover every half hour

    @property
    def name(self) -> str:
        return self.key.replace("_", "-")


METERED = Scheme("metered", ("red", "amber", "green"))
UNMETERED = Scheme("unmetered", ("black", "yellow", "green"))
SUPER_RED = Scheme("super_red", ("super_red",), complete=False)
SCHEMES = (METERED, UNMETERED, SUPER_RED)


@dataclass(frozen=True)
class WordedRow:
    """A row as published: its days, then the clock times of each band that it has."""

    days: str
    times: Mapping[str, str]


@dataclass(frozen=True)
class _Period:
    band: str
    weekdays: frozenset[int]  # Monday is 0
    dates: frozenset[MonthDay]
    half_hours: frozenset[int] | None  # 0 starts at 00:00; None for all other times


@dataclass(frozen=True)
class BandTable:
    scheme: Scheme
    rows: tuple[WordedRow, ...]
    # The band's number, by date of the year, day of the week and half hour of the day.
    _grid: NDArray[np.int8] = field(repr=False, compare=False)

    def band_at(self, start: datetime) -> str | None:
        """The band of the half hour that starts then. `start` must know its time zone."""
        clock = start.astimezone(UK)
        half_hour = clock.hour * 2 + clock.minute // 30
        number = self._grid[_PLACE_IN_YEAR[clock.month, clock.day], clock.weekday(), half_hour]
        return None if number == _NO_BAND else self.scheme.bands[number]

    def covered_by(self, band: str) -> NDArray[np.bool_]:
        """Whether a band applies, by date in `DATES`, day of the week and half hour of the day."""
        return np.asarray(self._grid == self.scheme.bands.index(band))

    def departures(self) -> Iterator[str]:
        """Warnings of how the bands break Schedule 16, ¶41. It does not bind super-red."""
        rules = []
        weekdays, weekends = self._grid[:, :_SATURDAY], self._grid[:, _SATURDAY:]
        if any((days != days[:, :1]).any() for days in (weekdays, weekends)):
            rules.append("be the same from Monday to Friday, and on Saturday and Sunday")
        if self.scheme == METERED and (self._grid != self._grid[:1]).any():
            rules.append("apply throughout the year")
        for rule in rules if self.scheme != SUPER_RED else ():
            yield f"the {self.scheme.name} time bands must {rule} (Schedule 16, ¶41), but do not."

    def hours(self, year: int) -> dict[str, float]:
        """The hours in each band, from 1 April of `year` to the next 31 March."""
        counts = Counter(map(self.band_at, half_hours_of_year(year)))
        return {band: counts[band] / 2 for band in self.scheme.bands}


TimeBands = Mapping[Scheme, BandTable]


def band_table(scheme: Scheme, rows: Iterable[WordedRow], file: str = "") -> BandTable:
    """Refuses wording that is not understood, an overlap, and a gap."""
    worded = tuple(rows)
    place = Fault("", file, table=f"{scheme.name} time bands")
    texts = (text for row in worded for text in (row.days, *row.times.values()))
    if len(worded) > MAX_ROWS or any(len(text) > MAX_CHARACTERS for text in texts):
        problem = (
            f"over the limit of {MAX_ROWS} rows, or of {MAX_CHARACTERS:,} characters in a cell"
        )
        raise InputError([replace(place, problem=problem)])
    periods: list[_Period] = []
    faults = []
    for row in worded:
        try:
            periods += _periods(scheme, row)
        except WordingError as error:
            faults.append(replace(place, problem=str(error), row=" ".join(row.days.split())))
    if faults:
        raise InputError(faults)
    try:
        return BandTable(scheme, worded, _grid(scheme, periods))
    except WordingError as error:
        raise InputError([replace(place, problem=str(error))]) from None


def _periods(scheme: Scheme, row: WordedRow) -> list[_Period]:
    for band in row.times:
        if band not in scheme.bands:
            raise WordingError(f"'{band}' is not one of its bands: use {', '.join(scheme.bands)}")
    days = parse_days(" ".join(row.days.split()))
    return [_Period(band, *days, parse_times(times)) for band, times in row.times.items()]


def _grid(scheme: Scheme, periods: list[_Period]) -> NDArray[np.int8]:
    grid = np.full((len(DATES), len(WEEKDAYS), HALF_HOURS_A_DAY), _NO_BAND, dtype=np.int8)
    timed = np.zeros(grid.shape, dtype=bool)
    for period in sorted(periods, key=lambda each: each.half_hours is None):
        cells = _cells(period)
        if period.half_hours is None:
            cells &= ~timed
        else:
            timed |= cells
        number = scheme.bands.index(period.band)
        clash = cells & (grid != _NO_BAND) & (grid != number)
        if clash.any():
            other = scheme.bands[grid[clash][0]]
            raise WordingError(f"{other} and {period.band} overlap: {_first(clash)} is in both")
        grid[cells] = number
    gaps = grid == _NO_BAND
    if gaps.all():
        raise WordingError("no times are given")
    if scheme.complete and gaps.any():
        raise WordingError(f"there is a gap: {_first(gaps)} is in no band")
    return grid


def _cells(period: _Period) -> NDArray[np.bool_]:
    cells = np.zeros((len(DATES), len(WEEKDAYS), HALF_HOURS_A_DAY), dtype=bool)
    times = range(HALF_HOURS_A_DAY) if period.half_hours is None else period.half_hours
    dates = [_PLACE_IN_YEAR[each] for each in period.dates]
    cells[np.ix_(dates, list(period.weekdays), list(times))] = True
    return cells


def _first(cells: NDArray[np.bool_]) -> str:
    place, weekday, half_hour = map(int, np.argwhere(cells)[0])
    month, day = DATES[place]
    when = "" if cells[:, weekday, half_hour].all() else f" that falls on {day} {MONTHS[month - 1]}"
    return f"{clock_time(half_hour)} to {clock_time(half_hour + 1)} on a {WEEKDAYS[weekday]}{when}"
