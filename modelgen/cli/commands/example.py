from typing import Any

import click

import modelgen
from modelgen.api.choices import EXAMPLES
from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish


@click.command("example")
@click.argument("model", metavar="MODEL", type=click.Choice(EXAMPLES, case_sensitive=False))
@click.option("-o", "--output", metavar="PATH", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--blank", is_flag=True, help="Leave the company's figures blank, to fill in.")
@click.option("--lric", is_flag=True, help="For the EDCM: use LRIC, not FCP.")
def command(**options: Any) -> None:
    """Write the illustrative DNO's inputs, to edit.

    MODEL is as for `build`, `linked` for a linked set, or `scenarios` for a CSV table of changes.

    PATH is a commented YAML file, or a folder for a study. Every figure is invented.
    """
    finish(modelgen.example(**options))
