"""The Schedule of charges, read and written, and bills from it."""

from modelgen.billing.annexes import SITE_KEYS, TARIFF_KEYS
from modelgen.billing.reading import PublishedSchedule, is_schedule, site_rows, tariff_rows

__all__ = [
    "SITE_KEYS",
    "TARIFF_KEYS",
    "PublishedSchedule",
    "is_schedule",
    "site_rows",
    "tariff_rows",
]
