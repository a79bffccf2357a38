"""The arguments that several commands take."""

from pathlib import Path

import click

from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.model_versions import VERSION_NAMES

# Readers say for themselves what is wrong with a path, in the words of every other fault.
PATH = click.Path(path_type=Path, readable=False)

model_argument = click.argument(
    "kind", metavar="MODEL", type=click.Choice(KINDS, case_sensitive=False)
)
input_argument = click.argument("source", metavar="[INPUT]", type=PATH, required=False)
book_argument = click.argument("book", metavar="BOOK.xlsx", type=PATH)
version_option = click.option(
    "--model-version",
    type=click.Choice(list(VERSION_NAMES)),
    help="Use these rules, not those of the charging year in the inputs.",
)
engine_option = click.option(
    "--engine",
    type=click.Choice(["formulas", "libreoffice"]),
    default="formulas",
    show_default=True,
    help="What recomputes the workbook.",
)
