"""Dates and times in meter files. One that could mean two things is refused."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo

from modelgen.parsing.draft import Raw
from modelgen.parsing.numbers import quoted
from modelgen.time_bands import UK

ZONES = {"UTC": ZoneInfo("UTC"), "Europe/London": UK}
DATE_ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "bst": 1}
_DATE = r"(\d{1,4})(?:st|nd|rd|th)?[-/. ](\d\d?|[a-z]{3,9})[-/. ](\d{1,4})"
_TIME = r"(\d\d?)[:.](\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)?"
_OFFSET = r"z|utc|gmt|bst|[-+]\d\d(?::?[0-5]\d)?"
_STAMP = re.compile(rf"(?:[a-z]{{3,9}},? )?{_DATE}(?:(?:t|,? ){_TIME} ?({_OFFSET})?)?", re.ASCII)
_MONTH_FIRST = re.compile(r"^([a-z]{3,9}) (\d\d?)(?:st|nd|rd|th)?,? (?=\d{4})")
_COMPACT = re.compile(r"^(20\d\d)(\d\d)(\d\d)(?=$|[t ])")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_YEARS = range(1990, 2100)


class TimeError(ValueError):
    """The message says what is wrong with a date or time, and what to do."""


def date_order(cells: Iterable[Raw]) -> str | None:
    """The order that a file's dates bear out, as 13/04/2022 does. None if they fit several."""
    dates = {stamp.group(1, 2, 3) for cell in cells if (stamp := _stamp(cell))}
    unclear = (parts for parts in dates if not _is_explicit(parts))
    fits = [orders for parts in unclear if (orders := set(_meanings(parts)))]
    orders = set(DATE_ORDERS).intersection(*fits)
    if {"dmy"} in fits and {"mdy"} in fits:
        raise TimeError("its dates are written both day first and month first. Use one order.")
    return orders.pop() if len(orders) == 1 else None


def parse_moment(cell: Raw, order: str | None) -> datetime:
    """With its offset from UTC, if it has one. A date alone is its midnight."""
    if isinstance(cell, float) and 33_000 < cell < 73_000:
        return _on_half_hour(_SPREADSHEET_EPOCH + timedelta(seconds=round(cell * 86_400)), cell)
    stamp = _stamp(cell)
    if not stamp:
        shown = "a blank" if cell is None else quoted(str(cell))
        raise TimeError(f"{shown} is not a date and time. Write it like 2022-04-01T00:30+01:00.")
    day = _day(stamp.group(1, 2, 3), order, str(cell))
    hour, minute, second, half = int(stamp[4] or 0), int(stamp[5] or 0), stamp[6] or "0", stamp[7]
    if half and 1 <= hour <= 12:
        hour = hour % 12 + 12 * (half == "pm")
    elif half or hour > 23 or minute > 59 or float(second) >= 60:
        raise TimeError(
            f"{quoted(str(cell))} is not a time of day. Give when the half hour starts, "
            "from 00:00 to 23:30."
        )
    moment = datetime.combine(day, time(hour, minute), _offset(stamp[8]))
    return _on_half_hour(moment + timedelta(seconds=float(second)), cell)


def instants(moment: datetime, zone: tzinfo) -> list[datetime]:
    """When a clock shows this time, in UTC: never or twice in the hour that the clocks change."""
    folds = {moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}
    return sorted(each for each in folds if each.astimezone(zone).replace(tzinfo=None) == moment)


def _stamp(cell: Raw) -> re.Match[str] | None:
    text = _COMPACT.sub(r"\1-\2-\3", " ".join(str(cell).lower().split()))
    return _STAMP.fullmatch(_MONTH_FIRST.sub(r"\2 \1 ", text))


def _is_explicit(parts: tuple[str, ...]) -> bool:
    return len(parts[0]) == 4 or parts[1].isalpha()


@lru_cache(maxsize=1024)
def _meanings(parts: tuple[str, ...]) -> dict[str, date]:
    """The date under each order that it fits."""
    meanings = {}
    for order in DATE_ORDERS:
        year, month, day = (parts[order.index(letter)] for letter in "ymd")
        if month[:3] in _MONTHS:
            # Spreadsheets write 01-Apr-22, and never put a short year first.
            month = str(_MONTHS.index(month[:3]) + 1) if order == "dmy" or len(year) == 4 else ""
        try:
            found = date(int(year) + 2000 * (len(year) == 2), int(month), int(day))
        except ValueError:
            continue
        if found.year in _YEARS:
            meanings[order] = found
    return meanings


def _day(parts: tuple[str, ...], order: str | None, text: str) -> date:
    meanings = _meanings(parts)
    if order in meanings:
        return meanings[order]
    days = sorted(set(meanings.values()))
    if not days or (order and not _is_explicit(parts)):
        way = f" with the {DATE_ORDERS[order]}" if order and days else ""
        raise TimeError(f"{quoted(text)} is not a date{way}. Write it like 2022-04-01.")
    if len(days) > 1:
        raise TimeError(
            f"{quoted(text)} could be {' or '.join(f'{day.day} {day:%B %Y}' for day in days)}, "
            f"and the file does not show which. Give --date-order ({', '.join(meanings)})."
        )
    return days[0]


def _offset(text: str | None) -> timezone | None:
    if text is None:
        return None
    if text in _NAMED_OFFSETS:
        return timezone(timedelta(hours=_NAMED_OFFSETS[text]))
    hours, minutes = int(text[1:3]), int(text[3:].lstrip(":") or 0)
    if hours > 14:
        raise TimeError(f"{text} is not an offset from UTC. UK times have +00:00 or +01:00.")
    size = timedelta(hours=hours, minutes=minutes)
    return timezone(-size if text[0] == "-" else size)


def _on_half_hour(moment: datetime, cell: Raw) -> datetime:
    clock = moment.astimezone(UTC) if moment.tzinfo else moment
    if clock.minute % 30 or clock.second or clock.microsecond:
        raise TimeError(
            f"{quoted(str(cell))} is not on the hour or half hour. Give half-hourly readings."
        )
    return moment
