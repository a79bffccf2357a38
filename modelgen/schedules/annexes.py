"""The columns of the published annexes, and what a row of one holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from modelgen.errors import Fault
from modelgen.methodology.tariffs import (
    CAPACITY,
    EXCEEDED,
    FIXED,
    RATE_1,
    RATE_2,
    RATE_3,
    REACTIVE,
)
from modelgen.schedules.codes import MPAN, codes_in
from modelgen.time_bands.wording import MONTHS

ALL_THE_WAY, EHV, LDNO, AMENDED_EHV, PASS_THROUGH = 1, 2, 4, 6, 7
NODAL = 0  # the nodal prices have no number
IMPORT, EXPORT = "import", "export"
UNSOUND = "NOT FOR PUBLICATION"
ALARM = f"{UNSOUND}: the model fails its own checks. See the notes on the Overview."


@dataclass(frozen=True)
class AnnexColumn:
    key: str
    heading: str  # as we write it
    pattern: str  # what the `plain` form of any DNO's heading matches
    decimals: int


TARIFF_COLUMNS = (
    AnnexColumn(RATE_1.key, "Red/black unit charge\np/kWh", r"\bred\b.*charge", 3),
    AnnexColumn(RATE_2.key, "Amber/yellow unit charge\np/kWh", r"\bamber\b.*charge", 3),
    AnnexColumn(RATE_3.key, "Green unit charge\np/kWh", r"\bgreen\b.*charge", 3),
    AnnexColumn(FIXED.key, "Fixed charge p/MPAN/day", "^fixed charge", 2),
    AnnexColumn(CAPACITY.key, "Capacity charge p/kVA/day", "^capacity charge", 2),
    AnnexColumn(
        EXCEEDED.key, "Exceeded capacity charge\np/kVA/day", "^(exceeded|excess) capacity", 2
    ),
    AnnexColumn(REACTIVE.key, "Reactive power charge\np/kVArh", "^reactive", 3),
)
SITE_COLUMNS = tuple(
    AnnexColumn(f"{side}_{key}", f"{side.title()}\n{heading}", f"^{side} {pattern}", decimals)
    for side in (IMPORT, EXPORT)
    for key, heading, pattern, decimals in (
        ("super_red", "Super Red\nunit charge\n(p/kWh)", "super red", 3),
        ("fixed", "fixed charge\n(p/day)", "fixed", 2),
        ("capacity", "capacity charge\n(p/kVA/day)", "capacity", 2),
        ("exceeded_capacity", "exceeded capacity charge\n(p/kVA/day)", "(exceeded|excess) cap", 2),
    )
)
LAST_RESORT, EXCESS, BAD_DEBT = "last_resort", "excess_last_resort", "bad_debt"
ADDER_COLUMNS = tuple(
    AnnexColumn(key, f"{cost}\nFixed charge adder\np/MPAN/day", pattern, 2)
    for key, cost, pattern in (
        (LAST_RESORT, "Supplier of Last Resort", "^supplier of last resort"),
        (EXCESS, "Excess Supplier of Last Resort", "^excess supplier"),
        (BAD_DEBT, "Eligible Bad Debt", "bad debt"),
    )
)
NODAL_COLUMNS = tuple(
    AnnexColumn(part, f"{part.title()} charge 1\n£/kVA", f"^{part} charge", 3)
    for part in ("local", "remote")
)
BAND_COLUMN = AnnexColumn("band", "Residual Charging Band", "^residual charging band", 0)
TARIFF_KEYS = ("tariff", *(column.key for column in TARIFF_COLUMNS))
SITE_KEYS = ("site", *(column.key for column in SITE_COLUMNS))


@dataclass(frozen=True)
class AnnexRow:
    """A tariff or an EHV site. Its charges are in pence, and None where the cell is empty."""

    name: str
    annex: int
    charges: Mapping[str, float | None]
    identifiers: Mapping[str, str] = field(default_factory=dict)  # as typed, by their keys
    effective: date | None = None  # in Annex 6
    band: int | None = None  # an EHV site's residual charging band
    # The rest describe a row that was read.
    row: int = 0
    struck: bool = False
    sees_annex_6: bool = False
    faults: tuple[Fault, ...] = ()  # why it cannot be billed
    warnings: tuple[str, ...] = ()

    @property
    def place(self) -> str:
        return f"Annex {self.annex}, row {self.row}"

    @cached_property
    def codes(self) -> tuple[str, ...]:
        """Its identifiers, LLFCs and MPANs one by one, as `code_key` gives them."""
        return codes_in(self.identifiers)

    @cached_property
    def llfcs(self) -> frozenset[str]:
        return frozenset(codes_in({k: v for k, v in self.identifiers.items() if "llfc" in k}))

    @cached_property
    def mpans(self) -> frozenset[str]:
        return frozenset(filter(MPAN.fullmatch, self.codes))

    @property
    def is_site(self) -> bool:
        return self.annex in (EHV, AMENDED_EHV)

    @property
    def is_tariff(self) -> bool:
        return self.annex in (ALL_THE_WAY, LDNO, PASS_THROUGH)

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


def in_words(day: date) -> str:
    """A day as text that no locale reads as another day."""
    return f"{day.day} {MONTHS[day.month - 1]} {day.year}"
