"""A site's half-hourly readings, whatever the layout of the file that held them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from modelgen.meters import CHANNELS

REACTIVE_CHANNELS = CHANNELS[2:]


@dataclass(frozen=True)
class Readings:
    file: str
    # By channel, then by the half hour's start in UTC. A channel with no reading is absent.
    channels: Mapping[str, Mapping[datetime, Decimal]]
    starts: Sequence[datetime]  # all that are listed, so that blanks at either end are a gap too
    repeated: frozenset[datetime]  # given more than once, with the same values
    # By meter and channel, where a channel is the sum of several: what is missing from the sum.
    lacking: Mapping[tuple[str, str], frozenset[datetime]]
    warnings: tuple[str, ...]
