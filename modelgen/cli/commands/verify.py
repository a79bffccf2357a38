import sys
from pathlib import Path

import click

from modelgen.cli.arguments import book_argument, engine_option


@click.command("verify")
@book_argument
@engine_option
def command(book: Path, engine: str) -> None:
    """Recompute a workbook and compare with its stored values.

    Fails too if one of the model's own checks fails.
    """
    from modelgen.evaluator import verify_book

    verification = verify_book(book, engine)
    click.echo("\n".join(verification.lines()))
    sys.exit(verification.exit_status)
