"""Distribution time bands (Schedule 16, ¶40–41): their wording, their hours, their YAML form."""

from modelgen.time_bands.clock import HALF_HOUR, UK, half_hours, year_of
from modelgen.time_bands.mapping import as_mapping, from_mapping
from modelgen.time_bands.tables import (
    METERED,
    SCHEMES,
    SUPER_RED,
    UNMETERED,
    BandTable,
    Scheme,
    TimeBands,
    WordedRow,
    band_table,
)

__all__ = [
    "HALF_HOUR",
    "METERED",
    "SCHEMES",
    "SUPER_RED",
    "UK",
    "UNMETERED",
    "BandTable",
    "Scheme",
    "TimeBands",
    "WordedRow",
    "as_mapping",
    "band_table",
    "from_mapping",
    "half_hours",
    "year_of",
]
