"""Readings that look like faults of metering. They are reported, and used as they are."""

import numpy as np

from modelgen.kinds.loads.years import Year
from modelgen.meters import as_moment, describe
from modelgen.meters.slots import SLOTS_A_DAY, on_the_clock
from modelgen.tables import Array

# The share of its peak that a load of this kind passes on many days of a year.
OF_A_GROUP, OF_A_SUBSTATION = 2 / 3, 1 / 2

_RARE = 0.005  # of the readings: under two days of a year
_NEARLY_NOTHING = 0.01  # of an ordinary day's load


def lone_peak(year: Year, readings: Array, share: float) -> str:
    """When the highest reading is, if hardly any other comes near it."""
    index = int(np.nanargmax(readings))
    near = np.count_nonzero(readings > share * readings[index])
    if 0 < near < _RARE * np.count_nonzero(readings > 0):
        return on_the_clock(as_moment(year.slots[index]))
    return ""


def empty_days(year: Year, readings: Array) -> str:
    """The half hours of days that have readings but next to no load, as where zeros fill a gap."""
    given = ~np.isnan(readings)
    counts = np.bincount(year.rows, given)
    means = np.bincount(year.rows, np.nan_to_num(np.abs(readings))) / np.maximum(counts, 1)
    whole = counts > SLOTS_A_DAY / 2
    if not whole.any():
        return ""
    empty = whole & (means < _NEARLY_NOTHING * np.percentile(means[whole], 90))
    slots = year.slots[empty[year.rows] & given]
    return describe(list(map(as_moment, slots))) if len(slots) else ""
