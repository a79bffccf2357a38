"""Works out each charge of a tariff or an EHV site, as a line of a bill."""

from calendar import monthrange
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal

from modelgen.billing import rebate
from modelgen.billing.period import Period
from modelgen.billing.quantities import (
    ZERO,
    Flow,
    capacity_used_by_month,
    chargeable_reactive,
    units_by_band,
)
from modelgen.billing.readings import REACTIVE_CHANNELS, Readings
from modelgen.billing.terms import Terms
from modelgen.errors import ModelgenError
from modelgen.meters import describe
from modelgen.methodology.tariff_lists import TARIFFS_2020
from modelgen.methodology.tariffs import CAPACITY, EXCEEDED, FIXED, RATES, REACTIVE
from modelgen.parsing.labels import label_key
from modelgen.schedules.annexes import EXPORT, IMPORT, AnnexRow
from modelgen.schedules.reading import PublishedSchedule
from modelgen.time_bands import METERED, SUPER_RED, UK, UNMETERED, BandTable, Scheme, half_hours

_PENNY = Decimal("0.01")
_CAPACITY_OPTIONS = {IMPORT: "--capacity", EXPORT: "--export-capacity"}
# Until April 2021 some tariffs had fewer than three unit rates.
_EARLY_RATES = {label_key(user.name): user.rates for user in TARIFFS_2020.users}


@dataclass(frozen=True)
class Line:
    charge: str
    quantity: Decimal
    unit: str
    rate: Decimal  # pence for each unit of the quantity

    @property
    def pounds(self) -> Decimal:
        return (self.quantity * self.rate / 100).quantize(_PENNY, ROUND_HALF_UP)


@dataclass
class Biller:
    schedule: PublishedSchedule
    entry: AnnexRow
    readings: Readings
    period: Period
    terms: Terms
    warnings: list[str] = field(default_factory=list)
    used: dict[str, None] = field(default_factory=dict)  # the channels billed on, in order

    def tariff(self) -> Iterator[Line]:
        terms = self.terms
        side, other = (EXPORT, IMPORT) if self.entry.is_generation else (IMPORT, EXPORT)
        reactive = self._rate(REACTIVE.key)
        flows = self._flows(side, with_reactive=bool(reactive or self._rate(EXCEEDED.key)))
        if self._has_flow(other) and not self._has_flow(side):
            self.warnings.append(f"this tariff is for {side}, but the readings show only {other}")
        yield from self._unit_lines(flows)
        yield from self._fixed_line(FIXED.key)
        if self._rate(CAPACITY.key) or self._rate(EXCEEDED.key):
            yield from self._capacity_lines("", IMPORT, ZERO)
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
            with_reactive = bool(exceeded) and not (
                self.terms.grid_code or self.terms.grid_code_exempt
            )
            flows = self._flows(side, with_reactive) if unit_rate or exceeded else []
            if unit_rate:
                units = units_by_band(flows, self._bands(SUPER_RED).band_at)[SUPER_RED.bands[0]]
                yield Line(f"{side.title()} super-red units", units, "kWh", unit_rate)
            yield from self._fixed_line(prefix + FIXED.key)
            if by_capacity:
                exempt = self.terms.exempt_export_capacity if side == EXPORT else ZERO
                yield from self._capacity_lines(prefix, side, exempt)
            elif capacity is not None:
                self._unused(side)

    def rebate(self) -> Iterator[Line]:
        if self.terms.outages is None:
            return
        # An exempt generator has no export charges, so its capacity or its meter must show it.
        charged = any(rate for key, rate in self.entry.charges.items() if key.startswith(EXPORT))
        exports = charged or self.terms.export_capacity or self._has_flow(EXPORT)
        if not (exports if self.entry.is_site else "hv generation" in self.entry.end_user):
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
            count = self.terms.mpan_count
            unit = "days" if count == 1 else "MPAN days"
            yield Line(_label(key), Decimal(self.period.days * count), unit, rate)

    def _capacity_lines(self, prefix: str, side: str, exempt: Decimal) -> Iterator[Line]:
        agreed = self._capacity(side)
        if exempt > agreed:
            raise ModelgenError("--exempt-export-capacity cannot be more than --export-capacity")
        key = prefix + CAPACITY.key
        yield Line(_label(key), (agreed - exempt) * self.period.days, "kVA days", self._rate(key))
        key = prefix + EXCEEDED.key
        lines = list(self._exceeded_lines(key, side, agreed))
        if self.terms.grid_code_exempt:
            return
        yield from lines
        if self.terms.grid_code and lines:
            self.warnings.append(
                f"£{sum(line.pounds for line in lines):,} is charged for exceeded {side} capacity. "
                "Tables 21.1 and 21.2 of Schedules 17 and 18 can be read as freeing a Grid Code "
                "site from that: for that reading, give --grid-code-exempt."
            )

    def _exceeded_lines(self, key: str, side: str, agreed: Decimal) -> Iterator[Line]:
        """Each month's highest excess, wherever in the month it is, for the days billed."""
        billed = Counter(day.replace(day=1) for day in self.period.charged_days)
        listed = Counter(
            start.astimezone(UK).date().replace(day=1) for start in self.readings.starts
        )
        in_bill = capacity_used_by_month(self._measured(side, self.period.expected))
        for month, used in capacity_used_by_month(
            self._measured(side, self.readings.starts)
        ).items():
            if used <= agreed or not billed[month] or not self._rate(key):
                continue
            label = f"{_label(key)} {month:%Y-%m}"
            yield Line(label, (used - agreed) * billed[month], "kVA days", self._rate(key))
            days = monthrange(month.year, month.month)[1]
            if used > in_bill.get(month, ZERO):
                self.warnings.append(
                    f"the highest {side} of {month:%B %Y} is outside the days billed. If the "
                    "capacity was different then, give only the readings for these days."
                )
            elif (
                listed[month] < len(half_hours(month, month.replace(day=days)))
                and billed[month] < days
            ):
                self.warnings.append(
                    f"exceeded capacity is charged for the {billed[month]} of {days} days of "
                    f"{month:%B %Y} that are billed. It is due for the whole month, so give the "
                    "whole month's readings when you bill each part."
                )

    def _measured(self, side: str, starts: Iterable[datetime]) -> list[Flow]:
        """With the reactive flows that count towards the capacity used."""
        channels, terms = self.readings.channels, self.terms
        counted = () if terms.grid_code or terms.grid_code_exempt else REACTIVE_CHANNELS
        reactive = [channels[name] for name in counted if name in channels]
        active = channels.get(f"{side}_kwh", {})
        return [
            Flow(
                start.astimezone(UK),
                active.get(start, ZERO),
                max((channel.get(start, ZERO) for channel in reactive), default=ZERO),
            )
            for start in starts
        ]

    def peak_export(self) -> Decimal | None:
        """The highest export in kVA, for information (¶161)."""
        flows = self._measured(EXPORT, self.period.expected) if self._has_flow(EXPORT) else []
        return max(capacity_used_by_month(flows).values(), default=None)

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
        flows = self._measured(side, self.period.expected)
        if self.terms.profiled_kwh is None:
            return flows
        shape = sum(flow.kwh for flow in flows)
        if not shape:
            raise ModelgenError(f"{self.readings.file}: the profile is zero on the days billed")
        return [replace(flow, kwh=flow.kwh * self.terms.profiled_kwh / shape) for flow in flows]


def _label(key: str) -> str:
    return key.replace("_", " ").capitalize()
