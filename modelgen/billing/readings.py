"""Half-hourly readings, whatever the layout of the file that held them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property

IMPORT_KWH, EXPORT_KWH = "import_kwh", "export_kwh"
REACTIVE_CHANNELS = ("import_kvarh", "export_kvarh")
CHANNELS = (IMPORT_KWH, EXPORT_KWH, *REACTIVE_CHANNELS)


@dataclass(frozen=True)
class Readings:
    file: str
    # By channel, then by the half hour's start in UTC. A channel with no reading is absent.
    channels: Mapping[str, Mapping[datetime, Decimal]]
    repeated: frozenset[datetime] = frozenset()  # given more than once, with the same values
    blank: frozenset[datetime] = frozenset()  # listed, with a reading left empty
    warnings: tuple[str, ...] = ()

    @cached_property
    def starts(self) -> list[datetime]:
        """Every half hour that the file lists, so that blanks at either end are a gap too."""
        return sorted(self.blank.union(*self.channels.values()))
