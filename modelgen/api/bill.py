"""Bills half-hourly readings on a Schedule of charges."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from modelgen.api.arguments import AnyPath, as_list, one_of
from modelgen.api.choices import DATE_ORDERS, STAMPS, TIME_ZONES
from modelgen.api.outcomes import TableOutcome
from modelgen.billing.band_files import read_time_bands
from modelgen.billing.bill import COLUMNS, days_in_force, make_bill
from modelgen.billing.meter import read_meter
from modelgen.billing.rebate import Outages
from modelgen.billing.terms import Terms
from modelgen.errors import ModelgenError
from modelgen.meters import ZONES, Conventions, is_measure
from modelgen.parsing.cells import CellError, as_number
from modelgen.schedules.reading import PublishedSchedule
from modelgen.wording.tabulation import Tabulation
from modelgen.xlsx import read_book

Amount = float | Decimal | str

_LARGEST = 1e9
_PROFILE_HEADINGS = dict.fromkeys(("profile", "coefficient", "profile coefficient"), "kWh")


@dataclass(frozen=True, eq=False)
class Bill(TableOutcome):
    """A bill, whose table has a row for each charge and then the total."""

    total: Decimal  # pounds
    peak_export_kva: Decimal | None = None  # for information


def bill(
    schedule: AnyPath,
    meter: AnyPath,
    tariff: str,
    capacity: Amount | None = None,
    *,
    export_capacity: Amount | None = None,
    exempt_export_capacity: Amount = 0,
    grid_code: bool = False,
    first: date | str | None = None,
    last: date | str | None = None,
    time_zone: str | None = None,
    date_order: str | None = None,
    time_bands: AnyPath | None = None,
    rebate_capacity: Amount | None = None,
    rebate_unplanned: Amount = 0,
    rebate_planned: Amount = 0,
    rebate_baseline: Amount = 0,
    stamps: str | None = None,
    column: Mapping[str, str] | Sequence[str] = (),
    readings: str | None = None,
    mpan: str | Sequence[str] = (),
    one_site: bool = False,
    grid_code_exempt: bool = False,
    de_energised: Sequence[tuple[date | str, date | str]] = (),
    profiled_kwh: Amount | None = None,
    mpan_count: int = 1,
) -> Bill:
    """Bill a meter file. The arguments are the command's options; `first` and `last` are days."""
    minutes = (
        _amount(rebate_unplanned, "--rebate-unplanned", "MINUTES"),
        _amount(rebate_planned, "--rebate-planned", "MINUTES"),
        _amount(rebate_baseline, "--rebate-baseline", "MINUTES"),
    )
    generator = _optional_amount(rebate_capacity, "--rebate-capacity", "MW")
    if generator is None and any(minutes):
        raise ModelgenError("The rebate needs --rebate-capacity too.")
    if mpan_count < 1:
        raise ModelgenError(f"--mpan-count: {mpan_count} is not a count of MPANs. Give 1 or more.")
    terms = Terms(
        capacity=_optional_amount(capacity, "--capacity", "KVA"),
        export_capacity=_optional_amount(export_capacity, "--export-capacity", "KVA"),
        exempt_export_capacity=_amount(exempt_export_capacity, "--exempt-export-capacity", "KVA"),
        grid_code=grid_code,
        outages=None if generator is None else Outages(generator, *minutes),
        first=None if first is None else _day(first),
        last=None if last is None else _day(last),
        grid_code_exempt=grid_code_exempt,
        de_energised=tuple((_day(start), _day(end)) for start, end in de_energised),
        profiled_kwh=_optional_amount(profiled_kwh, "--profiled-kwh", "KWH"),
        mpan_count=mpan_count,
        time_bands=read_time_bands(Path(time_bands)) if time_bands else {},
    )
    if readings and not is_measure(readings):
        raise ModelgenError("--readings: give a direction and a unit, like 'import kW'.")
    published = PublishedSchedule(read_book(schedule))
    conventions = Conventions(
        zone=ZONES[one_of(TIME_ZONES, time_zone, "time zone")] if time_zone else None,
        order=one_of(DATE_ORDERS, date_order, "date order") if date_order else None,
        stamps=one_of(STAMPS, stamps, "side of a half hour") if stamps else None,
        readings=readings or "",
        names=({} if profiled_kwh is None else _PROFILE_HEADINGS) | _names(column),
        within=days_in_force(published, tariff),
    )
    site = read_meter(Path(meter), conventions, as_list(mpan), one_site)
    made = make_bill(published, tariff, site, terms)
    where = f"{published.status} Annex {made.entry.annex}".strip()
    notes = [f"{made.entry.name} ({where}), {made.period.first} to {made.period.last}."]
    if made.peak_export is not None:
        notes.append(f"The highest export is {made.peak_export:,.1f} kVA.")
    return Bill(
        Tabulation(COLUMNS, made.rows(), [None, None, None, None, 2]),
        made.total,
        made.peak_export,
        notes=tuple(notes),
        warnings=made.warnings,
        failed_checks=tuple(f"Failed check: {failure}" for failure in made.failures),
    )


def _names(columns: Mapping[str, str] | Sequence[str]) -> dict[str, str]:
    if isinstance(columns, Mapping):
        return dict(columns)
    texts = as_list(columns)
    for text in (text for text in texts if "=" not in text):
        raise ModelgenError(
            f"--column: give '{text}' as HEADING=MEANING, like 'Volume=import kWh'."
        )
    return {name: meaning.strip() for name, meaning in (text.rsplit("=", 1) for text in texts)}


def _optional_amount(given: Amount | None, option: str, unit: str) -> Decimal | None:
    return None if given is None else _amount(given, option, unit)


def _amount(given: Amount, option: str, unit: str) -> Decimal:
    try:
        number = as_number(str(given), unit)
    except CellError as error:
        raise ModelgenError(f"{option}: {error}") from error
    if not 0 <= number <= _LARGEST:
        raise ModelgenError(f"{option}: {given} is not from 0 to {_LARGEST:,.0f}.")
    return Decimal(repr(number))


def _day(given: date | str) -> date:
    if not isinstance(given, str):
        return given.date() if isinstance(given, datetime) else given
    try:
        return date.fromisoformat(given)
    except ValueError as error:
        raise ModelgenError(f"'{given}' is not a day. Give it like 2022-04-01.") from error
