from typing import Any

import click

import modelgen
from modelgen.cli.arguments import (
    input_argument,
    model_or_set_argument,
    sheet_option,
    table_file_option,
    table_option,
    version_option,
)
from modelgen.cli.output import finish, print_table


@click.command("results")
@model_or_set_argument
@input_argument
@table_option
@sheet_option
@table_file_option
@version_option
def command(**options: Any) -> None:
    """Print a result table, with no workbook.

    MODEL and INPUT are as for `build`, or `linked` and a linked set's file or folder.
    """
    outcome = modelgen.results(**options)
    if not outcome.written:
        print_table(outcome)
    finish(outcome)
