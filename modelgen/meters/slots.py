"""Half hours as whole numbers, counted from 1970 in UTC, so that arrays of them are quick."""

from collections.abc import Collection
from datetime import UTC, date, datetime, timedelta
from functools import cache

import numpy as np
from numpy.typing import NDArray

from modelgen.time_bands import HALF_HOUR, UK
from modelgen.wording.messages import and_more, counted

Slots = NDArray[np.int64]

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
SLOTS_A_DAY = 48

_SUMMER = 2  # slots ahead of UTC
_RUNS_SHOWN = 5


def as_moment(slot: int) -> datetime:
    return EPOCH + int(slot) * HALF_HOUR


def uk_clock(slots: Slots) -> Slots:
    """What the clocks show, as if it were UTC."""
    years = (
        range(as_moment(slots.min()).year, as_moment(slots.max()).year + 1) if len(slots) else ()
    )
    changes = [change for year in years for change in _changes(year)]
    return slots + _SUMMER * (np.searchsorted(changes, slots, side="right") % 2)


def instants(clock: Slots) -> tuple[Slots, Slots, NDArray[np.bool_]]:
    """When UK clocks first and last show each time, and whether they show it at all."""
    summer, winter = uk_clock(clock - _SUMMER) == clock, uk_clock(clock) == clock
    return clock - _SUMMER * summer, clock - _SUMMER * ~winter, summer | winter


def slots_of_days(first: date, last: date) -> Slots:
    """Every half hour of these UK days."""
    days = np.array([(day - EPOCH.date()).days for day in (first, last + timedelta(1))])
    start, end = instants(days * SLOTS_A_DAY)[0]
    return np.arange(start, end, dtype=np.int64)


def describe(starts: Collection[datetime]) -> str:
    """How many half hours, and the first few unbroken runs of them."""
    runs: list[tuple[datetime, datetime]] = []
    for start in sorted(starts):
        follows = bool(runs) and start == runs[-1][1]
        runs.append((runs.pop()[0] if follows else start, start + HALF_HOUR))
    shown = [f"{on_the_clock(first)} to {on_the_clock(end)}" for first, end in runs[:_RUNS_SHOWN]]
    if len(runs) > _RUNS_SHOWN:
        shown.append(and_more(len(runs) - _RUNS_SHOWN))
    return f"{counted(len(starts), 'half hour')} ({'; '.join(shown)})"


def on_the_clock(moment: datetime) -> str:
    return f"{moment.astimezone(UK):%Y-%m-%d %H:%M %Z}"


@cache
def _changes(year: int) -> list[int]:
    """The clocks go forward and back at 01:00 UTC."""
    days = (datetime(year, 1, 1, 1, tzinfo=UTC) + timedelta(day) for day in range(365))
    return [
        (moment - EPOCH) // HALF_HOUR
        for moment in days
        if moment.astimezone(UK).dst() != (moment - HALF_HOUR).astimezone(UK).dst()
    ]
