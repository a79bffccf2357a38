"""Time bands as published, to and from the pack's table of periods."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from modelgen.methodology.arp.periods import ENTERED, PERIODS, SCHEMES, TERMS
from modelgen.methodology.arp.years import Year
from modelgen.methodology.cdcm.inputs import METERED_HOURS, UNMETERED_HOURS
from modelgen.parsing.draft import Draft, Place
from modelgen.tables import Array
from modelgen.time_bands import METERED, UNMETERED, TimeBands, WordedRow, band_table
from modelgen.time_bands.wording import DATES, MONTHS, WEEKDAYS, clock_time

_ROWS = {METERED: SCHEMES[METERED_HOURS], UNMETERED: SCHEMES[UNMETERED_HOURS]}
_APRIL = DATES.index((4, 1))
_FROM_APRIL = DATES[_APRIL:] + DATES[:_APRIL]


def add_time_bands(draft: Draft, year: Year, bands: TimeBands, place: Place) -> None:
    for scheme, table in bands.items():
        if scheme not in _ROWS:
            draft.refuse(place, f"the CDCM has no {scheme.name} band. Leave it out.")
            continue
        timed = {band: list(_periods(table.covered_by(band))) for band in scheme.bands[:-1]}
        if not any(timed.values()):
            draft.refuse(place, f"the {scheme.name} bands are green at all times. Give the others.")
        for band, found in timed.items():
            rows = [row for row in _ROWS[scheme] if row.band.name.lower() == band]
            if len(found) > len(rows):
                problem = f"{band} has {len(found)} periods, and the pack has room for {len(rows)}"
                draft.refuse(place, f"{problem}. Leave these bands out, and type their hours.")
            for row, terms in zip(rows, found, strict=False):
                for term, value in zip(TERMS, terms, strict=True):
                    draft.add(ENTERED[year].key, (row.name, term.name), float(value), place)


def time_bands_in(entered: Array) -> TimeBands:
    """The time bands in a year's table of periods, which has passed the model's check."""
    found = {}
    for scheme, rows in _ROWS.items():
        by_days: dict[str, dict[str, str]] = {}
        for row in rows:
            terms = np.nan_to_num(entered[PERIODS.index(row)])
            if terms.any():
                times = by_days.setdefault(_days(*map(int, terms[:-2])), {})
                span = " to ".join(clock_time(int(2 * hour)) for hour in terms[-2:])
                band = row.band.name.lower()
                times[band] = f"{times[band]}; {span}" if band in times else span
        if by_days:
            by_days.setdefault("Monday to Sunday", {})[scheme.bands[-1]] = "all other times"
            found[scheme] = band_table(scheme, (WordedRow(*each) for each in by_days.items()))
    return found


def _periods(covered: Array) -> Iterator[tuple[float, ...]]:
    """In the order of `TERMS`."""
    by_weekday = np.roll(covered, -_APRIL, axis=0).transpose(1, 2, 0)
    for week, by_time in _runs(by_weekday):
        for times, by_date in _runs(by_time):
            for dates, _ in _runs(by_date):
                first, last = (_FROM_APRIL[each][::-1] for each in (dates[0], dates[-1]))
                yield week.start + 1, week.stop, *first, *last, times.start / 2, times.stop / 2


def _runs(cells: Array) -> Iterator[tuple[range, Array]]:
    """Each run of equal neighbours along the first dimension that covers anything."""
    for _, run in groupby(range(len(cells)), key=lambda index: cells[index].tobytes()):
        first, *rest = run
        if cells[first].any():
            yield range(first, first + 1 + len(rest)), cells[first]


def _days(first: int, last: int, day: int, month: int, last_day: int, last_month: int) -> str:
    week = " to ".join(dict.fromkeys(WEEKDAYS[each - 1] for each in (first, last)))
    if ((month, day), (last_month, last_day)) == (_FROM_APRIL[0], _FROM_APRIL[-1]):
        return week
    return f"{week}, {day} {MONTHS[month - 1]} to {last_day} {MONTHS[last_month - 1]}"
