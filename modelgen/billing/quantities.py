"""Chargeable quantities from half-hourly readings (Schedule 16, ¶153–172)."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

ZERO = Decimal(0)
_POWER_FACTOR = Decimal("0.95")
# 0.33: the root is taken to two decimal places (¶168, 172).
_FREE_KVARH_PER_KWH = round((1 / _POWER_FACTOR**2 - 1).sqrt(), 2)
_HALF_HOURS_AN_HOUR = 2


@dataclass(frozen=True, slots=True)
class Flow:
    """One half hour in one direction, import or export."""

    start: datetime  # in UK clock time
    kwh: Decimal
    kvarh: Decimal  # the greater of reactive import and reactive export


def units_by_band(
    flows: Iterable[Flow], band_at: Callable[[datetime], str | None]
) -> dict[str | None, Decimal]:
    units: dict[str | None, Decimal] = defaultdict(Decimal)
    for flow in flows:
        units[band_at(flow.start)] += flow.kwh
    return units


def chargeable_reactive(flows: Iterable[Flow]) -> Decimal:
    """Half hour by half hour, and only while active power flows (¶164–171)."""
    excesses = (flow.kvarh - _FREE_KVARH_PER_KWH * flow.kwh for flow in flows if flow.kwh)
    return sum((excess for excess in excesses if excess > 0), ZERO)


def capacity_used_by_month(flows: Iterable[Flow]) -> dict[date, Decimal]:
    """The highest kVA of each month, by the month's first day (¶155–162)."""
    squares: dict[date, Decimal] = defaultdict(Decimal)
    for flow in flows:
        if flow.kwh:
            month = flow.start.date().replace(day=1)
            squares[month] = max(squares[month], flow.kwh**2 + flow.kvarh**2)
    return {month: _HALF_HOURS_AN_HOUR * squares[month].sqrt() for month in sorted(squares)}
