from typing import Any

import click

import modelgen
from modelgen.api.choices import DATE_ORDERS, STAMPS, TIME_ZONES
from modelgen.cli.arguments import PATH
from modelgen.cli.output import finish, print_table

_DAY = click.DateTime(["%Y-%m-%d"])


@click.command("bill")
@click.argument("schedule", metavar="SCHEDULE.xlsx", type=PATH)
@click.argument("meter", metavar="METER.csv", type=PATH)
@click.option(
    "--tariff",
    metavar="NAME",
    required=True,
    help="A tariff's name or LLFC, or an EHV site's name, LLFC or MPAN.",
)
@click.option("--capacity", metavar="KVA", help="The maximum import capacity.")
@click.option("--export-capacity", metavar="KVA", help="An EHV site's maximum export capacity.")
@click.option(
    "--exempt-export-capacity",
    metavar="KVA",
    default="0",
    help="The part of it that is exempt from charges.",
)
@click.option(
    "--grid-code",
    is_flag=True,
    help="The EHV site is under the Grid Code or gives voltage control: ignore reactive flows.",
)
@click.option(
    "--grid-code-exempt",
    is_flag=True,
    help="The EHV site is under the Grid Code: charge nothing for exceeded capacity.",
)
@click.option(
    "--de-energised",
    metavar="FIRST LAST",
    type=_DAY,
    nargs=2,
    multiple=True,
    help="Days on which the site was de-energised, and pays nothing.",
)
@click.option(
    "--profiled-kwh",
    metavar="KWH",
    help="The consumption over the days billed, to spread by the profile in METER.csv.",
)
@click.option("--mpan-count", type=int, default=1, help="How many MPANs an aggregated bill is for.")
@click.option("--from", "first", metavar="YYYY-MM-DD", type=_DAY, help="The first day to bill.")
@click.option("--to", "last", metavar="YYYY-MM-DD", type=_DAY, help="The last day to bill.")
@click.option(
    "--time-zone",
    type=click.Choice(TIME_ZONES, case_sensitive=False),
    help="The zone of times that have no offset from UTC.",
)
@click.option(
    "--date-order",
    type=click.Choice(DATE_ORDERS, case_sensitive=False),
    help="For dates like 01/04/2022, if the file does not show it.",
)
@click.option(
    "--stamps",
    type=click.Choice(STAMPS, case_sensitive=False),
    help="Whether each time starts or ends its half hour, if the file does not show it.",
)
@click.option(
    "--column",
    metavar="HEADING=MEANING",
    multiple=True,
    help="What a heading or a label means: start, end, date, mpan, export kWh, ignore and so on.",
)
@click.option("--readings", metavar="WORDS", help="What unlabelled readings are: export kW, say.")
@click.option("--mpan", multiple=True, help="The meter to bill. Several are billed as one site.")
@click.option("--one-site", is_flag=True, help="Bill all the meters in the file as one site.")
@click.option(
    "--time-bands", metavar="FILE", type=PATH, help="Use these in place of the schedule's."
)
@click.option(
    "--rebate-capacity",
    metavar="MW",
    help="For the unavailability rebate: the generator's capacity.",
)
@click.option(
    "--rebate-unplanned",
    metavar="MINUTES",
    default="0",
    help="The year's interruptions that are not exempt.",
)
@click.option(
    "--rebate-planned",
    metavar="MINUTES",
    default="0",
    help="Notified outages, which count by half.",
)
@click.option(
    "--rebate-baseline",
    metavar="MINUTES",
    default="0",
    help="The agreed baseline of interruptions.",
)
def command(**options: Any) -> None:
    """Bill half-hourly readings on a Schedule of charges.

    METER.csv has the columns start,import_kwh,export_kwh,import_kvarh,export_kvarh, or a row
    for each day. Rates are in pence. The exit status is 1 if readings are missing, repeated or
    outside the charging year, or if the schedule's model failed its checks.
    """
    outcome = modelgen.bill(**options)
    print_table(outcome)
    finish(outcome)
