from typing import Any

import click

import modelgen
from modelgen.api.choices import STATUSES
from modelgen.cli.arguments import PATH, input_argument, version_option
from modelgen.cli.output import finish


@click.command("schedule")
@input_argument
@click.option(
    "-o", "--output", metavar="SCHEDULE.xlsx", type=PATH, required=True, help="The workbook."
)
@click.option(
    "--from",
    "last",
    metavar="LAST.xlsx",
    type=PATH,
    help="A published schedule to start from. Only what the models decide is changed.",
)
@click.option(
    "--new-site",
    metavar="NAME",
    multiple=True,
    help="Price this site of INPUT and add it to Annex 6 of LAST.xlsx, changing nothing else.",
)
@click.option(
    "--identifiers",
    metavar="FILE",
    type=PATH,
    help="A list of LLFCs and MPANs by tariff or site, or a Schedule of charges that has them.",
)
@click.option(
    "--time-bands",
    metavar="FILE",
    type=PATH,
    help="A YAML file of time bands, or a Schedule of charges that has them, such as last year's.",
)
@click.option(
    "--status",
    type=click.Choice(STATUSES, case_sensitive=False),
    show_default="Draft",
    help="What the titles call the charges.",
)
@version_option
def command(**options: Any) -> None:
    """Write the Schedule of charges, in the layout that DNOs publish.

    INPUT is a linked set, or a CDCM input as for `build`. A CDCM alone gives no EHV charges.
    With --new-site it may be an EDCM. Without INPUT, the illustrative DNO's CDCM is used.
    """
    finish(modelgen.schedule(**options))
