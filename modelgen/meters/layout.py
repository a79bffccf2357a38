"""Which columns of a half-hourly file give the time, recognised by what their headings mean."""

import re
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from modelgen.meters.columns import Columns
from modelgen.meters.conventions import ZONES
from modelgen.meters.slots import SLOTS_A_DAY
from modelgen.parsing.labels import label_key
from modelgen.time_bands import UK

START, END, STAMP, DATE, PERIOD = "start", "end", "stamp", "date", "period"

_SHORTEST_DAY, _LONGEST_DAY = 46, 50
_WHEN = "(?:period|interval|halfhour|hh|settlement|reading|read|date|time|timestamp|at)"
_ROLES = {
    PERIOD: "(?:settlement)?period(?:number|no|id)?|sp|hh|halfhour",
    DATE: "(?:settlement|reading|read|start)?date|day",
    START: f"{_WHEN}*(?:start|starting|beginning|from){_WHEN}*",
    END: f"{_WHEN}*(?:end|ending|to){_WHEN}*",
    STAMP: f"(?:dateand)?{_WHEN}+",
}
_ZONE_WORDS = dict.fromkeys(("gmtbst", "bstgmt", "ukclocktime", "europelondon", "local"), UK)
_ZONE_WORDS |= dict.fromkeys(("utc", "gmt"), ZONES["UTC"])
_ZONE = re.compile("|".join(_ZONE_WORDS))
# Not the time at which the file was made, nor an offset.
_ZONE_OF_TIMES = re.compile(
    r"\b(?:times?|timestamps?|timezone|in)\b\W+(?:[a-z]+\W+){0,3}"
    r"(gmt ?/ ?bst|utc|gmt|local(?= time|\W*$)|uk clock time|europe/london)\b(?! ?[-+]\d)",
    re.IGNORECASE,
)
SPAN = re.compile(r"(\d\d?:[03]0) ?(?:-|\u2013|to) ?(\d\d?:[03]0)", re.ASCII)
_NUMBERED = re.compile(r"(?:hh|sp|p|period|value)?[ _]?(\d\d?)", re.IGNORECASE | re.ASCII)
_TIMED = re.compile(r"(\d\d?):([03]0)(?::00)?(?: ?(?:-|–|to) ?\d\d?:[03]0)?", re.ASCII)


@dataclass(frozen=True)
class Layout:
    times: dict[str, int]  # the position of each column of time, by its role
    zone: ZoneInfo | None  # if a heading states it
    half_hours: list[int]  # if there is a row for each day: their columns, in order
    headed_by: str = ""  # and whether those are headed by `PERIOD`, `START` or `END`

    @property
    def taken(self) -> set[int]:
        return {*self.times.values(), *self.half_hours}


def role_of(heading: str) -> str:
    key = _ZONE.sub("", label_key(heading)) if len(heading) < 60 else ""
    return next((role for role, form in _ROLES.items() if re.fullmatch(form, key)), "")


def zone_stated_by(text: str) -> ZoneInfo | None:
    """What a title, such as "All times are GMT", says."""
    found = _ZONE_OF_TIMES.search(text)
    return _ZONE_WORDS[label_key(found[1])] if found else None


def beyond_shortest_day(heading: str) -> bool:
    number = _NUMBERED.fullmatch(heading)
    return number is not None and int(number[1]) > _SHORTEST_DAY


def layout_of(columns: Columns, headings: list[str]) -> Layout:
    """Recognise which columns give the time.

    `headings` are the columns' own, or what the user says that they mean.
    """
    by_day = sum(bool(_NUMBERED.fullmatch(x) or _TIMED.fullmatch(x)) for x in headings)
    roles: dict[str, list[int]] = {}
    for at, heading in enumerate(headings):
        roles.setdefault(role_of(heading), []).append(at)
    if by_day >= _SHORTEST_DAY:
        used = [role for role in (DATE, START, STAMP) if role in roles][:1]
    else:
        clock = [role for role in (START, END) if role in roles]
        used = clock or [role for role in (STAMP, PERIOD) if role in roles][:1]
        used += [DATE] if DATE in roles else []
    if not used or used == [PERIOD]:
        raise columns.refusal(
            "there is no column 'start'. Head the columns start,import_kwh; or, for a row a day, "
            "date,channel and then each half hour; or say what they mean with --column."
        )
    for role in (role for role in used if len(roles[role]) > 1):
        advice = "Keep one, or pass over the other with --column HEADING=ignore."
        raise columns.refusal(f"this column is given twice. {advice}", at=roles[role][1])
    times = {role: roles[role][0] for role in used}
    first = times[used[0]]
    if DATE in times and any(SPAN.fullmatch(str(cell)) for cell in columns.cells[first][:1]):
        times = {DATE: times[DATE], START: first, END: first}
    stated = (word for at in times.values() for word in _ZONE.findall(label_key(headings[at])))
    zones = {_ZONE_WORDS[word] for word in stated}
    if len(zones) > 1:
        raise columns.refusal("its headings state two time zones. Keep the columns of one.")
    zone = next(iter(zones), None)
    if by_day < _SHORTEST_DAY:
        return Layout(times, zone, [])
    return Layout({DATE: times[used[0]]}, zone, *_half_hours(columns, headings))


def _half_hours(columns: Columns, headings: list[str]) -> tuple[list[int], str]:
    numbers = [(int(m[1]), n) for n, x in enumerate(headings) if (m := _NUMBERED.fullmatch(x))]
    times = [
        (int(m[1]) * 2 + int(m[2]) // 30, n)
        for n, text in enumerate(headings)
        if (m := _TIMED.fullmatch(text))
    ]
    if times and times[-1][0] == 0:
        if [number for number, _ in times[:-1]] != list(range(1, SLOTS_A_DAY)):
            raise columns.refusal("put the half hours' columns in order of time")
        times[-1] = SLOTS_A_DAY, times[-1][1]  # headed by their ends, so this is midnight
    found = sorted(numbers or times)
    labels = [label for label, _ in found]
    runs = [
        range(1, SLOTS_A_DAY + 1),
        range(1, _LONGEST_DAY + 1) if numbers else range(SLOTS_A_DAY),
    ]
    if (numbers and times) or labels not in map(list, runs):
        raise columns.refusal(
            "head the half hours 1 to 48 or 1 to 50, or 00:00 to 23:30 by their starts, or "
            "00:30 to 24:00 by their ends, each once"
        )
    return [at for _, at in found], PERIOD if numbers else END if labels[0] else START
