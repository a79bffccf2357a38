"""The Schedule of charges, read and written."""

from modelgen.schedules.annexes import SITE_KEYS, TARIFF_KEYS
from modelgen.schedules.reading import (
    PublishedSchedule,
    is_schedule,
    remarks,
    site_rows,
    tariff_rows,
)

__all__ = [
    "SITE_KEYS",
    "TARIFF_KEYS",
    "PublishedSchedule",
    "is_schedule",
    "remarks",
    "site_rows",
    "tariff_rows",
]
