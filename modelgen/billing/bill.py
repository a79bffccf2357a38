"""Applies a tariff to half-hourly readings (Schedule 16, Parts 2 and 3; Schedule 17, 20–21)."""

from calendar import monthrange
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from modelgen.billing import rebate
from modelgen.billing.period import Period, billing_period
from modelgen.billing.quantities import (
    ZERO,
    Flow,
    capacity_used_by_month,
    chargeable_reactive,
    units_by_band,
)
from modelgen.billing.readings import REACTIVE_CHANNELS, Readings
from modelgen.errors import ModelgenError
from modelgen.meters import describe
from modelgen.methodology.tariff_lists import TARIFFS_2020
from modelgen.methodology.tariffs import CAPACITY, EXCEEDED, FIXED, RATES, REACTIVE
from modelgen.parsing.labels import label_key
from modelgen.schedules.annexes import EXPORT, IMPORT, Entry
from modelgen.schedules.reading import PublishedSchedule
from modelgen.schedules.tariff_selection import entry_in_force, find_entries
from modelgen.time_bands import METERED, SUPER_RED, UK, UNMETERED, BandTable, Scheme, TimeBands

COLUMNS = ("charge", "quantity", "unit", "rate", "pounds")

_UNSOUND = "The schedule is not for publication: the model behind it fails its own checks"
_PENNY = Decimal("0.01")
_CAPACITY_OPTIONS = {IMPORT: "--capacity", EXPORT: "--export-capacity"}
# Until April 2021 some tariffs had fewer than three unit rates.
_EARLY_RATES = {label_key(user.name): user.rates for user in TARIFFS_2020.users}


@dataclass(frozen=True)
class Terms:
    """What a bill depends on besides the schedule and the readings."""

    capacity: Decimal | None = None  # the maximum import capacity, kVA
    export_capacity: Decimal | None = None
    exempt_export_capacity: Decimal = ZERO
    grid_code: bool = False
    outages: rebate.Outages | None = None
    first: date | None = None
    last: date | None = None
    time_bands: TimeBands = field(default_factory=dict)  # in place of the schedule's own


@dataclass(frozen=True)
class Line:
    charge: str
    quantity: Decimal
    unit: str
    rate: Decimal  # pence for each unit of the quantity

    @property
    def pounds(self) -> Decimal:
        return (self.quantity * self.rate / 100).quantize(_PENNY, ROUND_HALF_UP)


@dataclass(frozen=True)
class Bill:
    entry: Entry
    period: Period
    lines: tuple[Line, ...]
    warnings: tuple[str, ...]
    failures: tuple[str, ...]  # why the bill cannot be relied on

    @property
    def total(self) -> Decimal:
        return sum((line.pounds for line in self.lines), ZERO)

    def rows(self) -> list[tuple[str | float | None, ...]]:
        """Under `COLUMNS`, ending with the total."""
        rows = [
            (x.charge, round(float(x.quantity), 6), x.unit, float(x.rate), float(x.pounds))
            for x in self.lines
        ]
        return [*rows, ("Total", None, None, None, float(self.total))]


def days_in_force(schedule: PublishedSchedule, name: str) -> tuple[date, date]:
    return schedule.in_force(find_entries(schedule, name)[0].annex)


def make_bill(schedule: PublishedSchedule, name: str, readings: Readings, terms: Terms) -> Bill:
    entries = find_entries(schedule, name)
    in_force = schedule.in_force(entries[0].annex)
    period = billing_period(readings, in_force, terms.first, terms.last)
    entry = entry_in_force(entries, period.first, period.last)
    biller = _Biller(schedule, entry, readings, period, terms)
    lines = (*(biller.site() if entry.is_site else biller.tariff()), *biller.rebate())
    biller.warnings += entry.warnings
    if not any(entry.charges.values()):
        biller.warnings.append(f"every charge for '{entry.name}' is empty or zero in the schedule")
    unsound = [_UNSOUND] if schedule.fails_checks(entry.annex) else []
    return Bill(
        entry,
        period,
        lines,
        tuple(dict.fromkeys([*readings.warnings, *period.warnings, *biller.warnings])),
        (*unsound, *period.failures, *biller.gaps()),
    )


