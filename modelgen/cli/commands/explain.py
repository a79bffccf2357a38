from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, model_or_set_argument, version_option
from modelgen.cli.output import finish, print_table


@click.command("explain")
@model_or_set_argument
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option("--row", default="", metavar="NAME", help="Only this tariff or site.")
@click.option("--column", default="", metavar="KEY", help="Only this column of the results.")
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=PATH,
    help="IMPACT.xlsx, or CHART.svg for one figure's waterfall.",
)
@version_option
def command(model: str, old: Path, new: Path, **options: Any) -> None:
    """Say why results moved from the inputs OLD to NEW, in parts that add up.

    The chart is of the last figure that moved: for a CDCM tariff, its average bill. The impact
    workbook shows who pays more or less. For it, OLD and NEW may be folders of areas.
    """
    outcome = modelgen.explain(model, old, new, **options)
    if not any(path.suffix.lower() == ".xlsx" for path in outcome.written):
        print_table(outcome)
    finish(outcome)
