import json
import sys
from pathlib import Path

import click

from modelgen.cli.arguments import book_argument
from modelgen.cli.output import print_table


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
def command(
    book: Path,
    target: str,
    row: str | None,
    column: str | None,
    depth: int,
    dependants: bool,
    inputs: bool,
    as_json: bool,
) -> None:
    """Show where a cell's value comes from.

    CELL is an address like "Sheet name!B7", a defined name like Tariffs, or a table's title or
    number. Values are recomputed from the file alone.
    """
    from modelgen.review.trace.tracer import trace_book

    if inputs and dependants:
        raise click.UsageError("give --inputs or --dependants, not both")
    trace = trace_book(book, target, row=row, column=column, depth=depth, dependants=dependants)
    if as_json:
        click.echo(json.dumps(trace.as_json(), ensure_ascii=False, indent=1))
    elif inputs:
        print_table(*trace.input_listing())
    else:
        click.echo("\n".join(trace.lines()))
    sys.exit(trace.exit_status)
