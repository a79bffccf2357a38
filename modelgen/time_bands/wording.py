"""Reads the days and times of a time band as DNOs word them. No word is ever skipped."""

import re
from datetime import date, timedelta

MonthDay = tuple[int, int]

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_LEAP_YEAR = (date(2000, 1, 1) + timedelta(number) for number in range(366))
DATES: tuple[MonthDay, ...] = tuple((day.month, day.day) for day in _LEAP_YEAR)
HALF_HOURS_A_DAY = 48

_DAY_GROUPS = {
    "weekdays?": "monday to friday",
    "weekends?": "saturday to sunday",
    "every day|all days|all week": "monday to sunday",
}
_NO_EFFECT = r"\b(?:incl(?:uding)?(?: all)? (?:bank|public) holidays|inclusive|only|from)\b"
_DAY = r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*"
_DAYS = re.compile(rf"{_DAY}(?: (?:to |and )?{_DAY})*")
_DATE = r"(?:\d\d?(?:st|nd|rd|th)? )?[a-z]+"
_SEASON = re.compile(rf"({_DATE})(?: to ({_DATE}))?(?: and | |$)")
_CLOCK = r"(\d\d?)[:.]?(\d\d)"
_SPAN = re.compile(rf"{_CLOCK} to {_CLOCK}(?: and | |$)")


class WordingError(ValueError):
    """Wording that was not understood. The caller knows where it stands."""


def parse_days(text: str) -> tuple[frozenset[int], frozenset[MonthDay]]:
    """The days of the week (Monday is 0) and the dates of the year that a row applies to."""
    words = _words(re.sub(_NO_EFFECT, " ", _words(text.replace(".", " "))))
    if "holiday" in words:
        raise WordingError(
            f"'{text}' treats holidays apart, but a time band goes by the day of the week alone"
        )
    for group, days in _DAY_GROUPS.items():
        words = re.sub(rf"\b(?:{group})\b", days, words)
    week = _DAYS.match(words)
    try:
        if not week:
            raise WordingError("it must start with days of the week")
        return _weekdays(week[0]), _dates(words[week.end() :])
    except WordingError as error:
        raise WordingError(
            f"cannot read the days '{text}': {error}. "
            "Write them like 'Monday to Friday, November to February'"
        ) from None


def parse_times(text: str) -> frozenset[int] | None:
    """The half hours of the day, from 0. None stands for 'all other times'."""
    words = _words(text)
    if re.fullmatch("(at )?all other times", words):
        return None
    if words == "all day":
        return frozenset(range(HALF_HOURS_A_DAY))
    if words in ("n/a", "none") or not any(map(str.isalnum, text)):
        return frozenset()
    chosen: set[int] = set()
    while words:
        span = _SPAN.match(words)
        if not span:
            raise WordingError(f"cannot read the times '{text}': write them like '16:00 to 19:30'")
        start, end = _half_hour(span[1], span[2]), _half_hour(span[3], span[4]) or HALF_HOURS_A_DAY
        if start >= end:
            raise WordingError(f"'{text}' does not end after it starts: split it at midnight")
        if chosen.intersection(range(start, end)):
            raise WordingError(f"the times '{text}' overlap each other")
        chosen.update(range(start, end))
        words = words[span.end() :]
    return frozenset(chosen)


def clock_time(half_hour: int) -> str:
    return f"{half_hour // 2:02d}:{half_hour % 2 * 30:02d}"


def _words(text: str) -> str:
    spelt = re.sub("[-–—−]", " to ", text.lower()).replace("&", " and ")
    return " ".join(re.sub("[(),;]", " ", spelt).split())


def _half_hour(hours: str, minutes: str) -> int:
    number = int(hours) * 2 + int(minutes) // 30
    if int(minutes) not in (0, 30) or number > HALF_HOURS_A_DAY:
        raise WordingError(f"{hours}:{minutes} is not an hour or half hour from 00:00 to 24:00")
    return number


def _position(word: str, names: tuple[str, ...], what: str) -> int:
    for number, name in enumerate(names):
        if len(word) >= 3 and f"{name.lower()}s".startswith(word):
            return number
    raise WordingError(f"'{word}' is not {what}")


def _round_trip(first: int, last: int, length: int) -> list[int]:
    """From first to last, going past the end of the week or year if need be."""
    return [(first + step) % length for step in range((last - first) % length + 1)]


def _weekdays(words: str) -> frozenset[int]:
    chosen: set[int] = set()
    for span in re.finditer(rf"({_DAY})(?: to ({_DAY}))?( to)?", words):
        if span[3]:
            raise WordingError("a run of days has two ends only")
        first, last = (_position(day or span[1], WEEKDAYS, "a day") for day in span.group(1, 2))
        chosen.update(_round_trip(first, last, len(WEEKDAYS)))
    return frozenset(chosen)


def _dates(words: str) -> frozenset[MonthDay]:
    words = re.sub(r"\ball year(?: round)?\b", "january to december", words)
    season, *changes = (part.strip() for part in re.split(r"\b(excluding|except|plus)\b", words))
    chosen = _seasons(season) if season else set(DATES)
    for change, dates in zip(changes[::2], changes[1::2], strict=True):
        if not dates:
            raise WordingError(f"no dates follow '{change}'")
        chosen = chosen | _seasons(dates) if change == "plus" else chosen - _seasons(dates)
    return frozenset(chosen)


def _seasons(words: str) -> set[MonthDay]:
    chosen: set[MonthDay] = set()
    while words:
        season = _SEASON.match(words)
        if not season:
            raise WordingError(f"'{words}' is not a month or a date")
        first, last = _places(season[1])[0], _places(season[2] or season[1])[-1]
        chosen.update(DATES[place] for place in _round_trip(first, last, len(DATES)))
        words = words[season.end() :]
    return chosen


def _places(words: str) -> list[int]:
    """Where a month's days, or one day of it, come in the year."""
    day, _, name = words.rpartition(" ")
    month = _position(name, MONTHS, "a month") + 1
    number = int(day.rstrip("stndrh")) if day else None
    places = [n for n, each in enumerate(DATES) if each[0] == month and number in (None, each[1])]
    if not places:
        raise WordingError(f"there is no date '{words}'")
    return places
