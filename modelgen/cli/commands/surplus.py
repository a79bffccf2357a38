from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish, print_table


@click.command("surplus")
@click.argument("source", metavar="INPUT", type=PATH)
@version_option
def command(**options: Any) -> None:
    """Find the remedies for a surplus that the CDCM cannot return.

    INPUT is a CDCM's inputs, or a linked set's file or folder. Either remedy makes revenue match:
    `asset_factor` is the largest factor on gross assets, and `deferral` is the least in pounds.
    """
    outcome = modelgen.surplus(**options)
    print_table(outcome)
    finish(outcome)
