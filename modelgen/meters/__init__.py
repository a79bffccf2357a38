"""Half-hourly files as they come: their layouts, their stamps, and their gaps and duplicates."""

from modelgen.meters.conventions import ZONES, Conventions
from modelgen.meters.reader import HalfHours, read_channels, read_columns
from modelgen.meters.registers import check_for_registers
from modelgen.meters.series import Series
from modelgen.meters.slots import Slots, as_moment, describe, slots_of_days, uk_clock
from modelgen.meters.wording import CHANNELS, is_measure

__all__ = [
    "CHANNELS",
    "ZONES",
    "Conventions",
    "HalfHours",
    "Series",
    "Slots",
    "as_moment",
    "check_for_registers",
    "describe",
    "is_measure",
    "read_channels",
    "read_columns",
    "slots_of_days",
    "uk_clock",
]
