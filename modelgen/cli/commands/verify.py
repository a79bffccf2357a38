from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import book_argument, engine_option
from modelgen.cli.output import finish, print_text


@click.command("verify")
@book_argument
@engine_option
def command(book: Path, **options: Any) -> None:
    """Recompute a workbook and compare with its stored values.

    Fails too if one of the model's own checks fails. Give a linked set's folder for all three.
    """
    verdict = modelgen.verify(book, **options)
    print_text(verdict.report)
    finish(verdict)
