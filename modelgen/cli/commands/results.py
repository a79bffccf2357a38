from typing import Any

import click

import modelgen
from modelgen.cli.arguments import input_argument, model_argument, version_option
from modelgen.cli.output import finish, print_table


@click.command("results")
@model_argument
@input_argument
@click.option("--table", metavar="NAME", help="The result table; by default, the first.")
@version_option
def command(**options: Any) -> None:
    """Print a result table, with no workbook.

    MODEL and INPUT are as for `build`.
    """
    outcome = modelgen.results(**options)
    print_table(outcome.tabulation)
    finish(outcome)
