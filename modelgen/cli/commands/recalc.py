from pathlib import Path

import click

import modelgen
from modelgen.cli.arguments import book_argument
from modelgen.cli.output import finish, print_table


@click.command("recalc")
@book_argument
@click.option(
    "--set",
    "changes",
    metavar='"Sheet!A1=5"',
    multiple=True,
    help="Type a value into a cell first. The file is not changed.",
)
def command(book: Path, changes: tuple[str, ...]) -> None:
    """Print every formula's value, recomputed from the file alone."""
    outcome = modelgen.recalc(book, changes)
    print_table(outcome)
    finish(outcome)
