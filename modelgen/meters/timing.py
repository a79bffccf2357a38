"""The half hour of each reading in a block, from its stamps and its zone."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from modelgen.meters.columns import Columns
from modelgen.meters.conventions import ZONES, Conventions
from modelgen.meters.layout import DATE, END, PERIOD, SPAN, STAMP, START, Layout, zone_stated_by
from modelgen.meters.slots import SLOTS_A_DAY, Slots, instants
from modelgen.meters.stamps import TimeError, parse_day, parse_time, serial_text, split_stamps
from modelgen.parsing.labels import label_key
from modelgen.parsing.numbers import quoted
from modelgen.time_bands import UK

Flags = NDArray[np.bool_]
Stamps = dict[str, tuple[list[str], list[str]]]  # by role: each row's date and its time of day

_SERIAL = re.compile(r"\d{5}(?:\.\d+)?", re.ASCII)  # a date that was saved without its format
_ENDS = re.compile(r"\b(?:period|half.hour|hh|interval)s? end", re.IGNORECASE)


@dataclass(frozen=True)
class Timing:
    starts: Slots  # by row; or by row and half hour
    exist: Flags  # false where the clocks skip the time, or the day has no such period


def stamps_of(columns: Columns, layout: Layout) -> Stamps:
    if START in layout.times and layout.times[START] == layout.times.get(END):
        return _spans(columns, layout)
    found = {role: _stamps(columns, at) for role, at in layout.times.items() if role != PERIOD}
    for role, (days, _) in found.items():
        if role != DATE and DATE in found and re.match(r"\d\d?(?::\d\d|\.\d\d$)", days[0]):
            found[role] = found[DATE][0], columns.texts(layout.times[role])
    return found


def _stamps(columns: Columns, at: int) -> tuple[list[str], list[str]]:
    texts = columns.texts(at, serial_text)
    if _SERIAL.fullmatch(texts[0]):
        texts = [serial_text(float(text)) if _SERIAL.fullmatch(text) else text for text in texts]
    return split_stamps(texts)


def _spans(columns: Columns, layout: Layout) -> Stamps:
    """A date, and a column of times such as 16:00-16:30."""
    at, days = layout.times[START], _stamps(columns, layout.times[DATE])
    starts, ends = zip(*columns.parsed(at, columns.texts(at), _span, TimeError), strict=True)
    return {DATE: days, START: (days[0], list(starts)), END: (days[0], list(ends))}


@dataclass
class Timer:
    columns: Columns
    layout: Layout
    stamps: Stamps
    conventions: Conventions
    warnings: list[str]

    def timing(self, groups: list[NDArray[np.intp]]) -> Timing:
        """Work out the half hour of each row.

        `groups` are the rows of each series, in which an hour may come twice.
        """
        if self.layout.half_hours:
            return self._by_day()
        if PERIOD in self.layout.times:
            at = self.layout.times[PERIOD]
            periods = self.columns.parsed(at, self.columns.texts(at), _period, TimeError)
            return self._by_period(self._midnights(), np.array(periods) - 1)
        role = next(each for each in (START, END, STAMP, DATE) if each in self.stamps)
        days, times, exact = self._clock(role)
        if len(days) > 1 and not any(self.stamps[role][1]):
            problem = "these dates have no time of day. Give half-hourly readings."
            raise self.columns.refusal(problem, at=self.layout.times[role])
        if role != START and not exact.any():
            times = _with_closing_midnights(days, times, groups)
        clock = days + times
        is_end = self._is_end(role, clock)
        if not is_end and (late := (times == SLOTS_A_DAY) & ~exact).any():
            problem = "give when the half hour starts, from 00:00 to 23:30, or give --stamps end."
            raise self.columns.refusal(problem, int(late.argmax()), self.layout.times[role])
        if role == START and END in self.stamps:
            self._check_lengths(clock, exact)
        if exact.all() or self._zone(role, int(exact.argmin())) != UK:
            return Timing(clock - is_end, np.ones(len(clock), dtype=bool))
        timing = _from_clock(clock - is_end, exact, groups)
        if is_end:
            # Where the clocks change, an end may be the clock's own time or its start's plus 30.
            ends = _from_clock(clock, exact, groups)
            if _distinct(ends) > _distinct(timing):
                return Timing(ends.starts - 1, ends.exist)
        return timing

    def _by_day(self) -> Timing:
        midnights, headed_by = self._midnights()[:, np.newaxis], self.layout.headed_by
        steps = np.arange(len(self.layout.half_hours))
        if headed_by == PERIOD:
            return self._by_period(midnights, steps)
        if self.conventions.stamps not in (None, headed_by):
            problem = f"the half hours are headed by their {headed_by}s. Leave out --stamps."
            raise self.columns.refusal(problem)
        clock = midnights + steps
        if self._zone(DATE) != UK:
            return Timing(clock, np.ones(clock.shape, dtype=bool))
        first, _, exist = instants(clock)
        return Timing(first, exist)

    def _by_period(self, midnights: Slots, steps: Slots) -> Timing:
        ends = midnights + SLOTS_A_DAY
        if self._zone(DATE) == UK:
            midnights, ends = instants(midnights)[0], instants(ends)[0]
        return Timing(midnights + steps, midnights + steps < ends)

    def _midnights(self) -> Slots:
        days, times, exact = self._clock(DATE)
        if (timed := exact | (times != 0)).any():
            problem = "give the date alone, and the zone with --time-zone."
            raise self.columns.refusal(problem, int(timed.argmax()), self.layout.times[DATE])
        return days

    def _clock(self, role: str) -> tuple[Slots, Slots, Flags]:
        """Each row's day, its half hours from midnight, and whether an offset made those UTC."""
        at, (dates, times) = self.layout.times[role], self.stamps[role]
        day = partial(parse_day, order=self.conventions.order)
        days = np.array(self.columns.parsed(at, dates, day, TimeError))
        # Both in one number, since an array is slow to build from pairs.
        coded = np.array(self.columns.parsed(at, times, _coded_time, TimeError))
        if "" in times and DATE in self.stamps and dates is self.stamps[DATE][0] and role != DATE:
            raise self.columns.refusal("this time is missing.", times.index(""), at)
        return days, coded // 2, coded % 2 == 1

    def _is_end(self, role: str, clock: Slots) -> bool:
        given, at = self.conventions.stamps, self.layout.times[role]
        if role in (START, END):
            if given not in (None, role):
                raise self.columns.refusal(f"this heading goes against --stamps {given}", at=at)
            return role == END
        if given:
            return given == END
        # n3rgy's files, which are known by this heading, are stamped at the end.
        known = "energyconsumptionkwh" in map(label_key, self.columns.headings)
        known = known or any(_ENDS.search(title.text) for title in self.columns.titles)
        edges = int(clock.min()) % SLOTS_A_DAY, int(clock.max()) % SLOTS_A_DAY
        if not known and edges not in ((0, SLOTS_A_DAY - 1), (1, 0)):
            problem = "these times could start or end each half hour. Give --stamps start or end."
            raise self.columns.refusal(problem, at=at)
        side, other = (END, START) if known or edges[0] else (START, END)
        self.warnings.append(
            f"'{self.columns.headings[at]}' is taken as the {side} of each half hour. "
            f"If it is the {other}, give --stamps {other}."
        )
        return side == END

    def _check_lengths(self, starts: Slots, exact: Flags) -> None:
        days, times, _ = self._clock(END)
        lengths = days + times - starts
        if DATE in self.stamps and self.stamps[END][0] is self.stamps[DATE][0]:
            lengths %= SLOTS_A_DAY
        first, last, exist = instants(starts + 1)
        at_change = ~exact & (
            (first != last) | ~exist | (np.diff(instants(starts)[:2], axis=0)[0] > 0)
        )
        if (wrong := (lengths != 1) & ~at_change).any():
            problem = "this is not half an hour after its start. Give half-hourly readings."
            raise self.columns.refusal(problem, int(wrong.argmax()), self.layout.times[END])

    def _zone(self, role: str, row: int = 0) -> object:
        at, given, stated = self.layout.times[role], self.conventions.zone, self.layout.zone
        zone = given or stated
        if zone is None:
            raise self.columns.refusal(
                f"'{self.columns.texts(at)[row]}' has no offset from UTC, so it could be UTC or "
                f"UK clock time. Say which with --time-zone ({' or '.join(ZONES)}).",
                row,
                at,
            )
        if stated and zone.key != stated.key:
            raise self.columns.refusal(f"its heading goes against --time-zone {zone.key}", at=at)
        for text in self._remarks_on_zone():
            if (said := zone_stated_by(text)) and said.key != zone.key:
                raise self.columns.refusal(f"{quoted(text)} goes against --time-zone {zone.key}")
        return zone

    def _remarks_on_zone(self) -> Iterator[str]:
        yield from (title.text for title in self.columns.titles)
        for at, heading in enumerate(self.columns.headings):
            if label_key(self.conventions.meaning(heading)) in ("timezone", "tz"):
                texts = dict.fromkeys(self.columns.texts(at))
                # Beside BST, GMT is the clock time of winter.
                yield from (f"Time zone: {text}" for text in texts if "BST" not in texts)