@dataclass
class _Biller:
    schedule: PublishedSchedule
    entry: Entry
    readings: Readings
    period: Period
    terms: Terms
    warnings: list[str] = field(default_factory=list)
    used: dict[str, None] = field(default_factory=dict)  # the channels billed on, in order

    def tariff(self) -> Iterator[Line]:
        terms = self.terms
        if terms.export_capacity is not None or terms.exempt_export_capacity or terms.grid_code:
            raise ModelgenError(
                f"'{self.entry.name}' is not an EHV site: leave out --export-capacity, "
                "--exempt-export-capacity and --grid-code"
            )
        side, other = (EXPORT, IMPORT) if self.entry.is_generation else (IMPORT, EXPORT)
        reactive = self._rate(REACTIVE.key)
        flows = self._flows(side, with_reactive=bool(reactive or self._rate(EXCEEDED.key)))
        if self._has_flow(other) and not self._has_flow(side):
            self.warnings.append(f"this tariff is for {side}, but the readings show only {other}")
        yield from self._unit_lines(flows)
        yield from self._fixed_line(FIXED.key)
        if self._rate(CAPACITY.key) or self._rate(EXCEEDED.key):
            yield from self._capacity_lines("", flows, self._capacity(IMPORT), ZERO)
        elif terms.capacity is not None:
            self._unused(IMPORT)
        if reactive:
            yield Line("Reactive power", chargeable_reactive(flows), "kVArh", reactive)

    def site(self) -> Iterator[Line]:
        given = {IMPORT: self.terms.capacity, EXPORT: self.terms.export_capacity}
        for side, capacity in given.items():
            prefix = f"{side}_"
            unit_rate = self._rate(f"{side}_super_red")
            exceeded = self._rate(prefix + EXCEEDED.key)
            by_capacity = bool(self._rate(prefix + CAPACITY.key) or exceeded)
            idle = capacity is None and not self._has_flow(side)
            if by_capacity and idle and any(each is not None for each in given.values()):
                self.warnings.append(
                    f"the site's {side} charges are left out: give {_CAPACITY_OPTIONS[side]} to "
                    "bill them"
                )
                continue
            with_reactive = bool(exceeded) and not self.terms.grid_code
            flows = self._flows(side, with_reactive) if unit_rate or exceeded else []
            if unit_rate:
                units = units_by_band(flows, self._bands(SUPER_RED).band_at)[SUPER_RED.bands[0]]
                yield Line(f"{side.title()} super-red units", units, "kWh", unit_rate)
            yield from self._fixed_line(prefix + FIXED.key)
            if by_capacity:
                exempt = self.terms.exempt_export_capacity if side == EXPORT else ZERO
                yield from self._capacity_lines(prefix, flows, self._capacity(side), exempt)
            elif capacity is not None:
                self._unused(side)

    def rebate(self) -> Iterator[Line]:
        if self.terms.outages is None:
            return
        if not (self.entry.is_site or "hv generation" in self.entry.end_user):
            raise ModelgenError(
                "the network unavailability rebate is for generation above 1,000 volts "
                f"(Schedule 16, ¶177), so not for '{self.entry.name}'"
            )
        quantity = self.terms.outages.mw_hours
        if 0 < quantity * rebate.PENCE_PER_MW_HOUR < rebate.LEAST_PENCE:
            self.warnings.append("the rebate is under £5, so it is not paid (Schedule 16, ¶178)")
            quantity = ZERO
        yield Line("Network unavailability rebate", quantity, "MW hours", -rebate.PENCE_PER_MW_HOUR)

    def gaps(self) -> Iterator[str]:
        channels: dict[str, list[str]] = {}
        for name in self.used:
            present = self.readings.channels[name]
            if missing := [start for start in self.period.expected if start not in present]:
                channels.setdefault(describe(missing), []).append(name)
        for missing_times, names in channels.items():
            yield f"Gap in {', '.join(names)}, billed as nothing: {missing_times} missing"
        for (meter, name), lacking in self.readings.lacking.items():
            if name in self.used and (absent := lacking.intersection(self.period.expected)):
                yield f"Gap in {name} of {meter}, billed as nothing: {describe(absent)} missing"

    def _unit_lines(self, flows: list[Flow]) -> Iterator[Line]:
        rates = [self._rate(rate.key) for rate in RATES]
        early = _EARLY_RATES.get(label_key(self.entry.end_user))
        if early == 2:
            raise ModelgenError(
                f"'{self.entry.name}' has two rates whose times are set by the meter, and are not "
                "in the schedule's time bands, so it cannot be billed from half-hourly readings"
            )
        if early == 1 and not any(rates[1:]):
            yield Line("Units", sum((flow.kwh for flow in flows), ZERO), "kWh", rates[0])
            return
        scheme = UNMETERED if self.entry.is_unmetered else METERED
        units = units_by_band(flows, self._bands(scheme).band_at)
        for band, rate in zip(scheme.bands, rates, strict=True):
            yield Line(f"{band.title()} units", units[band], "kWh", rate)

    def _fixed_line(self, key: str) -> Iterator[Line]:
        if rate := self._rate(key):
            yield Line(_label(key), Decimal(self.period.days), "days", rate)

    def _capacity_lines(
        self, prefix: str, flows: list[Flow], agreed: Decimal, exempt: Decimal
    ) -> Iterator[Line]:
        if exempt > agreed:
            raise ModelgenError("--exempt-export-capacity cannot be more than --export-capacity")
        key = prefix + CAPACITY.key
        yield Line(_label(key), (agreed - exempt) * self.period.days, "kVA days", self._rate(key))
        key = prefix + EXCEEDED.key
        for month, used in capacity_used_by_month(flows).items():
            if used <= agreed:
                continue
            days = monthrange(month.year, month.month)[1]
            label = f"{_label(key)} {month:%Y-%m}"
            yield Line(label, (used - agreed) * days, "kVA days", self._rate(key))
            if month < self.period.first or month.replace(day=days) > self.period.last:
                self.warnings.append(
                    f"exceeded capacity is charged for all {days} days of {month:%B %Y}, though "
                    "the bill covers only part of that month"
                )

    def _capacity(self, side: str) -> Decimal:
        capacity = self.terms.capacity if side == IMPORT else self.terms.export_capacity
        if capacity is None:
            raise ModelgenError(
                f"'{self.entry.name}' has a capacity charge: give the maximum {side} capacity, "
                f"in kVA, with {_CAPACITY_OPTIONS[side]}"
            )
        return capacity

    def _unused(self, side: str) -> None:
        option = _CAPACITY_OPTIONS[side]
        self.warnings.append(f"there is no {side} capacity charge, so {option} is not used")

    def _rate(self, key: str) -> Decimal:
        # A spreadsheet keeps 15 digits; any beyond them are dust.
        return Decimal(f"{self.entry.charges[key] or 0:.15g}")

    def _bands(self, scheme: Scheme) -> BandTable:
        table = self.terms.time_bands.get(scheme) or self.schedule.band_table(
            scheme, self.entry.annex
        )
        if table is None:
            raise ModelgenError(
                f"{self.schedule.book.file}: has no {scheme.name} time bands. "
                "Give them with --time-bands."
            )
        return table

    def _has_flow(self, side: str) -> bool:
        channel = self.readings.channels.get(f"{side}_kwh", {})
        return any(channel.get(start) for start in self.period.expected)

    def _flows(self, side: str, with_reactive: bool) -> list[Flow]:
        channels, active = self.readings.channels, f"{side}_kwh"
        if active not in channels:
            raise ModelgenError(
                f"{self.readings.file}: has no {active} readings, which '{self.entry.name}' needs"
            )
        wanted = REACTIVE_CHANNELS if with_reactive else ()
        reactive = [name for name in wanted if name in channels]
        if absent := [name for name in wanted if name not in channels]:
            self.warnings.append(
                f"there are no {' or '.join(absent)} readings, so they count as zero: charges "
                "for reactive power and exceeded capacity may be too low"
            )
        self.used |= dict.fromkeys([active, *reactive])
        return [
            Flow(
                start.astimezone(UK),
                channels[active].get(start, ZERO),
                max((channels[name].get(start, ZERO) for name in reactive), default=ZERO),
            )
            for start in self.period.expected
        ]


def _label(key: str) -> str:
    return key.replace("_", " ").capitalize()
