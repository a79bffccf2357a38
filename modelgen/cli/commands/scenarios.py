from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import (
    PATH,
    input_argument,
    model_or_set_argument,
    sheet_option,
    table_file_option,
    table_option,
    version_option,
)
from modelgen.cli.output import finish, print_table


@click.command("scenarios")
@model_or_set_argument
@input_argument
@click.option("--changes", metavar="FILE", type=PATH, required=True, help="A CSV or .xlsx table.")
@table_option
@sheet_option
@table_file_option
@version_option
def command(model: str, source: Path | None, **options: Any) -> None:
    """Print a result table for each of many changes to the inputs.

    The changes have the columns scenario, table, row, column, and value or factor. A table is an
    input, a constant of the methodology, or allowed_revenue. For `linked`, each is settled.
    """
    outcome = modelgen.scenarios(model, source, **options)
    if not outcome.written:
        print_table(outcome)
    finish(outcome)
