"""UK clock time, and the half hours of a charging year."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

UK = ZoneInfo("Europe/London")
HALF_HOUR = timedelta(minutes=30)
APRIL = 4


def year_of(day: date) -> int:
    """The charging year that a day is in: 2022 for 2022/23."""
    return day.year - (day.month < APRIL)


def half_hours(first: date, last: date, zone: ZoneInfo = UK) -> list[datetime]:
    """The start, in UTC, of each half hour of these days. The clocks make a day 46 to 50 long."""
    start, end = (
        datetime.combine(day, time(), zone).astimezone(UTC) for day in (first, last + timedelta(1))
    )
    return [start + step * HALF_HOUR for step in range((end - start) // HALF_HOUR)]


@lru_cache(maxsize=8)
def half_hours_of_year(year: int) -> tuple[datetime, ...]:
    """The start, in UK clock time, of each half hour of a charging year."""
    starts = half_hours(date(year, APRIL, 1), date(year + 1, 3, 31))
    return tuple(start.astimezone(UK) for start in starts)
