from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish


@click.command("combine")
@click.argument("cdcm", type=PATH)
@click.argument("edcm", type=PATH)
@click.argument("pcdm", type=PATH)
@click.option("-o", "--output", metavar="SET.yaml", type=PATH, required=True, help="What to write.")
@version_option
def command(**options: Any) -> None:
    """Make a linked set's file from the three models' own inputs.

    Each is our YAML, a workbook of ours or a numbered-table YAML file. The figures that one model
    takes from another are left out, with a warning where the files disagree on one.
    """
    finish(modelgen.combine(**options))
