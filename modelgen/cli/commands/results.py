from pathlib import Path

import click

from modelgen.cli.arguments import input_argument, model_argument, version_option
from modelgen.cli.output import finish, print_table


@click.command("results")
@model_argument
@input_argument
@click.option("--table", "name", metavar="NAME", help="The result table; by default, the first.")
@version_option
def command(kind: str, source: Path | None, name: str | None, model_version: str | None) -> None:
    """Print a result table, with no workbook.

    MODEL and INPUT are as for `build`.
    """
    from modelgen.kinds.loading import load_case
    from modelgen.runs.calculation import Run

    run = Run(load_case(kind, source, model_version))
    listing = run.listing(name)
    print_table(listing.keys, listing.rows, listing.decimals)
    finish(run)
