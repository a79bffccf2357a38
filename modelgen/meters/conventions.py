"""What a user can say about a half-hourly file that the file does not show."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from zoneinfo import ZoneInfo

from modelgen.parsing.labels import label_key
from modelgen.time_bands import UK

ZONES = {"UTC": ZoneInfo("UTC"), "Europe/London": UK}


@dataclass(frozen=True)
class Conventions:
    zone: ZoneInfo | None = None  # of times that have no offset
    order: str | None = None  # of dates that could go either way
    stamps: str | None = None  # "start" or "end" of the half hour
    readings: str = ""  # what unlabelled readings are, such as "export kW"
    names: Mapping[str, str] = field(default_factory=dict)  # what headings and labels mean
    within: tuple[date, date] | None = None  # the days that are wanted

    def meaning(self, text: str) -> str:
        key = label_key(text)
        return next((ours for name, ours in self.names.items() if label_key(name) == key), text)
