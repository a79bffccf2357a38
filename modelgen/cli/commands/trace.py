from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import book_argument
from modelgen.cli.output import finish, print_json, print_table, print_text


@click.command("trace")
@book_argument
@click.argument("target", metavar="CELL")
@click.option("--row", metavar="LABEL", help="The row, if CELL is a table.")
@click.option("--column", metavar="LABEL", help="The column, if CELL is a table.")
@click.option(
    "--depth",
    type=click.IntRange(min=0),
    default=3,
    show_default=True,
    help="How many steps to follow.",
)
@click.option("--dependants", is_flag=True, help="Follow what the cell feeds.")
@click.option("--inputs", is_flag=True, help="List every input that the cell rests on.")
@click.option("--json", "as_json", is_flag=True, help="Print the steps and the inputs as JSON.")
def command(book: Path, target: str, inputs: bool, as_json: bool, **options: Any) -> None:
    """Show where a cell's value comes from.

    CELL is an address like "Sheet name!B7", a defined name like Tariffs, or a table's title or
    number. Values are recomputed from the file alone.
    """
    if inputs and options["dependants"]:
        raise click.UsageError("give --inputs or --dependants, not both")
    trace = modelgen.trace(book, target, **options)
    if as_json:
        print_json(trace.as_json())
    elif inputs:
        print_table(trace)
    else:
        print_text(trace.report)
    finish(trace)
