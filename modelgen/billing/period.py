"""The days that a bill is for, and what is wrong with the readings for them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

from modelgen.billing.readings import Readings
from modelgen.errors import ModelgenError
from modelgen.meters import describe
from modelgen.time_bands import UK, half_hours


@dataclass(frozen=True)
class Period:
    first: date
    last: date
    expected: tuple[datetime, ...]  # the half hours that should have a reading, in UTC
    warnings: tuple[str, ...]
    failures: tuple[str, ...]
    idle: frozenset[date] = frozenset()  # de-energised, so not charged for

    @property
    def days(self) -> int:
        return len(self.charged_days)

    @property
    def charged_days(self) -> list[date]:
        return [day for day in _days(self.first, self.last) if day not in self.idle]


def billing_period(
    readings: Readings, in_force: tuple[date, date], first: date | None, last: date | None
) -> Period:
    """The days to bill: `first` to `last` where given, or else as far as the readings go."""
    opens, closes = in_force
    when = f"the schedule's charging year ({opens} to {closes})"
    for day in (first, last):
        if day and not opens <= day <= closes:
            raise ModelgenError(f"{day} is outside {when}")
    if first and last and first > last:
        raise ModelgenError(f"the first day to bill, {first}, is after the last, {last}")
    days = {start: start.astimezone(UK).date() for start in readings.starts}
    wanted = [s for s, day in days.items() if (first or date.min) <= day <= (last or date.max)]
    inside = [start for start in wanted if opens <= days[start] <= closes]
    if not inside:
        raise ModelgenError(
            f"{readings.file}: its readings run from {min(days.values())} to {max(days.values())}: "
            f"none is in {'the days to bill within ' if first or last else ''}{when}"
        )
    outside = set(wanted).difference(inside)
    failures = []
    if outside:
        failures.append(f"Outside {when}, so not billed: {describe(outside)}")
    if repeated := readings.repeated.intersection(inside):
        failures.append(f"Duplicate readings, counted once: {describe(repeated)}")

    # Readings beyond the year show that the supply ran to the year's edge.
    first = first or (opens if wanted[0] in outside else None)
    last = last or (closes if wanted[-1] in outside else None)
    first_day, last_day = first or days[inside[0]], last or days[inside[-1]]
    whole = half_hours(first_day, last_day)
    begin, end = whole[0] if first else inside[0], whole[-1] if last else inside[-1]
    part_days = {days[at] for at, edge in ((begin, whole[0]), (end, whole[-1])) if at != edge}
    warnings = [
        f"the readings cover only part of {day} in UK clock time, but daily charges are for the "
        "whole day. Choose the days with --from and --to."
        for day in sorted(part_days)
    ]
    expected = tuple(start for start in whole if begin <= start <= end)
    return Period(first_day, last_day, expected, tuple(warnings), tuple(failures))


def without_de_energised(
    period: Period, readings: Readings, spans: Iterable[tuple[date, date]]
) -> Period:
    """The period less its de-energised days (¶139), unless the meter shows a supply (¶140)."""
    live = {
        start.astimezone(UK).date()
        for name in ("import_kwh", "export_kwh")
        for start, value in readings.channels.get(name, {}).items()
        if value
    }
    idle: set[date] = set()
    warnings = list(period.warnings)
    for first, last in spans:
        if first > last:
            raise ModelgenError(f"--de-energised: the first day, {first}, is after {last}")
        energised = min((day for day in live if first <= day <= last), default=date.max)
        if energised <= last:
            warnings.append(
                f"the meter advances on {energised}, so the site was not de-energised, and is "
                "charged from that day (Schedule 16, ¶140)"
            )
        days = _days(max(first, period.first), min(last, period.last))
        idle.update(day for day in days if day < energised)
    expected = tuple(each for each in period.expected if each.astimezone(UK).date() not in idle)
    return replace(period, expected=expected, warnings=tuple(warnings), idle=frozenset(idle))


def _days(first: date, last: date) -> list[date]:
    return [first + timedelta(count) for count in range((last - first).days + 1)]
