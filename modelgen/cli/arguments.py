"""The arguments that several commands take."""

from pathlib import Path

import click

from modelgen.api.choices import ENGINES, MODELS, MODELS_AND_SETS, VERSION_NAMES

# Readers say for themselves what is wrong with a path, in the words of every other fault.
PATH = click.Path(path_type=Path, readable=False)

model_argument = click.argument(
    "model", metavar="MODEL", type=click.Choice(MODELS, case_sensitive=False)
)
model_or_set_argument = click.argument(
    "model", metavar="MODEL", type=click.Choice(MODELS_AND_SETS, case_sensitive=False)
)
input_argument = click.argument("source", metavar="[INPUT]", type=PATH, required=False)
book_argument = click.argument("book", metavar="BOOK.xlsx", type=PATH)
version_option = click.option(
    "--model-version",
    type=click.Choice(list(VERSION_NAMES)),
    help="Use these rules, not those of the charging year in the inputs.",
)
table_option = click.option(
    "--table", metavar="NAME", help="A result, or any table's title. By default, the first result."
)
sheet_option = click.option(
    "--sheet", metavar="NAME", default="", help="The table's sheet, where two have its title."
)
table_file_option = click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=PATH,
    help="Write it as .xlsx or .csv, and print nothing.",
)
engine_option = click.option(
    "--engine",
    type=click.Choice(ENGINES),
    default="formulas",
    show_default=True,
    help="What recomputes the workbook.",
)
loads_option = click.option(
    "--loads",
    metavar="STUDY",
    type=PATH,
    help="Take inputs from this study of half-hourly loads: its workbook, or its folder.",
)
