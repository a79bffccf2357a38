import sys
from pathlib import Path

import click

from modelgen.cli.arguments import book_argument
from modelgen.cli.output import BAD_INPUT, print_table, say

_NAMED = 10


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
    from modelgen.evaluator import parse_changes, recalculate
    from modelgen.xlsx import read_book

    typed = parse_changes(changes)
    found = recalculate(read_book(book), typed)
    rows = ((cell.sheet, cell.address, value) for cell, value in found.values.items())
    print_table(("sheet", "cell", "value"), rows)
    if found.unjudged:
        say(f"{book}: {len(found.unjudged):,} formulas cannot be judged, and are left out:")
        for cell, reason in list(found.unjudged.items())[:_NAMED]:
            say(f"  {cell} {reason}")
        sys.exit(BAD_INPUT)