def _with_closing_midnights(days: Slots, times: Slots, groups: list[NDArray[np.intp]]) -> Slots:
    """Some files run from 00:30 to 00:00 under one date, and then that midnight is 24:00."""
    times = times.copy()
    for rows in groups:
        for ordered in (rows, rows[::-1]):
            midnights = np.flatnonzero(times[ordered] == 0)
            own, before = ordered[midnights], ordered[midnights - 1]
            after_evening = (days[before] == days[own]) & (times[before] > SLOTS_A_DAY // 2)
            if midnights.all() and after_evening.all():
                times[own] = SLOTS_A_DAY
    return times


def _from_clock(clock: Slots, exact: Flags, groups: list[NDArray[np.intp]]) -> Timing:
    """A time that comes twice is the summer's when a series first has it, and then the winter's."""
    first, last, exist = instants(clock)
    starts, twice = np.where(exact, clock, first), (first != last) & exist & ~exact
    for rows in groups:
        in_order = rows if clock[rows[0]] <= clock[rows[-1]] else rows[::-1]
        seen = set()
        for row in in_order[twice[in_order]]:
            if clock[row] in seen:
                starts[row] = last[row]
            seen.add(clock[row])
    return Timing(starts, exist | exact)


def _distinct(timing: Timing) -> int:
    return len(np.unique(timing.starts[timing.exist]))


def _coded_time(text: str) -> int:
    half_hours, exact = parse_time(text)
    return 2 * half_hours + exact


def _span(text: str) -> tuple[str, str]:
    if not (found := SPAN.fullmatch(text)):
        raise TimeError(f"{quoted(text)} is not a half hour. Write it like 16:00-16:30.")
    return found[1], found[2]


def _period(text: str) -> int:
    if not re.fullmatch(r"0?[1-9]|[1-4][0-9]|50", text):
        raise TimeError(f"'{text[:80]}' is not a period from 1 to 50.")
    return int(text)
