"""The columns of the published annexes, and what a row of one holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from modelgen.methodology.tariffs import (
    CAPACITY,
    EXCEEDED,
    FIXED,
    RATE_1,
    RATE_2,
    RATE_3,
    REACTIVE,
)

ALL_THE_WAY, EHV, LDNO, AMENDED_EHV, PASS_THROUGH = 1, 2, 4, 6, 7
IMPORT, EXPORT = "import", "export"
ALARM = "NOT FOR PUBLICATION: the model fails its own checks. See the notes on the Overview."


@dataclass(frozen=True)
class Column:
    key: str
    heading: str  # as we write it
    pattern: str  # what the `plain` form of any DNO's heading matches
    decimals: int


TARIFF_COLUMNS = (
    Column(RATE_1.key, "Red/black unit charge\np/kWh", r"\bred\b.*charge", 3),
    Column(RATE_2.key, "Amber/yellow unit charge\np/kWh", r"\bamber\b.*charge", 3),
    Column(RATE_3.key, "Green unit charge\np/kWh", r"\bgreen\b.*charge", 3),
    Column(FIXED.key, "Fixed charge p/MPAN/day", "^fixed charge", 2),
    Column(CAPACITY.key, "Capacity charge p/kVA/day", "^capacity charge", 2),
    Column(EXCEEDED.key, "Exceeded capacity charge\np/kVA/day", "^(exceeded|excess) capacity", 2),
    Column(REACTIVE.key, "Reactive power charge\np/kVArh", "^reactive", 3),
)
SITE_COLUMNS = tuple(
    Column(f"{side}_{key}", f"{side.title()}\n{heading}", f"^{side} {pattern}", decimals)
    for side in (IMPORT, EXPORT)
    for key, heading, pattern, decimals in (
        ("super_red", "Super Red\nunit charge\n(p/kWh)", "super red", 3),
        ("fixed", "fixed charge\n(p/day)", "fixed", 2),
        ("capacity", "capacity charge\n(p/kVA/day)", "capacity", 2),
        ("exceeded_capacity", "exceeded capacity charge\n(p/kVA/day)", "(exceeded|excess) cap", 2),
    )
)
TARIFF_KEYS = ("tariff", *(column.key for column in TARIFF_COLUMNS))
SITE_KEYS = ("site", *(column.key for column in SITE_COLUMNS))


@dataclass(frozen=True)
class Entry:
    """A tariff or an EHV site. Its charges are in pence, and None where the cell is empty."""

    name: str
    annex: int
    charges: Mapping[str, float | None]
    codes: tuple[str, ...] = ()  # its identifiers, LLFCs and MPANs, as `label_key` gives them
    effective: date | None = None  # in Annex 6

    @property
    def is_site(self) -> bool:
        return self.annex in (EHV, AMENDED_EHV)

    # The published rows say what a tariff is for by its name alone.
    @property
    def end_user(self) -> str:
        return plain(re.sub(r"^LDNO .*?:", "", self.name, flags=re.IGNORECASE))

    @property
    def is_generation(self) -> bool:
        return "generation" in self.end_user

    @property
    def is_unmetered(self) -> bool:
        return bool({"unmetered", "ums"}.intersection(self.end_user.split()))


def plain(text: str) -> str:
    """Lower-case words, with no punctuation."""
    return " ".join(re.findall(r"[^\W_]+", text.casefold()))
