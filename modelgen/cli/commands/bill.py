import sys
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

import click

from modelgen.cli.arguments import PATH
from modelgen.cli.output import AGREES, DIFFERS, print_table, say, warn

F = TypeVar("F", bound=Callable[..., Any])

_LARGEST = 1e9
_DAY = click.DateTime(["%Y-%m-%d"])


def _read_amount(ctx: click.Context, param: click.Parameter, text: str | None) -> Decimal | None:
    from modelgen.parsing.cells import CellError, as_number

    if text is None:
        return None
    try:
        number = as_number(text, str(param.metavar))
    except CellError as error:
        raise click.BadParameter(str(error)) from error
    if not 0 <= number <= _LARGEST:
        raise click.BadParameter(f"{text} is not from 0 to {_LARGEST:,.0f}.")
    return Decimal(repr(number))


def _amount(name: str, unit: str, text: str, default: str | None = None) -> Callable[[F], F]:
    return click.option(name, metavar=unit, callback=_read_amount, default=default, help=text)


@click.command("bill")
@click.argument("schedule", metavar="SCHEDULE.xlsx", type=PATH)
@click.argument("meter", metavar="METER.csv", type=PATH)
@click.option(
    "--tariff",
    metavar="NAME",
    required=True,
    help="A tariff of Annex 1 or 4, or an EHV site's name, LLFC or MPAN.",
)
@_amount("--capacity", "KVA", "The maximum import capacity.")
@_amount("--export-capacity", "KVA", "An EHV site's maximum export capacity.")
@_amount("--exempt-export-capacity", "KVA", "The part of it that is exempt from charges.", "0")
@click.option(
    "--grid-code",
    is_flag=True,
    help="The EHV site is under the Grid Code or gives voltage control: ignore reactive flows.",
)
@click.option("--from", "first", metavar="YYYY-MM-DD", type=_DAY, help="The first day to bill.")
@click.option("--to", "last", metavar="YYYY-MM-DD", type=_DAY, help="The last day to bill.")
@click.option(
    "--time-zone",
    type=click.Choice(["UTC", "Europe/London"], case_sensitive=False),
    help="The zone of times that have no offset from UTC.",
)
@click.option(
    "--date-order",
    type=click.Choice(["dmy", "mdy", "ymd"], case_sensitive=False),
    help="For dates like 01/04/2022, if the file does not show it.",
)
@click.option(
    "--time-bands", metavar="FILE", type=PATH, help="Use these in place of the schedule's."
)
@_amount("--rebate-capacity", "MW", "For the unavailability rebate: the generator's capacity.")
@_amount("--rebate-unplanned", "MINUTES", "The year's interruptions that are not exempt.", "0")
@_amount("--rebate-planned", "MINUTES", "Notified outages, which count by half.", "0")
@_amount("--rebate-baseline", "MINUTES", "The agreed baseline of interruptions.", "0")
def command(
    schedule: Path,
    meter: Path,
    tariff: str,
    first: datetime | None,
    last: datetime | None,
    time_zone: str | None,
    date_order: str | None,
    time_bands: Path | None,
    rebate_capacity: Decimal | None,
    rebate_unplanned: Decimal,
    rebate_planned: Decimal,
    rebate_baseline: Decimal,
    **connection: Any,
) -> None:
    """Bill half-hourly readings on a Schedule of charges.

    METER.csv has the columns start,import_kwh,export_kwh,import_kvarh,export_kvarh, or a row
    for each day. Rates are in pence. The exit status is 1 if readings are missing, repeated or
    outside the charging year, or if the schedule's model failed its checks.
    """
    from modelgen.billing.band_files import read_time_bands
    from modelgen.billing.bill import COLUMNS, Terms, make_bill
    from modelgen.billing.meter import read_meter
    from modelgen.billing.meter_times import ZONES
    from modelgen.billing.rebate import Outages
    from modelgen.schedules.reading import PublishedSchedule
    from modelgen.xlsx import read_book

    minutes = rebate_unplanned, rebate_planned, rebate_baseline
    if rebate_capacity is None and any(minutes):
        raise click.UsageError("The rebate needs --rebate-capacity too.")
    terms = Terms(
        outages=None if rebate_capacity is None else Outages(rebate_capacity, *minutes),
        first=first.date() if first else None,
        last=last.date() if last else None,
        time_bands=read_time_bands(time_bands) if time_bands else {},
        **connection,
    )
    published = PublishedSchedule(read_book(schedule))
    readings = read_meter(meter, ZONES[time_zone] if time_zone else None, date_order)
    bill = make_bill(published, tariff, readings, terms)

    print_table(COLUMNS, bill.rows(), [None, None, None, None, 2])
    where = f"{published.status} Annex {bill.entry.annex}".strip()
    say(f"{bill.entry.name} ({where}), {bill.period.first} to {bill.period.last}.")
    warn(bill.warnings)
    for failure in bill.failures:
        say(f"Failed check: {failure}")
    sys.exit(DIFFERS if bill.failures else AGREES)
