from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, book_argument
from modelgen.cli.output import finish


@click.command("snapshot")
@book_argument
@click.option("-o", "--output", metavar="FILE", type=PATH, required=True, help="The golden file.")
def command(book: Path, **options: Any) -> None:
    """Write a golden file: every table's values, and each formula once."""
    finish(modelgen.snapshot(book, **options))
