from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish


@click.command("site")
@click.argument("source", metavar="INPUT", type=PATH)
@click.argument("name", metavar="SITE")
@click.option("-o", "--output", metavar="BOOK.xlsx", type=PATH, required=True, help="The workbook.")
@click.option(
    "--published",
    metavar="SCHEDULE.xlsx",
    type=PATH,
    help="This year's schedule, to price the site as in it after others have connected.",
)
@version_option
def command(**options: Any) -> None:
    """Write an EDCM workbook for one site, to send to its customer.

    INPUT holds the whole EDCM, as for `build`, or a linked set. The workbook has the company-wide
    rates as inputs, and nothing about any other site. It is not written if the whole EDCM fails a
    check.
    """
    finish(modelgen.site(**options))
