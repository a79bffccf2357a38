"""A year of half hours from April to March, and where each lies in the study's grid."""

from dataclasses import dataclass
from datetime import date
from functools import cache

import numpy as np

from modelgen.meters import Series, Slots, as_moment, slots_of_days, uk_clock
from modelgen.meters.slots import SLOTS_A_DAY
from modelgen.methodology.model_versions import charging_year
from modelgen.methodology.studies.loads.days import AGAIN, CHANGING, DAYS, HALF_HOURS, LEAP_DAY
from modelgen.tables import Array
from modelgen.time_bands import UK, year_of

KW_PER_KWH = 2  # in a half hour


@dataclass(frozen=True, eq=False)
class Year:
    start: int  # the calendar year
    slots: Slots
    rows: Slots  # of each half hour, from 0
    columns: Slots

    def __str__(self) -> str:
        return charging_year(self.start)

    def readings(self, series: Series) -> Array:
        """One for each of its half hours, with NaN for a gap."""
        first, stop = np.searchsorted(series.starts, (self.slots[0], self.slots[-1] + 1))
        if stop - first == len(self.slots):
            return series.values[first:stop]
        found = np.full(len(self.slots), np.nan)
        found[series.starts[first:stop] - self.slots[0]] = series.values[first:stop]
        return found

    def grid(self, readings: Array) -> Array:
        cells = np.full((len(DAYS), len(HALF_HOURS)), np.nan)
        cells[self.rows, self.columns] = readings
        return cells

    def place(self, index: int) -> tuple[int, int]:
        """The row and the column of a half hour, from 1."""
        return int(self.rows[index]) + 1, int(self.columns[index]) + 1


@cache
def year_from(start: int) -> Year:
    slots = slots_of_days(date(start, 4, 1), date(start + 1, 3, 31))
    clock = uk_clock(slots)
    rows, columns = np.divmod(clock - clock[0], SLOTS_A_DAY)
    if rows[-1] + 1 < len(DAYS):
        rows += rows >= DAYS.index(LEAP_DAY)
    again = np.append(False, clock[1:] <= np.maximum.accumulate(clock)[:-1])
    columns[again] += HALF_HOURS.start_of(AGAIN) - HALF_HOURS.start_of(CHANGING)
    return Year(start, slots, rows, columns)


def years_of(series: Series) -> list[Year]:
    """All from that of its first half hour to that of its last."""
    first, last = (year_of(as_moment(series.starts[end]).astimezone(UK).date()) for end in (0, -1))
    return list(map(year_from, range(first, last + 1)))
