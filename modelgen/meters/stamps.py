"""Dates and times in meter files. One that could mean two things is refused."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime, timedelta
from functools import lru_cache

from modelgen.meters.slots import EPOCH, SLOTS_A_DAY
from modelgen.parsing.numbers import plain, quoted

DATE_ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "bst": 1}
_DATE = re.compile(
    r"(?:[a-z]{3,9},? )?(\d{1,4})(?:st|nd|rd|th)?[-/. ](\d\d?|[a-z]{3,9})[-/. ](\d{1,4})", re.ASCII
)
_OFFSET = r"z|utc|gmt|bst|[-+]\d\d(?::?[0-5]\d)?"
_TIME = re.compile(
    rf"(?:t|, )?(\d\d?)[:.](\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?({_OFFSET})?", re.ASCII
)
_CLOCK = re.compile(r"(?<=\d)(?:[Tt]|,? +)(?=\d\d?(?::\d\d|\.\d\d(?!\.)))", re.ASCII)
_MONTH_FIRST = re.compile(r"^([a-z]{3,9}) (\d\d?)(?:st|nd|rd|th)?,? (?=\d{4})")
_COMPACT = re.compile(r"^(20\d\d)(\d\d)(\d\d)(?=$|[t ])")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_YEARS = range(1990, 2100)


class TimeError(ValueError):
    """A date or time that cannot be read. The message says why, and what to do."""


def split_stamps(texts: Sequence[str]) -> tuple[list[str], list[str]]:
    """Each stamp's date, and what follows it. Few of either are distinct, so they parse quickly."""
    width = len(_split(texts[0])[0])
    dates, times = [text[:width] for text in texts], [text[width:] for text in texts]
    if all(map(_date_parts, set(dates))) and all(each[:1] in "Tt, " for each in set(times)):
        return dates, times
    pairs = list(map(_split, texts))
    return [day for day, _ in pairs], [clock for _, clock in pairs]


def date_order(texts: Iterable[str], within: tuple[date, date] | None = None) -> str | None:
    """The order that a file's dates bear out, as 13/04/2022 does. None if they fit several.

    The days that they should be `within` can rule out a short year first, and nothing else: a
    file for the wrong year must not be read month first so that it fits.
    """
    unclear = [parts for parts in map(_date_parts, texts) if parts and not _is_explicit(parts)]
    meanings = [found for found in map(_meanings, unclear) if found]
    fits = list(map(set, meanings))
    orders = set(DATE_ORDERS).intersection(*fits)
    if {"dmy"} in fits and {"mdy"} in fits:
        raise TimeError("its dates are written both day first and month first. Use one order.")
    if within and len(orders) > 1 and "ymd" in orders:
        first, last = within
        inside = {each for each in orders if any(first <= x[each] <= last for x in meanings)}
        orders -= {"ymd"} if inside and "ymd" not in inside else set()
    return orders.pop() if len(orders) == 1 else None


def parse_day(text: str, order: str | None) -> int:
    """The slot at which the day would start if it were in UTC."""
    parts = _date_parts(text)
    if not parts:
        shown = quoted(text) if text else "a blank"
        raise TimeError(f"{shown} is not a date and time. Write it like 2022-04-01T00:30+01:00.")
    return (_day(parts, order, text) - EPOCH.date()).days * SLOTS_A_DAY


def parse_time(text: str) -> tuple[int, bool]:
    """Half hours from midnight, and whether an offset has made that UTC. Nothing is midnight."""
    words = " ".join(text.lower().split())
    found = _TIME.fullmatch(words or "0:00")
    if not found:
        raise TimeError(f"{quoted(text.strip())} is not a time of day. Write it like 16:30.")
    hour, minute, second, half = int(found[1]), int(found[2]), float(found[3] or 0), found[4]
    if half and 1 <= hour <= 12:
        hour = hour % 12 + 12 * (half == "pm")
    elif half or (hour, minute) > (24, 0) or minute > 59:
        raise TimeError(f"{quoted(text.strip())} is not a time of day. Write it like 16:30.")
    minutes = hour * 60 + minute - _offset(found[5])
    if minutes % 30 or second:
        raise TimeError(
            f"{quoted(text.strip())} is not on the hour or half hour. Give half-hourly readings."
        )
    return minutes // 30, found[5] is not None


def serial_text(days: float) -> str:
    """A spreadsheet's date and time that has lost its format."""
    if not 33_000 < days < 73_000:
        return plain(days)
    return (_SPREADSHEET_EPOCH + timedelta(seconds=round(days * 86_400))).isoformat(" ")


def _split(text: str) -> tuple[str, str]:
    clock = _CLOCK.search(text)
    return (text[: clock.start()], text[clock.start() :]) if clock else (text, "")


@lru_cache(maxsize=4096)
def _date_parts(text: str) -> tuple[str, ...] | None:
    text = _COMPACT.sub(r"\1-\2-\3", " ".join(text.lower().split()))
    found = _DATE.fullmatch(_MONTH_FIRST.sub(r"\2 \1 ", text))
    return found.groups() if found else None


def _is_explicit(parts: tuple[str, ...]) -> bool:
    return len(parts[0]) == 4 or parts[1].isalpha()


@lru_cache(maxsize=4096)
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


def _offset(text: str | None) -> int:
    """In minutes ahead of UTC."""
    if text is None or text in _NAMED_OFFSETS:
        return 60 * _NAMED_OFFSETS[text or "z"]
    hours, minutes = int(text[1:3]), int(text[3:].lstrip(":") or 0)
    # 16:00-16:30 is a span of time, though it has the form of a time and its offset.
    if hours > 14 or (text[0] == "-" and minutes):
        raise TimeError(f"{text} is not an offset from UTC. UK times have +00:00 or +01:00.")
    return (hours * 60 + minutes) * (-1 if text[0] == "-" else 1)
