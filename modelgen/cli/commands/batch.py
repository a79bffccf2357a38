from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import finish, print_table


@click.command("batch")
@model_argument
@click.argument("sources", metavar="INPUT...", type=PATH, nargs=-1, required=True)
@click.option("-o", "--output", metavar="FOLDER", type=PATH, required=True, help="For workbooks.")
@version_option
def command(**options: Any) -> None:
    """Build and verify a workbook for each input, on all cores.

    The exit status is the worst of theirs.
    """
    outcome = modelgen.batch(**options)
    print_table(outcome)
    finish(outcome)
