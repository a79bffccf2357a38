"""Applies a tariff to half-hourly readings (Schedule 16, Parts 2 and 3; Schedule 17, 20–21)."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from modelgen.billing.charges import Biller, Line
from modelgen.billing.period import Period, billing_period, without_de_energised
from modelgen.billing.quantities import ZERO
from modelgen.billing.readings import Readings
from modelgen.billing.terms import Terms
from modelgen.schedules.annexes import AnnexRow
from modelgen.schedules.reading import PublishedSchedule
from modelgen.schedules.tariff_selection import entry_in_force, find_entries

COLUMNS = ("charge", "quantity", "unit", "rate", "pounds")

_UNSOUND = "The schedule is not for publication: the model behind it fails its own checks"


@dataclass(frozen=True)
class ItemisedBill:
    entry: AnnexRow
    period: Period
    lines: tuple[Line, ...]
    warnings: tuple[str, ...]
    failures: tuple[str, ...]  # why the bill cannot be relied on
    peak_export: Decimal | None  # kVA

    @property
    def total(self) -> Decimal:
        return sum((line.pounds for line in self.lines), ZERO)

    def rows(self) -> list[tuple[str | float | None, ...]]:
        """The bill's lines under `COLUMNS`, ending with the total."""
        rows = [
            (x.charge, round(float(x.quantity), 6), x.unit, float(x.rate), float(x.pounds))
            for x in self.lines
        ]
        return [*rows, ("Total", None, None, None, float(self.total))]


def days_in_force(schedule: PublishedSchedule, name: str) -> tuple[date, date]:
    return schedule.in_force(find_entries(schedule, name)[0].annex)


def make_bill(
    schedule: PublishedSchedule, name: str, readings: Readings, terms: Terms
) -> ItemisedBill:
    entries = find_entries(schedule, name)
    in_force = schedule.in_force(entries[0].annex)
    period = billing_period(readings, in_force, terms.first, terms.last)
    entry = entry_in_force(entries, period.first, period.last)
    terms.refuse_unless_for(entry)
    if terms.de_energised:
        period = without_de_energised(period, readings, terms.de_energised)
    biller = Biller(schedule, entry, readings, period, terms)
    lines = (*(biller.site() if entry.is_site else biller.tariff()), *biller.rebate())
    biller.warnings += entry.warnings
    if not any(entry.charges.values()):
        biller.warnings.append(f"every charge for '{entry.name}' is empty or zero in the schedule")
    unsound = [_UNSOUND] if schedule.fails_checks(entry.annex) else []
    return ItemisedBill(
        entry,
        period,
        lines,
        tuple(dict.fromkeys([*readings.warnings, *period.warnings, *biller.warnings])),
        (*unsound, *period.failures, *biller.gaps()),
        biller.peak_export(),
    )
