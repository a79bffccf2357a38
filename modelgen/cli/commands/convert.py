from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import finish


@click.command("convert")
@model_argument
@click.argument("source", metavar="INPUT", type=PATH)
@click.option("-o", "--output", metavar="OUT.yaml", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--next-year", is_flag=True, help="Roll the inputs forward to the next year.")
@click.option("--year", metavar="2024/25", help="For an ARP: write that year's CDCM inputs.")
def command(**options: Any) -> None:
    """Write any inputs as our commented YAML.

    INPUT is a workbook of ours, a numbered-table YAML file, or our YAML.
    """
    finish(modelgen.convert(**options))
