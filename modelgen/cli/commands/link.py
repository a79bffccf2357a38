from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, input_argument, loads_option, version_option
from modelgen.cli.output import finish


@click.command("link")
@input_argument
@click.option(
    "-o", "--output", metavar="FOLDER", type=PATH, help="Where to write, if not in INPUT."
)
@click.option(
    "--network",
    metavar="FOLDER",
    type=PATH,
    help="Take the EDCM's charge 1 and use factors from this network, and write its studies too.",
)
@loads_option
@version_option
def command(**options: Any) -> None:
    """Solve the CDCM, EDCM and PCDM together, and write their workbooks and a report.

    INPUT is the folder that this command wrote, whose workbooks you have edited, or a linked set's
    file. Without it, the illustrative DNO is used. The files that are replaced are kept. If the
    loop does not settle, nothing is written and the exit status is 1.
    """
    finish(modelgen.link(**options))
