"""The network unavailability rebate for generators (Schedule 16, ¶177–178)."""

from dataclasses import dataclass
from decimal import Decimal

from modelgen.errors import ModelgenError

PENCE_PER_MW_HOUR = Decimal(200)
LEAST_PENCE = Decimal(500)
_MINUTES_AN_HOUR = 60
_MINUTES_A_YEAR = 366 * 24 * _MINUTES_AN_HOUR


@dataclass(frozen=True)
class Outages:
    """A generator's interruptions over a charging year, without those that are exempt."""

    capacity_mw: Decimal
    unplanned_minutes: Decimal = Decimal(0)
    planned_minutes: Decimal = Decimal(0)  # pre-arranged and notified, so they count by half
    baseline_minutes: Decimal = Decimal(0)

    def __post_init__(self) -> None:
        if self.unplanned_minutes + self.planned_minutes > _MINUTES_A_YEAR:
            raise ModelgenError("the interruptions for the rebate last over a year. Give minutes.")

    @property
    def mw_hours(self) -> Decimal:
        minutes = self.unplanned_minutes + self.planned_minutes / 2 - self.baseline_minutes
        return self.capacity_mw * max(minutes, Decimal(0)) / _MINUTES_AN_HOUR
