from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, input_argument, model_argument, version_option
from modelgen.cli.output import finish, print_table


@click.command("scenarios")
@model_argument
@input_argument
@click.option("--changes", metavar="FILE", type=PATH, required=True, help="A CSV or .xlsx table.")
@click.option("--table", metavar="NAME", help="The result table; by default, the first.")
@version_option
def command(model: str, source: Path | None, **options: Any) -> None:
    """Print a result table for each of many changes to the inputs.

    The changes have the columns scenario, table, row, column, and value or factor.
    """
    outcome = modelgen.scenarios(model, source, **options)
    print_table(outcome.tabulation)
    finish(outcome)
