from pathlib import Path

import click

from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import finish, print_table, say
from modelgen.errors import ModelgenError


@click.command("explain")
@model_argument
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option("--row", default="", metavar="NAME", help="Only this tariff or site.")
@click.option("--column", default="", metavar="KEY", help="Only this column of the results.")
@click.option("-o", "--output", metavar="CHART.svg", type=PATH, help="Draw one figure's waterfall.")
@version_option
def command(
    kind: str,
    old: Path,
    new: Path,
    row: str,
    column: str,
    output: Path | None,
    model_version: str | None,
) -> None:
    """Say why results moved from the inputs OLD to NEW, in parts that add up.

    The chart is of the last figure printed: for a CDCM tariff, its average bill.
    """
    from modelgen.files import refuse_overwriting, replace_file
    from modelgen.kinds.loading import load_case
    from modelgen.runs.calculation import Run
    from modelgen.runs.movements.attribution import attribute
    from modelgen.runs.movements.explanation import HEADINGS, figures, waterfall

    if output and not (row and output.suffix.lower() == ".svg"):
        raise ModelgenError("a chart needs --row, and a name that ends in .svg")
    cases = [load_case(kind, path, model_version) for path in (old, new)]
    attribution = attribute(*cases)
    chosen = figures(attribution, row, column)
    if output:
        refuse_overwriting(output, old, new)
        replace_file(output, waterfall(chosen[-1], attribution.method).encode())
    print_table(HEADINGS, (line for figure in chosen for line in figure.lines()))
    say(attribution.method)
    if attribution.reshaped:
        say(f"These differ in shape, and share one part: {'; '.join(attribution.reshaped)}.")
    if (missed := attribution.movements[0].left_out) and not row:
        say(f"Only one side has {len(missed)} rows, such as '{missed[0]}': they are left out.")
    finish(*map(Run, cases))
