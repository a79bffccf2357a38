from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, loads_option, model_or_set_argument, version_option
from modelgen.cli.output import finish


@click.command("convert")
@model_or_set_argument
@click.argument("source", metavar="INPUT", type=PATH)
@click.option("-o", "--output", metavar="PATH", type=PATH, required=True, help="What to write.")
@loads_option
@version_option
@click.option("--next-year", is_flag=True, help="Roll the inputs forward to the next year.")
@click.option("--year", metavar="2024/25", help="For an ARP: write that year's CDCM inputs.")
@click.option(
    "--last-year",
    metavar="FILE",
    type=PATH,
    help="Last year's Schedule of charges or CDCM, so that the CDCM's summary shows the changes.",
)
def command(**options: Any) -> None:
    """Write any inputs as our commented YAML, or roll them forward.

    INPUT is a workbook of ours, a numbered-table YAML file, or our YAML; for `linked`, a set's
    file or folder. With any option, PATH may end in .xlsx. With --next-year or --model-version
    it may be a folder for a set.
    """
    finish(modelgen.convert(**options))
